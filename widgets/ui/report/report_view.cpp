#include "widgets/ui/report/report_view.h"

#include "core/support/held_files.h"
#include "widgets/ui/report/item_editor.h"
#include "widgets/ui/report/page_preview.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/views/option_panel.h"

#include <QGridLayout>
#include <QHideEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPointer>
#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QSplitter>

namespace spindrift {
namespace {

using EntryKind = ReportItem::Kind;

QPushButton *actionButton(QWidget *view, const char *name, const QString &text, const std::function<void()> &run)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, view, [view, run] { attempt(view, run); });
    return button;
}

} // namespace

ReportView::ReportView(Workspace &workspace)
    : View(workspace, "report", Text::tr("Report")),
      m_items(new QListWidget),
      m_preview(new PagePreview),
      m_progress(new QProgressBar),
      m_pageSetup(new OptionPanel(OptionValues(pageOptions())))
{
    auto *splitter = new QSplitter;
    splitter->addWidget(makeItemColumn());
    splitter->addWidget(m_preview);
    splitter->addWidget(makePageColumn());
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({260, 720, 180});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 4, 0);
    layout->addWidget(splitter);
    setFocusProxy(m_items);

    connect(&workspace, &Workspace::reportRequested, this, &ReportView::addResult);
    connect(m_pageSetup, &OptionPanel::changed, this, [this] {
        change(Text::tr("Change Page Set-up"), [this](ReportLayout &report) { report.pages = m_pageSetup->values(); });
    });
    connect(&m_job, &LatestJob::progressed, this,
            [this](double fraction) { m_progress->setValue(static_cast<int>(100.0 * fraction)); });
    connect(&m_job, &LatestJob::finished, m_progress, &QWidget::hide);
    connect(&m_job, &LatestJob::failed, this,
            [this](const QString &message) { m_preview->setPages(nullptr, message); });
}

QWidget *ReportView::makeItemColumn()
{
    m_items->setObjectName("items");
    m_items->setAccessibleName(Text::tr("Items of the report"));
    m_items->setDragDropMode(QAbstractItemView::InternalMove);
    m_items->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_items->setTextElideMode(Qt::ElideMiddle); // Names often differ only at their ends.
    connect(m_items, &QListWidget::currentRowChanged, this, [this](int row) {
        m_currentItem = row >= 0 ? m_items->item(row)->data(Qt::UserRole).toInt() : -1;
        showCurrentPage();
    });
    connect(m_items, &QListWidget::itemActivated, this, &ReportView::editCurrent, Qt::QueuedConnection);
    connect(
        m_items->model(), &QAbstractItemModel::rowsMoved, this, [this] { moveCurrent(m_items->currentRow()); },
        Qt::QueuedConnection);

    auto *add = new QPushButton(Text::tr("&Add"));
    add->setMenu(new QMenu(add));
    const std::vector<Analysis> analyses = allAnalyses();
    for (const EntryKind kind : {EntryKind::Heading, EntryKind::Paragraph, EntryKind::PageBreak, EntryKind::Summary,
                                 EntryKind::SiteDetails, EntryKind::Methods, EntryKind::Sources}) {
        const QString name = kind == EntryKind::Heading     ? Text::tr("Section…")
                             : kind == EntryKind::Paragraph ? Text::tr("Paragraph…")
                                                            : itemName({kind}, analyses);
        add->menu()
            ->addAction(name, this,
                        [this, kind] {
                            if (ReportItem item{kind}; (kind != EntryKind::Heading && kind != EntryKind::Paragraph) ||
                                                       editReportItem(this, item, {}))
                                insert(item);
                        })
            ->setObjectName("add" + QString::number(static_cast<int>(kind)));
    }
    add->menu()->addSeparator();
    for (const Analysis &analysis : analyses) {
        QMenu *topics = add->menu()->addMenu(analysis.title);
        for (const Topic &topic : analysis.topics)
            topics->addAction(
                topic.title, this,
                [this, item = ReportItem{.kind = EntryKind::Result, .analysis = analysis.id, .topic = topic.id}] {
                    insert(item);
                });
    }
    const auto remove = [this] {
        if (m_currentItem >= 0)
            change(Text::tr("Remove from Report"),
                   [this](ReportLayout &report) { report.items.erase(report.items.begin() + m_currentItem); });
    };
    const auto reset = [this] {
        change(Text::tr("Standard Report"),
               [this](ReportLayout &report) { report.items = standardReport(*workspace().data()).items; });
    };
    auto *column = new QWidget;
    auto *grid = new QGridLayout(column);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(3);
    grid->addWidget(m_items, 0, 0, 1, 3);
    grid->addWidget(add, 1, 0);
    grid->addWidget(actionButton(this, "edit", Text::tr("E&dit…"), [this] { editCurrent(); }), 1, 1);
    grid->addWidget(actionButton(this, "remove", Text::tr("&Remove"), remove), 1, 2);
    grid->addWidget(actionButton(this, "up", Text::tr("&Up"), [this] { moveCurrent(m_currentItem - 1); }), 2, 0);
    grid->addWidget(actionButton(this, "down", Text::tr("Dow&n"), [this] { moveCurrent(m_currentItem + 1); }), 2, 1);
    grid->addWidget(actionButton(this, "standard", Text::tr("Standard"), reset), 2, 2);
    return column;
}

QWidget *ReportView::makePageColumn()
{
    QLabel *remark = plainLabel(
        Text::tr("The filter above does not apply here. An item added from a view keeps the filter that it had."));
    remark->setWordWrap(true);
    auto *column = new QWidget;
    auto *layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(m_pageSetup, 1);
    layout->addWidget(remark);
    layout->addWidget(m_progress);
    layout->addWidget(actionButton(this, "savePdf", Text::tr("Save as PD&F…"), [this] { exportFigure(); }));
    layout->addWidget(actionButton(this, "preview", Text::tr("Print Previe&w…"), [this] { preview(); }));
    layout->addWidget(actionButton(this, "printReport", Text::tr("&Print…"), [this] { print(); }));
    return column;
}

void ReportView::refresh()
{
    const auto data = workspace().data();
    if (std::exchange(m_site, data->site.id) != data->site.id) {
        m_currentItem = -1;
        m_preview->setPages(nullptr, Text::tr("Working…"));
    }
    setEnabled(m_site != 0);
    m_pages.reset();
    if (m_site == 0) {
        m_preview->setPages(nullptr, Text::tr("The project is empty. Import files, or drop them on the window."));
        return;
    }
    workspace().writeSettings(); // Items that follow a view read its options from the project.
    m_layout = reportOf(*workspace().project(), *data);
    m_pageSetup->setValues(m_layout.pages);
    listItems();
    if (std::exchange(m_resultsData, data) != data || !m_results)
        m_results = std::make_shared<ReportResults>();
    m_progress->setValue(0);
    m_progress->show();
    m_job.start([this, layout = m_layout, results = m_results, request = Request{workspace().project(), data}](
                    const JobControl &control) mutable -> std::function<void()> {
        request.control = control;
        return
            [this, layout, content = std::make_shared<const ReportContent>(composeReport(layout, request, *results))] {
                m_pages = std::make_shared<const ReportPages>(*content, layout);
                m_preview->setPages(m_pages);
                listItems();
                showCurrentPage();
            };
    });
}

void ReportView::hideEvent(QHideEvent *event)
{
    View::hideEvent(event);
    if (event->spontaneous())
        return;
    // Other views may change what items depend on without changing the data: their options, or a stored subset.
    m_job.cancel();
    m_results.reset();
    markStale();
}

void ReportView::listItems()
{
    const QSignalBlocker blocker(m_items);
    const std::vector<Analysis> analyses = allAnalyses();
    m_items->clear();
    for (std::size_t i = 0; i < m_layout.items.size(); ++i) {
        const bool isHeading = m_layout.items[i].kind == EntryKind::Heading;
        auto *entry = new QListWidgetItem((isHeading ? "" : "    ") + itemName(m_layout.items[i], analyses), m_items);
        entry->setData(Qt::UserRole, static_cast<int>(i));
        QFont font = entry->font();
        font.setBold(isHeading);
        entry->setFont(font);
        if (m_pages && !m_pages->pageOfItem(i)) {
            entry->setForeground(palette().color(QPalette::Disabled, QPalette::Text));
            entry->setToolTip(Text::tr("Left out for want of data"));
        }
    }
    m_currentItem = std::min(m_currentItem, m_items->count() - 1);
    m_items->setCurrentRow(m_currentItem);
}

void ReportView::showCurrentPage()
{
    if (const auto page = m_pages && m_currentItem >= 0 ? m_pages->pageOfItem(m_currentItem) : std::nullopt)
        m_preview->scrollToPage(*page);
}

void ReportView::change(const QString &description, const std::function<void(ReportLayout &)> &edit)
{
    const auto data = workspace().data();
    if (data->site.id == 0)
        return;
    ReportLayout layout;
    std::string before;
    if (!attempt(this, [&] {
            layout = reportOf(*workspace().project(), *data);
            before = workspace().project()->setting(data->site.id, reportSetting).value_or("");
        }))
        return;
    edit(layout);
    const auto storing = [view = QPointer(this), site = data->site.id](const std::string &text) {
        return [view, site, text](Project &project, const JobControl &) {
            project.setSetting(site, reportSetting, text);
            if (view)
                view->markStale();
        };
    };
    workspace().perform({description, storing(reportToText(layout)), storing(before)});
}

void ReportView::insert(ReportItem item)
{
    change(Text::tr("Add to Report"), [&](ReportLayout &report) {
        const auto methods = std::ranges::find(report.items, EntryKind::Methods, &ReportItem::kind);
        const bool followsHeading =
            methods != report.items.begin() && methods != report.items.end() && methods[-1].kind == EntryKind::Heading;
        const bool hasChosen =
            m_currentItem >= 0 && m_site == workspace().data()->site.id && m_currentItem < std::ssize(report.items);
        auto place = hasChosen ? report.items.begin() + m_currentItem + 1 : methods - (followsHeading ? 1 : 0);
        if (const ReportItem further{EntryKind::Heading, Text::tr("Further results")};
            !hasChosen && item.kind != EntryKind::Heading && std::ranges::count(report.items, further) == 0)
            place = report.items.insert(place, further) + 1;
        m_currentItem = static_cast<int>(place - report.items.begin());
        m_site = workspace().data()->site.id;
        report.items.insert(place, std::move(item));
    });
}

void ReportView::addResult(const QString &analysis, const QString &topic, const QString &options,
                           const QString &tableId, const Filter &filter)
{
    m_currentItem = -1; // From another view, the user cannot see which item is current.
    insert({.kind = EntryKind::Result,
            .analysis = analysis,
            .topic = topic,
            .options = options,
            .filter = filter,
            .tables = tableId.isEmpty() ? QStringList{} : QStringList{tableId}});
    emit workspace().remark(Text::tr("Added to the report, after the other results."));
}

void ReportView::editCurrent()
{
    if (m_currentItem < 0)
        return;
    ReportItem item = m_layout.items.at(m_currentItem);
    const bool hasWords =
        item.kind == EntryKind::Heading || item.kind == EntryKind::Paragraph || item.kind == EntryKind::Result;
    if (hasWords && editReportItem(this, item, {workspace().project(), workspace().data()}))
        change(Text::tr("Edit Report Item"), [&](ReportLayout &report) { report.items.at(m_currentItem) = item; });
}

void ReportView::moveCurrent(int to)
{
    if (m_currentItem < 0 || to < 0 || to >= m_items->count() || to == m_currentItem)
        return;
    change(Text::tr("Move Report Item"), [&](ReportLayout &report) {
        const ReportItem item = report.items.at(m_currentItem);
        report.items.erase(report.items.begin() + m_currentItem);
        report.items.insert(report.items.begin() + to, item);
        m_currentItem = to;
    });
}

bool ReportView::waitForPages()
{
    if (m_job.isBusy()) {
        QProgressDialog dialog(Text::tr("Working…"), Text::tr("Cancel"), 0, 0, this);
        connect(&m_job, &LatestJob::finished, &dialog, &QDialog::accept);
        dialog.exec();
    }
    return m_pages != nullptr;
}

void ReportView::paintWithProgress(const std::function<void(const JobControl &)> &paint)
{
    QProgressDialog dialog(Text::tr("Drawing the pages…"), Text::tr("Cancel"), 0, 100, this);
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setMinimumDuration(400);
    std::stop_source stop;
    connect(&dialog, &QProgressDialog::canceled, &dialog, [&stop] { stop.request_stop(); });
    attempt(this, [&] {
        paint({stop.get_token(), [&dialog](double fraction) { dialog.setValue(static_cast<int>(100.0 * fraction)); }});
    });
}

void ReportView::exportFigure()
{
    const QString path = askSavePath(this, Text::tr("Save Report"), "report.pdf", "PDF (*.pdf)");
    if (!path.isEmpty() && waitForPages())
        paintWithProgress([pages = m_pages, path](const JobControl &control) { pages->savePdf(path, control); });
}

void ReportView::printOn(QPrinter &printer)
{
    printer.setFullPage(true);
    paintWithProgress([pages = m_pages, &printer](const JobControl &control) {
        refuseHeldFile(toPath(printer.outputFileName()));
        const std::size_t end =
            printer.toPage() > 0 ? std::min<std::size_t>(printer.toPage(), pages->pageCount()) : pages->pageCount();
        pages->print(printer, std::min<std::size_t>(std::max(1, printer.fromPage()), end) - 1, end, control);
    });
}

void ReportView::preview()
{
    if (!waitForPages())
        return;
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageLayout(m_pages->pageLayout());
    QPrintPreviewDialog dialog(&printer, this);
    connect(&dialog, &QPrintPreviewDialog::paintRequested, this, [this](QPrinter *device) { printOn(*device); });
    dialog.resize(window()->size() * 0.9);
    dialog.exec();
}

void ReportView::print()
{
    if (!waitForPages())
        return;
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageLayout(m_pages->pageLayout());
    QPrintDialog dialog(&printer, this);
    dialog.setMinMax(1, static_cast<int>(m_pages->pageCount()));
    if (dialog.exec() == QDialog::Accepted)
        printOn(printer);
}

} // namespace spindrift

#include "moc_report_view.cpp"
