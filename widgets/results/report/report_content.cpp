#include "widgets/results/report/report_content.h"

#include "core/project/processing_store.h"
#include "core/support/version.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/project_tables.h"
#include "widgets/results/report/printable.h"

#include <set>

namespace spindrift {
namespace {

using Look = TextBlock::Look;
using Part = ReportItem::Kind;

constexpr std::size_t longestUnaskedTableRows = 48;
constexpr std::size_t longestTableRows = 1000;

QString settingsText(const Topic &topic, const Request &request)
{
    if (topic.settingsInWords != nullptr)
        return topic.settingsInWords(request);
    constexpr int longestValue = 100;
    QStringList settings;
    for (const Option &option : request.options.options()) {
        const QString &value = request.options.textOf(option);
        const bool matters = option.affects(topic.id) && (option.kind != Option::Kind::Switch || option.inCaption);
        if (matters && !value.isEmpty() && value != "no" && value.size() < longestValue)
            settings.append(request.describe(option));
    }
    return settings.isEmpty() ? QString() : settings.join("; ") + '.';
}

class Composer
{
public:
    Composer(const ReportLayout &layout, const Request &request, ReportResults &results)
        : m_layout(layout), m_request(request), m_cache(results)
    {}

    ReportContent compose()
    {
        m_results = resultsOfItems(m_layout.items, m_analyses, m_request, m_cache);
        for (const ItemResult &result : m_results)
            if (!result.failure.isEmpty())
                m_content.failures.append(result.failure);
        for (m_item = 0; m_item < m_layout.items.size(); ++m_item) {
            const ReportItem &item = m_layout.items[m_item];
            switch (item.kind) {
            case Part::Heading:
                addHeading(item);
                break;
            case Part::Paragraph:
                addText(item.text);
                break;
            case Part::Result:
                addResult(item, m_results[m_item]);
                break;
            case Part::Summary:
                addSummary();
                break;
            case Part::SiteDetails:
                addSiteDetails();
                break;
            case Part::Methods:
                addMethods();
                break;
            case Part::Sources:
                addSources();
                break;
            case Part::PageBreak:
                m_content.blocks.emplace_back(BreakBlock{}, m_item);
                break;
            }
        }
        describeTitlePage();
        return std::move(m_content);
    }

private:
    [[nodiscard]] std::size_t sectionEnd(std::size_t heading) const
    {
        return std::ranges::find(m_layout.items.begin() + static_cast<std::ptrdiff_t>(heading) + 1,
                                 m_layout.items.end(), Part::Heading, &ReportItem::kind) -
               m_layout.items.begin();
    }

    // A section is left out if it has results and none of them has data.
    [[nodiscard]] bool isSectionEmpty(std::size_t heading) const
    {
        for (std::size_t i = heading + 1; i < sectionEnd(heading); ++i)
            if (m_layout.items[i].kind != Part::Result || m_results[i].isShown() || !m_results[i].failure.isEmpty())
                return false;
        return sectionEnd(heading) > heading + 1;
    }

    void addText(const QString &text, Look look = Look::Body)
    {
        for (const QString &paragraph : text.split('\n', Qt::SkipEmptyParts))
            m_content.blocks.emplace_back(TextBlock{paragraph, look}, m_item);
    }

    void addHeading(const ReportItem &item)
    {
        m_sectionWarnings.clear();
        if (!isSectionEmpty(m_item))
            m_content.blocks.emplace_back(
                HeadingBlock{QStringLiteral("%1  %2").arg(QString::number(++m_sectionCount), item.title)}, m_item);
    }

    void addTable(const Table &whole)
    {
        Table table = forReading(whole);
        table.title = Text::tr("Table %1. %2").arg(QString::number(++m_tableCount), table.title);
        if (table.rowCount > longestTableRows) {
            table.note = (table.note + ' ' +
                          Text::tr("Only the first %1 of %2 rows are printed; export the table for all.")
                              .arg(countText(longestTableRows), countText(table.rowCount)))
                             .trimmed();
            table.rowCount = longestTableRows;
        }
        m_content.blocks.emplace_back(TableBlock{std::move(table)}, m_item);
    }

    void addResult(const ReportItem &item, const ItemResult &result)
    {
        addText(result.failure, Look::Warning);
        if (!result.isShown())
            return;
        const Presentation &presentation = *result.presentation;
        addText(presentation.answer, Look::Answer);
        for (Figure figure : item.showsFigures ? presentation.figures : std::vector<Figure>()) {
            figure.title = Text::tr("Figure %1. %2")
                               .arg(QString::number(++m_figureCount), item.title.isEmpty() ? figure.title : item.title);
            figure.caption = item.text.isEmpty() ? figure.caption : item.text;
            if (m_request.data->site.synthetic && !figure.caption.contains(siteLabel(m_request.data->site)))
                figure.caption += ' ' + Text::tr("The data are synthetic.");
            m_content.blocks.emplace_back(FigureBlock{std::move(figure)}, m_item);
        }
        for (const QString &warning : textsOf(presentation.warnings)) {
            if (!m_sectionWarnings.contains(warning))
                addText(warning, Look::Warning);
            m_sectionWarnings.append(warning);
        }
        bool isFirst = !item.showsFigures || presentation.figures.empty();
        for (Table table : presentation.tables) {
            if (table.rowCount == 0 || !printsTable(item, table))
                continue;
            // Topics of one command may each give their part of a table that the first gives whole.
            const QString key = result.analysis->commandOf(*result.topic) + ' ' + table.id;
            if (!item.tables && !item.options && !m_printedTables.insert(key).second)
                continue;
            if (table.needsTopicInTitle) // On paper there is no tab above it to say of what.
                table.title = Text::tr("%1: %2").arg(result.topic->title, Text::tr("summary"));
            if (std::exchange(isFirst, false)) { // Without a figure, the user's words go to the first table.
                table.title = item.title.isEmpty() ? table.title : item.title;
                table.note = (item.text + ' ' + table.note).trimmed();
            }
            if (const QString limits = item.filter ? describeFilter(*item.filter, *m_request.data) : QString();
                !limits.isEmpty())
                table.title += " (" + limits + ')';
            addTable(table);
        }
    }

    void addSummary()
    {
        const SiteData &data = *m_request.data;
        if (data.site.synthetic)
            addText(Text::tr("These data are synthetic. They describe no real place and must not be used for design."),
                    Look::Warning);
        const QuantityId leading = data.leadingQuantity();
        const auto selection = m_request.selection(leading);
        addText(selection->empty() ? whyNoValues(m_request, leading)
                                   : describeSelection(m_request, *selection, leading));
        if (!selection->empty() && spanDays(m_request) < 360.0)
            addText(
                Text::tr("The observations span less than a year. These results describe that time, not the climate."),
                Look::Warning);
        QStringList findings;
        std::map<QString, QStringList> omittedByReason;
        for (std::size_t i = 0; i < m_results.size(); ++i) {
            const ReportItem &item = m_layout.items[i];
            // A finding does not name its filter, so only those that stand for all the records belong here.
            if (m_results[i].isShown() && item.filter.value_or(Filter{}) == Filter{})
                findings += m_results[i].presentation->findings;
            if (item.kind == Part::Heading && isSectionEmpty(i) && m_results[i + 1].presentation) {
                omittedByReason[m_results[i + 1].presentation->whyEmpty].append(item.title);
                i = sectionEnd(i) - 1;
            } else if (m_results[i].presentation && !m_results[i].isShown()) {
                omittedByReason[m_results[i].presentation->whyEmpty].append(itemName(item, m_analyses));
            }
        }
        findings.removeDuplicates();
        for (const QString &finding : findings)
            addText(finding, Look::Bullet);
        if (std::ranges::any_of(m_results, [](const ItemResult &result) {
                return result.isShown() && !result.presentation->warnings.isEmpty();
            }))
            addText(Text::tr("Read these results with the warnings in their sections."));
        for (const QString &failure : m_content.failures)
            addText(failure, Look::Warning);
        if (!omittedByReason.empty())
            addText(Text::tr("Left out"), Look::Subheading);
        for (auto &[reason, names] : omittedByReason) {
            names.removeDuplicates();
            addText(Text::tr("%1: %2").arg(names.join("; "), reason), Look::Bullet);
        }
    }

    void addSiteDetails()
    {
        Table table = sitesTable(*m_request.project, std::array{m_request.data->site});
        table.title = Text::tr("The site and its data");
        table.isSummary = true;
        for (TableColumn &column : table.columns)
            if (column.id == "latitude" || column.id == "longitude")
                column = {column.id, column.id == "latitude" ? Text::tr("Latitude (°N)") : Text::tr("Longitude (°E)"),
                          4};
        // A site of current alone is not one of no sea states.
        const TableRow values = table.rowAt(0);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const bool isZeroCount = std::holds_alternative<std::int64_t>(values[i].value) && values[i].number() == 0.0;
            if (isZeroCount || (values[i].isEmpty() && m_request.data->states.empty()))
                table.columns[i].heading.clear();
        }
        addTable(table);
    }

    void addMethods()
    {
        addText(Text::tr("Units are SI and times are UTC. Directions are those from which waves or wind come, "
                         "clockwise from true north. A class includes its upper limit. "
                         "g is 9.81 m/s², sea water is 1025 kg/m³ and a year is 365.25 days."));
        QStringList stated;
        for (const ItemResult &result : m_results) {
            if (!result.isShown() || result.topic->method.isEmpty() || stated.contains(result.topic->method))
                continue;
            stated.append(result.topic->method);
            addText(result.topic->title, Look::Subheading);
            const QString settings = settingsText(*result.topic, result.request);
            addText(settings.isEmpty() ? result.topic->method
                                       : Text::tr("%1 Settings. %2").arg(result.topic->method, settings));
        }
    }

    void addSources()
    {
        addText(Text::tr("Made by Spindrift %1. Each checksum is the SHA-256 of the file as it was imported.")
                    .arg(toQString(programVersion())));
        if (const Table table = sourcesTable(*m_request.project, std::array{m_request.data->site}); table.rowCount > 0)
            addTable(table);
        if (const Table table = distinctColumnsTable(*m_request.project, m_request.data->site); table.rowCount > 0)
            addTable(table);
    }

    void describeTitlePage()
    {
        const SiteData &data = *m_request.data;
        const auto selection = m_request.selection(data.leadingQuantity());
        const auto times = observationsOf(data, data.leadingQuantity()).times;
        const QString usualTitle = data.states.empty() ? Text::tr("Climate report") : Text::tr("Wave climate report");
        m_content.title =
            m_layout.pages[page_option::title()].isEmpty() ? usualTitle : m_layout.pages[page_option::title()];
        m_content.site = siteLabel(data.site);
        QStringList &lines = m_content.titleLines;
        if (!selection->empty()) {
            const QString first = dateText(times[selection->rows.front()]);
            const QString last = dateText(times[selection->rows.back()]);
            lines.append(first == last ? first : Text::tr("%1 to %2").arg(first, last));
        }
        lines += QStringList{
            describeFilter(m_request.filter, data), m_layout.pages[page_option::author()],
            Text::tr("Prepared on %1 with Spindrift %2").arg(dateText(currentTime()), toQString(programVersion()))};
        lines.removeAll({});
    }

    const ReportLayout &m_layout;
    const Request &m_request;
    ReportResults &m_cache;
    std::vector<Analysis> m_analyses = allAnalyses();
    std::vector<ItemResult> m_results;
    ReportContent m_content;
    std::size_t m_item = 0;
    QStringList m_sectionWarnings;
    std::set<QString> m_printedTables;
    int m_sectionCount = 0;
    int m_figureCount = 0;
    int m_tableCount = 0;
};

} // namespace

Presentation presentItem(const ReportItem &item, const Request &request)
{
    const std::vector<Analysis> analyses = allAnalyses();
    const auto [analysis, topic] = topicOf(item, analyses);
    return topic != nullptr ? presentTopic(*topic, requestForItem(item, *analysis, request)) : Presentation{};
}

bool printsTable(const ReportItem &item, const Table &table)
{
    return item.tables ? item.tables->contains(table.id) : table.rowCount <= longestUnaskedTableRows;
}

ReportContent composeReport(const ReportLayout &layout, const Request &request, ReportResults &results)
{
    return Composer(layout, request, results).compose();
}

} // namespace spindrift
