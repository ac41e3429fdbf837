#pragma once

#include "core/energy/wind_matched_subset.h"
#include "core/project/project.h"

namespace spindrift {

/// All that decides a draw, besides the data.
struct SubsetSettings
{
    int size = 400;
    int seed = 1;
    bool spectraOnly = false;
    std::string windSite;        ///< A site's reference or a file's path. Empty for the site's own wind.
    std::string windTableDigest; ///< Empty unless the long-term wind is an imported table.
    Filter filter;

    bool operator==(const SubsetSettings &) const = default;
};

/// A subset as it was drawn. It is kept whole, so that it stays the same when the data or the method change.
struct StoredSubset
{
    SubsetSettings settings;
    WindMatchedSubset drawn;
    std::string windSource;                ///< In words, if the long-term wind came from a table or a file.
    std::string windPeriod;                ///< Otherwise the dates of the site's wind, in words.
    std::vector<std::string> fingerprints; ///< Of each member's values when it was drawn.
};

/// The name of the site's setting that holds it.
inline constexpr const char *subsetSetting = "subset/stored";

/// Throws `DataError` if it is damaged.
[[nodiscard]] std::optional<StoredSubset> loadSubset(const Project &project, SiteId site);
[[nodiscard]] std::string subsetToText(const StoredSubset &subset);

/// Twelve characters that change with the text.
[[nodiscard]] std::string shortDigest(std::string_view text);
/// It changes if the sea state's values do, or whether it counts.
[[nodiscard]] std::string fingerprintOf(const SeaState &state);

} // namespace spindrift
