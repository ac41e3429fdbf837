#include "widgets/results/presenters/persistence/persistence_options.h"

#include "widgets/results/options/common_options.h"

namespace spindrift {

namespace persistence_option {

QuantityOption quantity()
{
    return sizeQuantityOption(Text::tr("What is followed."));
}

SwitchOption calms()
{
    return Option{.name = "calms",
                  .label = Text::tr("Calms, not storms"),
                  .help = Text::tr("Spells at or below each threshold, instead of above it."),
                  .topics = {"summary", "durations", "events"},
                  .inCaption = false};
}

NumbersOption thresholds()
{
    return inUnitOfQuantity({.name = "thresholds",
                             .label = Text::tr("Thresholds"),
                             .help = Text::tr("By default, even steps up to the highest value."),
                             .topics = {"summary", "durations"},
                             .inCaption = false,
                             .repeats = true});
}

NumberOption threshold()
{
    return inUnitOfQuantity({.name = "threshold",
                             .label = Text::tr("Threshold"),
                             .step = 0.25,
                             .help = Text::tr("For the list of events; by default the middle one of the thresholds."),
                             .topics = {"events"},
                             .inCaption = false});
}

NumbersOption durations()
{
    return Option{.name = "durations",
                  .label = Text::tr("Least durations"),
                  .defaultValue = "3,6,12,18,24,36,48,72,96,168",
                  .unit = "h",
                  .lowest = 0.1,
                  .highest = 1e5,
                  .help = Text::tr("The rows of the table."),
                  .topics = {"durations"},
                  .inCaption = false};
}

SwitchOption wholeRecords()
{
    return Option{.name = "whole-records",
                  .label = Text::tr("Count whole observations"),
                  .help = Text::tr("A spell lasts the intervals of its observations; crossings are not interpolated."),
                  .topics = {"summary", "durations", "events"}};
}

NumberOption jobHours()
{
    return Option{.name = "job-hours",
                  .label = Text::tr("Length of the job"),
                  .defaultValue = "12",
                  .unit = "h",
                  .lowest = 0.5,
                  .highest = 2000.0,
                  .help = Text::tr("It needs this long without a break."),
                  .topics = {"windows"},
                  .inCaption = false};
}

NumberOption hsLimit()
{
    return inUnitOfQuantity(
        {.name = "hs-limit",
         .alias = "limit",
         .label = Text::tr("Limit"),
         .step = 0.25,
         .help =
             Text::tr("Work is possible at or below it. By default 1.5 m of Hs, or the median of another quantity."),
         .topics = {"windows"},
         .inCaption = false});
}

NumberOption windLimit()
{
    return Option{.name = "wind-limit",
                  .label = Text::tr("Limit of wind"),
                  .unit = "m/s",
                  .lowest = 1.0,
                  .highest = 100.0,
                  .help = Text::tr("Work is possible at or below it."),
                  .topics = {"windows"},
                  .inCaption = false,
                  .emptyText = Text::tr("none")};
}

NumberOption maxGap()
{
    return Option{.name = "max-gap",
                  .label = Text::tr("Longest spacing bridged"),
                  .defaultValue = "12",
                  .unit = "h",
                  .highest = 1e5,
                  .help = Text::tr("A longer one splits the series."),
                  .inCaption = false};
}

} // namespace persistence_option

} // namespace spindrift
