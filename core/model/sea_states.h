#pragma once

#include "core/model/series.h"
#include "core/model/status.h"
#include "core/support/numbers.h"
#include "core/support/time.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace spindrift {

/// What a sea state was worked out from. At one time the higher number wins. The numbers are stored in projects.
/// An estimate was worked out from the sea state of another site.
enum class Origin : std::int8_t { Estimate = -1, Table = 0, Chart = 1, Spectrum = 2, Record = 3 };

/// Where Te came from. The numbers are stored in projects.
enum class TeRule : std::uint8_t { Measured = 0, FromTz = 1, FromTp = 2 };

/// What a record or a spectrum gives, with the wind of its time: one row of a series, short of its further
/// quantities. Directions are where waves or wind come from, clockwise from true north.
struct SeaState
{
    UtcSeconds time = 0;
    double hsMetres = noValue;
    double tzSeconds = noValue;
    double teSeconds = noValue;
    double tpSeconds = noValue;
    double tm01Seconds = noValue;
    double hmaxMetres = noValue;
    double directionDegrees = noValue;
    double powerKwPerMetre = noValue;
    double windMetresPerSecond = noValue;
    double windDirectionDegrees = noValue;
    Status status = Status::Good;
    TestSet raisedTests = 0;
    Origin origin = Origin::Table;
    TeRule teRule = TeRule::Measured;
};

/// A series whose rows also have a status and an origin.
struct SeaStateSeries : Series
{
    std::vector<Status> status;
    std::vector<TestSet> raisedTests;
    std::vector<Origin> origin;
    std::vector<TeRule> teRule;

    [[nodiscard]] SeaState at(std::size_t row) const;
    /// Further quantities of the row stay as they are.
    void set(std::size_t row, const SeaState &state);
    void append(const SeaState &state);
    void keepRows(std::span<const Row> rows);
};

/// Adds an observation to a series of mean wind, in which a row always has a speed and may lack a direction.
void appendWind(Series &wind, UtcSeconds time, double metresPerSecond, double fromDegrees);

} // namespace spindrift
