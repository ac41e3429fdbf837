#include "core/project/edit_planner.h"

#include "core/project/edit_store.h"
#include "core/project/processing_store.h"
#include "core/records/sea_state_checks.h"

namespace spindrift {
namespace {

struct NothingToDo : DataError
{
    using DataError::DataError;
};

void refuseNeedlessDecision(EditKind kind, Status status, bool hasEdits)
{
    if (kind == EditKind::Reject && status == Status::Rejected)
        throw NothingToDo(Words::tr("It is already rejected."));
    if (kind == EditKind::Accept && counts(status) && status != Status::Suspect)
        throw NothingToDo(Words::tr("It already counts."));
    if (kind == EditKind::Revert && !hasEdits)
        throw NothingToDo(Words::tr("It has no edits to revert."));
}

void previewOnRecord(EditPreview &preview, const StoredRecord &stored, const Processing &processing, Edit edit,
                     bool isOneOfMany)
{
    const Record &record = stored.record;
    const std::optional<EditKind> lastKind =
        stored.edits.empty() ? std::nullopt : std::optional(stored.edits.back().kind);
    refuseNeedlessDecision(edit.kind, preview.before.status, lastKind.value_or(EditKind::Revert) != EditKind::Revert);
    if (isOneOfMany && !edit.samples.empty() && preview.before.status == Status::Rejected)
        throw DataError(Words::tr("It has been rejected."));
    if (edit.kind == EditKind::Repair) {
        if (isOneOfMany && (lastKind == EditKind::Accept || lastKind == EditKind::Reject))
            throw DataError(Words::tr("It has been accepted or rejected."));
        edit = repairOf(record, processing, stored.edits);
        if (edit.samples.empty())
            throw NothingToDo(Words::tr("No sample is flagged for repair."));
    }
    for (const SampleRange &range : edit.samples)
        if (range.last >= record.size())
            throw DataError(Words::tr("There is no sample %1: the samples are numbered 0 to %2.")
                                .with(range.last, record.size() - 1));
    edit.record = stored.id;
    edit.span = {record.start, record.start};

    std::vector<Edit> edits = stored.edits;
    edits.push_back(edit);
    const RecordAnalysis after = analyseRecord(record, processing, edits, Status::Good);
    if (!edit.samples.empty() && 2 * sampleCountOf(rangesIn(after.edited.filled)) >= after.edited.record.size())
        throw DataError(Words::tr("Too little of the measured record would be left. Reject it instead."));
    if (edit.kind == EditKind::Accept && !counts(after.summary.state.status))
        throw DataError(Words::tr("It gives no possible wave height. Cut or interpolate its faulty samples first."));
    preview.after = after.summary.state;
    preview.samplesTouched = sampleCountOf(edit.samples);
    preview.edit = std::move(edit);
}

void previewOnSeaState(EditPreview &preview, EditKind kind, Status beforeEdits)
{
    if (kind != EditKind::Accept && kind != EditKind::Reject && kind != EditKind::Revert)
        throw DataError(Words::tr("It is an imported sea state, without samples."));
    refuseNeedlessDecision(kind, preview.before.status, preview.before.status != beforeEdits);
    preview.after.status = statusAfterDecision(kind, beforeEdits, preview.before.raisedTests);
    if (kind == EditKind::Accept && !counts(preview.after.status))
        throw DataError(Words::tr("Its height is impossible."));
}

void noteRefusal(EditPreview &preview, const std::function<void()> &tryEdit)
{
    try {
        tryEdit();
    } catch (const DataError &error) {
        preview.after = preview.before;
        preview.refusal = error.what();
        preview.isNeedless = dynamic_cast<const NothingToDo *>(&error) != nullptr;
    }
}

} // namespace

EditPlan planEdits(const Project &project, const SiteData &data, std::span<const UtcSeconds> times, EditKind kind,
                   std::span<const SampleRange> samples, const JobControl &control)
{
    EditPlan plan;
    std::vector<RecordId> records;
    std::vector<std::size_t> previewOfRecord;
    std::optional<Row> lastDecidedRow;
    for (const UtcSeconds time : times) {
        const auto row = rowAtTime(data.states.time, time);
        if (!row)
            continue;
        EditPreview &preview = plan.previews.emplace_back(EditPreview{data.states.at(*row), data.states.at(*row)});
        if (const RecordSummary *record = data.recordAt(time)) {
            if (kind == EditKind::Repair && record->state.raisedTests == 0 && times.size() > 1) {
                preview.refusal = Words::tr("No sample is flagged for repair.");
                preview.isNeedless = true;
            } else {
                records.push_back(record->id);
                previewOfRecord.push_back(plan.previews.size() - 1);
            }
            continue;
        }
        noteRefusal(preview, [&] { previewOnSeaState(preview, kind, data.statusBeforeEdits[*row]); });
        if (!preview.refusal.empty())
            continue;
        if (!lastDecidedRow || *lastDecidedRow + 1 != *row)
            plan.edits.push_back({.kind = kind, .span = {time, time}});
        plan.edits.back().span.to = time;
        lastDecidedRow = row;
    }

    const Processing processing = loadProcessing(project, data.site.id);
    const Edit wanted{kind, {samples.begin(), samples.end()}};
    forEachStoredRecord(project, records, control, [&](std::size_t index, const StoredRecord &stored) -> OrderedStep {
        EditPreview &preview = plan.previews[previewOfRecord[index]];
        noteRefusal(preview, [&] { previewOnRecord(preview, stored, processing, wanted, times.size() > 1); });
        return [&plan, &preview] {
            if (preview.edit)
                plan.edits.push_back(*preview.edit);
        };
    });
    return plan;
}

} // namespace spindrift
