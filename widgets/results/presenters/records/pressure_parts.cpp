#include "widgets/results/presenters/records/pressure_parts.h"

#include "widgets/results/options/processing_options.h"
#include "widgets/results/presenters/records/record_figures.h"
#include "widgets/results/values/text.h"

namespace spindrift {

Panel recordSpectrumPanel(const RecordAnalysis &analysis, const Spectrum &beforeEdits)
{
    Panel panel = spectrumPanel(analysis.spectrum, beforeEdits);
    if (!analysis.pressure || analysis.spectrum.size() == 0 || !(analysis.pressure->cutOffHz > 0.0))
        return panel;
    const PressureCorrection &pressure = *analysis.pressure;
    if (auto *surface = std::get_if<Curve>(&panel.layers.back()); surface != nullptr && surface->legend.isEmpty())
        surface->legend = Text::tr("Surface");

    // The axis runs on past the cut-off, to show what lies there and to leave room for dragging.
    const double nyquistHz = analysis.edited.record.rateHz / 2.0;
    panel.x.to = std::min(1.6 * pressure.cutOffHz, 1.1 * nyquistHz);
    Curve head{.style = {.ink = Ink::Grey, .width = 1.0}, .legend = Text::tr("At the sensor"), .setsRange = false};
    for (std::size_t band = 0; band < pressure.ofHead.size(); ++band)
        if (pressure.ofHead.frequencyHz[band] <= panel.x.to)
            head.points.emplace_back(pressure.ofHead.frequencyHz[band], pressure.ofHead.densityM2PerHz[band]);
    panel.layers.emplace_back(std::move(head));

    const Option limit = leastResponseOption();
    panel.layers.emplace_back(
        Guide{.position = std::min(pressure.cutOffHz, nyquistHz),
              .label = Text::tr("Cut-off, K ≥ %1").arg(brief(pressure.leastResponse)),
              .style = {.ink = Ink::Red, .dash = Qt::DashLine, .width = 1.0},
              .option = limit.name,
              .optionValueAt = [place = pressure.place, lowest = limit.lowest, highest = limit.highest](double hz) {
                  const double response = std::clamp(pressureResponse(place, hz), lowest, highest);
                  return parseNumber(formatNumber(response, 2)).value_or(response);
              }});
    return panel;
}

QString describeCorrection(const PressureCorrection &pressure, double hsMetres)
{
    if (!(pressure.cutOffHz > 0.0))
        return Text::tr("The pressure sensor was out of the water.");
    QString text =
        Text::tr("From pressure %1 above the bed in %2 of water, cut off at %3, where K is %4.")
            .arg(withUnit(pressure.place.heightMetres, 2, "m"), withUnit(pressure.place.waterDepthMetres, 2, "m"),
                 withUnit(pressure.cutOffHz, 3, "Hz"), brief(pressure.leastResponse));
    if (hsMetres > 0.0 && hasValue(pressure.withTail.tzSeconds))
        text +=
            ' ' + Text::tr("With a tail for the shorter waves, Hs would be about %1 and Tz %2.")
                      .arg(withUnit(pressure.withTail.hsMetres, 2, "m"), withUnit(pressure.withTail.tzSeconds, 1, "s"));
    return text;
}

QString pressureMethod(double leastResponse)
{
    return Text::tr("Waves were worked out from bottom pressure by linear theory: each frequency was divided by "
                    "K = cosh(kz)/cosh(kh), where k is its wave number, z the sensor's height above the bed and h the "
                    "record's mean depth. Short waves, for which K is under %1, are left out and no tail is added, so "
                    "heights are somewhat low and Tz is long.")
        .arg(brief(leastResponse));
}

} // namespace spindrift
