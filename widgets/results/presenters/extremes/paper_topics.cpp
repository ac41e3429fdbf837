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
    if (result.whyEmpty.isEmpty() && study.sample->levels.empty())
        result.whyEmpty = Text::tr("This method needs observations or a histogram.");
    return result.whyEmpty.isEmpty();
}

LevelSummary classesOf(const Study &study)
{
    return summariseLevels(*study.sample, study.options.classWidth, study.sample->datum());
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

Panel locationPanel(const Study &study, const LevelSummary &summary, double location)
{
    constexpr int steps = 100;
    const double limit = highestLocation(summary.total, summary.classLimits);
    std::vector<QPointF> points;
    for (int step = 0; step < steps; ++step) {
        const double level = std::lerp(summary.datum, limit, 1.0 * step / steps);
        points.emplace_back(level,
                            study.sample->recordCount * chiSquaredPerRecord(weibullByMoments(summary.total, level),
                                                                            summary.total, summary.classLimits));
    }
    const double length =
        std::max({limit - summary.datum, location - summary.datum, 0.01 * study.sample->quantity.scale()});
    return misfitPanel({study.quantity.withItsUnit(Text::tr("Location A")), summary.datum - 0.03 * length,
                        summary.datum + 1.03 * length},
                       Text::tr("Chi-squared"), std::move(points),
                       levelHandle(study, Qt::Vertical, location, Text::tr("Location"), extremes_option::location()));
}

Panel boundPanel(const Study &study, const LevelSummary &summary, const Guide &handle)
{
    const std::vector<PaperPoint> classes = classPoints(summary.total, summary.classLimits);
    if (classes.size() < 3)
        return {};
    // Bounds are measured from the datum, which is zero unless the quantity is signed.
    const double datum = summary.datum;
    const double highest = summary.total.highestLevel - datum;
    const Range bounds{1.01 * highest, std::max(20.0 * highest, 1.2 * (handle.position - datum))};
    std::vector<QPointF> points;
    for (const double bound : geometricSteps(bounds, 100))
        points.emplace_back(datum + bound, ft3Line(classes, datum + bound).unexplained);
    const double nearest =
        0.95 * std::min(highest, std::max(0.1 * study.sample->quantity.scale(), handle.position - datum));
    return misfitPanel({study.quantity.withItsUnit(Text::tr("Upper bound A")), datum + nearest, datum + bounds.to,
                        datum == 0.0 ? Axis::Scale::Logarithmic : Axis::Scale::Linear},
                       Text::tr("Departure from a line, 1 − r²"), std::move(points), handle);
}

} // namespace

Presentation presentFt1(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {FitMethod::Ft1});
    if (canDrawPaper(study, result)) {
        result.figures = {paperFigure(study, Text::tr("%1 on FT-1 paper").arg(study.quantity.symbol),
                                      Text::tr("Fitted by moments."),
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
            study, Text::tr("%1 on Weibull paper, with two parameters").arg(study.quantity.symbol),
            Text::tr("Fitted to the moments of the values above %1.").arg(study.quantity.text(fit.floorLevel)),
            {probabilityPaper(study, fit, {Law::Family::Weibull, study.sample->datum()}, classesOf(study)),
             floorPanel(study, fit)})};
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
    const LevelSummary summary = classesOf(study);
    const bool isSet = hasValue(study.options.location);
    const double location = fit.exists() ? fit.curve.laws.front().a : summary.datum;
    if (fit.exists() && location >= highestLocation(summary.total, summary.classLimits))
        result.warnings.append(
            Text::tr("A whole class of observations lies below the location: chi-squared is infinite."));
    result.figures = {paperFigure(study,
                                  Text::tr("%1 on Weibull paper, with three parameters").arg(study.quantity.symbol),
                                  isSet ? Text::tr("B and C are fitted by moments.")
                                        : Text::tr("B and C are fitted by moments, and A by least chi-squared."),
                                  {probabilityPaper(study, fit, {Law::Family::Weibull, location}, summary),
                                   locationPanel(study, summary, isSet ? study.options.location : location)})};
    return result;
}

Presentation presentFt3(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {FitMethod::Ft3});
    if (!canDrawPaper(study, result))
        return result;
    const Fit &fit = study.fit(FitMethod::Ft3);
    const LevelSummary summary = classesOf(study);
    const double bound = fit.exists()
                             ? fit.curve.laws.front().a
                             : summary.datum + std::ceil(10.0 * (summary.total.highestLevel - summary.datum) + 0.1);
    const double handleLevel = hasValue(study.options.bound) ? study.options.bound : bound;
    Guide handle = levelHandle(study, Qt::Vertical, handleLevel, Text::tr("Bound"), extremes_option::bound());
    handle.optionValueAt = [lowest = summary.datum + 1.01 * (summary.total.highestLevel - summary.datum),
                            rounded = handle.optionValueAt](double level) { return rounded(std::max(level, lowest)); };
    result.figures = {paperFigure(
        study, Text::tr("%1 on FT-3 paper").arg(study.quantity.symbol),
        fit.exists()
            ? Text::tr("The line is fitted to the class limits by least squares.")
            : Text::tr("Nothing is fitted; the paper is drawn for a bound of %1.").arg(study.quantity.briefText(bound)),
        {probabilityPaper(study, fit, {Law::Family::Ft3, bound}, summary), boundPanel(study, summary, handle)})};
    return result;
}

} // namespace spindrift
