#include "core/climate/wind_profile.h"
#include "widgets/results/design/extremes_options.h"
#include "widgets/results/design/study.h"
#include "widgets/results/options/wind_options.h"
#include "widgets/results/presenters/criteria/criteria_options.h"
#include "widgets/results/presenters/criteria/criteria_report.h"
#include "widgets/results/presenters/criteria/criteria_topics.h"

namespace spindrift {

StatedWind statedWind(const Request &request)
{
    const double seconds = request.options[criteria_option::windAveraging()];
    const double heightMetres = request.options[criteria_option::windAt()];
    const WindProfile profile = windProfileFrom(request.options, *request.data, heightMetres);
    const WindConversion conversion = windConversion(*request.data, heightMetres, seconds, profile);
    const QString time =
        seconds < 60.0 ? Text::tr("%1 s").arg(brief(seconds)) : Text::tr("%1 min").arg(brief(seconds / 60.0));
    StatedWind wind{.factor = conversion.factor};
    if (hasValue(conversion.measuredAtMetres)) {
        wind.note =
            Text::tr("Wind is the mean over %1 at %2 m, from observations at %3 m that are taken for 10-minute means.")
                .arg(time, brief(conversion.heightMetres), brief(conversion.measuredAtMetres));
        if (conversion.heightMetres != conversion.measuredAtMetres)
            wind.note += ' ' + windProfileSentence(profile);
    } else {
        wind.note =
            Text::tr("Wind is the mean over %1 at the anemometer, whose observations are taken for 10-minute means.")
                .arg(time);
        wind.warnings.append(Warning{
            Text::tr("The wind is given as measured, since the height of the anemometer is not known or has changed."),
            {.command = Link::Command::Deployments}});
    }
    if (seconds != standardWindAveragingSeconds && conversion.heightMetres != standardWindHeightMetres)
        wind.warnings.append(Text::tr("The factor for the wind's averaging time is that of a height of 10 m."));
    return wind;
}

Analysis criteriaAnalysis()
{
    using namespace criteria_option;
    std::vector<Option> options{extremes_option::quantity(),
                                years(),
                                by(),
                                groupValue(),
                                period(),
                                waterRise(),
                                heightLaw(),
                                crestLaw(),
                                windAt(),
                                windAveraging(),
                                wind_option::profile(),
                                wind_option::exponent()};
    std::ranges::move(extremes_option::designChoices("criteria"), std::back_inserter(options));
    return {.id = "criteria",
            .title = Text::tr("Design criteria"),
            .summary = Text::tr("Design Hs, periods, waves, crests and wind, also by sector, season and month"),
            .order = 72,
            .group = ViewGroup::Design,
            .manualPage = "methods/design-values.md#design-criteria",
            .options = std::move(options),
            .topics = {{"criteria",
                        Text::tr("All round"),
                        {"criteria"},
                        presentCriteria,
                        Text::tr("The period follows T = a Hs^b, fitted to the storm peaks. The highest wave and crest "
                                 "are those that one storm "
                                 "exceeds in the period: the 20 highest storms are scaled to every peak that the "
                                 "return values allow, and their "
                                 "waves are counted by Forristall's laws. Crests are above still water.")},
                       {"groups",
                        Text::tr("By sector or season"),
                        {"by_period", "groups"},
                        presentGroups,
                        Text::tr("The storms of each group above its own 95th percentile are given a generalised "
                                 "Pareto law with a shape between -0.2 "
                                 "and 0.2. Composite values are the groups' own values times the one factor that makes "
                                 "them, together, be passed "
                                 "once in the period.")}},
            .topicsNeedingWeeks = {"criteria", "groups"},
            .report = criteriaReport(),
            .followedSetting = returnValuesSetting};
}

} // namespace spindrift
