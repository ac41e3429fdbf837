#include "widgets/results/presenters/extremes/fit_layers.h"

#include "core/extremes/floor_scan.h"

namespace spindrift {
namespace {

Curve returnValueMarks(const Study &study, const Fit &fit, const FitPlacing &placing)
{
    Curve marks{.style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                .legend = Text::tr("Return values")};
    QStringList readouts;
    for (const double years : study.years) {
        const double metres = fit.curve.heightMetres(years);
        marks.points.emplace_back(placing.x(years), placing.y(metres));
        readouts.append(Text::tr("%1-year Hs: %2").arg(brief(years), withUnit(metres, 2, "m")));
    }
    marks.probe.readout = [readouts](std::size_t i) { return readouts[static_cast<int>(i)]; };
    return marks;
}

} // namespace

std::vector<Layer> fitLayers(const Study &study, const Fit &fit, Range years, const FitPlacing &placing)
{
    if (!fit.exists())
        return {};
    const bool showsRest = study.request.options.isOn("without-top");
    Band band{.legend = study.intervalName(), .setsRange = false};
    Curve line{.legend = Text::tr("Fit"), .setsRange = false};
    Curve rest{.style = {.ink = Ink::Orange, .dash = Qt::DashLine},
               .legend = Text::tr("Fit without the top point"),
               .setsRange = false};
    for (const double period : geometricSteps(years, 60)) {
        const double x = placing.x(period);
        const ReturnValue value = returnValue(fit, period);
        band.samples.push_back({x, placing.y(value.lowerMetres), placing.y(value.upperMetres)});
        line.points.emplace_back(x, placing.y(value.metres));
        if (showsRest)
            rest.points.emplace_back(x, placing.y(study.fitWithoutTop(fit.method).curve.heightMetres(period)));
    }
    std::vector<Layer> layers{line, returnValueMarks(study, fit, placing)};
    if (showsRest)
        layers.insert(layers.begin() + 1, rest);
    // A draft keeps the band's place in the legend, so that the panels do not move under the pointer.
    if (!fit.resamples.empty() || (study.request.draft && study.sample->hasRecords()))
        layers.insert(layers.begin(), band);
    return layers;
}

double fitAxisTopMetres(const Study &study, const Fit &fit)
{
    const ReturnValue longest = returnValue(fit, study.years.back());
    const double neededMetres = std::fmax(study.sample->highestMetres(), longest.metres);
    return std::max(0.1, 1.06 * std::fmax(neededMetres, std::min(longest.upperMetres, 1.4 * neededMetres)));
}

QString fitNote(const Study &study, const Fit &fit)
{
    if (!fit.exists())
        return Text::tr("No fit");
    const QString period = brief(study.mainYears);
    QStringList lines{Text::tr("%1-year Hs: %2").arg(period, study.mainValueText(fit))};
    if (study.request.options.isOn("without-top"))
        lines.append(Text::tr("Without the top point: %1")
                         .arg(withUnit(study.fitWithoutTop(fit.method).curve.heightMetres(study.mainYears), 2, "m")));
    if (const Law &law = fit.curve.laws.front(); fit.method != FitMethod::MonthlyMaxima)
        lines.append(QStringLiteral("A = %1 m, B = %2 m").arg(fixed(law.a, 3), fixed(law.b, 3)) +
                     (hasValue(law.c) ? ", C = " + fixed(law.c, 3) : QString()));
    return lines.join('\n');
}

Guide heightHandle(Qt::Orientation orientation, double metres, const QString &label, const QString &option)
{
    return {.orientation = orientation,
            .position = metres,
            .label = label + ' ' + withUnit(metres, 2, "m"),
            .style = {.ink = Ink::Red, .dash = Qt::DashLine, .width = 1.2},
            .option = option,
            .optionValueAt = [](double position) { return std::round(100.0 * position) / 100.0; }};
}

Panel floorPanel(const Study &study, const Fit &fit)
{
    const bool ofPeaks = fit.method == FitMethod::Peaks;
    const QString name = ofPeaks ? Text::tr("Threshold") : Text::tr("Cut-off");
    const QString option = ofPeaks ? "threshold" : "cutoff";
    const std::vector<FloorTrial> trials =
        scanFloor(*study.sample, fit.method, study.options, study.mainYears, study.request.control);
    Band band{.setsRange = false};
    Curve curve{.style = {.symbol = Symbol::Dot}};
    double topMetres = fitAxisTopMetres(study, fit);
    for (const FloorTrial &trial : trials) {
        band.samples.push_back({trial.floorMetres, trial.value.lowerMetres, trial.value.upperMetres});
        curve.points.emplace_back(trial.floorMetres, trial.value.metres);
        topMetres = std::fmax(topMetres, std::min(1.06 * trial.value.metres, 2.0 * study.sample->highestMetres()));
    }
    curve.probe.readout = [=, period = brief(study.mainYears)](std::size_t i) {
        return Text::tr("%1: %2").arg(name, withUnit(trials[i].floorMetres, 2, "m")) + '\n' +
               Text::tr("%1-year Hs: %2").arg(period, withUnit(trials[i].value.metres, 2, "m")) +
               (ofPeaks ? '\n' + Text::tr("Storms: %1").arg(trials[i].pointCount) : QString());
    };
    curve.probe.link = [=](std::size_t i) { return Link{.optionChanges = {{option, brief(trials[i].floorMetres)}}}; };
    const Curve chosen{.points = {{fit.floorMetres, fit.curve.heightMetres(study.mainYears)}},
                       .style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Diamond}};
    return {.x = {.title = name + " (m)",
                  .from = trials.empty() ? 0.0 : 0.95 * std::min(trials.front().floorMetres, fit.floorMetres),
                  .to = trials.empty() ? 1.0 : 1.03 * std::max(trials.back().floorMetres, fit.floorMetres)},
            .y = {.title = study.mainValueTitle(), .from = 0.0, .to = topMetres},
            .layers = {band, curve, chosen, heightHandle(Qt::Vertical, fit.floorMetres, name, option)}};
}

std::vector<double> geometricSteps(Range range, int count)
{
    std::vector<double> steps(count);
    for (int i = 0; i < count; ++i)
        steps[i] = range.from * std::pow(range.to / range.from, i / (count - 1.0));
    return steps;
}

} // namespace spindrift
