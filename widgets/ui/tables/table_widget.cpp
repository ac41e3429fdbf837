#include "widgets/ui/tables/table_widget.h"

#include "widgets/results/values/text.h"
#include "widgets/ui/tables/table_actions.h"

#include <QAction>
#include <QHeaderView>

namespace spindrift {

TableWidget::TableWidget(QWidget *parent) : QTableView(parent), m_model(new TableModel(this))
{
    setModel(m_model);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    connect(this, &QTableView::activated, this, [this](const QModelIndex &index) {
        if (const Link link = m_model->linkAt(index); !link.empty())
            emit linkActivated(link);
    });

    auto *copy = new QAction(Text::tr("&Copy Table"), this);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    connect(copy, &QAction::triggered, this, &TableWidget::copyRows);
    auto *save = new QAction(Text::tr("Export &Table…"), this);
    connect(save, &QAction::triggered, this, [this] { exportTableInteractively(this, Table(m_table)); });
    addActions({copy, save});
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void TableWidget::setTable(const Table &table, Widths widths)
{
    const bool isAnother = table.id != m_table.id;
    m_table = table;
    m_model->setTable(forReading(table));
    if (isAnother)
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setAccessibleName(table.title);
    if (widths == Widths::Fitted)
        fitColumns();
}

// Measures a spread of rows: Qt's own fitting reads a thousand, and only from the top.
void TableWidget::fitColumns()
{
    constexpr int widestPixels = 420;
    const int stride = m_model->rowCount() / 60 + 1;
    std::vector<int> widths(m_model->columnCount());
    for (int row = 0; row < m_model->rowCount(); row += stride)
        for (int column = 0; column < m_model->columnCount(); ++column)
            widths[column] = std::max(widths[column],
                                      fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString()));
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const int headingPixels =
            fontMetrics().horizontalAdvance(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        const int wantedPixels = std::max(widths[column] + 14, headingPixels + 16);
        // The last column pushes no other out of sight, so a sentence in it can be whole.
        setColumnWidth(column,
                       std::min(wantedPixels, column + 1 < m_model->columnCount() ? widestPixels : 3 * widestPixels));
    }
}

std::vector<std::size_t> TableWidget::selectedTableRows() const
{
    std::vector<std::size_t> rows;
    for (const QItemSelectionRange &range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(m_model->tableRow(row));
    std::ranges::sort(rows);
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
    return rows;
}

// Several selected rows are copied alone; otherwise the whole table is.
void TableWidget::copyRows()
{
    Table part = m_table;
    if (const std::vector<std::size_t> rows = selectedTableRows(); rows.size() > 1 && !m_table.isSummary) {
        part.rowCount = rows.size();
        part.rowAt = [this, rows](std::size_t row) { return m_table.rowAt(rows[row]); };
    }
    if (!part.columns.empty())
        copyTableToClipboard(part);
}

int TableWidget::heightForRows(int rowCount) const
{
    return horizontalHeader()->sizeHint().height() + rowCount * verticalHeader()->defaultSectionSize() +
           2 * frameWidth();
}

} // namespace spindrift

#include "moc_table_widget.cpp"
