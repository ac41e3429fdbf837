#include "core/records/record_parts.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

// The place of the later part's first sample among those of the earlier part.
std::size_t offsetOfLaterPart(const Record &earlier, const Record &later)
{
    return static_cast<std::size_t>(
        std::llround((later.firstSampleSeconds - earlier.firstSampleSeconds) * earlier.rateHz));
}

} // namespace

bool isPartOfRecord(const Record &record)
{
    return hasValue(record.firstSampleSeconds) && record.size() + 1 < record.usualSampleCount;
}

bool arePartsOfOneRecord(const Record &one, const Record &other)
{
    const double lengthSeconds = 60.0 * std::round(static_cast<double>(one.usualSampleCount) / one.rateHz / 60.0);
    const auto slotOf = [lengthSeconds](const Record &part) {
        return std::floor(static_cast<double>(part.start) / lengthSeconds);
    };
    const bool isOneFirst = one.firstSampleSeconds < other.firstSampleSeconds;
    const Record &earlier = isOneFirst ? one : other;
    const Record &later = isOneFirst ? other : one;
    // The two files may share the sample at which they meet.
    return slotOf(one) == slotOf(other) && std::abs(one.rateHz / other.rateHz - 1.0) < 0.01 &&
           one.hasHorizontalAxes() == other.hasHorizontalAxes() && one.sensorHeightMetres == other.sensorHeightMetres &&
           offsetOfLaterPart(earlier, later) + 1 >= earlier.size();
}

Record joinedParts(Record one, Record other)
{
    if (other.firstSampleSeconds < one.firstSampleSeconds)
        std::swap(one, other);
    const std::size_t offset = offsetOfLaterPart(one, other);
    for (const auto axis : {&Record::heaveMetres, &Record::northMetres, &Record::eastMetres}) {
        if ((one.*axis).empty())
            continue;
        (one.*axis).resize(offset, noValue);
        (one.*axis).insert((one.*axis).end(), (other.*axis).begin(), (other.*axis).end());
    }
    std::erase(one.flaggedByMaker, static_cast<std::uint32_t>(offset));
    for (const std::uint32_t sample : other.flaggedByMaker)
        one.flaggedByMaker.push_back(static_cast<std::uint32_t>(offset + sample));
    return one;
}

} // namespace spindrift
