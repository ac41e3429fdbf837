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
        const double level = fit.curve.level(years);
        marks.points.emplace_back(placing.x(years), placing.y(level));
        readouts.append(Text::tr("%1: %2").arg(study.valueName(years), study.quantity.text(level)));
    }
    marks.probe.readout = [readouts](std::size_t i) { return readouts[static_cast<int>(i)]; };
    return marks;
}

} // namespace

std::vector<Layer> fitLayers(const Study &study, const Fit &fit, Range years, const FitPlacing &placing)
{
    if (!fit.exists())
        return {};
    const bool showsRest = study.request.options[extremes_option::withoutTop()];
    Band band{.legend = study.intervalName(), .setsRange = false};
    Curve line{.legend = Text::tr("Fit"), .setsRange = false};
    Curve rest{.style = {.ink = Ink::Orange, .dash = Qt::DashLine},
               .legend = Text::tr("Fit without the top point"),
               .setsRange = false};
    for (const double period : geometricSteps(years, 60)) {
        const double x = placing.x(period);
        const ReturnValue value = returnValue(fit, period);
        band.samples.push_back({x, placing.y(value.lower), placing.y(value.upper)});
        line.points.emplace_back(x, placing.y(value.level));
        if (showsRest)
            rest.points.emplace_back(x, placing.y(study.fitWithoutTop(fit.method).curve.level(period)));
    }
    std::vector<Layer> layers{line, returnValueMarks(study, fit, placing)};
    if (showsRest)
        layers.insert(layers.begin() + 1, rest);
    // A draft keeps the band's place in the legend, so that the panels do not move under the pointer.
    if (!fit.resamples.empty() || (study.request.draft && study.sample->hasRecords()))
        layers.insert(layers.begin(), band);
    return layers;
}

double fitAxisTop(const Study &study, const Fit &fit)
{
    const ReturnValue longest = returnValue(fit, study.years.back());
    const double datum = study.sample->datum();
    const double needed = std::fmax(study.sample->highestLevel(), longest.level) - datum;
    return datum + std::max(0.1 * study.sample->quantity.scale(),
                            1.06 * std::fmax(needed, std::min(longest.upper - datum, 1.4 * needed)));
}

QString fitNote(const Study &study, const Fit &fit)
{
    if (!fit.exists())
        return Text::tr("No fit");
    QStringList lines{Text::tr("%1: %2").arg(study.valueName(study.mainYears), study.mainValueText(fit))};
    if (study.request.options[extremes_option::withoutTop()])
        lines.append(Text::tr("Without the top point: %1")
                         .arg(study.quantity.text(study.fitWithoutTop(fit.method).curve.level(study.mainYears))));
    if (const Law &law = fit.curve.laws.front(); fit.method != FitMethod::MonthlyMaxima)
        lines.append(QStringLiteral("A = %1, B = %2")
                         .arg(withUnit(law.a, study.quantity.decimals() + 1, study.quantity.unit),
                              withUnit(law.b, study.quantity.decimals() + 1, study.quantity.unit)) +
                     (hasValue(law.c) ? ", C = " + fixed(law.c, 3) : QString()));
    return lines.join('\n');
}

Guide levelHandle(const Study &study, Qt::Orientation orientation, double level, const QString &label,
                  const NumberOption &option)
{
    return {.orientation = orientation,
            .position = level,
            .label = label + ' ' + study.quantity.text(level),
            .style = {.ink = Ink::Red, .dash = Qt::DashLine, .width = 1.2},
            .option = option.name,
            .optionValueAt = [factor = std::pow(10.0, study.quantity.decimals())](double position) {
                return std::round(factor * position) / factor;
            }};
}

Panel floorPanel(const Study &study, const Fit &fit)
{
    const bool ofPeaks = fit.method == FitMethod::Peaks;
    const QString name = ofPeaks ? Text::tr("Threshold") : Text::tr("Cut-off");
    const NumberOption option = ofPeaks ? extremes_option::threshold() : extremes_option::cutoff();
    const double datum = study.sample->datum();
    const std::vector<FloorTrial> trials =
        scanFloor(*study.sample, fit.method, study.options, study.mainYears, study.request.control);
    Band band{.setsRange = false};
    Curve curve{.style = {.symbol = Symbol::Dot}};
    double topLevel = fitAxisTop(study, fit);
    double bottomLevel = topLevel;
    for (const FloorTrial &trial : trials) {
        band.samples.push_back({trial.floorLevel, trial.value.lower, trial.value.upper});
        curve.points.emplace_back(trial.floorLevel, trial.value.level);
        bottomLevel = std::fmin(bottomLevel, std::fmin(trial.value.level, trial.value.lower));
        topLevel = std::fmax(topLevel, datum + std::min(1.06 * (trial.value.level - datum),
                                                        2.0 * (study.sample->highestLevel() - datum)));
    }
    curve.probe.readout = [=, shown = study.quantity, valueName = study.valueName(study.mainYears)](std::size_t i) {
        return Text::tr("%1: %2").arg(name, shown.text(trials[i].floorLevel)) + '\n' +
               Text::tr("%1: %2").arg(valueName, shown.text(trials[i].value.level)) +
               (ofPeaks ? '\n' + Text::tr("Storms: %1").arg(trials[i].pointCount) : QString());
    };
    curve.probe.link = [=](std::size_t i) {
        return Link{.optionChanges = {{option.name, brief(trials[i].floorLevel)}}};
    };
    const Curve chosen{.points = {{fit.floorLevel, fit.curve.level(study.mainYears)}},
                       .style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Diamond}};
    return {
        .x = {.title = study.quantity.withItsUnit(name),
              .from =
                  trials.empty() ? 0.0 : datum + 0.95 * (std::min(trials.front().floorLevel, fit.floorLevel) - datum),
              .to = trials.empty() ? 1.0 : datum + 1.03 * (std::max(trials.back().floorLevel, fit.floorLevel) - datum)},
        .y = {.title = study.mainValueTitle(),
              .from = std::fmax(datum, std::lerp(datum, bottomLevel, 0.85)),
              .to = topLevel},
        .layers = {band, curve, chosen, levelHandle(study, Qt::Vertical, fit.floorLevel, name, option)}};
}

Curve peakSymbols(const Study &study, std::vector<Peak> peaks, double eventsPerYear, const QString &legend)
{
    std::ranges::stable_sort(peaks, std::greater(), &Peak::level);
    Curve curve{.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Circle}, .legend = legend};
    for (std::size_t i = 0; i < peaks.size(); ++i)
        curve.points.emplace_back((static_cast<double>(peaks.size()) + 0.12) / (static_cast<double>(i) + 0.56) /
                                      eventsPerYear,
                                  peaks[i].level);
    curve.probe.readout = [peaks, shown = study.quantity](std::size_t i) {
        const Peak &peak = peaks[i];
        return (peak.time ? timeText(*peak.time) + " UTC" : QString::number(peak.year)) + '\n' + shown.symbol + ' ' +
               shown.text(peak.level);
    };
    curve.probe.link = [peaks, sample = study.sample](std::size_t i) { return stormLink(*sample, peaks[i].time); };
    return curve;
}

} // namespace spindrift
