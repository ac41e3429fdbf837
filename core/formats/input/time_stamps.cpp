#include "core/formats/input/time_stamps.h"

#include "core/support/strings.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <map>

namespace spindrift {
namespace {

bool isLetter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

template <typename Predicate>
std::string_view takeWhile(std::string_view &text, Predicate wanted)
{
    const auto length = static_cast<std::size_t>(std::ranges::find_if_not(text, wanted) - text.begin());
    const std::string_view taken = text.substr(0, length);
    text.remove_prefix(length);
    return taken;
}

bool takeOneOf(std::string_view &text, std::string_view signs)
{
    const bool found = !text.empty() && std::ranges::find(signs, text.front()) != signs.end();
    text.remove_prefix(found ? 1 : 0);
    return found;
}

void skipAllOf(std::string_view &text, std::string_view signs)
{
    while (takeOneOf(text, signs)) {
    }
}

int valueOfDigits(std::string_view digits)
{
    int value = 0;
    for (const char digit : digits.substr(0, 9))
        value = value * 10 + (digit - '0');
    return value;
}

// From 1; zero if the word starts none of the names.
template <std::size_t Count>
int numberOfName(std::string_view word, const std::array<std::string_view, Count> &names)
{
    const std::string lowered = word.size() >= 3 ? lowerCase(word) : "?";
    const auto found = std::ranges::find_if(names, [&](std::string_view name) { return name.starts_with(lowered); });
    return found == names.end() ? 0 : static_cast<int>(found - names.begin()) + 1;
}

int monthOfName(std::string_view word)
{
    static constexpr std::array<std::string_view, 12> months{"january",   "february", "march",    "april",
                                                             "may",       "june",     "july",     "august",
                                                             "september", "october",  "november", "december"};
    return numberOfName(word, months);
}

void skipWeekday(std::string_view &text)
{
    static constexpr std::array<std::string_view, 7> days{"monday", "tuesday",  "wednesday", "thursday",
                                                          "friday", "saturday", "sunday"};
    std::string_view rest = text;
    if (isLetter(text.front()) && numberOfName(takeWhile(rest, isLetter), days) > 0) {
        skipAllOf(rest, " ,.");
        text = rest;
    }
}

double midnightSeconds(int year, int month, int day)
{
    const auto time = toUtcSeconds({year, month, day});
    return time ? static_cast<double>(*time) : noValue;
}

TimeStamp unambiguous(double seconds, std::optional<int> zoneSeconds = {})
{
    return {.dayFirstSeconds = seconds, .monthFirstSeconds = seconds, .zoneSeconds = zoneSeconds};
}

// Takes three parts from the front of `text`, in whatever order they come.
std::optional<TimeStamp> takeDate(std::string_view &text, bool yearIsFirst)
{
    std::array<std::string_view, 3> numbers;
    std::size_t numberCount = 0;
    int namedMonth = 0;
    bool dotted = false;
    for (int part = 0; part < 3; ++part) {
        dotted = dotted || text.starts_with('.');
        skipAllOf(text, part > 0 ? "-/._, " : "");
        if (const std::string_view digits = takeWhile(text, isDigit); !digits.empty() && digits.size() <= 4) {
            numbers[numberCount++] = digits;
            for (const std::string_view ordinal : {"st", "nd", "rd", "th"})
                text.remove_prefix(text.starts_with(ordinal) ? 2 : 0);
        } else {
            namedMonth = digits.empty() && namedMonth == 0 ? monthOfName(takeWhile(text, isLetter)) : 0;
            if (namedMonth == 0)
                return std::nullopt;
        }
    }
    const int first = valueOfDigits(numbers[0]);
    const int second = valueOfDigits(numbers[1]);
    const std::string_view last = numbers[numberCount - 1];
    if (numbers[0].size() == 4 || first > 31 || yearIsFirst)
        return unambiguous(midnightSeconds(numbers[0].size() == 4 ? first : fourDigitYear(first),
                                           namedMonth > 0 ? namedMonth : second, valueOfDigits(last)));
    if (last.size() % 2 != 0)
        return std::nullopt;
    const int year = fourDigitYear(valueOfDigits(last));
    if (namedMonth > 0)
        return unambiguous(midnightSeconds(year, namedMonth, first));
    return TimeStamp{midnightSeconds(year, second, first), midnightSeconds(year, first, second), dotted,
                     last.size() == 2};
}

// Seconds or milliseconds since 1970, or a spreadsheet's days. Ten digits from 19 or 20 are rather a date and an hour.
std::optional<TimeStamp> countedTime(std::string_view text, std::size_t wholeDigits)
{
    std::string number(text);
    std::ranges::replace(number, ',', '.');
    const double count = parseNumber(number).value_or(noValue);
    if (wholeDigits == 5 && hasValue(count))
        return unambiguous(std::round((count - 25569.0) * secondsPerDay));
    if (count >= 1e8 && count < 1.9e9)
        return unambiguous(count, 0);
    if (count >= 1e12 && count < 1e13)
        return unambiguous(count / 1000.0, 0);
    return std::nullopt;
}

// Takes "am" or "pm" and moves the hour; false if they do not agree.
bool takeHalfOfDay(std::string_view &text, int &hour)
{
    const std::string start = text.size() < 2 ? "" : lowerCase(text.substr(0, 4));
    const bool dotted = start == "a.m." || start == "p.m.";
    if (!dotted && !start.starts_with("am") && !start.starts_with("pm"))
        return true;
    text.remove_prefix(dotted ? 4 : 2);
    const bool exists = hour <= 12;
    hour = hour % 12 + (start.front() == 'p' ? 12 : 0);
    return exists;
}

std::optional<TimeOfDay> clockAndZone(std::string_view text)
{
    std::array<int, 3> parts{};
    const std::string_view digits = takeWhile(text, isDigit);
    if (digits.empty() || digits.size() > 6)
        return std::nullopt;
    std::size_t partCount = (digits.size() + 1) / 2;
    for (int packed = valueOfDigits(digits), part = static_cast<int>(partCount); part-- > 0; packed /= 100)
        parts[static_cast<std::size_t>(part)] = packed % 100;
    // Dashes part a clock only if it has no colons, where they would begin a zone.
    const std::string_view signs = text.starts_with('-') && digits.size() <= 2 ? "-" : ":.hHm";
    while (partCount < 3 && text.size() > 1 && isDigit(text[1]) && takeOneOf(text, signs)) {
        const std::string_view part = takeWhile(text, isDigit);
        if (part.size() > 2)
            return std::nullopt;
        parts[partCount++] = valueOfDigits(part);
    }
    double fraction = 0.0;
    if (partCount == 3 && takeOneOf(text, ".,")) {
        const std::string_view decimals = takeWhile(text, isDigit).substr(0, 9);
        fraction = valueOfDigits(decimals) / std::pow(10.0, static_cast<double>(decimals.size()));
    }
    text = trimmed(text);
    if (!takeHalfOfDay(text, parts[0]) || parts[1] > 59 || parts[2] > 60)
        return std::nullopt;
    const TimeOfDay clock{parts[0] * 3600.0 + parts[1] * 60.0 + parts[2] + fraction,
                          text.empty() ? std::nullopt : parseZone(text)};
    if (clock.seconds > secondsPerDay || (!text.empty() && !clock.zoneSeconds))
        return std::nullopt;
    return clock;
}

// "Jul 13 10:00:00 2021", as C and Unix write it, with the year moved before the clock. Empty for any other text.
std::string withYearBeforeClock(std::string_view text)
{
    const std::size_t colon = text.find(':');
    const std::size_t clock = text.rfind(' ', colon);
    const std::size_t year = text.rfind(' ');
    if (colon == std::string_view::npos || clock == std::string_view::npos || year < colon || year + 5 != text.size() ||
        !isLetter(text.front()) || !std::ranges::all_of(text.substr(year + 1), isDigit))
        return {};
    return std::string(text.substr(0, clock)).append(text.substr(year)).append(text.substr(clock, year - clock));
}

} // namespace

std::optional<TimeStamp> parseTimeStamp(std::string_view text, bool yearIsFirst)
{
    if (text.empty())
        return std::nullopt;
    skipWeekday(text);
    const std::string reordered = text.empty() || isDigit(text.front()) ? std::string() : withYearBeforeClock(text);
    text = reordered.empty() ? text : reordered;
    const auto leadingDigits = static_cast<std::size_t>(std::ranges::find_if_not(text, isDigit) - text.begin());
    if (leadingDigits > 4)
        if (const auto counted = countedTime(text, leadingDigits))
            return counted;

    std::optional<TimeStamp> stamp;
    if (leadingDigits >= 8) {
        const int packed = valueOfDigits(text.substr(0, 8));
        stamp = unambiguous(midnightSeconds(packed / 10000, packed / 100 % 100, packed % 100));
        text.remove_prefix(8);
    } else {
        stamp = takeDate(text, yearIsFirst);
    }
    if (!stamp || (!hasValue(stamp->dayFirstSeconds) && !hasValue(stamp->monthFirstSeconds)))
        return std::nullopt;
    skipAllOf(text, "Tt -_,.:/");
    if (text.empty())
        return stamp;
    const auto clock = isDigit(text.front()) ? clockAndZone(text) : TimeOfDay{0.0, parseZone(text)};
    if (!clock || (!isDigit(text.front()) && !clock->zoneSeconds))
        return std::nullopt;
    stamp->dayFirstSeconds += clock->seconds;
    stamp->monthFirstSeconds += clock->seconds;
    stamp->zoneSeconds = clock->zoneSeconds;
    return stamp;
}

std::optional<TimeOfDay> parseTimeOfDay(std::string_view text)
{
    if (text.starts_with("0.") && text.size() != 4)
        if (const auto fraction = parseNumber(text))
            return TimeOfDay{std::round(*fraction * secondsPerDay)};
    return clockAndZone(text);
}

std::optional<int> parseZone(std::string_view text)
{
    static const std::map<std::string, double, std::less<>> hoursByName{
        {"", 0},       {"z", 0},     {"ut", 0},      {"utc", 0},   {"gmt", 0},   {"wet", 0},   {"bst", 1},
        {"cet", 1},    {"mez", 1},   {"met", 1},     {"tu", 0},    {"cest", 2},  {"mesz", 2},  {"eet", 2},
        {"sast", 2},   {"eest", 3},  {"awst", 8},    {"hkt", 8},   {"sgt", 8},   {"jst", 9},   {"kst", 9},
        {"acst", 9.5}, {"aest", 10}, {"acdt", 10.5}, {"aedt", 11}, {"nzst", 12}, {"nzdt", 13}, {"nst", -3.5},
        {"brt", -3},   {"adt", -3},  {"edt", -4},    {"cdt", -5},  {"mdt", -6},  {"pdt", -7},  {"pst", -8},
        {"akdt", -8},  {"akst", -9}, {"hst", -10}};
    text = trimmed(text);
    if (text.starts_with('(') && text.ends_with(')'))
        text = text.substr(1, text.size() - 2);
    const std::string_view name = takeWhile(text, isLetter);
    const auto named = hoursByName.find(lowerCase(name));
    text = trimmed(text);
    if (named == hoursByName.end() || (name.empty() && text.empty()))
        return std::nullopt;
    if (text.empty())
        return static_cast<int>(named->second * 3600.0);

    const int sign = text.front() == '-' ? -1 : 1;
    if (named->second != 0.0 || !takeOneOf(text, "+-"))
        return std::nullopt;
    skipAllOf(text, " ");
    const std::string_view digits = takeWhile(text, isDigit);
    const int hours = valueOfDigits(digits) / (digits.size() > 2 ? 100 : 1);
    int minutes = digits.size() > 2 ? valueOfDigits(digits) % 100 : 0;
    if (takeOneOf(text, ":"))
        minutes = valueOfDigits(takeWhile(text, isDigit));
    if (text == ".5")
        minutes = 30;
    else if (!text.empty() && text != "h")
        return std::nullopt;
    if (digits.empty() || hours > 14 || minutes > 59)
        return std::nullopt;
    return sign * (hours * 3600 + minutes * 60);
}

std::string formatZone(int zoneSeconds)
{
    const int minutes = std::abs(zoneSeconds) / 60;
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "%c%02d:%02d", zoneSeconds < 0 ? '-' : '+', minutes / 60, minutes % 60);
    return text.data();
}

std::optional<TimeScale> parseTimeScale(std::string_view units)
{
    static const std::map<std::string, double, std::less<>> secondsByUnit{
        {"nanosecond", 1e-9}, {"microsecond", 1e-6}, {"millisecond", 1e-3}, {"second", 1}, {"sec", 1},  {"s", 1},
        {"minute", 60},       {"min", 60},           {"hour", 3600},        {"hr", 3600},  {"h", 3600}, {"day", 86400},
        {"d", 86400}};
    constexpr std::string_view since = " since ";
    const std::string lowered = lowerCase(trimmed(units));
    const std::size_t middle = lowered.find(since);
    if (middle == std::string::npos)
        return std::nullopt;
    std::string_view unit = std::string_view(lowered).substr(0, middle);
    unit.remove_suffix(unit.size() > 1 && unit.ends_with('s') ? 1 : 0);
    const auto found = secondsByUnit.find(unit);
    const auto origin = parseTimeStamp(trimmed(std::string_view(lowered).substr(middle + since.size())));
    if (found == secondsByUnit.end() || !origin || origin->dayFirstSeconds != origin->monthFirstSeconds)
        return std::nullopt;
    return TimeScale{origin->dayFirstSeconds - origin->zoneSeconds.value_or(0), found->second};
}

} // namespace spindrift
