#include "widgets/ui/editor/record_queue.h"

#include "core/series/review_list.h"
#include "widgets/results/presenters/records/record_tables.h"
#include "widgets/ui/editor/queue_delegate.h"
#include "widgets/ui/editor/repair_effects.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/tables/table_widget.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QScopedValueRollback>

namespace spindrift {
namespace {

enum QueueColumn { TimeColumn, StatusColumn, HsColumn, TzColumn, TestsColumn, ChangeColumn };

// It reads the data that the queue holds at the time.
Table queueTable(const std::shared_ptr<const SiteData> &data, const SharedRows &rows, const RepairEffects *effects)
{
    return {"queue",
            Text::tr("Records"),
            {{"time", Text::tr("Time (UTC)")},
             {"status", Text::tr("Status")},
             {"hs", "Hs (m)"},
             {"tz", "Tz (s)", 1},
             {"tests", Text::tr("Tests raised")},
             {"repair_change", "ΔHs (m)"}},
            rows->size(),
            [&data, rows, effects](std::size_t i) -> TableRow {
                const SeaState state = data->states.at((*rows)[i]);
                return {
                    Stamp{state.time}, statusTerm(state.status),     state.hsMetres,
                    state.tzSeconds,   testsTerm(state.raisedTests), effects->changeMetres(data->states, (*rows)[i])};
            }};
}

} // namespace

RecordQueue::RecordQueue(Workspace &workspace, QWidget *parent)
    : QWidget(parent),
      m_workspace(workspace),
      m_status(new QComboBox),
      m_test(new QComboBox),
      m_table(new TableWidget),
      m_return(plainLabel()),
      m_effects(new RepairEffects(this))
{
    m_status->setObjectName("statusFilter");
    m_status->setAccessibleName(Text::tr("Status"));
    m_test->setObjectName("testFilter");
    m_test->setAccessibleName(Text::tr("Tests raised"));
    m_table->setObjectName("queue");
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height() + 2);
    m_table->setItemDelegate(new QueueDelegate(
        [this](int modelRow) {
            return QueueDelegate::Standing{m_data->states.status[rowAt(modelRow)],
                                           m_data->states.raisedTests[rowAt(modelRow)]};
        },
        this));
    m_table->setTable(queueTable(m_data, m_rows, m_effects));
    m_table->hideColumn(StatusColumn);
    m_table->hideColumn(TestsColumn);
    m_table->horizontalHeader()->setSectionResizeMode(TimeColumn, QHeaderView::Stretch);
    m_pauseTimer.setSingleShot(true);
    connect(&m_pauseTimer, &QTimer::timeout, this, &RecordQueue::catchUp);
    connect(m_effects, &RepairEffects::learned, this, &RecordQueue::followNewEffects);
    m_return->setObjectName("return");
    m_return->setWordWrap(true);
    auto *filters = new QHBoxLayout;
    for (QComboBox *box : {m_status, m_test}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMaxVisibleItems(20);
        filters->addWidget(box);
        connect(box, qOverload<int>(&QComboBox::activated), this, [this] {
            m_current.reset();
            listRows();
            emit currentChanged();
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
        m_current = m_data->states.time[rowAt(index.row())];
        m_isUntouched = false;
        emit currentChanged();
    });
    connect(m_table->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &RecordQueue::selectCurrent,
            Qt::QueuedConnection);
}

bool RecordQueue::isBusy() const
{
    return m_effects->isBusy() || m_pauseTimer.isActive();
}

Row RecordQueue::rowAt(int modelRow) const
{
    return (*m_rows)[m_table->tableModel().tableRow(modelRow)];
}

void RecordQueue::fillFilters(std::span<const Row> rows, bool isNewSite)
{
    const StatusTally tally = tallyStatuses(m_data->states, rows);
    const auto addChoice = [](QComboBox *box, const QString &name, std::size_t count, unsigned bits) {
        box->addItem(QStringLiteral("%1 (%2)").arg(name, countText(count)), bits);
    };
    const std::size_t reviewCount = tally.countOf(statusesToReview);
    const StatusSet usualStatuses = reviewCount > 0 ? statusesToReview : everyStatus;
    const QVariant status = isNewSite ? usualStatuses : m_status->currentData();
    m_status->clear();
    addChoice(m_status, Text::tr("All"), rows.size(), everyStatus);
    addChoice(m_status, Text::tr("To review"), reviewCount, statusesToReview);
    for (const Status each : allStatuses) {
        addChoice(m_status, toQString(statusName(each)), tally.countOf(statusBit(each)), statusBit(each));
        m_status->setItemIcon(m_status->count() - 1, statusIcon(each, palette()));
    }
    m_status->setCurrentIndex(std::max(0, m_status->findData(status)));

    const QVariant test = isNewSite ? 0U : m_test->currentData();
    m_test->clear();
    m_test->addItem(Text::tr("Any test"), 0U);
    for (const QualityTest each : testsIn(~TestSet{0}))
        if (const std::size_t count = tally.byTest[static_cast<std::size_t>(each)];
            count > 0 || test.toUInt() == testBit(each))
            addChoice(m_test, toQString(testName(each)), count, testBit(each));
    m_test->setCurrentIndex(std::max(0, m_test->findData(test)));
}

void RecordQueue::refresh()
{
    // After an edit the rows are the same. Sifting them all again waits for a pause in the operator's work.
    const SiteData &now = *m_workspace.data();
    const bool hasSameRows = m_data && m_data.get() != &now && m_data->site.id == now.site.id &&
                             m_data->states.size() == now.states.size() && m_filter == m_workspace.filter();
    if (hasSameRows) {
        m_data = m_workspace.data();
        m_needsSifting = true;
        m_table->showNewValues();
    } else {
        listRows();
    }
    m_pauseTimer.start(hasSameRows ? 200 : 0);
    emit currentChanged();
}

void RecordQueue::catchUp()
{
    if (m_data != m_workspace.data())
        return; // The view is hidden, and is refreshed when it is shown.
    if (m_needsSifting)
        listRows();
    m_return->setText(m_data->states.empty() ? QString()
                                             : describeReturns(*m_data, m_filter, select(*m_data, m_filter)));
}

void RecordQueue::followNewEffects()
{
    if (m_table->selectedTableRows().size() > 1 ||
        m_data != m_workspace.data()) // Listing again would lose the selection.
        return;
    const std::optional<UtcSeconds> before = m_current;
    if (m_isUntouched)
        m_current.reset();
    listRows();
    if (m_current != before)
        emit currentChanged();
}

void RecordQueue::listRows()
{
    const bool isNewSite = !m_data || m_data->site.id != m_workspace.data()->site.id;
    if (isNewSite)
        m_current.reset();
    m_data = m_workspace.data();
    m_needsSifting = false;
    const SeaStateSeries &states = m_data->states;
    std::vector<Row> rows = rowsPassing(*m_data, m_workspace.filter());
    if (std::exchange(m_filter, m_workspace.filter()) != m_workspace.filter() && m_current &&
        !std::ranges::binary_search(rows, *m_current, {}, [&states](Row row) { return states.time[row]; }))
        m_current.reset();
    fillFilters(rows, isNewSite);

    const StatusSet statuses = m_status->currentData().toUInt();
    const TestSet tests = m_test->currentData().toUInt();
    keepRowsWith(rows, states, statuses, tests);
    const bool isReview = (statuses & ~statusesToReview) == 0;
    m_effects->workOut(m_workspace, isReview ? std::span<const Row>(rows) : std::span<const Row>());
    const auto current = m_current ? rowAtTime(states.time, *m_current) : std::nullopt;
    if (current && !std::ranges::binary_search(rows, *current))
        rows.insert(std::ranges::lower_bound(rows, *current), *current);
    if (isReview)
        m_effects->rank(rows, states);
    if (!current) {
        // Samples are what this view is for, so it opens on the first record that has them.
        auto first = std::ranges::find(rows, Origin::Record, [&](Row row) { return states.origin[row]; });
        first = first != rows.end() ? first : rows.begin();
        m_current = rows.empty() ? std::nullopt : std::optional(states.time[*first]);
        m_isUntouched = true;
    }

    m_rows = std::make_shared<const std::vector<Row>>(std::move(rows));
    {
        const QScopedValueRollback listing(m_listing, true);
        m_table->setTable(queueTable(m_data, m_rows, m_effects), TableWidget::Widths::Kept);

        m_table->setColumnHidden(ChangeColumn, !isReview || m_data->records.empty());
    }
    selectCurrent();
}

void RecordQueue::selectCurrent()
{
    const auto row = m_current ? rowAtTime(m_data->states.time, *m_current) : std::nullopt;
    if (!row)
        return;
    const QScopedValueRollback listing(m_listing, true);
    const QModelIndex index =
        m_table->model()->index(m_table->tableModel().modelRow(std::ranges::find(*m_rows, *row) - m_rows->begin()), 0);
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
    std::ranges::sort(times);
    return times;
}

std::vector<UtcSeconds> RecordQueue::listedTimes() const
{
    std::vector<UtcSeconds> times(m_rows->size());
    std::ranges::transform(*m_rows, times.begin(), [this](Row row) { return m_data->states.time[row]; });
    std::ranges::sort(times);
    return times;
}

void RecordQueue::showTime(UtcSeconds time)
{
    if (!m_data || m_data->site.id != m_workspace.data()->site.id)
        listRows(); // Or the new site would forget the time.
    m_filter = m_workspace.filter();
    m_current = time;
    m_isUntouched = false;
    listRows();
    m_pauseTimer.start(0);
    emit currentChanged();
}

void RecordQueue::showStatus(Status status)
{
    if (!m_data || m_data->site.id != m_workspace.data()->site.id)
        listRows(); // Or the new site would set its own filters.
    m_status->setCurrentIndex(m_status->findData(statusBit(status)));
    m_test->setCurrentIndex(0);
    m_current.reset();
    listRows();
    m_pauseTimer.start(0);
    emit currentChanged();
}

void RecordQueue::step(int rowCount)
{
    if (const QModelIndex next = m_table->model()->index(m_table->currentIndex().row() + rowCount, 0); next.isValid())
        m_table->selectionModel()->setCurrentIndex(next,
                                                   QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

} // namespace spindrift

#include "moc_record_queue.cpp"
