#pragma once

#include "widgets/results/presenters/extremes/study.h"

namespace spindrift {

[[nodiscard]] TableColumn returnPeriodColumn(const Study &study);

/// The table "fits": a row for each period and method, those of the main period first.
[[nodiscard]] Table fitsTable(const Study &study, std::span<const FitMethod> methods);

/// What a reader must know before using these methods' values.
[[nodiscard]] QStringList fitWarnings(const Study &study, std::span<const FitMethod> methods);

/// Weibull-3 with classes of several widths, as a table; and a warning if its value hangs on the width.
[[nodiscard]] std::shared_ptr<const Presentation> classWidthTrials(const Study &study);

/// The start of a topic on some methods: their table and warnings, or why there is nothing to fit.
[[nodiscard]] Presentation presentFits(const Study &study, const std::vector<FitMethod> &methods);

} // namespace spindrift
