#pragma once

#include "widgets/render/pages/page_flow.h"
#include "widgets/results/report/report_blocks.h"

#include <memory>

namespace spindrift {

/// A box on a page that leads to a block of the report.
struct PageLink
{
    std::size_t page = 0;
    QRectF box;
    std::size_t block = 0;
};

/// Where each block begins, by its index.
using BlockPlaces = std::vector<PagePlace>;

/// A logo is made as large as fits in this.
inline constexpr QSizeF logoBoxMillimetres(60.0, 28.0);

void setCover(PageFlow &flow, const ReportCover &cover);

/// The sections, figures and tables. Their pages are read from `places` when they are drawn, since most are set later.
[[nodiscard]] std::vector<PageLink> setContents(PageFlow &flow, const ReportContent &content,
                                                const std::shared_ptr<const BlockPlaces> &places);

} // namespace spindrift
