#include "core/project/upgrade_log.h"

#include "core/project/edit_store.h"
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

} // namespace

void logResultsOfUpgrade(Project &project, int formerFormat)
{
    if (formerFormat >= firstFormatWithImpossibleSeas)
        return;
    for (const Site &site : project.sites()) {
        std::string note;
        try {
            note = resultOfNewChecks(loadSiteData(project, site.id).states);
        } catch (const DataError &) {
            continue; // A damaged site must not keep the others from opening. It is reported when it is shown.
        }
        if (!note.empty())
            logChange(project, site.id, "checks", note);
    }
}

} // namespace spindrift
