#pragma once

#include "widgets/results/analysis/scatter_panel.h"

namespace spindrift {

/// The columns of a table of cells.
[[nodiscard]] std::vector<TableColumn> cellColumns(const ScatterLook &look);
/// A row for each cell that has records. Calms come first, in the lowest class and without a period.
[[nodiscard]] std::vector<TableRow> cellRows(const Scatter &scatter);

/// The table "matrix": a row for each class of y and a column for each of x from `firstColumn`, with totals.
[[nodiscard]] Table matrixTable(const Scatter &scatter, const ScatterLook &look, std::size_t firstColumn);

/// The tables "cells", "hs_margin", "period_margin" and "matrix".
[[nodiscard]] std::vector<Table> scatterTables(const std::shared_ptr<const SiteData> &data,
                                               const std::shared_ptr<const Selection> &selection,
                                               const Scatter &scatter, const ScatterLook &look);

} // namespace spindrift
