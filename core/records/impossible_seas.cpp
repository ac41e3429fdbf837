#include "core/records/impossible_seas.h"

#include "core/model/quantity.h"
#include "core/model/spectrum.h"
#include "core/support/numbers.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::int64_t neighbourhoodSeconds = 3 * secondsPerHour;
constexpr double lowestJudgedMetres = 1.0; // Smaller seas are too coarsely rounded, and set no design.
constexpr double lowestFalseHeightMetres = 1.5;
constexpr double snatchPeriodSeconds = 22.0; // Longer than nearly any swell.
constexpr double snatchFactor = 1.25;
constexpr double hsOverHmaxFactor = 1.1;
constexpr double lonePeriodFactor = 2.0;
constexpr double shortestLoneMeanPeriodSeconds = 10.0;

class SeaJudge
{
public:
    SeaJudge(const SeaStateSeries &states, const QualityLimits &limits) : m_states(states), m_limits(limits) {}

    [[nodiscard]] TestSet failedTests(std::size_t row)
    {
        const double hsMetres = m_hs[row];
        if (!(hsMetres > lowestJudgedMetres))
            return 0;
        TestSet tests = 0;
        // An Hmax of 0 is one that was not measured.
        if (m_hmax[row] > 0.0 && hsMetres > hsOverHmaxFactor * m_hmax[row])
            tests |= testBit(QualityTest::AboveHmax);
        // Tz is never longer than Tp, so a sea that is too steep by Tp is too steep.
        if (significantSteepness(hsMetres, hasValue(m_tz[row]) ? m_tz[row] : m_tp[row]) * m_limits.steepnessOneIn > 1.0)
            tests |= testBit(QualityTest::Steepness);
        if (hsMetres <= lowestFalseHeightMetres)
            return tests;
        if (isMedianBelow(m_hs, row, std::min(hsMetres / m_limits.jumpFactor, hsMetres - m_limits.jumpMetres)))
            tests |= testBit(QualityTest::FalseHeight);
        if (m_tp[row] >= snatchPeriodSeconds && isMedianBelow(m_hs, row, hsMetres / snatchFactor))
            tests |= testBit(QualityTest::MooringSnatch);
        return tests;
    }

    // The peak moves at a stroke between a wind sea and a swell, so only a Tp beyond any swell is doubted.
    [[nodiscard]] bool hasLonePeriod(std::size_t row)
    {
        const auto isLone = [&](std::span<const double> seconds, double shortestSeconds) {
            return seconds[row] >= shortestSeconds && isMedianBelow(seconds, row, seconds[row] / lonePeriodFactor);
        };
        return isLone(m_tp, snatchPeriodSeconds) || isLone(m_tz, shortestLoneMeanPeriodSeconds) ||
               (m_states.teRule[row] == TeRule::Measured && isLone(m_te, shortestLoneMeanPeriodSeconds));
    }

private:
    // Of the other rows that count within three hours. False if they are fewer than two.
    bool isMedianBelow(std::span<const double> values, std::size_t row, double limit)
    {
        const std::vector<UtcSeconds> &time = m_states.time;
        std::size_t first = row;
        std::size_t end = row + 1;
        bool anyBelow = false;
        for (; first > 0 && time[row] - time[first - 1] <= neighbourhoodSeconds; --first)
            anyBelow = anyBelow || values[first - 1] < limit;
        for (; end < time.size() && time[end] - time[row] <= neighbourhoodSeconds; ++end)
            anyBelow = anyBelow || values[end] < limit;
        if (!anyBelow)
            return false;
        m_neighbours.clear();
        for (std::size_t other = first; other < end; ++other)
            if (other != row && hasValue(values[other]) && counts(m_states.status[other]))
                m_neighbours.push_back(values[other]);
        return m_neighbours.size() >= 2 && quantileInPlace(m_neighbours, 0.5) < limit;
    }

    const SeaStateSeries &m_states;
    const QualityLimits &m_limits;
    std::span<const double> m_hs = m_states[quantity::hs];
    std::span<const double> m_hmax = m_states[quantity::hmax];
    std::span<const double> m_tz = m_states[quantity::tz];
    std::span<const double> m_te = m_states[quantity::te];
    std::span<const double> m_tp = m_states[quantity::tp];
    std::vector<double> m_neighbours;
};

} // namespace

std::vector<Row> checkForImpossibleSeas(SeaStateSeries &states, const QualityLimits &limits)
{
    SeaJudge judge(states, limits);
    std::vector<Row> failed;
    for (Row row = 0; row < states.size(); ++row) {
        // A row that comes marked as edited has been accepted by an operator.
        const bool isImported = states.origin[row] == Origin::Table || states.origin[row] == Origin::Spectrum;
        if (!isImported || (states.status[row] != Status::Good && states.status[row] != Status::Suspect))
            continue;
        if (const TestSet tests = judge.failedTests(row); tests != 0) {
            states.raisedTests[row] |= tests;
            failed.push_back(row);
        } else if (judge.hasLonePeriod(row)) {
            states.raisedTests[row] |= testBit(QualityTest::LonePeriod);
            states.status[row] = Status::Suspect;
        }
    }
    // Only now, so that no verdict depends on the order in which the rows were judged.
    for (const Row row : failed)
        states.status[row] = Status::Failed;
    return failed;
}

void removePowerOfLonePeriods(SeaStateSeries &states)
{
    for (std::size_t row = 0; row < states.size(); ++row) {
        const bool isDoubted = states.status[row] == Status::Suspect || states.status[row] == Status::Rejected;
        if (!isDoubted || (states.raisedTests[row] & testBit(QualityTest::LonePeriod)) == 0)
            continue;
        states.column(quantity::power)[row] = noValue;
        if (states.teRule[row] != TeRule::Measured)
            states.column(quantity::te)[row] = noValue;
    }
}

} // namespace spindrift
