#include "core/climate/monthly.h"
#include "core/series/joining.h"
#include "core/support/parallel.h"
#include "widgets/results/presenters/distributions/distributions_options.h"
#include "widgets/results/presenters/distributions/distributions_topics.h"

namespace spindrift {
namespace {

/// A quantity by the direction that goes with it.
struct DrawnRose
{
    ShownQuantity size;
    QuantityId direction;
    std::shared_ptr<const Selection> selection;
    Rose rose;
};

RoseOptions roseClassesFor(const Observations &sizes, const Selection &selection)
{
    if (sizes.quantity->id == quantity::windSpeed)
        return {.upperLimits = {3.0, 6.0, 9.0, 12.0, 15.0}, .calmUpTo = calmWindMetresPerSecond};
    const double width = sizes.quantity->classWidth;
    const double step = weightedMean(sizes.values, selection) > 2.8 * width ? 2.0 * width : width;
    return {.upperLimits = evenEdges(step, step, 4)};
}

DrawnRose drawnRoseOf(const Request &request, const QuantityId &id)
{
    const SiteData &data = *request.data;
    const Observations sizes = observationsOf(data, id);
    DrawnRose drawn{.size = shownQuantity(*sizes.quantity), .direction = QuantityId(sizes.quantity->directionId)};
    // A calm wind has no direction, but is a part of the rose.
    drawn.selection =
        id == quantity::windSpeed
            ? request.selection(id)
            : std::make_shared<const Selection>(selectPairs(data, request.filter, sizes, drawn.direction));
    RoseOptions options = roseClassesFor(sizes, *drawn.selection);
    options.sectorCount = static_cast<std::size_t>(request.options[distributions_option::sectors()]);
    drawn.rose = roseOf(sizes.values, valuesAtTimesOf(data, sizes, drawn.direction), *drawn.selection, options);
    return drawn;
}

Table tableOfRose(const QString &id, const DrawnRose &drawn)
{
    Table table = roseTable(id, Text::tr("%1 by direction").arg(drawn.size.symbol), drawn.rose, drawn.size);
    if (const Quantity *direction = findBuiltIn(drawn.direction); direction != nullptr && direction->pointsTowards)
        table.columns.front().heading = Text::tr("Towards (°)");
    return table;
}

QString commonestSectorSentence(const ShownQuantity &size, const Rose &rose)
{
    std::vector<double> shares(rose.options.sectorCount);
    for (std::size_t petal = 0; petal < rose.shares.size(); ++petal)
        shares[petal / rose.options.classCount()] += rose.shares[petal];
    const auto commonest = std::ranges::max_element(shares);
    const double width = rose.options.sectorDegrees();
    const double middle = width * static_cast<double>(commonest - shares.begin());
    QString pattern = Text::tr("The commonest sector is %1° to %2°, with %3 of the time.");
    if (size.id == quantity::hs)
        pattern = Text::tr("Waves come most often from the sector %1° to %2°, for %3 of the time.");
    else if (size.id == quantity::windSpeed)
        pattern = Text::tr("The wind blows most often from %1° to %2°, for %3 of the time.");
    return pattern.arg(brief(std::fmod(middle - width / 2.0 + 360.0, 360.0)), brief(middle + width / 2.0),
                       withUnit(100.0 * *commonest, 0, "%"));
}

} // namespace

Presentation presentRoses(const Request &request)
{
    const QuantityId chosen = distributedBy(request).first.id;
    const bool isUsualPair = chosen == quantity::hs || chosen == quantity::windSpeed;
    const std::array<QuantityId, 3> ids{quantity::hs, quantity::windSpeed, chosen};
    std::vector<DrawnRose> roses(isUsualPair ? 2 : 3);
    parallelFor(roses.size(), [&](std::size_t i) { roses[i] = drawnRoseOf(request, ids[i]); });
    Presentation result{.tables = {tableOfRose("wave_rose", roses[0]), tableOfRose("wind_rose", roses[1]),
                                   tableOfRose("rose", roses.back())}};
    for (Table &table : result.tables)
        table.rowCount = (&table == &result.tables.back()) == isUsualPair ? 0 : table.rowCount;

    Figure figure{.heightOverWidth = 0.6};
    QStringList names;
    bool pointsTowards = false;
    for (const DrawnRose &drawn : isUsualPair ? std::span(roses) : std::span(roses).last(1)) {
        Panel panel = linkedRosePanel(request.data, drawn.selection, drawn.rose, drawn.size, drawn.direction);
        if (panel.layers.empty())
            continue;
        panel.title = drawn.size.id == quantity::hs ? Text::tr("Waves") : drawn.size.symbol;
        const QString subject = describeSelection(request, *drawn.selection, drawn.size.id);
        figure.caption += (figure.panels.empty() ? subject : Text::tr("%1: %2").arg(panel.title, subject)) + ' ';
        if (figure.panels.empty())
            result.warnings = weightingWarnings(request, *drawn.selection, drawn.size.id);
        result.answer = (result.answer + ' ' + commonestSectorSentence(drawn.size, drawn.rose)).trimmed();
        if (const std::size_t allCount = request.selection(drawn.size.id)->size();
            2 * drawn.selection->size() < allCount)
            result.warnings.append(
                Warning{Text::tr("Only %1 of the %2 values of %3 have a direction.")
                            .arg(countText(drawn.selection->size()), countText(allCount), drawn.size.symbol),
                        {.view = "overview"}});
        figure.panels.push_back(std::move(panel));
        names.append(drawn.size.symbol);
        pointsTowards = builtIn(drawn.direction).pointsTowards;
    }
    if (figure.panels.empty()) {
        result.whyEmpty = request.data->has(chosen) && request.selection(chosen)->empty()
                              ? whyNoValues(request, chosen)
                              : Text::tr("This needs directions.");
        return result;
    }
    figure.title = names.size() > 1 ? Text::tr("Wave and wind roses") : Text::tr("Rose of %1").arg(names.front());
    figure.caption += pointsTowards ? Text::tr("Petals point to where the water goes.")
                                    : Text::tr("Petals point to where waves or wind come from.");
    figure.columnCount = figure.panels.size();
    result.figures.push_back(std::move(figure));
    return result;
}

} // namespace spindrift
