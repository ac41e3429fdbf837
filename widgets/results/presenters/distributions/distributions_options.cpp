#include "widgets/results/presenters/distributions/distributions_options.h"

#include "widgets/results/options/common_options.h"

namespace spindrift {

namespace distributions_option {

QuantityOption quantity()
{
    return sizeQuantityOption(Text::tr("What is summarised."));
}

ChoiceOption<QString> period()
{
    return periodOption({"histograms", "seasons", "cumulative"});
}

NumberOption classWidth()
{
    return asClassWidth({.name = "hs-class",
                         .alias = "class",
                         .label = Text::tr("Class width"),
                         .help = Text::tr("Width of a bar; by default that of the quantity, which is 0.5 m for Hs."),
                         .topics = {"histograms", "seasons"}});
}

NumberOption periodClass()
{
    return Option{.name = "period-class",
                  .label = Text::tr("Class of period"),
                  .defaultValue = exactText(builtIn(quantity::tz).classWidth),
                  .unit = "s",
                  .lowest = 0.1,
                  .highest = 5.0,
                  .step = 0.1,
                  .help = Text::tr("Width of a bar."),
                  .topics = {"histograms", "seasons"},
                  .neededQuantity = quantity::hs};
}

ChoiceOption<int> sectors()
{
    return sectorCountOption("roses");
}

} // namespace distributions_option

} // namespace spindrift
