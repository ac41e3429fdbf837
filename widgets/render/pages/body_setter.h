#pragma once

#include "widgets/render/pages/front_pages.h"

namespace spindrift {

struct SetBody
{
    BlockPlaces places;
    std::vector<PageLink> links;
};

/// Sets a report's blocks. A figure or a table that does not fit waits for the next page while what follows fills this
/// one, so that no page is left half empty.
[[nodiscard]] SetBody setBody(PageFlow &flow, const ReportContent &content);

} // namespace spindrift
