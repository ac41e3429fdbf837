#pragma once

#include "core/project/source_store.h"
#include "core/records/record_analysis.h"

namespace spindrift {

/// The samples as they are stored. Packing is slow enough to be worth doing on a worker thread.
[[nodiscard]] Blob packedSamples(const Record &record);

/// Stores the samples, which never change afterwards.
[[nodiscard]] RecordId addRecord(Project &project, const Source &source, const Record &record, const Blob &samples);

void storeRecordAnalysis(Project &project, RecordId id, const RecordAnalysis &analysis);

/// The record as it was imported.
[[nodiscard]] Record loadRecord(const Project &project, RecordId id);
/// The record in metres, with the edits in force replayed over it. Pressure is turned into the surface.
[[nodiscard]] Record editedRecord(const Project &project, RecordId id);
[[nodiscard]] Status loadStatusBeforeEdits(const Project &project, RecordId id);
[[nodiscard]] std::optional<RecordId> findRecord(const Project &project, SiteId site, UtcSeconds time);
[[nodiscard]] std::vector<RecordId> recordIdsOf(const Project &project, SiteId site);
[[nodiscard]] std::vector<RecordSummary> loadRecordSummaries(const Project &project, SiteId site,
                                                             TimeRange span = {std::numeric_limits<UtcSeconds>::min(),
                                                                               std::numeric_limits<UtcSeconds>::max()});

} // namespace spindrift
