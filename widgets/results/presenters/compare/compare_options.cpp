#include "widgets/results/presenters/compare/compare_options.h"

namespace spindrift {

constexpr double greatestLagHours = 72.0;

namespace compare_option {

SiteOption with()
{
    return Option{.name = "with",
                  .label = Text::tr("Compare with"),
                  .help = Text::tr("By default the project's first other site that has waves."),
                  .inCaption = false};
}

NumberOption lag()
{
    return Option{
        .name = "lag",
        .label = Text::tr("Lag"),
        .unit = "h",
        .lowest = -greatestLagHours,
        .highest = greatestLagHours,
        .help = Text::tr("Positive if the other site follows this one; by default that of the highest correlation."),
        .topics = {"lags", "histogram", "series", "agreement", "infill"},
        .inCaption = false,
        .hasSlider = true,
        .emptyText = Text::tr("best")};
}

ChoiceOption<ComparedQuantity> quantity()
{
    return Option{.name = "quantity",
                  .label = Text::tr("Quantity"),
                  .defaultValue = "power",
                  .choices = {{"power", Text::tr("Power, 0.49 Hs² Te"), ComparedQuantity::DeepWaterPower},
                              {"full", Text::tr("Power at the depth"), ComparedQuantity::FullPower},
                              {"hs", "Hs", ComparedQuantity::Hs}},
                  .help = Text::tr("What is correlated. Power at the depth comes from spectra where there are any."),
                  .inCaption = false};
}

SiteOption windSite()
{
    return Option{.name = "wind-site",
                  .label = Text::tr("Wind sector measured at"),
                  .help = Text::tr("Any site with wind; by default this one or, if it has none, the other."),
                  .topics = {"lags", "histogram", "pages", "series", "agreement"},
                  .inCaption = false};
}

TextOption sectors()
{
    return Option{.name = "sectors",
                  .label = Text::tr("Curves for wind sectors"),
                  .help = Text::tr("A further curve for each sector, as 225:315,315:45."),
                  .topics = {"lags"},
                  .inCaption = false,
                  .repeats = true};
}

NumberOption maxLag()
{
    return Option{.name = "max-lag",
                  .label = Text::tr("Greatest lag"),
                  .defaultValue = "24",
                  .unit = "h",
                  .highest = greatestLagHours,
                  .step = 6.0,
                  .help = Text::tr("The scan runs this far either way."),
                  .topics = {"lags"},
                  .inCaption = false};
}

NumbersOption lags()
{
    return Option{.name = "lags",
                  .label = Text::tr("Lags"),
                  .defaultValue = "-24,-12,0,6,12,24",
                  .unit = "h",
                  .lowest = -greatestLagHours,
                  .highest = greatestLagHours,
                  .help = Text::tr("A histogram for each, six to a page."),
                  .topics = {"pages"},
                  .inCaption = false};
}

NumberOption classWidth()
{
    return Option{.name = "class-width",
                  .label = Text::tr("Class width"),
                  .lowest = 0.01,
                  .highest = 100.0,
                  .step = 0.5,
                  .help = Text::tr("Of the 30 classes of the histogram; by default 5 kW/m, or 0.25 m."),
                  .topics = {"lags", "histogram", "pages"},
                  .inCaption = false};
}

NumbersOption cell()
{
    return Option{
        .name = "cell",
        .label = Text::tr("List the pairs near"),
        .help = Text::tr(
            "A value here and one there, as 22,17: the cell whose pairs are listed. A click on a cell sets it."),
        .topics = {"lags", "histogram"},
        .inCaption = false,
        .emptyText = Text::tr("click a cell")};
}

ChoiceOption<bool> infillsSubset()
{
    return Option{.name = "infill",
                  .label = Text::tr("Mean power of"),
                  .defaultValue = "series",
                  .choices = {{"series", Text::tr("The whole series"), false},
                              {"subset", Text::tr("The wind-matched subset"), true}},
                  .help = Text::tr("The sea states whose bias is estimated."),
                  .topics = {"infill"}};
}

NumberOption hsClass()
{
    return Option{.name = "hs-class",
                  .label = Text::tr("Class of Hs"),
                  .defaultValue = "0.5",
                  .unit = "m",
                  .lowest = 0.1,
                  .highest = 2.0,
                  .step = 0.05,
                  .help = Text::tr("Of the two histograms of the infill."),
                  .topics = {"infill"},
                  .inCaption = false};
}

SwitchOption matchHeights()
{
    return Option{.name = "match-heights",
                  .label = Text::tr("Match the mean heights"),
                  .help = Text::tr("Scale the other site's Hs to this one's mean over the common times."),
                  .topics = {"infill"}};
}

} // namespace compare_option

} // namespace spindrift
