#pragma once

#include "core/model/site.h"

#include <cmath>

namespace spindrift {

inline constexpr double standardWindHeightMetres = 10.0;
inline constexpr double standardWindAveragingSeconds = 600.0;

/// How the mean wind over the sea grows with the height z.
struct WindProfile
{
    /// Of the law z^exponent. Without it, speed is in proportion to ln(z / 0.0002 m).
    std::optional<double> exponent;

    /// The factor that takes a mean wind from one height to another. Both are well above the waves.
    [[nodiscard]] double factor(double fromMetres, double toMetres) const;
};

/// The exponent that joins the means of the site's wind and of its wind at the further level nearest `nearMetres`,
/// which is a quantity such as `wind_speed_100m`. No value without such a level, or the first one's height.
[[nodiscard]] std::optional<double> fittedWindExponent(const SiteData &data, double nearMetres);

[[nodiscard]] inline bool isWindOfOneKnownHeight(const SiteData &data)
{
    return data.windHeightsMetres.size() == 1 && hasValue(data.windHeightsMetres.front());
}

/// Each row of the site's wind, brought to one height. A row whose own height is not known has no value.
[[nodiscard]] std::vector<double> windSpeedsAt(const SiteData &data, double heightMetres, const WindProfile &profile);

/// The extreme wind averaged over this time, over the 10-minute mean, at 10 m: 1 - 0.047 ln(t / 600 s).
/// Source: DNV-RP-C205, section 2.3.2.
[[nodiscard]] inline double windAveragingFactor(double seconds)
{
    return 1.0 - 0.047 * std::log(seconds / standardWindAveragingSeconds);
}

} // namespace spindrift
