#pragma once

#include "core/formats/spectra/foula_file.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// A member of a subset or of a test set, as it is handed to those who test devices.
struct NumberedSea
{
    std::size_t serial = 0;
    SeaState state;
    std::size_t weight = 1; ///< The number of records for which it stands.
    std::optional<Spectrum> spectrum;
};

void loadSpectraOf(const Request &request, std::span<const Row> rows, std::span<NumberedSea> seas);

/// The table "index": serial, Hs, Te, Tz, wind and the seven moments.
[[nodiscard]] Table indexTable(const std::vector<NumberedSea> &seas);

/// The index, and the spectra eight to a page.
[[nodiscard]] Presentation presentNumberedSet(const std::vector<NumberedSea> &seas, const QString &title,
                                              const QString &caption);

/// index.csv and, for the members that have a spectrum, spectra.csv, spectra.nc and foula/spectrum_NNN.txt.
[[nodiscard]] Outcome filesOfNumberedSet(const Site &site, const std::vector<NumberedSea> &seas,
                                         const Warnings &warnings);

} // namespace spindrift
