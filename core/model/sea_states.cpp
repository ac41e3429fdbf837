#include "core/model/sea_states.h"

#include <array>

namespace spindrift {
namespace {

struct SeaStateField
{
    std::string_view id;
    double SeaState::*value = nullptr;
};

constexpr std::array<SeaStateField, 10> seaStateFields{{{quantity::hs, &SeaState::hsMetres},
                                                        {quantity::tz, &SeaState::tzSeconds},
                                                        {quantity::te, &SeaState::teSeconds},
                                                        {quantity::tp, &SeaState::tpSeconds},
                                                        {quantity::tm01, &SeaState::tm01Seconds},
                                                        {quantity::hmax, &SeaState::hmaxMetres},
                                                        {quantity::direction, &SeaState::directionDegrees},
                                                        {quantity::power, &SeaState::powerKwPerMetre},
                                                        {quantity::windSpeed, &SeaState::windMetresPerSecond},
                                                        {quantity::windDirection, &SeaState::windDirectionDegrees}}};

} // namespace

SeaState SeaStateSeries::at(std::size_t row) const
{
    SeaState state{.time = time[row],
                   .status = status[row],
                   .raisedTests = raisedTests[row],
                   .origin = origin[row],
                   .teRule = teRule[row]};
    for (const SeaStateField &field : seaStateFields)
        if (has(field.id))
            state.*field.value = (*this)[field.id][row];
    return state;
}

void SeaStateSeries::set(std::size_t row, const SeaState &state)
{
    time[row] = state.time;
    status[row] = state.status;
    raisedTests[row] = state.raisedTests;
    origin[row] = state.origin;
    teRule[row] = state.teRule;
    for (const SeaStateField &field : seaStateFields)
        if (hasValue(state.*field.value) || has(field.id))
            column(field.id)[row] = state.*field.value;
}

void SeaStateSeries::append(const SeaState &state)
{
    appendRow(state.time);
    status.emplace_back();
    raisedTests.emplace_back();
    origin.emplace_back();
    teRule.emplace_back();
    set(size() - 1, state);
}

void SeaStateSeries::keepRows(std::span<const Row> rows)
{
    Series::keepRows(rows);
    status = gathered(status, rows);
    raisedTests = gathered(raisedTests, rows);
    origin = gathered(origin, rows);
    teRule = gathered(teRule, rows);
}

void appendWind(Series &wind, UtcSeconds time, double metresPerSecond, double fromDegrees)
{
    wind.appendRow(time, {{quantity::windSpeed, metresPerSecond}, {quantity::windDirection, fromDegrees}});
}

} // namespace spindrift
