#pragma once

#include "core/formats/input/time_zone.h"
#include "core/model/series.h"

#include <span>
#include <vector>

namespace spindrift {

/// The rows of a table whose times are on the clock of a named zone.
class SummerTime
{
public:
    void add(std::size_t row, std::size_t lineNumber, const TimeZone &zone);

    /// Turns their readings among `seconds` into UTC. The hour that is repeated in autumn is settled by the order of
    /// each station's rows; `stations` may be empty. Throws `DataError` for a time that the clocks skip.
    void toUtc(std::vector<double> &seconds, std::span<const Row> stations, const std::string &path,
               std::vector<std::string> &warnings) const;

private:
    struct ClockRow
    {
        std::size_t row = 0;
        std::size_t lineNumber = 0;
        std::size_t zone = 0;
    };

    std::vector<ClockRow> m_rows;
    std::vector<TimeZone> m_zones;
};

} // namespace spindrift
