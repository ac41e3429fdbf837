#include "widgets/results/presenters/criteria/criteria_options.h"

#include "core/climate/wind_profile.h"
#include "widgets/results/design/extremes_options.h"
#include "widgets/results/values/text.h"

namespace spindrift {

namespace criteria_option {

NumbersOption years()
{
    return extremes_option::years();
}

ChoiceOption<QString> period()
{
    return Option{.name = "period",
                  .label = Text::tr("Period"),
                  .choices = {{"tz", "Tz"}, {"tp", "Tp"}},
                  .help = Text::tr("By default Tz, or Tp at a site that mostly lacks Tz."),
                  .topics = {"criteria"},
                  .inCaption = false};
}

ChoiceOption<WaveLaw> heightLaw()
{
    return Option{.name = "heights",
                  .label = Text::tr("Wave heights"),
                  .defaultValue = "forristall",
                  .choices = {{"forristall", Text::tr("Forristall"), WaveLaw::Height},
                              {"rayleigh", Text::tr("Rayleigh"), WaveLaw::RayleighHeight}},
                  .help = Text::tr("Rayleigh's law gives heights about 10 % above those measured."),
                  .topics = {"criteria"},
                  .inCaption = false};
}

ChoiceOption<WaveLaw> crestLaw()
{
    return Option{.name = "crests",
                  .label = Text::tr("Crests"),
                  .defaultValue = "short",
                  .choices = {{"short", Text::tr("Short-crested seas"), WaveLaw::Crest},
                              {"long", Text::tr("Long-crested seas"), WaveLaw::LongCrest}},
                  .help = Text::tr("Which of Forristall's two laws of crests is used."),
                  .topics = {"criteria"}};
}

NumberOption waterRise()
{
    return Option{.name = "tide-and-surge",
                  .label = Text::tr("Tide and surge"),
                  .unit = "m",
                  .lowest = -20.0,
                  .highest = 30.0,
                  .step = 0.5,
                  .help = Text::tr("The water level of the design storm, above the site's depth. With it, a wave is "
                                   "lowered to its breaking limit."),
                  .topics = {"criteria"},
                  .inCaption = false,
                  .emptyText = Text::tr("not known")};
}

NumberOption windAt()
{
    return Option{.name = "wind-at",
                  .label = Text::tr("Wind at a height of"),
                  .defaultValue = exactText(standardWindHeightMetres),
                  .unit = "m",
                  .lowest = 1.0,
                  .highest = 300.0,
                  .help = Text::tr("It needs the height at which the wind was measured."),
                  .inCaption = false,
                  .neededQuantity = quantity::windSpeed};
}

NumberOption windAveraging()
{
    return Option{
        .name = "wind-averaging",
        .label = Text::tr("Wind averaged over"),
        .defaultValue = exactText(standardWindAveragingSeconds),
        .unit = "s",
        .lowest = 1.0,
        .highest = 10800.0,
        .step = 60.0,
        .help = Text::tr("3 s for a gust, 3600 s for an hourly mean. The observations are taken for 10-minute means."),
        .inCaption = false,
        .neededQuantity = quantity::windSpeed};
}

ChoiceOption<Grouping> by()
{
    return Option{.name = "by",
                  .label = Text::tr("By"),
                  .choices = {{"sector", Text::tr("Sector"), Grouping::Sector},
                              {"season", Text::tr("Season"), Grouping::Season},
                              {"month", Text::tr("Month"), Grouping::Month}},
                  .help = Text::tr("By default sectors, or seasons at a site without directions."),
                  .topics = {"groups"},
                  .inCaption = false};
}

ChoiceOption<QString> groupValue()
{
    return Option{
        .name = "group-value",
        .label = Text::tr("Values drawn"),
        .defaultValue = "composite",
        .choices = {{"composite", Text::tr("Composite")}, {"norsok", "NORSOK"}, {"own", Text::tr("Each group's own")}},
        .help = Text::tr("Composite values together are passed as seldom as the all-round value."),
        .topics = {"groups"},
        .inCaption = false};
}

} // namespace criteria_option

} // namespace spindrift
