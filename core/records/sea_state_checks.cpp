#include "core/records/sea_state_checks.h"

namespace spindrift {
namespace {

void raiseSuspicion(SeaStateSeries &states, std::size_t row, QualityTest test)
{
    if (states.origin[row] == Origin::Record || states.origin[row] == Origin::Estimate || !counts(states.status[row]) ||
        states.status[row] == Status::Calm)
        return;
    states.raisedTests[row] |= testBit(test);
    if (states.status[row] == Status::Good)
        states.status[row] = Status::Suspect;
}

} // namespace

void checkSeaStateSequence(SeaStateSeries &states, const QualityLimits &limits)
{
    constexpr std::int64_t neighbourSeconds = 6 * secondsPerHour;
    constexpr std::size_t fewestFlatRows = 5;
    const std::span<const double> hs = states[quantity::hs];
    const std::span<const double> tz = states[quantity::tz];
    const std::span<const double> tp = states[quantity::tp];
    const auto same = [](double a, double b) { return a == b || (!hasValue(a) && !hasValue(b)); };
    const auto follows = [&](std::size_t row) {
        return states.time[row] - states.time[row - 1] <= neighbourSeconds && counts(states.status[row]) &&
               counts(states.status[row - 1]);
    };
    for (std::size_t first = 0, end = 1; first < states.size(); first = end++) {
        while (end < states.size() && hs[end] == hs[first] && same(tz[end], tz[first]) && same(tp[end], tp[first]) &&
               follows(end))
            ++end;
        if (end - first >= fewestFlatRows &&
            static_cast<double>(states.time[end - 1] - states.time[first]) >= limits.flatLineHours * secondsPerHour)
            for (std::size_t row = first; row < end; ++row)
                raiseSuspicion(states, row, QualityTest::FlatLine);
    }
    const auto towers = [&](double high, double low) {
        return high - low > limits.jumpMetres && high > limits.jumpFactor * low;
    };
    for (std::size_t row = 1; row + 1 < states.size(); ++row)
        if ((towers(hs[row], std::max(hs[row - 1], hs[row + 1])) ||
             towers(std::min(hs[row - 1], hs[row + 1]), hs[row])) &&
            follows(row) && follows(row + 1))
            raiseSuspicion(states, row, QualityTest::LoneJump);
}

Status statusAfterDecision(EditKind decision, Status beforeEdits, TestSet raisedTests)
{
    if (decision == EditKind::Reject)
        return Status::Rejected;
    if (decision != EditKind::Accept || (raisedTests & testBit(QualityTest::OutOfRange)) != 0)
        return beforeEdits;
    return !counts(beforeEdits) ? Status::Edited : beforeEdits == Status::Suspect ? Status::Good : beforeEdits;
}

void applyDecisions(SeaStateSeries &states, std::span<const Status> beforeEdits, std::span<const Edit> decisions,
                    std::span<const std::int64_t> sourceOfRow)
{
    for (const Edit &decision : decisions)
        for (auto row = static_cast<std::size_t>(std::ranges::lower_bound(states.time, decision.span.from) -
                                                 states.time.begin());
             row < states.size() && states.time[row] <= decision.span.to; ++row)
            if (states.origin[row] != Origin::Record &&
                (sourceOfRow.empty() || sourceOfRow[row] <= decision.newestSource))
                states.status[row] = statusAfterDecision(decision.kind, beforeEdits[row], states.raisedTests[row]);
}

void checkSeaStateValues(SeaStateSeries &source)
{
    const std::span<const double> heightsMetres = source[quantity::hs];
    for (std::size_t row = 0; row < source.size(); ++row) {
        const double hsMetres = heightsMetres[row];
        const bool isZero = hsMetres == 0.0 && source.status[row] != Status::Calm;
        if (isZero || !(hsMetres >= 0.0 && hsMetres <= highestHsMetres)) {
            source.status[row] = Status::Failed;
            source.raisedTests[row] |= testBit(isZero ? QualityTest::ZeroHeight : QualityTest::OutOfRange);
        }
    }
    constexpr double longestPeriodSeconds = 60.0;
    for (const QuantityId &id : source.ids()) {
        const Quantity &described = builtIn(id);
        if (described.unit == "s")
            std::ranges::replace_if(
                source.column(id), [](double seconds) { return seconds <= 0.0 || seconds > longestPeriodSeconds; },
                noValue);
        if (described.isDirection())
            std::ranges::replace_if(
                source.column(id), [](double degrees) { return degrees < 0.0 || degrees > 360.0; }, noValue);
    }
}

} // namespace spindrift
