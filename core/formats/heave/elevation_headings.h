#pragma once

#include "core/formats/input/column_roles.h"

namespace spindrift {

/// What the lines above a bare elevation record say of its columns. Titles that are not plainly headings say nothing.
struct ElevationHeadings
{
    std::string time;
    std::string elevation;
    std::optional<Unit> unit; ///< Of the elevation.
    bool unitsDisagree = false;
    double secondsPerUnit = 1.0;
    bool numbersSamples = false; ///< The first column is an index, not a time.
};

[[nodiscard]] ElevationHeadings elevationHeadingsIn(std::span<const std::string_view> titles, char separator,
                                                    std::size_t columnCount, std::size_t elevationColumn);

/// Between blanks, a bracket belongs to the word before it.
[[nodiscard]] std::vector<std::string> titleParts(std::string_view title, char separator, std::size_t columnCount);

} // namespace spindrift
