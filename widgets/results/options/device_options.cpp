#include "widgets/results/options/device_options.h"

#include "core/energy/productivity.h"
#include "widgets/results/options/common_options.h"
#include "widgets/results/values/text.h"

namespace spindrift {

namespace device_option {

FileOption matrix()
{
    return Option{.name = "matrix",
                  .label = Text::tr("Power matrix"),
                  .help = Text::tr("Output in kW, with periods across the top and Hs down the side."),
                  .topics = {"command:yield"}};
}

FileOption outputs()
{
    return Option{.name = "outputs",
                  .label = Text::tr("Outputs"),
                  .help = Text::tr("The columns time and output, in kW, with a row for each member of the set."),
                  .topics = {"command:yield"}};
}

SwitchOption interpolate()
{
    return Option{.name = "interpolate",
                  .label = Text::tr("Interpolate the matrix"),
                  .help = Text::tr("Interpolate between the cells' centres, where otherwise each cell has one output."),
                  .topics = {"yield"}};
}

NumberOption width()
{
    return Option{.name = "width",
                  .label = Text::tr("Device's width"),
                  .defaultValue = exactText(Device{}.widthMetres),
                  .unit = "m",
                  .lowest = 0.001,
                  .highest = 1e5,
                  .help = Text::tr(
                      "The length of crest that efficiency is measured against. Leave it at 1 for outputs per metre."),
                  .topics = {"yield"}};
}

NumberOption rated()
{
    return Option{.name = "rated",
                  .label = Text::tr("Rated power"),
                  .unit = "kW",
                  .lowest = 0.001,
                  .highest = 1e7,
                  .help = Text::tr("For the capacity factor. Left empty: the highest output."),
                  .topics = {"yield"},
                  .emptyText = Text::tr("the highest output")};
}

ChoiceOption<QString> matrixPeriod()
{
    ChoiceOption<QString> period = periodOption({"yield"});
    period.name = "matrix-period";
    period.label = Text::tr("Period of the matrix");
    period.defaultValue.clear();
    period.help = Text::tr("The period across the top of the power matrix.");
    period.emptyText = Text::tr("As imported");
    return period;
}

} // namespace device_option

std::vector<Option> deviceOptions()
{

    return {device_option::matrix(),      device_option::outputs(), device_option::matrixPeriod(),
            device_option::interpolate(), device_option::width(),   device_option::rated()};
}

} // namespace spindrift
