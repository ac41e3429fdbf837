#pragma once

#include "widgets/ui/tables/table_model.h"

#include <QTableView>

namespace spindrift {

/// Shows a table, with sorting, copy and export. Activating a cell follows its link.
class TableWidget : public QTableView
{
    Q_OBJECT

public:
    explicit TableWidget(QWidget *parent = nullptr);

    enum class Widths { Fitted, Kept };
    void setTable(const Table &table, Widths widths = Widths::Fitted);
    /// For a table whose rows now give other values. The selection and the order stay.
    void showNewValues() { m_model->announceNewValues(); }
    [[nodiscard]] const Table &table() const { return m_table; }
    [[nodiscard]] const TableModel &tableModel() const { return *m_model; }
    /// The height that shows the heading and this many rows.
    [[nodiscard]] int heightForRows(int rowCount) const;
    /// Rows of the table, whatever the sorting, rising.
    [[nodiscard]] std::vector<std::size_t> selectedTableRows() const;

signals:
    void linkActivated(const spindrift::Link &link);

private:
    void fitColumns();
    void copyRows();

    Table m_table;
    TableModel *m_model;
};

} // namespace spindrift
