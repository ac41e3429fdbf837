#pragma once

#include "widgets/render/pages/page_flow.h"
#include "widgets/results/values/table.h"

namespace spindrift {

/// Sets a table under its title. A long one runs on under repeated headings. A wide one gets smaller type and wrapped
/// text, and is then split by columns, each part repeating the first.
void typesetTable(PageFlow &flow, const Table &table);

} // namespace spindrift
