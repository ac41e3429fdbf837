#include "core/formats/instruments/instrument_clock.h"

#include "core/formats/input/time_stamps.h"

namespace spindrift {

double clockSecondsOf(const TimeFields &fields)
{
    const auto whole = [](std::string_view field) {
        const double number = cellNumber(field);
        return number >= 0.0 && number < 1e4 && number == std::floor(number) ? static_cast<int>(number) : -1;
    };
    const auto minuteStart = toUtcSeconds({.year = fourDigitYear(whole(fields.year)),
                                           .month = whole(fields.month),
                                           .day = whole(fields.day),
                                           .hour = whole(fields.hour),
                                           .minute = whole(fields.minute)});
    const double second = cellNumber(fields.second);
    if (!minuteStart || !(second >= 0.0 && second <= 60.0))
        return noValue;
    const double seconds = static_cast<double>(*minuteStart) + second;
    return isPlausibleTime(seconds) ? seconds : noValue;
}

double clockSecondsOf(const TimeFields &fields, const Lines &lines)
{
    const double seconds = clockSecondsOf(fields);
    if (!hasValue(seconds))
        lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(lines.text())));
    return seconds;
}

void InstrumentClock::add(double clockSeconds, const Lines &lines)
{
    m_times.add({.dayFirstSeconds = clockSeconds, .monthFirstSeconds = clockSeconds}, m_zone.value_or(0), lines);
}

std::vector<double> InstrumentClock::utcSeconds(const InputFile &file, FileContent &content)
{
    content.flagsThatApply.insert(ReadingFlag::Zone);
    if (!m_zone)
        content.warnings.push_back(
            Words::tr("%1: its times name no zone, and were taken as UTC. Give any other with --zone.")
                .with(file.path));
    return m_times.settle(std::nullopt, std::nullopt, file.path, content.warnings);
}

} // namespace spindrift
