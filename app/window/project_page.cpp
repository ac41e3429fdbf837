#include "app/window/project_page.h"

#include "widgets/results/analysis/sea_state_table.h"
#include "widgets/ui/editor/record_queue.h"
#include "widgets/ui/editor/records_view.h"
#include "widgets/ui/report/report_view.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/support/icons.h"
#include "widgets/ui/tables/table_widget.h"
#include "widgets/ui/views/analysis_view.h"
#include "widgets/ui/views/overview_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>

namespace spindrift {
namespace {

constexpr int needRole = Qt::UserRole + 1;

QString groupTitle(ViewGroup group)
{
    const std::array titles{Text::tr("Data"), Text::tr("Climate"), Text::tr("Design"), Text::tr("Energy"),
                            Text::tr("Neighbours")};
    return titles.at(static_cast<std::size_t>(group));
}

} // namespace

ProjectPage::ProjectPage(Workspace &workspace, QWidget *parent)
    : QWidget(parent),
      m_workspace(workspace),
      m_siteList(new QListWidget),
      m_viewList(new QListWidget),
      m_stack(new QStackedWidget),
      m_pickedTitle(plainLabel()),
      m_pickedTable(new TableWidget)
{
    std::optional<ViewGroup> group;
    for (const Analysis &analysis : allAnalyses()) {
        if (std::exchange(group, analysis.group) != analysis.group)
            listGroup(groupTitle(analysis.group));
        switch (analysis.purpose) {
        case Analysis::Purpose::Overview:
            listView(m_overview = new OverviewView(workspace, analysis), analysis.need);
            break;
        case Analysis::Purpose::EditRecords:
            listView(m_editor = new RecordsView(workspace, analysis), analysis.need);
            break;
        case Analysis::Purpose::ShowTimes:
            listView(m_timeSeries = new AnalysisView(workspace, analysis), analysis.need);
            break;
        case Analysis::Purpose::Results:
            listView(new AnalysisView(workspace, analysis), analysis.need);
            break;
        }
    }
    listGroup(Text::tr("Publishing"));
    listView(new ReportView(workspace));
    auto *rows = new QSplitter(Qt::Vertical);
    rows->addWidget(m_stack);
    rows->addWidget(m_pickedArea = makePickedArea());
    rows->setStretchFactor(0, 1);
    rows->setSizes({520, 150});
    auto *columns = new QSplitter;
    columns->addWidget(makeNavigator());
    columns->addWidget(rows);
    columns->setStretchFactor(1, 1);
    columns->setSizes({m_viewList->sizeHintForColumn(0) + 5 * fontMetrics().height(), 1200});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(columns);
    m_pickedArea->hide();

    connect(m_viewList, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *item) {
        if (item == nullptr)
            return;
        m_stack->setCurrentWidget(
            *std::ranges::find(m_views, item->data(Qt::UserRole).toString(), &QObject::objectName));
        if (isVisible())
            m_workspace.keepSetting(0, "view", currentView().objectName());
    });
    connect(m_viewList, &QListWidget::clicked, this, [this] { currentView().setFocus(); });
    connect(
        m_siteList, &QListWidget::currentRowChanged, this,
        [this](int row) { attempt(this, [&] { m_workspace.showSite(m_workspace.sites().at(row).id); }); },
        Qt::QueuedConnection);
    connect(&workspace, &Workspace::dataChanged, this, &ProjectPage::listSites);
    connect(&workspace, &Workspace::dataChanged, this, &ProjectPage::listPicked);
    connect(&workspace, &Workspace::dataChanged, this, &ProjectPage::dimViews);
    connect(&workspace, &Workspace::linkOpened, this, [this](const Link &link) { attempt(this, [&] { open(link); }); });
    listSites();
    dimViews();
    const QString lastView = workspace.setting(0, "view");
    showView(std::ranges::count(m_views, lastView, &QObject::objectName) > 0 ? lastView
                                                                             : m_views.front()->objectName());
}

void ProjectPage::listView(View *view, Need need)
{
    m_views.push_back(view);
    m_stack->addWidget(view);
    auto *item = new QListWidgetItem(view->windowTitle(), m_viewList);
    item->setData(Qt::UserRole, view->objectName());
    item->setData(needRole, static_cast<int>(need));
}

// A dimmed view can be opened, and says what it needs.
void ProjectPage::dimViews()
{
    for (int row = 0; row < m_viewList->count(); ++row) {
        QListWidgetItem &item = *m_viewList->item(row);
        if (item.data(needRole).isNull())
            continue;
        const QString lack =
            unmetNeed(static_cast<Need>(item.data(needRole).toInt()), *m_workspace.data(), m_workspace.sites());
        if (!item.icon().isNull() && lack == item.toolTip())
            continue;
        item.setToolTip(lack);
        item.setData(Qt::ForegroundRole, lack.isEmpty() ? QVariant() : dimmedTextColour());
        item.setIcon(iconNamed(item.data(Qt::UserRole).toString(), lack.isEmpty() ? QColor() : dimmedTextColour()));
    }
}

void ProjectPage::listGroup(const QString &title)
{
    auto *item = new QListWidgetItem(title.toUpper(), m_viewList);
    QFont small = font();
    small.setBold(true);
    small.setPointSizeF(0.8 * QFontInfo(small).pointSizeF());
    item->setFont(small);
    item->setForeground(dimmedTextColour());
    item->setFlags(Qt::NoItemFlags);
}

QWidget *ProjectPage::makeNavigator()
{
    auto *navigator = new QWidget;
    auto *layout = new QVBoxLayout(navigator);
    layout->setContentsMargins(4, 4, 0, 0);
    layout->setSpacing(3);
    for (const auto &[label, list] : {std::pair{Text::tr("&Sites"), m_siteList}, {Text::tr("Vie&ws"), m_viewList}}) {
        QLabel *heading = plainLabel(label);
        heading->setBuddy(list);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list->setTextElideMode(Qt::ElideMiddle); // Names of sites often differ only at their ends.
        list->setSpacing(list == m_siteList ? 2 : 1);
        // Qt 6 clears the selection on a click below the last item, although that site or view stays on show.
        connect(
            list, &QListWidget::itemSelectionChanged, this,
            [shown = list] {
                if (shown->selectedItems().isEmpty() && shown->currentItem() != nullptr)
                    shown->currentItem()->setSelected(true);
            },
            Qt::QueuedConnection);
        layout->addWidget(heading);
        layout->addWidget(list, list == m_siteList ? 2 : 9);
    }
    m_siteList->setObjectName("sites");
    m_siteList->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_viewList->setObjectName("views");
    m_viewList->setIconSize({fontMetrics().height(), fontMetrics().height()});
    return navigator;
}

QWidget *ProjectPage::makePickedArea()
{
    auto *mark = new QPushButton(Text::tr("Show in Time Series"));
    auto *close = new QPushButton(Text::tr("Clear Selection"));
    connect(mark, &QPushButton::clicked, this, [this] { showView(m_timeSeries->objectName()); });
    connect(close, &QPushButton::clicked, this, [this] {
        m_picked = {};
        m_workspace.markTimes({});
        listPicked();
    });
    connect(m_pickedTable, &TableWidget::linkActivated, &m_workspace, &Workspace::linkOpened);
    m_pickedTable->setObjectName("picked");
    auto *area = new QWidget;
    auto *heading = new QHBoxLayout;
    heading->addWidget(m_pickedTitle, 1);
    heading->addWidget(mark);
    heading->addWidget(close);
    auto *layout = new QVBoxLayout(area);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSpacing(2);
    layout->addLayout(heading);
    layout->addWidget(m_pickedTable);
    return area;
}

View &ProjectPage::currentView() const
{
    return *m_views.at(m_stack->currentIndex());
}

View &ProjectPage::showView(const QString &id)
{
    for (int row = 0; row < m_viewList->count(); ++row)
        if (m_viewList->item(row)->data(Qt::UserRole).toString() == id)
            m_viewList->setCurrentRow(row);
    return currentView();
}

void ProjectPage::showOverview()
{
    showView(m_overview->objectName());
    m_overview->markStale();
}

QWidget *ProjectPage::siteList() const
{
    return m_siteList;
}

void ProjectPage::listSites()
{
    const QSignalBlocker blocker(m_siteList);
    m_siteList->clear();
    for (const Site &site : m_workspace.sites()) {
        auto *item = new QListWidgetItem(siteLabel(site), m_siteList);
        item->setToolTip(asRichText(siteLabel(site)));
        if (site.id == m_workspace.data()->site.id)
            m_siteList->setCurrentItem(item);
    }
}

void ProjectPage::open(const Link &link)
{
    if (link.site < 0) {
        emit m_workspace.remark(Text::tr("Those observations were read from a file that is not in the project."));
        return;
    }
    if (link.site != 0)
        m_workspace.showSite(link.site);
    if (link.times.size() == 1 && link.title.isEmpty() &&
        rowAtTime(m_workspace.data()->states.time, link.times.front())) {
        showView(m_editor->objectName());
        m_editor->queue().showTime(link.times.front());
    } else if (!link.times.empty()) {
        m_picked = link;
        m_picked.site = m_workspace.data()->site.id;
        std::ranges::sort(m_picked.times);
        m_workspace.markTimes(m_picked.times);
        listPicked();
    } else if (link.span) {
        showView(m_timeSeries->objectName());
        m_timeSeries->showSpan(*link.span);
    } else if (!link.view.isEmpty()) {
        auto *view = qobject_cast<AnalysisView *>(&showView(link.view));
        if (view != nullptr && !link.topic.isEmpty())
            view->showTopic(link.topic);
        if (link.status)
            m_editor->queue().showStatus(*link.status);
    } else if (link.command != Link::Command::None) {
        emit commandRequested(link.command);
    }
}

void ProjectPage::listPicked()
{
    const auto &data = m_workspace.data();
    if (m_picked.site != data->site.id)
        m_picked = {};
    m_pickedArea->setVisible(!m_picked.times.empty());
    m_pickedTable->setTable(tableAtTimes(data, m_picked.times));
    m_pickedTitle->setText((m_picked.title.isEmpty() ? QString() : m_picked.title + ". ") +
                           Text::tr("Observations: %1").arg(countText(m_pickedTable->table().rowCount)));
}

} // namespace spindrift

#include "moc_project_page.cpp"
