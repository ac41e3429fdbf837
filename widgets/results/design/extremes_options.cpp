#include "widgets/results/design/extremes_options.h"

#include "core/extremes/design_rules.h"
#include "widgets/results/options/common_options.h"

namespace spindrift {

namespace extremes_option {

namespace {

QStringList topicsOfFits()
{
    return {"all", "ft1", "weibull2", "weibull3", "ft3", "maxima", "peaks", "parts", "design"};
}

} // namespace

QuantityOption quantity()
{
    return sizeQuantityOption(Text::tr("What is fitted."));
}

NumbersOption years()
{
    return Option{.name = "years",
                  .label = Text::tr("Return periods"),
                  .defaultValue = "1,10,50,100",
                  .unit = Text::tr("years"),
                  .lowest = 0.01,
                  .highest = 100000.0,
                  .help = Text::tr("Figures dwell on 50 years if it is listed, and otherwise on the longest."),
                  .inCaption = false,
                  .repeats = true};
}

NumberOption cutoff()
{
    return inUnitOfQuantity({.name = "cutoff",
                             .label = Text::tr("Weibull-2 cut-off"),
                             .step = 0.05,
                             .help = Text::tr("The fit is to the values above it; by default the 90th percentile."),
                             .topics = {"all", "weibull2", "design"}});
}

NumberOption location()
{
    return inUnitOfQuantity({.name = "location",
                             .label = Text::tr("Weibull-3 location"),
                             .step = 0.05,
                             .help = Text::tr("By default that of least chi-squared."),
                             .topics = {"all", "weibull3", "design"}});
}

NumberOption bound()
{
    return inUnitOfQuantity({.name = "bound",
                             .label = Text::tr("FT-3 bound"),
                             .step = 0.05,
                             .help = Text::tr("By default that which gives the straightest plot."),
                             .topics = {"all", "ft3", "design"}});
}

NumberOption threshold()
{
    return inUnitOfQuantity({.name = "threshold",
                             .label = Text::tr("Storm threshold"),
                             .step = 0.05,
                             .help = Text::tr("By default the 99th percentile."),
                             .topics = {"all", "peaks", "design"}});
}

SwitchOption withoutTop()
{
    return Option{.name = "without-top",
                  .label = Text::tr("Leave out the top point"),
                  .help = Text::tr("Also draw the fit without the highest storm, to show how much hangs on it."),
                  .topics = {"ft1", "weibull2", "weibull3", "ft3", "maxima", "peaks"},
                  .inCaption = false};
}

NumberOption classWidth()
{
    return asClassWidth(
        {.name = "hs-class",
         .alias = "class",
         .label = Text::tr("Class width"),
         .help = Text::tr("Of the points on probability paper, and so of the fits of Weibull-3 and FT-3."),
         .topics = {"all", "ft1", "weibull2", "weibull3", "ft3", "design"}});
}

NumberOption duration()
{
    return Option{.name = "duration",
                  .label = Text::tr("Sea state duration"),
                  .defaultValue = exactText(FitOptions{}.durationHours),
                  .unit = "h",
                  .lowest = 0.25,
                  .highest = 24.0,
                  .help = Text::tr("A return value is exceeded for this long in its period, whatever the sampling."),
                  .topics = {"all", "ft1", "weibull2", "weibull3", "ft3", "parts", "design"}};
}

NumberOption separation()
{
    return Option{.name = "separation",
                  .label = Text::tr("Between storms"),
                  .defaultValue = exactText(FitOptions{}.separationHours),
                  .unit = "h",
                  .lowest = 1.0,
                  .highest = 720.0,
                  .step = 6.0,
                  .help = Text::tr("A new storm begins after this long without an exceedance."),
                  .topics = {"recommended", "all", "peaks", "design"}};
}

WholeNumberOption firstMonth()
{
    return Option{.name = "first-month",
                  .label = Text::tr("First month of the year"),
                  .defaultValue = exactText(FitOptions{}.firstMonth),
                  .lowest = 1.0,
                  .highest = 12.0,
                  .help = Text::tr("7 keeps each northern winter in one year."),
                  .topics = topicsOfFits()};
}

NumberOption leastReturn()
{
    return Option{.name = "least-return",
                  .label = Text::tr("Least data return"),
                  .defaultValue = exactText(100.0 * FitOptions{}.leastReturn),
                  .unit = "%",
                  .highest = 100.0,
                  .step = 5.0,
                  .help = Text::tr("A year or month with less gives no maximum."),
                  .topics = {"all", "maxima", "parts", "design"}};
}

NumberOption steepness()
{
    return Option{.name = "steepness",
                  .label = Text::tr("Steepness, 1 in"),
                  .lowest = 7.0,
                  .highest = 200.0,
                  .help =
                      Text::tr("Length of a wave of period Tz over Hs; by default that of the highest 1 % of seas."),
                  .topics = {"design"},
                  .inCaption = false};
}

NumberOption designTz()
{
    return Option{.name = "design-tz",
                  .label = Text::tr("Tz of the design sea"),
                  .unit = "s",
                  .lowest = 1.0,
                  .highest = 30.0,
                  .step = 0.5,
                  .help = Text::tr("For Hmax; by default it follows from the steepness."),
                  .topics = {"design"}};
}

ChoiceOption<bool> asShareOfAllWaves()
{
    return Option{
        .name = "individual",
        .label = Text::tr("Individual waves"),
        .defaultValue = "rate",
        .choices = {{"rate", Text::tr("By their rate"), false}, {"share", Text::tr("As a share of all"), true}},
        .help = Text::tr("Older reports take the share of waves above a height, times a measured number of waves."),
        .topics = {"design"},
        .inCaption = false};
}

NumberOption waveRate()
{
    return Option{.name = "wave-rate",
                  .label = Text::tr("Waves a second"),
                  .lowest = 0.02,
                  .highest = 2.0,
                  .step = 0.01,
                  .help = Text::tr("For individual waves as a share; by default the mean of 1/Tz."),
                  .topics = {"design"},
                  .inCaption = false};
}

NumberOption waveClass()
{
    return Option{.name = "wave-class",
                  .label = Text::tr("Class for the share"),
                  .defaultValue = exactText(MeasuredWaveRate{}.classMetres),
                  .unit = "m",
                  .lowest = 0.01,
                  .highest = 1.0,
                  .step = 0.05,
                  .help = Text::tr("The width of the classes of Hs over which that share is summed."),
                  .topics = {"design"}};
}

NumberOption confidence()
{
    return Option{.name = "confidence",
                  .label = Text::tr("Confidence"),
                  .defaultValue = exactText(100.0 * FitOptions{}.confidence),
                  .unit = "%",
                  .lowest = 50.0,
                  .highest = 99.0,
                  .help = Text::tr("Of the intervals and bands."),
                  .inCaption = false};
}

WholeNumberOption resamples()
{
    return Option{.name = "resamples",
                  .label = Text::tr("Resamples"),
                  .defaultValue = exactText(static_cast<double>(FitOptions{}.resampleCount)),
                  .lowest = 100.0,
                  .highest = 100000.0,
                  .step = 100.0,
                  .help = Text::tr("For each interval."),
                  .topics = topicsOfFits()};
}

WholeNumberOption seed()
{
    return Option{.name = "seed",
                  .label = Text::tr("Seed"),
                  .defaultValue = exactText(FitOptions{}.seed),
                  .highest = 4294967295.0,
                  .help = Text::tr("The same seed gives the same intervals."),
                  .topics = topicsOfFits()};
}

FileOption histogram()
{
    return Option{.name = "histogram",
                  .label = Text::tr("Fit a histogram"),
                  .help = Text::tr(
                      "In place of the site's observations: a table of lower limit, upper limit and share or count."),
                  .topics = topicsOfFits(),
                  .inCaption = false};
}

FileOption maxima()
{
    return Option{.name = "maxima",
                  .label = Text::tr("Fit a table of maxima"),
                  .help = Text::tr("In place of the site's observations: the highest Hs of each month of each year."),
                  .topics = topicsOfFits(),
                  .inCaption = false};
}

ChoiceOption<int> meanHours()
{
    return Option{
        .name = "sampling",
        .label = Text::tr("Values are for"),
        .defaultValue = "as-sampled",
        .choices = {{"as-sampled", Text::tr("Observations as sampled"), 0},
                    {"3-hour-means", Text::tr("3-hour means"), 3}},
        .help = Text::tr(
            "Single observations scatter, so their peaks are some per cent higher than those of 3-hour means.")};
}

ChoiceOption<QString> adopt()
{
    Option option{.name = "adopt",
                  .label = Text::tr("Value to quote"),
                  .defaultValue = "recommended",
                  .choices = {{"recommended", Text::tr("Recommended")}},
                  .help = Text::tr("The design criteria and the contours follow it."),
                  .topics = {"recommended", "all"},
                  .inCaption = false,
                  .resetBy = "quantity"};
    for (const FitMethod method : allFitMethods)
        option.choices.emplace_back(toQString(fitMethodId(method)), toQString(fitMethodName(method)));
    return option;
}

TextOption reason()
{
    return Option{.name = "reason",
                  .label = Text::tr("Reason for adopting it"),
                  .help = Text::tr("The report prints it beside a value that is not the recommended one."),
                  .topics = {"recommended", "all"},
                  .inCaption = false,
                  .emptyText = Text::tr("none given"),
                  .resetBy = "quantity"};
}

std::vector<Option> designChoices(const QString &command)
{
    std::vector<Option> options{meanHours(), adopt(), reason()};
    for (Option &option : options)
        option.topics = command.isEmpty() ? option.topics : QStringList{"command:" + command};
    return options;
}

// The design wave's own options come early, where its tab shows them without scrolling.
std::vector<Option> all()
{
    return {extremes_option::quantity(),
            years(),
            meanHours(),
            adopt(),
            reason(),
            steepness(),
            designTz(),
            asShareOfAllWaves(),
            waveRate(),
            waveClass(),
            cutoff(),
            location(),
            bound(),
            threshold(),
            withoutTop(),
            classWidth(),
            duration(),
            separation(),
            firstMonth(),
            leastReturn(),
            confidence(),
            resamples(),
            seed(),
            histogram(),
            maxima()};
}

} // namespace extremes_option

} // namespace spindrift
