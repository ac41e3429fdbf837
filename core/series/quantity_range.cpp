#include "core/series/quantity_range.h"

#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>
#include <array>

namespace spindrift {
namespace {

using RangeTest = QuantityRange::Test;

struct TestSpelling
{
    std::string_view words;
    RangeTest test = RangeTest::Over;
};

// The first of each test is the one that is written. A sign comes after those that hold it.
constexpr std::array<TestSpelling, 12> testSpellings{{{">=", RangeTest::AtLeast},
                                                      {"<=", RangeTest::AtMost},
                                                      {">", RangeTest::Over},
                                                      {"<", RangeTest::Under},
                                                      {"=", RangeTest::Between},
                                                      {" over ", RangeTest::Over},
                                                      {" above ", RangeTest::Over},
                                                      {" under ", RangeTest::Under},
                                                      {" below ", RangeTest::Under},
                                                      {" at least ", RangeTest::AtLeast},
                                                      {" at most ", RangeTest::AtMost},
                                                      {" between ", RangeTest::Between}}};

// Takes a number from the start of the text.
std::optional<double> takeLimit(std::string_view &text)
{
    text = trimmed(text);
    for (std::size_t length = std::min(text.find_first_not_of("+-.0123456789e"), text.size()); length > 0; --length) {
        if (const auto number = parseNumber(text.substr(0, length))) {
            text = trimmed(text.substr(length));
            return number;
        }
    }
    return std::nullopt;
}

/// A range whose quantity is still as the user named it.
struct TypedRange
{
    QuantityRange range;
    std::string unit;
};

std::optional<TypedRange> splitRange(std::string_view typed)
{
    const std::string text = lowerCase(trimmed(typed));
    for (const auto &[words, test] : testSpellings) {
        const std::size_t found = text.rfind(words);
        if (found == std::string::npos)
            continue;
        std::string_view rest = std::string_view(text).substr(found + words.size());
        const auto limit = takeLimit(rest);
        std::optional<double> upperLimit = 0.0;
        if (test == RangeTest::Between) {
            const std::size_t separator = rest.starts_with("and") ? 3 : 1;
            const bool goesOn = rest.starts_with("and") || rest.starts_with(':');
            rest.remove_prefix(goesOn ? separator : rest.size());
            upperLimit = takeLimit(rest);
        }
        if (limit && upperLimit)
            return TypedRange{{std::string(trimmed(text.substr(0, found))), test, *limit, *upperLimit},
                              std::string(rest)};
    }
    return std::nullopt;
}

} // namespace

bool QuantityRange::contains(double value) const
{
    const auto isAtLeast = [value](double bound) { return hasValue(value) && !isAboveLimit(bound, value); };
    const auto isAtMost = [value](double bound) { return hasValue(value) && !isAboveLimit(value, bound); };
    switch (test) {
    case Test::Over:
        return isAboveLimit(value, limit);
    case Test::AtLeast:
        return isAtLeast(limit);
    case Test::Under:
        return isAboveLimit(limit, value);
    case Test::AtMost:
        return isAtMost(limit);
    case Test::Between:
        break;
    }
    return limit <= upperLimit ? isAtLeast(limit) && isAtMost(upperLimit) : isAtLeast(limit) || isAtMost(upperLimit);
}

std::string rangeToText(const QuantityRange &range)
{
    const std::string text = range.quantity +
                             std::string(std::ranges::find(testSpellings, range.test, &TestSpelling::test)->words) +
                             formatNumber(range.limit, 12);
    return range.test == RangeTest::Between ? text + ':' + formatNumber(range.upperLimit, 12) : text;
}

std::optional<QuantityRange> rangeFromText(std::string_view text)
{
    const auto typed = splitRange(text);
    return typed && typed->unit.empty() ? std::optional(typed->range) : std::nullopt;
}

QuantityRange parseRange(std::string_view text, std::span<const Quantity> quantities)
{
    const auto typed = splitRange(text);
    if (!typed)
        throw UsageError(
            Words::tr("\"%1\" is not a range such as hs>3, \"current under 0.5 m/s\" or tp=8:12.").with(text));
    const QuantityId name = idFromWords(typed->range.quantity);
    auto named = std::ranges::find(quantities, name, &Quantity::id);
    if (named == quantities.end())
        named = std::ranges::find(quantities, name, [](const Quantity &each) { return idFromWords(each.symbol()); });
    if (named == quantities.end()) {

        throw UsageError(
            Words::tr("\"%1\" names no quantity of the site. It has: %2.").with(text, joined(idsOf(quantities), ", ")));
    }
    if (!typed->unit.empty() && typed->unit != lowerCase(named->unit))
        throw UsageError(Words::tr("\"%1\": give the limit as for %2.").with(text, named->symbolWithUnit()));
    QuantityRange range = typed->range;
    range.quantity = named->id;
    checkRange(range, *named);
    return range;
}

void checkRange(const QuantityRange &range, const Quantity &quantity)
{
    if (quantity.isDirection() && range.test != RangeTest::Between)
        throw UsageError(
            Words::tr("%1 is a direction, so it needs a sector between two limits.").with(quantity.symbol()));
    if (!quantity.isDirection() && range.test == RangeTest::Between && range.limit > range.upperLimit)
        throw UsageError(Words::tr("The range of %1 ends below its start.").with(quantity.symbol()));
}

std::string describeRange(const QuantityRange &range, const Quantity &quantity)
{

    switch (range.test) {
    case RangeTest::Over:
        return Words::tr("%1 over %2").with(quantity.symbol(), quantity.withUnit(range.limit));
    case RangeTest::AtLeast:
        return Words::tr("%1 at least %2").with(quantity.symbol(), quantity.withUnit(range.limit));
    case RangeTest::Under:
        return Words::tr("%1 under %2").with(quantity.symbol(), quantity.withUnit(range.limit));
    case RangeTest::AtMost:
        return Words::tr("%1 at most %2").with(quantity.symbol(), quantity.withUnit(range.limit));
    case RangeTest::Between:
        break;
    }
    return Words::tr("%1 between %2 and %3").with(quantity.symbol(), range.limit, quantity.withUnit(range.upperLimit));
}

} // namespace spindrift
