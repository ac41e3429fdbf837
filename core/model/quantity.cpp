#include "core/model/quantity.h"

#include "core/support/strings.h"

#include <algorithm>
#include <stdexcept>

namespace spindrift {
namespace {

// FNV-1a, which unlike `std::hash` is the same on every machine.
std::uint32_t shortHash(std::string_view text)
{
    std::uint32_t hash = 2166136261U;
    for (const char c : text)
        hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
    return hash % 1000000U;
}

// Signs may be all that tells two names apart, as in "Temp +5m" and "Temp -5m", or "NO₂" and "NO₃".
std::string withSignsSpeltOut(std::string text)
{
    constexpr std::array<std::pair<std::string_view, std::string_view>, 8> spellings{{{"+", " plus "},
                                                                                      {"<", " under "},
                                                                                      {">", " over "},
                                                                                      {"%", " percent "},
                                                                                      {"₂", "2"},
                                                                                      {"₃", "3"},
                                                                                      {"₄", "4"},
                                                                                      {"°", " deg "}}};
    for (const auto &[sign, word] : spellings)
        for (std::size_t at = text.find(sign); at != std::string::npos; at = text.find(sign, at))
            text.replace(at, sign.size(), word);
    for (std::size_t at = text.find(" -"); at != std::string::npos; at = text.find(" -", at + 1))
        if (isDigit(text[at + 2]))
            text.replace(at, 2, " minus ");
    return text;
}

// Whatever its name, an angle that goes round past 180° must not be averaged as a number.
bool goesRoundTheCompass(const Quantity &quantity, std::span<const double> values)
{
    return quantity.unit == "°" && std::ranges::any_of(values, [](double degrees) { return degrees > 180.0; }) &&
           std::ranges::none_of(values, [](double degrees) { return degrees < 0.0 || degrees > 360.0; });
}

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
    const std::string spelt = withSignsSpeltOut(lowerCase(words));
    QuantityId id;
    std::string unwritten;
    for (std::size_t i = 0; i < spelt.size(); ++i) {
        char c = spelt[i];
        if (c == '\xC3' && i + 1 < spelt.size())
            c = unaccentedLetter(spelt[++i]);
        if (static_cast<unsigned char>(c) > 0x7F || id.size() == longestId)
            unwritten += c;
        if (id.size() == longestId)
            continue;
        if (isDigit(c) || (c >= 'a' && c <= 'z'))
            id += c;
        else if (!id.empty() && id.back() != '_')
            id += '_';
    }
    if (id.ends_with('_'))
        id.pop_back();
    if (id.empty() || isDigit(id.front()))
        id = id.empty() ? "column" : "column_" + id;
    // Names in other scripts must not all share one id, or their values would be merged.
    return unwritten.empty() ? id : id + '_' + std::to_string(shortHash(unwritten));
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
    if (quantity.isOwn() && (quantity.isDirection() || goesRoundTheCompass(quantity, values))) {
        quantity.kind = QuantityKind::Direction;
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
        const bool areWhole = std::ranges::all_of(given, [](double value) { return value == std::trunc(value); });
        quantity.decimals =
            std::clamp(1 - static_cast<int>(std::floor(std::log10(quantity.classWidth) + 1e-9)), areWhole ? 0 : 1, 12);
    }
    quantity.floor = quantity.kind == QuantityKind::Signed ? lowest : 0.0;
    return quantity;
}

std::vector<QuantityId> idsOf(std::span<const Quantity> quantities)
{
    std::vector<QuantityId> ids;
    std::ranges::transform(quantities, std::back_inserter(ids), &Quantity::id);
    return ids;
}

} // namespace spindrift
