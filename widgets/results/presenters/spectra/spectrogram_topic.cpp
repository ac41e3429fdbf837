#include "core/project/spectrum_store.h"
#include "core/spectra/rebinning.h"
#include "core/spectra/spectral_grid.h"
#include "widgets/results/analysis/all_spectra.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/analysis/shown_quantity.h"
#include "widgets/results/presenters/spectra/spectra_topics.h"

namespace spindrift {
namespace {

constexpr std::size_t frequencyRowCount = 120;
constexpr std::size_t directionRowCount = 36;

/// Densities of every spectrum of a site, column by column. They are kept small, since a site may have very many.
struct SpectrogramValues
{
    std::vector<Row> rows;
    double highestHz = 0.0;
    std::vector<float> m2PerHz;
    std::vector<float> m2PerDegree; ///< From north, clockwise.
};

// Taken from a few spectra spread through the series, so that young seas are not cut off.
double highestHzOf(const Request &request, std::span<const Row> rows)
{
    constexpr std::size_t sampleCount = 24;
    std::vector<Row> sample;
    for (std::size_t i = 0; i < rows.size(); i += rows.size() / sampleCount + 1)
        sample.push_back(rows[i]);
    std::vector<double> limitsHz;
    forEachSpectrum(*request.project, *request.data, sample, [&limitsHz](std::size_t, const Spectrum &spectrum) {
        limitsHz.push_back(highestShownHz(spectrum));
    });
    std::erase_if(limitsHz, [](double hertz) { return !(hertz > 0.0); });
    return limitsHz.empty() ? 0.5 : quantileInPlace(limitsHz, 0.75);
}

SpectrogramValues spectrogramValuesOf(const Request &request)
{
    SpectrogramValues values{.rows = rowsWithSpectra(*request.data)};
    values.highestHz = highestHzOf(request, values.rows);
    values.m2PerHz.resize(values.rows.size() * frequencyRowCount);
    values.m2PerDegree.resize(values.rows.size() * directionRowCount);
    const double rowHz = values.highestHz / frequencyRowCount;
    visitSpectra(request, values.rows, [&](std::size_t column, const Spectrum &spectrum) {
        Spectrum even = evenBands(rowHz / 2.0, rowHz, frequencyRowCount);
        addRebinned(even, spectrum);
        for (std::size_t row = 0; row < frequencyRowCount; ++row)
            values.m2PerHz[column * frequencyRowCount + row] = static_cast<float>(even.densityM2PerHz[row]);
        if (!anyValue(spectrum.a1))
            return;
        const SpectralGrid grid = inTenDegreeBins(gridOf(spectrum));
        for (std::size_t cell = 0; cell < grid.varianceM2.size(); ++cell)
            values.m2PerDegree[column * directionRowCount + cell % directionRowCount] +=
                static_cast<float>(grid.varianceM2[cell] / grid.stepDegrees);
    });
    return values;
}

/// Nothing if the selected columns hold no energy.
std::optional<Raster> rasterOf(const Request &request, const SpectrogramValues &all, std::span<const float> values,
                               Range y, const QString &unit)
{
    constexpr double shownDecades = 3.0;
    const SiteData &data = *request.data;
    const auto selection = selectedSpectra(request);
    auto columns = std::make_shared<Raster::Columns>();
    columns->rowCount = values.size() / all.rows.size();
    std::vector<float> shown;
    for (const Row row : selection->rows) {
        const auto column = static_cast<std::size_t>(std::ranges::lower_bound(all.rows, row) - all.rows.begin());
        std::ranges::copy(values.subspan(column * columns->rowCount, columns->rowCount), std::back_inserter(shown));
        const auto start = static_cast<double>(data.states.time[row]);
        if (!columns->spans.empty())
            columns->spans.back().to = std::min(columns->spans.back().to, start);
        columns->spans.push_back({start, start + static_cast<double>(monthOfRow(data.months, row).intervalSeconds)});
    }
    const double highest = std::ranges::max(shown);
    if (!(highest > 0.0))
        return std::nullopt;
    columns->levels.reserve(shown.size());
    for (const float value : shown) {
        const double shade = value > 0.0F ? 1.0 + std::log10(value / highest) / shownDecades : 0.0;
        columns->levels.push_back(
            static_cast<std::uint8_t>(std::clamp(shade * Raster::deepestLevel, 1.0, 1.0 * Raster::deepestLevel)));
    }
    Raster raster{.columns = columns, .y = y, .scale = {highest / std::pow(10.0, shownDecades), highest, true, unit}};
    raster.probe.readout = [owner = request.data, selection](std::size_t column) {
        return seaStateReadout(owner->states, selection->rows[column]);
    };
    raster.probe.link = [owner = request.data, selection](std::size_t column) {
        return linkToSpectrum(owner->states.time[selection->rows[column]]);
    };
    return raster;
}

} // namespace

Presentation presentSpectrogram(const Request &request)
{
    Presentation result{.whyEmpty = whyNoSpectra(request)};
    if (!result.whyEmpty.isEmpty())
        return result;
    const SiteData &data = *request.data;
    const auto selection = selectedSpectra(request);
    const auto values =
        sharedValueIn(data.slowResults, "spectrogram", [&request] { return spectrogramValuesOf(request); });
    const Axis time{
        .title = Text::tr("Time (UTC)"), .scale = Axis::Scale::Time, .labelled = false, .grid = false, .group = 1};
    Figure figure{.title = Text::tr("Spectrogram"),
                  .caption = describeRows(request, selection->rows, quantity::hs) + ' ' +
                             Text::tr("Where spectra share a line, the highest density is drawn."),
                  .panels = {{.x = time,
                              .y = shownQuantity(quantity::hs).axis(),
                              .layers = {traceOf(request.data, quantity::hs, {selection, &selection->rows})}}},
                  .rowWeights = {1.0, 2.4, 1.7}};
    if (auto raster = rasterOf(request, *values, values->m2PerHz, {0.0, values->highestHz}, "m²/Hz"))
        figure.panels.push_back(
            {.x = time,
             .y = {.title = Text::tr("Frequency (Hz)"), .from = 0.0, .to = values->highestHz, .grid = false},
             .layers = {*raster}});
    if (auto raster = rasterOf(request, *values, values->m2PerDegree, {-5.0, 355.0}, "m²/°"))
        figure.panels.push_back({.x = time,
                                 .y = {.title = shownQuantity(quantity::direction).axisTitle(),
                                       .from = -5.0,
                                       .to = 355.0,
                                       .ticks = {{0.0, "0"}, {90.0, "90"}, {180.0, "180"}, {270.0, "270"}},
                                       .grid = false},
                                 .layers = {*raster}});
    figure.panels.back().x.labelled = true;
    figure.heightOverWidth = 0.2 + 0.16 * static_cast<double>(figure.panels.size());
    result.figures = {std::move(figure)};

    const SeaState highest = data.states.at(
        std::ranges::max(selection->rows, {}, [heights = data.states[quantity::hs]](Row row) { return heights[row]; }));
    result.answer =
        Text::tr("The highest sea with a spectrum, at %1 UTC, has an Hs of %2 and a peak period of %3.")
            .arg(timeText(highest.time), withUnit(highest.hsMetres, 2, "m"), withUnit(highest.tpSeconds, 1, "s"));
    result.warnings = lackingSpectraWarnings(request);
    return result;
}

} // namespace spindrift
