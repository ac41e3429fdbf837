#include "widgets/ui/tables/table_model.h"

#include "widgets/results/values/heading_meanings.h"
#include "widgets/results/values/text.h"

#include <QFont>

#include <numeric>

namespace spindrift {

void TableModel::setTable(Table table)
{
    beginResetModel();
    if (table.id != m_table.id)
        m_sortColumn = -1;
    m_table = std::move(table);
    m_columns = m_table.shownColumns();
    m_lastRow = {};
    orderRows();
    endResetModel();
}

void TableModel::announceNewValues()
{
    m_lastRow = {};
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

std::size_t TableModel::tableRow(int modelRow) const
{
    return m_order.empty() ? modelRow : m_order[modelRow];
}

int TableModel::modelRow(std::size_t tableRow) const
{
    return static_cast<int>(m_order.empty() ? tableRow : std::ranges::find(m_order, tableRow) - m_order.begin());
}

Link TableModel::linkAt(const QModelIndex &index) const
{
    return m_table.linkAt && index.isValid() ? m_table.linkAt(tableRow(index.row()), m_columns[index.column()])
                                             : Link{};
}

int TableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.rowCount);
}

int TableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant TableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() ||
        (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::TextAlignmentRole && role != Qt::FontRole))
        return {};
    const std::size_t row = tableRow(index.row());
    if (m_lastRow.first != row || m_lastRow.second.empty())
        m_lastRow = {row, m_table.rowAt(row)};
    const std::size_t column = m_columns[index.column()];
    const TableCell &cell = m_lastRow.second[column];
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (cell.isText() ? Qt::AlignLeft : Qt::AlignRight));
    if (role == Qt::FontRole) {
        QFont font;
        font.setUnderline(true);
        return cell.underlined ? font : QVariant();
    }
    const QString text = displayText(cell, m_table.columns[column]);
    if (role == Qt::ToolTipRole)
        return text.size() > 20 ? asRichText(text) : QVariant();
    return text;
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole && section < columnCount())
        return m_table.columns[m_columns[section]].heading;
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section < columnCount())
        return explainSymbolsIn(m_table.columns[m_columns[section]].heading);
    return {};
}

void TableModel::sort(int column, Qt::SortOrder order)
{
    beginResetModel();
    m_sortColumn = column;
    m_sortOrder = order;
    orderRows();
    endResetModel();
}

void TableModel::orderRows()
{
    m_order.clear();
    if (m_sortColumn < 0 || m_sortColumn >= columnCount())
        return;
    const std::size_t column = m_columns[m_sortColumn];
    std::vector<std::pair<double, QString>> keys(m_table.rowCount);
    const double last = (m_sortOrder == Qt::AscendingOrder ? 1.0 : -1.0) * std::numeric_limits<double>::infinity();
    for (std::size_t row = 0; row < keys.size(); ++row) {
        const TableCell cell = m_table.rowAt(row)[column];
        keys[row] = cell.isText() ? std::pair(0.0, displayText(cell, m_table.columns[column]))
                                  : std::pair(cell.isEmpty() ? last : cell.number(), QString());
    }
    m_order.resize(keys.size());
    std::iota(m_order.begin(), m_order.end(), 0);
    std::ranges::stable_sort(m_order, [&](std::size_t a, std::size_t b) {
        const auto &[first, second] =
            m_sortOrder == Qt::AscendingOrder ? std::tie(keys[a], keys[b]) : std::tie(keys[b], keys[a]);
        return first.first != second.first ? first.first < second.first : first.second < second.second;
    });
}

} // namespace spindrift

#include "moc_table_model.cpp"
