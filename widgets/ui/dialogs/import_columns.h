#pragma once

#include "core/formats/table/table_reader.h"

#include <QTableWidget>

namespace spindrift {

/// Lists a file's columns with their first values, and lets the user change the role and unit of each.
class ImportColumns : public QTableWidget
{
    Q_OBJECT

public:
    explicit ImportColumns(QWidget *parent = nullptr);

    void showColumns(const std::vector<ColumnDescription> &columns, bool areFixed);

signals:
    void chosen(const spindrift::ColumnChoice &choice);

private:
    void addRow(int row);
    void showMeaning(int row, bool isFixed);
    [[nodiscard]] std::string nameOfColumn(int row) const;

    std::vector<ColumnDescription> m_columns;
};

} // namespace spindrift
