#pragma once

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/report/report_piece.h"

namespace spindrift {

[[nodiscard]] ReportPiece siteDetailsPiece(const Request &request);
/// With `byImport`, a row for each import stands in for those of its files.
[[nodiscard]] ReportPiece sourcesPiece(const Request &request, bool byImport);

} // namespace spindrift
