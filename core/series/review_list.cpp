#include "core/series/review_list.h"

#include <algorithm>

namespace spindrift {

std::size_t StatusTally::countOf(StatusSet statuses) const
{
    std::size_t count = 0;
    for (const Status status : allStatuses)
        count += (statuses & statusBit(status)) != 0 ? byStatus[static_cast<std::size_t>(status)] : 0;
    return count;
}

StatusTally tallyStatuses(const SeaStateSeries &states, std::span<const Row> rows)
{
    StatusTally tally;
    std::size_t plainCount = 0; // Nearly all rows, which are counted faster apart.
    for (const Row row : rows) {
        if (states.status[row] == Status::Good && states.raisedTests[row] == 0) {
            ++plainCount;
            continue;
        }
        ++tally.byStatus[static_cast<std::size_t>(states.status[row])];
        for (const QualityTest test : testsIn(states.raisedTests[row]))
            ++tally.byTest[static_cast<std::size_t>(test)];
    }
    tally.byStatus[static_cast<std::size_t>(Status::Good)] += plainCount;
    return tally;
}

void keepRowsWith(std::vector<Row> &rows, const SeaStateSeries &states, StatusSet statuses, TestSet tests)
{
    std::erase_if(rows, [&](Row row) {
        return (statuses & statusBit(states.status[row])) == 0 || (states.raisedTests[row] & tests) != tests;
    });
}

} // namespace spindrift
