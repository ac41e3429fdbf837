#include "core/project/overlaps.h"

#include <algorithm>

namespace spindrift {

std::vector<Row> mergeNewTimes(std::vector<UtcSeconds> &known, std::span<const UtcSeconds> times)
{
    std::vector<Row> fresh;
    auto next = times.empty() ? known.end() : std::ranges::lower_bound(known, times.front());
    const std::ptrdiff_t untouched = next - known.begin();
    for (Row row = 0; row < times.size(); ++row) {
        while (next != known.end() && *next < times[row])
            ++next;
        if (next == known.end() || *next != times[row])
            fresh.push_back(row);
    }
    const std::ptrdiff_t before = std::ssize(known);
    for (const Row row : fresh)
        known.push_back(times[row]);
    std::inplace_merge(known.begin() + untouched, known.begin() + before, known.end());
    return fresh;
}

std::size_t noteDirections(std::set<UtcSeconds> &undirectedTimes, const SeaStateSeries &states, const SiteData *before)
{
    const auto wasDirected = [before](UtcSeconds time) {
        const auto row = before != nullptr ? rowAtTime(before->states.time, time) : std::nullopt;
        return row && hasValue(before->states.directionDegrees[*row]);
    };
    std::size_t count = 0;
    for (std::size_t row = 0; row < states.size(); ++row) {
        const bool isDirected = hasValue(states.directionDegrees[row]);
        if (states.origin[row] == Origin::Spectrum && !isDirected && !wasDirected(states.time[row]))
            undirectedTimes.insert(states.time[row]);
        else if (states.origin[row] == Origin::Table && isDirected && counts(states.status[row]))
            count += undirectedTimes.erase(states.time[row]);
    }
    return count;
}

std::size_t countOutrankedRows(const SiteData &before, const SeaStateSeries &states)
{
    const SeaStateSeries &kept = before.states;
    std::size_t count = 0;
    for (std::size_t row = 0; row < states.size(); ++row) {
        const auto same = rowAtTime(kept.time, states.time[row]);
        if (!same || kept.origin[*same] != states.origin[row] || !counts(states.status[row]))
            continue;
        const auto adds = [&](SeaStateColumn column) {
            return hasValue((states.*column)[row]) && !hasValue((kept.*column)[*same]);
        };
        const bool differs =
            before.deployments.empty() && std::abs(kept.hsMetres[*same] / states.hsMetres[row] - 1.0) > 0.02;
        count += differs || !counts(before.statusBeforeEdits[*same]) || adds(&SeaStateSeries::directionDegrees) ||
                         adds(&SeaStateSeries::tzSeconds)
                     ? 1U
                     : 0U;
    }
    return count;
}

} // namespace spindrift
