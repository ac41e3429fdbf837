#include "widgets/results/presenters/series/series_options.h"

#include "widgets/results/analysis/shown_quantity.h"

namespace spindrift {

bool hasPanelSwitch(const Quantity &each)
{
    return each.isBasic && !each.isWaveHeight();
}

SwitchOption panelSwitch(const Quantity &each)
{
    return Option{.name = "show-" + toQString(each.id).replace('_', '-'),
                  .label = shownQuantity(each).axisTitle(),
                  .defaultValue = each.id == quantity::tz || each.id == quantity::windSpeed ? "yes" : "no",
                  .help = Text::tr("Show this panel as well."),
                  .topics = {"series"},
                  .inCaption = false,
                  .neededQuantity = each.id};
}

namespace series_option {

QuantityOption quantity()
{
    return Option{.name = "quantity",
                  .label = Text::tr("Quantity"),
                  .help = Text::tr("What the first panel shows.") + ' ' +
                          Text::tr("By default Hs, or at a site without waves the first quantity that it has."),
                  .topics = {"series", "rows"},
                  .inCaption = false};
}

QuantitiesOption show()
{
    return Option{.name = "show",
                  .label = Text::tr("Further panels"),
                  .help = Text::tr("Ids of quantities to draw as well, separated by commas."),
                  .topics = {"series"},
                  .inCaption = false,
                  .repeats = true,
                  .suits = [](const Quantity &each) { return !hasPanelSwitch(each); }};
}

ChoiceOption<RowLength> row()
{
    return Option{
        .name = "row",
        .label = Text::tr("Each row is"),
        .defaultValue = "month",
        .choices = {{"month", Text::tr("A month"), RowLength::Month}, {"year", Text::tr("A year"), RowLength::Year}},
        .help = Text::tr("Four months or eight years go to a page."),
        .topics = {"rows"},
        .inCaption = false};
}

} // namespace series_option

} // namespace spindrift
