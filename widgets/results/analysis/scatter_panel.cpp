#include "widgets/results/analysis/scatter_panel.h"

#include "core/records/instruments.h"
#include "core/spectra/wave_power.h"

namespace spindrift {
namespace {

constexpr std::array contourLevelsPpt{1.0, 5.0, 20.0, 50.0};

double inShownUnit(double ppt, const ScatterLook &look)
{
    return look.isInPerCent() ? ppt / 10.0 : ppt;
}

Cells::Cell shownCell(const ScatterCell &cell, const ScatterLook &look)
{
    if (cell.count == 0)
        return {};
    const double value = measured(cell, look);
    if (look.measure == ScatterMeasure::Count)
        return {value, countText(cell.count)};
    if (look.form == ShareForm::PptOrCount && value < 1.0)
        return {value, countText(cell.count), true};
    return {value, shareText(value, look.isInPerCent())};
}

Cells scatterCells(const Scatter &scatter, std::size_t firstColumn, const ScatterLook &look)
{
    const ScatterPair &pair = scatter.pair;
    Cells layer{
        evenEdges(pair.xClasses.lowerLimit(firstColumn), pair.xClasses.width, scatter.columnCount - firstColumn),
        evenEdges(pair.yClasses.origin(), pair.yClasses.width, scatter.rowCount)};
    double highest = 0.0;
    for (std::size_t index = 0; index < scatter.cells.size(); ++index) {
        const ScatterCell &cell = scatter.cells[index];
        if (index % scatter.columnCount < firstColumn)
            continue;
        layer.cells.push_back(shownCell(cell, look));
        highest = std::fmax(highest, layer.cells.back().value);
    }
    std::ranges::find(layer.cells, highest, &Cells::Cell::value)->outlined = true;
    const double palest = inShownUnit(0.5, look);
    layer.scale = {look.measure == ScatterMeasure::Count ? 1.0 : palest, highest * 1.5, true, measureUnit(look), true};
    return layer;
}

bool hasReferenceLines(const ScatterLook &look)
{
    return look.referenceLines && look.y.id == quantity::hs && (look.x.id == quantity::tz || look.x.id == quantity::te);
}

void addReferenceLines(Panel &panel, const ScatterLook &look, Range periodSeconds, std::optional<double> depthMetres)
{
    const auto addLine = [&](const QString &label, const std::function<double(double)> &hsAt,
                             bool labelAtShortPeriods) {
        Curve line{
            .style = {.ink = Ink::Grey, .dash = Qt::DashLine, .width = 0.9}, .inlineLabel = label, .setsRange = false};
        for (const double seconds : evenEdges(0.2, (periodSeconds.to + 2.0) / 100.0, 100))
            line.points.emplace_back(seconds, hsAt(seconds));
        if (labelAtShortPeriods)
            std::ranges::reverse(line.points);
        panel.layers.emplace_back(std::move(line));
    };
    if (look.x.id == quantity::tz)
        for (const int inverse : {7, 10, 12, 15, 20})
            addLine(
                "1/" + QString::number(inverse),
                [inverse](double tz) { return 1.0 / (inverse * significantSteepness(1.0, tz)); }, false);
    if (look.x.id == quantity::te)
        for (const double power : {2.0, 10.0, 25.0, 50.0, 100.0, 200.0, 400.0, 800.0})
            addLine(
                brief(power) + " kW/m",
                [=](double te) { return std::sqrt(power / bulkPowerKwPerMetre(1.0, te, depthMetres)); }, true);
}

} // namespace

QString shareText(double share, bool isInPerCent)
{
    const double leastWithoutDecimal = isInPerCent ? 9.95 : 0.95;
    return share < 0.05 ? '<' + fixed(0.1, 1) : fixed(share, share < leastWithoutDecimal ? 1 : 0);
}

double measured(const ScatterCell &cell, const ScatterLook &look)
{
    if (look.measure == ScatterMeasure::Count)
        return static_cast<double>(cell.count);
    return inShownUnit(look.measure == ScatterMeasure::Time ? cell.timePpt : cell.energyPpt, look);
}

QString measureName(const ScatterLook &look)
{
    if (look.measure == ScatterMeasure::Count)
        return Text::tr("Number of observations");
    if (look.measure == ScatterMeasure::Time)
        return look.isInPerCent() ? Text::tr("Per cent of time") : Text::tr("Parts per thousand of time");
    return look.isInPerCent() ? Text::tr("Per cent of energy") : Text::tr("Parts per thousand of energy");
}

QString measureUnit(const ScatterLook &look)
{
    if (look.measure == ScatterMeasure::Count)
        return Text::tr("Observations");
    return look.isInPerCent() ? "%" : Text::tr("ppt");
}

Panel scatterPanel(const std::shared_ptr<const SiteData> &data, const std::shared_ptr<const Selection> &selection,
                   const Scatter &scatter, const ScatterLook &look)
{
    Panel panel{.x = {.title = look.x.axisTitle(), .grid = false, .group = 1},
                .y = {.title = look.y.axisTitle(), .from = scatter.pair.yClasses.origin(), .grid = false, .group = 2}};
    const bool hasMeasure =
        scatter.firstFilledColumn() < scatter.columnCount && hasValue(measured(scatter.cells.front(), look));
    if (!hasMeasure) {
        panel.note = scatter.calms.count > 0 ? Text::tr("Only calms") : Text::tr("No data");
        return panel;
    }
    const std::size_t firstColumn = scatter.firstFilledColumn();
    Cells cells = scatterCells(scatter, firstColumn, look);
    const auto classesOf = [firstColumn, columns = cells.columnCount()](std::size_t cell) {
        return std::pair(cell / columns, cell % columns + firstColumn);
    };
    const auto nameOf = [classesOf, look, pair = scatter.pair](std::size_t cell) {
        return look.y.classText(pair.yClasses, classesOf(cell).first) + ", " +
               look.x.classText(pair.xClasses, classesOf(cell).second);
    };
    cells.probe.readout = [=](std::size_t cell) {
        const ScatterCell &content = scatter.at(classesOf(cell).first, classesOf(cell).second);
        return nameOf(cell) + '\n' +
               Text::tr("Observations: %1\nTime: %2\nEnergy: %3")
                   .arg(countText(content.count), withUnit(content.timePpt, 2, Text::tr("ppt")),
                        withUnit(content.energyPpt, 2, Text::tr("ppt")));
    };
    cells.probe.link = [=, owner = data, pair = scatter.pair](std::size_t cell) {
        return Link{.times = timesInCell(pair, *selection, classesOf(cell).first, classesOf(cell).second),
                    .title = nameOf(cell)};
    };

    // An unseen line leaves a margin of one class around the cells.
    const Classes &across = scatter.pair.xClasses;
    const Range periods{std::max(across.origin(), cells.xEdges.front() - across.width),
                        look.x.definition.isDirection() ? 360.0 : cells.xEdges.back() + across.width};
    const double top = look.y.definition.isDirection() ? 360.0 : cells.yEdges.back() + scatter.pair.yClasses.width;
    panel.layers.emplace_back(
        Band{.samples = {{periods.from, panel.y.from, panel.y.from}, {periods.to, panel.y.from, top}},
             .style = {.opacity = 0.0}});
    if (look.contours && look.measure != ScatterMeasure::Count)
        for (const double ppt : contourLevelsPpt)
            cells.contourLevels.push_back(inShownUnit(ppt, look));
    panel.layers.emplace_back(std::move(cells));
    if (look.x.id == quantity::tz &&
        std::ranges::count(data->deployments, ShipborneMethod::Tucker, &Deployment::shipborne) > 0)
        panel.layers.emplace_back(Spans{.ranges = {{0.0, tuckerShortestPeriodSeconds}},
                                        .style = {.ink = Ink::Orange, .opacity = 0.25},
                                        .legend = Text::tr("Tucker's correction unreliable")});
    if (hasReferenceLines(look))
        addReferenceLines(panel, look, periods, data->site.depthMetres);
    if (scatter.calms.count > 0)
        panel.note = Text::tr("Calms: %1")
                         .arg(fixed(measured(scatter.calms, look), look.measure == ScatterMeasure::Count ? 0 : 1));
    return panel;
}

QString scatterKey(const Scatter &scatter, const ScatterLook &look)
{
    const bool inPpt = look.measure != ScatterMeasure::Count;
    QStringList key{Text::tr("%1 in classes of %2 by %3; the fullest is outlined.")
                        .arg(measureName(look), look.y.briefText(scatter.pair.yClasses.width),
                             look.x.briefText(scatter.pair.xClasses.width))};
    if (inPpt && look.form == ShareForm::PptOrCount)
        key.append(Text::tr("Underlined: number of observations, where under 1 ppt."));
    if (inPpt && look.contours)
        key.append(look.isInPerCent() ? Text::tr("Contours at 0.1, 0.5, 2 and 5 %.")
                                      : Text::tr("Contours at 1, 5, 20 and 50 ppt."));
    if (hasReferenceLines(look))
        key.append(look.x.id == quantity::tz ? Text::tr("Dashed: significant steepness.")
                                             : Text::tr("Dashed: wave power."));
    return key.join(' ');
}

} // namespace spindrift
