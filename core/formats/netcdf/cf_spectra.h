#pragma once

#include "core/formats/netcdf/cf_variables.h"

namespace spindrift {

/// The variables of a file's spectra, and the ids of their dimensions of time, frequency and any direction.
struct SpectrumVariables
{
    const NetcdfVariable *density = nullptr;
    const NetcdfVariable *time = nullptr;
    const NetcdfVariable *frequency = nullptr;
    const NetcdfVariable *direction = nullptr; ///< Of two-dimensional spectra.
    std::vector<int> alongIds;
};

[[nodiscard]] std::optional<SpectrumVariables> findSpectrumVariables(const NetcdfFile &file);

/// All that go into the spectra.
[[nodiscard]] std::vector<const NetcdfVariable *> variablesOfSpectra(const NetcdfFile &file,
                                                                     const SpectrumVariables &spectra);

/// Adds a site's spectra, and a row with the source's verdict for any that it flags.
void readCfSpectra(const NetcdfFile &file, const SpectrumVariables &variables, const CfSite &site,
                   const ImportOptions &options, StationData &station, std::vector<std::string> &warnings);

} // namespace spindrift
