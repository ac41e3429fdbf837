#include "widgets/results/analysis/distribution_panels.h"
#include "widgets/results/analysis/scatter_panel.h"
#include "widgets/results/presenters/power/power_topics.h"

namespace spindrift {
namespace {

// Gives a presentation its one figure, or the reason why it has none.
Presentation withPowerFigure(Presentation result, const Request &request, const Selection &selection, Figure figure)
{
    if (selection.empty()) {
        result.whyEmpty = whyNoRecords(request, Text::tr("a wave period"));
        return result;
    }
    figure.caption = (describeSelection(request, selection) + ' ' + figure.caption).trimmed();
    result.figures = {std::move(figure)};
    result.warnings += weightingWarnings(request, selection);
    statePowerBasis(result, *request.data, selection.rows);
    return result;
}

// The selection with each row weighed by the energy that it brings.
Selection weighedByEnergy(const SeaStateSeries &states, Selection selection)
{
    const auto powers = states[quantity::power];
    const double mean = weightedMean(powers, selection);
    for (std::size_t i = 0; i < selection.size() && mean > 0.0; ++i)
        selection.weights[i] *= powers[selection.rows[i]] / mean;
    return selection;
}

Table levelsTable(const Request &request, const std::shared_ptr<const Selection> &byTime, const Selection &byEnergy)
{
    Table table{"exceedance",
                Text::tr("Exceedance"),
                {quantityColumn("power", 1),
                 {"count", Text::tr("Sea states above")},
                 {"percent_time", Text::tr("Time (%)")},
                 {"hours", Text::tr("Hours a year"), 0},
                 {"percent_energy", Text::tr("Energy (%)")}}};
    const std::vector<double> levels =
        byTime->empty() ? std::vector<double>() : request.options[power_option::levels()];
    const auto powers = request.data->states[quantity::power];
    std::vector<TableRow> rows;
    for (const double level : levels) {
        std::size_t count = 0;
        double time = 0.0;
        double energy = 0.0;
        for (std::size_t i = 0; i < byTime->size(); ++i) {
            if (classIndex(powers[byTime->rows[i]], level) > 0) {
                ++count;
                time += byTime->weights[i];
                energy += byEnergy.weights[i];
            }
        }
        rows.push_back({level, count, 100.0 * time, hoursPerEnergyYear * time, 100.0 * energy});
    }
    table.setRows(std::move(rows));
    table.linkAt = [data = request.data, byTime, levels](std::size_t row, std::size_t) {
        return Link{.times = timesInClasses(observationsOf(*data, quantity::power), *byTime, Classes{levels[row]}, 1,
                                            std::numeric_limits<std::size_t>::max()),
                    .title = Text::tr("Power above %1 kW/m").arg(brief(levels[row]))};
    };
    return table;
}

// Power spans decades, so its axis is logarithmic.
Curve sharesAboveCurve(const SeaStateSeries &states, const Selection &selection, const Style &style,
                       const QString &legend)
{
    constexpr double lowestKwPerMetre = 0.1;
    constexpr double stepsPerDecade = 40.0;
    const auto powers = states[quantity::power];
    std::vector<double> shares(1);
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const double decades = std::log10(powers[selection.rows[i]] / lowestKwPerMetre);
        const std::size_t step = decades > 0.0 ? classIndex(decades * stepsPerDecade, 1.0) + 1 : 0;
        shares.resize(std::max(shares.size(), step + 1));
        shares[step] += selection.weights[i];
    }
    Curve curve{.style = style, .legend = legend};
    double above = 1.0;
    for (std::size_t step = 0; step < shares.size(); ++step) {
        above = std::max(0.0, above - shares[step]);
        curve.points.emplace_back(lowestKwPerMetre * std::pow(10.0, static_cast<double>(step) / stepsPerDecade),
                                  100.0 * above);
    }
    return curve;
}

// Round limits about the mean, so that the petals have several shades at any site.
std::vector<double> petalLimits(double meanKwPerMetre)
{
    constexpr std::array rounds{0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0};
    const auto *first = std::lower_bound(rounds.begin(), rounds.end() - 5, 0.3 * meanKwPerMetre);
    return {first, first + 5};
}

} // namespace

Presentation presentPowerExceedance(const Request &request)
{
    const SeaStateSeries &states = request.data->states;
    const auto selection = request.selection(quantity::power);
    const Selection byEnergy = weighedByEnergy(states, *selection);
    const QString title = shownQuantity(quantity::power).axisTitle();
    const Panel shares{.x = {.title = title, .scale = Axis::Scale::Logarithmic},
                       .y = {Text::tr("Share above (%)"), 0.0, 100.0},
                       .layers = {sharesAboveCurve(states, *selection, seriesStyle(0), Text::tr("Time")),
                                  sharesAboveCurve(states, byEnergy, seriesStyle(1), Text::tr("Energy"))}};
    Panel tail = exceedancePanel(shownQuantity(quantity::power).axis());
    tail.layers = {exceedanceCurve(histogramOf(states[quantity::power], *selection, Classes{0.1}), seriesStyle(0),
                                   Text::tr("Time"))};
    const auto medianOf = [&states](const Selection &weighed) {
        return withUnit(histogramOf(states[quantity::power], weighed, Classes{0.01}).levelExceeded(0.5), 1, "kW/m");
    };
    const QString answer =
        selection->empty()
            ? QString()
            : Text::tr("Power is above %1 for half of the time, and half of the energy comes in seas above %2.")
                  .arg(medianOf(*selection), medianOf(byEnergy));
    return withPowerFigure(
        {.tables = {levelsTable(request, selection, byEnergy)}, .answer = answer}, request, *selection,
        {.title = Text::tr("Exceedance of wave power"),
         .caption =
             Text::tr("Left: the shares of time and of energy in seas above each power. Right: the rarest seas."),
         .panels = {shares, tail},
         .columnCount = 2,
         .heightOverWidth = 0.48});
}

Presentation presentEnergyDiagram(const Request &request)
{
    const auto selection = request.selection(quantity::power);
    const ScatterLook look{shownQuantity(quantity::hs), shownQuantity(quantity::te), ScatterMeasure::Energy};
    const ScatterPair pair =
        scatterPair(*request.data, quantity::hs, quantity::te, request.options[power_option::hsClass()],
                    request.options[power_option::periodClass()]);
    const Scatter scatter = scatterDiagram(*request.data, pair, *selection);
    const double yearlyKwh = weightedMean(request.data->states[quantity::power], *selection) * hoursPerEnergyYear;
    Table table{"energy_cells",
                Text::tr("Cells"),
                {{"hs_to", Text::tr("Hs up to (m)")},
                 {"te_to", Text::tr("Te up to (s)")},
                 {"count", Text::tr("Sea states")},
                 {"ppt", Text::tr("Time (ppt)"), 3},
                 {"energy_ppt", Text::tr("Energy (ppt)"), 3},
                 {"energy", Text::tr("Yearly energy (kWh/m)"), 0}}};
    std::vector<TableRow> rows;
    std::vector<std::pair<std::size_t, std::size_t>> places;
    for (std::size_t i = 0; i < scatter.cells.size(); ++i) {
        if (const ScatterCell &cell = scatter.cells[i]; cell.count > 0) {
            const auto [hsClass, teClass] = places.emplace_back(i / scatter.columnCount, i % scatter.columnCount);
            rows.push_back({static_cast<double>(hsClass + 1) * pair.yClasses.width,
                            static_cast<double>(teClass + 1) * pair.xClasses.width, cell.count, cell.timePpt,
                            cell.energyPpt, cell.energyPpt / 1000.0 * yearlyKwh});
        }
    }
    table.setRows(std::move(rows));
    table.linkAt = [data = request.data, selection, pair, places](std::size_t row, std::size_t) {
        return Link{.times = timesInCell(pair, *selection, places[row].first, places[row].second)};
    };
    Presentation result{.tables = {table}, .warnings = partYearWarnings(request.filter)};
    if (!places.empty()) {
        const auto [hsClass, teClass] = std::ranges::max(
            places, {}, [&scatter](const auto &place) { return scatter.at(place.first, place.second).energyPpt; });
        result.findings =
            QStringList{Text::tr("The sea state that brings most energy has Hs %1 m and Te %2 s.")
                            .arg(classText(hsClass, pair.yClasses.width), classText(teClass, pair.xClasses.width))};
    }
    return withPowerFigure(std::move(result), request, *selection,
                           {.title = Text::tr("Wave energy by Hs and Te"),
                            .caption = scatterKey(scatter, look),
                            .panels = {scatterPanel(request.data, selection, scatter, look)},
                            .heightOverWidth = 0.72});
}

Presentation presentPowerRose(const Request &request)
{
    const SeaStateSeries &states = request.data->states;
    const bool byWind = !anyValue(states[quantity::direction]) && anyValue(states[quantity::windDirection]);
    const QuantityId direction = byWind ? quantity::windDirection : quantity::direction;
    const auto selection = std::make_shared<const Selection>(
        selectPairs(*request.data, request.filter, observationsOf(*request.data, quantity::hs), direction));
    const ShownQuantity power = shownQuantity(quantity::power);
    const Rose rose = roseOf(states[quantity::power], states[direction], *selection,
                             {.sectorCount = static_cast<std::size_t>(request.options[power_option::sectors()]),
                              .upperLimits = petalLimits(weightedMean(states[quantity::power], *selection)),
                              .weighBySize = true});
    Presentation result{.tables = {roseTable("rose", Text::tr("By direction"), rose, power)}};
    if (rose.recordCount == 0) {
        result.whyEmpty = whyNoRecords(request, Text::tr("a direction and a period"));
        return result;
    }
    const QString key = byWind ? Text::tr("The site has no wave directions, so energy is shown by the direction of the "
                                          "wind, which swell need not follow.")
                               : Text::tr("All of a sea state's energy is put at its one wave direction.");
    if (byWind)
        result.warnings.append(key);
    if (const std::size_t all = request.selection(quantity::power)->size(); rose.recordCount < all)
        result.warnings.append(
            Text::tr("Sea states left out for lack of a direction: %1.").arg(countText(all - rose.recordCount)));
    if (const Table &table = result.tables.front(); !byWind && table.rowCount > 0) {
        TableRow best = table.rowAt(0);
        for (std::size_t row = 1; row < table.rowCount; ++row)
            best = table.rowAt(row).back().number() > best.back().number() ? table.rowAt(row) : best;
        result.findings = QStringList{Text::tr("The %1° sector centred on %2° brings most energy, %3 of it.")
                                          .arg(brief(rose.options.sectorDegrees()), brief(best.front().number()),
                                               withUnit(best.back().number(), 0, "%"))};
        if (const auto all = static_cast<double>(request.selection(quantity::power)->size());
            static_cast<double>(rose.recordCount) < 0.9 * all)
            result.findings.front() += ' ' + Text::tr("Only %1 % of the sea states have a direction.")
                                                 .arg(fixed(100.0 * static_cast<double>(rose.recordCount) / all, 0));
    }
    return withPowerFigure(std::move(result), request, *selection,
                           {.title = byWind ? Text::tr("Wave energy by wind direction") : Text::tr("Power rose"),
                            .caption = key,
                            .panels = {linkedRosePanel(request.data, selection, rose, power, direction)}});
}

} // namespace spindrift
