#pragma once

#include "core/energy/wind_matched_subset.h"
#include "core/project/subset_store.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// A subset as it was drawn, and how it stands to the site's data now.
struct SiteSubset : StoredSubset
{
    QString windInWords; ///< Where the long-term wind came from.
    bool isStored = false;
    std::size_t changedCount = 0; ///< Members whose records have since changed or gone. Any makes it out of date.

    std::vector<Row> rows;            ///< Of the members that still count, by serial number.
    std::vector<std::size_t> serials; ///< For each of the rows, from 1.
    Warnings warnings;
    QString whyEmpty;
};

/// The site's stored subset, unless the options or the filter ask for another draw.
[[nodiscard]] std::shared_ptr<const SiteSubset> subsetFor(const Request &request);

/// The settings of that subset.
[[nodiscard]] SubsetSettings subsetSettingsFor(const Request &request);

/// Draws with those settings from the data as they are now, and gives the text to keep as `subsetSetting`.
/// Throws `DataError` if nothing can be drawn.
[[nodiscard]] std::string subsetToStore(const Request &request);

/// The times, rising, of the site's stored subset, or else of a draw with the default options from the records that
/// pass the filter. Empty for a site without wind. The request's options play no part.
[[nodiscard]] std::vector<UtcSeconds> windMatchedSubsetTimes(const Request &request);

} // namespace spindrift
