#include "widgets/results/analysis/spectrum_panels.h"

#include "core/spectra/spectral_grid.h"
#include "widgets/results/analysis/power_basis.h"

namespace spindrift {

Curve curveOfBands(const Spectrum &spectrum, std::span<const double> values)
{
    Curve curve;
    for (std::size_t band = 0; band < values.size(); ++band)
        if (spectrum.inBand(band))
            curve.points.emplace_back(spectrum.frequencyHz[band], values[band]);
    return curve;
}

Panel bandsPanel(const Spectrum &spectrum, std::span<const double> densities, const QString &title)
{
    return {.x = {Text::tr("Frequency (Hz)"), 0.0, highestShownHz(spectrum)},
            .y = {title, 0.0},
            .layers = {curveOfBands(spectrum, densities)}};
}

Panel polarSpectrumPanel(const Spectrum &spectrum)
{
    const SpectralGrid grid = gridOf(spectrum);
    const double outerHz = std::min(highestShownHz(spectrum), 4.0 / parametersOf(spectrum).tpSeconds);
    Wedges layer{.scale = {0.0, 0.0, true, Text::tr("Density (m²/Hz/°)")}};
    for (std::size_t cell = 0; cell < grid.varianceM2.size(); ++cell) {
        const double frequencyHz = spectrum.frequencyHz[cell / grid.directionCount()];
        const double widthHz = spectrum.bandwidthHz[cell / grid.directionCount()];
        const double fromDegrees = grid.directionsDegrees[cell % grid.directionCount()] - grid.stepDegrees / 2.0;
        const double density = grid.varianceM2[cell] / widthHz / grid.stepDegrees;
        layer.wedges.push_back({fromDegrees, fromDegrees + grid.stepDegrees, frequencyHz - widthHz / 2.0,
                                frequencyHz + widthHz / 2.0, density});
        layer.scale.highest = std::max(layer.scale.highest, density);
    }
    layer.scale.lowest = layer.scale.highest / 1000.0;
    std::erase_if(layer.wedges, [&](const Wedges::Wedge &wedge) {
        return wedge.value < layer.scale.lowest || wedge.inner >= outerHz;
    });
    layer.probe.readout = [wedges = layer.wedges](std::size_t index) {
        const Wedges::Wedge &wedge = wedges[index];
        return Text::tr("%1 Hz from %2°\n%3 m²/Hz/°")
            .arg(fixed((wedge.inner + wedge.outer) / 2.0, 3), brief((wedge.fromDegrees + wedge.toDegrees) / 2.0),
                 significant(wedge.value, 3));
    };
    return {.y = {Text::tr("Rings: frequency (Hz)"), 0.0, outerHz}, .layers = {std::move(layer)}, .polar = true};
}

} // namespace spindrift
