#include "widgets/results/presenters/longterm/longterm_options.h"

namespace spindrift {

namespace longterm_option {

SiteOption with()
{
    return Option{.name = "with",
                  .label = Text::tr("Reference"),
                  .help = Text::tr("A model or a neighbour with many years. By default the longer series of the "
                                   "project that follows this one best."),
                  .inCaption = false};
}

ChoiceOption<TransferMethod> method()
{
    return Option{.name = "method",
                  .label = Text::tr("Method"),
                  .defaultValue = "variance",
                  .choices = {{"variance", Text::tr("Variance ratio"), TransferMethod::Variance},
                              {"quantile", Text::tr("Quantile mapping"), TransferMethod::Quantile},
                              {"ols", Text::tr("Least squares"), TransferMethod::LeastSquares}},
                  .help =
                      Text::tr("How the reference's values become this site's. Least squares is for comparison only."),
                  .inCaption = false};
}

ChoiceOption<SectorBasis> sectorsBy()
{
    return Option{.name = "by",
                  .label = Text::tr("Sectors by"),
                  .choices = {{"waves", Text::tr("Wave direction"), SectorBasis::Waves},
                              {"wind", Text::tr("Wind direction"), SectorBasis::Wind},
                              {"none", Text::tr("No sectors"), SectorBasis::None}},
                  .help = Text::tr("Each of eight sectors of the reference's direction has a fit of its own. By "
                                   "default that of its waves, or else of its wind."),
                  .inCaption = false};
}

NumberOption lag()
{
    return Option{
        .name = "lag",
        .label = Text::tr("Lag"),
        .unit = "h",
        .lowest = -72.0,
        .highest = 72.0,
        .help = Text::tr("Positive if the other site follows this one; by default that of the highest correlation."),
        .inCaption = false,
        .emptyText = Text::tr("best"),
        .resetBy = "with"};
}

SwitchOption fillGaps()
{
    return Option{.name = "fill-gaps",
                  .label = Text::tr("Keep the measurements"),
                  .help = Text::tr("Estimate only the times that were not measured, and mark those rows. Of the "
                                   "measurements, Hs, Tz, Te, Tp and the direction are kept."),
                  .inCaption = false};
}

TextOption store()
{
    return Option{
        .name = "store",
        .label = "Store",
        .help =
            "Keep the estimate in the project, as a site of this name. It replaces an earlier estimate of that name."};
}

} // namespace longterm_option

} // namespace spindrift
