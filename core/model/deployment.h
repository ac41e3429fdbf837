#pragma once

#include "core/support/numbers.h"
#include "core/support/time.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace spindrift {

/// The numbers are stored in projects.
enum class ShipborneMethod { None = 0, Tucker = 1, Pitt = 2 };
enum class ShipborneElectronics { MarkOne = 1, MarkTwo = 2 };

/// What a buoy reads of a wave of unit height at one frequency.
struct GainPoint
{
    double frequencyHz = 0.0;
    double gain = 1.0;
    bool operator==(const GainPoint &) const = default;
};

/// One instrument's time at a site. As constructed it corrects nothing.
struct Deployment
{
    UtcSeconds from = 0;
    std::optional<UtcSeconds> to; ///< Included; no value while it is still out.
    std::string instrument;
    std::string notes;
    std::optional<double> depthMetres; ///< Replaces the site's for power.
    std::optional<double> latitudeDegrees;
    std::optional<double> longitudeDegrees;

    double sensitivityPercent = 0.0;           ///< The reading's error: -5.6 is 5.6 % low.
    bool sensitivityIsLinear = false;          ///< The error then grows from nothing to its full size at `to`.
    std::optional<UtcSeconds> sensitivityFrom; ///< When the error appears or starts to grow; by default `from`.

    std::vector<GainPoint> gains; ///< By rising frequency.
    bool counterAveraging = false;
    bool samplesAreCounts = false;

    ShipborneMethod shipborne = ShipborneMethod::None;
    ShipborneElectronics electronics = ShipborneElectronics::MarkOne;
    double sensorDepthMetres = 0.88;
    double shipLengthMetres = 35.0;
    double pittVarianceFactor = 0.9082;
    double pittPeriodFactor = 1.0076;

    std::optional<double> calmLimitMetres;
    std::optional<double> windHeightMetres; ///< Of the anemometer above the sea. It replaces what a file says.

    [[nodiscard]] bool covers(UtcSeconds time) const { return time >= from && time <= to.value_or(time); }
    bool operator==(const Deployment &) const = default;
};

[[nodiscard]] inline const Deployment *deploymentAt(std::span<const Deployment> deployments, UtcSeconds time)
{
    for (const Deployment &deployment : deployments)
        if (deployment.covers(time))
            return &deployment;
    return nullptr;
}

} // namespace spindrift
