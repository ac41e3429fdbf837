#include "core/project/series_store.h"

#include "core/project/packing.h"
#include "core/records/sea_state_checks.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr UtcSeconds earliestStoredTime = -62'135'596'800; // Year 1.
constexpr UtcSeconds latestStoredTime = 253'402'300'800;   // Year 10000.

constexpr std::array storedColumns{&SeaStateSeries::hsMetres,       &SeaStateSeries::tzSeconds,
                                   &SeaStateSeries::teSeconds,      &SeaStateSeries::tpSeconds,
                                   &SeaStateSeries::hmaxMetres,     &SeaStateSeries::directionDegrees,
                                   &SeaStateSeries::powerKwPerMetre};

Blob packedSeaStates(const SeaStateSeries &states)
{
    Blob block;
    packWholeColumn(block, states.time);
    for (const SeaStateColumn column : storedColumns)
        packColumn(block, states.*column);
    packWholeColumn(block, states.status);
    packWholeColumn(block, states.raisedTests);
    packWholeColumn(block, states.origin);
    packWholeColumn(block, states.teRule);
    return block;
}

void appendSeaStates(const Database &database, BlobView block, SeaStateSeries &states)
{
    BlockReader reader(database, block);
    reader.appendWholeColumn(states.time, earliestStoredTime, latestStoredTime);
    for (const SeaStateColumn column : storedColumns)
        reader.appendColumn(states.*column);
    reader.appendWholeColumn(states.status, Status::Good, Status::Rejected);
    reader.appendWholeColumn(states.raisedTests, TestSet{0}, ~TestSet{0});
    reader.appendWholeColumn(states.origin, Origin::Table, Origin::Spectrum);
    reader.appendWholeColumn(states.teRule, TeRule::Measured, TeRule::FromTp);

    const auto whole = [&states](const auto &...columns) { return ((columns.size() == states.size()) && ...); };
    if (!whole(states.status, states.raisedTests, states.origin, states.teRule) ||
        !std::ranges::all_of(storedColumns, [&](SeaStateColumn column) { return whole(states.*column); }))
        database.failAsDamaged();
    states.windMetresPerSecond.resize(states.size(), noValue);
    states.windDirectionDegrees.resize(states.size(), noValue);
}

void insertBlock(Project &project, SourceId source, std::string_view kind, std::size_t rowCount, const Blob &block)
{
    Statement(project.database(), "INSERT INTO series_block VALUES (?, ?, ?, ?)", source, kind, rowCount, block).run();
}

Statement selectBlocks(const Project &project, SiteId site, std::string_view kind)
{
    return {project.database(),
            "SELECT columns, source_id, series_block.rowid FROM source JOIN series_block ON source_id = source.id "
            "WHERE source.id IN (SELECT id FROM source WHERE site_id = ?) AND kind = ? ORDER BY source.id",
            site, kind};
}

std::size_t storedRowCount(const Project &project, SiteId site, std::string_view kind)
{
    constexpr std::int64_t mostToReserve = 10'000'000;
    Statement total(
        project.database(),
        "SELECT sum(row_count) FROM series_block JOIN source ON source_id = source.id WHERE site_id = ? AND kind = ?",
        site, kind);
    return total.next() ? static_cast<std::size_t>(std::clamp<std::int64_t>(total.integer(0), 0, mostToReserve)) : 0;
}

// A spectrum outranks the maker's summary of the same time, but may lack the direction that the summary has.
void lendDirectionsToSpectra(SeaStateSeries &states)
{
    std::multimap<UtcSeconds, std::size_t> undirected;
    for (std::size_t row = 0; row < states.size(); ++row)
        if (states.origin[row] == Origin::Spectrum && !hasValue(states.directionDegrees[row]))
            undirected.emplace_hint(undirected.end(), states.time[row], row);
    for (std::size_t row = 0; row < states.size() && !undirected.empty(); ++row)
        if (states.origin[row] == Origin::Table && hasValue(states.directionDegrees[row]) && counts(states.status[row]))
            while (const auto spectrum = undirected.extract(states.time[row]))
                states.directionDegrees[spectrum.mapped()] = states.directionDegrees[row];
}

// `tableRows` are the rising runs of rows from sources without spectra.
void dropSummaryRows(SeaStateSeries &states, std::span<const SampleRange> tableRows)
{
    std::vector<UtcSeconds> detailedTimes;
    std::vector<UtcSeconds> recordTimes;
    for (std::size_t row = 0; row < states.size(); ++row) {
        if (states.origin[row] >= Origin::Spectrum)
            detailedTimes.push_back(states.time[row]);
        if (states.origin[row] == Origin::Record)
            recordTimes.push_back(states.time[row]);
    }
    if (detailedTimes.empty())
        return;
    std::ranges::sort(detailedTimes);
    SampleMask maySummarise(states.size());
    markRanges(maySummarise, tableRows);
    std::vector<Row> kept;
    for (Row row = 0; row < states.size(); ++row)
        if (states.origin[row] == Origin::Spectrum
                ? !describesSeaOfAny(recordTimes, states.time[row])
                : maySummarise[row] == 0 || !describesSeaOfAny(detailedTimes, states.time[row]))
            kept.push_back(row);
    if (kept.size() < states.size())
        states.keepRows(kept);
}

} // namespace

void storeSeaStates(Project &project, SourceId source, const SeaStateSeries &states)
{
    if (!states.empty())
        insertBlock(project, source, "waves", states.size(), packedSeaStates(states));
}

void storeWind(Project &project, SourceId source, const WindSeries &wind)
{
    if (wind.empty())
        return;
    Blob block;
    packWholeColumn(block, wind.time);
    packColumn(block, wind.metresPerSecond);
    packColumn(block, wind.directionDegrees);
    insertBlock(project, source, "wind", wind.size(), block);
}

SeaStateSeries loadSeaStates(const Project &project, SiteId site, std::span<const RecordSummary> records)
{
    SeaStateSeries states;
    states.reserve(storedRowCount(project, site, "waves") + records.size());
    std::vector<SampleRange> tableRows;
    for (Statement row = selectBlocks(project, site, "waves"); row.next();) {
        const std::size_t first = states.size();
        appendSeaStates(project.database(), row.blob(0), states);
        const auto origins = std::span(states.origin).subspan(first);
        if (!origins.empty() && std::ranges::count(origins, Origin::Spectrum) == 0)
            tableRows.push_back({first, states.size() - 1});
    }
    for (const RecordSummary &record : records)
        states.append(record.state);
    lendDirectionsToSpectra(states);
    dropSummaryRows(states, tableRows);
    return states;
}

WindSeries loadWind(const Project &project, SiteId site)
{
    WindSeries wind;
    const std::size_t rowCount = storedRowCount(project, site, "wind");
    wind.time.reserve(rowCount);
    wind.metresPerSecond.reserve(rowCount);
    wind.directionDegrees.reserve(rowCount);
    for (Statement row = selectBlocks(project, site, "wind"); row.next();) {
        BlockReader reader(project.database(), row.blob(0));
        reader.appendWholeColumn(wind.time, earliestStoredTime, latestStoredTime);
        reader.appendColumn(wind.metresPerSecond);
        reader.appendColumn(wind.directionDegrees);
        if (wind.metresPerSecond.size() != wind.size() || wind.directionDegrees.size() != wind.size())
            project.database().failAsDamaged();
    }
    return wind;
}

std::vector<SourceId> firstSourcesOf(const Project &project, SiteId site, std::span<const UtcSeconds> times)
{
    std::vector<SourceId> sources(times.size());
    std::vector<UtcSeconds> blockTimes;
    for (Statement block = selectBlocks(project, site, "waves"); block.next(); blockTimes.clear()) {
        BlockReader(project.database(), block.blob(0))
            .appendWholeColumn(blockTimes, earliestStoredTime, latestStoredTime);
        const SourceId source = block.integer(1);
        auto row = static_cast<std::size_t>(
            blockTimes.empty() ? 0 : std::ranges::lower_bound(times, blockTimes.front()) - times.begin());
        for (const UtcSeconds time : blockTimes) {
            while (row < times.size() && times[row] < time)
                ++row;
            if (row < times.size() && times[row] == time && sources[row] == 0)
                sources[row] = source;
        }
    }
    return sources;
}

void rewriteSeaStates(Project &project, SiteId site, Origin origin,
                      const std::function<void(SourceId, SeaStateSeries &)> &change)
{
    std::map<std::int64_t, Blob> rewritten;
    for (Statement row = selectBlocks(project, site, "waves"); row.next();) {
        SeaStateSeries states;
        appendSeaStates(project.database(), row.blob(0), states);
        if (std::ranges::find(states.origin, origin) == states.origin.end())
            continue;
        change(row.integer(1), states);
        rewritten[row.integer(2)] = packedSeaStates(states);
    }
    for (const auto &[rowId, block] : rewritten)
        Statement(project.database(), "UPDATE series_block SET columns = ? WHERE rowid = ?", block, rowId).run();
}

} // namespace spindrift
