#pragma once

#include "core/model/record.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace spindrift {

/// Samples of a record as it was imported, counted from 0. Both ends are included.
struct SampleRange
{
    std::size_t first = 0;
    std::size_t last = 0;

    [[nodiscard]] std::size_t size() const { return last - first + 1; }
    bool operator==(const SampleRange &) const = default;
};

/// One byte per sample, non-zero where it is marked.
using SampleMask = std::vector<std::uint8_t>;

[[nodiscard]] std::vector<SampleRange> rangesIn(const SampleMask &mask);
/// Ranges are cut to the mask's length.
void markRanges(SampleMask &mask, std::span<const SampleRange> ranges, std::uint8_t mark = 1);
[[nodiscard]] std::size_t sampleCountOf(std::span<const SampleRange> ranges);

/// As "10:14 200:200".
[[nodiscard]] std::string rangesToText(std::span<const SampleRange> ranges);
[[nodiscard]] std::optional<std::vector<SampleRange>> rangesFromText(std::string_view text);

/// The numbers are stored in projects.
enum class EditKind { Cut = 0, Interpolate = 1, Repair = 2, Accept = 3, Reject = 4, Revert = 5 };

[[nodiscard]] std::string_view editKindId(EditKind kind);
[[nodiscard]] std::string editKindName(EditKind kind);

using EditId = std::int64_t;

/// An operation on one record, or a decision on the imported sea states of a span of time.
/// Edits never touch what was imported: they are replayed over it, and a Revert cancels those before it.
struct Edit
{
    EditKind kind = EditKind::Accept;
    std::vector<SampleRange> samples;
    RecordId record = 0; ///< Zero for sea states.
    TimeRange span;
    EditId id = 0;
    std::int64_t newestSource = 0; ///< When it was made. A decision passes over the sea states of later sources.
};

} // namespace spindrift
