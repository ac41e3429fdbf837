#include "widgets/results/presenters/scatter/scatter_options.h"

namespace spindrift {

namespace {

QuantityId usualPartner(const SiteData &data, const OptionValues &options)
{
    const Quantity &side = options.quantityAt(data, scatter_option::quantity());
    if (side.isOfWaves())
        return side.isWaveHeight() || side.id == quantity::power ? quantity::tz : quantity::hs;
    for (const std::string_view id : {side.directionId, std::string_view(quantity::hs)})
        if (data.has(id))
            return QuantityId(id);
    const auto other =
        std::ranges::find_if(data.quantities, [&side](const Quantity &each) { return each.id != side.id; });
    return other != data.quantities.end() ? other->id : quantity::hs;
}

} // namespace

namespace scatter_option {

QuantityOption quantity()
{
    return Option{.name = "quantity",
                  .label = Text::tr("Quantity"),
                  .help = Text::tr("What runs up the side.") + ' ' +
                          Text::tr("By default Hs, or at a site without waves the first quantity that it has."),
                  .inCaption = false};
}

QuantityOption against()
{
    return Option{
        .name = "against",
        .alias = "period",
        .label = Text::tr("Against"),
        .help = Text::tr("What runs across. By default Tz for waves, and otherwise the quantity's direction or Hs."),
        .inCaption = false,
        .automatic = usualPartner};
}

NumberOption yClass()
{
    return asClassWidth({.name = "hs-class",
                         .alias = "class",
                         .label = Text::tr("Class up the side"),
                         .help = Text::tr("Height of a cell; by default that of the quantity, which is 0.5 m for Hs."),
                         .inCaption = false});
}

NumberOption xClass()
{
    return asClassWidth(
        {.name = "period-class",
         .alias = "against-class",
         .label = Text::tr("Class across"),
         .help = Text::tr("Width of a cell; by default that of the quantity, which is 0.5 s for a period."),
         .inCaption = false},
        against().name);
}

ChoiceOption<ScatterMeasure> measure()
{
    return Option{.name = "measure",
                  .label = Text::tr("Numbers"),
                  .defaultValue = "time",
                  .choices = {{"time", Text::tr("Share of time"), ScatterMeasure::Time},
                              {"count", Text::tr("Observations"), ScatterMeasure::Count},
                              {"energy", Text::tr("Share of energy"), ScatterMeasure::Energy}},
                  .help = Text::tr("What each cell of the figure shows."),
                  .inCaption = false};
}

ChoiceOption<ShareForm> shareForm()
{
    return Option{.name = "shares",
                  .label = Text::tr("Shares in"),
                  .defaultValue = "ppt",
                  .choices = {{"ppt", Text::tr("Parts per thousand"), ShareForm::Ppt},
                              {"percent", Text::tr("Per cent"), ShareForm::PerCent},
                              {"ppt-or-count", Text::tr("ppt, small ones as counts"), ShareForm::PptOrCount}},
                  .help = Text::tr("Old reports give a cell under 1 ppt as its number of observations, underlined."),
                  .inCaption = false};
}

SwitchOption contours()
{
    return Option{.name = "contours",
                  .label = Text::tr("Contour lines"),
                  .defaultValue = "yes",
                  .help = Text::tr("Draw contours through the cells."),
                  .topics = {"diagram", "seasons"},
                  .inCaption = false};
}

SwitchOption lines()
{
    return Option{.name = "lines",
                  .label = Text::tr("Steepness or power"),
                  .defaultValue = "yes",
                  .help = Text::tr("Draw lines of steepness against Tz, and of power against Te."),
                  .topics = {"diagram", "seasons"},
                  .inCaption = false};
}

SwitchOption margins()
{
    return Option{.name = "margins",
                  .label = Text::tr("Marginal histograms"),
                  .defaultValue = "yes",
                  .help = Text::tr("Draw the histograms of both quantities."),
                  .topics = {"diagram"},
                  .inCaption = false};
}

} // namespace scatter_option

} // namespace spindrift
