#include "core/extremes/maxima.h"
#include "core/extremes/storm_peaks.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"
#include "widgets/results/presenters/extremes/fit_tables.h"

namespace spindrift {
namespace {

TableCell timeCell(const Peak &peak)
{
    return peak.time ? TableCell(Stamp{*peak.time}) : TableCell();
}

void linkRowsToStorms(Table &table, const Study &study, std::vector<Peak> peaks)
{
    table.linkAt = [sample = study.sample, peaks = std::move(peaks)](std::size_t row, std::size_t) {
        return stormLink(*sample, peaks[row].time);
    };
}

Panel returnLevelPanel(const Study &study, const Fit &fit, Curve symbols)
{
    const double shortestYears = fit.curve.eventsPerYear > 0.0 ? 1.0 / fit.curve.eventsPerYear : 1.0;
    const double longestYears = 1.3 * std::max({study.years.back(), 2.0 * shortestYears,
                                                symbols.points.empty() ? 0.0 : symbols.points.front().x()});
    const double top = fitAxisTop(study, fit);
    double bottom = std::fmin(fit.floorLevel, fit.curve.level(study.years.front()));
    for (const QPointF &point : symbols.points)
        bottom = std::fmin(bottom, point.y());
    bottom = std::fmax(study.sample->datum(), std::lerp(bottom, top, -0.08));
    Panel panel{.x = {Text::tr("Return period (years)"), 0.9 * shortestYears, longestYears, Axis::Scale::Logarithmic},
                .y = {study.quantity.axisTitle(), bottom, std::lerp(bottom, top, 1.1)},
                .layers =
                    fitLayers(study, fit, {1.02 * shortestYears, longestYears}, {std::identity(), std::identity()}),
                .note = fitNote(study, fit)};
    panel.layers.emplace_back(std::move(symbols));
    return panel;
}

Table annualMaximaTable(const Study &study, const std::vector<BlockMaximum> &maxima)
{
    Table table{"annual_maxima",
                Text::tr("Annual maxima"),
                {{"year", Text::tr("Year")},
                 study.quantity.column("%1", study.quantity.symbol),
                 {"time", Text::tr("Time (UTC)")},
                 {"return_percent", Text::tr("Data return (%)"), 1},
                 {"used", Text::tr("Used")}}};
    std::vector<TableRow> rows;
    std::vector<Peak> peaks;
    for (const BlockMaximum &maximum : maxima) {
        rows.push_back({maximum.peak.year, maximum.peak.level, timeCell(maximum.peak), 100.0 * maximum.returnFraction,
                        maximum.counts ? Term{"yes", Text::tr("yes")} : Term{"no", Text::tr("no")}});
        peaks.push_back(maximum.peak);
    }
    table.setRows(std::move(rows));
    linkRowsToStorms(table, study, std::move(peaks));
    return table;
}

Table monthlyFitsTable(const Study &study, const std::vector<BlockMaximum> &maxima)
{
    Table table{"monthly_fits",
                Text::tr("Fits to each month's maxima"),
                {{"month", Text::tr("Month")},
                 study.quantity.column("a", "A"),
                 study.quantity.column("b", "B"),
                 study.quantity.column("return_value", study.valueName(study.mainYears)),
                 {"count", Text::tr("Maxima")}}};
    std::vector<TableRow> rows;
    std::vector<Link> links;
    for (int month = 1; month <= 12; ++month) {
        const std::vector<double> levels = countingLevels(maxima, month);
        if (levels.empty())
            continue;
        const Law law = levels.size() >= fewestMaxima ? ft1ByLikelihood(levels) : Law{};
        rows.push_back({Term{QString::number(month), monthName(month)}, law.a, law.b,
                        ReturnCurve{.laws = {law}, .datum = study.sample->datum()}.level(study.mainYears),
                        levels.size()});
        links.push_back({.title = Text::tr("Maxima of %1").arg(monthName(month))});
        for (const BlockMaximum &maximum : maxima)
            if (maximum.counts && maximum.peak.month == month && maximum.peak.time)
                links.back().times.push_back(*maximum.peak.time);
    }
    table.setRows(std::move(rows));
    table.linkAt = [links](std::size_t row, std::size_t) { return links[row]; };
    return table;
}

// A fit that leaves out the worst storm for want of data around it must say so.
Warnings droppedMaximumWarning(const Study &study, const std::vector<BlockMaximum> &maxima, FitMethod method)
{
    const std::vector<double> used = countingLevels(maxima);
    double dropped = noValue;
    for (const BlockMaximum &maximum : maxima)
        if (!maximum.counts)
            dropped = std::fmax(dropped, maximum.peak.level);
    if (used.empty() || !(dropped > std::ranges::max(used)))
        return {};
    return {Text::tr("%1: the highest value, %2, is left out because too much is missing around it.")
                .arg(fitMethodTerm(method).name, study.quantity.text(dropped))};
}

} // namespace

Presentation presentMaximaFits(const Request &request)
{
    const Study study(request);
    const auto annual = annualMaxima(*study.sample, study.options.firstMonth, study.options.leastReturn);
    const auto monthly = monthlyMaxima(*study.sample, study.options.leastReturn);
    Presentation result = presentFits(study, {FitMethod::AnnualMaxima, FitMethod::MonthlyMaxima});
    result.tables.insert(result.tables.end(), {annualMaximaTable(study, annual), monthlyFitsTable(study, monthly)});
    if (result.whyEmpty.isEmpty() && annual.empty())
        result.whyEmpty = Text::tr("This method needs observations or a table of monthly maxima.");
    if (!result.whyEmpty.isEmpty())
        return result;
    result.warnings += droppedMaximumWarning(study, annual, FitMethod::AnnualMaxima) +
                       droppedMaximumWarning(study, monthly, FitMethod::MonthlyMaxima);

    std::vector<Peak> peaks;
    for (const BlockMaximum &maximum : annual)
        if (maximum.counts)
            peaks.push_back(maximum.peak);
    Figure figure{.title = Text::tr("Return values from annual and monthly maxima"),
                  .caption =
                      study.subject(false) + ' ' +
                      Text::tr("FT-1 by maximum likelihood, for years and months with a data return of %1 % or more.")
                          .arg(brief(100.0 * study.options.leastReturn)),
                  .columnCount = 2,
                  .heightOverWidth = 0.55};
    for (const FitMethod method : {FitMethod::AnnualMaxima, FitMethod::MonthlyMaxima}) {
        figure.panels.push_back(
            returnLevelPanel(study, study.fit(method), peakSymbols(study, peaks, 1.0, Text::tr("Annual maxima"))));
        figure.panels.back().title = method == FitMethod::AnnualMaxima ? Text::tr("Fit to annual maxima")
                                                                       : Text::tr("Product of the fits to each month");
    }
    figure.panels[0].y.to = figure.panels[1].y.to = std::max(figure.panels[0].y.to, figure.panels[1].y.to);
    figure.panels[0].y.from = figure.panels[1].y.from = std::min(figure.panels[0].y.from, figure.panels[1].y.from);
    result.figures = {std::move(figure)};
    return result;
}

Presentation presentStormPeaks(const Request &request)
{
    const Study study(request);
    const Fit &fit = study.fit(FitMethod::Peaks);
    const std::vector<Peak> peaks = stormPeaks(*study.sample, fit.floorLevel, study.options.separationHours);
    Presentation result = presentFits(study, {FitMethod::Peaks});

    std::vector<Peak> falling = peaks;
    std::ranges::stable_sort(falling, std::greater(), &Peak::level);
    Table table{"peaks",
                Text::tr("Storm peaks"),
                {{"time", Text::tr("Time (UTC)")}, study.quantity.column("%1", study.quantity.symbol)},
                falling.size()};
    table.rowAt = [falling](std::size_t row) { return TableRow{timeCell(falling[row]), falling[row].level}; };
    linkRowsToStorms(table, study, falling);
    result.tables.push_back(std::move(table));
    if (result.whyEmpty.isEmpty() && !study.sample->hasRecords())
        result.whyEmpty = Text::tr("This method needs observations.");
    if (!result.whyEmpty.isEmpty())
        return result;

    Panel levels =
        returnLevelPanel(study, fit, peakSymbols(study, peaks, fit.curve.eventsPerYear, Text::tr("Storm peaks")));
    levels.layers.emplace_back(
        levelHandle(study, Qt::Horizontal, fit.floorLevel, Text::tr("Threshold"), extremes_option::threshold()));
    result.figures = {
        {.title = Text::tr("Return values from storm peaks"),
         .caption =
             study.subject(false) + ' ' +
             Text::tr(
                 "Generalised Pareto by maximum likelihood. Storms above %1 and over %2 h apart: %3, or %4 a year.")
                 .arg(study.quantity.text(fit.floorLevel), brief(study.options.separationHours),
                      countText(peaks.size()), fixed(fit.curve.eventsPerYear, 1)),
         .panels = {std::move(levels), floorPanel(study, fit)},
         .columnCount = 2,
         .columnWeights = {1.7, 1.0},
         .heightOverWidth = 0.55}};
    return result;
}

} // namespace spindrift
