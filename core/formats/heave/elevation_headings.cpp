#include "core/formats/heave/elevation_headings.h"

#include "core/formats/input/lines.h"
#include "core/support/strings.h"

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

std::vector<std::string> wordsOfTitle(std::string_view title)
{
    std::string text = lowerCase(title);
    std::ranges::replace_if(text, [](char c) { return c < 'a' || c > 'z'; }, ' ');
    Fields words;
    splitFields(text, ' ', words);
    return {words.begin(), words.end()};
}

bool hasAnyWord(std::string_view title, std::initializer_list<std::string_view> wanted)
{
    const std::vector<std::string> words = wordsOfTitle(title);
    return std::ranges::find_first_of(words, wanted) != words.end();
}

// What stands in brackets, or else the last word, unless a number or "from" ties that to something else.
std::string unitWordOf(std::string_view heading)
{
    if (const std::size_t open = heading.find_first_of("(["); open != std::string_view::npos)
        return plainKey(heading.substr(open, heading.find_first_of(")]", open) - open));
    const std::vector<std::string> words = wordsOfTitle(heading);
    return words.empty() || std::ranges::any_of(heading, isDigit) || hasAnyWord(heading, {"from"}) ? "" : words.back();
}

void noteTimeHeading(const std::string &heading, ElevationHeadings &found)
{
    static const std::map<std::string, double, std::less<>> secondsByWord{
        {"ms", 1e-3},      {"msec", 1e-3}, {"milliseconds", 1e-3}, {"min", 60.0},
        {"minutes", 60.0}, {"h", 3600.0},  {"hours", 3600.0},      {"days", 86400.0}};
    if (const auto unit = secondsByWord.find(unitWordOf(heading)); unit != secondsByWord.end())
        found.secondsPerUnit = unit->second;
    // A data frame's index has no heading.
    const std::string key = plainKey(heading);
    for (const std::string_view index : {"", "n", "i", "no", "index", "scan", "sample", "sampleno", "samplenumber"})
        found.numbersSamples = found.numbersSamples || key == index;
}

} // namespace

std::vector<std::string> titleParts(std::string_view title, char separator, std::size_t columnCount)
{
    title = trimmed(title.substr(std::min(title.find_first_not_of("#%"), title.size())));
    if (columnCount == 1)
        return {std::string(title)};
    Fields fields;
    splitFields(title, title.find(separator) == std::string_view::npos ? ' ' : separator, fields);
    std::vector<std::string> parts;
    for (const std::string_view field : fields) {
        if (!parts.empty() && (field.starts_with('(') || field.starts_with('[')) && fields.size() > columnCount)
            parts.back().append(" ").append(field);
        else
            parts.emplace_back(field);
    }
    return parts;
}

ElevationHeadings elevationHeadingsIn(std::span<const std::string_view> titles, char separator, std::size_t columnCount,
                                      std::size_t elevationColumn)
{
    ElevationHeadings found;
    for (const std::string_view &title : titles) {
        const std::vector<std::string> parts = titleParts(title, separator, columnCount);
        if (parts.size() != columnCount)
            continue;
        const std::string &heading = parts[elevationColumn];
        const bool isRowOfUnits = unitNamed(heading).has_value();
        const bool namesElevation = hasAnyWord(heading, {"elevation", "elev", "heave", "eta", "z", "surface", "level",
                                                         "displacement", "probe", "unit", "units"}) &&
                                    !hasAnyWord(heading, {"depth", "tide"});
        if (!isRowOfUnits && !namesElevation && (&title != &titles.back() || separator == ' '))
            continue;
        if (!isRowOfUnits) {
            found.time = parts.front();
            found.elevation = heading;
        }
        if (const auto unit = unitNamed(unitWordOf(heading)); unit && unit->measure == Measure::Length) {
            found.unitsDisagree = found.unitsDisagree || (found.unit && found.unit->id != unit->id);
            found.unit = unit;
        }
        if (elevationColumn > 0 && !(isRowOfUnits && parts.front().empty()))
            noteTimeHeading(parts.front(), found);
    }
    return found;
}

} // namespace spindrift
