#include "core/project/spectrum_store.h"
#include "core/spectra/spectral_shapes.h"
#include "widgets/results/analysis/site_parts.h"
#include "widgets/results/analysis/spectrum_panels.h"
#include "widgets/results/presenters/spectra/spectra_options.h"
#include "widgets/results/presenters/spectra/spectra_topics.h"

namespace spindrift {
namespace {

struct ShapesOfSpectrum
{
    JonswapFit jonswap;
    OchiHubbleFit ochiHubble;
    FittedShape torsethaugen;
};

Row rowToDraw(const Request &request, std::span<const Row> rows)
{
    const SeaStateSeries &states = request.data->states;
    if (const auto asked = request.options[spectra_option::record()])
        return std::ranges::min(rows, {}, [&](Row row) { return std::abs(states.time[row] - asked->from); });
    return std::ranges::max(rows, {}, [heights = states[quantity::hs]](Row row) { return heights[row]; });
}

Table systemsTable(const std::optional<SeaAndSwell> &split)
{
    Table table{"systems",
                Text::tr("Parts of the spectrum"),
                {{"part", Text::tr("Part")},
                 {"hs", "Hs (m)"},
                 {"tp", "Tp (s)", 1},
                 {"te", "Te (s)", 1},
                 {"direction", Text::tr("From (°)"), 0},
                 {"power_percent", Text::tr("Power (%)"), 0}}};
    if (!split)
        return table;
    const auto rowOf = [](const Term &name, const PartOfSea &part) {
        return TableRow{name,           part.hsMetres,         part.tpSeconds,
                        part.teSeconds, part.directionDegrees, 100.0 * part.powerShare};
    };
    std::vector<TableRow> rows{rowOf({"sea", Text::tr("Wind sea")}, split->sea),
                               rowOf({"swell", Text::tr("Swell")}, split->swell)};
    constexpr double leastListedShare = 0.001;
    for (std::size_t i = 0; i < split->swells.size() && split->swells.size() > 1; ++i)
        if (split->swells[i].powerShare >= leastListedShare)
            rows.push_back(rowOf({"swell_" + countText(i + 1), Text::tr("Swell %1").arg(i + 1)}, split->swells[i]));
    table.setRows(std::move(rows));
    return table;
}

Table shapeFitsTable(const ShapesOfSpectrum &shapes)
{
    Table table{"fits",
                Text::tr("Fitted shapes"),
                {{"shape", Text::tr("Shape")},
                 {"misfit", Text::tr("Misfit"), 3},
                 {"hs", "Hs (m)"},
                 {"tp", "Tp (s)"},
                 {"gamma", Text::tr("Gamma")},
                 {"peakedness", "L"}}};
    if (!hasValue(shapes.jonswap.misfit))
        return table;
    std::vector<TableRow> rows{
        {Term{"jonswap", "JONSWAP"}, shapes.jonswap.misfit, {}, shapes.jonswap.tpSeconds, shapes.jonswap.gamma, {}}};
    for (const OchiHubblePeak &peak : shapes.ochiHubble.peaks)
        rows.push_back({Term{"ochi_hubble_" + countText(rows.size()), "Ochi-Hubble " + countText(rows.size())},
                        shapes.ochiHubble.misfit,
                        peak.hsMetres,
                        peak.tpSeconds,
                        {},
                        peak.peakedness});
    rows.push_back({Term{"torsethaugen", "Torsethaugen"}, shapes.torsethaugen.misfit, {}, {}, {}, {}});
    table.setRows(std::move(rows));
    table.note = Text::tr("The two peaks of Ochi-Hubble are not sea and swell.");
    return table;
}

// The sea is stacked on the swell, so that together they fill the spectrum.
Panel partsOfSpectrumPanel(const Spectrum &spectrum, const SeaAndSwell &split)
{
    Panel panel = bandsPanel(spectrum, spectrum.densityM2PerHz, Text::tr("Density (m²/Hz)"));
    std::get<Curve>(panel.layers.front()).style = {.ink = Ink::Black};
    std::get<Curve>(panel.layers.front()).legend = Text::tr("Spectrum");
    Band swell{.style = {.ink = Ink::Blue, .opacity = 0.4}, .legend = Text::tr("Swell")};
    Band sea{.style = {.ink = Ink::Orange, .opacity = 0.3}, .legend = Text::tr("Wind sea")};
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        if (!spectrum.inBand(band))
            continue;
        swell.samples.push_back({spectrum.frequencyHz[band], 0.0, split.swell.densityM2PerHz[band]});
        sea.samples.push_back(
            {spectrum.frequencyHz[band], split.swell.densityM2PerHz[band], spectrum.densityM2PerHz[band]});
    }
    panel.layers.insert(panel.layers.begin(), {swell, sea});
    if (hasValue(split.splitHz))
        panel.layers.emplace_back(Guide{.position = split.splitHz, .label = withUnit(split.splitHz, 3, "Hz")});
    return panel;
}

void addShapeCurves(Panel &panel, const Spectrum &spectrum, const ShapesOfSpectrum &shapes)
{
    const auto add = [&](const FittedShape &shape, const char *name, const Style &style) {
        Curve curve = curveOfBands(spectrum, shape.densityM2PerHz);
        curve.style = style;
        curve.legend = name;
        if (!curve.points.empty())
            panel.layers.emplace_back(std::move(curve));
    };
    add(shapes.jonswap, "JONSWAP", {.ink = Ink::Red, .dash = Qt::DashLine});
    add(shapes.ochiHubble, "Ochi-Hubble", {.ink = Ink::Green, .dash = Qt::DashDotLine});
    add(shapes.torsethaugen, "Torsethaugen", {.ink = Ink::Purple, .dash = Qt::DotLine});
}

QString windSentence(WindAtTenMetres wind)
{
    if (!hasValue(wind.metresPerSecond))
        return {};
    const QString speed = withUnit(wind.metresPerSecond, 1, "m/s");
    return hasValue(wind.fromDegrees) ? Text::tr("The wind is %1, from %2°.").arg(speed, fixed(wind.fromDegrees, 0))
                                      : Text::tr("The wind is %1.").arg(speed);
}

} // namespace

Presentation presentOneSpectrum(const Request &request)
{
    const SiteData &data = *request.data;
    const std::vector<Row> &rows = selectedSpectra(request)->rows;
    const Row row = rows.empty() ? 0 : rowToDraw(request, rows);
    const auto spectrum =
        rows.empty() ? std::nullopt : loadSpectrum(*request.project, data.site.id, data.states.time[row]);
    if (!spectrum)
        return {.tables = {systemsTable({}), shapeFitsTable({})}, .whyEmpty = whyNoSpectra(request)};

    const WindAtTenMetres wind = windOfRow(data, row);
    const SeaAndSwell split = splitSpectrum(*spectrum, wind, splitOptionsOf(request));
    const ShapesOfSpectrum shapes{fitJonswap(*spectrum), fitOchiHubble(*spectrum), torsethaugenFor(*spectrum)};
    Figure figure{.title = Text::tr("Spectrum of %1 UTC").arg(timeText(spectrum->time)),
                  .caption = QStringList{siteLabel(data.site) + '.', splitSentence(request, {&split.method, 1}),
                                         windSentence(wind)}
                                 .join(' ')
                                 .trimmed(),
                  .panels = {partsOfSpectrumPanel(*spectrum, split)},
                  .columnWeights = {1.2, 1.0},
                  .heightOverWidth = 0.45};
    if (request.options[spectra_option::shapes()])
        addShapeCurves(figure.panels.front(), *spectrum, shapes);
    if (anyValue(spectrum->a1)) {
        figure.panels.push_back(polarSpectrumPanel(*spectrum));
        figure.caption +=
            ' ' +
            (spectrum->isTwoDimensional()
                 ? Text::tr("Directions are where waves come from.")
                 : Text::tr(
                       "Directions are where waves come from, by maximum entropy, which can split one peak in two."));
    }
    figure.columnCount = figure.panels.size();

    Presentation result{.figures = {std::move(figure)},
                        .tables = {systemsTable(split), shapeFitsTable(shapes)},
                        .warnings = splitWarnings(request, {&row, 1}, {&split.method, 1})};
    result.answer = Text::tr("At %1 UTC, Hs is %2: a swell of %3 and a wind sea of %4.")
                        .arg(timeText(spectrum->time), withUnit(data.states[quantity::hs][row], 2, "m"),
                             withUnit(split.swell.hsMetres, 2, "m"), withUnit(split.sea.hsMetres, 2, "m"));
    const auto place = std::ranges::lower_bound(rows, row);
    if (place != rows.begin())
        result.earlier = linkToSpectrum(data.states.time[place[-1]]);
    if (place + 1 != rows.end())
        result.later = linkToSpectrum(data.states.time[place[1]]);
    return result;
}

} // namespace spindrift
