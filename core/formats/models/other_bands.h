#pragma once

#include "core/model/spectrum.h"

namespace spindrift {

struct SpectrumOnOtherBands
{
    Spectrum spectrum;
    double shareBeyond = 0.0; ///< Of the variance: what lay beyond the new bands, and went into the first or the last.
};

/// Shares the variance of the bands in use, with its directions, among other bands, which need not be even.
/// The total stays the same.
[[nodiscard]] SpectrumOnOtherBands onOtherBands(const Spectrum &source, const std::vector<double> &frequencyHz,
                                                const std::vector<double> &bandwidthHz);

} // namespace spindrift
