#include "core/climate/maximum_height.h"
#include "core/extremes/design_wave.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"
#include "widgets/results/presenters/extremes/fit_tables.h"

namespace spindrift {
namespace {

/// Turns each method's return values into heights of single waves.
class DesignWaves
{
public:
    explicit DesignWaves(const Study &study)
        : m_study(study), m_fixedTzSeconds(study.request.options.number("design-tz"))
    {
        chooseSteepness();
        const std::optional<MeasuredWaveRate> measured = measuredRate();
        for (const FitMethod method : allFitMethods)
            if (const Fit &fit = study.fit(method); fitsEveryRecord(method) && fit.exists())
                individual.emplace(
                    method, IndividualWaves(fit.curve.laws.front(), study.sample->timeShare(), m_steepness, measured));
    }

    std::map<FitMethod, IndividualWaves> individual;
    QStringList basis; ///< Sentences for the caption.
    QStringList warnings;

    [[nodiscard]] double tzSeconds(double hsMetres) const
    {
        return hasValue(m_fixedTzSeconds) && hasValue(hsMetres) ? m_fixedTzSeconds : m_steepness.tzSeconds(hsMetres);
    }
    [[nodiscard]] double hmaxMetres(double hsMetres) const
    {
        return expectedMaximumHeightMetres(hsMetres, tzSeconds(hsMetres),
                                           m_study.options.durationHours * secondsPerHour);
    }
    [[nodiscard]] double individualMetres(FitMethod method, double years) const
    {
        return individual.contains(method) ? individual.at(method).heightMetres(years) : noValue;
    }
    [[nodiscard]] QString hmaxName() const
    {
        return QStringLiteral("Hmax(%1 h)").arg(brief(m_study.options.durationHours));
    }

private:
    void chooseSteepness()
    {
        const Request &request = m_study.request;
        m_steepness.depthMetres = request.data->site.depthMetres;
        double ratio = request.options.number("steepness");
        if (!hasValue(ratio) && !m_study.isFromFiles())
            ratio = lengthOverHeightOfHighestSeas(*request.data, request.selection()->rows);
        if (hasValue(ratio))
            m_steepness.lengthOverHeight = ratio;
        else
            warnings.append(Text::tr("There is no Tz to measure the steepness from: 1:%1 is assumed.")
                                .arg(brief(m_steepness.lengthOverHeight)));
        const QString steepness = fixed(m_steepness.lengthOverHeight, 1);
        basis.append(m_steepness.depthMetres
                         ? Text::tr("Steepness 1:%1 in %2 m of water.").arg(steepness, brief(*m_steepness.depthMetres))
                         : Text::tr("Steepness 1:%1 in deep water.").arg(steepness));
    }

    std::optional<MeasuredWaveRate> measuredRate()
    {
        const Request &request = m_study.request;
        if (request.options.text("individual") != "share")
            return std::nullopt;
        MeasuredWaveRate measured{request.options.number("wave-rate"), request.options.number("wave-class")};
        if (!hasValue(measured.wavesPerSecond) && !m_study.isFromFiles())
            measured.wavesPerSecond = meanWavesPerSecond(request.data->states, *request.selection());
        if (hasValue(measured.wavesPerSecond))
            basis.append(
                Text::tr("Individual waves are shares of %1 waves a second.").arg(fixed(measured.wavesPerSecond, 3)));
        else
            warnings.append(Text::tr("There is no Tz to count the waves from: set the number of waves a second."));
        return measured;
    }

    const Study &m_study;
    double m_fixedTzSeconds;
    Steepness m_steepness;
};

Table designWaveTable(const Study &study, const DesignWaves &waves)
{
    Table table{"design_waves",
                Text::tr("Design waves"),
                {{"method", Text::tr("Method")},
                 returnPeriodColumn(study),
                 {"hs", "Hs (m)"},
                 {"tz", "Tz (s)", 1},
                 {"hmax", waves.hmaxName() + " (m)", 1},
                 {"hmax_lower", Text::tr("Lower (m)"), 1},
                 {"hmax_upper", Text::tr("Upper (m)"), 1},
                 {"individual", Text::tr("Individual wave (m)"), 1}}};
    std::vector<TableRow> rows;
    for (const double years : study.yearsMainFirst()) {
        for (const FitMethod method : allFitMethods) {
            const ReturnValue hs = returnValue(study.fit(method), years);
            if (hasValue(hs.metres))
                rows.push_back({fitMethodTerm(method), years, hs.metres, waves.tzSeconds(hs.metres),
                                waves.hmaxMetres(hs.metres), waves.hmaxMetres(hs.lowerMetres),
                                waves.hmaxMetres(hs.upperMetres), waves.individualMetres(method, years)});
        }
    }
    table.setRows(std::move(rows));
    table.note =
        waves.basis.join(' ') + ' ' + Text::tr("Lower and upper follow from the %1 of Hs.").arg(study.intervalName());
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
        if (!hasValue(metresOf(method, years.to)))
            continue;
        Curve curve{.style = fitMethodStyle(method), .legend = fitMethodTerm(method).name};
        for (const double period : geometricSteps(years, 30))
            curve.points.emplace_back(metresOf(method, period), period);
        panel.layers.emplace_back(std::move(curve));
    }
    if (panel.layers.empty())
        panel.note = Text::tr("No fit to every record");
    else
        panel.layers.emplace_back(
            Guide{Qt::Horizontal, study.mainYears, Text::tr("%1 years").arg(brief(study.mainYears))});
    return panel;
}

Range heightsOverMethods(const Study &study, const std::function<double(FitMethod, double)> &metresOf)
{
    Range metres{noValue, noValue};
    for (const FitMethod method : allFitMethods) {
        const double height = metresOf(method, study.mainYears);
        metres = {std::fmin(metres.from, height), std::fmax(metres.to, height)};
    }
    return metres;
}

} // namespace

Presentation presentDesignWave(const Request &request)
{
    const Study study(request);
    const DesignWaves waves(study);
    Presentation result{.tables = {designWaveTable(study, waves)}, .whyEmpty = study.whyEmpty()};
    if (result.whyEmpty.isEmpty() && result.tables.front().rowCount == 0)
        result.whyEmpty = Text::tr("No method gives a return value for these data.");
    if (!result.whyEmpty.isEmpty())
        return result;

    const auto hmaxOf = [&](FitMethod method, double years) {
        return waves.hmaxMetres(study.fit(method).curve.heightMetres(years));
    };
    const auto individualOf = [&](FitMethod method, double years) { return waves.individualMetres(method, years); };
    result.figures = {
        {.title = Text::tr("Design wave height against return period"),
         .caption = study.subject(true) + ' ' + waves.basis.join(' '),
         .panels = {designWavePanel(study, Text::tr("%1 of the return sea state").arg(waves.hmaxName()), hmaxOf),
                    designWavePanel(study, Text::tr("Individual waves of all sea states"), individualOf)},
         .columnCount = 2,
         .heightOverWidth = 0.55}};
    const Range hmax = heightsOverMethods(study, hmaxOf);
    const Range individual = heightsOverMethods(study, individualOf);
    const QString period = brief(study.mainYears);
    if (hasValue(hmax.from))
        result.findings.append(Text::tr("The %1-year design wave is %2 to %3 m high as %4, according to the method.")
                                   .arg(period, fixed(hmax.from, 1), fixed(hmax.to, 1), waves.hmaxName()));
    if (hasValue(individual.from))
        result.findings.append(Text::tr("Counting the waves of all sea states, it is %1 to %2 m high.")
                                   .arg(fixed(individual.from, 1), fixed(individual.to, 1)));
    result.warnings = waves.warnings + fitWarnings(study, allFitMethods);
    constexpr double breakingHeightOverDepth = 0.78;
    if (const auto depthMetres = request.data->site.depthMetres;
        depthMetres && std::fmax(hmax.to, individual.to) > breakingHeightOverDepth * *depthMetres)
        result.warnings.append(Text::tr("Waves over about %1 m break in this depth; the heights do not allow for that.")
                                   .arg(fixed(breakingHeightOverDepth * *depthMetres, 1)));
    return result;
}

} // namespace spindrift
