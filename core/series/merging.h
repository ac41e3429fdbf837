#pragma once

#include "core/model/sea_states.h"
#include "core/model/source_account.h"

namespace spindrift {

// The one rule for a site whose sources overlap. Sources keep all their rows, and this is applied on loading, so
// that removing one source loses nothing of another.

/// A maker stamps its summary or spectrum up to this far from the spectrum or the record that it describes.
inline constexpr std::int64_t sameSeaSeconds = 20 * secondsPerMinute;

/// The rows that one source gave, among those of all a site's sources laid end to end.
struct SourceRun
{
    SourceId source = 0;
    Row end = 0; ///< It begins where the run before it ends.
};

struct MergeResult
{
    SourceAccounts accounts;
    /// For each row kept, the first source of a table or of spectra that has its time; zero if none has.
    std::vector<SourceId> firstSources;
};

/// Leaves one sea state for each sea, in time order. `runs` are in the order of import.
/// 1. A table's row near a spectrum or a record, or a spectrum near a record, describes the same sea and gives way.
/// 2. Of the rows of one time the richest origin stands, and then the first.
/// 3. A row that gave way lends the row that stands any further quantity that it lacks, such as swell. A table also
///    lends its direction to a spectrum of the same time.
MergeResult mergeSeaStates(SeaStateSeries &states, std::span<const SourceRun> runs);

/// The same for any other series: of the rows of one time the first stands.
SourceAccounts mergeByTime(Series &series, std::span<const SourceRun> runs);

/// Puts one file's rows in time order and leaves one of each time, in which each value is the first sound one that the
/// rows of that time have. Returns how many were dropped.
std::size_t orderByTime(SeaStateSeries &states);
std::size_t orderByTime(Series &series);

} // namespace spindrift
