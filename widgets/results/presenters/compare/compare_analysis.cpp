#include "widgets/results/presenters/compare/compare_topics.h"

namespace spindrift {
namespace {

constexpr double greatestLagHours = 72.0;

std::vector<Option> pairingOptionList()
{
    using Kind = Option::Kind;
    return {
        {.name = "with",
         .label = Text::tr("Compare with"),
         .kind = Kind::Site,
         .help = Text::tr("By default the project's first other site that has waves."),
         .inCaption = false},
        {.name = "lag",
         .label = Text::tr("Lag"),
         .unit = "h",
         .lowest = -greatestLagHours,
         .highest = greatestLagHours,
         .help = Text::tr("Positive if the other site follows this one; by default that of the highest correlation."),
         .topics = {"lags", "histogram", "series", "agreement", "infill"},
         .inCaption = false,
         .hasSlider = true,
         .emptyText = Text::tr("best")},
        {.name = "quantity",
         .label = Text::tr("Quantity"),
         .kind = Kind::Choice,
         .defaultValue = "power",
         .choices = {{"power", Text::tr("Power, 0.49 Hs² Te")}, {"full", Text::tr("Power at the depth")}, {"hs", "Hs"}},
         .help = Text::tr("What is correlated. Power at the depth comes from spectra where there are any."),
         .inCaption = false},
        {.name = "wind-site",
         .label = Text::tr("Wind sector measured at"),
         .kind = Kind::Site,
         .help = Text::tr("Any site with wind; by default this one or, if it has none, the other."),
         .topics = {"lags", "histogram", "pages", "series", "agreement"},
         .inCaption = false},
        {.name = "sectors",
         .label = Text::tr("Curves for wind sectors"),
         .kind = Kind::Text,
         .help = Text::tr("A further curve for each sector, as 225:315,315:45."),
         .topics = {"lags"},
         .inCaption = false,
         .repeats = true},
        {.name = "max-lag",
         .label = Text::tr("Greatest lag"),
         .defaultValue = "24",
         .unit = "h",
         .highest = greatestLagHours,
         .step = 6.0,
         .help = Text::tr("The scan runs this far either way."),
         .topics = {"lags"},
         .inCaption = false}};
}

std::vector<Option> histogramAndInfillOptionList()
{
    using Kind = Option::Kind;
    return {{.name = "lags",
             .label = Text::tr("Lags"),
             .kind = Kind::Numbers,
             .defaultValue = "-24,-12,0,6,12,24",
             .unit = "h",
             .lowest = -greatestLagHours,
             .highest = greatestLagHours,
             .help = Text::tr("A histogram for each, six to a page."),
             .topics = {"pages"},
             .inCaption = false},
            {.name = "class-width",
             .label = Text::tr("Class width"),
             .lowest = 0.01,
             .highest = 100.0,
             .step = 0.5,
             .help = Text::tr("Of the 30 classes of the histogram; by default 5 kW/m, or 0.25 m."),
             .topics = {"lags", "histogram", "pages"},
             .inCaption = false},
            {.name = "cell",
             .label = Text::tr("List the pairs near"),
             .kind = Kind::Numbers,
             .help = Text::tr(
                 "A value here and one there, as 22,17: the cell whose pairs are listed. A click on a cell sets it."),
             .topics = {"lags", "histogram"},
             .inCaption = false,
             .emptyText = Text::tr("click a cell")},
            {.name = "infill",
             .label = Text::tr("Mean power of"),
             .kind = Kind::Choice,
             .defaultValue = "series",
             .choices = {{"series", Text::tr("The whole series")}, {"subset", Text::tr("The wind-matched subset")}},
             .help = Text::tr("The records whose bias is estimated."),
             .topics = {"infill"}},
            {.name = "hs-class",
             .label = Text::tr("Class of Hs"),
             .defaultValue = "0.5",
             .unit = "m",
             .lowest = 0.1,
             .highest = 2.0,
             .step = 0.05,
             .help = Text::tr("Of the two histograms of the infill."),
             .topics = {"infill"},
             .inCaption = false},
            {.name = "match-heights",
             .label = Text::tr("Match the mean heights"),
             .kind = Kind::Switch,
             .help = Text::tr("Scale the other site's Hs to this one's mean over the common times."),
             .topics = {"infill"}}};
}

} // namespace

Analysis compareAnalysis()
{
    std::vector<Option> options = pairingOptionList();
    std::ranges::move(histogramAndInfillOptionList(), std::back_inserter(options));
    return {.id = "compare",
            .title = Text::tr("Two sites"),
            .summary = Text::tr("Lagged correlation with another site, and the bias from missing data"),
            .order = 100,
            .options = std::move(options),
            .topics = {
                {"lags",
                 Text::tr("Lag"),
                 {"lags", "sector_lags", "pairs"},
                 presentLagScan,
                 Text::tr("Each record is paired with the other site's nearest at each lag, within half the finer "
                          "interval. The interval of the correlation comes from leaving out blocks of a week or more "
                          "in turn, which allows for autocorrelation.")},
                {"histogram", Text::tr("Histogram"), {"cells", "pairs"}, presentBivariateHistogram},
                {.id = "pages",
                 .title = Text::tr("Several lags"),
                 .tableIds = {"lines"},
                 .present = presentHistogramsByLag,
                 .inStandardReport = false},
                {.id = "series",
                 .title = Text::tr("Time series"),
                 .tableIds = {"agreement"},
                 .present = presentOverlaidSeries,
                 .inStandardReport = false},
                {"agreement",
                 Text::tr("Quantiles"),
                 {"agreement", "quantiles"},
                 presentAgreement,
                 Text::tr("Each pair counts once. The scatter index is the standard deviation of the differences "
                          "over the mean at this site.")},
                {"infill",
                 Text::tr("Infill bias"),
                 {"infill", "infill_classes"},
                 presentInfillBias,
                 Text::tr("The other site's records, at the lag, stand in for the times missing here. Each class of "
                          "Hs is scaled by its share of the combined data over its share of the measured data, and "
                          "mean power is taken again from the means of the classes.")}}};
}

} // namespace spindrift
