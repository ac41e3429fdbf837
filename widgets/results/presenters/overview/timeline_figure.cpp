#include "core/project/series_store.h"
#include "core/project/source_store.h"
#include "core/series/observations.h"
#include "core/support/parallel.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/overview/overview_parts.h"

namespace spindrift {
namespace {

struct TimelineRow
{
    QString label;
    QString name; ///< In full.
    Ink ink = Ink::Blue;
    std::vector<TimeRange> stretches;
};

// A value that lasts an interval joins the last stretch, unless a gap that can be seen lies between them.
void extendStretches(std::vector<TimeRange> &stretches, UtcSeconds time, UtcSeconds intervalSeconds,
                     UtcSeconds shortestGapSeconds)
{
    if (stretches.empty() || time - stretches.back().to > std::max(shortestGapSeconds, intervalSeconds / 2))
        stretches.push_back({time, time});
    stretches.back().to = time + intervalSeconds;
}

TimelineRow rowOfQuantity(const Request &request, const Quantity &shown, UtcSeconds shortestGapSeconds)
{
    const Observations series = observationsOf(*request.data, shown.id);
    TimelineRow row{toQString(shown.symbol()), toQString(shown.symbolWithUnit()),
                    shown.isOfWaves() ? Ink::Blue : Ink::Sky};
    auto month = series.months->begin();
    for (const Row each : request.selection(shown.id)->rows) {
        while (each >= month->endRow)
            ++month;
        extendStretches(row.stretches, series.times[each], month->intervalSeconds, shortestGapSeconds);
    }
    return row;
}

// A row for each file; where there are too many, for each import; and where there still are, one for the last ones.
std::vector<std::vector<Source>> sourcesByRow(const std::vector<Source> &sources)
{
    constexpr std::size_t mostRows = 5;
    std::vector<std::vector<Source>> rows;
    for (const Source &source : sources) {
        if (rows.empty() || sources.size() <= mostRows ||
            (source.importId != rows.back().back().importId && rows.size() < mostRows))
            rows.emplace_back();
        rows.back().push_back(source);
    }
    return rows;
}

std::vector<TimelineRow> rowsOfSources(const Request &request, UtcSeconds shortestGapSeconds)
{
    constexpr int longestLabel = 22;
    auto timesOfSource = timesBySource(*request.project, request.data->site.id);
    std::vector<Source> sources = sourcesOf(*request.project, request.data->site.id);
    std::erase_if(sources, [&](const Source &source) { return !timesOfSource.contains(source.id); });
    std::vector<TimelineRow> rows;
    for (const std::vector<Source> &group : sourcesByRow(sources)) {
        const QString first = toQString(group.front().fileName);
        TimelineRow row{.label = first.size() > longestLabel ? "…" + first.right(longestLabel) : first,
                        .name = first,
                        .ink = Ink::Grey};
        if (group.size() > 1) {
            row.label = Text::tr("%1 files").arg(countText(group.size()));
            row.name = Text::tr("%1 to %2").arg(first, toQString(group.back().fileName));
        }
        std::vector<UtcSeconds> times;
        for (const Source &source : group)
            std::ranges::copy(timesOfSource[source.id], std::back_inserter(times));
        if (!std::ranges::is_sorted(times))
            std::ranges::sort(times);
        times.erase(std::ranges::unique(times).begin(), times.end());
        for (const MonthBlock &month : monthBlocks(times))
            for (const UtcSeconds time : std::span(times).subspan(month.firstRow, month.endRow - month.firstRow))
                if (time >= request.filter.from.value_or(time) && time <= request.filter.to.value_or(time))
                    extendStretches(row.stretches, time, month.intervalSeconds, shortestGapSeconds);
        rows.push_back(std::move(row));
    }
    return rows;
}

// Quantities that cover the same times share a row, so that each row has room for its label.
std::vector<TimelineRow> withTwinsJoined(const std::vector<TimelineRow> &rows)
{
    constexpr int longestLabel = 26;
    std::vector<TimelineRow> joined;
    for (const TimelineRow &row : rows) {
        const auto twin = std::ranges::find_if(
            joined, [&row](const TimelineRow &each) { return each.ink == row.ink && each.stretches == row.stretches; });
        if (twin == joined.end()) {
            joined.push_back(row);
            continue;
        }
        twin->name += ", " + row.name;
        if (!twin->label.endsWith("…"))
            twin->label += ", " + (twin->label.size() + row.label.size() <= longestLabel ? row.label : "…");
    }
    return joined;
}

Bars barsOfRow(const TimelineRow &row, double place)
{
    Bars bars{.style = {.ink = row.ink}, .horizontal = true};
    for (const TimeRange &stretch : row.stretches)
        bars.bars.push_back(
            {place - 0.35, place + 0.35, static_cast<double>(stretch.to), static_cast<double>(stretch.from)});
    bars.probe.readout = [row](std::size_t bar) {
        return row.name + '\n' +
               Text::tr("%1 to %2").arg(dateText(row.stretches[bar].from), dateText(row.stretches[bar].to));
    };
    bars.probe.link = [stretches = row.stretches](std::size_t bar) { return Link{.span = stretches[bar]}; };
    return bars;
}

// A line at the start of each stretch, so that even one of under a pixel is seen.
Curve startsOfRow(const TimelineRow &row, double place)
{
    Curve starts{.style = {.ink = row.ink, .width = 1.0}};
    for (const TimeRange &stretch : row.stretches) {
        const auto time = static_cast<double>(stretch.from);
        starts.points.insert(starts.points.end(), {{time, place - 0.33}, {time, place + 0.33}, {noValue, noValue}});
    }
    starts.setsRange = false;
    return starts;
}

} // namespace

Figure timelineFigure(const Request &request)
{
    constexpr UtcSeconds finestParts = 400;
    const SiteData &data = *request.data;
    const auto leadingTimes = observationsOf(data, data.leadingQuantity()).times;
    const auto leading = request.selection(data.leadingQuantity());
    const UtcSeconds shortestGapSeconds =
        (leadingTimes[leading->rows.back()] - leadingTimes[leading->rows.front()]) / finestParts;

    std::vector<TimelineRow> rows(data.quantities.size());
    std::vector<TimelineRow> sourceRows;
    parallelFor(rows.size() + 1, [&](std::size_t job) {
        request.control.throwIfCancelled();
        if (job == 0)
            sourceRows = rowsOfSources(request, shortestGapSeconds);
        else
            rows[job - 1] = rowOfQuantity(request, data.quantities[job - 1], shortestGapSeconds);
    });
    constexpr std::size_t mostRowsWithRoom = 14;
    QString key = Text::tr("Quantities are in blue and source files in grey. Gaps too short to see are closed.");
    if (rows.size() + sourceRows.size() > mostRowsWithRoom) {
        rows = withTwinsJoined(rows);
        key += ' ' + Text::tr("Quantities that cover the same times share a row.");
    }
    std::ranges::move(sourceRows, std::back_inserter(rows));

    const auto rowCount = static_cast<double>(rows.size());
    Panel panel{.x = {.scale = Axis::Scale::Time}, .y = {.from = -0.6, .to = rowCount - 0.4, .grid = false}};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double place = rowCount - 1.0 - static_cast<double>(i);
        panel.y.ticks.push_back({place, rows[i].label});
        panel.layers.emplace_back(barsOfRow(rows[i], place));
        panel.layers.emplace_back(startsOfRow(rows[i], place));
    }
    return {.title = Text::tr("Times covered by the data"),
            .caption = selectionName(data, request.filter) + ". " + key,
            .panels = {panel},
            .heightOverWidth = 0.08 + 0.024 * rowCount};
}

} // namespace spindrift
