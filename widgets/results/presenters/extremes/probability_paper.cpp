#include "widgets/results/presenters/extremes/probability_paper.h"

#include "widgets/results/presenters/extremes/fit_layers.h"

namespace spindrift {
namespace {

/// The two transformations of a paper. Heights are scaled so that the lowest is at 0 and the highest record at 1,
/// which keeps the data in view while A is dragged.
class PaperScales
{
public:
    PaperScales(const Law &paper, Range heightsMetres)
        : m_paper(paper), m_origin(straightened(heightsMetres.from)), m_unit(straightened(heightsMetres.to) - m_origin)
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
    [[nodiscard]] double y(double hsMetres) const { return (straightened(hsMetres) - m_origin) / m_unit; }
    [[nodiscard]] double heightMetresAt(double y) const
    {
        const double value = m_origin + y * m_unit;
        if (m_paper.family == Law::Family::Ft1)
            return value;
        return isWeibull() ? m_paper.a + std::exp(value) : m_paper.a - std::exp(-value);
    }

private:
    [[nodiscard]] bool isWeibull() const { return m_paper.family == Law::Family::Weibull; }
    [[nodiscard]] double straightened(double hsMetres) const
    {
        if (m_paper.family == Law::Family::Ft1)
            return hsMetres;
        return isWeibull() ? std::log(std::max(hsMetres - m_paper.a, 1e-6))
                           : -std::log(std::max(m_paper.a - hsMetres, 1e-6));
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

Axis paperHeightAxis(const PaperScales &scales, Range metres, bool finerBelow)
{
    const double margin = 0.03 * (scales.y(metres.to) - scales.y(metres.from));
    Axis axis{"Hs (m)", scales.y(metres.from) - margin, scales.y(metres.to)};
    const double step = metres.to > 40.0   ? 10.0
                        : metres.to > 14.0 ? 2.0
                        : metres.to > 4.0  ? 1.0
                        : metres.to > 1.5  ? 0.5
                                           : 0.1;
    // Round heights come first, since the later of two labels that touch is dropped.
    std::vector<double> heights;
    for (const int stride : {2, 1})
        for (int i = stride; i * step <= metres.to && i < 100; i += 2)
            heights.push_back(i * step);
    for (const double height : {1.0, 0.5, 1.5, 0.2})
        if (finerBelow && height < 2.0 * step && height >= metres.from)
            heights.push_back(height);
    for (const double height : heights)
        if (std::ranges::count(axis.ticks, brief(height), &Tick::label) == 0)
            axis.ticks.push_back({scales.y(height), brief(height)});
    axis.readout = [scales](double y) { return "Hs " + withUnit(scales.heightMetresAt(y), 2, "m"); };
    return axis;
}

Curve paperSymbols(const std::vector<PaperPoint> &points, const PaperScales &scales, const Style &style,
                   const QString &legend)
{
    Curve curve{.style = style, .legend = legend};
    for (const PaperPoint &point : points)
        curve.points.emplace_back(scales.x(point.exceedance), scales.y(point.hsMetres));
    return curve;
}

Curve classSymbols(const Study &study, const std::vector<PaperPoint> &points, const PaperScales &scales)
{
    Curve curve = paperSymbols(points, scales, {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Circle},
                               Text::tr("Class limits"));
    curve.probe.readout = [points](std::size_t i) {
        return Text::tr("Hs is %1 m or less with probability %2")
            .arg(brief(points[i].hsMetres), probabilityText(points[i].exceedance));
    };
    if (!study.sample->hasRecords())
        return curve;
    curve.probe.link = [points, sample = study.sample, classMetres = study.options.classMetres](std::size_t i) {
        Link link{.title = Text::tr("Hs %1 m").arg(classText(points[i].index, classMetres))};
        for (std::size_t record = 0; record < sample->times.size(); ++record)
            if (classIndex(sample->hsMetres[record], classMetres) == points[i].index)
                link.times.push_back(sample->times[record]);
        return link;
    };
    return curve;
}

Curve recordSymbols(const Study &study, const std::vector<PaperPoint> &points, const PaperScales &scales)
{
    Curve curve = paperSymbols(points, scales, {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Dot},
                               Text::tr("Highest records"));
    curve.probe.readout = [points, sample = study.sample](std::size_t i) {
        return Text::tr("%1 UTC\nHs %2 m").arg(timeText(sample->times[points[i].index]), fixed(points[i].hsMetres, 2));
    };
    curve.probe.link = [points, sample = study.sample](std::size_t i) {
        return stormLink(*sample, sample->times[points[i].index]);
    };
    return curve;
}

} // namespace

Panel probabilityPaper(const Study &study, const Fit &fit, const Law &paper, const HeightSummary &summary)
{
    const bool isWeibull = paper.family == Law::Family::Weibull;
    std::vector<PaperPoint> classes = classPoints(summary.total, summary.classLimitsMetres);
    std::vector<PaperPoint> records = highestRecordPoints(*study.sample, 100);
    // Weibull paper stretches without end towards the location, and would give the calmest seas most of the room.
    const auto isOffPaper = [&](const PaperPoint &point) {
        return isWeibull && (point.hsMetres < paper.a + 0.02 || point.exceedance > 0.95);
    };
    std::erase_if(classes, isOffPaper);
    std::erase_if(records, isOffPaper);
    if (classes.empty() && records.size() < 2)
        return {.note = Text::tr("Too few heights to plot.")};

    const PaperPoint lowest = classes.empty() ? records.back() : classes.front();
    const double highestMetres = std::max(summary.total.highestMetres, lowest.hsMetres + 0.001);
    const PaperScales scales(paper, {lowest.hsMetres, highestMetres});
    double topMetres = std::max(fitAxisTopMetres(study, fit), 1.02 * highestMetres);
    if (paper.family == Law::Family::Ft3)
        topMetres =
            std::min(topMetres, (paper.a + std::fmax(highestMetres, fit.curve.heightMetres(study.years.back()))) / 2.0);
    const double eventsPerYear = seaStatesPerYear(study.options.durationHours, study.sample->timeShare());
    const Range exceedances{lowest.exceedance,
                            std::min(1.0 / (study.years.back() * eventsPerYear),
                                     (records.empty() ? classes.back() : records.front()).exceedance)};

    Panel panel{.x = probabilityAxis(scales, exceedances),
                .y = paperHeightAxis(scales, {lowest.hsMetres, topMetres}, isWeibull),
                .top = returnPeriodAxis(study, scales, eventsPerYear),
                .note = fitNote(study, fit)};
    const bool hasCutoff = fit.method == FitMethod::Weibull2;
    const double firstExceedance = hasCutoff && fit.exists()
                                       ? std::min(lowest.exceedance, fit.curve.laws.front().exceedance(fit.floorMetres))
                                       : lowest.exceedance;
    panel.layers =
        fitLayers(study, fit, {1.0 / (firstExceedance * eventsPerYear), 1.0 / (exceedances.to * eventsPerYear)},
                  {[&](double years) { return scales.x(1.0 / (years * eventsPerYear)); },
                   [&](double hsMetres) { return scales.y(hsMetres); }});
    panel.layers.emplace_back(classSymbols(study, classes, scales));
    if (!records.empty())
        panel.layers.emplace_back(recordSymbols(study, records, scales));
    if (hasCutoff) {
        Guide cutoff = heightHandle(Qt::Horizontal, fit.floorMetres, Text::tr("Cut-off"), "cutoff");
        cutoff.position = scales.y(fit.floorMetres);
        cutoff.optionValueAt = [scales, rounded = cutoff.optionValueAt](double y) {
            return rounded(scales.heightMetresAt(y));
        };
        panel.layers.emplace_back(std::move(cutoff));
    }
    return panel;
}

} // namespace spindrift
