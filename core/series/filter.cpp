#include "core/series/filter.h"

#include "core/support/numbers.h"
#include "core/support/strings.h"

namespace spindrift {
namespace {

MonthSet monthRun(int first, int last)
{
    MonthSet months = monthBit(last);
    for (int month = first; month != last; month = month % 12 + 1)
        months |= monthBit(month);
    return months;
}

std::optional<int> parseMonth(std::string_view text)
{
    static constexpr std::array<std::string_view, 12> names{"january",   "february", "march",    "april",
                                                            "may",       "june",     "july",     "august",
                                                            "september", "october",  "november", "december"};
    text = trimmed(text);
    for (int month = 1; month <= 12; ++month)
        if (parseNumber(text) == month || (text.size() >= 3 && names[month - 1].starts_with(text)))
            return month;
    return std::nullopt;
}

std::string sectorToText(const Sector &sector)
{
    return formatNumber(sector.fromDegrees) + ':' + formatNumber(sector.toDegrees);
}

} // namespace

MonthSet seasonMonths(Season season, bool southernHemisphere)
{
    const int first = (static_cast<int>(season) + (southernHemisphere ? 2 : 0)) % 4 * 3 + 3;
    return monthRun(first, (first + 1) % 12 + 1);
}

std::string_view seasonId(Season season)
{
    static constexpr std::array<std::string_view, 4> ids{"spring", "summer", "autumn", "winter"};
    return ids.at(static_cast<std::size_t>(season));
}

std::optional<MonthSet> parseMonths(std::string_view text, bool southernHemisphere)
{
    static constexpr std::array<std::string_view, 4> initials{"mam", "jja", "son", "djf"};
    const std::string lowered = lowerCase(trimmed(text));
    if (lowered == "year" || lowered == "all")
        return allMonths;
    for (const Season season : allSeasons) {
        if (lowered == seasonId(season) || (season == Season::Autumn && lowered == "fall"))
            return seasonMonths(season, southernHemisphere);
        if (lowered == initials[static_cast<std::size_t>(season)])
            return seasonMonths(season, false);
    }
    MonthSet months = 0;
    for (const std::string_view item : splitAt(lowered, ',')) {
        const auto ends = splitAt(item, '-');
        const auto first = parseMonth(ends.front());
        const auto last = parseMonth(ends.back());
        if (!first || !last || ends.size() > 2)
            return std::nullopt;
        months |= monthRun(*first, *last);
    }
    return months;
}

std::optional<Sector> parseSector(std::string_view text)
{
    const auto limits = splitAt(text, ':');
    const double from = parseNumber(trimmed(limits.front())).value_or(noValue);
    const double to = parseNumber(trimmed(limits.back())).value_or(noValue);
    if (limits.size() == 2 && from >= 0.0 && from <= 360.0 && to >= 0.0 && to <= 360.0)
        return Sector{from, to};
    return std::nullopt;
}

Filter Filter::within(MonthSet someMonths) const
{
    Filter narrowed = *this;
    narrowed.months &= someMonths;
    return narrowed;
}

Filter Filter::withoutConditions() const
{
    return {.from = from, .to = to, .months = months, .weighting = weighting};
}

std::string filterToText(const Filter &filter)
{
    std::vector<std::string> parts{"months=" + std::to_string(filter.months)};
    if (filter.from)
        parts.push_back("from=" + formatIsoTime(*filter.from));
    if (filter.to)
        parts.push_back("to=" + formatIsoTime(*filter.to));
    if (filter.waveSector)
        parts.push_back("waves=" + sectorToText(*filter.waveSector));
    if (filter.windSector)
        parts.push_back("wind=" + sectorToText(*filter.windSector));
    if (filter.weighting == Weighting::None)
        parts.emplace_back("weighting=none");
    for (const QuantityRange &range : filter.ranges)
        parts.push_back("where:" + rangeToText(range));
    return joined(parts, " ");
}

Filter filterFromText(std::string_view text)
{
    Filter filter;
    for (const std::string_view part : splitAt(text, ' ')) {
        const auto pair = splitAt(part, '=');
        const std::string_view key = pair.front();
        const std::string_view value = pair.back();
        const auto time = parseIsoSpan(value);
        const double number = parseNumber(value).value_or(noValue);
        if (const auto range = part.starts_with("where:") ? rangeFromText(part.substr(6)) : std::nullopt)
            filter.ranges.push_back(*range);
        else if (key == "months" && number >= 1 && number <= allMonths)
            filter.months = static_cast<MonthSet>(number);
        else if (key == "from" && time)
            filter.from = time->from;
        else if (key == "to" && time)
            filter.to = time->to;
        else if (key == "waves")
            filter.waveSector = parseSector(value);
        else if (key == "wind")
            filter.windSector = parseSector(value);
        else if (key == "weighting" && value == "none")
            filter.weighting = Weighting::None;
    }
    return filter;
}

} // namespace spindrift
