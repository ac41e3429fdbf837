#include "widgets/ui/views/overview_view.h"

#include "core/support/parallel.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/tables/table_widget.h"
#include "widgets/ui/views/linked_text.h"

#include <QHBoxLayout>
#include <QHideEvent>
#include <QScrollArea>
#include <QSplitter>

namespace spindrift {

OverviewView::OverviewView(Workspace &workspace, Analysis analysis)
    : View(workspace, analysis.id, analysis.title),
      m_analysis(std::move(analysis)),
      m_text(new LinkedText),
      m_firstTable(new TableWidget(this))
{
    m_firstTable->hide();
    auto *figures = new QSplitter(Qt::Vertical);
    for (std::size_t topic = 0; topic < m_analysis.topics.size(); ++topic) {
        if (!m_analysis.topics[topic].tableIds.isEmpty())
            continue;
        FigureWidget *figure = m_figures[topic] = new FigureWidget;
        figure->setObjectName(m_analysis.topics[topic].id);
        offerForReport(*figure);
        connect(figure, &FigureWidget::linkActivated, &workspace, &Workspace::linkOpened);
        figures->addWidget(figure);
    }

    m_text->setObjectName("summary");
    m_text->setAlignment(Qt::AlignTop);
    m_text->setMargin(8);
    connect(m_text, &LinkedText::linkFollowed, &workspace, &Workspace::linkOpened);
    auto *scroll = new QScrollArea;
    scroll->setWidget(m_text);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);

    auto *columns = new QSplitter;
    columns->addWidget(scroll);
    columns->addWidget(figures);
    columns->setSizes({480, 680});
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(columns);
    connect(&m_job, &LatestJob::failed, this, [this](const QString &message) {
        showPresentations(std::vector<Presentation>(m_analysis.topics.size(), {.whyEmpty = message}));
    });
}

FigureWidget *OverviewView::currentFigure() const
{
    FigureWidget *chosen = nullptr;
    for (const auto &[topic, figure] : m_figures)
        if (figure->hasFocus() || (chosen == nullptr && !figure->isHidden()))
            chosen = figure;
    return chosen;
}

void OverviewView::addToReport()
{
    for (const auto &[topic, figure] : m_figures)
        if (figure == currentFigure())
            emit workspace().reportRequested(m_analysis.id, m_analysis.topics[topic].id, "{}", {},
                                             workspace().filter());
}

void OverviewView::refresh()
{
    workspace()
        .writeSettings(); // The return value follows the options of its own view, which it reads from the project.
    if (m_shownSite != workspace().data()->site.id)
        m_text->setText(Text::tr("Working…")); // The numbers of one site must never stand under another's name.
    m_job.start([this, topics = m_analysis.topics, request = workspace().request(OptionValues(m_analysis.options))](
                    const JobControl &control) mutable -> std::function<void()> {
        request.control = control;
        std::vector<Presentation> presentations(topics.size());
        parallelFor(topics.size(), [&](std::size_t i) { presentations[i] = presentTopic(topics[i], request); });
        return [this, presentations] { showPresentations(presentations); };
    });
}

void OverviewView::hideEvent(QHideEvent *event)
{
    View::hideEvent(event);
    if (!event->spontaneous())
        markStale(); // The options of the return values may change meanwhile.
}

void OverviewView::showPresentations(const std::vector<Presentation> &presentations)
{
    const bool isSameSite = std::exchange(m_shownSite, workspace().data()->site.id) == workspace().data()->site.id;
    m_text->forgetLinks();
    QStringList paragraphs;
    QStringList reasons;
    for (std::size_t topic = 0; topic < presentations.size(); ++topic) {
        const Presentation &shown = presentations[topic];
        if (!shown.answer.isEmpty())
            paragraphs.append("<p><b>" + shown.answer.toHtmlEscaped() + "</b></p>");
        if (!shown.whyEmpty.isEmpty() && !reasons.contains(shown.whyEmpty))
            paragraphs.append("<p>" + shown.whyEmpty.toHtmlEscaped() + ' ' + m_text->remedyAnchor(shown.remedy) +
                              "</p>");
        reasons.append(shown.whyEmpty);
        for (const Table &table : shown.tables)
            paragraphs.append(markupOf(table));
        if (const auto figure = m_figures.find(topic); figure != m_figures.end()) {
            figure->second->setFigure(shown.figures.empty() ? Figure{} : shown.figures.front(), isSameSite);
            figure->second->setVisible(!shown.figures.empty());
        }
    }
    m_text->setText(paragraphs.join(QString()));
    m_firstTable->setTable(presentations.front().tables.empty() ? Table{} : presentations.front().tables.front());
}

// A table of names and values has its values as links. A list of sentences has a link after each.
QString OverviewView::markupOf(const Table &table)
{
    constexpr std::size_t mostRows = 200;
    if (table.rowCount == 0 && table.note.isEmpty())
        return {};
    const std::vector<std::size_t> columns = table.shownColumns();
    QString rows;
    for (std::size_t row = 0; row < std::min(table.rowCount, mostRows); ++row) {
        const TableRow cells = table.rowAt(row);
        const Link link = table.linkAt ? table.linkAt(row, columns.back()) : Link{};
        const QString first = displayText(cells[columns.front()], table.columns[columns.front()]).toHtmlEscaped();
        if (columns.size() > 1)
            rows += QStringLiteral("<tr><td><nobr>%1&nbsp;&nbsp;</nobr></td><td>%2</td></tr>")
                        .arg(first,
                             m_text->anchor(displayText(cells[columns.back()], table.columns[columns.back()]), link));
        else
            rows += QStringLiteral("<tr><td width=14>•</td><td>%1 %2</td></tr>").arg(first, m_text->remedyAnchor(link));
    }
    if (table.rowCount > mostRows)
        rows += "<tr><td></td><td>" + Text::tr("Further lines: %1.").arg(table.rowCount - mostRows) + "</td></tr>";
    if (table.rowCount == 0)
        return QStringLiteral("<h4>%1</h4><p>%2</p>").arg(table.title.toHtmlEscaped(), table.note.toHtmlEscaped());
    return QStringLiteral("<h4>%1</h4><table cellspacing=0 cellpadding=1>%2</table>%3")
        .arg(table.title.toHtmlEscaped(), rows, table.note.toHtmlEscaped());
}

} // namespace spindrift

#include "moc_overview_view.cpp"
