#pragma once

#include "core/compare/agreement.h"
#include "widgets/results/presenters/compare/site_pair.h"

namespace spindrift {

[[nodiscard]] PairClasses pairClassesFor(const Request &request, const SitePair &pair);

/// The cell that the option "cell" names.
[[nodiscard]] std::optional<std::size_t> pickedCell(const Request &request, PairClasses classes);

/// The pairs at a lag in parts per thousand, with the 1:1 and fitted lines. A cell opens its pairs.
/// Without `numbered`, the cells are only shaded.
[[nodiscard]] Panel bivariatePanel(const Request &request, const std::shared_ptr<const SitePair> &pair,
                                   std::int64_t lagSeconds, bool numbered);

/// Lists the pairs of a cell: here as records, and with the other site's beside them in the table "pairs".
[[nodiscard]] Link cellLink(const SitePair &pair, std::int64_t lagSeconds, PairClasses classes, std::size_t cell);

/// The table "pairs": both sites' records in the picked cell.
[[nodiscard]] Table pickedPairsTable(const Request &request, const std::shared_ptr<const SitePair> &pair);

} // namespace spindrift
