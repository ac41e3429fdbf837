#pragma once

// What the results on power and on subsets share.

#include "core/energy/power_resource.h"
#include "core/spectra/directional_spectrum.h"
#include "widgets/results/analysis/captions.h"

namespace spindrift {

/// Whether the rows' power came from spectra, from Hs and Te or from an estimated Te, and for what depth.
[[nodiscard]] QString powerBasisNote(const SiteData &data, std::span<const Row> rows);

/// Puts that note on every figure and table, and warns of an estimated Te or an unknown depth.
void statePowerBasis(Presentation &result, const SiteData &data, std::span<const Row> rows);

/// Warns that a yearly energy is for a whole year of the seas that pass the filter, if it leaves part of the year out.
[[nodiscard]] Warnings partYearWarnings(const Filter &filter);

/// FW, DW and DP for each row, worked out on all cores. A row without a spectrum has no values.
[[nodiscard]] std::vector<SpectrumShape> shapesOfRows(const Request &request, std::span<const Row> rows);

/// The columns fw, dw and dp.
[[nodiscard]] std::vector<TableColumn> shapeColumns();

/// The column for one of the ids of `seaStateQuantity`.
[[nodiscard]] TableColumn quantityColumn(const char *id, int decimals);

/// Where a figure of this spectrum should end: a little above all but the last 1 % of its variance.
[[nodiscard]] double highestShownHz(const Spectrum &spectrum);

} // namespace spindrift
