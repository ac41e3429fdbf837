#pragma once

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/report/page_options.h"

#include <QPageLayout>

#include <optional>
#include <vector>

namespace spindrift {

/// A site's report, as it is kept in the project.
struct ReportLayout
{
    OptionValues pages; ///< Of `pageOptions`.
    std::vector<ReportItem> items;

    [[nodiscard]] QPageLayout pageLayout() const;
};

/// Every section, in the order of a wave climate report. A series of over two years is drawn a year to a row.
[[nodiscard]] ReportLayout standardReport(const SiteData &data);

/// The site's stored report, or else the standard one.
[[nodiscard]] ReportLayout reportOf(const Project &project, const SiteData &data);

inline constexpr std::string_view reportSetting = "report";
[[nodiscard]] std::string reportToText(const ReportLayout &layout);

/// How a list of items shows this one.
[[nodiscard]] QString itemName(const ReportItem &item, const std::vector<Analysis> &analyses);

/// Null if this version has no such topic.
[[nodiscard]] std::pair<const Analysis *, const Topic *> topicOf(const ReportItem &item,
                                                                 const std::vector<Analysis> &analyses);

} // namespace spindrift
