#pragma once

#include "core/model/quantity.h"

#include <optional>

namespace spindrift {

/// A condition on one quantity, such as "Hs over 3 m".
struct QuantityRange
{
    enum class Test { Over, AtLeast, Under, AtMost, Between };

    QuantityId quantity;
    Test test = Test::Over;
    double limit = 0.0;
    /// Only for `Between`, which includes both limits. Below `limit`, it makes a sector of directions that spans north.
    double upperLimit = 0.0;

    /// A missing value is in no range. A value within rounding of a limit is on it.
    [[nodiscard]] bool contains(double value) const;
    bool operator==(const QuantityRange &) const = default;
};

/// As "hs>3", "current_speed<=0.5" or "tp=8:12".
[[nodiscard]] std::string rangeToText(const QuantityRange &range);
/// Reads only that form, for any id.
[[nodiscard]] std::optional<QuantityRange> rangeFromText(std::string_view text);

/// Reads that form, or words such as "Hs over 3 m" or "Tp between 8 and 12", for one of these quantities.
/// Throws `UsageError`, saying what is wrong.
[[nodiscard]] QuantityRange parseRange(std::string_view text, std::span<const Quantity> quantities);
/// Throws `UsageError` if the range makes no sense for the quantity.
void checkRange(const QuantityRange &range, const Quantity &quantity);

/// As "Hs over 3 m", in the user's language.
[[nodiscard]] std::string describeRange(const QuantityRange &range, const Quantity &quantity);

} // namespace spindrift
