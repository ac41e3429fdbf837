#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// Whether the name ends in .spc, .sp2 or .sp1.
[[nodiscard]] bool isSwanPath(const QString &path);

/// Writes the spectra that count as a SWAN boundary file: .sp2 in two dimensions, .sp1 in one, and .spc in two if
/// there are directions. Returns what the user should know of it.
[[nodiscard]] QStringList exportSwanSpectra(const Request &request, const QString &path);

} // namespace spindrift
