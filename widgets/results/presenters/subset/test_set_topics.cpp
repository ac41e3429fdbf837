#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/presenters/subset/chosen_sets.h"
#include "widgets/results/presenters/subset/numbered_set.h"
#include "widgets/results/presenters/subset/subset_topics.h"

namespace spindrift {
namespace {

std::ptrdiff_t overlapOf(const ChosenSets &chosen)
{
    return std::ranges::count_if(chosen.shown().cells,
                                 [&](const TestCell &cell) { return chosen.other().hasPick(cell.pick); });
}

Table picksTable(const SharedSets &chosen)
{
    Table table{"members",
                Text::tr("Set %1").arg(chosen->number),
                {{"time", Text::tr("Time (UTC)")},
                 {"weight", Text::tr("Weight")},
                 quantityColumn("hs", 2),
                 quantityColumn("te", 2),
                 quantityColumn("power", 1)},
                chosen->shown().cells.size()};
    std::ranges::move(shapeColumns(), std::back_inserter(table.columns));
    table.columns.insert(table.columns.end(), {{"cell", Text::tr("Cell")},
                                               {"cell_mean_power", Text::tr("Cell's mean (kW/m)"), 1},
                                               {"in_both", Text::tr("In both sets")},
                                               {"swapped", Text::tr("Own pick")},
                                               {"te_class"},
                                               {"fw_class"},
                                               {"dw_class"},
                                               {"power_class"}});
    table.rowAt = [chosen](std::size_t row) -> TableRow {
        const TestCell &cell = chosen->shown().cells[row];
        const TestSea &sea = chosen->seas[cell.pick];
        const auto classIf = [](bool used, std::size_t index) { return used ? TableCell(index + 1) : TableCell(); };
        return {Stamp{sea.time},
                cell.members.size(),
                sea.hsMetres,
                sea.teSeconds,
                sea.powerKwPerMetre,
                sea.fwHz,
                sea.dwDegrees,
                sea.dpDegrees,
                row + 1,
                cell.meanKwPerMetre,
                yesOrNo(chosen->other().hasPick(cell.pick)),
                yesOrNo(cell.swapped),
                cell.classes.te + 1,
                classIf(chosen->options.basis >= CellBasis::Spectra, cell.classes.fw),
                classIf(chosen->options.basis == CellBasis::Directions, cell.classes.dw),
                classIf(chosen->number == 2, cell.classes.power)};
    };
    table.linkAt = [chosen](std::size_t row, std::size_t column) {
        const TestCell &cell = chosen->shown().cells[row];
        return chosen->linkTo(column == 1 ? cell.members : std::vector{cell.pick}, chosen->describe(cell.classes));
    };
    return table;
}

Table testSetSummary(const ChosenSets &chosen)
{
    const RepresentativeSet &set = chosen.shown();
    QStringList sectors;
    for (const double degrees : chosen.sets.preferredDegrees)
        sectors.append(brief(degrees));
    return topicSummary(
        {{"set", Text::tr("Set"), chosen.number},
         {"size", Text::tr("Seas in the set"), set.cells.size()},
         {"overlap", Text::tr("Seas in both sets"), overlapOf(chosen)},
         {"mean_power", Text::tr("Weighted mean power of the set (kW/m)"), set.meanKwPerMetre},
         {"covered_mean_power", Text::tr("Mean power of the sea states covered (kW/m)"), set.coveredMeanKwPerMetre},
         {"whole_mean_power", Text::tr("Mean power of all the sea states (kW/m)"), chosen.sets.meanKwPerMetre},
         {"covered", Text::tr("Sea states covered"), set.coveredCount},
         {"count", Text::tr("Sea states in all"), chosen.seas.size()},
         {"energy_share", Text::tr("Share of energy covered"), set.coveredEnergyShare, 3},
         {"preferred_dp", Text::tr("Preferred sectors of DP (°)"),
          sectors.isEmpty() ? TableCell() : sectors.join(' ')}});
}

Term exclusionTerm(Exclusion reason, const TestSetOptions &options)
{
    const std::array<Term, 8> terms{
        {{"calm", Text::tr("Calm")},
         {"no_spectrum", Text::tr("No spectrum")},
         {"no_directions", Text::tr("No directional spectrum")},
         {"low_power", Text::tr("Power under %1 kW/m").arg(brief(options.lowestKwPerMetre))},
         {"high_power", Text::tr("Power over %1 kW/m").arg(brief(options.highestKwPerMetre))},
         {"short_te", Text::tr("Te under %1 s").arg(brief(options.shortestTeSeconds))},
         {"long_te", Text::tr("Te over %1 s").arg(brief(options.longestTeSeconds))},
         {"rare_cell", Text::tr("In a cell of fewer than %1").arg(options.fewestMembers)}}};
    return terms.at(static_cast<std::size_t>(reason));
}

Table leftOutTable(const SharedSets &chosen)
{
    Table table{"left_out",
                Text::tr("Left out"),
                {{"reason", Text::tr("Reason")},
                 {"count", Text::tr("Sea states")},
                 {"percent_records", Text::tr("Sea states (%)"), 1},
                 {"percent_energy", Text::tr("Energy (%)"), 1}},
                chosen->shown().leftOut.size()};
    table.rowAt = [chosen](std::size_t row) -> TableRow {
        const LeftOut &group = chosen->shown().leftOut[row];
        return {exclusionTerm(group.reason, chosen->options), group.members.size(),
                100.0 * static_cast<double>(group.members.size()) / static_cast<double>(chosen->seas.size()),
                100.0 * group.energyShare};
    };
    table.linkAt = [chosen](std::size_t row, std::size_t) {
        const LeftOut &group = chosen->shown().leftOut[row];
        return chosen->linkTo(group.members, exclusionTerm(group.reason, chosen->options).name);
    };
    table.note = Text::tr("A sea state is counted under the first reason that applies.");
    return table;
}

Table leftOutClassesTable(const SharedSets &chosen)
{
    const CellBasis basis = chosen->options.basis;
    Table table{"left_out_classes",
                Text::tr("Left out, by class"),
                {{"dw", basis == CellBasis::Directions ? "DW (°)" : ""},
                 {"te", "Te (s)"},
                 {"fw", basis >= CellBasis::Spectra ? "FW (Hz)" : ""},
                 {"power", shownQuantity(quantity::power).axisTitle()},
                 {"count", Text::tr("Sea states")},
                 {"mean_power", Text::tr("Mean (kW/m)"), 1},
                 {"percent_energy", Text::tr("Energy (%)")}},
                chosen->shown().leftOutByClass.size()};
    table.rowAt = [chosen, basis](std::size_t row) -> TableRow {
        const LeftOutClass &group = chosen->shown().leftOutByClass[row];
        const TestSetOptions &options = chosen->options;
        return {basis == CellBasis::Directions ? limitsText(options.dwLimitsDegrees, group.classes.dw) : TableCell(),
                limitsText(options.teLimitsSeconds, group.classes.te),
                basis >= CellBasis::Spectra ? limitsText(options.fwLimitsHz, group.classes.fw) : TableCell(),
                limitsText(options.powerLimitsKwPerMetre, group.classes.power),
                group.members.size(),
                group.meanKwPerMetre,
                100.0 * group.energyShare};
    };
    table.linkAt = [chosen](std::size_t row, std::size_t) {
        const LeftOutClass &group = chosen->shown().leftOutByClass[row];
        return chosen->linkTo(group.members, chosen->describe(group.classes));
    };
    return table;
}

// Each class is one unit wide, with its limits marked between the cells.
Axis classAxis(const QString &title, const std::vector<double> &limits, double factor = 1.0)
{
    Axis axis{.title = title, .grid = false};
    for (std::size_t i = 0; i < limits.size(); ++i)
        axis.ticks.push_back({static_cast<double>(i + 1), brief(factor * limits[i])});
    return axis;
}

// Te against FW for one class of DW; without spectra, Te against whatever classes of power the set has.
Panel cellHistogramPanel(const SharedSets &chosen, std::size_t dwClass)
{
    const TestSetOptions &options = chosen->options;
    const bool byFw = options.basis >= CellBasis::Spectra;
    std::vector<double> across = byFw ? options.fwLimitsHz : std::vector<double>();
    if (!byFw && chosen->number == 2)
        across = options.powerLimitsKwPerMetre;
    const std::size_t columnCount = across.size() + 1;
    auto members =
        std::make_shared<std::vector<std::vector<std::size_t>>>(columnCount * (options.teLimitsSeconds.size() + 1));
    std::vector<std::size_t> pickCounts(members->size());
    for (const TestCell &cell : chosen->shown().cells) {
        if (cell.classes.dw != dwClass)
            continue;
        const std::size_t place = cell.classes.te * columnCount + (byFw ? cell.classes.fw : cell.classes.power);
        std::ranges::copy(cell.members, std::back_inserter((*members)[place]));
        ++pickCounts[place];
    }
    Cells cells{.xEdges = evenEdges(0.0, 1.0, columnCount),
                .yEdges = evenEdges(0.0, 1.0, options.teLimitsSeconds.size() + 1),
                .scale = {0.5, static_cast<double>(chosen->shown().coveredCount), true}};
    for (const std::vector<std::size_t> &seas : *members)
        cells.cells.push_back({seas.empty() ? noValue : static_cast<double>(seas.size()),
                               seas.empty() ? QString() : QString::number(seas.size())});
    cells.probe.readout = [members, pickCounts](std::size_t place) {
        return Text::tr("Sea states: %1\nSeas in the set: %2")
            .arg(countText((*members)[place].size()), countText(pickCounts[place]));
    };
    cells.probe.link = [chosen, members](std::size_t place) {
        return chosen->linkTo((*members)[place], Text::tr("Members of the cell"));
    };
    Panel panel{.x = byFw ? classAxis("FW (mHz)", across, 1000.0)
                          : classAxis(shownQuantity(quantity::power).axisTitle(), across),
                .y = classAxis("Te (s)", options.teLimitsSeconds),
                .layers = {std::move(cells)}};
    if (across.empty())
        panel.x = {.ticks = {{0.5, Text::tr("Any power")}}, .grid = false};
    if (options.basis == CellBasis::Directions)
        panel.title = QStringLiteral("DW %1°").arg(limitsText(options.dwLimitsDegrees, dwClass));
    return panel;
}

Panel overlapPanel(const SharedSets &chosen)
{
    Panel panel{.x = {.title = "Te (s)"},
                .y = {.title = shownQuantity(quantity::power).axisTitle(), .scale = Axis::Scale::Logarithmic}};
    for (std::size_t index = 0; index < 2; ++index) {
        Curve curve{.style = {.ink = index == 0 ? Ink::Blue : Ink::Red,
                              .dash = Qt::NoPen,
                              .symbol = index == 0 ? Symbol::Circle : Symbol::Cross},
                    .legend = Text::tr("Set %1").arg(index + 1)};
        for (const TestCell &cell : chosen->sets.sets[index].cells)
            curve.points.emplace_back(chosen->seas[cell.pick].teSeconds, chosen->seas[cell.pick].powerKwPerMetre);
        curve.probe.readout = [chosen, index](std::size_t point) {
            const TestCell &cell = chosen->sets.sets[index].cells[point];
            return Text::tr("%1 UTC\nWeight: %2")
                .arg(timeText(chosen->seas[cell.pick].time), countText(cell.members.size()));
        };
        curve.probe.link = [chosen, index](std::size_t point) {
            return chosen->linkTo({chosen->sets.sets[index].cells[point].pick}, {});
        };
        panel.layers.emplace_back(std::move(curve));
    }
    return panel;
}

std::vector<Figure> testSetFigures(const SharedSets &chosen)
{
    Figure histogram{.title = Text::tr("The cells of Test Set %1").arg(chosen->number),
                     .caption = chosen->caption + ' ' + Text::tr("Numbers are of sea states."),
                     .heightOverWidth = 0.45};
    if (chosen->number == 2 && chosen->options.basis >= CellBasis::Spectra)
        histogram.caption += ' ' + Text::tr("Each cell is further split by power.");
    if (chosen->options.basis != CellBasis::Directions) {
        histogram.caption += ' ' + Text::tr("Right: the seas chosen for both sets.");
        histogram.panels = {cellHistogramPanel(chosen, 0), overlapPanel(chosen)};
        histogram.columnCount = 2;
        if (chosen->options.basis == CellBasis::Period && chosen->number == 1) // A single column of cells.
            histogram.columnWeights = {1.0, 4.0};
        return {histogram};
    }
    for (std::size_t dwClass = 0; dwClass <= chosen->options.dwLimitsDegrees.size(); ++dwClass) {
        histogram.panels.push_back(cellHistogramPanel(chosen, dwClass));
        histogram.panels.back().y.labelled = dwClass % 4 == 0;
    }
    histogram.columnCount = std::min<std::size_t>(4, histogram.panels.size());
    return {histogram,
            {.title = Text::tr("The seas chosen for both sets"),
             .caption = chosen->caption,
             .panels = {overlapPanel(chosen)},
             .heightOverWidth = 0.45}};
}

std::vector<NumberedSea> numberedPicks(const Request &request, const ChosenSets &chosen)
{
    std::vector<NumberedSea> seas;
    std::vector<Row> rows;
    for (const TestCell &cell : chosen.shown().cells) {
        rows.push_back(chosen.rows[cell.pick]);
        seas.push_back({rows.size(), request.data->states.at(rows.back()), cell.members.size()});
    }
    loadSpectraOf(request, rows, seas);
    return seas;
}

} // namespace

Presentation presentTestSet(const Request &request)
{
    const SharedSets chosen = chosenSetsFor(request);
    Presentation result{
        .tables = {picksTable(chosen), testSetSummary(*chosen), leftOutTable(chosen), leftOutClassesTable(chosen)}};
    if (const RepresentativeSet &set = chosen->shown(); !set.cells.empty()) {
        result.figures = testSetFigures(chosen);
        result.findings = QStringList{
            Text::tr("Test Set %1 has %2 seas, with a weighted mean power of %3, and covers %4 of the energy.")
                .arg(QString::number(chosen->number), countText(set.cells.size()),
                     withUnit(set.meanKwPerMetre, 1, "kW/m"), withUnit(100.0 * set.coveredEnergyShare, 0, "%"))};
    }
    return withSetNotes(std::move(result), request, *chosen);
}

Presentation presentTestSetSpectra(const Request &request)
{
    const SharedSets chosen = chosenSetsFor(request);
    Presentation result = presentNumberedSet(numberedPicks(request, *chosen),
                                             Text::tr("Spectra of Test Set %1").arg(chosen->number), chosen->caption);
    std::ranges::find(result.tables.front().columns, QString("weight"), &TableColumn::id)->heading = Text::tr("Weight");
    return withSetNotes(std::move(result), request, *chosen);
}

Outcome filesOfTestSet(const Request &request)
{
    const SharedSets chosen = chosenSetsFor(request);
    if (!chosen->whyEmpty.isEmpty())
        throw DataError(chosen->whyEmpty.toStdString());
    return filesOfNumberedSet(request.data->site, numberedPicks(request, *chosen), chosen->warnings);
}

} // namespace spindrift
