#include "widgets/results/options/common_options.h"

#include "core/climate/distribution.h"

namespace spindrift {

QuantityOption sizeQuantityOption(const QString &help, const QStringList &topics)
{
    return Option{.name = "quantity",
                  .label = Text::tr("Quantity"),
                  .help = help + ' ' +
                          Text::tr("By default Hs, or at a site without waves the first quantity that it has."),
                  .topics = topics,
                  .inCaption = false,
                  .suits = [](const Quantity &each) { return !each.isDirection(); }};
}

Option inUnitOfQuantity(Option option)
{
    option.lowest = -1e12;
    option.highest = 1e12;
    option.unitFrom = "quantity";
    return option;
}

Option asClassWidth(Option option, const QString &quantityOptionName)
{
    option.lowest = 1e-9;
    option.highest = 1e12;
    option.step = 0.05;
    option.unitFrom = quantityOptionName;
    return option;
}

ChoiceOption<QString> periodOption(const QStringList &topics)
{
    return Option{.name = "period",
                  .label = Text::tr("Period"),
                  .defaultValue = quantity::tz,
                  .choices = {{quantity::tz, Text::tr("Tz, zero crossing")},
                              {quantity::te, Text::tr("Te, energy")},
                              {quantity::tp, Text::tr("Tp, peak")}},
                  .help = Text::tr("The wave period to use."),
                  .topics = topics,
                  .inCaption = false};
}

ChoiceOption<int> sectorCountOption(const QString &topic)
{
    Option option{.name = "sectors",
                  .label = Text::tr("Sectors"),
                  .defaultValue = QString::number(RoseOptions{}.sectorCount),
                  .help = Text::tr("The first is centred on north."),
                  .topics = {topic},
                  .inCaption = false};
    for (const int count : {8, 12, 16, 24, 36})
        option.choices.emplace_back(QString::number(count), QString::number(count), count);
    return option;
}

} // namespace spindrift
