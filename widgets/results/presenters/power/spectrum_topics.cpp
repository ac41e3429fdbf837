#include "core/project/spectrum_store.h"
#include "widgets/results/analysis/spectrum_panels.h"
#include "widgets/results/presenters/power/power_topics.h"

namespace spindrift {
namespace {

// The axis is cut where DW is, opposite the mean direction, so that the arc is never split.
Panel powerByDirectionPanel(const Spectrum &spectrum, const SpectrumShape &shape, std::optional<double> depthMetres)
{
    const double startDegrees = shape.meanDirectionDegrees - 180.0;
    const auto unwrapped = [startDegrees](double degrees) {
        return startDegrees + wrappedDegrees(degrees - startDegrees);
    };
    const Spreading powers = powerByDirection(spectrum, depthMetres);
    Curve curve;
    for (std::size_t bin = 0; bin < powers.size(); ++bin)
        curve.points.emplace_back(unwrapped(static_cast<double>(bin) * directionBinDegrees),
                                  powers[bin] / directionBinDegrees);
    std::ranges::sort(curve.points, {}, &QPointF::x);
    Panel panel{.x = {.title = shownQuantity(quantity::direction).axisTitle(),
                      .from = startDegrees,
                      .to = startDegrees + 360.0,
                      .readout = [](double degrees) { return fixed(wrappedDegrees(degrees), 0); }},
                .y = {Text::tr("Power in FW (kW/m/°)"), 0.0}};
    for (int quarter = -2; quarter <= 6; ++quarter)
        if (const double degrees = 90.0 * quarter; degrees >= panel.x.from && degrees <= panel.x.to)
            panel.x.ticks.push_back({degrees, brief(wrappedDegrees(degrees))});
    const double arcDegrees = unwrapped(shape.arcFromDegrees);
    panel.layers = {Spans{.ranges = {{arcDegrees, arcDegrees + shape.dwDegrees}}}, std::move(curve)};
    if (hasValue(shape.dpDegrees))
        panel.layers.emplace_back(Guide{.position = unwrapped(shape.dpDegrees)});
    return panel;
}

Figure directionalFigure(const SiteData &data, Row row, const Spectrum &spectrum, const SpectrumShape &shape)
{
    Panel byFrequency =
        bandsPanel(spectrum, powerDensities(spectrum, data.site.depthMetres), Text::tr("Power (kW/m/Hz)"));
    byFrequency.layers.insert(byFrequency.layers.begin(), Spans{.ranges = {{shape.lowHz, shape.lowHz + shape.fwHz}}});
    return {.title = Text::tr("Directional spectrum, %1 UTC").arg(timeText(spectrum.time)),
            .caption =
                Text::tr("%1. Hs %2, Te %3, power %4. Shaded: FW, %5, and DW, %6. Dashed: DP, %7. Maximum entropy "
                         "estimate, which can split one peak in two. Directions are where waves come from.")
                    .arg(siteLabel(data.site), withUnit(data.states[quantity::hs][row], 2, "m"),
                         withUnit(data.states[quantity::te][row], 1, "s"),
                         withUnit(data.states[quantity::power][row], 1, "kW/m"), withUnit(shape.fwHz, 3, "Hz"),
                         withUnit(shape.dwDegrees, 0, "°"), withUnit(shape.dpDegrees, 0, "°")),
            .panels = {polarSpectrumPanel(spectrum), byFrequency,
                       powerByDirectionPanel(spectrum, shape, data.site.depthMetres)},
            .columnCount = 3,
            .columnWeights = {2.2, 1.0, 1.0},
            .heightOverWidth = 0.42};
}

Table shapesTable(const Request &request, const std::vector<Row> &rows, const std::vector<SpectrumShape> &shapes)
{
    Table table{"shapes",
                Text::tr("Spectra"),
                {{"time", Text::tr("Time (UTC)")},
                 quantityColumn("hs", 2),
                 quantityColumn("te", 2),
                 quantityColumn("power", 1)},
                rows.size()};
    std::ranges::move(shapeColumns(), std::back_inserter(table.columns));
    table.columns.push_back({"mean_direction", Text::tr("Mean direction (°)"), 0});
    table.rowAt = [data = request.data, rows, shapes](std::size_t i) -> TableRow {
        const SeaState state = data->states.at(rows[i]);
        return {Stamp{state.time}, state.hsMetres,      state.teSeconds,     state.powerKwPerMetre,
                shapes[i].fwHz,    shapes[i].dwDegrees, shapes[i].dpDegrees, shapes[i].meanDirectionDegrees};
    };
    table.linkAt = [data = request.data, rows](std::size_t i, std::size_t column) {
        const UtcSeconds time = data->states.time[rows[i]];
        return column == 0 ? Link{.times = {time}}
                           : Link{.optionChanges = {{power_option::record().name, toQString(formatIsoTime(time))}}};
    };
    table.hint = Text::tr("A row's time opens its record and its numbers draw its spectrum.");
    return table;
}

Table densitiesTable(const Spectrum &spectrum)
{
    Table table{"directional_spectrum",
                Text::tr("Densities"),
                {{"frequency", Text::tr("Frequency (Hz)"), 4},
                 {"bandwidth", Text::tr("Bandwidth (Hz)"), 4},
                 quantityColumn("direction", 0),
                 {"density", Text::tr("Density (m²/Hz/°)"), TableColumn::significantDigits}},
                spectrum.size() * directionBinCount};
    table.rowAt = [spectrum, densities = directionalDensities(spectrum)](std::size_t row) -> TableRow {
        const std::size_t band = row / directionBinCount;
        const std::size_t bin = row % directionBinCount;
        return {spectrum.frequencyHz[band], spectrum.bandwidthHz[band], static_cast<double>(bin) * directionBinDegrees,
                densities[band][bin]};
    };
    return table;
}

// Of the rows with directions, the position of that nearest to the time asked for, or else of the most powerful.
std::optional<std::size_t> positionToDraw(const Request &request, std::span<const Row> rows,
                                          std::span<const SpectrumShape> shapes)
{
    const SeaStateSeries &states = request.data->states;
    const auto asked = request.options[power_option::record()];
    const auto merit = [&](std::size_t i) {
        return asked ? -static_cast<double>(std::abs(states.time[rows[i]] - asked->from))
                     : states[quantity::power][rows[i]];
    };
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (hasValue(shapes[i].dwDegrees) && (!best || merit(i) > merit(*best)))
            best = i;
    return best;
}

} // namespace

Presentation presentMeanSpectra(const Request &request)
{
    const SiteData &data = *request.data;
    const auto all = request.selection(quantity::power);
    const Selection selection = withSpectraOnly(data, *all, request.filter.weighting);
    MeanSpectrum sum;
    forEachSpectrum(
        *request.project, data, selection.rows,
        [&](std::size_t i, const Spectrum &spectrum) { sum.add(spectrum, selection.weights[i]); }, request.control);
    const Spectrum mean = sum.mean();
    const std::vector<double> powers = powerDensities(mean, data.site.depthMetres);
    Table table{"mean_spectrum",
                Text::tr("Mean spectra"),
                {{"frequency", Text::tr("Frequency (Hz)"), 4},
                 {"bandwidth", Text::tr("Bandwidth (Hz)"), 4},
                 {"density", Text::tr("Density (m²/Hz)"), 4},
                 {"power_density", Text::tr("Power (kW/m/Hz)"), 3}}};
    std::vector<TableRow> rows;
    for (std::size_t band = 0; band < mean.size(); ++band)
        if (mean.inBand(band))
            rows.push_back({mean.frequencyHz[band], mean.bandwidthHz[band], mean.densityM2PerHz[band], powers[band]});
    table.setRows(std::move(rows));
    Presentation result{.tables = {table}};
    if (table.rowCount == 0) {
        result.whyEmpty = whyNoRecords(request, Text::tr("a spectrum"));
        return result;
    }
    const double peakHz = mean.frequencyHz[static_cast<std::size_t>(std::ranges::max_element(powers) - powers.begin())];
    const QString peak = Text::tr("The mean power spectrum peaks at %1, a period of %2.")
                             .arg(withUnit(peakHz, 3, "Hz"), withUnit(1.0 / peakHz, 1, "s"));
    result.figures = {{.title = Text::tr("Mean spectrum and mean power spectrum"),
                       .caption = describeSelection(request, selection),
                       .panels = {bandsPanel(mean, mean.densityM2PerHz, Text::tr("Density (m²/Hz)")),
                                  bandsPanel(mean, powers, Text::tr("Power (kW/m/Hz)"))},
                       .columnCount = 2,
                       .heightOverWidth = 0.45}};
    result.warnings = weightingWarnings(request, *all);
    if (selection.size() < all->size())
        result.warnings.append(
            Text::tr("Only %1 of the %2 sea states have a spectrum, and the means are of those alone.")
                .arg(countText(selection.size()), countText(all->size())));
    result.answer = peak;
    if (2 * selection.size() >= all->size())
        result.findings = QStringList{peak};
    statePowerBasis(result, data, selection.rows);
    return result;
}

Presentation presentDirectionalSpectrum(const Request &request)
{
    const SiteData &data = *request.data;
    const std::vector<Row> rows = withSpectraOnly(data, *request.selection(), Weighting::None).rows;
    const std::vector<SpectrumShape> shapes = shapesOfRows(request, rows);
    const auto position = positionToDraw(request, rows, shapes);
    const auto spectrum =
        position ? loadSpectrum(*request.project, data.site.id, data.states.time[rows[*position]]) : std::nullopt;
    Presentation result{.tables = {shapesTable(request, rows, shapes), densitiesTable(spectrum.value_or(Spectrum{}))}};
    if (!spectrum) {
        result.whyEmpty = whyNoRecords(request, Text::tr("a directional spectrum or a record on three axes"));
        return result;
    }
    result.figures = {directionalFigure(data, rows[*position], *spectrum, shapes[*position])};
    result.answer =
        Text::tr("At %1 UTC the waves brought %2, from a mean direction of %3.")
            .arg(timeText(spectrum->time), withUnit(data.states[quantity::power][rows[*position]], 1, "kW/m"),
                 withUnit(shapes[*position].meanDirectionDegrees, 0, "°"));
    if (const auto asked = request.options[power_option::record()];
        asked && (spectrum->time < asked->from || spectrum->time > asked->to))
        result.warnings.append(
            Text::tr("No selected sea state at %1 has a directional spectrum. The nearest is that of %2.")
                .arg(timeText(asked->from), timeText(spectrum->time)));
    statePowerBasis(result, data, rows);
    return result;
}

} // namespace spindrift
