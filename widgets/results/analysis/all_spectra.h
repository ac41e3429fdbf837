#pragma once

#include "core/model/spectrum.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// Calls `visit` on all cores with the position in `rows` and the spectrum of each row that has one.
void visitSpectra(const Request &request, std::span<const Row> rows,
                  const std::function<void(std::size_t position, const Spectrum &)> &visit);

/// The rows that count and have a spectrum, whatever the filter.
[[nodiscard]] std::vector<Row> rowsWithSpectra(const SiteData &data);

} // namespace spindrift
