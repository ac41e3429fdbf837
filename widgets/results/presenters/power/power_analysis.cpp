#include "widgets/results/options/common_options.h"
#include "widgets/results/presenters/power/power_report.h"
#include "widgets/results/presenters/power/power_topics.h"

namespace spindrift {

Analysis powerAnalysis()
{
    const QString powerMethod =
        Text::tr("Power per metre of crest is the sum over the spectrum of energy times group velocity at the site's "
                 "depth. Without a spectrum, all the energy travels at the group velocity of the energy period Te, "
                 "which in deep water gives 0.49 Hs² Te kW/m. Yearly energy is the mean power times 8760 hours.");
    const QString parametersMethod = Text::tr(
        "The parameters are those named in IEC TS 62600-101, with no claim of compliance. The spectral width is √(m0 "
        "m(−2)/m(−1)² − 1). The power that crosses a line is worked out for each whole degree that the line may face. "
        "The direction of power is where that is greatest, and the directionality is its share of the whole power.");
    const QString directionMethod =
        Text::tr("Each frequency's spreading is that of greatest entropy with the four measured Fourier coefficients. "
                 "FW is the band that holds the middle 80 % of the power, DW the arc that holds the middle 80 % of the "
                 "power in that band, and DP the mean direction of the most powerful frequency.");
    return {
        .id = "power",
        .title = Text::tr("Power"),
        .summary = Text::tr("The wave energy resource, and directional spectra"),
        .order = 80,
        .group = ViewGroup::Energy,
        .manualPage = "methods/power.md",
        .need = Need::Periods,
        .topicNeeds = {{"rose", Need::Directions}, {"spectrum", Need::Spectra}, {"directional", Need::Spectra}},
        .topicsToHold = {"exceedance", "rose"},
        .options = {power_option::levels(), power_option::hsClass(), power_option::periodClass(),
                    power_option::sectors(), power_option::record()},
        .topics =
            {{"resource", Text::tr("Resource"), {"summary", "months", "seasons"}, presentPowerResource, powerMethod},
             {"parameters",
              Text::tr("Resource parameters"),
              {"parameter_means", "parameter_year", "parameter_statistics", "parameters"},
              presentResourceParameters,
              parametersMethod},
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
              false}},
        .report = powerReport()};
}

} // namespace spindrift
