#pragma once

#include "core/model/spectrum.h"
#include "widgets/results/values/figure.h"

namespace spindrift {

/// Values of the bands in use, against frequency.
[[nodiscard]] Curve curveOfBands(const Spectrum &spectrum, std::span<const double> values);
[[nodiscard]] Panel bandsPanel(const Spectrum &spectrum, std::span<const double> densities, const QString &title);
/// The spectrum must have directions.
[[nodiscard]] Panel polarSpectrumPanel(const Spectrum &spectrum);

} // namespace spindrift
