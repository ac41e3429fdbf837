#include "core/formats/grids/report_tables.h"
#include "widgets/results/design/extremes_options.h"
#include "widgets/results/presenters/extremes/extremes_report.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"

namespace spindrift {
namespace {

FileCommand fitCommand()
{
    using namespace extremes_option;
    return {.name = "fit",
            .summary = "Return values from a histogram of Hs or a table of monthly maxima",
            .help =
                "A histogram has the columns lower limit, upper limit, and count or share. A table of maxima has the "
                "year and\nJanuary to December, or the columns year, month and max.",
            .optionForFile = [](const QString &path) -> Option {
                return holdsMonthlyMaxima(toPath(path)) ? maxima() : histogram();
            },
            .unusedOptions = {extremes_option::quantity(), histogram(), maxima(), classWidth(), threshold(),
                              separation(), meanHours(), adopt(), reason()}};
}

std::vector<Topic> extremesTopicList()
{
    return {
        {"recommended",
         Text::tr("Value to quote"),
         {"recommended", "highest_storms"},
         presentRecommended,
         Text::tr("Generalised Pareto laws are fitted to the storm peaks above the 99, 99.5, 99.8 and 99.9 "
                  "percentiles. Each law is weighted by its likelihood, and by a prior that keeps its shape near zero. "
                  "The recommended value is "
                  "the median of all their "
                  "return values, and the interval is taken from their spread.")},
        {"all",
         Text::tr("All methods"),
         {"return_values", "fits"},
         presentAllFits,
         Text::tr("Four laws are fitted to all observations and three to the highest seas. Intervals allow for "
                  "sampling error alone; the spread between methods shows the error of choosing a law. A fit is too "
                  "low or too high if the storms above its return values fail a Poisson test at 1 %.")},
        {"ft1",
         Text::tr("FT-1"),
         {"fits"},
         presentFt1,
         Text::tr("The Fisher-Tippett I law, exp(-exp(-(h - A)/B)), is fitted to all observations by moments. "
                  "Intervals of the fits to all observations come from resampling whole years, or months if there are "
                  "under five years.")},
        {"weibull2",
         Text::tr("Weibull-2"),
         {"fits"},
         presentWeibull2,
         Text::tr("The Weibull law 1 - exp(-(h/B)^C) is given the first two moments of the values above a cut-off.")},
        {"weibull3",
         Text::tr("Weibull-3"),
         {"fits", "class_widths"},
         presentWeibull3,
         Text::tr("The Weibull law 1 - exp(-((h - A)/B)^C) is given the mean and variance of all observations, and the "
                  "location A, not below zero, with the least chi-squared over the classes.")},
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
    return {.id = "extremes",
            .title = Text::tr("Return values"),
            .summary = Text::tr("The return values to quote, with seven methods as evidence"),
            .order = 70,
            .group = ViewGroup::Design,
            .manualPage = "methods/design-values.md",
            .topicNeeds = {{"design", Need::Waves}},
            .topicsToHold = {"recommended"},
            .options = extremes_option::all(),
            .topics = extremesTopicList(),
            .topicsNeedingWeeks = {"recommended", "all", "ft1", "weibull2", "weibull3", "ft3", "maxima", "peaks",
                                   "parts", "design"},
            .report = extremesReport(),
            .fileCommand = fitCommand()};
}

} // namespace spindrift
