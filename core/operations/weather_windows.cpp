#include "core/operations/weather_windows.h"

#include "core/operations/duration_tally.h"
#include "core/series/joining.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

MonthWindows summaryOfWaits(const DurationTally &waits)
{
    if (waits.count() == 0)
        return {};
    const std::vector<double> stillWaiting = waits.sharesLasting();
    return {.startCount = waits.count(),
            .chance = 1.0 - stillWaiting.front(),
            .meanWaitHours = std::accumulate(stillWaiting.begin(), stillWaiting.end(), 0.0),
            .medianWaitHours = waits.hoursReaching(0.5),
            .wait90Hours = waits.hoursReaching(0.9),
            .meanIsLowerBound = stillWaiting.back() > 0.005};
}

} // namespace

Track workabilityTrack(const SiteData &data, const Observations &series, std::span<const Row> rows,
                       const WorkLimits &limits, double longestBridgeHours)
{
    const bool needsWind = hasValue(limits.windMetresPerSecond);
    const std::span<const double> winds =
        needsWind ? valuesAtTimesOf(data, series, quantity::windSpeed) : series.values;
    std::vector<Row> usable;
    std::ranges::copy_if(rows, std::back_inserter(usable),
                         [&](Row row) { return hasValue(series.values[row] + winds[row]); });
    Track track = trackOf(series, usable, allMonths, longestBridgeHours);
    // The limit of a signed quantity may be zero or less, so shares are measured from below all its values.
    const double origin = limits.ofQuantity > 0.0
                              ? 0.0
                              : std::min(series.quantity->floor, limits.ofQuantity) - series.quantity->classWidth;
    for (std::size_t i = 0; i < usable.size(); ++i) {
        track.values[i] = (track.values[i] - origin) / (limits.ofQuantity - origin);
        if (needsWind)
            track.values[i] = std::max(track.values[i], winds[usable[i]] / limits.windMetresPerSecond);
    }
    return track;
}

std::array<MonthWindows, 12> weatherWindows(const Track &track, double jobHours)
{
    const double jobSeconds = jobHours * secondsPerHour;
    std::vector<Spell> windows = persistenceOf(track, {.threshold = 1.0, .calms = true}).spells;
    std::erase_if(windows, [jobHours](const Spell &spell) { return spell.hours < jobHours - 1e-9; });

    std::array<DurationTally, 12> tallies;
    auto window = windows.begin();
    std::size_t first = 0;
    int month = 1;
    double monthEndSeconds = -std::numeric_limits<double>::infinity();
    for (const std::size_t end : track.pieceEnds) {
        const double lastStart = track.seconds[end - 1] - jobSeconds;
        for (std::int64_t hour = 0; track.seconds[first] + static_cast<double>(hour * secondsPerHour) <= lastStart;
             ++hour) {
            const double ready = track.seconds[first] + static_cast<double>(hour * secondsPerHour);
            if (ready >= monthEndSeconds) {
                const CivilTime civil = toCivil(std::llround(ready));
                month = civil.month;
                monthEndSeconds = static_cast<double>(monthStart(civil.year, civil.month + 1));
            }
            while (window != windows.end() &&
                   window->startSeconds + (window->hours - jobHours) * secondsPerHour < ready - 1e-3)
                ++window;
            const bool ends = window != windows.end() && window->startSeconds <= lastStart + 1e-3;
            const double waitHours = std::max(0.0, (ends ? window->startSeconds : lastStart) - ready) / secondsPerHour;
            tallies[month - 1].add(static_cast<std::size_t>(ends ? std::ceil(waitHours - 1e-9) : waitHours), ends);
        }
        first = end;
    }
    std::array<MonthWindows, 12> result;
    std::ranges::transform(tallies, result.begin(), summaryOfWaits);
    return result;
}

} // namespace spindrift
