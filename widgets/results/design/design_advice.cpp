#include "widgets/results/design/design_advice.h"

#include "core/extremes/fit_doubts.h"
#include "core/extremes/fit_verdict.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/estimate_notes.h"
#include "widgets/results/design/extremes_options.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr double heavyTailShape = 0.1;
constexpr double fewYearsOfStorms = 10.0;

Warnings suspectStormWarnings(const Study &study)
{
    const SiteData &data = *study.request.data;
    const std::vector<Peak> storms = suspectStorms(data, *study.sample, study.design().recommended().storms());
    if (storms.empty())
        return {};
    QStringList named;
    for (const Peak &storm : storms)
        named.append(Text::tr("%1 on %2").arg(study.quantity.text(storm.level), timeText(storm.time.value())));
    const ExtremeSample rest = withoutSuspectRecords(data, *study.sample, storms);
    const std::optional<Fit> &adopted = study.design().adopted();
    const double without =
        adopted ? fitReturnValues(rest, adopted->method, study.quickOptions()).curve.level(study.mainYears)
                : RecommendedValues(rest, study.options).at(study.mainYears).level;
    return {grave({Text::tr("Suspect sea states are among the ten highest storms: %1. Without them the %2 is %3.")
                       .arg(named.join("; "), study.valueName(study.mainYears), study.valueText({without})),
                   {.times = {*storms.front().time}}})};
}

Warnings adoptionWarnings(const Study &study)
{
    const std::optional<Fit> &adopted = study.design().adopted();
    if (!adopted)
        return {};
    const QString name = fitMethodTerm(adopted->method).name;
    Warnings warnings;
    const FitVerdict verdict = verdictOn(*study.sample, adopted->curve, study.mainYears, study.options.separationHours);
    if (verdict == FitVerdict::TooLow)
        warnings.append(
            grave({Text::tr("More storms have passed the values of %1 than chance allows: they are too low.").arg(name),
                   linkToField(extremes_option::adopt())}));
    if (verdict == FitVerdict::TooHigh)
        warnings.append(Warning{
            Text::tr("Fewer storms have passed the values of %1 than chance allows: they are too high.").arg(name),
            linkToField(extremes_option::adopt())});
    if (!study.request.options.isGiven(extremes_option::reason()))
        warnings.append(
            Warning{Text::tr("No reason is given for adopting %1.").arg(name), linkToField(extremes_option::reason())});
    return warnings;
}

} // namespace

bool isFitToQuote(const Study &study)
{
    const ReturnValue value = study.design().at(study.mainYears);
    return isBoundedByData(*study.sample, value.level) && isBoundedByData(*study.sample, value.upper);
}

QString designValueSentence(const Study &study)
{
    const ReturnValue value = study.design().at(study.mainYears);
    if (!hasValue(value.level))
        return {};
    const QString name = study.valueName(study.mainYears);
    QString basis = Text::tr("The limits are those of a %1, from %2 years of observations.")
                        .arg(study.intervalName(), fixed(study.sample->observedYears(), 1));
    if (const MonthSet months = study.request.filter.months; months != allMonths)
        basis += ' ' + Text::tr("It is for %1 alone, and a year is one such season.")
                           .arg(monthsText(months, study.request.data->site.isSouthern()));
    if (study.quantity.id == quantity::windSpeed)
        basis += ' ' + windHeightNote(*study.request.data);
    const std::optional<Fit> &adopted = study.design().adopted();
    if (!adopted && !isFitToQuote(study))
        return Text::
            tr("The %1 is not bounded by these data: %2 years of observations show only that it is probably over %3.")
                .arg(name, fixed(study.sample->observedYears(), 1),
                     study.quantity.text(isBoundedByData(*study.sample, value.lower) ? value.lower
                                                                                     : study.sample->highestLevel()));
    if (!adopted)
        return Text::tr("The recommended %1 is %2.").arg(name, study.valueText(value)) + ' ' + basis;
    QStringList sentences{Text::tr("The adopted %1 is %2, by the method %3.")
                              .arg(name, study.valueText(value), fitMethodTerm(adopted->method).name),
                          basis};
    if (const ReturnValue recommended = study.design().recommended().at(study.mainYears); hasValue(recommended.level))
        sentences.append(Text::tr("The recommended value would be %1.").arg(study.valueText(recommended)));
    if (const QString reason = study.request.options[extremes_option::reason()]; !reason.isEmpty())
        sentences.append(Text::tr("Reason: \"%1\".").arg(reason));
    return sentences.join(' ');
}

Warnings cutDistributionWarnings(const Study &study)
{
    if (std::ranges::count(study.request.filter.ranges, study.quantity.id, &QuantityRange::quantity) == 0)
        return {};
    return {grave(
        {Text::tr("The filter cuts off part of the distribution of %1 itself, which no law here allows for. Do not "
                  "use these values for design.")
             .arg(study.quantity.symbol),
         {.command = Link::Command::ClearFilter}})};
}

Warnings designValueWarnings(const Study &study)
{
    const Request &request = study.request;
    const double observedYears = study.sample->observedYears();
    Warnings warnings = estimatedExtremesWarnings(request.data->site) + cutDistributionWarnings(study) +
                        adoptionWarnings(study) + suspectStormWarnings(study);
    if (request.filter.months != allMonths)
        warnings.append(Warning{Text::tr("A season's own value rests on few storms, and can even pass the all-year "
                                         "value. The design criteria by season are made to agree with it."),
                                {.view = "criteria", .topic = "groups"}});
    if (request.filter.waveSector || request.filter.windSector)
        warnings.append(
            Warning{Text::tr("Only time with a direction counts as observed. The sector's value can differ from "
                             "the all-round one for that reason alone."),
                    {.command = Link::Command::ClearFilter}});
    if (const MonthSet lacking = request.selection(study.quantity.id)->monthsWithoutData; lacking != 0)
        warnings.append(
            grave({Text::tr("There are no observations from %1. If storms come then, the values are too low.")
                       .arg(monthsText(lacking, request.data->site.isSouthern())),
                   {.view = "monthly", .topic = "return"}}));
    if (!isFitToQuote(study))
        warnings.append(
            grave(Text::tr("Do not design to the %1 or what follows from it. A longer series or a hindcast is needed.")
                      .arg(study.valueName(study.mainYears))));
    else if (observedYears < fewYearsOfStorms && !request.data->site.estimated)
        warnings.append(Text::tr("Only %1 years were observed. Values from under ten years are often too low, so "
                                 "design to the upper limit, where there is one.")
                            .arg(fixed(observedYears, 1)));
    else if (study.years.back() > 5.0 * observedYears)
        warnings.append(
            Text::tr("The %1-year period is over 5 times the observed years, so its value is far from sure.")
                .arg(brief(study.years.back())));
    if (study.design().recommended().meanShape() > heavyTailShape)
        warnings.append(Text::tr("The tail is heavy, as with hurricanes: a few storms stand far above the rest.") +
                        (isFitToQuote(study) && study.sample->quantity.isWaveHeight()
                             ? ' ' + Text::tr("In such climates the recommended value runs 12 to 19 % low.")
                             : QString()));
    return warnings;
}

QString whyNoDesignValue(const Study &study)
{
    if (QString why = study.whyEmpty(); !why.isEmpty())
        return why;
    return toQString(study.design().whyNone());
}

} // namespace spindrift
