#pragma once

#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/table/row_times.h"

namespace spindrift {

/// A date and time as a line writes them, part by part.
struct TimeFields
{
    std::string_view year, month, day, hour, minute, second;
};

/// Seconds since 1970 on the clock that wrote them, with any fraction. `noValue` if they are no date and time.
[[nodiscard]] double clockSecondsOf(const TimeFields &fields);

/// The same, but fails on the line.
[[nodiscard]] double clockSecondsOf(const TimeFields &fields, const Lines &lines);

/// The readings of a clock whose zone the file does not state: the user's, or else UTC with a warning.
class InstrumentClock
{
public:
    explicit InstrumentClock(const ImportOptions &options) : m_zone(options.zone) {}

    void add(double clockSeconds, const Lines &lines);
    /// The readings in UTC, in the order in which they were added.
    [[nodiscard]] std::vector<double> utcSeconds(const InputFile &file, FileContent &content);

private:
    std::optional<TimeZone> m_zone;
    RowTimes m_times;
};

} // namespace spindrift
