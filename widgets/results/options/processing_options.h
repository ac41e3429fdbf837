#pragma once

#include "core/model/deployment.h"
#include "core/records/record_analysis.h"
#include "widgets/results/options/option.h"

namespace spindrift {

/// The preset, as "spectrum", and the values that may replace its own.
[[nodiscard]] std::vector<Option> spectrumOptions();
/// `settings` with whatever the options set on top. Another preset starts afresh.
[[nodiscard]] SpectrumSettings withSpectrumOptions(SpectrumSettings settings, const OptionValues &values);

/// The spectrum options and every limit of the quality tests, showing the site's values.
[[nodiscard]] OptionValues limitValues(const Processing &processing);
[[nodiscard]] Processing processingFromLimits(const OptionValues &values);

[[nodiscard]] OptionValues deploymentValues(const Deployment &deployment);
/// Throws `UsageError` if the gain table cannot be read.
[[nodiscard]] Deployment deploymentFrom(const OptionValues &values);

} // namespace spindrift
