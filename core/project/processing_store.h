#pragma once

#include "core/project/project.h"
#include "core/records/record_analysis.h"
#include "core/support/job_control.h"
#include "core/support/parallel.h"

namespace spindrift {

[[nodiscard]] Processing loadProcessing(const Project &project, SiteId site);

/// Stores the site's limits and spectrum settings, and runs everything again under them. Edits and decisions stay.
void changeLimits(Project &project, SiteId site, const QualityLimits &limits, const SpectrumSettings &spectrum,
                  const JobControl &control = {});

/// Works out the site's records and imported spectra again from what was imported, under its present settings.
void reprocessSite(Project &project, SiteId site, const JobControl &control = {});
void reprocessRecords(Project &project, SiteId site, std::span<const RecordId> records, const JobControl &control = {});

/// The same after edits alone, which leave a record's status before edits as it was.
void reprocessEditedRecords(Project &project, SiteId site, std::span<const RecordId> records,
                            const JobControl &control);

/// What the records would give under other settings. Nothing is stored.
[[nodiscard]] std::vector<RecordSummary> summariesUnder(const Project &project, std::span<const RecordId> records,
                                                        const Processing &processing, const JobControl &control = {});

struct StoredRecord
{
    RecordId id = 0;
    Record record; ///< As imported.
    std::vector<Edit> edits;
};

[[nodiscard]] StoredRecord loadStoredRecord(const Project &project, RecordId id);

/// Calls `work` on all cores with each record and its position in `ids`; it may not touch the project.
/// The steps that it returns run in order on this thread, and may.
void forEachStoredRecord(const Project &project, std::span<const RecordId> ids, const JobControl &control,
                         const std::function<OrderedStep(std::size_t, const StoredRecord &)> &work);

} // namespace spindrift
