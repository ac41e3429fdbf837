#pragma once

#include "core/climate/wind_profile.h"
#include "widgets/results/options/option.h"

namespace spindrift {

enum class WindLaw { Logarithmic, Power, Fitted };

namespace wind_option {
[[nodiscard]] ChoiceOption<WindLaw> profile();
[[nodiscard]] NumberOption exponent();
} // namespace wind_option

/// The profile that the options name, for bringing the wind to about this height. Throws `UsageError` if it is to be
/// fitted and the site has no second level.
[[nodiscard]] WindProfile windProfileFrom(const OptionValues &options, const SiteData &data, double heightMetres);

/// As "The wind is taken to grow with height as z^0.14."
[[nodiscard]] QString windProfileSentence(const WindProfile &profile);

} // namespace spindrift
