#include "core/climate/persistence.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

bool skipsUnwantedMonth(const MonthBlock &from, const MonthBlock &to, MonthSet months)
{
    for (int number = from.year * 12 + from.month; number < to.year * 12 + to.month - 1; ++number)
        if (!hasMonth(months, number % 12 + 1))
            return true;
    return false;
}

std::vector<Spell> spellsInPiece(const Track &track, std::size_t first, std::size_t end, const SpellOptions &options,
                                 std::vector<Spell> spells)
{
    const double level = options.threshold + 2e-7 * std::abs(options.threshold); // On the threshold is not above it.
    const auto isInSpell = [&](std::size_t i) { return (track.values[i] > level) != options.calms; };
    const auto crossingBefore = [&](std::size_t i) {
        const double share = (options.threshold - track.values[i - 1]) / (track.values[i] - track.values[i - 1]);
        return std::lerp(track.seconds[i - 1], track.seconds[i], std::clamp(share, 0.0, 1.0));
    };
    const double *const values = track.values.data();
    const auto nextStart = [&](std::size_t i) { // Most of a track is outside spells; this skips it fastest.
        return static_cast<std::size_t>(
            (options.calms ? std::find_if(values + i, values + end, [level](double value) { return !(value > level); })
                           : std::find_if(values + i, values + end, [level](double value) { return value > level; })) -
            values);
    };
    for (std::size_t i = nextStart(first); i < end; i = nextStart(i)) {
        const std::size_t start = i;
        double extreme = track.values[i];
        double recordSeconds = 0.0;
        for (; i < end && isInSpell(i); ++i) {
            extreme = options.calms ? std::min(extreme, track.values[i]) : std::max(extreme, track.values[i]);
            recordSeconds += track.intervalSeconds[i];
        }
        const double from = start == first || options.wholeRecords ? track.seconds[start] : crossingBefore(start);
        const double to = options.wholeRecords ? from + recordSeconds
                          : i == end           ? track.seconds[end - 1]
                                               : crossingBefore(i);
        spells.push_back({from, (to - from) / secondsPerHour, extreme, start == first || i == end});
    }
    return spells;
}

} // namespace

Track trackOf(const Observations &series, std::span<const Row> rows, MonthSet months, double longestBridgeHours)
{
    std::vector<Row> valued;
    if (const auto isGiven = [&series](Row row) { return hasValue(series.values[row]); };
        !std::ranges::all_of(rows, isGiven)) {
        std::ranges::copy_if(rows, std::back_inserter(valued), isGiven); // A calm sea has no period.
        rows = valued;
    }
    Track track{std::vector<double>(rows.size()), std::vector<double>(rows.size()), std::vector<float>(rows.size())};
    auto block = series.months->begin();
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const auto blockBefore = block;
        while (rows[i] >= block->endRow)
            ++block;
        track.seconds[i] = static_cast<double>(series.times[rows[i]]);
        track.values[i] = series.values[rows[i]];
        track.intervalSeconds[i] = static_cast<float>(block->intervalSeconds);
        if (i > 0 && (track.seconds[i] - track.seconds[i - 1] > longestBridgeHours * secondsPerHour ||
                      (block != blockBefore && skipsUnwantedMonth(*blockBefore, *block, months))))
            track.pieceEnds.push_back(i);
    }
    if (!rows.empty())
        track.pieceEnds.push_back(rows.size());
    return track;
}

std::vector<double> Persistence::sharesLasting(std::span<const double> hours) const
{
    std::vector<double> shares(hours.size() + 1);
    for (const Spell &spell : spells)
        ++shares[std::ranges::upper_bound(hours, spell.hours + 1e-9) - hours.begin()];
    std::partial_sum(shares.rbegin(), shares.rend(), shares.rbegin());
    shares.erase(shares.begin());
    for (double &share : shares)
        share = spells.empty() ? noValue : share / static_cast<double>(spells.size());
    return shares;
}

Persistence persistenceOf(const Track &track, const SpellOptions &options, MonthSet months)
{
    Persistence result{.threshold = options.threshold};
    std::size_t first = 0;
    for (const std::size_t end : track.pieceEnds) {
        result.spells = spellsInPiece(track, first, end, options, std::move(result.spells));
        result.observedHours +=
            options.wholeRecords ? 0.0 : (track.seconds[end - 1] - track.seconds[first]) / secondsPerHour;
        first = end;
    }
    if (options.wholeRecords)
        result.observedHours =
            std::accumulate(track.intervalSeconds.begin(), track.intervalSeconds.end(), 0.0) / secondsPerHour;

    const auto count = static_cast<double>(result.spells.size());
    double totalHours = 0.0;
    for (const Spell &spell : result.spells) {
        totalHours += spell.hours;
        result.cutShortCount += spell.cutShort ? 1 : 0;
        result.longestHours = std::fmax(result.longestHours, spell.hours);
    }
    if (result.observedHours > 0.0) {
        double daysInYear = 0.0;
        for (int month = 1; month <= 12; ++month)
            daysInYear += hasMonth(months, month) ? meanDaysInMonth(month) : 0.0;
        result.timeFraction = totalHours / result.observedHours;
        result.perYear = count * daysInYear * 24.0 / result.observedHours;
    }
    if (count > 0.0)
        result.meanHours = totalHours / count;
    if (count > 1.0) {
        double scatter = 0.0;
        for (const Spell &spell : result.spells)
            scatter += squared(spell.hours - result.meanHours);
        result.deviationHours = std::sqrt(scatter / (count - 1.0));
        result.standardErrorHours = result.deviationHours / std::sqrt(count);
    }
    return result;
}

std::vector<double> Persistence::perYearLasting(std::span<const double> hours) const
{
    std::vector<double> counts = sharesLasting(hours);
    for (double &count : counts)
        count = spells.empty() ? 0.0 : count * perYear;
    return counts;
}

} // namespace spindrift
