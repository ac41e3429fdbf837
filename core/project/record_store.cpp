#include "core/project/record_store.h"

#include "core/project/packing.h"
#include "core/project/processing_store.h"
#include "core/project/spectrum_store.h"
#include "core/support/errors.h"

namespace spindrift {

namespace {

std::uint32_t checksumOfResult(const RecordSummary &summary)
{
    const SeaState &state = summary.state;
    const WaveByWave &waves = summary.waves;
    const auto numbers = [](auto... values) { return std::array{static_cast<double>(values)...}; };
    return checksumOf(numbers(state.time, state.status, summary.statusBeforeEdits, state.raisedTests,
                              summary.failedTests, summary.sampleCount, state.hsMetres, state.tzSeconds,
                              state.teSeconds, state.tpSeconds, summary.t1Seconds, summary.peakedness,
                              state.directionDegrees, state.powerKwPerMetre, waves.waveCount, waves.meanPeriodSeconds,
                              waves.longestPeriodSeconds, waves.highestThirdMetres, waves.highestTenthMetres,
                              state.hmaxMetres, waves.tuckerDraperHsMetres));
}

} // namespace

Blob packedSamples(const Record &record)
{
    Blob block;
    packColumn(block, record.heaveMetres);
    packColumn(block, record.northMetres);
    packColumn(block, record.eastMetres);
    packWholeColumn(block, record.flaggedByMaker);
    if (record.sensorHeightMetres)
        packColumn(block, std::array{*record.sensorHeightMetres});
    return block;
}

RecordId addRecord(Project &project, const Source &source, const Record &record, const Blob &samples)
{
    Database &database = project.database();
    Statement(database, "INSERT INTO record (source_id, site_id, time, rate_hz, usual_samples) VALUES (?, ?, ?, ?, ?)",
              source.id, source.siteId, record.start, record.rateHz, record.usualSampleCount)
        .run();
    const RecordId id = database.lastInsertedId();
    Statement(database, "INSERT INTO record_samples VALUES (?1, ?2, row_checksum(?1, ?2))", id, samples).run();
    return id;
}

void storeRecordAnalysis(Project &project, RecordId id, const RecordAnalysis &analysis)
{
    const RecordSummary &summary = analysis.summary;
    const SeaState &state = summary.state;
    const WaveByWave &waves = summary.waves;
    Statement(project.database(),
              "INSERT OR REPLACE INTO record_result VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, "
              "?, ?, ?)",
              id, state.status, summary.statusBeforeEdits, state.raisedTests, summary.failedTests, summary.sampleCount,
              state.hsMetres, state.tzSeconds, state.teSeconds, state.tpSeconds, summary.t1Seconds, summary.peakedness,
              state.directionDegrees, state.powerKwPerMetre, waves.waveCount, waves.meanPeriodSeconds,
              waves.longestPeriodSeconds, waves.highestThirdMetres, waves.highestTenthMetres, state.hmaxMetres,
              waves.tuckerDraperHsMetres, checksumOfResult(summary))
        .run();
    if (Statement owner(project.database(), "SELECT site_id, source_id FROM record WHERE id = ?", id); owner.next())
        storeSpectrum(project, owner.integer(0), owner.integer(1), Origin::Record, analysis.spectrum);
}

Record loadRecord(const Project &project, RecordId id)
{
    Statement row(
        project.database(),
        "SELECT time, rate_hz, usual_samples, columns, record_samples.checksum IS row_checksum(record_id, columns) "
        "FROM record JOIN record_samples ON record_id = id WHERE id = ?",
        id);
    if (!row.nextSound())
        throw DataError(project.path(), Words::tr("the record is no longer in the project."));
    BlockReader reader(project.database(), row.blob(3));
    Record record{.start = row.integer(0),
                  .rateHz = row.number(1),
                  .heaveMetres = reader.column(),
                  .northMetres = reader.column(),
                  .eastMetres = reader.column(),
                  .usualSampleCount = row.count(2)};
    const std::size_t horizontalCount = record.hasHorizontalAxes() ? record.size() : 0;
    if (record.size() == 0 || !(record.rateHz > 0.0) || record.northMetres.size() != horizontalCount ||
        record.eastMetres.size() != horizontalCount)
        project.database().failAsDamaged();
    reader.appendWholeColumn(record.flaggedByMaker, 0U, static_cast<std::uint32_t>(record.size() - 1));
    if (!reader.atEnd()) {
        const std::vector<double> heightMetres = reader.column();
        if (heightMetres.size() != 1 || !(heightMetres.front() >= 0.0))
            project.database().failAsDamaged();
        record.sensorHeightMetres = heightMetres.front();
    }
    return record;
}

Record editedRecord(const Project &project, RecordId id)
{
    StoredRecord stored = loadStoredRecord(project, id);
    Statement owner(project.database(), "SELECT site_id FROM record WHERE id = ?", id);
    const Processing processing = owner.next() ? loadProcessing(project, owner.integer(0)) : Processing{};
    if (stored.record.isOfPressure()) {
        const RecordAnalysis analysis = analyseRecord(stored.record, processing, stored.edits, Status::Good);
        const Record &head = analysis.edited.record;
        return {.start = head.start,
                .rateHz = head.rateHz,
                .heaveMetres = surfaceFromHead(head, analysis.spectrum.lowestHz, analysis.spectrum.highestHz),
                .usualSampleCount = head.usualSampleCount};
    }
    return applyEdits(inMetres(std::move(stored.record), processing), stored.edits).record;
}

Status loadStatusBeforeEdits(const Project &project, RecordId id)
{
    Statement row(project.database(), "SELECT status_before_edits FROM record_result WHERE record_id = ?", id);
    if (!row.next() || row.count(0) >= allStatuses.size())
        project.database().failAsDamaged();
    return allStatuses[row.count(0)];
}

std::optional<RecordId> findRecord(const Project &project, SiteId site, UtcSeconds time)
{
    Statement row(project.database(), "SELECT id FROM record WHERE site_id = ? AND time = ?", site, time);
    return row.next() ? std::optional(row.integer(0)) : std::nullopt;
}

std::vector<RecordId> recordIdsOf(const Project &project, SiteId site)
{
    std::vector<RecordId> ids;
    for (Statement row(project.database(), "SELECT id FROM record WHERE site_id = ? ORDER BY time", site); row.next();)
        ids.push_back(row.integer(0));
    return ids;
}

std::vector<RecordSummary> loadRecordSummaries(const Project &project, SiteId site, TimeRange span)
{
    Statement row(project.database(),
                  "SELECT id, time, hs, tz, te, tp, hmax, direction, power, status, raised_tests, samples, "
                  "status_before_edits, failed_tests, t1, qp, waves, wave_tz, wave_tmax, h13, h110, hs_tucker_draper, "
                  "record_result.checksum FROM record LEFT JOIN record_result ON record_id = id WHERE site_id = ? "
                  "AND time BETWEEN ? AND ? ORDER BY time",
                  site, span.from, span.to);
    const auto statusIn = [&](int column) {
        if (row.count(column) >= allStatuses.size())
            project.database().failAsDamaged();
        return allStatuses[row.count(column)];
    };
    std::vector<RecordSummary> summaries;
    while (row.next()) {
        const SeaState state{.time = row.integer(1),
                             .hsMetres = row.number(2),
                             .tzSeconds = row.number(3),
                             .teSeconds = row.number(4),
                             .tpSeconds = row.number(5),
                             .hmaxMetres = row.number(6),
                             .directionDegrees = row.number(7),
                             .powerKwPerMetre = row.number(8),
                             .status = statusIn(9),
                             .raisedTests = static_cast<TestSet>(row.integer(10)),
                             .origin = Origin::Record};
        const WaveByWave waves{row.count(16),  row.number(17),   row.number(18), row.number(19),
                               row.number(20), state.hmaxMetres, row.number(21)};
        summaries.push_back({row.integer(0), state, row.count(11), statusIn(12), static_cast<TestSet>(row.integer(13)),
                             row.number(14), row.number(15), waves});
        if (row.integer(22) != checksumOfResult(summaries.back()))
            project.database().failAsDamaged();
    }
    return summaries;
}

} // namespace spindrift
