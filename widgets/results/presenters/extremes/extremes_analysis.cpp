#include "widgets/results/presenters/extremes/extremes_topics.h"

namespace spindrift {
namespace {

// Each can also be dragged in its topic's figure, which names its value.
Option draggedHeightOption(const QString &name, const QString &label, const QString &help, const QString &topic)
{
    return {.name = name,
            .label = label,
            .unit = "m",
            .highest = name == "bound" ? 5000.0 : 30.0,
            .step = 0.05,
            .help = help,
            .topics = {"all", topic, "design"}};
}

std::vector<Option> fitOptionList()
{
    using Kind = Option::Kind;
    return {{.name = "years",
             .label = Text::tr("Return periods"),
             .kind = Kind::Numbers,
             .defaultValue = "1,10,50,100",
             .unit = Text::tr("years"),
             .lowest = 0.01,
             .highest = 100000.0,
             .help = Text::tr("Figures dwell on 50 years if it is listed, and otherwise on the longest."),
             .inCaption = false,
             .repeats = true},
            draggedHeightOption("cutoff", Text::tr("Weibull-2 cut-off"),
                                Text::tr("The fit is to the heights above it; by default the 90th percentile."),
                                "weibull2"),
            draggedHeightOption("location", Text::tr("Weibull-3 location"),
                                Text::tr("By default that of least chi-squared."), "weibull3"),
            draggedHeightOption("bound", Text::tr("FT-3 bound"),
                                Text::tr("By default that which gives the straightest plot."), "ft3"),
            draggedHeightOption("threshold", Text::tr("Storm threshold"),
                                Text::tr("By default the 99th percentile of Hs."), "peaks"),
            {.name = "without-top",
             .label = Text::tr("Leave out the top point"),
             .kind = Kind::Switch,
             .help = Text::tr("Also draw the fit without the highest storm, to show how much hangs on it."),
             .topics = {"ft1", "weibull2", "weibull3", "ft3", "maxima", "peaks"},
             .inCaption = false},
            {.name = "hs-class",
             .label = Text::tr("Class of Hs"),
             .defaultValue = "0.5",
             .unit = "m",
             .lowest = 0.05,
             .highest = 2.0,
             .step = 0.05,
             .help = Text::tr("Of the points on probability paper, and so of the fits of Weibull-3 and FT-3."),
             .topics = {"all", "ft1", "weibull2", "weibull3", "ft3", "design"}},
            {.name = "duration",
             .label = Text::tr("Sea state duration"),
             .defaultValue = "3",
             .unit = "h",
             .lowest = 0.25,
             .highest = 24.0,
             .help = Text::tr("A return value is exceeded for this long in its period, whatever the sampling."),
             .topics = {"all", "ft1", "weibull2", "weibull3", "ft3", "parts", "design"}},
            {.name = "separation",
             .label = Text::tr("Between storms"),
             .defaultValue = "48",
             .unit = "h",
             .lowest = 1.0,
             .highest = 720.0,
             .step = 6.0,
             .help = Text::tr("A new storm begins after this long without an exceedance."),
             .topics = {"all", "peaks", "design"}},
            {.name = "first-month",
             .label = Text::tr("First month of the year"),
             .kind = Kind::WholeNumber,
             .defaultValue = "1",
             .lowest = 1.0,
             .highest = 12.0,
             .help = Text::tr("7 keeps each northern winter in one year.")},
            {.name = "least-return",
             .label = Text::tr("Least data return"),
             .defaultValue = "80",
             .unit = "%",
             .highest = 100.0,
             .step = 5.0,
             .help = Text::tr("A year or month with less gives no maximum."),
             .topics = {"all", "maxima", "parts", "design"}}};
}

std::vector<Option> designWaveOptionList()
{
    const QStringList topics{"design"};
    return {
        {.name = "steepness",
         .label = Text::tr("Steepness, 1 in"),
         .lowest = 7.0,
         .highest = 200.0,
         .help = Text::tr("Length of a wave of period Tz over Hs; by default that of the highest 1 % of seas."),
         .topics = topics,
         .inCaption = false},
        {.name = "design-tz",
         .label = Text::tr("Tz of the design sea"),
         .unit = "s",
         .lowest = 1.0,
         .highest = 30.0,
         .step = 0.5,
         .help = Text::tr("For Hmax; by default it follows from the steepness."),
         .topics = topics},
        {.name = "individual",
         .label = Text::tr("Individual waves"),
         .kind = Option::Kind::Choice,
         .defaultValue = "rate",
         .choices = {{"rate", Text::tr("By their rate")}, {"share", Text::tr("As a share of all")}},
         .help = Text::tr("Older reports take the share of waves above a height, times a measured number of waves."),
         .topics = topics,
         .inCaption = false},
        {.name = "wave-rate",
         .label = Text::tr("Waves a second"),
         .lowest = 0.02,
         .highest = 2.0,
         .step = 0.01,
         .help = Text::tr("For individual waves as a share; by default the mean of 1/Tz."),
         .topics = topics,
         .inCaption = false},
        {.name = "wave-class",
         .label = Text::tr("Class for the share"),
         .defaultValue = "0.05",
         .unit = "m",
         .lowest = 0.01,
         .highest = 1.0,
         .step = 0.05,
         .help = Text::tr("The width of the classes of Hs over which that share is summed."),
         .topics = topics}};
}

std::vector<Option> intervalAndInputOptionList()
{
    using Kind = Option::Kind;
    return {
        {.name = "confidence",
         .label = Text::tr("Confidence"),
         .defaultValue = "90",
         .unit = "%",
         .lowest = 50.0,
         .highest = 99.0,
         .help = Text::tr("Of the intervals and bands."),
         .inCaption = false},
        {.name = "resamples",
         .label = Text::tr("Resamples"),
         .kind = Kind::WholeNumber,
         .defaultValue = "1000",
         .lowest = 100.0,
         .highest = 100000.0,
         .step = 100.0,
         .help = Text::tr("For each interval.")},
        {.name = "seed",
         .label = Text::tr("Seed"),
         .kind = Kind::WholeNumber,
         .defaultValue = "1",
         .highest = 4294967295.0,
         .help = Text::tr("The same seed gives the same intervals.")},
        {.name = "histogram",
         .label = Text::tr("Fit a histogram"),
         .kind = Kind::File,
         .help = Text::tr("In place of the site's records: a table of lower limit, upper limit and share or count."),
         .inCaption = false},
        {.name = "maxima",
         .label = Text::tr("Fit a table of maxima"),
         .kind = Kind::File,
         .help = Text::tr("In place of the site's records: the highest Hs of each month of each year."),
         .inCaption = false}};
}

std::vector<Topic> extremesTopicList()
{
    return {
        {"all",
         Text::tr("All methods"),
         {"return_values", "fits"},
         presentAllFits,
         Text::tr(
             "Four laws are fitted to all records and three to the highest seas. Intervals allow for sampling error "
             "alone; the spread between methods shows the error of choosing a law.")},
        {"ft1",
         Text::tr("FT-1"),
         {"fits"},
         presentFt1,
         Text::tr(
             "The Fisher-Tippett I law, exp(-exp(-(h - A)/B)), is fitted to all records by moments. Intervals of the "
             "fits to all records come from resampling whole years, or months if there are under five years.")},
        {"weibull2",
         Text::tr("Weibull-2"),
         {"fits"},
         presentWeibull2,
         Text::tr("The Weibull law 1 - exp(-(h/B)^C) is given the first two moments of the heights above a cut-off.")},
        {"weibull3",
         Text::tr("Weibull-3"),
         {"fits", "class_widths"},
         presentWeibull3,
         Text::tr(
             "The Weibull law 1 - exp(-((h - A)/B)^C) is given the mean and variance of all records, and the location "
             "A, not below zero, with the least chi-squared over the classes of Hs.")},
        {"ft3",
         Text::tr("FT-3"),
         {"fits"},
         presentFt3,
         Text::tr(
             "The Fisher-Tippett III law, exp(-((A - h)/B)^C), is a straight line fitted on its own paper, with the "
             "upper bound A that makes the points straightest.")},
        {"maxima",
         Text::tr("Maxima"),
         {"fits", "annual_maxima", "monthly_fits"},
         presentMaximaFits,
         Text::tr(
             "FT-1 is fitted by maximum likelihood to the annual maxima, and to the maxima of each calendar month, "
             "whose laws are then multiplied. Intervals come from simulating the fits.")},
        {"peaks",
         Text::tr("Storm peaks"),
         {"fits", "peaks"},
         presentStormPeaks,
         Text::tr(
             "The generalised Pareto law is fitted by maximum likelihood to the peaks of storms above a threshold. "
             "The rate of storms is taken over the time observed. Intervals come from the likelihood.")},
        {"parts",
         Text::tr("By season"),
         {"ft1_seasons", "ft1_months", "ft1_years"},
         presentFt1ByPart,
         Text::tr(
             "FT-1 is fitted by moments to each season, calendar month and year. The probability of exceedance is 4 "
             "times that of the year for a season, and 12 times for a month.")},
        {"design",
         Text::tr("Design wave"),
         {"design_waves"},
         presentDesignWave,
         Text::tr(
             "Hmax is the most likely highest wave of the return sea state, whose period follows from the steepness "
             "of the highest seas. The individual-wave method sums Rayleigh waves over all sea states, so it allows "
             "for the highest wave coming in a lesser storm.")}};
}

} // namespace

Analysis extremesAnalysis()
{
    std::vector<Option> options = fitOptionList();
    // The design wave's own options come just after the periods, where its tab shows them without scrolling.
    std::ranges::move(designWaveOptionList(), std::inserter(options, options.begin() + 1));
    std::ranges::move(intervalAndInputOptionList(), std::back_inserter(options));
    return {.id = "extremes",
            .title = Text::tr("Return values"),
            .summary = Text::tr("Return values of Hs by seven methods, and design waves"),
            .order = 70,
            .options = std::move(options),
            .topics = extremesTopicList(),
            .topicsNeedingWeeks = {"all", "ft1", "weibull2", "weibull3", "ft3", "maxima", "peaks", "parts", "design"}};
}

} // namespace spindrift
