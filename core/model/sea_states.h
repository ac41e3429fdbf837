#pragma once

#include "core/support/numbers.h"
#include "core/model/status.h"
#include "core/support/time.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace spindrift {

/// An index into the columns of a series.
using Row = std::uint32_t;

/// What a sea state was worked out from. At one time the higher number wins. The numbers are stored in projects.
enum class Origin : std::uint8_t { Table = 0, Chart = 1, Spectrum = 2, Record = 3 };

/// Where Te came from. The numbers are stored in projects.
enum class TeRule : std::uint8_t { Measured = 0, FromTz = 1, FromTp = 2 };

/// One row of a series. Directions are where waves or wind come from, clockwise from true north.
struct SeaState
{
    UtcSeconds time = 0;
    double hsMetres = noValue;
    double tzSeconds = noValue;
    double teSeconds = noValue;
    double tpSeconds = noValue;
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

/// Sea states column by column, since analyses run down one or two columns of very many rows.
struct SeaStateSeries
{
    std::vector<UtcSeconds> time;
    std::vector<double> hsMetres;
    std::vector<double> tzSeconds;
    std::vector<double> teSeconds;
    std::vector<double> tpSeconds;
    std::vector<double> hmaxMetres;
    std::vector<double> directionDegrees;
    std::vector<double> powerKwPerMetre;
    std::vector<double> windMetresPerSecond; ///< Joined from the site's wind when the site is loaded.
    std::vector<double> windDirectionDegrees;
    std::vector<Status> status;
    std::vector<TestSet> raisedTests;
    std::vector<Origin> origin;
    std::vector<TeRule> teRule;

    [[nodiscard]] std::size_t size() const { return time.size(); }
    [[nodiscard]] bool empty() const { return time.empty(); }
    [[nodiscard]] SeaState at(std::size_t row) const;
    void set(std::size_t row, const SeaState &state);
    void append(const SeaState &state);
    void reserve(std::size_t rowCount);
    /// Keeps the given rows, in the given order.
    void keepRows(std::span<const Row> rows);
};

using SeaStateColumn = std::vector<double> SeaStateSeries::*;

/// Mean wind. A row always has a speed, and may lack a direction.
struct WindSeries
{
    std::vector<UtcSeconds> time;
    std::vector<double> metresPerSecond;
    std::vector<double> directionDegrees;

    [[nodiscard]] std::size_t size() const { return time.size(); }
    [[nodiscard]] bool empty() const { return time.empty(); }
    void append(UtcSeconds when, double speedMetresPerSecond, double fromDegrees);
    void keepRows(std::span<const Row> rows);
};

/// Puts rows in time order and keeps one per time: the richest origin, then the first. Returns how many were dropped.
std::size_t orderByTime(SeaStateSeries &series);
std::size_t orderByTime(WindSeries &wind);

/// The row at exactly this time, in ordered times.
[[nodiscard]] std::optional<Row> rowAtTime(std::span<const UtcSeconds> times, UtcSeconds time);

} // namespace spindrift
