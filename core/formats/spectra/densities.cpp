#include "core/formats/spectra/densities.h"

#include <algorithm>

namespace spindrift {

double densityIn(std::string_view field, const Lines &lines)
{
    const double density = isMissingWord(field) ? noValue : lines.numberIn(field, LateWords::tr("the density"));
    return density < 0.0 ? noValue : density;
}

void dropEmptyEndBands(Spectrum &spectrum)
{
    const std::vector<double> &densities = spectrum.densityM2PerHz;
    if (!anyValue(densities))
        return;
    const auto first = std::ranges::find_if(densities, hasValue) - densities.begin();
    const auto end = std::find_if(densities.rbegin(), densities.rend(), hasValue).base() - densities.begin();
    for (std::vector<double> *column : {&spectrum.frequencyHz, &spectrum.bandwidthHz, &spectrum.densityM2PerHz,
                                        &spectrum.a1, &spectrum.b1, &spectrum.a2, &spectrum.b2})
        if (!column->empty())
            *column = std::vector<double>(column->begin() + first, column->begin() + end);
}

} // namespace spindrift
