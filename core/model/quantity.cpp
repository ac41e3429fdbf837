#include "core/model/quantity.h"

#include "core/support/strings.h"

#include <algorithm>
#include <stdexcept>

namespace spindrift {
namespace {

// Of the letters U+00C0 to U+00FF, whose second byte in UTF-8 runs from 0x80.
constexpr std::string_view unaccentedLetters = "aaaaaaaceeeeiiiidnooooo_ouuuuy_saaaaaaaceeeeiiiidnooooo_ouuuuy_y";

} // namespace

std::string Quantity::symbolWithUnit() const
{
    return unit.empty() ? symbol() : symbol() + " (" + unit + ')';
}

std::string Quantity::withUnit(double value, int significantDigits) const
{
    return formatNumber(value, significantDigits) + (unit.empty() || unit == "°" ? "" : " ") + unit;
}

Classes Quantity::classes(double width) const
{
    Classes classes{.width = hasValue(width) ? width : classWidth};
    if (kind == QuantityKind::Signed)
        classes.widthsFromZero = std::ceil(floor / classes.width - 1e-6) - 1.0;
    return classes;
}

const Quantity *findBuiltIn(std::string_view id)
{
    const std::span<const Quantity> all = catalogue();
    const auto found = std::ranges::find(all, id, &Quantity::id);
    return found == all.end() ? nullptr : &*found;
}

const Quantity &builtIn(std::string_view id)
{
    if (const Quantity *found = findBuiltIn(id))
        return *found;
    throw std::out_of_range("no built-in quantity " + std::string(id));
}

Quantity ownQuantity(const std::string &symbol, const std::string &unit, bool isDirection)
{
    constexpr double smallestFillValue = 1e19; // Files mark gaps with 1e20, 1e35 or 9.97e36.
    return {.id = idFromWords(symbol),
            .ownSymbol = symbol,
            .unit = unit,
            .kind = isDirection ? QuantityKind::Direction : QuantityKind::Linear,
            .lowestPlausible = -smallestFillValue,
            .highestPlausible = smallestFillValue};
}

QuantityId idFromWords(std::string_view words)
{
    constexpr std::size_t longestId = 60;
    const std::string lowered = lowerCase(words);
    QuantityId id;
    for (std::size_t i = 0; i < lowered.size() && id.size() < longestId; ++i) {
        char c = lowered[i];
        if (c == '\xC3' && i + 1 < lowered.size())
            c = unaccentedLetters[static_cast<unsigned char>(lowered[++i]) % unaccentedLetters.size()];
        if (isDigit(c) || (c >= 'a' && c <= 'z'))
            id += c;
        else if (!id.empty() && id.back() != '_')
            id += '_';
    }
    if (id.ends_with('_'))
        id.pop_back();
    if (id.empty())
        return "column";
    return isDigit(id.front()) ? "column_" + id : id;
}

QuantityId freeId(const QuantityId &wanted, std::span<const Quantity> taken)
{
    const auto isFree = [taken](const QuantityId &id) {
        return findBuiltIn(id) == nullptr && id != "time" && id != "status" && id != "te_estimated" &&
               id != waveSeries && std::ranges::find(taken, id, &Quantity::id) == taken.end();
    };
    QuantityId id = wanted;
    for (int number = 2; !isFree(id); ++number)
        id = wanted + '_' + std::to_string(number);
    return id;
}

Quantity fittedTo(Quantity quantity, std::span<const double> values)
{
    if (quantity.isOwn() && quantity.isDirection()) {
        quantity.classWidth = builtIn(quantity::direction).classWidth;
        quantity.decimals = 0;
    }
    if (quantity.isDirection() || (!quantity.isOwn() && quantity.kind == QuantityKind::Linear))
        return quantity;
    std::vector<double> given;
    std::ranges::copy_if(values, std::back_inserter(given), hasValue);
    if (given.empty())
        return quantity;
    const auto [lowest, highest] = std::ranges::minmax(given);
    if (quantity.isOwn()) {
        // Values that stay far above zero, such as air pressure, would fill only the last few classes from zero.
        const bool isSigned = lowest < 0.0 || lowest > 0.5 * highest;
        quantity.kind = isSigned ? QuantityKind::Signed : QuantityKind::Linear;
        // A few wild values must not make the classes too wide for the rest.
        double range = quantileInPlace(given, 0.999) - (isSigned ? quantileInPlace(given, 0.001) : 0.0);
        for (const double fallback : {highest - lowest, std::abs(highest), 1.0})
            range = range > 0.0 ? range : fallback;
        quantity.classWidth = roundStep(std::max(range / 12.0, (highest - lowest) / 400.0));
        quantity.decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(quantity.classWidth) + 1e-9)), 0, 12);
    }
    quantity.floor = quantity.kind == QuantityKind::Signed ? lowest : 0.0;
    return quantity;
}

} // namespace spindrift
