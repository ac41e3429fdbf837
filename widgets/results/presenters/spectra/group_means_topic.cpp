#include "core/climate/distribution.h"
#include "core/energy/power_resource.h"
#include "core/project/spectrum_store.h"
#include "core/support/parallel.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/analysis/spectrum_panels.h"
#include "widgets/results/presenters/spectra/spectra_options.h"
#include "widgets/results/presenters/spectra/spectra_topics.h"

namespace spindrift {
namespace {

std::vector<SpectraGroup> spectraGroupsOf(const Request &request, SpectraGrouping grouping)
{
    if (grouping == SpectraGrouping::Height)
        return spectraByHeight(request);
    const SiteData &data = *request.data;
    const bool bySeason = grouping == SpectraGrouping::Season;
    const RoseOptions sectors{.sectorCount = 8};
    const std::span<const double> directions = data.states[quantity::direction];
    const auto groupOf = [&](Row row) {
        if (!bySeason)
            return sectors.petalOf(0.0, directions[row]).value_or(sectors.sectorCount);
        const auto holdsRow = [&](Season season) {
            return hasMonth(seasonMonths(season, data.site.isSouthern()), monthOfRow(data.months, row).month);
        };
        return static_cast<std::size_t>(std::ranges::find_if(allSeasons, holdsRow) - allSeasons.begin());
    };
    const std::vector<Selection> parts =
        splitSelection(*selectedSpectra(request), bySeason ? allSeasons.size() : sectors.sectorCount, groupOf);
    std::vector<SpectraGroup> groups;
    for (std::size_t i = 0; i < parts.size(); ++i)
        if (!parts[i].empty())
            groups.push_back(
                {bySeason ? Term{toQString(seasonId(allSeasons.at(i))), seasonName(allSeasons.at(i))} : compassTerm(i),
                 parts[i]});
    return groups;
}

Spectrum meanSpectrumOf(const Request &request, const Selection &selection)
{
    MeanSpectrum sum;
    forEachSpectrum(*request.project, *request.data, selection.rows,
                    [&](std::size_t i, const Spectrum &spectrum) { sum.add(spectrum, selection.weights[i]); },
                    {.stop = request.control.stop});
    return sum.mean();
}

} // namespace

Presentation presentGroupMeans(const Request &request)
{
    const SpectraGrouping grouping = request.options[spectra_option::by()];
    const std::vector<SpectraGroup> groups = spectraGroupsOf(request, grouping);
    std::vector<Spectrum> means(groups.size());
    parallelFor(groups.size(), [&](std::size_t i) { means[i] = meanSpectrumOf(request, groups[i].selection); });

    const std::array titles{Text::tr("Mean spectra by class of Hs"), Text::tr("Mean spectra by season"),
                            Text::tr("Mean spectra by sector")};
    const QString &title = titles.at(static_cast<std::size_t>(grouping));
    const TableColumn group{"group", spectra_option::by().choices.at(static_cast<std::size_t>(grouping)).label};
    Table summary{"groups",
                  title,
                  {group,
                   {"count", Text::tr("Spectra")},
                   {"hs", "Hs (m)"},
                   {"tp", "Tp (s)", 1},
                   {"te", "Te (s)", 1},
                   {"tz", "Tz (s)", 1}}};
    summary.note = Text::tr("The values are those of each mean spectrum, which is broader than most single ones.");
    Table densities{"mean_spectra",
                    Text::tr("Densities"),
                    {group,
                     {"frequency", Text::tr("Frequency (Hz)"), 4},
                     {"bandwidth", Text::tr("Bandwidth (Hz)"), 4},
                     {"density", Text::tr("Density (m²/Hz)"), TableColumn::significantDigits}}};
    Panel panel{.x = {Text::tr("Frequency (Hz)"), 0.0},
                .y = {.title = Text::tr("Density (m²/Hz)"), .scale = Axis::Scale::Logarithmic}};
    std::vector<TableRow> summaryRows;
    std::vector<TableRow> densityRows;
    std::vector<NamedValue> periods;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        const Spectrum &mean = means[i];
        const SpectralParameters sea = parametersOf(mean);
        summaryRows.push_back(
            {groups[i].name, groups[i].selection.size(), sea.hsMetres, sea.tpSeconds, sea.teSeconds, sea.tzSeconds});
        for (std::size_t band = 0; band < mean.size(); ++band)
            if (mean.inBand(band))
                densityRows.push_back(
                    {groups[i].name, mean.frequencyHz[band], mean.bandwidthHz[band], mean.densityM2PerHz[band]});
        if (!hasValue(sea.tpSeconds))
            continue;
        periods.push_back({groups[i].name.name, sea.tpSeconds});
        Curve curve = curveOfBands(mean, mean.densityM2PerHz);
        curve.style = seriesStyle(i);
        curve.legend = groups[i].name.name;
        panel.x.to = std::fmax(panel.x.to, highestShownHz(mean));
        panel.y.from = std::fmin(panel.y.from, std::ranges::max(curve.points, {}, &QPointF::y).y() / 50.0);
        std::erase_if(curve.points, [](const QPointF &point) { return !(point.y() > 0.0); });
        panel.layers.emplace_back(std::move(curve));
    }
    summary.setRows(std::move(summaryRows));
    densities.setRows(std::move(densityRows));
    Presentation result{.tables = {summary, densities}, .whyEmpty = whyNoSpectra(request)};
    if (result.whyEmpty.isEmpty() && periods.empty())
        result.whyEmpty = Text::tr("This needs directions.");
    if (!result.whyEmpty.isEmpty())
        return result;

    result.figures = {{.title = title,
                       .caption = describeSelection(request, *selectedSpectra(request)),
                       .panels = {panel},
                       .heightOverWidth = 0.5}};
    const auto [shortest, longest] = std::ranges::minmax(periods, {}, &NamedValue::value);
    result.answer =
        shortest.value == longest.value
            ? Text::tr("The peak of the mean spectrum is at a period of %1.").arg(withUnit(longest.value, 1, "s"))
            : Text::tr("The peak period of the mean spectra runs from %1 (%2) to %3 (%4).")
                  .arg(withUnit(shortest.value, 1, "s"), shortest.name, withUnit(longest.value, 1, "s"), longest.name);
    result.warnings = lackingSpectraWarnings(request);
    return result;
}

} // namespace spindrift
