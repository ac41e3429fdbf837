#pragma once

// How SWAN, WAVEWATCH III and ERA5 write spectra in NetCDF.

#include "core/formats/models/direction_bins.h"
#include "core/formats/netcdf/cf_spectra.h"

namespace spindrift {

/// How stored values become densities, in m2/Hz or in m2/Hz/degree.
struct DensityPacking
{
    bool isLogarithm = false;
    double addedBeforeLogarithm = 0.0;
    double multiplier = 1.0;

    /// A negative density has no value.
    [[nodiscard]] double density(double stored) const;
};

/// Throws `DataError` for units that are not known.
[[nodiscard]] DensityPacking densityPackingOf(const NetcdfFile &file, const SpectrumVariables &spectra);

/// Of two-dimensional spectra. Throws `DataError` if neither the file nor the user says which way they point.
[[nodiscard]] DirectionBins directionBinsOf(const NetcdfFile &file, const SpectrumVariables &spectra,
                                            const ImportOptions &options);

/// ERA5 stores logarithms without saying so, numbers its bins from 1, and leaves out those that have no energy.
[[nodiscard]] bool isEra5(const SpectrumVariables &spectra);
[[nodiscard]] double era5FrequencyHz(double number);

[[nodiscard]] bool isOfModel(const SpectrumVariables &spectra);

/// Notes the height of a model's wind, and warns if its own wave heights are not those of its spectra.
void completeModelStation(StationData &station, std::vector<std::string> &warnings);

} // namespace spindrift
