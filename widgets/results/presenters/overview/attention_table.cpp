#include "core/project/source_store.h"
#include "widgets/results/analysis/estimate_notes.h"
#include "widgets/results/presenters/overview/overview_parts.h"

#include "core/project/rescue_mending.h"
#include <algorithm>

namespace spindrift {
namespace {

struct Concern
{
    QString id;
    QString text;
    Link link;
};

QStringList unusedColumnsOf(const Project &project, SiteId site)
{
    QStringList headings;
    for (const Source &source : sourcesOf(project, site))
        for (const ColumnAccount &column : columnAccountsOf(project, source.id))
            if (column.role.empty() && column.whyUnused == WhyUnused::NotKnown)
                headings.append(toQString(column.heading));
    headings.removeDuplicates();
    return headings;
}

// The gravest come first.
std::vector<Concern> concernsOf(const Study &heights)
{
    const SiteData &data = *heights.request.data;
    std::vector<Concern> concerns;
    for (const Warning &warning : staleEstimateWarnings(heights.request))
        concerns.push_back({"stale_estimate", warning.fullText(), warning.remedy});
    if (wasRescued(*heights.request.project, data.site.id))
        concerns.push_back(
            {"rescued",
             Text::tr("The site was rescued from a damaged project. Under Records, Log says what was lost."),
             {.view = "records"}});
    if (data.site.estimated)
        concerns.push_back({"estimated", estimateCaution(heights.request), {.view = "series"}});
    if (heights.sample->hasRecords())
        for (const Peak &storm : suspectStorms(data, *heights.sample, heights.design().recommended().storms()))
            concerns.push_back({"suspect_storm",
                                Text::tr("One of the highest storms is suspect: %1 at %2 UTC.")
                                    .arg(heights.quantity.text(storm.level), timeText(storm.time.value())),
                                {.times = {*storm.time}}});
    const auto hasFailed = [](const RecordSummary &record) { return record.state.status == Status::Failed; };
    if (const auto count = std::ranges::count_if(data.records, hasFailed); count > 0)
        concerns.push_back(
            {"failed_records",
             Text::tr("Records that failed a test, and are left out until they are repaired or accepted: %1.")
                 .arg(count),
             {.view = "records", .status = Status::Failed}});
    if (const auto count = std::ranges::count(data.states.status, Status::Failed); count > 0 && data.records.empty())
        concerns.push_back(
            {"failed_sea_states",
             Text::tr("Sea states that failed a test, and are left out until they are accepted: %1.").arg(count),
             {.view = "records", .status = Status::Failed}});
    if (const auto count = std::ranges::count(data.states.status, Status::Suspect); count > 0)
        concerns.push_back({"review",
                            Text::tr("Suspect sea states that are used but not yet reviewed: %1.").arg(count),
                            {.view = "records", .status = Status::Suspect}});
    if (!data.site.depthMetres && !data.states.empty() && !data.hasPressureRecords)
        concerns.push_back({"no_depth",
                            Text::tr("The site has no depth, so power and design waves are for deep water."),
                            {.command = Link::Command::SiteProperties}});
    if (!data.site.latitudeDegrees)
        concerns.push_back({"no_position",
                            Text::tr("The site has no position, so its seasons are those of the northern hemisphere."),
                            {.command = Link::Command::SiteProperties}});
    if (const QStringList unused = unusedColumnsOf(*heights.request.project, data.site.id); !unused.isEmpty())
        concerns.push_back({"unused_columns",
                            Text::tr("Columns of the source files that are not used: %1.").arg(unused.join(", ")),
                            {.command = Link::Command::SourceFiles}});
    if (!std::ranges::all_of(data.windHeightsMetres, hasValue))
        concerns.push_back({"wind_height",
                            Text::tr("The height of the wind is not known. A deployment can give it."),
                            {.command = Link::Command::Deployments}});
    return concerns;
}

} // namespace

Table attentionTable(const Study &heights)
{
    const std::vector<Concern> concerns = concernsOf(heights);
    Table table{"attention", Text::tr("Needs attention"), {{"id"}, {"text", Text::tr("To settle")}}, concerns.size()};
    table.rowAt = [concerns](std::size_t row) { return TableRow{concerns[row].id, concerns[row].text}; };
    if (concerns.empty())
        table.note = Text::tr("Nothing needs attention.");
    table.linkAt = [concerns](std::size_t row, std::size_t) { return concerns[row].link; };
    return table;
}

} // namespace spindrift
