#include "core/extremes/fit_doubts.h"
#include "widgets/results/design/design_advice.h"
#include "widgets/results/design/extremes_options.h"
#include "widgets/results/presenters/criteria/criteria_options.h"
#include "widgets/results/presenters/criteria/criteria_topics.h"

#include <algorithm>

namespace spindrift {
namespace {

/// All that the table of criteria shows, by return period.
struct CriteriaResults
{
    std::vector<ReturnValue> values;
    WaveCriteria waves;
    std::vector<ReturnValue> winds; ///< Empty unless the site has wind beside its waves.
    StatedWind wind;
    Warnings windDoubts;
};

ReturnValue scaledValue(const ReturnValue &value, double factor)
{
    return {factor * value.level, factor * value.lower, factor * value.upper};
}

CriteriaResults criteriaResultsOf(const Study &study, const Request &request)
{
    const SiteData &data = *request.data;
    const bool isOfWind = study.quantity.id == quantity::windSpeed;
    CriteriaResults results{.waves = {.byYears = std::vector<WaveCriterion>(study.years.size())},
                            .wind = statedWind(request)};
    for (const double years : study.years)
        results.values.push_back(scaledValue(study.design().at(years), isOfWind ? results.wind.factor : 1.0));
    if (study.quantity.id != quantity::hs)
        return results;
    results.waves = waveCriteria(data, *study.sample, study.design(), study.years,
                                 {.period = request.options[criteria_option::period()].toStdString(),
                                  .heightLaw = request.options[criteria_option::heightLaw()],
                                  .crestLaw = request.options[criteria_option::crestLaw()],
                                  .waterRiseMetres = request.options[criteria_option::waterRise()],
                                  .separationHours = study.options.separationHours});
    if (data.wind.empty())
        return results;
    const Request ofWind = returnValuesRequest(request, quantity::windSpeed, study.years);
    const Study windStudy(ofWind);
    for (const double years : whyNoDesignValue(windStudy).isEmpty() ? study.years : std::vector<double>())
        results.winds.push_back(scaledValue(windStudy.design().at(years), results.wind.factor));
    const auto isUnbounded = [&windStudy](double years) {
        return !isBoundedByData(*windStudy.sample, windStudy.design().at(years).upper);
    };
    if (const auto first = std::ranges::find_if(study.years, isUnbounded);
        !results.winds.empty() && first != study.years.end())
        results.windDoubts.append(grave(
            Text::tr("From %1 years, the wind is not bounded by these data. Do not design to it.").arg(brief(*first))));
    return results;
}

bool isDepthLimited(const CriteriaResults &results)
{
    return std::ranges::any_of(results.waves.byYears,
                               [](const WaveCriterion &wave) { return hasValue(wave.breakingLimitMetres); });
}

Table criteriaTable(const Study &study, const CriteriaResults &results)
{
    const ShownQuantity &shown = study.quantity;
    const auto headingIf = [](bool isShown, const QString &heading) { return isShown ? heading : QString(); };
    const bool hasPeriod = hasValue(results.waves.periodFit.factor);
    const bool hasWaves = std::ranges::any_of(results.waves.byYears,
                                              [](const WaveCriterion &wave) { return hasValue(wave.heightMetres); });
    const QString period = hasPeriod ? shownQuantity(results.waves.period).symbol : QString();
    Table table{"criteria",
                Text::tr("Design criteria"),
                {study.returnPeriodColumn(),
                 shown.column("%1", shown.symbol),
                 shown.column("lower", Text::tr("Lower")),
                 shown.column("upper", Text::tr("Upper")),
                 {"period_low", headingIf(hasPeriod, Text::tr("Short %1 (s)").arg(period)), 1},
                 {"period", headingIf(hasPeriod, period + " (s)"), 1},
                 {"period_high", headingIf(hasPeriod, Text::tr("Long %1 (s)").arg(period)), 1},
                 {"wave_height", headingIf(hasWaves, Text::tr("Highest wave (m)")), 1},
                 {"crest", headingIf(hasWaves, Text::tr("Crest (m)")), 1},
                 {"breaking_limit", headingIf(isDepthLimited(results), Text::tr("Breaking limit (m)")), 1},
                 {"wind", headingIf(!results.winds.empty(), Text::tr("Wind (m/s)")), 1},
                 {"wind_lower"},
                 {"wind_upper"}}};
    std::vector<TableRow> rows;
    for (std::size_t i = 0; i < results.values.size(); ++i) {
        const ReturnValue &value = results.values[i];
        const WaveCriterion &wave = results.waves.byYears[i];
        const ReturnValue wind = results.winds.empty() ? ReturnValue() : results.winds[i];
        const auto following = [&](double number) {
            TableCell cell(number);
            cell.mark = study.levelCell(value.level).mark;
            return cell;
        };
        TableCell height = following(wave.heightMetres);
        height.mark = wave.isLowered ? TableCell::Mark::Starred : height.mark;
        rows.push_back({study.years[i], study.levelCell(value.level), study.levelCell(value.lower),
                        study.levelCell(value.upper), following(wave.period.lowSeconds), following(wave.period.seconds),
                        following(wave.period.highSeconds), height, following(wave.crestMetres),
                        wave.breakingLimitMetres, wind.level, wind.lower, wind.upper});
    }
    table.setRows(std::move(rows));
    return table;
}

QString criteriaNote(const Study &study, const Request &request, const CriteriaResults &results, const Table &table)
{
    QStringList notes{Text::tr("Lower and upper bound the %1.").arg(study.intervalName()), study.samplingNote()};
    if (hasValue(results.waves.periodFit.factor))
        notes.append(Text::tr("Nine storms in ten have a period between the short and the long."));
    if (hasValue(results.waves.byYears.back().heightMetres)) {
        const std::optional<double> depthMetres = request.data->site.depthMetres;
        notes.append(request.describe(criteria_option::heightLaw()) + '.');
        notes.append(depthMetres
                         ? Text::tr("Crests are above still water, in a depth of %1 m.").arg(brief(*depthMetres))
                         : Text::tr("Crests are above still water."));
        if (request.options.isGiven(criteria_option::waterRise()) && depthMetres)
            notes.append(request.describe(criteria_option::waterRise()) + '.');
    }
    if (std::ranges::any_of(results.waves.byYears, &WaveCriterion::isLowered))
        notes.append(Text::tr("* Limited by depth, to 0.78 times the water's."));
    if (!results.winds.empty() || study.quantity.id == quantity::windSpeed)
        notes.append(results.wind.note);
    notes.append(Study::unboundedNote(table));
    notes.removeAll({});
    return notes.join(' ');
}

Warnings waveCriteriaWarnings(const Request &request, const CriteriaResults &results)
{
    Warnings warnings;
    const bool hasWaves = hasValue(results.waves.byYears.back().heightMetres);
    if (isDepthLimited(results) && request.options.isGiven(criteria_option::waterRise()))
        warnings.append(Text::tr("The highest waves are limited by depth. Their crests lie beyond the range of "
                                 "Forristall's law, and are rough."));
    else if (isDepthLimited(results))
        warnings.append(withAdvice(
            {Text::tr(
                 "The highest waves would break in the site's depth, where the laws of heights and crests run high."),
             linkToField(criteria_option::waterRise())},
            Text::tr("Give the tide and surge to have them lowered.")));
    constexpr double greatestHsOverDepth = 0.7;
    const double riseMetres = request.options[criteria_option::waterRise()];
    const double waterMetres =
        request.data->site.depthMetres.value_or(noValue) + (hasValue(riseMetres) ? riseMetres : 0.0);
    if (results.values.back().level > greatestHsOverDepth * waterMetres)
        warnings.append(
            grave({Text::tr("An Hs of %1 m can hardly occur in %2 m of water, so the depth or the tide may be wrong.")
                       .arg(fixed(results.values.back().level, 1), brief(waterMetres)),
                   {.command = Link::Command::SiteProperties}}));
    if (hasValue(riseMetres) && !request.data->site.depthMetres)
        warnings.append(Warning{Text::tr("The tide and surge have no effect without the site's depth."),
                                {.command = Link::Command::SiteProperties}});
    if (hasWaves && !request.data->site.depthMetres)
        warnings.append(
            Warning{Text::tr("The depth is not known, so deep water is assumed. In shallower water, crests are "
                             "higher and waves may break."),
                    {.command = Link::Command::SiteProperties}});
    if (hasWaves && results.waves.isTzEstimated)
        warnings.append(Text::tr("The site has no Tz, so the waves of a storm were counted with Te/1.2."));
    if (!hasValue(results.waves.periodFit.factor))
        warnings.append(Text::tr("Too few storms have a %1 to give the associated period.")
                            .arg(shownQuantity(results.waves.period).symbol));
    return warnings;
}

Panel criteriaByPeriodPanel(const Study &study, const CriteriaResults &results)
{
    Panel panel{
        .x = {Text::tr("Return period (years)"), study.years.front() / 1.4, study.years.back() * 1.4,
              Axis::Scale::Logarithmic},
        .y = {.title = study.quantity.id == quantity::hs ? Text::tr("Height (m)") : study.quantity.axisTitle()}};
    Band band{.legend = Text::tr("%1 of %2").arg(study.intervalName(), study.quantity.symbol)};
    Curve value{.style = {.symbol = Symbol::Diamond}, .legend = study.quantity.symbol};
    Curve height{.style = {.ink = Ink::Red, .dash = Qt::DashLine, .symbol = Symbol::Square},
                 .legend = Text::tr("Highest wave")};
    Curve crest{.style = {.ink = Ink::Green, .dash = Qt::DotLine, .symbol = Symbol::Triangle},
                .legend = Text::tr("Crest")};
    for (std::size_t i = 0; i < study.years.size(); ++i) {
        if (!isBoundedByData(*study.sample, results.values[i].level))
            continue;
        band.samples.push_back({study.years[i], results.values[i].lower, results.values[i].upper});
        band.setsRange = band.setsRange && isBoundedByData(*study.sample, results.values[i].upper);
        value.points.emplace_back(study.years[i], results.values[i].level);
        height.points.emplace_back(study.years[i], results.waves.byYears[i].heightMetres);
        crest.points.emplace_back(study.years[i], results.waves.byYears[i].crestMetres);
    }
    panel.layers = {band, value};
    if (hasValue(results.waves.byYears.back().heightMetres))
        panel.layers.insert(panel.layers.end(), {height, crest});
    if (const double limit = results.waves.byYears.back().breakingLimitMetres; hasValue(limit))
        panel.layers.emplace_back(Guide{Qt::Horizontal, limit, Text::tr("Breaking limit")});
    return panel;
}

Panel associatedPeriodPanel(const Study &study, const CriteriaResults &results)
{
    const PairedSample &periods = results.waves.periods;
    const AssociatedPeriod &fit = results.waves.periodFit;
    Curve storms{.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Dot},
                 .legend = Text::tr("Storm peaks")};
    std::vector<UtcSeconds> times;
    for (const std::size_t peak : fit.peaks) {
        storms.points.emplace_back(periods.levels[peak], periods.others[peak]);
        times.push_back(periods.times[peak]);
    }
    storms.probe.readout = [times](std::size_t i) { return timeText(times[i]) + " UTC"; };
    storms.probe.link = [times, sample = study.sample](std::size_t i) { return stormLink(*sample, times[i]); };
    Curve design{.style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                 .legend = Text::tr("Design seas")};
    double topMetres = study.sample->highestLevel();
    for (std::size_t i = 0; i < study.years.size(); ++i) {
        if (hasValue(results.values[i].level) && isBoundedByData(*study.sample, results.values[i].level)) {
            design.points.emplace_back(results.values[i].level, results.waves.byYears[i].period.seconds);
            topMetres = std::max(topMetres, results.values[i].level);
        }
    }
    Band band{.style = {.ink = Ink::Grey, .opacity = 0.2}, .legend = Text::tr("Nine storms in ten")};
    Curve line{.style = {.ink = Ink::Black, .width = 1.0}};
    for (const double hsMetres :
         geometricSteps({std::ranges::min(storms.points, {}, &QPointF::x).x(), 1.03 * topMetres}, 20)) {
        const AssociatedPeriod::Range range = fit.at(hsMetres);
        band.samples.push_back({hsMetres, range.lowSeconds, range.highSeconds});
        line.points.emplace_back(hsMetres, range.seconds);
    }
    return {.x = {study.quantity.axisTitle()},
            .y = {shownQuantity(results.waves.period).axisTitle()},
            .layers = {band, line, storms, design}};
}

QString designLevelSentence(const Study &study, const CriteriaResults &results)
{
    if (study.quantity.id != quantity::windSpeed || results.wind.factor == 1.0)
        return designValueSentence(study);
    return Text::tr("The %1 is %2.")
        .arg(study.valueName(study.mainYears), study.valueText(results.values[study.mainIndex()]));
}

// What follows from the design Hs.
QStringList designWaveSentences(const Study &study, const CriteriaResults &results)
{
    if (!isFitToQuote(study))
        return {};
    const WaveCriterion &wave = results.waves.byYears[study.mainIndex()];
    QStringList sentences;
    if (hasValue(wave.period.seconds))
        sentences.append(Text::tr("The %1-year sea has a %2 of %3 s (%4 to %5).")
                             .arg(brief(study.mainYears), shownQuantity(results.waves.period).symbol,
                                  fixed(wave.period.seconds, 1), fixed(wave.period.lowSeconds, 1),
                                  fixed(wave.period.highSeconds, 1)));
    if (wave.isLowered)
        sentences.append(Text::tr("The %1-year wave is limited by depth to %2 m.")
                             .arg(brief(study.mainYears), fixed(wave.heightMetres, 1)));
    else if (hasValue(wave.breakingLimitMetres))
        sentences.append(
            Text::tr("The %1-year wave is limited by depth: its law gives %2 m, but it breaks at %3 m before any tide "
                     "and surge.")
                .arg(brief(study.mainYears), fixed(wave.heightMetres, 1), fixed(wave.breakingLimitMetres, 1)));
    else if (hasValue(wave.heightMetres))
        sentences.append(Text::tr("The %1-year wave is %2 m high, and the crest %3 m.")
                             .arg(brief(study.mainYears), fixed(wave.heightMetres, 1), fixed(wave.crestMetres, 1)));

    return sentences;
}

std::vector<KeyResult> designWaveResults(const Study &study, const CriteriaResults &results)
{
    if (!isFitToQuote(study))
        return {};
    const WaveCriterion &wave = results.waves.byYears[study.mainIndex()];
    const QString years = brief(study.mainYears);
    std::vector<KeyResult> keyResults;
    if (hasValue(wave.period.seconds))
        keyResults.push_back({Text::tr("%1 of the %2-year sea").arg(shownQuantity(results.waves.period).symbol, years),
                              Text::tr("%1 (%2 to %3)")
                                  .arg(withUnit(wave.period.seconds, 1, "s"), fixed(wave.period.lowSeconds, 1),
                                       fixed(wave.period.highSeconds, 1))});
    if (wave.isLowered)
        keyResults.push_back(
            {Text::tr("%1-year wave").arg(years), Text::tr("%1 m, limited by depth").arg(fixed(wave.heightMetres, 1))});
    else if (hasValue(wave.breakingLimitMetres))
        keyResults.push_back({Text::tr("%1-year wave").arg(years),
                              Text::tr("%1 m by its law; it breaks at %2 m, before any tide and surge")
                                  .arg(fixed(wave.heightMetres, 1), fixed(wave.breakingLimitMetres, 1))});
    else if (hasValue(wave.heightMetres))
        keyResults.push_back(
            {Text::tr("%1-year wave").arg(years),
             Text::tr("%1 m high, with a crest of %2 m").arg(fixed(wave.heightMetres, 1), fixed(wave.crestMetres, 1))});
    return keyResults;
}

} // namespace

Presentation presentCriteria(const Request &request)
{
    const Request basis = returnValuesRequest(request, request.chosenQuantity(extremes_option::quantity()).id,
                                              request.options[criteria_option::years()]);
    const Study study(basis);
    Presentation result{.whyEmpty = whyNoDesignValue(study)};
    const CriteriaResults results = result.whyEmpty.isEmpty() ? criteriaResultsOf(study, request) : CriteriaResults();
    result.tables = {criteriaTable(study, results)};
    if (!result.whyEmpty.isEmpty())
        return result;
    result.tables.front().note = criteriaNote(study, request, results, result.tables.front());
    result.findings = designWaveSentences(study, results);
    result.answer = (QStringList{designLevelSentence(study, results)} + result.findings).join(' ');
    result.keyResults = designWaveResults(study, results);
    result.warnings = designValueWarnings(study);
    if (study.quantity.id == quantity::hs)
        result.warnings += waveCriteriaWarnings(request, results);
    if (!results.winds.empty() || study.quantity.id == quantity::windSpeed)
        result.warnings += results.windDoubts + results.wind.warnings;

    Figure figure{.title = Text::tr("Design criteria"),
                  .caption = study.subject(false),
                  .panels = {criteriaByPeriodPanel(study, results)},
                  .heightOverWidth = 0.48};
    if (hasValue(results.waves.periodFit.factor))
        figure.panels.push_back(associatedPeriodPanel(study, results));
    figure.columnCount = figure.panels.size();
    result.figures = {std::move(figure)};
    return result;
}

} // namespace spindrift
