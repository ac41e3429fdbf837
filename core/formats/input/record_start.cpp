#include "core/formats/input/record_start.h"

#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"
#include "core/support/words.h"

namespace spindrift {
namespace {

struct TimeInName
{
    UtcSeconds clockSeconds = 0;
    std::optional<int> zoneSeconds;
};

std::optional<TimeInName> timeAtStartOf(std::string_view text)
{
    std::array<int, 5> parts{};
    for (std::size_t part = 0; part < parts.size(); ++part) {
        if (part > 0 && !text.empty() && std::string_view("-_Tth:. ").find(text.front()) != std::string_view::npos)
            text.remove_prefix(1);
        for (int digit = 0; digit < (part == 0 ? 4 : 2); ++digit, text.remove_prefix(1)) {
            if (text.empty() || !isDigit(text.front()))
                return std::nullopt;
            parts[part] = parts[part] * 10 + (text.front() - '0');
        }
    }
    if (parts[0] < 1900 || parts[0] > 2200)
        return std::nullopt;
    // After any seconds may come "Z" or "+0100". A dash rather begins another number.
    text.remove_prefix(std::min(text.find_first_not_of("0123456789m"), text.size()));
    const std::string_view suffix = text.substr(0, text.find('.'));
    std::optional<int> zoneSeconds;
    if (suffix.starts_with('Z') || suffix.starts_with('z'))
        zoneSeconds = 0;
    else if (suffix.starts_with('+') && suffix.size() == 5)
        zoneSeconds = parseZone(suffix);
    const auto time = toUtcSeconds({parts[0], parts[1], parts[2], parts[3], parts[4]});
    return time ? std::optional(TimeInName{*time, zoneSeconds}) : std::nullopt;
}

// As 2005-07-01T00h30Z, 2005-07-01_0030 or 20050701T0030.
std::optional<TimeInName> timeInFileName(std::string_view name)
{
    // Datawell puts the station, which may be a number, before a brace.
    name.remove_prefix(name.rfind('}') + 1);
    for (std::size_t i = 0; i < name.size(); ++i)
        if (i == 0 || !isDigit(name[i - 1]))
            if (const auto time = timeAtStartOf(name.substr(i)))
                return time;
    return std::nullopt;
}

} // namespace

UtcSeconds startOfUndatedFile(const InputFile &file, const ImportOptions &options, FileContent &content)
{
    content.flagsThatApply.insert({ReadingFlag::Start, ReadingFlag::Zone});
    if (options.start)
        return *options.start;
    if (const auto time = timeInFileName(file.name())) {
        const TimeZone zone = time->zoneSeconds ? *time->zoneSeconds : options.zone.value_or(0);
        const auto offsets = offsetsAt(zone, static_cast<double>(time->clockSeconds));
        if (!offsets)
            throw DataError(file.path, whySkipped(zone, static_cast<double>(time->clockSeconds)));
        if (offsets->firstSeconds != offsets->lastSeconds)
            content.warnings.push_back(
                Words::tr("%1: the clocks show the time in its name twice when summer time ends. The first "
                          "was taken; give any other with --start.")
                    .with(file.path));
        return time->clockSeconds - offsets->firstSeconds;
    }
    content.warnings.push_back(
        Words::tr("%1 holds no date, so it starts at 1970-01-01T00:00:00Z. Give its start with --start.")
            .with(file.path));
    return 0;
}

} // namespace spindrift
