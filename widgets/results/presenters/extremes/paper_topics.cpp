#include "core/extremes/distribution_fits.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"
#include "widgets/results/presenters/extremes/fit_tables.h"
#include "widgets/results/presenters/extremes/probability_paper.h"

namespace spindrift {
namespace {

// False, with the reason in the presentation, if there are no heights to put on paper.
bool canDrawPaper(const Study &study, Presentation &result)
{
    if (result.whyEmpty.isEmpty() && study.sample->hsMetres.empty())
        result.whyEmpty = Text::tr("This method needs records or a histogram.");
    return result.whyEmpty.isEmpty();
}

HeightSummary classesOf(const Study &study)
{
    return summariseHeights(*study.sample, study.options.classMetres, 0.0);
}

Figure paperFigure(const Study &study, const QString &title, const QString &method, std::vector<Panel> panels)
{
    const QString duration =
        Text::tr("Return periods are for sea states of %1 h.").arg(brief(study.options.durationHours));
    const std::size_t columnCount = panels.size();
    return {.title = title,
            .caption = QStringList{study.subject(true), method, duration}.join(' '),
            .panels = std::move(panels),
            .columnCount = columnCount,
            .columnWeights = {2.3, 1.0},
            .heightOverWidth = 0.6};
}

// A measure of misfit against A, on a logarithmic scale that stops well short of its infinite ends.
Panel misfitPanel(const Axis &x, const QString &title, std::vector<QPointF> points, const Guide &handle)
{
    double least = noValue;
    for (QPointF &point : points) {
        if (!(std::isfinite(point.y()) && point.y() > 0.0))
            point.setY(noValue);
        least = std::fmin(least, point.y());
    }
    const bool runsOff = std::ranges::any_of(points, [least](QPointF point) { return point.y() > 300.0 * least; });
    return {.x = x,
            .y = {.title = title,
                  .from = hasValue(least) ? least / 1.5 : 1.0,
                  .to = runsOff ? 300.0 * least : noValue,
                  .scale = Axis::Scale::Logarithmic},
            .layers = {Curve{.points = std::move(points)}, handle}};
}

Panel locationPanel(const Study &study, const HeightSummary &summary, double locationMetres)
{
    constexpr int steps = 100;
    const double limitMetres = highestLocationMetres(summary.total, summary.classLimitsMetres);
    std::vector<QPointF> points;
    for (int step = 0; step < steps; ++step) {
        const double metres = limitMetres * step / steps;
        points.emplace_back(metres,
                            study.sample->recordCount * chiSquaredPerRecord(weibullByMoments(summary.total, metres),
                                                                            summary.total, summary.classLimitsMetres));
    }
    const double endMetres = std::max({limitMetres, locationMetres, 0.01});
    return misfitPanel({Text::tr("Location A (m)"), -0.03 * endMetres, 1.03 * endMetres}, Text::tr("Chi-squared"),
                       std::move(points), heightHandle(Qt::Vertical, locationMetres, Text::tr("Location"), "location"));
}

Panel boundPanel(const HeightSummary &summary, const Guide &handle)
{
    const std::vector<PaperPoint> classes = classPoints(summary.total, summary.classLimitsMetres);
    if (classes.size() < 3)
        return {};
    const double highestMetres = summary.total.highestMetres;
    const Range boundsMetres{1.01 * highestMetres, std::max(20.0 * highestMetres, 1.2 * handle.position)};
    std::vector<QPointF> points;
    for (const double metres : geometricSteps(boundsMetres, 100))
        points.emplace_back(metres, ft3Line(classes, metres).unexplained);
    return misfitPanel({Text::tr("Upper bound A (m)"), 0.95 * std::min(highestMetres, std::max(0.1, handle.position)),
                        boundsMetres.to, Axis::Scale::Logarithmic},
                       Text::tr("Departure from a line, 1 − r²"), std::move(points), handle);
}

} // namespace

Presentation presentFt1(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {FitMethod::Ft1});
    if (canDrawPaper(study, result)) {
        result.figures = {paperFigure(study, Text::tr("Hs on FT-1 paper"), Text::tr("Fitted by moments."),
                                      {probabilityPaper(study, study.fit(FitMethod::Ft1), {}, classesOf(study))})};
        result.figures.front().columnWeights.clear();
    }
    return result;
}

Presentation presentWeibull2(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {FitMethod::Weibull2});
    const Fit &fit = study.fit(FitMethod::Weibull2);
    if (canDrawPaper(study, result))
        result.figures = {paperFigure(
            study, Text::tr("Hs on Weibull paper, with two parameters"),
            Text::tr("Fitted to the moments of the heights above %1 m.").arg(fixed(fit.floorMetres, 2)),
            {probabilityPaper(study, fit, {Law::Family::Weibull, 0.0}, classesOf(study)), floorPanel(study, fit)})};
    return result;
}

Presentation presentWeibull3(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {FitMethod::Weibull3});
    result.tables.push_back(classWidthTrials(study)->tables.front());
    if (!canDrawPaper(study, result))
        return result;
    const Fit &fit = study.fit(FitMethod::Weibull3);
    const HeightSummary summary = classesOf(study);
    const bool isSet = hasValue(study.options.locationMetres);
    const double locationMetres = fit.exists() ? fit.curve.laws.front().a : 0.0;
    if (fit.exists() && locationMetres >= highestLocationMetres(summary.total, summary.classLimitsMetres))
        result.warnings.append(Text::tr("A whole class of records lies below the location: chi-squared is infinite."));
    result.figures = {
        paperFigure(study, Text::tr("Hs on Weibull paper, with three parameters"),
                    isSet ? Text::tr("B and C are fitted by moments.")
                          : Text::tr("B and C are fitted by moments, and A by least chi-squared."),
                    {probabilityPaper(study, fit, {Law::Family::Weibull, locationMetres}, summary),
                     locationPanel(study, summary, isSet ? study.options.locationMetres : locationMetres)})};
    return result;
}

Presentation presentFt3(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {FitMethod::Ft3});
    if (!canDrawPaper(study, result))
        return result;
    const Fit &fit = study.fit(FitMethod::Ft3);
    const HeightSummary summary = classesOf(study);
    const double boundMetres =
        fit.exists() ? fit.curve.laws.front().a : std::ceil(10.0 * summary.total.highestMetres + 0.1);
    const double handleMetres = hasValue(study.options.boundMetres) ? study.options.boundMetres : boundMetres;
    Guide handle = heightHandle(Qt::Vertical, handleMetres, Text::tr("Bound"), "bound");
    handle.label = Text::tr("Bound %1 m").arg(fixed(handleMetres, 1));
    handle.optionValueAt = [lowestMetres = 1.01 * summary.total.highestMetres](double metres) {
        return std::ceil(10.0 * std::max(metres, lowestMetres)) / 10.0;
    };
    result.figures = {paperFigure(
        study, Text::tr("Hs on FT-3 paper"),
        fit.exists() ? Text::tr("The line is fitted to the class limits by least squares.")
                     : Text::tr("Nothing is fitted; the paper is drawn for a bound of %1 m.").arg(brief(boundMetres)),
        {probabilityPaper(study, fit, {Law::Family::Ft3, boundMetres}, summary), boundPanel(summary, handle)})};
    return result;
}

} // namespace spindrift
