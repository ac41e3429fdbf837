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

/// Whether one of those also bears on a site without records.
[[nodiscard]] bool isLimitOfSeaStates(const Option &option);
/// Whether one of them bears only on records of pressure.
[[nodiscard]] bool isLimitOfPressure(const Option &option);

/// The limit that sets the cut-off of records of pressure, without a default, so that the site's value holds.
[[nodiscard]] NumberOption leastResponseOption();

/// As "Spectrum: Scilly".
[[nodiscard]] QString describeSpectrumPreset(SpectrumPreset preset);

} // namespace spindrift
