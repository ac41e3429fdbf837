#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

enum class ExportKind { SeaStates, Wind, Records };

/// Writes what counts of a site under the request's filter, in the format that the path's suffix names: sea states or
/// wind as any table, every quantity with the spectra as NetCDF, the spectra alone for SWAN, or edited records as CSV.
/// Returns what the user should know of it; usually nothing.
[[nodiscard]] QStringList exportSiteData(const Request &request, ExportKind kind, const QString &path);

/// One quantity on its own times, as any table.
void exportQuantity(const Request &request, const QuantityId &id, const QString &path);

} // namespace spindrift
