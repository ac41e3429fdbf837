#include "core/project/source_store.h"
#include "widgets/results/presenters/overview/overview_parts.h"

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
    if (heights.sample->hasRecords())
        for (const Peak &storm : suspectStorms(data, *heights.sample, heights.design().recommended().storms()))
            concerns.push_back({"suspect_storm",
                                Text::tr("One of the highest storms is suspect: %1 at %2 UTC.")
                                    .arg(heights.quantity.text(storm.level), timeText(storm.time.value())),
                                {.times = {*storm.time}}});
    if (const auto count = std::ranges::count(data.states.status, Status::Suspect); count > 0)
        concerns.push_back({"review",
                            Text::tr("Suspect sea states that are used but not yet reviewed: %1.").arg(count),
                            {.view = "records"}});
    if (!data.site.depthMetres && !data.states.empty())
        concerns.push_back({"no_depth",
                            Text::tr("The site has no depth, so power and design waves are for deep water."),
                            {.dialog = Link::Dialog::SiteProperties}});
    if (!data.site.latitudeDegrees)
        concerns.push_back({"no_position",
                            Text::tr("The site has no position, so its seasons are those of the northern hemisphere."),
                            {.dialog = Link::Dialog::SiteProperties}});
    if (const QStringList unused = unusedColumnsOf(*heights.request.project, data.site.id); !unused.isEmpty())
        concerns.push_back({"unused_columns",
                            Text::tr("Columns of the source files that are not used: %1.").arg(unused.join(", ")),
                            {.dialog = Link::Dialog::SourceFiles}});
    if (!std::ranges::all_of(data.windHeightsMetres, hasValue))
        concerns.push_back(
            {"wind_height",
             Text::tr("The height of the wind is not known. To give it, remove the import and import the files again."),
             {.dialog = Link::Dialog::SourceFiles}});
    return concerns;
}

} // namespace

Table attentionTable(const Study &heights)
{
    const std::vector<Concern> concerns = concernsOf(heights);
    Table table{"attention", Text::tr("Needs attention"), {{"id"}, {"text", Text::tr("To settle")}}, concerns.size()};
    table.rowAt = [concerns](std::size_t row) { return TableRow{concerns[row].id, concerns[row].text}; };
    table.linkAt = [concerns](std::size_t row, std::size_t) { return concerns[row].link; };
    return table;
}

} // namespace spindrift
