#pragma once

#include "core/model/site.h"

#include <array>

namespace spindrift {

/// Statuses, one bit each.
using StatusSet = unsigned;
[[nodiscard]] constexpr StatusSet statusBit(Status status)
{
    return 1U << static_cast<unsigned>(status);
}
inline constexpr StatusSet everyStatus = ~0U;
inline constexpr StatusSet statusesToReview = statusBit(Status::Suspect) | statusBit(Status::Failed);

/// How many sea states have each status, and how many have raised each test.
struct StatusTally
{
    std::array<std::size_t, allStatuses.size()> byStatus{};
    std::array<std::size_t, qualityTestCount> byTest{};

    [[nodiscard]] std::size_t countOf(StatusSet statuses) const;
};

[[nodiscard]] StatusTally tallyStatuses(const SeaStateSeries &states, std::span<const Row> rows);

/// Keeps the rows that have one of these statuses and have raised all of these tests.
void keepRowsWith(std::vector<Row> &rows, const SeaStateSeries &states, StatusSet statuses, TestSet tests);

} // namespace spindrift
