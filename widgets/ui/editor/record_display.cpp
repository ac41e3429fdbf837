#include "widgets/ui/editor/record_display.h"

#include "core/project/spectrum_store.h"
#include "core/support/parallel.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/records/pressure_parts.h"
#include "widgets/results/presenters/records/record_figures.h"
#include "widgets/results/presenters/records/record_tables.h"
#include "widgets/ui/editor/edit_actions.h"
#include "widgets/ui/editor/queue_delegate.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/tables/table_widget.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QScrollArea>
#include <QSplitter>

namespace spindrift {
namespace {

constexpr double flagViewSamples = 160.0;

Panel overviewOf(Panel trace)
{
    for (Layer &layer : trace.layers)
        if (auto *curve = std::get_if<Curve>(&layer))
            curve->legend.clear();
    std::erase_if(trace.layers, [](const Layer &layer) {
        return std::holds_alternative<Curve>(layer) && std::get<Curve>(layer).style.dash == Qt::NoPen;
    });
    for (Layer &layer : trace.layers)
        if (auto *flags = std::get_if<Spans>(&layer))
            flags->style.opacity = 1.0;
    trace.top.reset();
    trace.x.labelled = trace.y.labelled = trace.x.grid = trace.y.grid = false;
    return trace;
}

// The days around a sea state, with the rows that do not count drawn too, since they are what is being judged.
Panel neighbourhoodOf(const std::shared_ptr<const SiteData> &data, Row row)
{
    const SeaStateSeries &states = data->states;
    const std::int64_t reachSeconds = std::max(15 * secondsPerDay, 100 * monthOfRow(data->months, row).intervalSeconds);
    std::map<Status, std::vector<Row>> byStatus;
    double highestMetres = 0.5;
    for (const Row each : rowsPassing(*data, {states.time[row] - reachSeconds, states.time[row] + reachSeconds})) {
        byStatus[states.status[each]].push_back(each);
        highestMetres = std::max(highestMetres, counts(states.status[each]) ? states[quantity::hs][each] : 0.0);
    }
    Panel panel{.x = {.title = Text::tr("Time (UTC)"), .scale = Axis::Scale::Time},
                .y = {shownQuantity(quantity::hs).axisTitle(), 0.0, 1.3 * highestMetres}};

    for (const auto &[status, rows] : byStatus) {
        TimeTrace trace = traceOf(data, quantity::hs, std::make_shared<const std::vector<Row>>(rows));
        trace.style.ink = statusInk(status);
        trace.legend = statusTerm(status).name;
        trace.probe.readout = [data](std::size_t each) { return seaStateReadout(data->states, each); };
        panel.layers.emplace_back(std::move(trace));
    }
    panel.layers.emplace_back(
        Guide{.position = static_cast<double>(states.time[row]), .style = {.ink = Ink::Black, .width = 1.0}});
    return panel;
}

} // namespace

RecordDisplay::RecordDisplay(Workspace &workspace, QWidget *parent)
    : QWidget(parent),
      m_workspace(workspace),
      m_heading(plainLabel()),
      m_overview(new FigureWidget),
      m_trace(new FigureWidget),
      m_traceScroll(new QScrollArea),
      m_remark(plainLabel()),
      m_spectrum(new FigureWidget),
      m_values(new TableWidget),
      m_tests(new TableWidget)
{
    QFont bold = m_heading->font();
    bold.setBold(true);
    m_heading->setFont(bold);
    m_heading->setObjectName("heading");
    m_remark->setObjectName("remark");
    for (QLabel *label : {m_heading, m_remark})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (FigureWidget *figure : {m_overview, m_trace, m_spectrum})
        figure->setCaptioning(Captioning::Omit);
    m_overview->setFixedHeight(58);
    m_overview->setDragMode(FigureWidget::DragMode::SelectOnly);
    m_overview->setFocusPolicy(Qt::NoFocus);

    m_trace->installEventFilter(this);
    setFocusProxy(m_trace);
    m_spectrum->setObjectName("spectrum");
    m_values->setObjectName("values");
    m_tests->setObjectName("tests");
    QFont small = font();
    small.setPointSizeF(0.85 * small.pointSizeF());
    for (TableWidget *table : {m_values, m_tests}) {
        table->setFont(small);
        table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 1);
        table->horizontalHeader()->setFont(small);
    }

    auto *upper = new QWidget;
    auto *column = new QVBoxLayout(upper);
    column->setContentsMargins(0, 2, 0, 0);
    column->setSpacing(1);
    column->addWidget(m_heading);
    column->addWidget(m_overview);
    m_traceScroll->setWidget(m_trace);
    m_traceScroll->setWidgetResizable(true);
    m_traceScroll->setFrameShape(QFrame::NoFrame);
    m_traceScroll->setFocusPolicy(Qt::NoFocus);
    column->addWidget(m_traceScroll, 1);
    column->addWidget(m_remark);
    auto *lower = new QSplitter;
    for (QWidget *part : std::initializer_list<QWidget *>{m_spectrum, m_values, m_tests})
        lower->addWidget(part);
    lower->setSizes({330, 190, 340});
    auto *rows = new QSplitter(Qt::Vertical);
    rows->addWidget(upper);
    rows->addWidget(m_details = lower);
    rows->setSizes({390, 190});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(rows);

    connect(m_trace, &FigureWidget::rangeSelected, this, &RecordDisplay::takeDrag);
    connect(m_trace, &FigureWidget::clickedAt, this, [this](QPointF point) { takeDrag({point.x(), point.x()}); });
    connect(m_trace, &FigureWidget::linkActivated, &workspace, &Workspace::linkOpened);
    connect(m_trace, &FigureWidget::viewportChanged, this, [this] {
        const bool zoomed =
            m_stored && m_trace->viewport().front().x.length() < static_cast<double>(m_stored->record.size()) - 0.5;
        m_overview->setMarkedRange(zoomed ? std::optional(m_trace->viewport().front().x) : std::nullopt);
    });
    connect(m_spectrum, &FigureWidget::optionDragged, this, [this](const QString &, double value, bool finished) {
        attempt(this, [&] { moveCutOff(value, finished); });
    });
    connect(m_overview, &FigureWidget::rangeSelected, this,
            [this](Range range) { centreOn((range.from + range.to) / 2.0, range.length()); });
    connect(m_overview, &FigureWidget::clickedAt, this, [this](QPointF point) {
        centreOn(point.x(), std::min(m_trace->viewport().front().x.length(), 2.0 * flagViewSamples));
    });
}

void RecordDisplay::showTime(std::optional<UtcSeconds> time)
{
    const SiteData &data = *m_workspace.data();
    const auto row = time ? rowAtTime(data.states.time, *time) : std::nullopt;
    if (const RecordSummary *summary = row ? data.recordAt(*time) : nullptr) {
        showRecord(loadStoredRecord(*m_workspace.project(), summary->id));
        return;
    }
    m_stored.reset();
    m_selectedTimes.reset();
    select(std::nullopt);
    arrangeFor(0);
    m_shown = {data.site.id, time.value_or(0)};
    if (row) {
        showSeaState(*row);
        return;
    }
    m_heading->clear();
    m_trace->setMessage(data.states.empty() ? whyNoRecords(m_workspace.request({})) : Text::tr("No record is listed."));
    m_spectrum->setMessage({});
    m_values->setTable({});
    m_tests->setTable({});
}

void RecordDisplay::setInRows(bool inRows)
{
    m_wantsRows = inRows;
    m_overview->setMarkedRange(std::nullopt);
    if (m_stored)
        showRecord(*m_stored);
}

void RecordDisplay::arrangeFor(std::size_t traceRowCount)
{
    constexpr int leastRowPixels = 72;
    m_overview->setVisible(m_stored && !m_wantsRows);
    m_details->setVisible(!showsRows());
    m_trace->setDragMode(showsRows() ? FigureWidget::DragMode::SelectOnly : FigureWidget::DragMode::Select);
    m_trace->setMinimumHeight(leastRowPixels * static_cast<int>(traceRowCount));
}

QString RecordDisplay::heading(const SeaState &state) const
{
    return Text::tr("%1 UTC, %2").arg(timeText(state.time), standingText(state.status, state.raisedTests));
}

void RecordDisplay::showRecord(StoredRecord stored)
{
    const Site &site = m_workspace.data()->site;
    const bool isSame =
        std::exchange(m_shown, {site.id, stored.record.start}) == std::pair(site.id, stored.record.start) && m_stored;
    const Processing processing = loadProcessing(*m_workspace.project(), site.id);
    m_stored = std::move(stored);
    m_selectedTimes.reset();
    // With its edits and without, side by side.
    std::array<RecordAnalysis, 2> analyses;
    parallelFor(m_stored->edits.empty() ? 1 : 2, [&](std::size_t i) {
        analyses[i] = analyseRecord(m_stored->record, processing,
                                    i == 0 ? std::span(m_stored->edits) : std::span<Edit>(), Status::Good);
    });
    m_analysis = std::move(analyses.front());
    const RecordAnalysis &before = m_stored->edits.empty() ? m_analysis : analyses.back();

    const SeaState &state = m_analysis.summary.state;
    const QString title = Text::tr("Record of %1 UTC").arg(timeText(state.time));
    const QString caption = siteLabel(site) + '.';
    const Panel trace = tracePanel(inMetres(m_stored->record, processing), m_analysis);
    m_heading->setText(heading(state));

    m_overview->setFigure({title, caption, {overviewOf(trace)}});
    Figure shown = m_wantsRows ? inStackedRows(trace, m_stored->record.rateHz) : Figure{.panels = {trace}};
    shown.title = title;
    shown.caption = caption;
    arrangeFor(shown.panels.size());
    m_trace->setFigure(std::move(shown), isSame && !m_wantsRows);
    m_spectrum->setFigure(
        {title, caption, {recordSpectrumPanel(m_analysis, m_analysis.edited.changed ? before.spectrum : Spectrum{})}});
    showValues(before.summary.state, state);
    m_tests->setTable(testResultsTable(m_analysis.quality, m_analysis.edited),
                      isSame ? TableWidget::Widths::Kept : TableWidget::Widths::Fitted);
    if (isSame) {
        select(m_selection);
        return;
    }
    const std::vector<SampleRange> flags = m_analysis.edited.imported(m_analysis.quality.toRepair);
    m_overview->setMarkedRange(std::nullopt);
    select(flags.empty() ? std::nullopt : std::optional(flags.front()));
}

void RecordDisplay::showSeaState(Row row)
{
    const auto &data = m_workspace.data();
    const SeaState state = data->states.at(row);
    const QString title = Text::tr("Record of %1 UTC").arg(timeText(state.time));
    const QString caption = siteLabel(data->site) + '.';
    m_heading->setText(heading(state));
    m_trace->setFigure({title, caption, {neighbourhoodOf(data, row)}});
    const auto reachSeconds = static_cast<double>(60 * monthOfRow(data->months, row).intervalSeconds);
    m_trace->showXRange(
        {static_cast<double>(state.time) - reachSeconds, static_cast<double>(state.time) + reachSeconds});
    const auto spectrum = state.origin == Origin::Spectrum
                              ? loadSpectrum(*m_workspace.project(), data->site.id, state.time)
                              : std::nullopt;
    m_spectrum->setFigure({title, caption, {spectrumPanel(spectrum.value_or(Spectrum{}))}});
    showValues(state, state);
    std::vector<TableRow> raised;
    for (const QualityTest test : testsIn(state.raisedTests))
        raised.push_back({testsTerm(testBit(test))});
    Table tests{"raised", Text::tr("Tests raised"), {{"test", Text::tr("Tests raised")}}};
    tests.setRows(std::move(raised));
    m_tests->setTable(tests);
    say(Text::tr("An imported sea state. Drag along the bars to accept, reject or revert many at once."));
}

void RecordDisplay::showValues(const SeaState &before, const SeaState &after)
{
    Table table{"values",
                Text::tr("Values"),
                {{"quantity", " "},
                 {"before", m_stored ? Text::tr("Before") : QString()},
                 {"after", m_stored ? Text::tr("After") : Text::tr("Value")}}};
    SeaStateSeries both;
    both.append(before);
    both.append(after);
    std::vector<TableRow> rows;
    for (const char *id : {"hs", "tz", "te", "tp", "hmax", "power", "wind_speed"}) {
        const ShownQuantity quantity = shownQuantity(id);
        const bool estimated = quantity.id == "te" && after.teRule != TeRule::Measured;
        if (anyValue(both[quantity.id]) && !estimated && !(m_stored && quantity.id == "power"))
            rows.push_back({quantity.axisTitle(), both[quantity.id][0], both[quantity.id][1]});
    }
    table.setRows(std::move(rows));
    m_values->setTable(table);
}

Join RecordDisplay::join() const
{
    return m_selection ? checkJoin(m_analysis.edited, *m_selection) : Join{};
}

void RecordDisplay::select(std::optional<SampleRange> samples)
{
    m_selection = samples;
    if (!samples) {
        m_trace->setMarkedRange(std::nullopt);
        say(m_stored ? Text::tr("Drag or Shift+arrows selects; + and − zoom; Home shows all.") : QString());
        return;
    }
    if (m_anchorSample != samples->last)
        m_anchorSample = samples->first;
    m_trace->setMarkedRange(Range{static_cast<double>(samples->first) - 0.5, static_cast<double>(samples->last) + 0.5});
    const bool isCut = !std::ranges::binary_search(m_analysis.edited.sources, samples->first);
    const QString range = toQString(rangesToText(std::array{*samples}));
    const QString aboutJoin = describeJoin(join());
    QString pattern =
        aboutJoin.isEmpty() ? Text::tr("Samples %1 are selected. %2") : Text::tr("Samples %1 are selected. If cut: %2");
    if (isCut)
        pattern = Text::tr("Samples %1 have been cut. %2");
    say(pattern.arg(range, aboutJoin));
}

void RecordDisplay::say(const QString &remark)
{
    m_remark->setText(remark);
    m_remark->setToolTip(asRichText(remark));
}

void RecordDisplay::takeDrag(Range range)
{
    if (m_stored) {
        const auto sampleAt = [last = static_cast<double>(m_stored->record.size() - 1)](double x) {
            return static_cast<std::size_t>(std::clamp(std::round(x), 0.0, last));
        };
        select(SampleRange{sampleAt(range.from), sampleAt(range.to)});
        return;
    }
    m_selectedTimes = range.length() > 0.0 ? std::optional(TimeRange{std::llround(range.from), std::llround(range.to)})
                                           : std::nullopt;
    m_trace->setMarkedRange(m_selectedTimes ? std::optional(range) : std::nullopt);
    say(m_selectedTimes
            ? Text::tr("%1 to %2 selected.").arg(timeText(m_selectedTimes->from), timeText(m_selectedTimes->to))
            : QString());
}

// While it is dragged only this record follows. Letting go sets the limit of the whole site, which Undo takes back.
void RecordDisplay::moveCutOff(double leastResponse, bool finished)
{
    if (!m_stored || !m_stored->record.isOfPressure())
        return;
    const SiteId site = m_workspace.data()->site.id;
    const Processing before = loadProcessing(*m_workspace.project(), site);
    Processing wanted = before;
    wanted.limits.leastResponse = leastResponse;
    if (finished) {
        if (leastResponse == before.limits.leastResponse || !m_workspace.perform(limitsAction(site, before, wanted)))
            showRecord(*m_stored);
        return;
    }
    const RecordAnalysis trial = analyseRecord(m_stored->record, wanted, m_stored->edits, Status::Good);
    Figure figure = m_spectrum->figure();
    figure.panels = {recordSpectrumPanel(trial, {})};
    m_spectrum->setFigure(std::move(figure), true);
    showValues(m_analysis.summary.state, trial.summary.state);
    say(describeCorrection(trial.pressure.value(), trial.summary.state.hsMetres));
}

bool RecordDisplay::stepToFlag(bool forwards)
{
    std::vector<SampleRange> flags;
    for (const TestResult &result : m_stored &&m_analysis.quality.toRepair.empty()
                                        ? std::span(m_analysis.quality.results)
                                        : std::span<TestResult>())
        flags.insert(flags.end(), result.samples.begin(), result.samples.end()); // Tests that Repair leaves alone.
    flags = m_stored ? m_analysis.edited.imported(flags.empty() ? m_analysis.quality.toRepair : flags) : flags;
    if (flags.empty())
        return false;
    if (!forwards)
        std::ranges::reverse(flags);
    // A flag that was selected on opening is zoomed to first.
    const bool isZoomed =
        showsRows() || m_trace->viewport().front().x.length() < static_cast<double>(m_stored->record.size()) - 0.5;
    const auto next = std::ranges::find_if(flags, [&](SampleRange flag) {
        return !m_selection || (flag == *m_selection && !isZoomed) ||
               (forwards ? flag.first > m_selection->first : flag.first < m_selection->first);
    });
    const SampleRange flag = next != flags.end() ? *next : flags.front();
    select(flag);
    centreOn(static_cast<double>(flag.first + flag.last) / 2.0,
             std::max(flagViewSamples, 3.0 * static_cast<double>(flag.size())));
    return true;
}

void RecordDisplay::centreOn(double sample, double width)
{
    constexpr double fewestShownSamples = 8.0;
    if (showsRows()) {
        for (const PanelFrame &frame : m_trace->frames())
            if (sample >= frame.xMap.s1() && sample <= frame.xMap.s2())
                m_traceScroll->ensureVisible(0, static_cast<int>(frame.canvas.center().y()), 0,
                                             static_cast<int>(frame.canvas.height()));
        return;
    }
    m_trace->showXRange(
        {sample - std::max(width, fewestShownSamples) / 2.0, sample + std::max(width, fewestShownSamples) / 2.0});
}

void RecordDisplay::zoomBy(double factor)
{
    const Range shown = m_trace->viewport().front().x;
    centreOn(m_selection ? static_cast<double>(m_selection->first + m_selection->last) / 2.0
                         : (shown.from + shown.to) / 2.0,
             factor * shown.length());
}

void RecordDisplay::moveCursor(int sampleCount, bool extend)
{
    const Range shown = m_trace->viewport().front().x;
    const double from =
        m_selection ? static_cast<double>(m_anchorSample == m_selection->first ? m_selection->last : m_selection->first)
                    : (shown.from + shown.to) / 2.0;
    const double to = std::clamp(std::round(from) + sampleCount, 0.0, static_cast<double>(m_stored->record.size() - 1));
    const auto cursor = static_cast<std::size_t>(to);
    if (!extend || !m_selection)
        m_anchorSample = cursor;
    select(SampleRange{std::min(m_anchorSample, cursor), std::max(m_anchorSample, cursor)});
    if (to < shown.from || to > shown.to)
        centreOn(to, shown.length());
}

bool RecordDisplay::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::KeyPress || m_trace->viewport().empty())
        return QWidget::eventFilter(watched, event);
    const auto &press = static_cast<const QKeyEvent &>(*event);
    const int key = press.key();
    const int stride = press.modifiers().testFlag(Qt::ControlModifier) ? 10 : 1;
    if ((key == Qt::Key_Left || key == Qt::Key_Right) && m_stored)
        moveCursor(key == Qt::Key_Left ? -stride : stride, press.modifiers().testFlag(Qt::ShiftModifier));
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoomBy(key == Qt::Key_Minus ? 2.0 : 0.5);
    else if (key == Qt::Key_Home)
        m_trace->resetZoom();
    else if (key == Qt::Key_Escape)
        m_stored ? select(std::nullopt) : takeDrag({0.0, 0.0});
    else
        return false;
    return true;
}

} // namespace spindrift

#include "moc_record_display.cpp"
