#pragma once

#include "core/project/edit_planner.h"
#include "core/project/edit_store.h"
#include "core/records/editing.h"
#include "core/records/quality_tests.h"
#include "core/series/selection.h"
#include "widgets/results/values/table.h"

namespace spindrift {

/// The table "tests": each test of one record with its value, limit and samples. Those that were raised come first.
[[nodiscard]] Table testResultsTable(const QualityReport &report, const EditedRecord &edited);

/// The table "log": every edit, withdrawal and change of settings.
[[nodiscard]] Table editLogTable(std::vector<LogEntry> entries);

/// The table "edits": what a plan does to each record.
[[nodiscard]] Table editPlanTable(const EditPlan &plan);

[[nodiscard]] Table deploymentsTable(std::span<const Deployment> deployments);

/// The data return before and after editing, in a sentence.
[[nodiscard]] QString describeReturns(const SiteData &data, const Filter &filter, const Selection &selection);

/// The steps at a join, in a sentence, with the wider cut if there is one. Empty for a cut without a join.
[[nodiscard]] QString describeJoin(const Join &join);

} // namespace spindrift
