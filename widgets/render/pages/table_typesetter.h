#pragma once

#include "widgets/render/pages/page_flow.h"
#include "widgets/render/pages/table_layout.h"

namespace spindrift {

/// The room that a table needs to start in: all its height if it is short, and otherwise that of its first rows.
[[nodiscard]] double leastTableHeight(const PageFlow &flow, const FittedTable &layout);

/// Sets a table under its title. A long one runs on under repeated headings.
void typesetTable(PageFlow &flow, const FittedTable &layout, const QString &title);

} // namespace spindrift
