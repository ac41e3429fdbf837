#include "widgets/ui/editor/records_view.h"

#include "core/project/edit_planner.h"
#include "widgets/ui/editor/edit_actions.h"
#include "widgets/ui/editor/record_display.h"
#include "widgets/ui/editor/record_queue.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/support/icons.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QToolBar>

namespace spindrift {

RecordsView::RecordsView(Workspace &workspace, Analysis analysis)
    : View(workspace, analysis.id, analysis.title),
      m_analysis(std::move(analysis)),
      m_queue(new RecordQueue(workspace)),
      m_display(new RecordDisplay(workspace)),
      m_note(new QLineEdit)
{
    auto *splitter = new QSplitter;
    splitter->addWidget(makeQueueColumn());
    splitter->addWidget(m_display);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({fontMetrics().horizontalAdvance('0') * 44, 830});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSpacing(0);
    layout->addWidget(makeKeyBar());
    layout->addWidget(splitter, 1);
    setFocusProxy(m_display);
    for (FigureWidget *figure : m_display->findChildren<FigureWidget *>())
        offerForReport(*figure);
    connect(m_queue, &RecordQueue::currentChanged, this, [this] {
        attempt(this, [this] { m_display->showTime(m_queue->currentTime()); });
        for (const char *name : {"repair", "interpolate", "cut", "cut_wider", "flag_back", "flag_next", "page"})
            findChild<QAction *>(name)->setEnabled(m_display->hasSamples());
    });
}

QToolBar *RecordsView::makeKeyBar()
{
    auto *bar = new QToolBar;
    bar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    bar->setIconSize({2 * fontMetrics().height() + 4, fontMetrics().height() + 2});
    const auto addKey = [this, bar](const char *name, const QString &text, const char *key, const QString &help,
                                    const std::function<void()> &run) {
        QAction *action = bar->addAction(iconWithKey(name, key), text);
        action->setObjectName(name);
        action->setShortcut(QKeySequence(key));
        action->setToolTip(help);
        addAction(action); // The key must work even when the bar is too narrow to show its button.
        connect(action, &QAction::triggered, this, [this, run] {
            m_queue->holdCurrent();
            attempt(this, run);
            m_display->setFocus();
        });
        return action;
    };
    const auto toFlag = [this](bool forwards) {
        if (!m_display->stepToFlag(forwards))
            m_display->say(Text::tr("No sample is flagged."));
    };
    addKey("repair", Text::tr("Repair"), "R", Text::tr("Interpolate all that the tests flag"),
           [this] { edit(EditKind::Repair); });
    addKey("interpolate", Text::tr("Interpolate"), "I", Text::tr("Fill the selected samples from those around them"),
           [this] { editSelection(EditKind::Interpolate, false); });
    addKey("cut", Text::tr("Cut"), "X", Text::tr("Remove the selected samples and close the gap"),
           [this] { editSelection(EditKind::Cut, false); });
    addKey("cut_wider", Text::tr("Cut Wider"), "W",
           Text::tr("Cut out to the nearest points where level and slope match"),
           [this] { editSelection(EditKind::Cut, true); });
    bar->addSeparator();
    addKey("accept", Text::tr("Accept"), "A", Text::tr("Use the record as it is"), [this] { edit(EditKind::Accept); });
    addKey("reject", Text::tr("Reject"), "J", Text::tr("Leave the record out of all statistics"),
           [this] { edit(EditKind::Reject); });
    addKey("revert", Text::tr("Revert"), "V", Text::tr("Go back to the record as it was imported"),
           [this] { edit(EditKind::Revert); });
    bar->addSeparator();
    addKey("flag_back", Text::tr("Flag Back"), "D", Text::tr("Go to the flag before"), [toFlag] { toFlag(false); });
    addKey("flag_next", Text::tr("Next Flag"), "F", Text::tr("Go to the next flag"), [toFlag] { toFlag(true); });
    addKey("previous", Text::tr("Previous"), "P", Text::tr("Go to the record before in the list"),
           [this] { m_queue->step(-1); });
    addKey("next", Text::tr("Next"), "N", Text::tr("Go to the next record in the list"), [this] { m_queue->step(1); });
    bar->addSeparator();
    addKey("page", Text::tr("Page"), "G", Text::tr("Show the whole record in rows, like a paper chart"), [this] {
        m_display->setInRows(!m_display->isInRows());
    })->setCheckable(true);
    return bar;
}

QWidget *RecordsView::makeQueueColumn()
{
    m_note->setObjectName("note");
    m_note->setPlaceholderText(Text::tr("Note for the log, kept with each edit"));
    m_note->setClearButtonEnabled(true);
    connect(m_note, &QLineEdit::returnPressed, this, [this] { m_display->setFocus(); });
    auto *buttons = new QHBoxLayout;
    const auto addButton = [this, buttons](const char *name, const QString &text, const std::function<void()> &run) {
        auto *button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, [this, run] {
            if (!workspace().sites().empty())
                attempt(this, run);
        });
        buttons->addWidget(button);
    };
    addButton("repairAll", Text::tr("Repair All…"),
              [this] { repairWithPreview(this, workspace(), m_queue->listedTimes(), m_note->text()); });
    addButton("editLog", Text::tr("Log…"), [this] { showEditLog(this, workspace()); });
    addButton("limits", Text::tr("Limits…"), [this] { editLimits(this, workspace()); });
    auto *column = new QWidget;
    auto *layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(m_queue, 1);
    layout->addWidget(m_note);
    layout->addLayout(buttons);
    return column;
}

FigureWidget *RecordsView::currentFigure() const
{
    return m_display->trace();
}

TableWidget *RecordsView::currentTable() const
{
    return m_queue->table();
}

bool RecordsView::isBusy() const
{
    return m_queue->isBusy();
}

void RecordsView::addToReport()
{
    if (const auto time = m_queue->currentTime()) {
        const ReportItem item = m_analysis.recordItem(m_analysis, *time, m_display->isInRows());
        emit workspace().reportRequested(m_analysis.id, item.topic, item.options.value_or(""),
                                         item.tables.value_or(QStringList()).value(0), workspace().filter());
    }
}

void RecordsView::refresh()
{
    m_queue->refresh();
}

std::vector<UtcSeconds> RecordsView::targetTimes() const
{
    if (const auto span = m_display->selectedTimes()) {
        const std::vector<UtcSeconds> &times = workspace().data()->states.time;
        return {std::ranges::lower_bound(times, span->from), std::ranges::upper_bound(times, span->to)};
    }
    std::vector<UtcSeconds> times = m_queue->selectedTimes();
    if (times.size() <= 1 && m_queue->currentTime())
        times = {*m_queue->currentTime()};
    return times;
}

void RecordsView::editSelection(EditKind kind, bool widen)
{
    if (!m_display->selectedSamples()) {
        m_display->say(Text::tr("Select some samples first."));
        return;
    }
    if (const auto wider = widen ? m_display->join().wider : std::nullopt)
        m_display->select(wider);
    edit(kind, std::array{*m_display->selectedSamples()});
}

void RecordsView::edit(EditKind kind, std::span<const SampleRange> samples)
{
    const std::vector<UtcSeconds> times = samples.empty() ? targetTimes() : std::vector{m_queue->currentTime().value()};
    if (kind == EditKind::Repair && times.size() > 1) {
        repairWithPreview(this, workspace(), times, m_note->text());
        return;
    }
    const auto data = workspace().data();
    EditPlan plan;
    const auto work = [&](const JobControl &control) {
        plan = planEdits(*workspace().project(), *data, times, kind, samples, control);
    };
    if (times.size() == 1)
        work({});
    else if (times.empty() || !runWithProgress(this, toQString(editKindName(kind)), work))
        return;
    if (plan.edits.empty()) {
        m_display->say(toQString(plan.previews.at(0).refusal));
        return;
    }
    if (kind == EditKind::Repair || kind == EditKind::Revert)
        m_display->select(std::nullopt);
    workspace().perform(editAction(data->site.id, plan.edits, m_note->text()));
}

} // namespace spindrift

#include "moc_records_view.cpp"
