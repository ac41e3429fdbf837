#pragma once

#include "core/model/edit.h"

#include <span>
#include <vector>

namespace spindrift {

struct Spikes
{
    std::vector<SampleRange> ranges;
    double largestResidual = 0.0;     ///< In robust standard deviations of the residuals.
    std::vector<double> mendedMetres; ///< The series with the spikes and the unknown samples filled.
};

/// Finds samples that the rest of the record cannot explain. `heaveMetres` has its median removed.
/// The worst autoregressive residuals are set aside and filled, one at a time, and the model is fitted again,
/// until none is beyond `limit`. A run that departs from its fill by under `smallestMetres` is let be.
/// `unknown` samples are never judged; `suspected` ones start out set aside, and are cleared if they fit.
[[nodiscard]] Spikes findSpikes(std::span<const double> heaveMetres, const SampleMask &unknown,
                                const SampleMask &suspected, double limit, double smallestMetres);

} // namespace spindrift
