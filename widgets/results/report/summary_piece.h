#pragma once

#include "widgets/results/report/item_results.h"
#include "widgets/results/report/report_piece.h"

namespace spindrift {

/// A result that stands for all the report's data, and the number of its section.
struct SummarisedResult
{
    const ItemResult *result = nullptr;
    QString section;
};

/// The map, the key results and the main cautions. `omittedTitles` are of the sections that the data cannot support.
[[nodiscard]] ReportPiece summaryPiece(const Request &request, std::span<const SummarisedResult> results,
                                       const QStringList &omittedTitles);

} // namespace spindrift
