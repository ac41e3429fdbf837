#pragma once

#include "core/project/project.h"
#include "core/series/merging.h"

#include <functional>

namespace spindrift {

// A source keeps all its rows, even those that an earlier source also has, so that removing one loses nothing of the
// other.

void storeSeaStates(Project &project, SourceId source, const SeaStateSeries &states);
void storeWind(Project &project, SourceId source, const Series &wind);
/// Its own quantities must have been given to `keepOwnQuantity`.
void storeOthers(Project &project, SourceId source, const Series &others);

/// The rows of all a site's sources, laid end to end in the order in which they were imported.
template <typename Rows>
struct UnmergedRows
{
    Rows rows;
    std::vector<SourceRun> runs;
};

/// With room for `moreRows`.
[[nodiscard]] UnmergedRows<SeaStateSeries> loadSeaStates(const Project &project, SiteId site, std::size_t moreRows = 0);
[[nodiscard]] UnmergedRows<Series> loadWind(const Project &project, SiteId site);

/// The times of all that each of a site's sources holds, rising: its sea states, records, wind and other values.
[[nodiscard]] std::map<SourceId, std::vector<UtcSeconds>> timesBySource(const Project &project, SiteId site);

/// A site's quantities beside waves and wind, still packed. It does not need the project to stay open.
class PackedOthers
{
public:
    PackedOthers(const Project &project, SiteId site);

    [[nodiscard]] std::vector<QuantityId> ids() const;
    /// The rows that have a value for the first of these quantities.
    [[nodiscard]] UnmergedRows<Series> unpack(std::span<const QuantityId> ids) const;

private:
    struct Block
    {
        SourceId source = 0;
        Blob times;
        std::map<QuantityId, Blob> columns;
    };

    std::string m_projectPath;
    std::vector<Block> m_blocks;
};

/// Lets `change` rewrite each stored block of sea states that holds rows of this origin.
void rewriteSeaStates(Project &project, SiteId site, Origin origin,
                      const std::function<void(SourceId, SeaStateSeries &)> &change);

} // namespace spindrift
