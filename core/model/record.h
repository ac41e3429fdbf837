#pragma once

#include "core/model/sea_states.h"
#include "core/support/time.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace spindrift {

using RecordId = std::int64_t;

/// Evenly spaced samples of the sea surface, or of the pressure under it. A sample that was not received is `noValue`.
struct Record
{
    UtcSeconds start = 0;
    double rateHz = 0.0;
    std::vector<double> heaveMetres;
    std::vector<double> northMetres; ///< Empty, like `eastMetres`, unless the buoy measures three axes.
    std::vector<double> eastMetres;
    std::vector<std::uint32_t> flaggedByMaker; ///< Sample numbers, rising.
    std::size_t usualSampleCount = 0;          ///< The length of a whole record from this source.

    /// Of a record that was cut on the clock and has not been stored: the exact time of its first sample.
    double firstSampleSeconds = noValue;

    /// Of a pressure sensor, above the bed. `heaveMetres` is then the head of water over it, and not yet the surface.
    std::optional<double> sensorHeightMetres;

    [[nodiscard]] bool isOfPressure() const { return sensorHeightMetres.has_value(); }
    [[nodiscard]] std::size_t size() const { return heaveMetres.size(); }
    [[nodiscard]] bool hasHorizontalAxes() const { return !northMetres.empty(); }
};

/// Results of zero up-crossing analysis.
struct WaveByWave
{
    std::size_t waveCount = 0;
    double meanPeriodSeconds = noValue;
    double longestPeriodSeconds = noValue;
    double highestThirdMetres = noValue;
    double highestTenthMetres = noValue;
    double highestMetres = noValue;
    double tuckerDraperHsMetres = noValue; ///< What a chart of the record would have given.
};

/// What a list of records shows without reading their samples.
struct RecordSummary
{
    RecordId id = 0;
    SeaState state;
    std::size_t sampleCount = 0;
    Status statusBeforeEdits = Status::Good;
    TestSet failedTests = 0; ///< Those of `state.raisedTests` that fail, and do not merely make the record suspect.
    double t1Seconds = noValue;
    double peakedness = noValue;
    WaveByWave waves;
};

} // namespace spindrift
