#include "widgets/results/presenters/monthly/monthly_options.h"

#include "widgets/results/options/common_options.h"

namespace spindrift {

namespace monthly_option {

QuantityOption quantity()
{
    QuantityOption option =
        sizeQuantityOption(Text::tr("What is summarised."), {"tables", "return", "cycle", "largest", "trend"});
    // As released, its command takes the wind at a site of wind alone without being asked.
    option.automatic = [](const SiteData &data, const OptionValues &) { return data.leadingQuantity(); };
    return option;
}

ChoiceOption<int> firstMonth()
{
    Option option{.name = "first-month",
                  .label = Text::tr("Years start in"),
                  .defaultValue = "1",
                  .help = Text::tr("July keeps each northern winter whole."),
                  .topics = {"largest"}};
    for (int month = 1; month <= 12; ++month)
        option.choices.emplace_back(QString::number(month), monthName(month), month);
    return option;
}

ChoiceOption<QString> statistic()
{
    return Option{.name = "statistic",
                  .label = Text::tr("Map of"),
                  .defaultValue = "mean",
                  .choices = {{"mean", Text::tr("Mean")},
                              {"variance", Text::tr("Variance")},
                              {"max", Text::tr("Maximum")},
                              {"median", Text::tr("Median")},
                              {"p90", Text::tr("90th percentile")},
                              {"calms", Text::tr("Calms")}},
                  .help = Text::tr("What the heat map shows."),
                  .topics = {"tables"},
                  .inCaption = false};
}

NumberOption leastReturn()
{
    return Option{.name = "least-return",
                  .label = Text::tr("Least data return of a month"),
                  .defaultValue = "50",
                  .unit = "%",
                  .highest = 100.0,
                  .step = 5.0,
                  .help = Text::tr("Months with less data are left out."),
                  .topics = {"cycle", "trend"},
                  .inCaption = false};
}

SiteOption windFrom()
{
    return Option{.name = "wind-from",
                  .label = Text::tr("Long-term wind from"),
                  .help = Text::tr("A station with a longer series of wind."),
                  .topics = {"wind"},
                  .inCaption = false,
                  .emptyText = Text::tr("this site")};
}

NumberOption shortestGap()
{
    return Option{.name = "shortest-gap",
                  .label = Text::tr("Shortest gap"),
                  .defaultValue = "0",
                  .unit = "h",
                  .highest = 10000.0,
                  .help = Text::tr("Shorter gaps are passed over."),
                  .topics = {"gaps"}};
}

} // namespace monthly_option

} // namespace spindrift
