#pragma once

#include "core/support/numbers.h"
#include "core/support/words.h"

#include <span>
#include <string>
#include <vector>

namespace spindrift {

/// Names a quantity in scripts, tables and projects, so it never changes.
using QuantityId = std::string;

/// The ids that methods need by name. All other quantities are known only to the catalogue.
namespace quantity {
inline constexpr const char *hs = "hs";
inline constexpr const char *tz = "tz";
inline constexpr const char *te = "te";
inline constexpr const char *tp = "tp";
inline constexpr const char *tm01 = "tm01";
inline constexpr const char *hmax = "hmax";
inline constexpr const char *h13 = "h13";
inline constexpr const char *h110 = "h110";
inline constexpr const char *direction = "direction";
inline constexpr const char *power = "power";
inline constexpr const char *windSpeed = "wind_speed";
inline constexpr const char *windDirection = "wind_direction";
inline constexpr const char *currentSpeed = "current_speed";
inline constexpr const char *currentDirection = "current_direction";
} // namespace quantity

enum class QuantityKind {
    Linear,    ///< It is measured from a zero that it cannot pass, as a height or a speed is.
    Direction, ///< Degrees clockwise from true north. It has no mean, and no highest value.
    Signed,    ///< Zero is no floor, as for a level or a temperature.
};

/// The series of a site's sea states. Quantities of other series keep their own times.
inline constexpr std::string_view waveSeries = "waves";
inline constexpr std::string_view windSeries = quantity::windSpeed;

/// Something that is measured against time: an entry of the catalogue, or a project's own.
struct Quantity
{
    QuantityId id;
    LateWords builtInSymbol;
    std::string ownSymbol; ///< As its heading gave it. Empty for a built-in quantity.
    std::string unit;
    int decimals = 2;
    double classWidth = 0.5; ///< Of a histogram. Steps of thresholds follow it.
    QuantityKind kind = QuantityKind::Linear;
    double lowestPlausible = 0.0; ///< Readers take a value outside these two for missing.
    double highestPlausible = 900.0;
    /// Whose times it shares: `waveSeries`, or the id of a quantity that each row has. Empty if it has its own.
    std::string_view sharedSeries;
    std::string_view directionId; ///< The direction that goes with it in a rose.
    std::string_view cfName;      ///< Its standard name in NetCDF files.
    /// Headings in lower case without punctuation, parted by blanks. A bar begins those that give way to the earlier.
    std::string_view headings;
    std::string_view frequencyHeadings; ///< Likewise, of columns that hold its reciprocal in hertz.
    /// Every table of sea states has a column for it, and a file in which it cannot be read is refused.
    bool isBasic = false;
    bool pointsTowards = false; ///< A direction that is quoted as where the water goes.
    /// The least value that a site has, if the quantity is signed: its classes and fits start there.
    double floor = 0.0;

    [[nodiscard]] std::string symbol() const { return isOwn() ? ownSymbol : builtInSymbol.translated(); }
    /// As "Hs (m)".
    [[nodiscard]] std::string symbolWithUnit() const;
    /// As "2.5 m".
    [[nodiscard]] std::string withUnit(double value, int significantDigits = 6) const;
    [[nodiscard]] bool isOwn() const { return !ownSymbol.empty(); }
    [[nodiscard]] bool isDirection() const { return kind == QuantityKind::Direction; }
    [[nodiscard]] bool isOfWaves() const { return sharedSeries == waveSeries; }
    [[nodiscard]] bool isWaveHeight() const { return isOfWaves() && unit == "m"; }
    [[nodiscard]] std::string_view series() const { return sharedSeries.empty() ? id : sharedSeries; }
    /// Whether it has times of its own, which others may share. No quantity of the waves has.
    [[nodiscard]] bool hasOwnTimes() const { return series() == id; }
    /// Classes that hold all a site's values; by default of `classWidth`.
    [[nodiscard]] Classes classes(double width = noValue) const;
    /// The size of its usual values beside those of Hs. Steps that suit Hs in metres are multiplied by it.
    [[nodiscard]] double scale() const { return classWidth / 0.5; }
};

/// The built-in quantities, in the order in which they are listed.
[[nodiscard]] std::span<const Quantity> catalogue();
/// Null if no built-in quantity has this id.
[[nodiscard]] const Quantity *findBuiltIn(std::string_view id);
/// Throws `std::out_of_range` for an id that is not in the catalogue.
[[nodiscard]] const Quantity &builtIn(std::string_view id);

/// A quantity that the catalogue does not know. "Silt load" is given the id `silt_load`.
[[nodiscard]] Quantity ownQuantity(const std::string &symbol, const std::string &unit, bool isDirection = false);
/// Lower-case letters, digits and underscores, starting with a letter.
[[nodiscard]] QuantityId idFromWords(std::string_view words);
/// The same id, or that with a number after it, so that it is neither in `taken` nor the name of a built-in column.
[[nodiscard]] QuantityId freeId(const QuantityId &wanted, std::span<const Quantity> taken);

/// The quantity with what only a site's values can settle: its floor and, for a project's own, its kind, class width
/// and decimals.
[[nodiscard]] Quantity fittedTo(Quantity quantity, std::span<const double> values);

[[nodiscard]] std::vector<QuantityId> idsOf(std::span<const Quantity> quantities);

} // namespace spindrift
