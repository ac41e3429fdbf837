#include "core/project/snapshot_update.h"

#include "core/project/edit_store.h"
#include "core/project/record_store.h"
#include "core/project/site_store.h"
#include "core/records/sea_state_checks.h"
#include "core/spectra/wave_power.h"

namespace spindrift {

/// What the project now holds for one span.
struct EditedSpan
{
    TimeRange span;
    std::vector<RecordSummary> records;
    std::vector<Edit> decisions; ///< Cut to the span.
};

namespace {

struct RowSpan
{
    Row first = 0;
    Row end = 0;
};

RowSpan rowsDuring(const SeaStateSeries &states, TimeRange span)
{
    return {static_cast<Row>(std::ranges::lower_bound(states.time, span.from) - states.time.begin()),
            static_cast<Row>(std::ranges::upper_bound(states.time, span.to) - states.time.begin())};
}

SeaStateSeries rowOfRecord(const RecordSummary &record, const Site &site)
{
    SeaStateSeries row;
    appendRecord(row, record);
    fillBulkPower(row, site.depthMetres);
    return row;
}

// Imported sea states are checked against their neighbours, and a new value may give the site a new quantity.
bool changesOnlyItsRow(const SiteData &data, const RecordSummary &record)
{
    constexpr UtcSeconds reachOfChecksSeconds = 12 * secondsPerHour;
    const UtcSeconds time = record.state.time;
    const RowSpan near = rowsDuring(data.states, {time - reachOfChecksSeconds, time + reachOfChecksSeconds});
    for (Row row = near.first; row < near.end; ++row)
        if (data.states.origin[row] != Origin::Record)
            return false;
    const SeaStateSeries fresh = rowOfRecord(record, data.site);
    const Row row = rowAtTime(data.states.time, time).value();
    return std::ranges::all_of(catalogue(), [&](const Quantity &each) {
        return !each.isOfWaves() || hasValue(fresh[each.id].front()) == hasValue(data.states[each.id][row]);
    });
}

// The power of a calm, and of a sea with a lone period, depends on its status.
bool changesOnlyStatuses(const SiteData &data, TimeRange span)
{
    const RowSpan rows = rowsDuring(data.states, span);
    for (Row row = rows.first; row < rows.end; ++row) {
        const bool hasLonePeriod = (data.states.raisedTests[row] & testBit(QualityTest::LonePeriod)) != 0;
        if (data.states.origin[row] != Origin::Record && (hasLonePeriod || data.statusBeforeEdits[row] == Status::Calm))
            return false;
    }
    return true;
}

// Nothing if the site must be loaded again.
std::optional<EditedSpan> readEditedSpan(const Project &project, const SiteData &before, TimeRange span)
{
    EditedSpan edited{.span = span, .records = loadRecordSummaries(project, before.site.id, span)};
    const SourceId newestSource = before.waveAccounts.empty() ? 0 : before.waveAccounts.rbegin()->first;
    for (Edit decision : decisionsOnSeaStates(project, before.site.id)) {
        decision.span = {std::max(decision.span.from, span.from), std::min(decision.span.to, span.to)};
        if (decision.span.from > decision.span.to)
            continue;
        if (decision.newestSource < newestSource) // A snapshot does not say which rows came after it.
            return std::nullopt;
        edited.decisions.push_back(decision);
    }
    const bool isContained = changesOnlyStatuses(before, span) &&
                             std::ranges::all_of(edited.records, [&before](const RecordSummary &record) {
                                 return changesOnlyItsRow(before, record);
                             });
    return isContained ? std::optional(std::move(edited)) : std::nullopt;
}

void carrySpanInto(SiteData &data, const EditedSpan &edited)
{
    SeaStateSeries &states = data.states;
    const RowSpan rows = rowsDuring(states, edited.span);
    for (Row row = rows.first; row < rows.end; ++row)
        states.status[row] = data.statusBeforeEdits[row];
    applyDecisions(states, data.statusBeforeEdits, edited.decisions, {});
    for (const RecordSummary &record : edited.records) {
        const Row row = rowAtTime(states.time, record.state.time).value();
        const SeaStateSeries fresh = rowOfRecord(record, data.site);
        for (const QuantityId &id : fresh.ids())
            if (hasValue(fresh[id].front()))
                states.column(id)[row] = fresh[id].front();
        states.status[row] = record.state.status;
        states.raisedTests[row] = record.state.raisedTests;
        data.statusBeforeEdits[row] = record.statusBeforeEdits;
        *std::ranges::find(data.records, record.id, &RecordSummary::id) = record;
    }
}

void carryInto(SiteData &data, std::span<const EditedSpan> spans)
{
    for (const EditedSpan &span : spans)
        carrySpanInto(data, span);
    data.joinedColumns = {};
    data.slowResults = {};
}

} // namespace

/// Even a copy of a long site takes too long. So two snapshots take turns: once nothing else holds the older, the next
/// edit brings that one up to date.
struct EditedSnapshots
{
    std::shared_ptr<SiteData> latest;
    std::shared_ptr<SiteData> previous;
    std::vector<EditedSpan> edited; ///< What the previous one lacks.
};

void commitEdits(Project &project, DataChange &change, SiteId site, std::span<const TimeRange> spans,
                 const JobControl &control)
{
    constexpr std::size_t mostSpansCarried = 8;
    std::shared_ptr<const SiteData> before = spans.size() <= mostSpansCarried ? change.snapshotBefore(site) : nullptr;
    std::vector<EditedSpan> edited;
    for (std::size_t i = 0; before && i < spans.size(); ++i) {
        if (auto read = readEditedSpan(project, *before, spans[i]))
            edited.push_back(std::move(*read));
        else
            before = nullptr;
    }
    if (!before) {
        change.commit(control);
        return;
    }

    change.commit(control);
    const std::shared_ptr<EditedSnapshots> last = change.editedSnapshots();
    const bool followsLast = last && last->latest == before;
    std::shared_ptr<SiteData> after;
    if (followsLast && last->previous.use_count() == 1) {
        after = last->previous;
        carryInto(*after, last->edited);
    } else {
        after = std::make_shared<SiteData>(*before);
    }
    carryInto(*after, edited);
    change.editedSnapshots() = std::make_shared<EditedSnapshots>(EditedSnapshots{
        .latest = after, .previous = followsLast ? last->latest : nullptr, .edited = std::move(edited)});
    change.leaveSnapshot(after);
}

} // namespace spindrift
