#include "widgets/ui/report/report_view.h"

#include "widgets/render/files/save_file.h"
#include "widgets/results/report/report_templates.h"
#include "widgets/ui/report/item_editor.h"
#include "widgets/ui/report/page_preview.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/support/icons.h"
#include "widgets/ui/views/option_panel.h"

#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QHideEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPointer>
#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QScrollArea>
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
      m_template(new QComboBox),
      m_notice(plainLabel()),
      m_items(new QListWidget),
      m_preview(new PagePreview),
      m_progress(new QProgressBar),
      m_pageSetup(new OptionPanel(OptionValues(pageOptions())))
{
    m_notice->setObjectName("notice");
    m_notice->setWordWrap(true);
    m_notice->setMargin(4);
    m_notice->setStyleSheet("QLabel { background: rgba(230, 159, 0, 50); }");
    m_notice->hide();
    auto *middle = new QWidget;
    auto *column = new QVBoxLayout(middle);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(m_notice);
    column->addWidget(m_preview, 1);
    auto *splitter = new QSplitter;
    splitter->addWidget(makeItemColumn());
    splitter->addWidget(middle);
    splitter->addWidget(makePageColumn());
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({250, 710, 200});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 4, 0);
    layout->addWidget(splitter);
    setFocusProxy(m_items);

    connect(&workspace, &Workspace::reportRequested, this, &ReportView::addResult);
    connect(m_pageSetup, &OptionPanel::changed, this, [this] {
        showCover();
        change(Text::tr("Change Page Set-up"), [this](ReportLayout &report) { report.pages = m_pageSetup->values(); });
    });
    connect(&m_job, &LatestJob::progressed, this,
            [this](double fraction) { m_progress->setValue(static_cast<int>(100.0 * fraction)); });
    connect(&m_job, &LatestJob::finished, m_progress, &QWidget::hide);
    connect(&m_job, &LatestJob::failed, this,
            [this](const QString &message) { m_preview->setPages(nullptr, message); });
}

QMenu *ReportView::makeAddMenu()
{
    auto *menu = new QMenu(this);
    const std::vector<Analysis> analyses = allAnalyses();
    const std::map<EntryKind, QString> worded{{EntryKind::Heading, Text::tr("Section…")},
                                              {EntryKind::Paragraph, Text::tr("Paragraph…")}};
    for (const EntryKind kind : {EntryKind::Heading, EntryKind::Paragraph, EntryKind::PageBreak, EntryKind::Summary,
                                 EntryKind::SiteDetails, EntryKind::Methods, EntryKind::Sources}) {
        const bool needsWords = worded.contains(kind);
        QAction *action =
            menu->addAction(needsWords ? worded.at(kind) : itemName({kind}, analyses), this, [this, kind, needsWords] {
                if (ReportItem item{kind}; !needsWords || editReportItem(this, item, {}, {}))
                    insert(item);
            });
        action->setObjectName("add" + QString::number(static_cast<int>(kind)));
    }
    menu->addSeparator();
    for (const Analysis &analysis : analyses) {
        QMenu *topics = menu->addMenu(analysis.title);
        for (const Topic &topic : analysis.topics)
            topics->addAction(
                topic.title, this,
                [this, item = ReportItem{.kind = EntryKind::Result, .analysis = analysis.id, .topic = topic.id}] {
                    insert(item);
                });
    }
    return menu;
}

QWidget *ReportView::makeItemColumn()
{
    m_template->setObjectName("template");
    m_template->setAccessibleName(templateOption().label);
    m_template->setToolTip(Text::tr("Choosing a template replaces the items below. Undo brings them back."));
    for (const OptionChoice &choice : templateOption().choices)
        m_template->addItem(Text::tr("%1: %2").arg(templateOption().label, choice.label), choice.meaning);
    connect(m_template, qOverload<int>(&QComboBox::activated), this,
            [this] { chooseTemplate(static_cast<ReportTemplate>(m_template->currentData().toInt())); });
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
    add->setMenu(makeAddMenu());
    const auto remove = [this] {
        if (m_currentItem >= 0)
            change(Text::tr("Remove from Report"),
                   [this](ReportLayout &report) { report.items.erase(report.items.begin() + m_currentItem); });
    };
    auto *layouts = new QPushButton(Text::tr("&Layout"));
    layouts->setMenu(new QMenu(layouts));
    layouts->menu()
        ->addAction(Text::tr("Save for Other Sites…"), this, [this] { attempt(this, [this] { saveLayout(); }); })
        ->setObjectName("saveLayout");
    layouts->menu()
        ->addAction(Text::tr("Use a Saved Layout…"), this, [this] { attempt(this, [this] { loadLayout(); }); })
        ->setObjectName("loadLayout");
    auto *column = new QWidget;
    auto *grid = new QGridLayout(column);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(3);
    grid->addWidget(m_template, 0, 0, 1, 3);
    grid->addWidget(m_items, 1, 0, 1, 3);
    grid->addWidget(add, 2, 0);
    grid->addWidget(actionButton(this, "edit", Text::tr("E&dit…"), [this] { editCurrent(); }), 2, 1);
    grid->addWidget(actionButton(this, "remove", Text::tr("&Remove"), remove), 2, 2);
    grid->addWidget(actionButton(this, "up", Text::tr("&Up"), [this] { moveCurrent(m_currentItem - 1); }), 3, 0);
    grid->addWidget(actionButton(this, "down", Text::tr("Dow&n"), [this] { moveCurrent(m_currentItem + 1); }), 3, 1);
    grid->addWidget(layouts, 3, 2);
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
    auto *scroll = new QScrollArea;
    scroll->setWidget(m_pageSetup);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    m_pageSetup->showTopic("pages");
    layout->addWidget(scroll, 1);
    layout->addWidget(m_logo = actionButton(this, "logo", {}, [this] { chooseLogo(); }));
    layout->addWidget(remark);
    layout->addWidget(m_progress);
    layout->addWidget(actionButton(this, "savePdf", Text::tr("Save as PD&F…"), [this] { exportFigure(); }));
    layout->addWidget(
        actionButton(this, "saveWord", Text::tr("Save for W&ord…"), [this] { output(saveReportAsWord); }));
    layout->addWidget(
        actionButton(this, "saveFiles", Text::tr("Figures and Tables…"), [this] { output(saveReportFiles); }));
    layout->addWidget(actionButton(this, "preview", Text::tr("Print Previe&w…"), [this] { output(previewReport); }));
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
    m_report = {};
    if (m_site == 0) {
        m_preview->setPages(nullptr, Text::tr("The project is empty. Import files, or drop them on the window."));
        return;
    }
    workspace().writeSettings(); // Items that follow a view read its options from the project.
    m_layout = reportOf(*workspace().project(), *data);
    m_pageSetup->setValues(m_layout.pages);
    m_template->setCurrentIndex(m_template->findData(static_cast<int>(m_layout.basis)));
    m_logo->setText(m_layout.logoPng.isEmpty() ? Text::tr("Add a Logo…") : Text::tr("Remove the Logo"));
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
                m_report = {layout, content, std::make_shared<const ReportPages>(*content, layout)};
                m_preview->setPages(m_report.pages);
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
    const auto &content = m_report.content;
    QStringList outdated;
    m_items->clear();
    for (std::size_t i = 0; i < m_layout.items.size(); ++i) {
        const bool isHeading = m_layout.items[i].kind == EntryKind::Heading;
        auto *entry = new QListWidgetItem((isHeading ? "" : "    ") + itemName(m_layout.items[i], analyses), m_items);
        entry->setData(Qt::UserRole, static_cast<int>(i));
        QFont font = entry->font();
        font.setBold(isHeading);
        font.setItalic(m_layout.items[i].ownWords.has_value());
        entry->setFont(font);
        if (content && content->whyLeftOut.contains(i)) {
            entry->setForeground(palette().color(QPalette::Disabled, QPalette::Text));
            entry->setToolTip(asRichText(Text::tr("Left out.") + ' ' + content->whyLeftOut.at(i)));
        }
        if (content && content->outdatedWords.contains(i)) {
            entry->setIcon(iconNamed("suspect", QColor(230, 159, 0)));
            entry->setToolTip(asRichText(content->outdatedWords.at(i)));
            outdated.append(entry->text().trimmed());
        }
    }
    m_notice->setText(Text::tr("The numbers under your own text have changed. Edit it before you send the report: %1.")
                          .arg(outdated.join("; ")));
    m_notice->setVisible(!outdated.isEmpty());
    m_currentItem = std::min(m_currentItem, m_items->count() - 1);
    m_items->setCurrentRow(m_currentItem);
}

void ReportView::showCover()
{
    m_currentItem = -1;
    m_preview->scrollToPage(0);
}

void ReportView::showCurrentPage()
{
    if (const auto page =
            m_report.pages && m_currentItem >= 0 ? m_report.pages->pageOfItem(m_currentItem) : std::nullopt)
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
    workspace().perform({description, storing(reportToText(layout, *workspace().project(), *data)), storing(before)});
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
    // Until the words are made, an edit could not know which numbers it rests on.
    if (item.kind == EntryKind::PageBreak || !waitForPages())
        return;
    const auto made = m_report.content->madeWords.find(m_currentItem);
    if (editReportItem(this, item, {workspace().project(), workspace().data()},
                       made != m_report.content->madeWords.end() ? made->second : QString()))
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

void ReportView::chooseTemplate(ReportTemplate wanted)
{
    m_currentItem = -1;
    change(Text::tr("Choose a Template"),
           [&](ReportLayout &report) { report.adopt(wanted, *workspace().project(), *workspace().data()); });
}

void ReportView::chooseLogo()
{
    QByteArray png;
    if (m_layout.logoPng.isEmpty()) {
        const QString path = QFileDialog::getOpenFileName(this, Text::tr("Logo"), {},
                                                          Text::tr("Pictures") + " (*.png *.jpg *.jpeg *.bmp *.svg)");
        if (path.isEmpty())
            return;
        png = readLogo(path);
    }
    showCover();
    change(Text::tr("Change the Logo"), [&png](ReportLayout &report) { report.logoPng = png; });
}

void ReportView::saveLayout()
{
    if (const QString path = askSavePath(this, Text::tr("Save the Layout"), "layout.json", "JSON (*.json)");
        !path.isEmpty())
        saveBytes(path, layoutFileText(m_layout, *workspace().project(), *workspace().data()));
}

void ReportView::loadLayout()
{
    const QString path = QFileDialog::getOpenFileName(this, Text::tr("Use a Saved Layout"), {}, "JSON (*.json)");
    if (path.isEmpty())
        return;
    const ReportLayout saved = readLayoutFile(path, *workspace().project(), *workspace().data());
    m_currentItem = -1;
    change(Text::tr("Use a Saved Layout"), [&saved](ReportLayout &report) { report = saved; });
}

bool ReportView::waitForPages()
{
    if (m_job.isBusy()) {
        QProgressDialog dialog(Text::tr("Working…"), Text::tr("Cancel"), 0, 0, this);
        connect(&m_job, &LatestJob::finished, &dialog, &QDialog::accept);
        dialog.exec();
    }
    return m_report.pages != nullptr;
}

void ReportView::output(QString (*send)(QWidget *, const FinishedReport &))
{
    if (!waitForPages())
        return;
    const FinishedReport report = m_report; // A copy, since it may be made anew while a dialog is open.
    if (const QString path = send(this, report); !path.isEmpty())
        emit workspace().remark(Text::tr("Saved: %1").arg(path));
}

void ReportView::exportFigure()
{
    output(saveReportAsPdf);
}

void ReportView::print()
{
    output(printReport);
}

} // namespace spindrift

#include "moc_report_view.cpp"
