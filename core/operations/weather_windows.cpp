#include "core/operations/weather_windows.h"

#include "core/series/joining.h"

#include <algorithm>

namespace spindrift {
namespace {

/// How many waits, by whole hours, ended in a start or were lost in a gap.
class WaitTally
{
public:
    void add(double hours, bool ended)
    {
        const auto index = static_cast<std::size_t>(ended ? std::ceil(hours - 1e-9) : hours);
        if (index >= m_byHour.size())
            m_byHour.resize(index + 1);
        ++(ended ? m_byHour[index].first : m_byHour[index].second);
        ++m_count;
    }

    [[nodiscard]] MonthWindows summary() const
    {
        MonthWindows result{.startCount = m_count};
        if (m_count == 0)
            return result;
        result.chance = static_cast<double>(m_byHour.front().first) / static_cast<double>(m_count);
        result.meanWaitHours = 0.0;
        double stillWaiting = 1.0;
        std::size_t atRisk = m_count;
        for (std::size_t hour = 0; hour < m_byHour.size(); ++hour) {
            const auto [ended, lost] = m_byHour[hour];
            stillWaiting *= 1.0 - static_cast<double>(ended) / static_cast<double>(atRisk);
            atRisk -= ended + lost;
            result.meanWaitHours += stillWaiting;
            if (stillWaiting <= 0.5 && !hasValue(result.medianWaitHours))
                result.medianWaitHours = static_cast<double>(hour);
            if (stillWaiting <= 0.1 && !hasValue(result.wait90Hours))
                result.wait90Hours = static_cast<double>(hour);
        }
        result.meanIsLowerBound = stillWaiting > 0.005;
        return result;
    }

private:
    std::vector<std::pair<std::size_t, std::size_t>> m_byHour;
    std::size_t m_count = 0;
};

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

    std::array<WaitTally, 12> tallies;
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
            tallies[month - 1].add(std::max(0.0, (ends ? window->startSeconds : lastStart) - ready) / secondsPerHour,
                                   ends);
        }
        first = end;
    }
    std::array<MonthWindows, 12> result;
    std::ranges::transform(tallies, result.begin(), &WaitTally::summary);
    return result;
}

} // namespace spindrift
