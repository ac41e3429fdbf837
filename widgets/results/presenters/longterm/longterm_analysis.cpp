#include "widgets/results/presenters/longterm/longterm_report.h"
#include "widgets/results/presenters/longterm/longterm_store.h"
#include "widgets/results/presenters/longterm/longterm_topics.h"

namespace spindrift {

Analysis longtermAnalysis()
{
    using namespace longterm_option;
    return {
        .id = "longterm",
        .title = Text::tr("Long term"),
        .summary = Text::tr("The long-term climate, from a short measurement and a long reference"),
        .order = 110,
        .group = ViewGroup::Neighbours,
        .manualPage = "methods/long-term.md",
        .need = Need::Neighbour,
        .options = {with(), method(), sectorsBy(), lag(), fillGaps()},
        .topics =
            {{"climate",
              Text::tr("Climate"),
              {"longterm"},
              presentLongTermClimate,
              Text::tr("Sea states of the two sites are paired at the lag. Hs and each period are fitted separately, "
                       "in eight sectors of the reference's direction where it has one, and the fits are applied to "
                       "the whole reference. The interval is 3.6 jackknife errors either way, from leaving out each "
                       "calendar month in turn.")},
             {"fits", Text::tr("Fits"), {"fits"}, presentSectorFits},
             {"quantiles",
              Text::tr("Quantiles"),
              {"validation", "quantiles"},
              presentCorrectedQuantiles,
              Text::tr(
                  "Each calendar month is estimated by a fit to the other months, and compared with what was measured. "
                  "Sea states are never left out at random, since their neighbours in time would give them away.")},
             {"errors", Text::tr("Errors by month"), {"errors"}, presentErrorsByMonth},
             {"years", Text::tr("Reference's years"), {"reference_years"}, presentReferenceYears},
             {.id = "series",
              .title = Text::tr("Time series"),
              .tableIds = {"corrected"},
              .present = presentEstimatedSeries,
              .inStandardReport = false}},
        .tools = {storeEstimateTool()},
        .actions = {storeEstimateAction()},
        .report = longTermReport()};
}

} // namespace spindrift
