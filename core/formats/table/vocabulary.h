#pragma once

#include "core/formats/input/column_roles.h"

namespace spindrift {

/// What a column is kept as, apart from any basic quantity that it gives.
struct FurtherMeaning
{
    std::string name; ///< The heading without its unit.
    std::string unit; ///< As it is written.
    const Quantity *builtIn = nullptr;
    int rank = 0;
};

/// What the words of a heading, or a CF standard name, say.
struct HeadingMeaning
{
    ColumnRole role = ColumnRole::Ignored;
    int rank = 0; ///< Of several columns in one role, the lowest rank is used.
    std::optional<Unit> unit;
    std::string key;                 ///< The plain key of the heading without its brackets.
    std::vector<std::string> asides; ///< What else it holds in brackets or after the name, such as a zone.
    FurtherMeaning further;
};

[[nodiscard]] HeadingMeaning meaningOfHeading(std::string_view heading);

/// The height in metres that a heading such as "wind_speed_10m" or "U10" names.
[[nodiscard]] std::optional<double> heightInHeading(std::string_view heading);

/// Whether words about a direction say that it is where the waves or the wind go.
[[nodiscard]] bool saysTowards(std::string_view words);

/// Whether a heading is the plain key of the user's choice, with or without its brackets.
[[nodiscard]] bool isHeadingNamed(std::string_view heading, std::string_view name);

} // namespace spindrift
