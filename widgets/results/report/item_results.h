#pragma once

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/report/report_layout.h"

#include <map>

namespace spindrift {

/// The results of a report's items, kept so that changing a caption does not work them all out again.
/// It is for one snapshot of the data, and one thread at a time.
struct ReportResults
{

    std::map<QString, std::shared_ptr<const Presentation>> presentations;
};

struct ItemResult
{
    const Analysis *analysis = nullptr;
    const Topic *topic = nullptr;
    Request request;
    std::shared_ptr<const Presentation> presentation; ///< Null for an item that is no result, or that failed.
    QString failure;

    [[nodiscard]] bool isShown() const { return presentation && presentation->whyEmpty.isEmpty(); }
};

/// The report's request, with the item's own filter and options.
[[nodiscard]] Request requestForItem(const ReportItem &item, const Analysis &analysis, const Request &report);

/// One for each item, worked out on all cores. An item that fails says why, and the others go on.
[[nodiscard]] std::vector<ItemResult> resultsOfItems(std::span<const ReportItem> items,
                                                     const std::vector<Analysis> &analyses, const Request &report,
                                                     ReportResults &cache);

} // namespace spindrift
