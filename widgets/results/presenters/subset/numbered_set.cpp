#include "widgets/results/presenters/subset/numbered_set.h"

#include "core/energy/power_resource.h"
#include "core/formats/netcdf/netcdf_writer.h"
#include "core/project/spectrum_store.h"
#include "widgets/results/analysis/power_basis.h"

namespace spindrift {
namespace {

// Three of the moments follow from Hs, Te and Tz, which a record takes from finer bands than its stored spectrum has.
SevenMoments momentsOfSea(const NumberedSea &sea)
{
    const Moments ofBands = sea.spectrum ? momentsOf(*sea.spectrum) : Moments();
    const auto summed = [&](int order) { return sea.spectrum ? ofBands(order) : noValue; };
    const SeaState &state = sea.state;
    const double m0 = squared(state.hsMetres / 4.0);
    return {summed(-2),
            state.teRule == TeRule::Measured ? m0 * state.teSeconds : noValue,
            m0,
            summed(1),
            m0 / squared(state.tzSeconds),
            summed(3),
            summed(4)};
}

std::size_t countWithoutSpectra(const std::vector<NumberedSea> &seas)
{
    return static_cast<std::size_t>(std::ranges::count_if(seas, [](const NumberedSea &sea) { return !sea.spectrum; }));
}

Panel memberSpectrumPanel(const NumberedSea &sea)
{
    const SeaState &state = sea.state;
    Panel panel{.title = QStringLiteral("%1: %2, %3")
                             .arg(QString::number(sea.serial), withUnit(state.hsMetres, 2, "m"),
                                  withUnit(state.teSeconds, 1, "s")),
                .x = {.title = Text::tr("Frequency (Hz)"), .from = 0.0, .to = 0.4},
                .y = {.title = "m²/Hz", .from = 0.0}};
    if (!sea.spectrum && !hasValue(state.teSeconds)) {
        panel.note = Text::tr("Calm");
        return panel;
    }
    const Spectrum spectrum = sea.spectrum ? *sea.spectrum : bretschneiderSpectrum(state.hsMetres, state.teSeconds);
    panel.x.to = highestShownHz(spectrum);
    Curve curve{.style = sea.spectrum ? Style{} : Style{.ink = Ink::Grey, .dash = Qt::DashLine}};
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        if (spectrum.inBand(band))
            curve.points.emplace_back(spectrum.frequencyHz[band], spectrum.densityM2PerHz[band]);
    curve.probe.link = [time = state.time](std::size_t) { return Link{.times = {time}}; };
    panel.layers = {std::move(curve)};
    return panel;
}

Table spectraTable(const std::vector<NumberedSea> &seas)
{
    Table table{"spectra",
                {},
                {{"serial"}, {"time"}, {"frequency"}, {"bandwidth"}, {"density"}, {"a1"}, {"b1"}, {"a2"}, {"b2"}}};
    std::vector<TableRow> rows;
    for (const NumberedSea &sea : seas) {
        for (std::size_t band = 0; sea.spectrum && band < sea.spectrum->size(); ++band) {
            const Spectrum &spectrum = *sea.spectrum;
            if (!spectrum.inBand(band))
                continue;
            TableRow &row = rows.emplace_back(TableRow{sea.serial, Stamp{spectrum.time}, spectrum.frequencyHz[band],
                                                       spectrum.bandwidthHz[band], spectrum.densityM2PerHz[band]});
            for (const std::vector<double> *column : {&spectrum.a1, &spectrum.b1, &spectrum.a2, &spectrum.b2})
                row.emplace_back(spectrum.hasDirections() ? (*column)[band] : noValue);
        }
    }
    table.setRows(std::move(rows));
    return table;
}

} // namespace

void loadSpectraOf(const Request &request, std::span<const Row> rows, std::span<NumberedSea> seas)
{
    forEachSpectrum(
        *request.project, *request.data, rows,
        [&](std::size_t i, const Spectrum &spectrum) {
            if (hasValue(seas[i].state.teSeconds)) // A calm's spectrum is only noise.
                seas[i].spectrum = spectrum;
        },
        request.control);
}

Table indexTable(const std::vector<NumberedSea> &seas)
{
    Table table{"index",
                Text::tr("Index"),
                {{"serial", Text::tr("No.")},
                 {"time", Text::tr("Time (UTC)")},
                 quantityColumn("hs", 2),
                 quantityColumn("te", 2),
                 quantityColumn("tz", 2),
                 quantityColumn("wind_speed", 1),
                 quantityColumn("wind_direction", 0)}};
    for (int order = -2; order <= 4; ++order)
        table.columns.push_back({QString::asprintf(order < 0 ? "m_minus%d" : "m%d", std::abs(order)),
                                 QString::asprintf(order < 0 ? "m−%d" : "m%d", std::abs(order)),
                                 TableColumn::significantDigits});
    table.columns.insert(table.columns.end(), {{"power"}, {"weight"}, {"te_estimated"}});
    std::vector<TableRow> rows;
    std::vector<UtcSeconds> times;
    for (const NumberedSea &sea : seas) {
        const SeaState &state = sea.state;
        TableRow &row =
            rows.emplace_back(TableRow{sea.serial, Stamp{state.time}, state.hsMetres, state.teSeconds, state.tzSeconds,
                                       state.windMetresPerSecond, state.windDirectionDegrees});
        for (const double moment : momentsOfSea(sea))
            row.emplace_back(moment);
        row.insert(row.end(), {state.powerKwPerMetre, sea.weight, state.teRule != TeRule::Measured ? 1 : 0});
        times.push_back(state.time);
    }
    table.setRows(std::move(rows));
    table.linkAt = [times](std::size_t row, std::size_t) { return Link{.times = {times[row]}}; };
    table.note = Text::tr("Moments are in m² Hzⁿ.");
    return table;
}

Presentation presentNumberedSet(const std::vector<NumberedSea> &seas, const QString &title, const QString &caption)
{
    constexpr std::size_t spectraPerPage = 8;
    Presentation result{.tables = {indexTable(seas)}};
    for (std::size_t first = 0; first < seas.size(); first += spectraPerPage) {
        const auto page = std::span(seas).subspan(first, std::min(spectraPerPage, seas.size() - first));
        Figure figure{.title =
                          Text::tr("%1, numbers %2 to %3")
                              .arg(title, QString::number(page.front().serial), QString::number(page.back().serial)),
                      .caption = caption + ' ' + Text::tr("Headings give the number, Hs and Te."),
                      .columnCount = 4,
                      .heightOverWidth = 0.56};
        std::ranges::transform(page, std::back_inserter(figure.panels), memberSpectrumPanel);
        double highestHz = 0.0;
        for (const Panel &panel : figure.panels)
            highestHz = std::max(highestHz, panel.x.to);
        // The panels are too narrow for automatic ticks.
        const double stepHz = highestHz > 0.3 ? 0.2 * std::ceil(highestHz / 0.7) : 0.1;
        for (Panel &panel : figure.panels) {
            panel.x.to = highestHz;
            for (const double tickHz : evenEdges(0.0, stepHz, static_cast<std::size_t>(highestHz / stepHz + 1e-6)))
                panel.x.ticks.push_back({tickHz, brief(tickHz)});
        }
        figure.panels.resize(spectraPerPage);
        if (!std::ranges::all_of(page, [](const NumberedSea &sea) { return sea.spectrum.has_value(); }))
            figure.caption +=
                ' ' + Text::tr("Dashed: not measured, but a Bretschneider spectrum of the sea state's Hs and Te.");
        result.figures.push_back(std::move(figure));
    }
    if (const std::size_t lacking = countWithoutSpectra(seas); lacking > 0)
        result.warnings.append(
            Text::tr("Members without a measured spectrum: %1 of %2.").arg(countText(lacking), countText(seas.size())));
    return result;
}

Outcome filesOfNumberedSet(const Site &site, const std::vector<NumberedSea> &seas, const Warnings &warnings)
{
    Outcome outcome{.files = {{"index.csv", indexTable(seas)}}, .warnings = textsOf(warnings)};
    std::vector<const NumberedSea *> measured;
    for (const NumberedSea &sea : seas)
        if (sea.spectrum)
            measured.push_back(&sea);
    std::ranges::sort(measured, {}, [](const NumberedSea *sea) { return sea->state.time; });
    SeaStateSeries states;
    std::vector<Spectrum> spectra;

    for (const NumberedSea *sea : measured) {
        outcome.files.push_back({QString::asprintf("foula/spectrum_%03zu.txt", sea->serial),
                                 foulaFileText(sea->serial, sea->state, momentsOfSea(*sea), *sea->spectrum)});
        states.append(sea->state);
        spectra.push_back(*sea->spectrum);
    }
    if (!measured.empty()) {
        outcome.files.push_back({"spectra.csv", spectraTable(seas)});
        outcome.files.push_back(
            {"spectra.nc", netcdfBytes("spectra.nc", {.site = site, .states = states, .spectra = spectra})});
    }
    if (measured.size() < seas.size())
        outcome.warnings.append(Text::tr("Members without a measured spectrum, which are only in the index: %1 of %2.")
                                    .arg(countText(countWithoutSpectra(seas)), countText(seas.size())));
    return outcome;
}

} // namespace spindrift
