#include "widgets/results/report/report_layout.h"

namespace spindrift {
namespace {

class StandardItems
{
public:
    void section(const QString &title) { m_items.push_back({ReportItem::Kind::Heading, title}); }
    void part(ReportItem::Kind kind) { m_items.push_back({kind}); }

    /// With the analysis' defaults, so that exploring a view does not change the report.
    ReportItem &result(const char *analysis, const char *topic, const QString &options = "{}")
    {
        return m_items.emplace_back(
            ReportItem{.kind = ReportItem::Kind::Result, .analysis = analysis, .topic = topic, .options = options});
    }

    /// With the options set in the view, where they are the engineer's decisions.
    ReportItem &asInView(const QString &analysis, const QString &topic)
    {
        return m_items.emplace_back(ReportItem{.kind = ReportItem::Kind::Result, .analysis = analysis, .topic = topic});
    }

    void everyTopic(const Analysis &analysis)
    {
        for (const Topic &topic : analysis.topics)
            if (topic.inStandardReport)
                asInView(analysis.id, topic.id);
    }

    [[nodiscard]] std::vector<ReportItem> take() { return std::move(m_items); }

private:
    std::vector<ReportItem> m_items;
};

void addClimateSections(StandardItems &items, const SiteData &data)
{
    const std::int64_t spanSeconds = data.states.empty() ? 0 : data.states.time.back() - data.states.time.front();
    items.section(Text::tr("Time series"));
    items.result("series", "series").tables = QStringList{"summary"};
    if (spanSeconds > 7 * secondsPerDay)
        items.result("series", "rows", spanSeconds > 2 * 366 * secondsPerDay ? R"({"row":"year"})" : "{}");
    items.section(Text::tr("Monthly statistics"));
    items.result("monthly", "tables").tables = QStringList{"mean", "max", "median", "p90", "calms"};
    for (const char *topic : {"cycle", "largest", "trend", "wind"})
        items.result("monthly", topic);
    items.section(Text::tr("Distributions"));
    items.result("distributions", "histograms").tables = QStringList{"hs_histogram"};
    for (const char *topic : {"seasons", "cumulative", "exceedance", "roses"})
        items.result("distributions", topic);
    items.section(Text::tr("Scatter diagrams"));
    items.result("scatter", "diagram").tables = QStringList{};
    // The numbers of four diagrams on one page would be too small to read, so each season has its own.
    for (const Season season :
         spanSeconds > 92 * secondsPerDay ? std::span<const Season>(allSeasons) : std::span<const Season>()) {
        ReportItem &item = items.result("scatter", "diagram", R"({"margins":"no"})");
        item.filter = {.months = seasonMonths(season, data.site.isSouthern())};
        item.title = Text::tr("Scatter diagram of Hs and Tz: %1").arg(seasonName(season));
        item.tables = QStringList{};
    }
}

} // namespace

ReportLayout standardReport(const SiteData &data)
{
    using Kind = ReportItem::Kind;
    StandardItems items;
    items.section(Text::tr("Summary"));
    items.part(Kind::Summary);
    items.section(Text::tr("Site, deployments and corrections"));
    items.part(Kind::SiteDetails);
    items.result("records", "deployments");
    items.section(Text::tr("Data return"));
    items.result("monthly", "return").tables = QStringList{"count"};
    items.section(Text::tr("Quality control and edits"));
    items.result("records", "quality");
    items.result("records", "log").tables = QStringList{"log"};
    items.result("records", "record").tables = QStringList{};
    addClimateSections(items, data);

    items.section(Text::tr("Return values and design waves"));
    items.everyTopic(analysisById("extremes"));
    items.section(Text::tr("Persistence"));
    for (const char *options : {"{}", R"({"calms":"yes"})"}) {
        items.result("persistence", "summary", options);
        items.result("persistence", "durations", options);
    }
    items.result("persistence", "events").tables = QStringList{"longest"};
    items.asInView("persistence", "windows");
    items.section(Text::tr("Gap bias"));
    items.result("monthly", "gaps");
    items.section(Text::tr("Wave power"));
    items.everyTopic(analysisById("power"));
    items.section(Text::tr("Representative sets"));
    items.everyTopic(analysisById("subset"));
    ReportItem &index = items.asInView("subset", "index");
    index.tables = QStringList{"index"};
    // Fifty figures are worth printing only if they are of measured spectra.
    index.showsFigures =
        2 * std::ranges::count_if(data.states.origin, [](Origin origin) { return origin >= Origin::Spectrum; }) >
        std::ssize(data.states);
    items.asInView("subset", "spectra").tables = QStringList{};

    const QStringList placed{"records",     "series",   "scatter", "distributions", "monthly",
                             "persistence", "extremes", "power",   "subset"};
    for (const Analysis &analysis : allAnalyses()) {
        if (!placed.contains(analysis.id)) {
            items.section(analysis.title);
            items.everyTopic(analysis);
        }
    }
    items.section(Text::tr("Methods"));
    items.part(Kind::Methods);
    items.section(Text::tr("Source files"));
    items.part(Kind::Sources);
    return {OptionValues(pageOptions()), items.take()};
}

} // namespace spindrift
