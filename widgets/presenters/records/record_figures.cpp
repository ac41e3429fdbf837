#include "widgets/presenters/records/record_figures.h"

#include "core/records/spectral_estimate.h"
#include "widgets/support/text.h"

namespace spindrift {

Panel tracePanel(const Record &record)
{
    Curve heave{.style = {.width = 1.0}};
    for (std::size_t i = 0; i < record.size(); ++i)
        heave.points.emplace_back(static_cast<double>(i) / record.rateHz, record.heaveMetres[i]);
    return {.x = {Text::tr("Time from start (s)")},
            .y = {Text::tr("Heave (m)")},
            .layers = {std::move(heave)},
            .keepsHeight = true};
}

Curve spectrumCurve(const Spectrum &spectrum)
{
    Curve curve;
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        if (spectrum.frequencyHz[band] <= spectrum.highestHz)
            curve.points.emplace_back(spectrum.frequencyHz[band], spectrum.densityM2PerHz[band]);
    return curve;
}

Panel spectrumPanel(const Spectrum &spectrum)
{
    Panel panel{.x = {Text::tr("Frequency (Hz)"), 0.0}, .y = {Text::tr("Density (m²/Hz)"), 0.0}};
    if (spectrum.size() == 0) {
        panel.note = Text::tr("No spectrum");
        return panel;
    }
    const Curve curve = spectrumCurve(spectrum);
    if (spectrum.lowestHz > 0.0)
        panel.layers.emplace_back(
            Spans{.ranges = {{0.0, spectrum.lowestHz}}, .style = {.ink = Ink::Grey, .opacity = 0.15}});
    if (const ConfidenceFactors factors = confidenceFactors(spectrum.degreesOfFreedom, 0.9); hasValue(factors.lower)) {
        Band band{.legend = Text::tr("90 % confidence")};
        for (const QPointF &point : curve.points)
            band.samples.push_back({point.x(), factors.lower * point.y(), factors.upper * point.y()});
        panel.layers.emplace_back(std::move(band));
    }
    panel.layers.emplace_back(curve);
    return panel;
}

} // namespace spindrift
