#include "widgets/results/presenters/operations/operations_options.h"

#include "widgets/results/options/common_options.h"

namespace spindrift {
namespace {

std::vector<OptionChoice> taskColumns()
{
    using enum GridColumn;
    return {
        {"task", Text::tr("Task"), Wide, Text::tr("Tasks are done in order, from the top.")},
        {"hours", Text::tr("Hours"), Narrow, Text::tr("Whole hours of work.")},
        {"pause", Text::tr("May pause"), Switch,
         Text::tr("The work can stop for bad weather and go on afterwards. Otherwise it needs an unbroken window.")},
        {"window", Text::tr("Window (h)"), Narrow,
         Text::tr("The unbroken good weather that is needed, if more than the task's hours.")},
        {"hs", "Hs (m)", Narrow, Text::tr("The highest Hs at which work is possible.")},
        {"hs_by_tp", Text::tr("Hs by Tp"), Narrow,
         Text::tr("Pairs of period and Hs, as 6:2.0 12:1.0. No work is possible beyond the last period.")},
        {"hs_by_tz", Text::tr("Hs by Tz"), Narrow,
         Text::tr("Pairs of period and Hs, as 6:2.0 12:1.0. No work is possible beyond the last period.")},
        {"alpha", Text::tr("Alpha"), Narrow,
         Text::tr("Multiplies the limits of Hs, to allow for the error of forecasts. Take it from the standard that "
                  "you work to.")},
        {"wind", Text::tr("Wind (m/s)"), Narrow, Text::tr("The strongest mean wind at which work is possible.")},
        {"wind_height", Text::tr("Wind at (m)"), Narrow,
         Text::tr("The height of that wind. Without it, the limit is on the wind as it was measured.")},
        {"wind_alpha", Text::tr("Wind alpha"), Narrow, Text::tr("Multiplies the limit of the wind.")},
        {"limits", Text::tr("Other limits"), Wide,
         Text::tr("Work is possible within all of these, as current_speed<=0.5; water_level>1")}};
}

} // namespace

namespace operations_option {

GridOption tasks()
{
    // The example's names are not translated, since a job that is kept must not depend on the language.
    return Option{.name = "tasks",
                  .label = Text::tr("Tasks"),
                  .defaultValue = gridTextOf({{"task", "hours", "pause", "window", "hs", "alpha"},
                                              {"Transit", "6", "yes", "", "2.5"},
                                              {"Installation", "12", "", "18", "2", "0.8"},
                                              {"Inspection", "24", "yes", "", "2"}}),
                  .choices = taskColumns(),
                  .help = Text::tr("The job: its tasks in order, each with the limits within which it can be done."),
                  .topics = jobTopicIds(),
                  .inCaption = false};
}

FileOption jobFile()
{
    return Option{
        .name = "job",
        .label = "Job",
        .help = "A table of tasks, with the columns task, hours, pause, window, hs, hs_by_tp, hs_by_tz, alpha, wind, "
                "wind_height, wind_alpha and limits; only hours is needed. By default the job that the site keeps.",
        .topics = {"command:operations"},
        .inCaption = false};
}

ChoiceOption<int> startMonth()
{
    Option option{
        .name = "start-month",
        .label = Text::tr("Starting in"),
        .help =
            Text::tr("The month that the answer and the waiting are for. By default the best and the worst are named."),
        .topics = {"durations", "waiting", "run"},
        .inCaption = false,
        .emptyText = Text::tr("any month")};
    for (int month = 1; month <= 12; ++month)
        option.choices.emplace_back(QString::number(month), monthName(month), month);
    return option;
}

TimeOption start()
{
    return Option{.name = "start",
                  .label = Text::tr("Start of the run"),
                  .help = Text::tr("By default that of a run of the median length."),
                  .topics = {"run"},
                  .inCaption = false,
                  .emptyText = Text::tr("a median run"),
                  .resetBy = "start-month"};
}

QuantityOption quantity()
{
    return sizeQuantityOption(Text::tr("What the limits of the table are on."), {"workability"});
}

NumbersOption limits()
{
    return inUnitOfQuantity({.name = "limits",
                             .label = Text::tr("Limits"),
                             .help = Text::tr("By default a range that suits the site."),
                             .topics = {"workability"},
                             .inCaption = false});
}

NumbersOption windows()
{
    return Option{.name = "windows",
                  .label = Text::tr("Windows"),
                  .defaultValue = "6,12,24,48",
                  .unit = "h",
                  .lowest = 1.0,
                  .highest = 8760.0,
                  .help = Text::tr("Lengths of unbroken good weather, in whole hours."),
                  .topics = {"workability"},
                  .inCaption = false};
}

NumberOption maxGap()
{
    return Option{
        .name = "max-gap",
        .label = Text::tr("Longest spacing bridged"),
        .defaultValue = "12",
        .unit = "h",
        .lowest = 1.0,
        .highest = 240.0,
        .help = Text::tr("Values are interpolated across it. A longer one is a gap, at which a run is censored.")};
}

} // namespace operations_option

} // namespace spindrift
