#pragma once

#include "core/model/site.h"
#include "core/model/spectrum.h"

namespace spindrift {

/// What all the spectra of one SWAN file share.
struct SwanGrid
{
    std::vector<double> frequencyHz;
    std::vector<double> bandwidthHz;
    /// Where waves come from, rising from 0. Empty for a file of one-dimensional spectra.
    std::vector<double> directionsDegrees;

    [[nodiscard]] bool hasBandsOf(const SwanGrid &other) const;
};

/// The bands that are in use, with a two-dimensional spectrum's own directions, or those of `directionalDensities`.
[[nodiscard]] SwanGrid swanGridOf(const Spectrum &spectrum);

/// The directions of `directionalDensities`, on which any spectrum with directions can be written.
[[nodiscard]] std::vector<double> commonSwanDirections();

/// The start of a SWAN spectral file for one point, with times.
[[nodiscard]] std::string swanHeaderText(const Site &site, const SwanGrid &grid);

/// One time of that file. The spectrum has the grid's bands, and if the grid has directions then these are its own or
/// the common ones.
[[nodiscard]] std::string swanSpectrumText(const Spectrum &spectrum, const SwanGrid &grid);

} // namespace spindrift
