#pragma once

#include "core/series/quantity_range.h"
#include "core/support/numbers.h"

#include <optional>
#include <vector>

namespace spindrift {

/// A limit of Hs that follows the period: straight between its points, flat before the first, and closed after the
/// last.
struct HsByPeriod
{
    struct Point
    {
        double periodSeconds = 0.0;
        double hsMetres = 0.0;
    };
    QuantityId period;
    std::vector<Point> points; ///< By rising period; at least one.

    [[nodiscard]] double hsMetresAt(double periodSeconds) const;
};

/// One step of a job. A value at a limit is workable.
struct Task
{
    std::string name;
    int hours = 1;
    bool mayPause = false;
    int windowHours = 0; ///< If it may not pause: the unbroken good weather that it needs, when more than its hours.

    std::optional<double> hsMetres;
    std::vector<HsByPeriod> hsByPeriod;
    double alpha = 1.0; ///< Multiplies the limits of Hs, to allow for the error of forecasts.

    std::optional<double> windMetresPerSecond;
    std::optional<double> windHeightMetres; ///< Without it, the limit is on the wind as it was measured.
    double windAlpha = 1.0;

    std::vector<QuantityRange> otherLimits; ///< Work is possible within all of them.

    static constexpr std::size_t mostOtherLimits = 12;
};

/// Tasks in the order in which they are done.
using Job = std::vector<Task>;

/// The hours of a job without any waiting.
[[nodiscard]] int netHoursOf(const Job &job);

} // namespace spindrift
