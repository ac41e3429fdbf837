#include "core/project/series_store.h"

#include "core/project/packing.h"

#include <algorithm>
#include <set>

namespace spindrift {
namespace {

constexpr UtcSeconds earliestStoredTime = -62'135'596'800; // Year 1.
constexpr UtcSeconds latestStoredTime = 253'402'300'800;   // Year 10000.

void insertColumns(Project &project, std::int64_t block, const Series &series)
{
    for (const QuantityId &id : series.ids()) {
        if (!anyValue(series[id]))
            continue;
        Blob values;
        packColumn(values, series[id]);
        Statement(project.database(), "INSERT INTO series_column VALUES (?1, ?2, ?3, row_checksum(?1, ?2, ?3))", block,
                  id, values)
            .run();
    }
}

Blob packedTimes(const Series &series)
{
    Blob rows;
    packWholeColumn(rows, series.time);
    return rows;
}

Blob packedTimesAndStatuses(const SeaStateSeries &states)
{
    Blob rows = packedTimes(states);
    packWholeColumn(rows, states.status);
    packWholeColumn(rows, states.raisedTests);
    packWholeColumn(rows, states.origin);
    packWholeColumn(rows, states.teRule);
    return rows;
}

void insertBlock(Project &project, SourceId source, std::string_view kind, const Series &series, const Blob &rows)
{
    if (series.empty())
        return;
    Statement(project.database(), "INSERT INTO series_block (source_id, kind, row_count, columns) VALUES (?, ?, ?, ?)",
              source, kind, series.size(), rows)
        .run();
    insertColumns(project, project.database().lastInsertedId(), series);
}

Statement selectBlocks(const Project &project, SiteId site, std::string_view kind)
{
    return {project.database(),
            "SELECT columns, source_id, series_block.id FROM source JOIN series_block ON source_id = source.id "
            "WHERE source.id IN (SELECT id FROM source WHERE site_id = ?) AND kind = ? ORDER BY source.id",
            site, kind};
}

Statement selectColumns(const Project &project, std::int64_t block)
{
    return {project.database(),
            "SELECT quantity, columns, checksum IS row_checksum(block_id, quantity, columns) "
            "FROM series_column WHERE block_id = ? ORDER BY rowid",
            block};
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

/// Lays the columns of blocks end to end, with missing values where a block lacks a quantity.
class ColumnGatherer
{
public:
    ColumnGatherer(const Project &project, std::string_view series, std::size_t likelyRowCount)
        : m_project(project), m_series(series), m_likelyRowCount(likelyRowCount)
    {}

    void add(std::int64_t block, std::size_t firstRow, std::size_t endRow)
    {
        for (Statement column = selectColumns(m_project, block); column.nextSound();) {
            const Quantity *known = findBuiltIn(column.text(0));
            if (known == nullptr || known->series() != m_series)
                m_project.database().failAsDamaged();
            std::vector<double> &values = m_columns[known];
            values.reserve(m_likelyRowCount);
            values.resize(firstRow, noValue);
            BlockReader(m_project.database(), column.blob(1)).appendColumn(values);
            if (values.size() != endRow)
                m_project.database().failAsDamaged();
        }
    }

    void moveTo(Series &series)
    {
        for (auto &[known, values] : m_columns)
            series.setColumn(known->id, std::move(values));
    }

private:
    const Project &m_project;
    std::string_view m_series;
    std::size_t m_likelyRowCount;
    std::map<const Quantity *, std::vector<double>> m_columns;
};

void appendWaveBlock(const Project &project, const Statement &block, SeaStateSeries &states, ColumnGatherer &columns)
{
    const std::size_t firstRow = states.size();
    BlockReader reader(project.database(), block.blob(0));
    reader.appendWholeColumn(states.time, earliestStoredTime, latestStoredTime);
    reader.appendWholeColumn(states.status, Status::Good, Status::Rejected);
    reader.appendWholeColumn(states.raisedTests, TestSet{0}, ~TestSet{0});
    reader.appendWholeColumn(states.origin, Origin::Estimate, Origin::Spectrum);
    reader.appendWholeColumn(states.teRule, TeRule::Measured, TeRule::FromTp);
    for (const std::size_t size :
         {states.status.size(), states.raisedTests.size(), states.origin.size(), states.teRule.size()})
        if (size != states.size())
            project.database().failAsDamaged();
    columns.add(block.integer(2), firstRow, states.size());
}

} // namespace

void storeSeaStates(Project &project, SourceId source, const SeaStateSeries &states)
{
    insertBlock(project, source, "waves", states, packedTimesAndStatuses(states));
}

void storeWind(Project &project, SourceId source, const Series &wind)
{
    insertBlock(project, source, "wind", wind, packedTimes(wind));
}

void storeOthers(Project &project, SourceId source, const Series &others)
{
    insertBlock(project, source, "others", others, packedTimes(others));
}

UnmergedRows<SeaStateSeries> loadSeaStates(const Project &project, SiteId site, std::size_t moreRows)
{
    UnmergedRows<SeaStateSeries> all;
    const std::size_t rowCount = storedRowCount(project, site, "waves") + moreRows;
    all.rows.time.reserve(rowCount);
    all.rows.raisedTests.reserve(rowCount);
    ColumnGatherer columns(project, waveSeries, rowCount);
    for (Statement block = selectBlocks(project, site, "waves"); block.next();) {
        appendWaveBlock(project, block, all.rows, columns);
        all.runs.push_back({block.integer(1), static_cast<Row>(all.rows.size())});
    }
    columns.moveTo(all.rows);
    return all;
}

UnmergedRows<Series> loadWind(const Project &project, SiteId site)
{
    UnmergedRows<Series> all;
    const std::size_t rowCount = storedRowCount(project, site, "wind");
    all.rows.time.reserve(rowCount);
    ColumnGatherer columns(project, windSeries, rowCount);
    for (Statement block = selectBlocks(project, site, "wind"); block.next();) {
        const std::size_t firstRow = all.rows.size();
        BlockReader(project.database(), block.blob(0))
            .appendWholeColumn(all.rows.time, earliestStoredTime, latestStoredTime);
        columns.add(block.integer(2), firstRow, all.rows.size());
        all.runs.push_back({block.integer(1), static_cast<Row>(all.rows.size())});
    }
    columns.moveTo(all.rows);
    return all;
}

std::map<SourceId, std::vector<UtcSeconds>> timesBySource(const Project &project, SiteId site)
{
    std::map<SourceId, std::vector<UtcSeconds>> bySource;
    for (const char *kind : {"waves", "wind", "others"}) {
        for (Statement block = selectBlocks(project, site, kind); block.next();) {
            std::vector<UtcSeconds> &times = bySource[block.integer(1)];
            const std::ptrdiff_t knownCount = std::ssize(times);
            BlockReader(project.database(), block.blob(0))
                .appendWholeColumn(times, earliestStoredTime, latestStoredTime);
            std::ranges::inplace_merge(times, times.begin() + knownCount);
        }
    }
    for (Statement record(project.database(), "SELECT source_id, time FROM record WHERE site_id = ? ORDER BY time",
                          site);
         record.next();) {
        std::vector<UtcSeconds> &times = bySource[record.integer(0)];
        times.insert(std::ranges::upper_bound(times, record.integer(1)), record.integer(1));
    }
    for (auto &[source, times] : bySource)
        times.erase(std::ranges::unique(times).begin(), times.end());
    return bySource;
}

PackedOthers::PackedOthers(const Project &project, SiteId site) : m_projectPath(project.path())
{
    const auto copyOf = [](BlobView bytes) { return Blob(bytes.begin(), bytes.end()); };
    for (Statement stored = selectBlocks(project, site, "others"); stored.next();) {
        Block &block = m_blocks.emplace_back(Block{stored.integer(1), copyOf(stored.blob(0))});
        for (Statement column = selectColumns(project, stored.integer(2)); column.nextSound();)
            block.columns[column.text(0)] = copyOf(column.blob(1));
    }
}

std::vector<QuantityId> PackedOthers::ids() const
{
    std::set<QuantityId> all;
    for (const Block &block : m_blocks)
        for (const auto &[id, values] : block.columns)
            all.insert(id);
    return {all.begin(), all.end()};
}

UnmergedRows<Series> PackedOthers::unpack(std::span<const QuantityId> ids) const
{
    UnmergedRows<Series> all;
    std::vector<std::vector<double>> columns(ids.size());
    for (const Block &block : m_blocks) {
        if (!block.columns.contains(ids.front()))
            continue;
        std::vector<UtcSeconds> times;
        BlockReader(m_projectPath, block.times).appendWholeColumn(times, earliestStoredTime, latestStoredTime);
        std::vector<Row> given;
        for (std::size_t i = 0; i < ids.size(); ++i) {
            const auto packed = block.columns.find(ids[i]);
            const std::vector<double> values = packed != block.columns.end()
                                                   ? BlockReader(m_projectPath, packed->second).column()
                                                   : std::vector(times.size(), noValue);
            if (values.size() != times.size())
                failAsDamagedProject(m_projectPath);
            for (Row row = 0; i == 0 && row < values.size(); ++row)
                if (hasValue(values[row]))
                    given.push_back(row);
            for (const Row row : given)
                columns[i].push_back(values[row]);
        }
        for (const Row row : given)
            all.rows.time.push_back(times[row]);
        all.runs.push_back({block.source, static_cast<Row>(all.rows.size())});
    }
    for (std::size_t i = 0; i < ids.size(); ++i)
        all.rows.setColumn(ids[i], std::move(columns[i]));
    return all;
}

void rewriteSeaStates(Project &project, SiteId site, Origin origin,
                      const std::function<void(SourceId, SeaStateSeries &)> &change)
{
    std::map<std::int64_t, SeaStateSeries> rewritten;
    for (Statement block = selectBlocks(project, site, "waves"); block.next();) {
        SeaStateSeries states;
        ColumnGatherer columns(project, waveSeries, 0);
        appendWaveBlock(project, block, states, columns);
        if (std::ranges::find(states.origin, origin) == states.origin.end())
            continue;
        columns.moveTo(states);
        change(block.integer(1), states);
        rewritten[block.integer(2)] = std::move(states);
    }
    for (const auto &[block, states] : rewritten) {
        Statement(project.database(), "UPDATE series_block SET columns = ? WHERE id = ?",
                  packedTimesAndStatuses(states), block)
            .run();
        Statement(project.database(), "DELETE FROM series_column WHERE block_id = ?", block).run();
        insertColumns(project, block, states);
    }
}

} // namespace spindrift
