#include "widgets/ui/editor/record_queue.h"

#include "widgets/results/presenters/records/record_tables.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/tables/table_widget.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QScopedValueRollback>

namespace spindrift {
namespace {

constexpr unsigned everyStatus = ~0U;

constexpr unsigned statusBit(Status status)
{
    return 1U << static_cast<unsigned>(status);
}

Table queueTable(const std::shared_ptr<const SiteData> &data, const SharedRows &rows)
{
    return {"queue",
            Text::tr("Records"),
            {{"time", Text::tr("Time (UTC)")},
             {"status", Text::tr("Status")},
             {"hs", "Hs (m)"},
             {"tz", "Tz (s)", 1},
             {"tests", Text::tr("Tests raised")}},
            rows->size(),
            [data, rows](std::size_t i) -> TableRow {
                const SeaState state = data->states.at((*rows)[i]);
                return {Stamp{state.time}, statusTerm(state.status), state.hsMetres, state.tzSeconds,
                        testsTerm(state.raisedTests)};
            }};
}

} // namespace

RecordQueue::RecordQueue(Workspace &workspace, QWidget *parent)
    : QWidget(parent),
      m_workspace(workspace),
      m_status(new QComboBox),
      m_test(new QComboBox),
      m_table(new TableWidget),
      m_return(plainLabel())
{
    m_status->setObjectName("statusFilter");
    m_status->setAccessibleName(Text::tr("Status"));
    m_test->setObjectName("testFilter");
    m_test->setAccessibleName(Text::tr("Tests raised"));
    m_table->setObjectName("queue");
    m_return->setObjectName("return");
    m_return->setWordWrap(true);
    auto *filters = new QHBoxLayout;
    for (QComboBox *box : {m_status, m_test}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMaxVisibleItems(20);
        filters->addWidget(box);
        connect(box, qOverload<int>(&QComboBox::activated), this, [this] {
            m_current.reset();
            refresh();
            m_table->setFocus();
        });
    }
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->setSpacing(3);
    layout->addLayout(filters);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_return);

    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex &index) {
        if (m_listing || !index.isValid())
            return;
        m_current = m_data->states.time[(*m_rows)[m_table->tableModel().tableRow(index.row())]];
        emit currentChanged();
    });
    connect(m_table->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &RecordQueue::selectCurrent,
            Qt::QueuedConnection);
}

void RecordQueue::fillFilters(std::span<const Row> rows)
{
    std::array<std::size_t, allStatuses.size()> byStatus{};
    std::array<std::size_t, qualityTestCount> byTest{};
    for (const Row row : rows) {
        ++byStatus[static_cast<std::size_t>(m_data->states.status[row])];
        if (const TestSet raised = m_data->states.raisedTests[row]; raised != 0)
            for (const QualityTest test : testsIn(raised))
                ++byTest[static_cast<std::size_t>(test)];
    }
    const auto countOf = [&byStatus](Status status) { return byStatus[static_cast<std::size_t>(status)]; };
    const auto addChoice = [](QComboBox *box, const QString &name, std::size_t count, unsigned bits) {
        box->addItem(QStringLiteral("%1 (%2)").arg(name, countText(count)), bits);
    };
    const QVariant status = m_status->currentData();
    m_status->clear();
    addChoice(m_status, Text::tr("All"), rows.size(), everyStatus);
    addChoice(m_status, Text::tr("To review"), countOf(Status::Suspect) + countOf(Status::Failed),
              statusBit(Status::Suspect) | statusBit(Status::Failed));
    for (const Status each : allStatuses)
        addChoice(m_status, toQString(statusName(each)), countOf(each), statusBit(each));
    m_status->setCurrentIndex(std::max(0, m_status->findData(status)));

    const QVariant test = m_test->currentData();
    m_test->clear();
    m_test->addItem(Text::tr("Any test"), 0U);
    for (const QualityTest each : testsIn(~TestSet{0}))
        if (const std::size_t count = byTest[static_cast<std::size_t>(each)];
            count > 0 || test.toUInt() == testBit(each))
            addChoice(m_test, toQString(testName(each)), count, testBit(each));
    m_test->setCurrentIndex(std::max(0, m_test->findData(test)));
}

void RecordQueue::refresh()
{
    if (m_data && m_data->site.id != m_workspace.data()->site.id)
        m_current.reset();
    m_data = m_workspace.data();
    const SeaStateSeries &states = m_data->states;
    std::vector<Row> rows = rowsPassing(*m_data, m_workspace.filter());
    if (std::exchange(m_filter, m_workspace.filter()) != m_workspace.filter() && m_current &&
        !std::ranges::binary_search(rows, *m_current, {}, [&states](Row row) { return states.time[row]; }))
        m_current.reset();
    fillFilters(rows);
    const unsigned statuses = m_status->currentData().toUInt();
    const TestSet tests = m_test->currentData().toUInt();
    std::erase_if(rows, [&](Row row) {
        return (statuses & statusBit(states.status[row])) == 0 || (states.raisedTests[row] & tests) != tests;
    });

    if (const auto current = m_current ? rowAtTime(states.time, *m_current) : std::nullopt) {
        if (!std::ranges::binary_search(rows, *current))
            rows.insert(std::ranges::lower_bound(rows, *current), *current);
    } else if (!rows.empty()) {
        // Samples are what this view is for, so it opens on the first record that has them.
        const auto first = std::ranges::find(rows, Origin::Record, [&](Row row) { return states.origin[row]; });
        m_current = states.time[first != rows.end() ? *first : rows.front()];
    } else {
        m_current.reset();
    }
    m_rows = std::make_shared<const std::vector<Row>>(std::move(rows));
    {
        const QScopedValueRollback listing(m_listing, true);
        m_table->setTable(queueTable(m_data, m_rows));
        // Columns are fitted to a sample of the rows, which may all be good.
        for (const Status status : allStatuses)
            m_table->setColumnWidth(
                1, std::max(m_table->columnWidth(1), fontMetrics().horizontalAdvance(statusTerm(status).name) + 12));
    }
    selectCurrent();
    m_return->setText(states.empty()
                          ? QString()
                          : describeReturns(*m_data, m_workspace.filter(), select(*m_data, m_workspace.filter())));
    emit currentChanged();
}

void RecordQueue::selectCurrent()
{
    const auto row = m_current ? rowAtTime(m_data->states.time, *m_current) : std::nullopt;
    if (!row)
        return;
    const QScopedValueRollback listing(m_listing, true);
    const QModelIndex index = m_table->model()->index(
        m_table->tableModel().modelRow(std::ranges::lower_bound(*m_rows, *row) - m_rows->begin()), 0);
    m_table->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    // Later, since the list may not have been laid out yet.
    QTimer::singleShot(0, m_table, [this] {
        if (!m_table->viewport()->rect().contains(m_table->visualRect(m_table->currentIndex())))
            m_table->scrollTo(m_table->currentIndex(), QAbstractItemView::PositionAtCenter);
    });
}

std::vector<UtcSeconds> RecordQueue::selectedTimes() const
{
    std::vector<UtcSeconds> times;
    for (const std::size_t position : m_table->selectedTableRows())
        times.push_back(m_data->states.time[(*m_rows)[position]]);
    return times;
}

std::vector<UtcSeconds> RecordQueue::listedTimes() const
{
    std::vector<UtcSeconds> times(m_rows->size());
    std::ranges::transform(*m_rows, times.begin(), [this](Row row) { return m_data->states.time[row]; });
    return times;
}

void RecordQueue::showTime(UtcSeconds time)
{
    m_data = m_workspace.data();
    m_filter = m_workspace.filter();
    m_current = time;
    refresh();
}

void RecordQueue::step(int rowCount)
{
    if (const QModelIndex next = m_table->model()->index(m_table->currentIndex().row() + rowCount, 0); next.isValid())
        m_table->selectionModel()->setCurrentIndex(next,
                                                   QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

} // namespace spindrift

#include "moc_record_queue.cpp"
