#include "core/energy/wind_matched_subset.h"

#include <algorithm>
#include <random>
#include <tuple>

namespace spindrift {
namespace {

constexpr std::int64_t looseMatchSeconds = 2 * secondsPerHour;

struct WindPairing
{
    Row waveRow = 0;
    Row windRow = 0;
};

/// Records that could be drawn, by calendar month from January and then by cell.
using Candidates = std::vector<std::array<std::vector<WindPairing>, windCellCount>>;

class SubsetDraw
{
public:
    SubsetDraw(const SiteData &waves, const Series &wind, const WindMatchedSubset &plan, std::uint64_t seed)
        : m_waves(waves),
          m_wind(wind),
          m_byDirection(plan.longTerm.byDirection),
          m_lacking(plan.quotas),
          m_random(seed),
          m_taken(waves.states.size())
    {}

    void fillFrom(std::span<const Row> pool, bool loosely)
    {
        if (m_lacking == BySeasonAndCell<int>{})
            return;
        Candidates candidates = candidatesIn(pool, loosely);
        for (std::size_t season = 0; season < m_lacking.size(); ++season) {
            // The turn runs on from cell to cell, or the many quotas of one would all fall in the middle month.
            std::size_t turn = 1;
            for (std::size_t cell = 0; cell < windCellCount; ++cell) {
                for (int emptyMonths = 0; m_lacking[season][cell] > 0 && emptyMonths < 3; ++turn) {
                    const auto drawn = takeOne(candidates[(3 * season + 2 + turn % 3) % 12][cell]);
                    emptyMonths = drawn ? 0 : emptyMonths + 1;
                    if (!drawn)
                        continue;
                    --m_lacking[season][cell];
                    m_members.push_back({m_waves.states.time[drawn->waveRow], cell, m_speeds[drawn->windRow],
                                         m_directions[drawn->windRow], loosely});
                }
            }
        }
    }

    [[nodiscard]] const std::vector<SubsetMember> &members() const { return m_members; }

private:
    [[nodiscard]] Candidates candidatesIn(std::span<const Row> pool, bool loosely) const
    {
        Candidates candidates(12);
        auto month = m_waves.months.begin();
        Row first = 0;
        for (const Row row : pool) {
            while (row >= month->endRow)
                ++month;
            const UtcSeconds time = m_waves.states.time[row];
            while (first < m_wind.size() && m_wind.time[first] < time - (loosely ? looseMatchSeconds : secondsPerHour))
                ++first;
            Row end = first;
            while (end < m_wind.size() && m_wind.time[end] <= time + (loosely ? looseMatchSeconds : 0))
                ++end;
            for (Row windRow = loosely || end == first ? first : end - 1; windRow < end; ++windRow) {
                const auto cell = windCellOf(m_speeds[windRow], m_directions[windRow], m_byDirection);
                if (!cell || m_lacking[seasonIndexOf(month->month)][*cell] == 0)
                    continue;
                std::vector<WindPairing> &list = candidates[month->month - 1][*cell];
                if (list.empty() || list.back().waveRow != row)
                    list.push_back({row, windRow});
            }
        }
        return candidates;
    }

    std::optional<WindPairing> takeOne(std::vector<WindPairing> &list)
    {
        while (!list.empty()) {
            // The standard's distributions differ from library to library; its engines do not.
            std::swap(list[m_random() % list.size()], list.back());
            const WindPairing pairing = list.back();
            list.pop_back();
            if (!m_taken[pairing.waveRow]) {
                m_taken[pairing.waveRow] = true;
                return pairing;
            }
        }
        return std::nullopt;
    }

    const SiteData &m_waves;
    const Series &m_wind;
    std::span<const double> m_speeds = m_wind[quantity::windSpeed];
    std::span<const double> m_directions = m_wind[quantity::windDirection];
    bool m_byDirection;
    BySeasonAndCell<int> m_lacking;
    std::mt19937_64 m_random;
    std::vector<bool> m_taken;
    std::vector<SubsetMember> m_members;
};

} // namespace

double WindMatchedSubset::windEnergyRatio() const
{
    double count = 0.0;
    double quotaSum = 0.0;
    double longTermSum = 0.0;
    for (std::size_t cell = 0; cell < windCellCount; ++cell) {
        const double cube =
            std::pow(windClassLimitsKnots[std::min(cell / windSectorCount, windSpeedClassCount - 2)], 3);
        longTermSum += longTerm.yearShare(cell) * cube;
        for (const auto &season : quotas) {
            count += season[cell];
            quotaSum += season[cell] * cube;
        }
    }
    return quotaSum / count / longTermSum;
}

BySeasonAndCell<int> WindMatchedSubset::drawnCounts() const
{
    BySeasonAndCell<int> drawn{};
    for (const SubsetMember &member : members)
        ++drawn[seasonIndexOf(toCivil(member.time).month)][member.windCell];
    return drawn;
}

std::optional<Row> precedingWind(const Series &wind, UtcSeconds time)
{
    const auto later = std::ranges::upper_bound(wind.time, time);
    if (later == wind.time.begin() || time - *(later - 1) > secondsPerHour)
        return std::nullopt;
    return static_cast<Row>(later - wind.time.begin() - 1);
}

WindMatchedSubset drawSubset(const SiteData &waves, std::span<const Row> pool, const Series &wind,
                             const WindTable &longTerm, int size, std::uint64_t seed)
{
    WindMatchedSubset subset{anyValue(wind[quantity::windDirection]) ? longTerm : longTerm.bySpeedAlone()};
    subset.quotas = windQuotas(subset.longTerm, size);
    SubsetDraw draw(waves, wind, subset, seed);
    draw.fillFrom(pool, false);
    draw.fillFrom(pool, true);
    subset.members = draw.members();
    std::ranges::sort(subset.members, {}, [&states = waves.states](const SubsetMember &member) {
        const Row row = rowAtTime(states.time, member.time).value();
        const double teSeconds = states[quantity::te][row];
        return std::tuple(classIndex(states[quantity::hs][row], 0.5), hasValue(teSeconds) ? -teSeconds : 0.0,
                          member.time);
    });
    return subset;
}

SampleMean sampleMean(std::span<const double> column, std::span<const Row> rows)
{
    double count = 0.0;
    double mean = 0.0;
    double sumOfSquares = 0.0;
    for (const Row row : rows) {
        if (!hasValue(column[row]))
            continue;
        const double step = column[row] - mean;
        mean += step / ++count;
        sumOfSquares += step * (column[row] - mean);
    }
    return {count > 0.0 ? mean : noValue, count > 1.0 ? std::sqrt(sumOfSquares / (count - 1.0) / count) : noValue};
}

} // namespace spindrift
