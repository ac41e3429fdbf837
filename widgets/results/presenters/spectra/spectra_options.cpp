#include "widgets/results/presenters/spectra/spectra_options.h"

namespace spindrift {

namespace spectra_option {

TimeOption record()
{
    return Option{.name = "record",
                  .label = Text::tr("Sea state"),
                  .help = Text::tr("Draw the spectrum nearest to this time."),
                  .topics = {"spectrum"},
                  .inCaption = false,
                  .emptyText = Text::tr("the highest")};
}

SwitchOption shapes()
{
    return Option{.name = "shapes",
                  .label = Text::tr("Fitted shapes"),
                  .defaultValue = "yes",
                  .help = Text::tr("Draw the JONSWAP, Ochi-Hubble and Torsethaugen spectra as well."),
                  .topics = {"spectrum"},
                  .inCaption = false};
}

ChoiceOption<SpectraGrouping> by()
{
    return Option{.name = "by",
                  .label = Text::tr("By"),
                  .defaultValue = "hs",
                  .choices = {{"hs", Text::tr("Class of Hs"), SpectraGrouping::Height},
                              {"season", Text::tr("Season"), SpectraGrouping::Season},
                              {"sector", Text::tr("Sector"), SpectraGrouping::Sector}},
                  .help = Text::tr("How the spectra are grouped for their means."),
                  .topics = {"means"},
                  .inCaption = false};
}

NumberOption hsClass()
{
    return Option{.name = "hs-class",
                  .label = Text::tr("Class of Hs"),
                  .unit = "m",
                  .lowest = 0.01,
                  .highest = 10.0,
                  .step = 0.25,
                  .help = Text::tr("The width of the classes. Left empty, there are at most eight."),
                  .topics = {"means", "shapes"},
                  .inCaption = false};
}

} // namespace spectra_option

} // namespace spindrift
