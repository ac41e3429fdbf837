#include "widgets/results/presenters/power/power_options.h"

#include "widgets/results/options/common_options.h"

namespace spindrift {

namespace power_option {

NumbersOption levels()
{
    return Option{.name = "levels",
                  .label = Text::tr("Levels of power"),
                  .defaultValue = "1,2,5,10,20,50,100,200,500",
                  .unit = "kW/m",
                  .lowest = 0.001,
                  .highest = 1e5,
                  .help = Text::tr("The levels in the table of exceedance."),
                  .topics = {"exceedance"},
                  .inCaption = false};
}

NumberOption hsClass()
{
    return Option{.name = "hs-class",
                  .label = Text::tr("Class of Hs"),
                  .defaultValue = exactText(builtIn(quantity::hs).classWidth),
                  .unit = "m",
                  .lowest = 0.05,
                  .highest = 5.0,
                  .step = 0.05,
                  .help = Text::tr("Height of a cell of the energy diagram."),
                  .topics = {"energy"},
                  .inCaption = false};
}

NumberOption periodClass()
{
    return Option{.name = "period-class",
                  .label = Text::tr("Class of Te"),
                  .defaultValue = exactText(builtIn(quantity::te).classWidth),
                  .unit = "s",
                  .lowest = 0.1,
                  .highest = 5.0,
                  .step = 0.1,
                  .help = Text::tr("Width of a cell of the energy diagram."),
                  .topics = {"energy"},
                  .inCaption = false};
}

ChoiceOption<int> sectors()
{
    return sectorCountOption("rose");
}

TimeOption record()
{
    return Option{.name = "record",
                  .label = Text::tr("Sea state"),
                  .help = Text::tr("Draw the directional spectrum nearest to this time."),
                  .topics = {"directional"},
                  .inCaption = false,
                  .emptyText = Text::tr("the most powerful")};
}

} // namespace power_option

} // namespace spindrift
