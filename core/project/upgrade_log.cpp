#include "core/project/upgrade_log.h"

#include "core/project/edit_store.h"
#include "core/project/processing_store.h"
#include "core/project/record_store.h"
#include "core/project/site_store.h"
#include "core/records/impossible_seas.h"
#include "core/support/strings.h"

namespace spindrift {
namespace {

constexpr int firstFormatWithImpossibleSeas = 3;

// Empty if the checks change nothing.
std::string resultOfNewChecks(const SeaStateSeries &states)
{
    std::size_t failedCount = 0;
    std::size_t acceptedCount = 0;
    std::size_t lonePeriodCount = 0;
    std::optional<std::size_t> highest;
    const std::span<const double> heightsMetres = states[quantity::hs];
    for (std::size_t row = 0; row < states.size(); ++row) {
        const TestSet tests = states.raisedTests[row];
        const Status status = states.status[row];
        if (states.origin[row] == Origin::Record || states.origin[row] == Origin::Chart)
            continue;
        lonePeriodCount += (tests & testBit(QualityTest::LonePeriod)) != 0 && status == Status::Suspect ? 1U : 0U;
        if ((tests & impossibleSeaTests) == 0)
            continue;
        acceptedCount += counts(status) ? 1U : 0U;
        failedCount += status == Status::Failed ? 1U : 0U;
        if (status == Status::Failed && (!highest || heightsMetres[row] > heightsMetres[*highest]))
            highest = row;
    }
    std::vector<std::string> sentences;
    if (highest)
        sentences.push_back(Words::tr("Sea states that now fail as impossible: %1. The highest is %2 m, at %3.")
                                .with(failedCount, heightsMetres[*highest], formatIsoTime(states.time[*highest])));
    if (acceptedCount > 0)
        sentences.push_back(
            Words::tr("Sea states that would fail, but count because they were accepted: %1.").with(acceptedCount));
    if (lonePeriodCount > 0)
        sentences.push_back(Words::tr("Sea states that are now suspect for their period, and give no power: %1.")
                                .with(lonePeriodCount));
    return joined(sentences, " ");
}

// The first release made a record suspect for any of its maker's flags. Empty if no record changes.
std::string retestMakerFlags(Project &project, SiteId site)
{
    const auto doubtedRecords = [&] {
        std::vector<RecordId> ids;
        for (const RecordSummary &record : loadRecordSummaries(project, site))
            if ((record.state.raisedTests & ~record.failedTests & testBit(QualityTest::MakerFlags)) != 0)
                ids.push_back(record.id);
        return ids;
    };
    const std::vector<RecordId> before = doubtedRecords();
    reprocessRecords(project, site, before);
    const std::size_t clearedCount = before.size() - doubtedRecords().size();
    if (clearedCount == 0)
        return {};
    return Words::tr("Records whose maker's flags change nothing, and no longer make them suspect: %1.")
        .with(clearedCount);
}

} // namespace

void logResultsOfUpgrade(Project &project, int formerFormat)
{
    if (formerFormat >= firstFormatWithImpossibleSeas)
        return;
    for (const Site &site : project.sites()) {
        std::vector<std::string> notes;
        try {
            notes = {retestMakerFlags(project, site.id), resultOfNewChecks(loadSiteData(project, site.id).states)};
        } catch (const DataError &) {
            continue; // A damaged site must not keep the others from opening. It is reported when it is shown.
        }
        for (const std::string &note : notes)
            if (!note.empty())
                logChange(project, site.id, "checks", note);
    }
}

} // namespace spindrift
