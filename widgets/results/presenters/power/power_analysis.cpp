#include "widgets/results/options/class_options.h"
#include "widgets/results/presenters/power/power_topics.h"

namespace spindrift {

Analysis powerAnalysis()
{
    using Kind = Option::Kind;
    const QString powerMethod =
        Text::tr("Power per metre of crest is the sum over the spectrum of energy times group velocity at the site's "
                 "depth. Without a spectrum, all the energy travels at the group velocity of the energy period Te, "
                 "which in deep water gives 0.49 Hs² Te kW/m. Yearly energy is the mean power times 8760 hours.");
    const QString directionMethod =
        Text::tr("Each frequency's spreading is that of greatest entropy with the four measured Fourier coefficients. "
                 "FW is the band that holds the middle 80 % of the power, DW the arc that holds the middle 80 % of the "
                 "power in that band, and DP the mean direction of the most powerful frequency.");
    return {
        .id = "power",
        .title = Text::tr("Power"),
        .summary = Text::tr("The wave energy resource, and directional spectra"),
        .order = 80,
        .options = {{.name = "levels",
                     .label = Text::tr("Levels of power"),
                     .kind = Kind::Numbers,
                     .defaultValue = "1,2,5,10,20,50,100,200,500",
                     .unit = "kW/m",
                     .lowest = 0.001,
                     .highest = 1e5,
                     .help = Text::tr("The levels in the table of exceedance."),
                     .topics = {"exceedance"},
                     .inCaption = false},
                    hsClassOption(Text::tr("Height of a cell of the energy diagram."), {"energy"}, /*inCaption=*/false),
                    periodClassOption(Text::tr("Class of Te"), Text::tr("Width of a cell of the energy diagram."),
                                      {"energy"}, /*inCaption=*/false),
                    {.name = "sectors",
                     .label = Text::tr("Sectors"),
                     .kind = Kind::Choice,
                     .defaultValue = "12",
                     .choices = {{"8", "8"}, {"12", "12"}, {"16", "16"}, {"24", "24"}, {"36", "36"}},
                     .help = Text::tr("The number of petals of the rose."),
                     .topics = {"rose"},
                     .inCaption = false},
                    {.name = "record",
                     .label = Text::tr("Record"),
                     .kind = Kind::Time,
                     .help = Text::tr("Draw the directional spectrum nearest to this time."),
                     .topics = {"directional"},
                     .inCaption = false,
                     .emptyText = Text::tr("the most powerful")}},
        .topics = {
            {"resource", Text::tr("Resource"), {"summary", "months", "seasons"}, presentPowerResource, powerMethod},
            {"exceedance", Text::tr("Exceedance"), {"exceedance"}, presentPowerExceedance},
            {"energy", Text::tr("Energy diagram"), {"energy_cells"}, presentEnergyDiagram},
            {"rose", Text::tr("Power rose"), {"rose"}, presentPowerRose},
            {"spectrum", Text::tr("Mean spectra"), {"mean_spectrum"}, presentMeanSpectra},
            {"directional",
             Text::tr("Directional spectra"),
             {"shapes", "directional_spectrum"},
             presentDirectionalSpectrum,
             directionMethod,
             {},
             false}}};
}

} // namespace spindrift
