#pragma once

#include "widgets/results/analysis/report_part.h"

namespace spindrift {

/// Its choices name the templates.
[[nodiscard]] ChoiceOption<ReportTemplate> templateOption();
[[nodiscard]] QString idOfTemplate(ReportTemplate wanted);
[[nodiscard]] QString usualTitleOf(ReportTemplate wanted, const SiteData &data);
/// The headings and items that a template gives a site.
[[nodiscard]] std::vector<ReportItem> itemsOfTemplate(ReportTemplate wanted, const Project &project,
                                                      const SiteData &data);

} // namespace spindrift
