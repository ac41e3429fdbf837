#include "core/model/edit.h"

#include "core/support/strings.h"
#include "core/support/words.h"

#include <functional>
#include <numeric>

namespace spindrift {

std::vector<SampleRange> rangesIn(const SampleMask &mask)
{
    std::vector<SampleRange> ranges;
    if (std::reduce(mask.begin(), mask.end(), std::uint8_t{0}, std::bit_or<std::uint8_t>()) == 0)
        return ranges; // The usual case, found many samples at a time.
    const auto isMarked = [](std::uint8_t mark) { return mark != 0; };
    for (auto first = std::ranges::find_if(mask, isMarked); first != mask.end();) {
        const auto end = std::find(first, mask.end(), 0);
        ranges.push_back(
            {static_cast<std::size_t>(first - mask.begin()), static_cast<std::size_t>(end - mask.begin() - 1)});
        first = std::find_if(end, mask.end(), isMarked);
    }
    return ranges;
}

void markRanges(SampleMask &mask, std::span<const SampleRange> ranges, std::uint8_t mark)
{
    for (const SampleRange &range : ranges)
        for (std::size_t i = range.first; i <= range.last && i < mask.size(); ++i)
            mask[i] = mark;
}

std::size_t sampleCountOf(std::span<const SampleRange> ranges)
{
    std::size_t count = 0;
    for (const SampleRange &range : ranges)
        count += range.size();
    return count;
}

std::string rangesToText(std::span<const SampleRange> ranges)
{
    std::vector<std::string> parts;
    parts.reserve(ranges.size());
    for (const SampleRange &range : ranges)
        parts.push_back(std::to_string(range.first) + ':' + std::to_string(range.last));
    return joined(parts, " ");
}

std::optional<std::vector<SampleRange>> rangesFromText(std::string_view text)
{
    std::vector<SampleRange> ranges;
    for (const std::string_view part : splitAt(text, ' ')) {
        if (part.empty())
            continue;
        const auto ends = splitAt(part, ':');
        const double first = parseNumber(ends.front()).value_or(noValue);
        const double last = parseNumber(ends.back()).value_or(noValue);
        if (ends.size() != 2 || !(first >= 0.0 && first <= last && last < 1e12) || first != std::floor(first) ||
            last != std::floor(last))
            return std::nullopt;
        ranges.push_back({static_cast<std::size_t>(first), static_cast<std::size_t>(last)});
    }
    return ranges;
}

std::string_view editKindId(EditKind kind)
{
    static constexpr std::array<std::string_view, 6> ids{"cut", "interpolate", "repair", "accept", "reject", "revert"};
    return ids.at(static_cast<std::size_t>(kind));
}

std::string editKindName(EditKind kind)
{
    const std::array names{Words::tr("Cut"),    Words::tr("Interpolate"), Words::tr("Repair"),
                           Words::tr("Accept"), Words::tr("Reject"),      Words::tr("Revert")};
    return names.at(static_cast<std::size_t>(kind));
}

} // namespace spindrift
