#include "widgets/results/presenters/contours/contours_options.h"

#include "core/extremes/return_values.h"
#include "widgets/results/values/text.h"

namespace spindrift {

namespace contours_option {

ChoiceOption<QString> against()
{
    return Option{.name = "against",
                  .label = Text::tr("Hs against"),
                  .choices = {{"tz", "Tz"}, {"tp", "Tp"}, {"wind_speed", Text::tr("Wind")}},
                  .help = Text::tr("By default Tz, or Tp at a site that mostly lacks Tz."),
                  .inCaption = false};
}

ChoiceOption<ContourMethod> method()
{
    return Option{.name = "method",
                  .label = Text::tr("Method"),
                  .defaultValue = "direct",
                  .choices = {{"direct", Text::tr("Direct IFORM"), ContourMethod::Direct},
                              {"omae2020", "OMAE 2020", ContourMethod::Omae2020},
                              {"dnv", "DNV-RP-C205", ContourMethod::Dnv}},
                  .help = Text::tr("The direct method needs no joint law. The other two are for periods only."),
                  .topics = {"contours"},
                  .inCaption = false};
}

SwitchOption anchor()
{
    return Option{.name = "anchor",
                  .label = Text::tr("Anchor to the value to quote"),
                  .defaultValue = "yes",
                  .help = Text::tr("Scale each contour so that its top is the return value of Hs."),
                  .topics = {"contours"},
                  .inCaption = false};
}

ChoiceOption<ContourRadius> radius()
{
    return Option{.name = "radius",
                  .label = Text::tr("Conditional models by"),
                  .defaultValue = "iform",
                  .choices = {{"iform", "IFORM", ContourRadius::Iform}, {"isorm", "ISORM", ContourRadius::Isorm}},
                  .help =
                      Text::tr("ISORM leaves the period's probability outside the whole contour, and so is larger."),
                  .topics = {"contours"}};
}

NumberOption duration()
{
    return Option{.name = "duration",
                  .label = Text::tr("Sea state duration"),
                  .defaultValue = exactText(FitOptions{}.durationHours),
                  .unit = "h",
                  .lowest = 0.25,
                  .highest = 24.0,
                  .help = Text::tr("Of the conditional models."),
                  .topics = {"contours"}};
}

NumbersOption pick()
{
    return Option{
        .name = "pick",
        .label = Text::tr("Design sea states at"),
        .highest = 200.0,
        .help = Text::tr("Periods or wind speeds at which to list each contour's Hs. A click on a contour adds one."),
        .topics = {"contours"},
        .inCaption = false,
        .repeats = true};
}

} // namespace contours_option

} // namespace spindrift
