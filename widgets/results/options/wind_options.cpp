#include "widgets/results/options/wind_options.h"

#include "core/support/errors.h"

namespace spindrift {

namespace wind_option {

ChoiceOption<WindLaw> profile()
{
    return Option{.name = "wind-profile",
                  .label = Text::tr("Wind profile"),
                  .defaultValue = "log",
                  .choices = {{"log", Text::tr("Logarithmic"), WindLaw::Logarithmic},
                              {"power", Text::tr("Power law"), WindLaw::Power},
                              {"fitted", Text::tr("Fitted to two levels"), WindLaw::Fitted}},
                  .help = Text::tr("How the wind is brought from one height to another."),
                  .inCaption = false,
                  .neededQuantity = quantity::windSpeed};
}

NumberOption exponent()
{
    return Option{.name = "wind-exponent",
                  .label = Text::tr("Exponent"),
                  .defaultValue = "0.14",
                  .highest = 0.5,
                  .step = 0.01,
                  .help = Text::tr("Of the power law of the wind's profile."),
                  .inCaption = false,
                  .resetBy = "wind-profile",
                  .usedWith = {"wind-profile", "power"},
                  .neededQuantity = quantity::windSpeed};
}

} // namespace wind_option

WindProfile windProfileFrom(const OptionValues &options, const SiteData &data, double heightMetres)
{
    const WindLaw law = options[wind_option::profile()];
    if (law != WindLaw::Power && options.isInUse(wind_option::exponent()))
        throw UsageError(
            Text::tr("The wind's exponent is only for the power law: --wind-profile power.").toStdString());
    if (law == WindLaw::Logarithmic)
        return {};
    if (law == WindLaw::Power)
        return {options[wind_option::exponent()]};
    const std::optional<double> exponent = fittedWindExponent(data, heightMetres);
    if (!exponent)
        throw UsageError(Text::tr("A fitted wind profile needs the wind at a known height, and at a second level such "
                                  "as wind_speed_100m.")
                             .toStdString());
    return {exponent};
}

QString windProfileSentence(const WindProfile &profile)
{
    return profile.exponent
               ? Text::tr("The wind is taken to grow with height to the power %1.")
                     .arg(significant(*profile.exponent, 3))
               : Text::tr("The wind is taken to grow with the logarithm of height, over a roughness of 0.2 mm.");
}

} // namespace spindrift
