#include "widgets/results/analysis/power_basis.h"

#include "widgets/results/analysis/all_spectra.h"

namespace spindrift {

QString powerBasisNote(const SiteData &data, std::span<const Row> rows)
{
    const auto spectrumCount = static_cast<std::size_t>(
        std::ranges::count_if(rows, [&data](Row row) { return data.states.origin[row] >= Origin::Spectrum; }));
    QString water =
        data.site.depthMetres ? Text::tr("a depth of %1 m").arg(brief(*data.site.depthMetres)) : Text::tr("deep water");
    if (data.hasPressureRecords)
        water = Text::tr("the depth that each record of pressure gives");
    QString source = Text::tr("Power from the spectra of %1 sea states and otherwise from Hs and Te, for %2.")
                         .arg(countText(spectrumCount), water);
    if (spectrumCount == 0)
        source = Text::tr("Power from Hs and Te, for %1.").arg(water);
    else if (spectrumCount == rows.size())
        source = Text::tr("Power from spectra, for %1.").arg(water);
    return (source + ' ' + estimatedTeNote(data.states, rows)).trimmed();
}

void statePowerBasis(Presentation &result, const SiteData &data, std::span<const Row> rows)
{
    if (rows.empty())
        return;
    const QString note = powerBasisNote(data, rows);
    for (Figure &figure : result.figures)
        figure.caption += ' ' + note;
    for (Table &table : result.tables)
        table.note = (table.note + ' ' + note).trimmed();
    if (const QString estimated = estimatedTeNote(data.states, rows); !estimated.isEmpty())
        result.warnings.append(estimated + ' ' +
                               Text::tr("Power is in proportion to Te, and is no surer than that estimate."));
    if (!data.site.depthMetres && !data.hasPressureRecords)
        result.warnings.append(Warning{Text::tr("The depth is not known, so power is for deep water."),
                                       {.command = Link::Command::SiteProperties}});
}

Warnings partYearWarnings(const Filter &filter)
{
    if (filter.months == allMonths && !filter.hasConditions())
        return {};
    return {Warning{Text::tr("Yearly energy is for a whole year of seas like those that pass the filter."),
                    {.command = Link::Command::ClearFilter}}};
}

std::vector<SpectrumShape> shapesOfRows(const Request &request, std::span<const Row> rows)
{
    std::vector<SpectrumShape> shapes(rows.size());
    visitSpectra(request, rows, [&](std::size_t position, const Spectrum &spectrum) {
        shapes[position] = shapeOf(spectrum, request.data->site.depthMetres);
    });
    return shapes;
}

std::vector<TableColumn> shapeColumns()
{
    return {{"fw", "FW (Hz)", 4}, {"dw", "DW (°)", 0}, {"dp", "DP (°)", 0}};
}

TableColumn quantityColumn(const char *id, int decimals)
{
    return {id, shownQuantity(id).axisTitle(), decimals};
}

double highestShownHz(const Spectrum &spectrum)
{
    double leftM2 = 0.99 * momentsOf(spectrum)(0);
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        leftM2 -= spectrum.inBand(band) ? spectrum.densityM2PerHz[band] * spectrum.bandwidthHz[band] : 0.0;
        if (leftM2 < 0.0)
            return std::ceil(spectrum.frequencyHz[band] / 0.05) * 0.05;
    }
    return 0.5;
}

} // namespace spindrift
