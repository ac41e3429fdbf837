#pragma once

#include "widgets/results/report/item_results.h"
#include "widgets/results/report/report_piece.h"

namespace spindrift {

/// The methods of the results that are shown, the symbols that the other pieces use, and the references.
[[nodiscard]] ReportPiece methodsPiece(std::span<const ItemResult> results, std::span<const ReportPiece> otherPieces,
                                       bool hasMap);

} // namespace spindrift
