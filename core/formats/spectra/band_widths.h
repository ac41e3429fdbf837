#pragma once

#include <span>
#include <vector>

namespace spindrift {

/// Widths for a file that gives only the centres of its bands: NDBC's own if the bands are NDBC's, and otherwise half
/// way to each neighbour. Source: https://www.ndbc.noaa.gov/faq/wavespectra.shtml
[[nodiscard]] std::vector<double> likelyBandwidthsHz(std::span<const double> frequencyHz);

} // namespace spindrift
