#include "widgets/results/presenters/extremes/probability_paper.h"

#include "widgets/results/presenters/extremes/fit_layers.h"

namespace spindrift {
namespace {

/// The two transformations of a paper. Heights are scaled so that the lowest is at 0 and the highest record at 1,
/// which keeps the data in view while A is dragged.
class PaperScales
{
public:
    PaperScales(const Law &paper, Range levels)
        : m_paper(paper), m_origin(straightened(levels.from)), m_unit(straightened(levels.to) - m_origin)
    {}

    [[nodiscard]] double x(double exceedance) const
    {
        return isWeibull() ? std::log(-std::log(exceedance)) : -std::log(-std::log1p(-exceedance));
    }
    [[nodiscard]] double exceedanceAt(double x) const
    {
        return isWeibull() ? std::exp(-std::exp(x)) : -std::expm1(-std::exp(-x));
    }
    /// A height beyond A lies far off the paper, on the proper side.
    [[nodiscard]] double y(double level) const { return (straightened(level) - m_origin) / m_unit; }
    [[nodiscard]] double levelAt(double y) const
    {
        const double value = m_origin + y * m_unit;
        if (m_paper.family == Law::Family::Ft1)
            return value;
        return isWeibull() ? m_paper.a + std::exp(value) : m_paper.a - std::exp(-value);
    }

private:
    [[nodiscard]] bool isWeibull() const { return m_paper.family == Law::Family::Weibull; }
    [[nodiscard]] double straightened(double level) const
    {
        if (m_paper.family == Law::Family::Ft1)
            return level;
        return isWeibull() ? std::log(std::max(level - m_paper.a, 1e-12))
                           : -std::log(std::max(m_paper.a - level, 1e-12));
    }

    Law m_paper;
    double m_origin;
    double m_unit;
};

QString probabilityText(double exceedance)
{
    return fixed(1.0 - exceedance, std::clamp(2 - static_cast<int>(std::log10(exceedance)), 2, 12));
}

Axis probabilityAxis(const PaperScales &scales, Range exceedances)
{
    const double margin = 0.025 * (scales.x(exceedances.to) - scales.x(exceedances.from));
    Axis axis{Text::tr("Probability of non-exceedance"), scales.x(exceedances.from) - margin,
              scales.x(exceedances.to) + margin};
    axis.ticks = {{scales.x(0.5), "0.5"}};
    for (const int nines : {1, 2, 4, 6, 3, 5, 7, 8})
        axis.ticks.push_back({scales.x(std::pow(10.0, -nines)), "0." + QString(nines, '9')});
    for (const double probability : {0.1, 0.01, 0.001, 0.7, 0.3})
        axis.ticks.push_back({scales.x(1.0 - probability), brief(probability)});
    axis.readout = [scales](double x) {
        return Text::tr("Probability: %1").arg(probabilityText(scales.exceedanceAt(x)));
    };
    return axis;
}

Axis returnPeriodAxis(const Study &study, const PaperScales &scales, double eventsPerYear)
{
    Axis axis{.title = Text::tr("Return period (years)")};
    std::vector<double> periods{study.mainYears};
    periods.insert(periods.end(), study.years.begin(), study.years.end());
    periods.insert(periods.end(), {1.0, 10.0, 100.0, 0.1, 0.01, 1000.0});
    for (const double years : periods)
        if (years * eventsPerYear > 1.0 && std::ranges::count(axis.ticks, brief(years), &Tick::label) == 0)
            axis.ticks.push_back({scales.x(1.0 / (years * eventsPerYear)), brief(years)});
    return axis;
}

// Round levels come first, since the later of two labels that touch is dropped.
Axis paperLevelAxis(const Study &study, const PaperScales &scales, Range levels, bool finerBelow)
{
    const double margin = 0.03 * (scales.y(levels.to) - scales.y(levels.from));
    Axis axis{study.quantity.axisTitle(), scales.y(levels.from) - margin, scales.y(levels.to)};
    const double datum = study.sample->datum();
    const double step = roundStep((levels.to - datum) / 5.0);
    const auto addTick = [&](double level) {
        if (level > datum && level <= levels.to && std::ranges::count(axis.ticks, brief(level), &Tick::label) == 0)
            axis.ticks.push_back({scales.y(level), brief(level)});
    };
    const double first = 2.0 * std::floor(datum / step / 2.0);
    for (const int offset : {0, 1})
        for (int i = offset; i < 20; i += 2)
            addTick((first + i) * step);
    for (const double share : {0.5, 1.5, 0.2})
        if (const double level = (std::ceil(datum / step) + share) * step; finerBelow && level >= levels.from)
            addTick(level);
    axis.readout = [scales, shown = study.quantity](double y) {
        return shown.symbol + ' ' + shown.text(scales.levelAt(y));
    };
    return axis;
}

Curve paperSymbols(const std::vector<PaperPoint> &points, const PaperScales &scales, const Style &style,
                   const QString &legend)
{
    Curve curve{.style = style, .legend = legend};
    for (const PaperPoint &point : points)
        curve.points.emplace_back(scales.x(point.exceedance), scales.y(point.level));
    return curve;
}

Curve classSymbols(const Study &study, const std::vector<PaperPoint> &points, const PaperScales &scales)
{
    Curve curve = paperSymbols(points, scales, {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Circle},
                               Text::tr("Class limits"));
    curve.probe.readout = [points, shown = study.quantity](std::size_t i) {
        return Text::tr("%1 is %2 or less with probability %3")
            .arg(shown.symbol, shown.briefText(points[i].level), probabilityText(points[i].exceedance));
    };
    if (!study.sample->hasRecords())
        return curve;
    curve.probe.link = [points, sample = study.sample, shown = study.quantity,
                        classes = study.sample->quantity.classes(study.options.classWidth)](std::size_t i) {
        Link link{.title = shown.classText(classes, points[i].index)};
        for (std::size_t record = 0; record < sample->times.size(); ++record)
            if (classes.indexOf(sample->levels[record]) == points[i].index)
                link.times.push_back(sample->times[record]);
        return link;
    };
    return curve;
}

Curve recordSymbols(const Study &study, const std::vector<PaperPoint> &points, const PaperScales &scales)
{
    Curve curve = paperSymbols(points, scales, {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Dot},
                               Text::tr("Highest observations"));
    curve.probe.readout = [points, sample = study.sample, shown = study.quantity](std::size_t i) {
        return QStringLiteral("%1 UTC\n%2 %3")
            .arg(timeText(sample->times[points[i].index]), shown.symbol, shown.text(points[i].level));
    };
    curve.probe.link = [points, sample = study.sample](std::size_t i) {
        return stormLink(*sample, sample->times[points[i].index]);
    };
    return curve;
}

} // namespace

Panel probabilityPaper(const Study &study, const Fit &fit, const Law &paper, const LevelSummary &summary)
{
    const bool isWeibull = paper.family == Law::Family::Weibull;
    std::vector<PaperPoint> classes = classPoints(summary.total, summary.classLimits);
    std::vector<PaperPoint> records = highestRecordPoints(*study.sample, 100);
    // Weibull paper stretches without end towards the location, and would give the calmest seas most of the room.
    const auto isOffPaper = [&](const PaperPoint &point) {
        return isWeibull && (point.level < paper.a + 0.02 * study.sample->quantity.scale() || point.exceedance > 0.95);
    };
    std::erase_if(classes, isOffPaper);
    std::erase_if(records, isOffPaper);
    if (classes.empty() && records.size() < 2)
        return {.note = Text::tr("Too few values to plot.")};

    const PaperPoint lowest = classes.empty() ? records.back() : classes.front();
    const double highestLevel =
        std::max(summary.total.highestLevel, lowest.level + 0.001 * study.sample->quantity.scale());
    const PaperScales scales(paper, {lowest.level, highestLevel});
    double topLevel = std::max(fitAxisTop(study, fit), std::lerp(summary.datum, highestLevel, 1.02));
    if (paper.family == Law::Family::Ft3)
        topLevel = std::min(topLevel, (paper.a + std::fmax(highestLevel, fit.curve.level(study.years.back()))) / 2.0);
    const double eventsPerYear = seaStatesPerYear(study.options.durationHours, study.sample->timeShare());
    const Range exceedances{lowest.exceedance,
                            std::min(1.0 / (study.years.back() * eventsPerYear),
                                     (records.empty() ? classes.back() : records.front()).exceedance)};

    Panel panel{.x = probabilityAxis(scales, exceedances),
                .y = paperLevelAxis(study, scales, {lowest.level, topLevel}, isWeibull),
                .top = returnPeriodAxis(study, scales, eventsPerYear),
                .note = fitNote(study, fit)};
    const bool hasCutoff = fit.method == FitMethod::Weibull2;
    const double firstExceedance = hasCutoff && fit.exists()
                                       ? std::min(lowest.exceedance, fit.curve.laws.front().exceedance(fit.floorLevel))
                                       : lowest.exceedance;
    panel.layers =
        fitLayers(study, fit, {1.0 / (firstExceedance * eventsPerYear), 1.0 / (exceedances.to * eventsPerYear)},
                  {[&](double years) { return scales.x(1.0 / (years * eventsPerYear)); },
                   [&](double level) { return scales.y(level); }});
    panel.layers.emplace_back(classSymbols(study, classes, scales));
    if (!records.empty())
        panel.layers.emplace_back(recordSymbols(study, records, scales));
    if (hasCutoff) {
        Guide cutoff =
            levelHandle(study, Qt::Horizontal, fit.floorLevel, Text::tr("Cut-off"), extremes_option::cutoff());
        cutoff.position = scales.y(fit.floorLevel);
        cutoff.optionValueAt = [scales, rounded = cutoff.optionValueAt](double y) {
            return rounded(scales.levelAt(y));
        };
        panel.layers.emplace_back(std::move(cutoff));
    }
    return panel;
}

} // namespace spindrift
