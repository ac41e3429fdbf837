#include "core/formats/table/zone_words.h"

#include "core/formats/input/lines.h"
#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words)
{
    return std::ranges::find(words, word) != words.end();
}

// Names that several zones share, or that change with the season. Some are words too, unless they are in capitals.
bool isUnclearZoneName(std::string_view word)
{
    return isOneOf(lowerCase(word), {"local", "locale", "lokal", "lokale", "lokalzeit", "ortszeit", "lst", "lt", "ldt",
                                     "est", "cst", "mst", "ast", "ist", "wib", "wita"}) ||
           isOneOf(word,
                   {"PT",  "MT",  "CT",  "ET",  "NZT", "AET", "ICT", "PHT", "MYT", "PKT", "IRST", "NPT", "ART", "CLT",
                    "COT", "PET", "VET", "WAT", "CAT", "EAT", "TRT", "GST", "NDT", "HDT", "FJT",  "WIT", "MSK"});
}

bool namesRegionOrSeason(const std::string &lowered)
{
    return std::ranges::any_of(std::initializer_list<std::string_view>{"africa/", "america/", "asia/", "atlantic/",
                                                                       "australia/", "europe/", "indian/", "pacific/",
                                                                       "us/", "canada/", "standard time", "daylight",
                                                                       "summer time", "pacific time", "mountain time",
                                                                       "central time", "eastern time", "european time"},
                               [&lowered](std::string_view part) { return lowered.find(part) != std::string::npos; });
}

std::optional<TimeZone> namedZoneIn(std::string_view words)
{
    std::string text(words);
    std::ranges::replace_if(
        text, [](char c) { return std::string_view("()[],;=:.\"").find(c) != std::string_view::npos; }, ' ');
    Fields tokens;
    splitFields(text, ' ', tokens);
    for (const std::string_view token : tokens)
        if (auto zone = namesRegionOrSeason(lowerCase(token)) ? namedZone(token) : std::nullopt)
            return zone;
    return std::nullopt;
}

} // namespace

ZoneWords zoneInWords(std::string_view words)
{
    ZoneWords found{.isUnclear = namesRegionOrSeason(lowerCase(words))};
    std::string text(words);
    std::ranges::replace_if(
        text, [](char c) { return std::string_view("()[],;=\"_/").find(c) != std::string_view::npos; }, ' ');
    Fields tokens;
    splitFields(text, ' ', tokens);
    bool namesAnother = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const std::size_t first = i;
        const std::string_view token = tokens[i].substr(0, tokens[i].find_last_not_of(".:") + 1);
        std::optional<int> zone = token.size() > 1 || tokens.size() == 1 ? parseZone(token) : std::nullopt;
        for (std::size_t last = first + 1; zone && last < std::min(first + 3, tokens.size()); ++last) {
            if (const auto longer = parseZone(spanning(token, tokens[last]))) {
                zone = longer;
                i = last;
            }
        }
        namesAnother = namesAnother || (zone && found.zone && *zone != found.zone->seconds);
        if (zone && !found.zone)
            found.zone = *zone;
        found.isUnclear = found.isUnclear || isUnclearZoneName(token);
    }
    // "GMT (add an hour for BST)" is plain, but "GMT/BST" and "converted from UTC to AEST" are not.
    const std::string lowered = lowerCase(words);
    if (namesAnother && (found.zone != TimeZone() || lowered.find("convert") != std::string::npos ||
                         lowered.find("mt/") != std::string::npos || lowered.find("utc/") != std::string::npos))
        return {.isUnclear = true};
    if (const auto named = found.zone ? std::nullopt : namedZoneIn(words))
        return {.zone = named};
    return found;
}

void failForUnclearZone(const std::string &path, std::string_view words)
{
    throw DataError(path, Words::tr("its times are in \"%1\", which does not tell the zone. Give its name or offset, "
                                    "as with --zone Europe/London or --zone +10.")
                              .with(excerpt(words)));
}

ZoneWords zoneInAsides(std::span<const std::string> asides)
{
    ZoneWords found;
    for (const std::string &aside : asides) {
        const ZoneWords zone = parseTimeScale(aside) ? ZoneWords{} : zoneInWords(aside);
        found = {zone.zone ? zone.zone : found.zone, found.isUnclear || zone.isUnclear};
    }
    return found;
}

} // namespace spindrift
