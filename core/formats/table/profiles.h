#pragma once

#include "core/formats/input/reader.h"

#include <set>

namespace spindrift {

/// What an agency's tables mean but do not say.
struct TableProfile
{
    std::string_view name;
    std::vector<std::string_view> signature; ///< Plain keys of headings, all of which its tables have.
    std::string_view columns;                ///< Roles and units, as --column takes them.
    std::optional<FlagScheme> flags;
    std::optional<DateOrder> dateOrder;
    std::optional<int> localZoneHours;    ///< The zone that its tables are likely to be in when they name none.
    std::string_view columnThatMustBeOne; ///< Rows with another number in it hold something else.
    bool westIsPositive = false;
    bool northWindIs360 = false; ///< So that a wind from 0 is calm or variable.
    bool rowsMayBeLonger = false;
    bool samplesNeverPause = false;
};

/// The profile that the plain keys of these headings show; one that says nothing if there is none.
[[nodiscard]] const TableProfile &profileOf(const std::set<std::string, std::less<>> &keys);

} // namespace spindrift
