#include "widgets/ui/views/analysis_view.h"

#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/support/icons.h"
#include "widgets/ui/tables/table_widget.h"
#include "widgets/ui/views/comparison.h"
#include "widgets/ui/views/option_panel.h"
#include "widgets/ui/views/tool_panel.h"
#include "widgets/ui/views/warning_list.h"

#include <QAction>
#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
#include <QSplitter>
#include <QTabBar>
#include <QToolButton>

namespace spindrift {
namespace {

QVBoxLayout *tightColumn(QWidget *parent)
{
    auto *layout = new QVBoxLayout(parent);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    return layout;
}

QTabBar *flatTabBar(const char *name)
{
    auto *bar = new QTabBar;
    bar->setObjectName(name);
    bar->setExpanding(false);
    bar->setDrawBase(false);
    return bar;
}

} // namespace

AnalysisView::AnalysisView(Workspace &workspace, Analysis analysis)
    : View(workspace, analysis.id, analysis.title),
      m_analysis(std::move(analysis)),
      m_topics(flatTabBar("topics")),
      m_page(new QSpinBox),
      m_figure(new FigureWidget),
      m_answer(plainLabel()),
      m_heldAnswer(plainLabel()),
      m_warnings(new WarningList),
      m_busy(new QWidget),
      m_progress(new QProgressBar),
      m_tableTabs(flatTabBar("tables")),
      m_table(new TableWidget),
      m_tableNote(plainLabel()),
      m_options(new OptionPanel(OptionValues(m_analysis.options)))
{
    for (const Topic &each : m_analysis.topics)
        m_topics->addTab(each.title);
    m_topics->setAutoHide(true);
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_figureArea = makeFigureArea());
    splitter->addWidget(m_tableArea = makeTableArea());
    splitter->setStretchFactor(0, 4);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({470, 160});

    m_page->setPrefix(Text::tr("Page") + ' ');
    m_page->hide();
    connect(m_page, qOverload<int>(&QSpinBox::valueChanged), this, [this] { showPage(false); });
    auto *heading = new QHBoxLayout;
    heading->addWidget(m_topics, 1);
    heading->addWidget(m_page, 0, Qt::AlignRight);
    m_stepButtons = new QWidget;
    auto *steps = new QHBoxLayout(m_stepButtons);
    steps->setContentsMargins(0, 0, 0, 0);
    steps->addWidget(makeStepButton(&Presentation::earlier));
    steps->addWidget(makeStepButton(&Presentation::later));
    m_stepButtons->hide();
    heading->addWidget(m_stepButtons);
    auto *middle = new QWidget;
    QVBoxLayout *middleLayout = tightColumn(middle);
    for (QWidget *editor : m_options->gridEditors())
        middleLayout->addWidget(editor);
    middleLayout->addLayout(heading);
    middleLayout->addWidget(splitter, 1);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSpacing(2);
    layout->addWidget(middle, 1);
    layout->addWidget(makeSideColumn());

    connectFigure();
    offerForReport(*m_figure);
    m_tableTabs->setToolTip(Text::tr("Double-click for more of the table, or more of the figure"));
    connect(m_tableTabs, &QTabBar::tabBarDoubleClicked, splitter, [splitter] {
        splitter->setSizes(splitter->sizes().front() > splitter->sizes().back() ? QList<int>{200, 800}
                                                                                : QList<int>{750, 250});
    });
    connect(m_topics, &QTabBar::currentChanged, this, [this] {
        m_isTabChosen = true;
        markStale();
    });
    connect(&workspace, &Workspace::marksChanged, this, [this] {
        if (!this->workspace().hasMarks())
            m_tableArea->setVisible(!m_tabTables.empty());
        if (m_analysis.purpose == Analysis::Purpose::ShowTimes)
            markStale();
    });
    connect(m_options, &OptionPanel::changed, this, &AnalysisView::takeOptions);
    m_slowTimer.setSingleShot(true);
    connect(&m_slowTimer, &QTimer::timeout, m_busy, &QWidget::show);
    connect(&m_job, &LatestJob::progressed, this, [this](double fraction) {
        m_progress->setRange(0, 100);
        m_progress->setValue(static_cast<int>(100.0 * fraction));
    });
    connect(&m_job, &LatestJob::failed, this,
            [this](const QString &message) { showPresentation({.whyEmpty = message}, false); });
    connect(&m_job, &LatestJob::finished, this, [this] {
        m_slowTimer.stop();
        m_busy->hide();
    });
}

QWidget *AnalysisView::makeStepButton(Link Presentation::*step)
{
    const bool isLater = step == &Presentation::later;
    auto *action = new QAction(isLater ? Text::tr("Later ▸") : Text::tr("◂ Earlier"), this);
    action->setObjectName(isLater ? "later" : "earlier");
    action->setShortcut(isLater ? Qt::Key_Right : Qt::Key_Left);
    action->setEnabled(false);
    connect(action, &QAction::triggered, this, [this, step] { follow(Link(m_presentation.*step)); });
    m_steps[action] = step;
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    return button;
}

QWidget *AnalysisView::makeSideColumn()
{
    auto *scroll = new QScrollArea;
    scroll->setWidget(m_options);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    auto *side = new QWidget;
    side->setFixedWidth(std::max(fontMetrics().averageCharWidth() * 27, m_options->minimumSizeHint().width() + 16));
    QVBoxLayout *layout = tightColumn(side);
    layout->addWidget(scroll, 1);
    if (!m_analysis.tools.empty())
        layout->addWidget(new ToolPanel(*this));

    m_hold = new QPushButton(Text::tr("Hold for Comparison"));
    m_hold->setObjectName("hold");
    m_hold->setToolTip(Text::tr("Keep this figure in grey, then change the filter or the site"));
    m_hold->setCheckable(true);
    connect(m_hold, &QPushButton::clicked, this, &AnalysisView::hold);
    layout->addWidget(m_hold);

    auto *defaults = new QPushButton(Text::tr("Defaults"));
    defaults->setToolTip(Text::tr("Set the options above back to their defaults"));
    connect(defaults, &QPushButton::clicked, m_options, &OptionPanel::resetToDefaults);
    auto *figureButton = new QPushButton(Text::tr("Figure"));
    figureButton->setMenu(new QMenu(figureButton));
    connect(figureButton->menu(), &QMenu::aboutToShow, this,
            [this, figureButton] { figureButton->menu()->addActions(m_figure->actions()); });
    auto *buttons = new QHBoxLayout;
    buttons->setSpacing(2);
    buttons->addWidget(defaults);
    buttons->addWidget(figureButton);
    layout->addLayout(buttons);
    return side;
}

QWidget *AnalysisView::makeFigureArea()
{
    auto *cancel = new QPushButton(Text::tr("Cancel"));
    connect(cancel, &QPushButton::clicked, this, [this] {
        m_job.cancel();
        showPresentation({.whyEmpty = Text::tr("Cancelled. Change an option or the filter to start again.")}, false);
    });
    auto *busyLayout = new QHBoxLayout(m_busy);
    busyLayout->addWidget(plainLabel(Text::tr("Working; what is shown is out of date.")));
    busyLayout->addWidget(m_progress, 1);
    busyLayout->addWidget(cancel);
    m_busy->hide();

    m_answer->setObjectName("answer");
    m_answer->setWordWrap(true);
    m_answer->setMargin(6);
    m_answer->setStyleSheet("QLabel { font-weight: bold; }");
    m_answer->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_answer->hide();
    m_heldAnswer->setObjectName("held");
    m_heldAnswer->setWordWrap(true);
    m_heldAnswer->setContentsMargins(6, 0, 6, 4);
    m_heldAnswer->hide();

    connect(m_warnings, &WarningList::linkFollowed, this, &AnalysisView::follow);

    auto *area = new QWidget;
    QVBoxLayout *layout = tightColumn(area);
    layout->addWidget(m_answer);
    layout->addWidget(m_heldAnswer);
    layout->addWidget(m_figure, 1);
    layout->addWidget(m_warnings);
    layout->addWidget(m_busy);
    return area;
}

QWidget *AnalysisView::makeTableArea()
{
    auto *area = new QWidget;
    QVBoxLayout *layout = tightColumn(area);
    m_tableNote->setWordWrap(true);
    m_tableNote->setMargin(2);
    layout->addWidget(m_tableTabs);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_tableNote);
    connect(m_tableTabs, &QTabBar::currentChanged, this, &AnalysisView::showTable);
    connect(m_table, &TableWidget::linkActivated, this, &AnalysisView::follow);
    return area;
}

void AnalysisView::connectFigure()
{
    connect(m_figure, &FigureWidget::linkActivated, this, [this](const Link &link) {
        follow(link);
        // The list of the picked records takes the table's room, not the figure's.
        if (!link.times.empty() && link.optionChanges.empty() && workspace().hasMarks() && isVisible())
            m_tableArea->hide();
    });
    connect(m_figure, &FigureWidget::optionDragged, this, [this](const QString &name, double value, bool finished) {
        const Option &option = m_options->values().named(name);
        m_options->change(name, brief(std::clamp(value, option.lowest, option.highest)), finished);
    });
    connect(m_figure, &FigureWidget::rangeSelected, this, [this](Range range, bool finished) {
        if (!finished || m_figure->figure().panels.back().x.scale != Axis::Scale::Time)
            return;
        Filter filter = workspace().filter();
        filter.from = std::llround(range.from / 60.0) * 60;
        filter.to = std::llround(range.to / 60.0) * 60;
        workspace().changeFilter(filter);
    });
}

const Topic &AnalysisView::topic() const
{
    return m_analysis.topics.at(m_topics->currentIndex());
}

void AnalysisView::showTopic(const QString &topicId)
{
    m_isTabChosen = true;
    m_topics->setCurrentIndex(
        static_cast<int>(std::ranges::find(m_analysis.topics, topicId, &Topic::id) - m_analysis.topics.begin()));
}

void AnalysisView::addToReport()
{
    constexpr std::size_t longestWantedRows = 100; // The user can still ask for a longer table in the report.
    const Table &table = m_table->table();
    const bool wantsTable = m_presentation.figures.empty() || table.rowCount <= longestWantedRows;
    const QString options = m_options->values().save();
    Filter filter = workspace().filter();

    if (const auto span = m_figure->zoomedTimes(); span && topic().zoomChoosesRecords) {
        filter.from = span->from;
        filter.to = span->to;
    }
    emit workspace().reportRequested(m_analysis.id, topic().id, options, wantsTable ? table.id : QString(), filter);
}

void AnalysisView::showSpan(TimeRange span)
{
    m_spanToShow = span;
    m_topics->setCurrentIndex(0);
    markStale();
}

void AnalysisView::refresh()
{
    if (const SiteId site = workspace().data()->site.id; m_optionsSite != site) {
        m_isTabChosen = m_isTabChosen && m_optionsSite < 0;
        m_optionsSite = site;
        OptionValues values(m_analysis.options);
        values.restore(workspace().setting(site, settingName()));
        m_options->setValues(values);
        m_settledOptions = values.save();
    }
    dimTabs();
    m_options->setSite(workspace().data(), workspace().sites());
    m_options->showTopic(topic().id);
    m_hold->setVisible(m_analysis.topicsToHold.contains(topic().id));
    if (!m_analysis.followedSetting.isEmpty())
        workspace().writeSettings(); // Its presenters read the other view's options from the project.
    present(false);
}

// A dimmed tab can be opened, and says what it needs, but the view does not open on one.
void AnalysisView::dimTabs()
{
    std::vector<int> usableTabs;
    for (int tab = 0; tab < m_topics->count(); ++tab) {
        const auto own = m_analysis.topicNeeds.find(m_analysis.topics[tab].id);
        const QString lack = unmetNeed(own != m_analysis.topicNeeds.end() ? own->second : m_analysis.need,
                                       *workspace().data(), workspace().sites());
        m_topics->setTabTextColor(tab, lack.isEmpty() ? QColor() : dimmedTextColour());
        m_topics->setTabToolTip(tab, lack);
        if (lack.isEmpty())
            usableTabs.push_back(tab);
    }
    if (!m_isTabChosen && !usableTabs.empty() && std::ranges::count(usableTabs, m_topics->currentIndex()) == 0) {
        const QSignalBlocker blocker(m_topics);
        m_topics->setCurrentIndex(usableTabs.front());
    }
}

void AnalysisView::takeOptions(bool finished)
{
    const QString saved = m_options->values().save();
    if (finished && saved != m_settledOptions)
        workspace().perform(
            choiceAction(Text::tr("Change Options of %1").arg(m_analysis.title), m_settledOptions, saved,
                         [this, site = m_optionsSite](const QString &wanted) { setOptions(site, wanted); }));
    else
        present(!finished);
}

void AnalysisView::setOptions(SiteId site, const QString &saved)
{
    workspace().keepSetting(site, settingName(), saved);
    if (site != m_optionsSite)
        return;
    m_settledOptions = saved;
    if (m_options->values().save() != saved) {
        OptionValues values(m_analysis.options);
        values.restore(saved);
        m_options->setValues(values);
        m_options->showTopic(topic().id);
    }
    if (isVisible())
        present(false);
    else
        markStale();
}

void AnalysisView::hideEvent(QHideEvent *event)
{
    View::hideEvent(event);
    if (!m_analysis.followedSetting.isEmpty() && !event->spontaneous())
        markStale();
}

void AnalysisView::present(bool draft)
{
    Request request = workspace().request(m_options->values());
    request.draft = draft;
    const QString subject = QStringLiteral("%1 %2 %3 %4 %5")
                                .arg(request.data->site.id)
                                .arg(topic().id)
                                .arg(request.filter.from.value_or(0))
                                .arg(request.filter.to.value_or(0))
                                .arg(request.filter.months);
    m_progress->setRange(0, 0);
    if (!m_slowTimer.isActive() && !draft)
        m_slowTimer.start(600);
    const bool lacksHeld = m_held && m_analysis.topicsToHold.contains(topic().id) && !m_held->hasResultOf(topic().id);
    LatestJob::Work work = [this, request, subject, topic = topic(), held = lacksHeld ? m_held : nullptr](
                               const JobControl &control) mutable -> std::function<void()> {
        request.control = control;
        auto presentation = std::make_shared<Presentation>(presentTopic(topic, request));
        const Presentation ofHeld = held ? held->present(topic, control) : Presentation();
        return [this, presentation, subject, held, ofHeld, id = topic.id] {
            if (held)
                held->keep(id, ofHeld);
            showPresentation(std::move(*presentation), std::exchange(m_shownSubject, subject) == subject);
        };
    };
    // In a drag each draft is worth showing, even though a newer one is already waiting.
    if (draft && m_dragging)
        m_job.startNext(std::move(work));
    else
        m_job.start(std::move(work));
    m_dragging = draft;
}

void AnalysisView::showPresentation(Presentation presentation, bool keepZoom)
{
    m_presentation = std::move(presentation);
    const auto pageCount = static_cast<int>(m_presentation.figures.size());
    {
        const QSignalBlocker pageBlocker(m_page);
        m_page->setRange(1, std::max(1, pageCount));
        m_page->setSuffix(QStringLiteral(" / %1").arg(pageCount));
        m_page->setValue(keepZoom ? m_page->value() : 1);
        m_page->setVisible(pageCount > 1);

        const QSignalBlocker tabBlocker(m_tableTabs);
        const QString shownId =
            std::exchange(m_tablesTopic, topic().id) == topic().id ? m_table->table().id : QString();
        while (m_tableTabs->count() > 0)
            m_tableTabs->removeTab(0);
        m_tabTables.clear();
        for (std::size_t i = 0; i < m_presentation.tables.size() && m_presentation.whyEmpty.isEmpty(); ++i) {
            const Table &table = m_presentation.tables[i];
            if (table.rowCount == 0)
                continue;
            m_tabTables.push_back(i);
            const int tab = m_tableTabs->addTab(QString(table.title).replace('&', "&&"));
            if (table.id == shownId)
                m_tableTabs->setCurrentIndex(tab);
        }
    }
    if (!m_dragging) { // Warnings that come and go would resize the figure under the pointer.
        showAnswer();
        m_warnings->setWarnings(m_presentation.warnings);
        m_tableArea->setVisible(!m_tabTables.empty());
    }
    for (const auto &[action, step] : m_steps)
        action->setEnabled(!(m_presentation.*step).empty());
    m_stepButtons->setVisible(!m_presentation.earlier.empty() || !m_presentation.later.empty());
    m_figure->setVisible(pageCount > 0 || m_tabTables.empty());
    QSizePolicy policy = m_figureArea->sizePolicy(); // It also holds the splitter's stretch.
    policy.setVerticalPolicy(m_figure->isHidden() ? QSizePolicy::Fixed : QSizePolicy::Preferred);
    m_figureArea->setSizePolicy(policy);
    showPage(keepZoom);
    showTable();
    if (!keepZoom && m_table->table().rowCount <= 7)
        makeRoomForShortTable();
    emit presented();
}

// The few rows that go with an answer should be read without scrolling.
void AnalysisView::makeRoomForShortTable()
{
    constexpr std::size_t mostRows = 4;
    auto *splitter = findChild<QSplitter *>();
    const int needed = m_tableTabs->sizeHint().height() + std::max(0, m_tableNote->heightForWidth(splitter->width())) +
                       m_table->heightForRows(static_cast<int>(std::min(m_table->table().rowCount, mostRows)));
    if (const QList<int> sizes = splitter->sizes(); sizes.back() < needed)
        splitter->setSizes({sizes.front() + sizes.back() - needed, needed});
}

void AnalysisView::showPage(bool keepZoom)
{
    if (m_presentation.figures.empty()) {
        m_figure->setMessage(m_presentation.whyEmpty);
        return;
    }
    const Figure &figure = m_presentation.figures.at(m_page->value() - 1);
    m_figure->setFigure(m_held ? m_held->addedTo(figure, topic().id) : figure, keepZoom);
    if (const auto span = std::exchange(m_spanToShow, std::nullopt)) {
        const double marginSeconds = std::max(12.0 * secondsPerHour, 0.25 * static_cast<double>(span->to - span->from));
        m_figure->showXRange(
            {static_cast<double>(span->from) - marginSeconds, static_cast<double>(span->to) + marginSeconds});
        m_figure->setMarkedRange(Range{static_cast<double>(span->from), static_cast<double>(span->to)});
    } else if (!keepZoom) {
        m_figure->setMarkedRange(std::nullopt);
    }
}

void AnalysisView::hold(bool wanted)
{
    m_held = wanted ? std::make_shared<Comparison>(workspace().request(m_options->values())) : nullptr;
    m_hold->setText(wanted ? Text::tr("Stop Comparing") : Text::tr("Hold for Comparison"));
    present(false);
}

void AnalysisView::showAnswer()
{
    m_answer->setText(m_presentation.answer);
    m_answer->setVisible(!m_presentation.answer.isEmpty());
    m_heldAnswer->setText(m_held ? m_held->answerBeside(m_presentation.answer, topic().id) : QString());
    m_heldAnswer->setVisible(!m_heldAnswer->text().isEmpty());
}

void AnalysisView::showTable()
{
    const int tab = m_tableTabs->currentIndex();
    m_table->setTable(tab < 0 ? Table{} : m_presentation.tables.at(m_tabTables.at(tab)));
    m_tableNote->setText((m_table->table().note + ' ' + m_table->table().hint).trimmed());
    m_tableNote->setVisible(!m_tableNote->text().isEmpty());
}

void AnalysisView::follow(const Link &link)
{
    for (const auto &[name, value] : link.optionChanges)
        m_options->change(name, value);
    if (link.view.isEmpty() && !link.topic.isEmpty())
        showTopic(link.topic);
    if (!link.option.isEmpty())
        m_options->focusOn(link.option);
    if (link.leadsElsewhere())
        emit workspace().linkOpened(link);
}

} // namespace spindrift

#include "moc_analysis_view.cpp"
