#include "widgets/results/options/split_options.h"

namespace spindrift {

namespace split_option {

ChoiceOption<SplitMethod> method()
{
    return Option{.name = "split",
                  .label = Text::tr("Split by"),
                  .choices = {{"steepness", Text::tr("Steepness"), SplitMethod::Steepness},
                              {"fixed", Text::tr("A fixed frequency"), SplitMethod::Fixed},
                              {"wave-age", Text::tr("Wave age"), SplitMethod::WaveAge},
                              {"watershed", Text::tr("Watershed"), SplitMethod::Watershed}},
                  .help = Text::tr("How sea is told from swell. Left empty: the watershed where there are directions "
                                   "and wind, or else the file's own split, or else steepness."),
                  .topics = {"spectrum", "parts"},
                  .inCaption = false};
}

NumberOption frequency()
{
    return Option{.name = "split-frequency",
                  .label = Text::tr("Fixed frequency"),
                  .defaultValue = exactText(SplitOptions{}.fixedHz),
                  .unit = "Hz",
                  .lowest = 0.01,
                  .highest = 10.0,
                  .step = 0.005,
                  .help = Text::tr("For the split at a fixed frequency: swell lies below it."),
                  .topics = {"spectrum", "parts"},
                  .inCaption = false,
                  .resetBy = "split",
                  .usedWith = {"split", "fixed"}};
}

} // namespace split_option

} // namespace spindrift
