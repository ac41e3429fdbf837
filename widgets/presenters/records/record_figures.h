#pragma once

#include "core/model/spectrum.h"
#include "widgets/figures/figure.h"

namespace spindrift {

/// Heave against seconds from the record's start.
[[nodiscard]] Panel tracePanel(const Record &record);

[[nodiscard]] Curve spectrumCurve(const Spectrum &spectrum);

/// The spectrum with its 90 % confidence band, where its degrees of freedom are known.
[[nodiscard]] Panel spectrumPanel(const Spectrum &spectrum);

} // namespace spindrift
