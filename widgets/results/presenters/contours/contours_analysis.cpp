#include "widgets/results/design/extremes_options.h"
#include "widgets/results/design/study.h"
#include "widgets/results/presenters/contours/contour_study.h"
#include "widgets/results/presenters/contours/contours_options.h"
#include "widgets/results/presenters/contours/contours_report.h"

namespace spindrift {

Analysis contoursAnalysis()
{
    using namespace contours_option;
    Option years = extremes_option::years();
    years.topics = QStringList{"contours"};
    std::vector<Option> options{against(), years, method(), anchor(), pick(), radius(), duration()};
    std::ranges::move(extremes_option::designChoices("contours"), std::back_inserter(options));
    return {.id = "contours",
            .title = Text::tr("Contours"),
            .summary = Text::tr("Environmental contours of Hs against a period or the wind"),
            .order = 74,
            .group = ViewGroup::Design,
            .manualPage = "methods/design-values.md#contours",
            .need = Need::Waves,
            .topicNeeds = {{"models", Need::Periods}},
            .topicsToHold = {"contours"},
            .options = std::move(options),
            .topics = {{"contours",
                        Text::tr("Contours"),
                        {"contours", "sea_states", "outside", "points"},
                        presentContours,
                        Text::tr("A contour joins the sea states that are as rare as its return period. By direct "
                                 "IFORM, "
                                 "storm peaks are fitted along 72 mixtures of Hs and the square of the other variable, "
                                 "and the contour is the region "
                                 "below all their return values. An anchored contour is scaled so that its top is the "
                                 "return value of Hs.")},
                       {"models",
                        Text::tr("Conditional models"),
                        {"models"},
                        presentContourModels,
                        Text::tr("In both conditional models the logarithm of the period is normal for a given Hs. "
                                 "OMAE 2020 gives Hs an exponentiated "
                                 "Weibull law by weighted least squares, and DNV-RP-C205 a Weibull law of three "
                                 "parameters by moments.")}},
            .topicsNeedingWeeks = {"contours", "models"},
            .report = contoursReport(),
            .followedSetting = returnValuesSetting};
}

} // namespace spindrift
