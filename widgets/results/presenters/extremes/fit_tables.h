#pragma once

#include "widgets/results/design/study.h"

namespace spindrift {

/// Storms seen above a method's value, storms expected, and the verdict.
[[nodiscard]] std::vector<TableColumn> verdictColumns();
[[nodiscard]] TableRow verdictCells(const Study &study, const Fit &fit, double years);
[[nodiscard]] Term verdictTerm(const Study &study, const Fit &fit, double years);

/// The table "fits": a row for each period and method, those of the main period first.
[[nodiscard]] Table fitsTable(const Study &study, std::span<const FitMethod> methods);

/// What a reader must know before using these methods' values.
[[nodiscard]] Warnings fitWarnings(const Study &study, std::span<const FitMethod> methods);

/// Weibull-3 with classes of several widths, as a table; and a warning if its value hangs on the width.
[[nodiscard]] std::shared_ptr<const Presentation> classWidthTrials(const Study &study);

/// The start of a topic on some methods: their table and warnings, or why there is nothing to fit.
[[nodiscard]] Presentation presentFits(const Study &study, const std::vector<FitMethod> &methods);

} // namespace spindrift
