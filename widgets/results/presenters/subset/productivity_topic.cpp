#include "core/energy/device_yield.h"
#include "core/energy/productivity.h"
#include "core/formats/grids/device_grids.h"
#include "widgets/results/analysis/kept_tables.h"
#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/options/device_options.h"
#include "widgets/results/presenters/subset/chosen_sets.h"
#include "widgets/results/presenters/subset/subset_topics.h"

namespace spindrift {
namespace {

/// A device run against a set and, if it has a matrix, against all records.
struct DeviceTrial : DeviceYield
{
    SharedSets chosen;
    QString name; ///< Empty without a device.
    std::optional<PowerMatrix> matrix;
    ShownQuantity period;
    std::optional<MatrixYield> fromAllRecords;
    Warnings warnings;
};

DeviceTrial trialOfMatrix(const Request &request, const SharedSets &chosen, const KeptTable &table,
                          const Device &device)
{
    const SeaStateSeries &states = request.data->states;
    const PowerMatrix matrix = powerMatrixOf(table.grid);
    const bool interpolate = request.options[device_option::interpolate()];
    const ShownQuantity period = shownQuantity(table.matrixPeriod.toStdString());
    std::vector<double> periodsSeconds;
    for (const auto column = states[period.id]; const Row row : chosen->rows)
        periodsSeconds.push_back(column[row]);

    DeviceTrial trial{yieldFromMatrix({chosen->seas, chosen->shown(), chosen->siteKwPerMetre}, periodsSeconds, matrix,
                                      interpolate, device),
                      chosen, toQString(table.grid.name), matrix, period};
    if (trial.outsideCount > 0)
        trial.warnings.append(Text::tr("Seas of the set outside the matrix, taken to give nothing: %1.")
                                  .arg(countText(trial.outsideCount)));
    const Selection all = select(*request.data, chosen->filter, period.id);
    if (all.empty())
        trial.warnings.append(whyNoRecords(request, period.symbol));
    else
        trial.fromAllRecords = matrixYield(states, all, matrix, period.id, interpolate, trial.device);
    return trial;
}

DeviceTrial trialOfOutputs(const SharedSets &chosen, const KeptTable &table, const Device &device)
{
    DeviceTrial trial{
        yieldFromOutputs({chosen->seas, chosen->shown(), chosen->siteKwPerMetre}, outputsOf(table.grid), device),
        chosen, toQString(table.grid.name)};
    if (!hasValue(device.ratedKw) && hasValue(trial.device.ratedKw))
        trial.warnings.append(
            Text::tr("No rated power is given, so the capacity factor is that for the highest output, %1 kW.")
                .arg(brief(trial.device.ratedKw)));
    return trial;
}

DeviceTrial runDeviceTrial(const Request &request)
{
    const SharedSets chosen = chosenSetsFor(request, 2);
    const Device device{request.options[device_option::width()], request.options[device_option::rated()]};
    const auto table = deviceTableFor(request);
    if (!table) {
        DeviceTrial trial{{device, std::vector(chosen->shown().cells.size(), noValue)}, chosen};
        trial.warnings.append(
            Text::tr("There is no device yet. Give its output for each sea of the set, or its power matrix."));
        return trial;
    }
    DeviceTrial trial = table->matrixPeriod.isEmpty() ? trialOfOutputs(chosen, *table, device)
                                                      : trialOfMatrix(request, chosen, *table, device);
    if (const auto lacking = std::ranges::count_if(trial.outputsKw, std::not_fn(hasValue)); lacking > 0)
        trial.warnings.append(Text::tr("Seas of the set without an output, whose cells are left out: %1 of %2.")
                                  .arg(lacking)
                                  .arg(trial.outputsKw.size()));
    if (trial.ofSet.efficiency > 1.0 && trial.device.widthMetres == 1.0)
        trial.warnings.append(
            Warning{Text::tr("The efficiency is that of a device 1 m wide, since its width is not known."),
                    linkToField(device_option::width())});
    return trial;
}

Table estimatesTable(const DeviceTrial &trial)
{
    Table table{"yield",
                Text::tr("Productivity"),
                {{"estimate", Text::tr("Estimate")},
                 {"efficiency", Text::tr("Efficiency"), 3},
                 {"annual_energy", Text::tr("Yearly energy (kWh)"), 0},
                 {"capacity_factor", Text::tr("Capacity factor"), 3},
                 {"mean_output", Text::tr("Mean output (kW)"), 1},
                 {"capture_width", Text::tr("Capture width (m)")},
                 {"energy_share", Text::tr("Share covered"), 3}}};
    std::vector<TableRow> rows;
    const auto add = [&rows](const Term &name, const Productivity &result) {
        if (hasValue(result.yearlyKwh))
            rows.push_back({name, result.efficiency, result.yearlyKwh, result.capacityFactor, result.meanOutputKw,
                            result.captureWidthMetres, result.energyShare});
    };
    add({"set", Text::tr("Set %1, seas covered").arg(trial.chosen->number)}, trial.ofSet);
    add({"set_all_seas", Text::tr("Set %1, all seas").arg(trial.chosen->number)}, trial.ofSetAllYear);
    if (trial.fromAllRecords)
        add({"all_records", Text::tr("All sea states")}, trial.fromAllRecords->productivity);
    table.setRows(std::move(rows));
    return table;
}

Table deviceSummary(const DeviceTrial &trial)
{
    const MatrixYield all =
        trial.fromAllRecords.value_or(MatrixYield{.outsideTimeShare = noValue, .outsideEnergyShare = noValue});
    Table table = topicSummary(
        {{"mean_power", Text::tr("Mean wave power (kW/m)"), trial.chosen->siteKwPerMetre},
         {"rated_power", Text::tr("Rated power (kW)"), trial.device.ratedKw, 1},
         {"width", Text::tr("Width (m)"), trial.device.widthMetres},
         {"percent_time_outside", Text::tr("Time outside the matrix (%)"), 100.0 * all.outsideTimeShare},
         {"percent_energy_outside", Text::tr("Wave energy outside the matrix (%)"), 100.0 * all.outsideEnergyShare}});
    table.linkAt = [times = all.outsideTimes](std::size_t, std::size_t column) {
        return column >= 3 ? Link{.times = times, .title = Text::tr("Outside the matrix")} : Link{};
    };
    return table;
}

Table outputsTable(const DeviceTrial &trial)
{
    Table table{"outputs",
                Text::tr("Outputs"),
                {{"cell", Text::tr("Cell")},
                 {"time", Text::tr("Time (UTC)")},
                 {"weight", Text::tr("Weight")},
                 quantityColumn("hs", 2),
                 quantityColumn("te", 2),
                 quantityColumn("power", 1),
                 {"output", Text::tr("Output (kW)")}},
                trial.outputsKw.size()};
    table.rowAt = [chosen = trial.chosen, outputsKw = trial.outputsKw](std::size_t row) -> TableRow {
        const TestCell &cell = chosen->shown().cells[row];
        const TestSea &sea = chosen->seas[cell.pick];
        return {row + 1,       Stamp{sea.time},     cell.members.size(), sea.hsMetres,
                sea.teSeconds, sea.powerKwPerMetre, outputsKw[row]};
    };
    table.linkAt = [chosen = trial.chosen](std::size_t row, std::size_t) {
        return chosen->linkTo({chosen->shown().cells[row].pick}, {});
    };
    return table;
}

Figure contributionFigure(const DeviceTrial &trial)
{
    const ChosenSets &chosen = *trial.chosen;
    const std::vector<TestCell> &cells = chosen.shown().cells;
    const bool hasOutputs = anyValue(trial.outputsKw);
    Bars waves{.style = {.ink = Ink::Sky}, .legend = Text::tr("Wave energy")};
    Bars device{.style = {.ink = Ink::Red}, .legend = Text::tr("Device's energy")};
    Curve outputs{.style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Circle}};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const auto x = static_cast<double>(i + 1);
        const auto weight = static_cast<double>(cells[i].members.size());
        const double powerKwPerMetre = chosen.seas[cells[i].pick].powerKwPerMetre;
        waves.bars.push_back({x - 0.4, hasOutputs ? x : x + 0.4, weight * powerKwPerMetre});
        device.bars.push_back({x, x + 0.4, weight * trial.outputsKw[i]});
        outputs.points.emplace_back(powerKwPerMetre, trial.outputsKw[i]);
    }
    for (Bars *layer : {&waves, &device}) {
        double total = 0.0;
        for (const Bars::Bar &bar : layer->bars)
            total += hasValue(bar.value) ? bar.value : 0.0;
        for (Bars::Bar &bar : layer->bars)
            bar.value *= 100.0 / total;
        layer->probe.readout = [sets = trial.chosen](std::size_t i) {
            return sets->describe(sets->shown().cells[i].classes);
        };
        layer->probe.link = [sets = trial.chosen](std::size_t i) {
            return sets->linkTo(sets->shown().cells[i].members, sets->describe(sets->shown().cells[i].classes));
        };
    }
    outputs.probe = waves.probe;
    Figure figure{.title = Text::tr("What each sea of Test Set %1 contributes").arg(chosen.number),
                  .caption = chosen.caption,
                  .panels = {{.x = {.title = Text::tr("Cell"), .scale = Axis::Scale::WholeNumbers, .grid = false},
                              .y = {Text::tr("Share of the set's total (%)"), 0.0},
                              .layers = {waves}}},
                  .heightOverWidth = 0.45};
    if (hasOutputs) {
        figure.panels.front().layers.emplace_back(device);
        figure.panels.push_back({.x = {shownQuantity(quantity::power).axisTitle(), 0.0},
                                 .y = {Text::tr("Output (kW)"), 0.0},
                                 .layers = {outputs}});
        figure.columnCount = 2;
        figure.columnWeights = {2.0, 1.0};
        figure.caption += ' ' + Text::tr("Device: %1.").arg(trial.name);
    }
    return figure;
}

Figure matrixFigure(const DeviceTrial &trial, const SeaStateSeries &states)
{
    const PowerMatrix &matrix = *trial.matrix;
    Cells cells{.xEdges = cellEdges(matrix.periodSeconds),
                .yEdges = cellEdges(matrix.hsMetres),
                .scale = {0.0, matrix.highestKw(), false, Text::tr("Output (kW)")}};
    for (const double outputKw : matrix.outputsKw)
        cells.cells.push_back({outputKw});
    cells.probe.readout = [outputsKw = matrix.outputsKw](std::size_t cell) { return brief(outputsKw[cell]) + " kW"; };
    Curve picks{.style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                .legend = Text::tr("Set %1").arg(trial.chosen->number)};
    for (const TestCell &cell : trial.chosen->shown().cells)
        picks.points.emplace_back(states[trial.period.id][trial.chosen->rows[cell.pick]],
                                  trial.chosen->seas[cell.pick].hsMetres);
    return {.title = Text::tr("The power matrix and the seas of the set"),
            .caption = trial.chosen->caption + ' ' + Text::tr("Device: %1.").arg(trial.name),
            .panels = {{.x = {.title = trial.period.axisTitle(), .grid = false},
                        .y = {.title = shownQuantity(quantity::hs).axisTitle(), .grid = false},
                        .layers = {std::move(cells), std::move(picks)}}}};
}

QString yearlyEnergyText(const Productivity &result)
{
    return withUnit(result.yearlyKwh / 1000.0, 1, "MWh");
}

QStringList productivityFindings(const DeviceTrial &trial)
{
    QStringList findings;
    if (const auto &all = trial.fromAllRecords)
        findings.append(
            Text::tr(
                "From all sea states the device gives %1 a year, and the sea is outside its matrix for %2 of the time.")
                .arg(yearlyEnergyText(all->productivity), withUnit(100.0 * all->outsideTimeShare, 1, "%")));
    if (hasValue(trial.ofSet.yearlyKwh))
        findings.append(
            Text::tr("By Test Set %1 the device gives %2 a year, or %3 if it does as well in the seas left out.")
                .arg(QString::number(trial.chosen->number), yearlyEnergyText(trial.ofSet),
                     yearlyEnergyText(trial.ofSetAllYear)));
    return findings;
}

Warnings disagreementWarnings(const DeviceTrial &trial)
{
    if (!trial.fromAllRecords ||
        !(std::abs(trial.ofSet.yearlyKwh / trial.fromAllRecords->productivity.yearlyKwh - 1.0) > 0.1))
        return {};
    return {
        Text::tr(
            "Test Set %1 gives %2 a year and all sea states %3, over 10 % apart. Quote the figure from all sea states.")
            .arg(QString::number(trial.chosen->number), yearlyEnergyText(trial.ofSet),
                 yearlyEnergyText(trial.fromAllRecords->productivity))};
}

} // namespace

Presentation presentProductivity(const Request &request)
{
    const DeviceTrial trial = runDeviceTrial(request);
    const ChosenSets &chosen = *trial.chosen;
    Presentation result{.tables = {estimatesTable(trial), deviceSummary(trial), outputsTable(trial)},
                        .warnings = disagreementWarnings(trial) + trial.warnings + chosen.warnings +
                                    partYearWarnings(chosen.filter),
                        .findings = productivityFindings(trial)};
    result.answer = result.findings.value(0);
    if (chosen.whyEmpty.isEmpty())
        result.figures.push_back(contributionFigure(trial));
    else if (trial.fromAllRecords)
        result.warnings.append(chosen.whyEmpty);
    else
        result.whyEmpty = chosen.whyEmpty;
    if (trial.fromAllRecords)
        result.figures.push_back(matrixFigure(trial, request.data->states));
    if (!result.figures.empty())
        result.figures.front().caption =
            (QStringList{result.figures.front().caption} + result.findings.mid(1)).join(' ');
    statePowerBasis(result, *request.data, chosen.rows);
    return result;
}

} // namespace spindrift
