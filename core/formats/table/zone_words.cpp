#include "core/formats/table/zone_words.h"

#include "core/formats/lines.h"
#include "core/formats/time_stamps.h"
#include "core/model/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words)
{
    return std::ranges::find(words, word) != words.end();
}

// Short words in capitals that end in T are zones, whether or not their offsets are known.
bool looksLikeZoneName(std::string_view word)
{
    const std::string lowered = lowerCase(word);
    const bool isInCapitals = std::ranges::all_of(word, [](char c) { return c >= 'A' && c <= 'Z'; });
    return isOneOf(lowered, {"local", "lst", "lt", "ldt", "est", "cst", "mst", "ast", "ist", "wib", "wita", "msk"}) ||
           (isInCapitals && word.size() >= 2 && word.size() <= 4 && word.ends_with('T') &&
            !isOneOf(lowered,
                     {"ut", "uct", "at", "it", "not", "int", "text", "lat", "set", "oct", "sat", "unit", "dt"}));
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

} // namespace

ZoneWords zoneInWords(std::string_view words)
{
    ZoneWords found{.isUnclear = namesRegionOrSeason(lowerCase(words))};
    std::string text(words);
    std::ranges::replace_if(
        text, [](char c) { return std::string_view("()[],;=\"_/").find(c) != std::string_view::npos; }, ' ');
    Fields tokens;
    splitFields(text, ' ', tokens);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const std::string_view token = tokens[i].substr(0, tokens[i].find_last_not_of(".:") + 1);
        std::optional<int> zone = token.size() > 1 || tokens.size() == 1 ? parseZone(token) : std::nullopt;
        for (std::size_t last = i + 1; zone && last < std::min(i + 3, tokens.size()); ++last)
            if (const auto longer = parseZone(spanning(token, tokens[last])))
                zone = longer;
        // In "AEST (UTC+10)" or "local time (UTC-5)", the offset is the last word on it.
        if (zone && (*zone != 0 || !found.seconds))
            found.seconds = zone;
        found.isUnclear = found.isUnclear || (!zone && looksLikeZoneName(token));
    }
    // "GMT/BST" changes with the season.
    if (const auto pair = splitAt(words.substr(words.find_last_of(" :") + 1), '/');
        pair.size() == 2 && parseZone(pair[0]) && parseZone(pair[1]) && parseZone(pair[0]) != parseZone(pair[1]))
        return {.isUnclear = true};
    return found;
}

ZoneWords zoneInAsides(std::span<const std::string> asides)
{
    ZoneWords found;
    for (const std::string &aside : asides) {
        const ZoneWords zone = parseTimeScale(aside) ? ZoneWords{} : zoneInWords(aside);
        found = {zone.seconds ? zone.seconds : found.seconds, found.isUnclear || zone.isUnclear};
    }
    return found;
}

} // namespace spindrift
