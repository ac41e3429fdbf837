#include "widgets/ui/views/grid_editor.h"

#include "widgets/ui/support/dialogs.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QTableWidget>
#include <QToolButton>

namespace spindrift {

GridEditor::GridEditor(const Option &option)
    : m_columns(option.choices), m_table(new QTableWidget(0, static_cast<int>(option.choices.size())))
{
    QHeaderView &header = *m_table->horizontalHeader();
    for (int column = 0; column < m_table->columnCount(); ++column) {
        m_table->setHorizontalHeaderItem(column, new QTableWidgetItem(m_columns[column].label));
        m_table->horizontalHeaderItem(column)->setToolTip(asRichText(m_columns[column].help));
        header.setSectionResizeMode(column, m_columns[column].meaning == static_cast<int>(GridColumn::Wide)
                                                ? QHeaderView::Stretch
                                                : QHeaderView::ResizeToContents);
    }
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                             QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setWordWrap(false);
    connect(m_table, &QTableWidget::itemChanged, this, [this] { announce(typedRows()); });

    auto *buttons = new QHBoxLayout;
    auto *fold = new QToolButton;
    fold->setText(option.help);
    fold->setToolTip(Text::tr("Fold the table away, or show it again"));
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setArrowType(Qt::DownArrow);
    fold->setAutoRaise(true);
    connect(fold, &QToolButton::clicked, this, [this, fold] {
        m_table->setVisible(m_table->isHidden());
        fold->setArrowType(m_table->isHidden() ? Qt::RightArrow : Qt::DownArrow);
        for (QAction *action : actions())
            action->setEnabled(!m_table->isHidden());
    });
    buttons->addWidget(fold);
    buttons->addStretch();
    buttons->addWidget(makeButton("moveRowUp", Text::tr("Up"), QKeySequence("Alt+Up"), &GridEditor::moveRowUp));
    buttons->addWidget(makeButton("moveRowDown", Text::tr("Down"), QKeySequence("Alt+Down"), &GridEditor::moveRowDown));
    buttons->addWidget(
        makeButton("removeRow", Text::tr("Remove"), QKeySequence("Ctrl+Delete"), &GridEditor::removeRow));
    buttons->addWidget(makeButton("pasteRows", Text::tr("Paste"), QKeySequence::Paste, &GridEditor::paste));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 0, 4);
    layout->setSpacing(0);
    layout->addLayout(buttons);
    layout->addWidget(m_table);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

QWidget *GridEditor::makeButton(const char *name, const QString &label, const QKeySequence &key,
                                void (GridEditor::*act)())
{
    auto *action = new QAction(label, this);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setToolTip(key.toString(QKeySequence::NativeText));
    connect(action, &QAction::triggered, this, act);
    addAction(action);
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    return button;
}

// While the table has the focus, the arrow keys are its own and not the view's.
bool GridEditor::event(QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return QWidget::event(event);
    const int key = static_cast<const QKeyEvent *>(event)->key();
    event->setAccepted(key == Qt::Key_Left || key == Qt::Key_Right);
    return event->isAccepted();
}

void GridEditor::setText(const QString &text)
{
    // The cells go by the ids in the text, which need not be in the order of the columns.
    const GridRows stored = rowsOfGridText(text);
    GridRows rows(stored.size() - 1);
    for (const OptionChoice &column : m_columns) {
        const auto index = static_cast<std::size_t>(std::ranges::find(stored.front(), column.id.toStdString()) -
                                                    stored.front().begin());
        for (std::size_t row = 0; row < rows.size(); ++row)
            rows[row].push_back(index < std::min(stored.front().size(), stored[row + 1].size()) ? stored[row + 1][index]
                                                                                                : "");
    }
    showRows(rows);
}

bool GridEditor::isSwitch(int column) const
{
    return m_columns[column].meaning == static_cast<int>(GridColumn::Switch);
}

GridRows GridEditor::typedRows() const
{
    GridRows rows(m_table->rowCount());
    for (int row = 0; row < m_table->rowCount(); ++row) {
        for (int column = 0; column < m_table->columnCount(); ++column) {
            const QTableWidgetItem &item = *m_table->item(row, column);
            rows[row].push_back(item.checkState() == Qt::Checked ? "yes" : item.text().trimmed().toStdString());
        }
    }
    while (!rows.empty() && std::ranges::all_of(rows.back(), &std::string::empty))
        rows.pop_back();
    return rows;
}

void GridEditor::showRows(const GridRows &rows)
{
    constexpr int mostRowsShown = 6;
    const QSignalBlocker blocker(m_table);
    m_table->setRowCount(static_cast<int>(rows.size()) + 1);
    for (int row = 0; row < m_table->rowCount(); ++row)
        for (int column = 0; column < m_table->columnCount(); ++column)
            showCell(row, column, row < std::ssize(rows) ? toQString(rows[row][column]) : QString());
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() + 2 * m_table->frameWidth() +
                            std::min(m_table->rowCount(), mostRowsShown) *
                                m_table->verticalHeader()->defaultSectionSize());
}

void GridEditor::showCell(int row, int column, const QString &text)
{
    if (m_table->item(row, column) == nullptr)
        m_table->setItem(row, column, new QTableWidgetItem);
    QTableWidgetItem &item = *m_table->item(row, column);
    if (!isSwitch(column)) {
        item.setText(text);
        return;
    }
    item.setFlags(item.flags() & ~Qt::ItemFlags(Qt::ItemIsEditable));
    item.setCheckState(QStringList{"yes", "y", "true", "1", "oui"}.contains(text, Qt::CaseInsensitive) ? Qt::Checked
                                                                                                       : Qt::Unchecked);
}

void GridEditor::announce(GridRows rows)
{
    std::vector<std::string> &ids = *rows.emplace(rows.begin());
    for (const OptionChoice &column : m_columns)
        ids.push_back(column.id.toStdString());
    emit edited(gridTextOf(rows));
}

void GridEditor::moveRow(int step)
{
    GridRows rows = typedRows();
    const int row = m_table->currentRow();
    if (std::min(row, row + step) < 0 || std::max(row, row + step) >= std::ssize(rows))
        return;
    std::swap(rows[row], rows[row + step]);
    announce(rows);
    m_table->setCurrentCell(row + step, m_table->currentColumn());
}

void GridEditor::removeRow()
{
    GridRows rows = typedRows();
    if (const int row = m_table->currentRow(); row >= 0 && row < std::ssize(rows)) {
        rows.erase(rows.begin() + row);
        announce(rows);
    }
}

// Cells from a spreadsheet land at the current one.
void GridEditor::paste()
{
    GridRows rows = typedRows();
    const QString text = QGuiApplication::clipboard()->text().remove('\r');
    auto row = static_cast<std::size_t>(m_table->currentRow() < 0 ? std::ssize(rows) : m_table->currentRow());
    const auto firstColumn = static_cast<std::size_t>(std::max(m_table->currentColumn(), 0));
    const GridRows pasted = rowsOfGridText(text.endsWith('\n') ? text.chopped(1) : text);
    for (const std::vector<std::string> &cells : pasted) {
        if (firstColumn + cells.size() > m_columns.size()) {
            showError(this, Text::tr("Nothing was pasted: the cells would reach beyond the last column."));
            return;
        }
        rows.resize(std::max(rows.size(), row + 1), std::vector<std::string>(m_columns.size()));
        std::ranges::copy(cells, rows[row++].begin() + static_cast<std::ptrdiff_t>(firstColumn));
    }
    announce(rows);
}

} // namespace spindrift

#include "moc_grid_editor.cpp"
