#pragma once

#include "widgets/results/values/table.h"

#include <QAbstractTableModel>

namespace spindrift {

/// A `Table` for Qt's views, with sorting. Only columns that have a heading appear.
class TableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A table with the same id as the last is sorted as that was.
    void setTable(Table table);
    void announceNewValues();
    [[nodiscard]] const Table &table() const { return m_table; }
    [[nodiscard]] std::size_t tableRow(int modelRow) const;
    [[nodiscard]] int modelRow(std::size_t tableRow) const;
    [[nodiscard]] Link linkAt(const QModelIndex &index) const;

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void orderRows();

    Table m_table;
    std::vector<std::size_t> m_columns;
    std::vector<std::size_t> m_order; ///< Empty while unsorted.
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    mutable std::pair<std::size_t, TableRow> m_lastRow; ///< A view asks for each row's cells many times in a run.
};

} // namespace spindrift
