#include "core/climate/maximum_height.h"
#include "core/extremes/design_rules.h"
#include "core/extremes/design_wave.h"
#include "core/extremes/fit_doubts.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"
#include "widgets/results/presenters/extremes/fit_tables.h"

namespace spindrift {
namespace {

DesignWaves designWavesOf(const Study &study)
{
    const OptionValues &options = study.request.options;
    DesignWaves waves(*study.request.data, study.isFromFiles() ? Selection() : *study.request.selection(),
                      {.lengthOverHeight = options[extremes_option::steepness()],
                       .tzSeconds = options[extremes_option::designTz()],
                       .asShareOfAllWaves = options[extremes_option::asShareOfAllWaves()],
                       .waveRate = {options[extremes_option::waveRate()], options[extremes_option::waveClass()]},
                       .durationHours = study.options.durationHours});
    if (study.quantity.id == quantity::hs)
        for (const FitMethod method : allFitMethods)
            waves.addFit(study.fit(method), study.sample->timeShare());
    return waves;
}

QString hmaxName(const Study &study)
{
    return QStringLiteral("Hmax(%1 h)").arg(brief(study.options.durationHours));
}

QString basisOf(const DesignWaves &waves)
{
    const auto &[lengthOverHeight, depthMetres] = waves.steepness();
    QString basis =
        depthMetres ? Text::tr("Steepness 1:%1 in %2 m of water.").arg(fixed(lengthOverHeight, 1), brief(*depthMetres))
                    : Text::tr("Steepness 1:%1 in deep water.").arg(fixed(lengthOverHeight, 1));
    if (const auto &rate = waves.waveRate(); rate && hasValue(rate->wavesPerSecond))
        basis +=
            ' ' + Text::tr("Individual waves are shares of %1 waves a second.").arg(fixed(rate->wavesPerSecond, 3));
    return basis;
}

Warnings warningsOf(const DesignWaves &waves)
{
    Warnings warnings;
    if (waves.isSteepnessAssumed())
        warnings.append(Warning{Text::tr("There is no Tz to measure the steepness from: 1:%1 is assumed.")
                                    .arg(brief(waves.steepness().lengthOverHeight)),
                                linkToField(extremes_option::steepness())});
    if (waves.waveRate() && !hasValue(waves.waveRate()->wavesPerSecond))
        warnings.append(
            Warning{Text::tr("There is no Tz to count the waves from, and no number of waves a second is given."),
                    linkToField(extremes_option::waveRate())});
    return warnings;
}

Table designWaveTable(const Study &study, const DesignWaves &waves)
{
    Table table{"design_waves",
                Text::tr("Design waves"),
                {{"method", Text::tr("Method")},
                 study.returnPeriodColumn(),
                 {"hs", "Hs (m)"},
                 {"tz", "Tz (s)", 1},
                 {"hmax", hmaxName(study) + " (m)", 1},
                 {"hmax_lower", Text::tr("Lower (m)"), 1},
                 {"hmax_upper", Text::tr("Upper (m)"), 1},
                 {"individual", Text::tr("Individual wave (m)"), 1}}};
    std::vector<TableRow> rows;
    for (const double years : study.yearsMainFirst()) {
        for (const FitMethod method : allFitMethods) {
            const ReturnValue hs = returnValue(study.fit(method), years);
            if (!hasValue(hs.level) || study.quantity.id != quantity::hs)
                continue;
            // What follows from an Hs is bounded only if that is.
            const auto following = [&study](double hsMetres, double value) {
                TableCell cell(value);
                cell.mark = hasValue(value) ? study.levelCell(hsMetres).mark : TableCell::Mark::None;
                return cell;
            };
            rows.push_back(
                {fitMethodTerm(method), years, study.levelCell(hs.level),
                 following(hs.level, waves.tzSeconds(hs.level)), following(hs.level, waves.hmaxMetres(hs.level)),
                 following(hs.lower, waves.hmaxMetres(hs.lower)), following(hs.upper, waves.hmaxMetres(hs.upper)),
                 following(hs.level, waves.individualMetres(method, years))});
        }
    }
    table.setRows(std::move(rows));
    table.note = basisOf(waves) + ' ' + Text::tr("Lower and upper follow from the %1 of Hs.").arg(study.intervalName());
    return table;
}

Panel designWavePanel(const Study &study, const QString &title,
                      const std::function<double(FitMethod, double)> &metresOf)
{
    const Range years{std::min(1.0, study.years.front()), 2.0 * std::max(10.0, study.years.back())};
    Panel panel{.title = title,
                .x = {.title = Text::tr("Wave height (m)"), .group = 1},
                .y = {Text::tr("Return period (years)"), years.from, years.to, Axis::Scale::Logarithmic}};
    for (const FitMethod method : allFitMethods) {
        if (!hasValue(metresOf(method, years.to)) ||
            !isBoundedByData(*study.sample, study.fit(method).curve.level(study.mainYears)))
            continue;
        Curve curve{.style = fitMethodStyle(method), .legend = fitMethodTerm(method).name};
        for (const double period : geometricSteps(years, 30))
            curve.points.emplace_back(metresOf(method, period), period);
        panel.layers.emplace_back(std::move(curve));
    }
    if (panel.layers.empty())
        panel.note = Text::tr("No fit to every observation");
    else
        panel.layers.emplace_back(
            Guide{Qt::Horizontal, study.mainYears, Text::tr("%1 years").arg(brief(study.mainYears))});
    return panel;
}

Range heightsOverMethods(const Study &study, const std::function<double(FitMethod, double)> &metresOf)
{
    Range metres{noValue, noValue};
    for (const FitMethod method : allFitMethods) {
        if (!isBoundedByData(*study.sample, study.fit(method).curve.level(study.mainYears)))
            continue;
        const double height = metresOf(method, study.mainYears);
        metres = {std::fmin(metres.from, height), std::fmax(metres.to, height)};
    }
    return metres;
}

} // namespace

Presentation presentDesignWave(const Request &request)
{
    const Study study(request);
    const DesignWaves waves = designWavesOf(study);
    Presentation result{.tables = {designWaveTable(study, waves)}, .whyEmpty = study.whyEmpty()};
    if (study.quantity.id != quantity::hs)
        result.whyEmpty = Text::tr("Design waves follow from Hs only.");
    if (result.whyEmpty.isEmpty() && result.tables.front().rowCount == 0)
        result.whyEmpty = Text::tr("No method gives a return value for these data.");
    if (!result.whyEmpty.isEmpty())
        return result;

    const auto hmaxOf = [&](FitMethod method, double years) {
        return waves.hmaxMetres(study.fit(method).curve.level(years));
    };
    const auto individualOf = [&](FitMethod method, double years) { return waves.individualMetres(method, years); };
    result.figures = {
        {.title = Text::tr("Design wave height against return period"),
         .caption = study.subject(true) + ' ' + basisOf(waves),
         .panels = {designWavePanel(study, Text::tr("%1 of the return sea state").arg(hmaxName(study)), hmaxOf),
                    designWavePanel(study, Text::tr("Individual waves of all sea states"), individualOf)},
         .columnCount = 2,
         .heightOverWidth = 0.55}};
    const Range hmax = heightsOverMethods(study, hmaxOf);
    const Range individual = heightsOverMethods(study, individualOf);
    // The summary has no finding from here: it quotes the one wave of the design criteria.
    if (hasValue(hmax.from))
        result.answer = Text::tr("The %1-year design wave is %2 to %3 m high as %4, according to the method.")
                            .arg(brief(study.mainYears), fixed(hmax.from, 1), fixed(hmax.to, 1), hmaxName(study));
    result.answer = (result.answer + ' ' + Text::tr("The wave to quote is that of the design criteria.")).trimmed();
    result.warnings = warningsOf(waves) + fitWarnings(study, allFitMethods);
    if (std::fmax(hmax.to, individual.to) > waves.breakingHeightMetres())
        result.warnings.append(Text::tr("Waves over about %1 m break in this depth; the heights do not allow for that.")
                                   .arg(fixed(waves.breakingHeightMetres(), 1)));
    return result;
}

} // namespace spindrift
