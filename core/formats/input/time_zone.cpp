#include "core/formats/input/time_zone.h"

#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"
#include "core/support/time.h"
#include "core/support/words.h"

#include <cctz/time_zone.h>

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

// The library would open any path as a zone, so only the shape of a name gets that far.
bool hasShapeOfZoneName(std::string_view name)
{
    const auto isAllowed = [](char c) {
        return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '/' || c == '_' || c == '-' ||
               c == '+';
    };
    const std::size_t slash = name.find('/');
    return slash != std::string_view::npos && slash >= 2 && name.size() < 60 && std::ranges::all_of(name, isAllowed) &&
           !lowerCase(name).starts_with("right/"); // Those count leap seconds.
}

std::string withCapitalInitials(std::string_view name)
{
    std::string text = lowerCase(name);
    for (std::size_t i = 0; i < text.size(); ++i)
        if ((i == 0 || text[i - 1] == '/' || text[i - 1] == '_') && text[i] >= 'a' && text[i] <= 'z')
            text[i] = static_cast<char>(text[i] - 'a' + 'A');
    return text;
}

} // namespace

std::string TimeZone::text() const
{
    return isNamed() ? name : formatZone(seconds);
}

std::optional<TimeZone> namedZone(std::string_view name)
{
    if (!hasShapeOfZoneName(name))
        return std::nullopt;
    TimeZone zone;
    for (const std::string &spelling : {std::string(name), withCapitalInitials(name)}) {
        if (cctz::time_zone rules; cctz::load_time_zone(spelling, &rules)) {
            zone.name = spelling;
            return zone;
        }
    }
    return std::nullopt;
}

std::optional<ClockOffsets> offsetsAt(const TimeZone &zone, double clockSeconds)
{
    cctz::time_zone rules;
    if (!zone.isNamed() || !cctz::load_time_zone(zone.name, &rules))
        return ClockOffsets{zone.seconds, zone.seconds};
    const auto reading = static_cast<std::int64_t>(std::floor(clockSeconds));
    const cctz::time_zone::civil_lookup found = rules.lookup(cctz::civil_second(1970, 1, 1) + reading);
    if (found.kind == cctz::time_zone::civil_lookup::SKIPPED)
        return std::nullopt;
    return ClockOffsets{static_cast<int>(reading - found.pre.time_since_epoch().count()),
                        static_cast<int>(reading - found.post.time_since_epoch().count())};
}

std::string whySkipped(const TimeZone &zone, double clockSeconds)
{
    return Words::tr("the clocks of %1 skip %2, when summer time begins. If the times keep to one offset all year, "
                     "give it, as with --zone +1.")
        .with(zone.name, formatIsoTime(std::llround(clockSeconds)).substr(0, 16));
}

} // namespace spindrift
