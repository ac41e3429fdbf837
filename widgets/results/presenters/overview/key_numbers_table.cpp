#include "core/climate/scatter.h"
#include "core/extremes/design_criteria.h"
#include "widgets/results/design/design_advice.h"
#include "widgets/results/presenters/overview/overview_parts.h"

#include <algorithm>

namespace spindrift {
namespace {

struct KeyNumber
{
    Term name;
    double value = noValue;
    QString text;
    Link link;
};

KeyNumber highestOf(const Request &request, const QuantityId &id, const Term &name)
{
    const auto selection = request.selection(id);
    const Observations series = observationsOf(*request.data, id);
    if (selection->empty())
        return {};
    // A calm sea is selected, but has no period.
    const Row row = std::ranges::max(selection->rows, {}, [&series](Row each) {
        return std::fmax(series.values[each], std::numeric_limits<double>::lowest());
    });
    const UtcSeconds time = series.times[row];
    return {name,
            series.values[row],
            Text::tr("%1 at %2 UTC").arg(shownQuantity(*series.quantity).text(series.values[row]), timeText(time)),
            {.span = TimeRange{time, time}}};
}

KeyNumber meanOf(const Request &request, const QuantityId &id, const Term &name, const QString &view)
{
    const Observations series = observationsOf(*request.data, id);
    const auto selection = request.selection(id);
    const double mean = selection->empty() ? noValue : weightedMean(series.values, *selection);
    return {name, mean, shownQuantity(*series.quantity).text(mean), {.view = view}};
}

KeyNumber commonestSea(const Request &request, const QuantityId &period)
{
    const ScatterPair pair = scatterPair(*request.data, quantity::hs, period);
    const Scatter scatter = scatterDiagram(*request.data, pair, pair.select(*request.data, request.filter));
    const std::optional<std::size_t> cell = scatter.modalCell();
    if (!cell)
        return {};
    const double percent = scatter.cells[*cell].timePpt / 10.0;
    return {{"commonest_sea", Text::tr("Commonest sea")},
            percent,
            Text::tr("%1 and %2, for %3 % of the time")
                .arg(shownQuantity(quantity::hs).classText(pair.yClasses, *cell / scatter.columnCount),
                     shownQuantity(period).classText(pair.xClasses, *cell % scatter.columnCount), fixed(percent, 1)),
            {.view = "scatter"}};
}

KeyNumber returnValueOf(const Study &heights)
{
    if (!whyNoDesignValue(heights).isEmpty())
        return {};
    const ReturnValue value = heights.design().at(heights.mainYears);
    return {{"return_value", heights.valueName(heights.mainYears)},
            value.level,
            isFitToQuote(heights) ? heights.valueText(value) : Text::tr("not bounded by these data"),
            {.view = "extremes"}};
}

std::vector<KeyNumber> keyNumbersOf(const Study &heights)
{
    const Request &request = heights.request;
    const QuantityId id = heights.quantity.id;
    if (request.selection(id)->empty())
        return {};
    const double returnPercent = 100.0 * request.selection(id)->returnFraction;
    std::vector<KeyNumber> numbers{{{"data_return", Text::tr("Data return")},
                                    returnPercent,
                                    withUnit(returnPercent, 1, "%"),
                                    {.view = "monthly", .topic = "return"}}};
    if (heights.quantity.definition.isDirection())
        return numbers;
    numbers.insert(
        numbers.begin(),
        {meanOf(request, id, {"mean", Text::tr("Mean %1").arg(heights.quantity.symbolInSentence())}, "distributions"),
         highestOf(request, id, {"highest", Text::tr("Highest %1").arg(heights.quantity.symbolInSentence())}),
         returnValueOf(heights)});
    if (id == quantity::hs) {
        const QuantityId period = bestKnownPeriod(*request.data);
        numbers.insert(
            numbers.end(),
            {highestOf(request, period, {"longest_period", Text::tr("Longest %1").arg(shownQuantity(period).symbol)}),
             commonestSea(request, period),
             meanOf(request, quantity::power, {"mean_power", Text::tr("Mean wave power")}, "power")});
    }
    std::erase_if(numbers, [](const KeyNumber &number) { return !hasValue(number.value); });
    return numbers;
}

} // namespace

Table keyNumbersTable(const Study &heights)
{
    const std::vector<KeyNumber> numbers = keyNumbersOf(heights);
    Table table{"key_numbers",
                Text::tr("Key numbers"),
                {{"id", Text::tr("Quantity")}, {"value"}, {"text", Text::tr("Value")}},
                numbers.size()};
    table.rowAt = [numbers](std::size_t row) {
        return TableRow{numbers[row].name, numbers[row].value, numbers[row].text};
    };
    table.linkAt = [numbers](std::size_t row, std::size_t) { return numbers[row].link; };
    return table;
}

} // namespace spindrift
