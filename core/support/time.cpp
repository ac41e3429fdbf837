#include "core/support/time.h"

#include "core/support/strings.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <map>

namespace spindrift {
namespace {

bool takeDigits(std::string_view &text, std::size_t count, int &number)
{
    if (text.size() < count || !std::all_of(text.begin(), text.begin() + count, isDigit))
        return false;
    number = 0;
    for (const char digit : text.substr(0, count))
        number = number * 10 + (digit - '0');
    text.remove_prefix(count);
    return true;
}

bool takeField(std::string_view &text, std::string_view separators, int &number)
{
    if (text.empty() || separators.find(text.front()) == std::string_view::npos)
        return false;
    std::string_view rest = text.substr(1);
    if (!takeDigits(rest, 2, number))
        return false;
    text = rest;
    return true;
}

std::optional<std::int64_t> isoZoneSeconds(std::string_view text)
{
    if (text.empty() || text == "Z" || text == "z")
        return 0;
    const int sign = text.front() == '-' ? -1 : 1;
    int hours = 0;
    int minutes = 0;
    if (!takeField(text, "+-", hours))
        return std::nullopt;
    if (!takeField(text, ":", minutes))
        takeDigits(text, 2, minutes);
    if (!text.empty() || hours > 14 || minutes > 59)
        return std::nullopt;
    return sign * (hours * secondsPerHour + minutes * secondsPerMinute);
}

} // namespace

std::optional<UtcSeconds> toUtcSeconds(const CivilTime &civil)
{
    using namespace std::chrono;
    const auto within = [](int value, int lowest, int highest) { return value >= lowest && value <= highest; };
    const bool endOfDay = civil.hour == 24 && civil.minute == 0 && civil.second == 0;
    const bool clockExists = within(civil.hour, 0, 23) && within(civil.minute, 0, 59) && within(civil.second, 0, 60);
    if (!within(civil.year, 1, 9999) || !within(civil.month, 1, 12) || !within(civil.day, 1, 31) ||
        !(clockExists || endOfDay))
        return std::nullopt;
    const year_month_day date = year(civil.year) / civil.month / civil.day;
    if (!date.ok())
        return std::nullopt;
    return sys_days(date).time_since_epoch().count() * secondsPerDay + civil.hour * secondsPerHour +
           civil.minute * secondsPerMinute + civil.second;
}

CivilTime toCivil(UtcSeconds time)
{
    using namespace std::chrono;
    const sys_seconds instant{seconds(time)};
    const sys_days midnight = floor<days>(instant);
    const year_month_day date(midnight);
    const auto ofDay = static_cast<int>((instant - midnight).count());
    return {static_cast<int>(date.year()),
            static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day())),
            ofDay / 3600,
            ofDay / 60 % 60,
            ofDay % 60};
}

UtcSeconds currentTime()
{
    return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now()).time_since_epoch().count();
}

UtcSeconds monthStart(int year, int month)
{
    const auto first = std::chrono::year(year) / 1 / 1 + std::chrono::months(month - 1);
    return std::chrono::sys_days(first).time_since_epoch().count() * secondsPerDay;
}

double meanDaysInMonth(int month)
{
    static constexpr std::array<double, 12> days{31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days.at(static_cast<std::size_t>(month - 1));
}

std::string formatIsoTime(UtcSeconds time)
{
    const CivilTime civil = toCivil(time);
    std::array<char, 80> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02d-%02dT%02d:%02d:%02dZ", civil.year, civil.month, civil.day,
                  civil.hour, civil.minute, civil.second);
    return text.data();
}

std::optional<TimeRange> parseIsoSpan(std::string_view text)
{
    text = trimmed(text);
    CivilTime civil;
    if (!takeDigits(text, 4, civil.year))
        return std::nullopt;
    const bool hasMonth = takeField(text, "-", civil.month);
    const bool hasDay = hasMonth && takeField(text, "-", civil.day);
    const bool hasClock = hasDay && takeField(text, "Tt ", civil.hour);
    if (hasClock && takeField(text, ":h", civil.minute))
        takeField(text, ":", civil.second);
    const auto zoneSeconds = isoZoneSeconds(text);
    const auto start = toUtcSeconds(civil);
    if (!start || !zoneSeconds || (!hasClock && !text.empty()))
        return std::nullopt;
    if (hasClock)
        return TimeRange{*start - *zoneSeconds, *start - *zoneSeconds};
    const UtcSeconds end = hasDay ? *start + secondsPerDay : monthStart(civil.year, hasMonth ? civil.month + 1 : 13);
    return TimeRange{*start, end - 1};
}

CommonSpacing commonestSpacing(std::span<const UtcSeconds> times)
{
    if (times.size() < 2)
        return {};
    std::map<std::int64_t, std::size_t> countsByMinutes;
    for (std::size_t i = 1; i < times.size();) {
        const std::int64_t step = times[i] - times[i - 1];
        const std::size_t runStart = i;
        while (i < times.size() && times[i] - times[i - 1] == step)
            ++i;
        countsByMinutes[std::max<std::int64_t>((step + 30) / secondsPerMinute, 1)] += i - runStart;
    }
    const auto commonest =
        std::ranges::max_element(countsByMinutes, {}, [](const auto &entry) { return entry.second; });
    return {commonest->first * secondsPerMinute, times.size() - 1};
}

} // namespace spindrift
