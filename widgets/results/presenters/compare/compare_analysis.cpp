#include "widgets/results/presenters/compare/compare_options.h"
#include "widgets/results/presenters/compare/compare_report.h"
#include "widgets/results/presenters/compare/compare_topics.h"

namespace spindrift {
Analysis compareAnalysis()
{
    using namespace compare_option;
    return {
        .id = "compare",
        .title = Text::tr("Two sites"),
        .summary = Text::tr("Lagged correlation with another site, and the bias from missing data"),
        .order = 100,
        .group = ViewGroup::Neighbours,
        .manualPage = "methods/two-sites.md",
        .need = Need::Neighbour,
        .options = {with(), lag(), compare_option::quantity(), windSite(), sectors(), maxLag(), lags(), classWidth(),
                    cell(), infillsSubset(), hsClass(), matchHeights()},
        .topics = {{"lags",
                    Text::tr("Lag"),
                    {"lags", "sector_lags", "pairs"},
                    presentLagScan,
                    Text::tr("Each sea state is paired with the other site's nearest at each lag, within half the "
                             "finer interval. The interval of the correlation comes from leaving out blocks of a week "
                             "or more in turn, which allows for autocorrelation.")},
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
                    Text::tr("The other site's sea states, at the lag, stand in for the times missing here. Each class "
                             "of Hs is scaled by its share of the combined data over its share of the measured data, "
                             "and mean power is taken again from the means of the classes.")}},
        .report = compareReport()};
}

} // namespace spindrift
