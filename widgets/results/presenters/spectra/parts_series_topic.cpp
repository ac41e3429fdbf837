#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/shown_quantity.h"
#include "widgets/results/analysis/site_parts.h"
#include "widgets/results/presenters/spectra/spectra_topics.h"

namespace spindrift {
namespace {

Table partsSeriesTable(const std::shared_ptr<const SiteData> &data, const std::shared_ptr<const SiteParts> &parts,
                       const std::shared_ptr<const Selection> &selection)
{
    const std::array ids{"swell_hs",          "swell_tp",       "sea_hs",          "sea_tp",
                         "swell_te",          "sea_te",         "swell_direction", "sea_direction",
                         "swell_power_share", "sea_power_share"};
    Table table{
        "parts", Text::tr("Sea and swell"), {{"time", Text::tr("Time (UTC)")}, {"hs", "Hs (m)"}}, selection->size()};
    for (const char *id : ids)
        table.columns.push_back(shownQuantity(id).column());
    table.columns.insert(table.columns.end(),
                         {{"split", Text::tr("Split by")}, {"split_frequency", Text::tr("Split (Hz)"), 3}});
    table.rowAt = [=](std::size_t i) {
        const Row row = selection->rows[i];
        TableRow cells{Stamp{data->states.time[row]}, data->states[quantity::hs][row]};
        for (const char *id : ids)
            cells.emplace_back(parts->columns[id][row]);
        cells.insert(cells.end(), {splitMethodTerm(parts->methods[row]), parts->columns["split_frequency"][row]});
        return cells;
    };
    table.linkAt = [=](std::size_t i, std::size_t) { return linkToSpectrum(data->states.time[selection->rows[i]]); };
    return table;
}

/// What a part comes to over the selection.
struct PartOverall
{
    double meanMetres = noValue;
    double highestMetres = noValue;
    double meanTpSeconds = noValue;
    double powerPercent = noValue;
    double leadingPercent = noValue; ///< Of the time, for which it is the higher part.
};

PartOverall partOverall(const SiteData &data, const Series &parts, const Selection &selection,
                        const std::string &prefix)
{
    if (selection.empty())
        return {};
    const std::span<const double> heights = parts[prefix + "_hs"];
    const std::span<const double> shares = parts[prefix + "_power_share"];
    const std::span<const double> wholeHeights = data.states[quantity::hs];
    const std::span<const double> powers = data.states[quantity::power];
    double ownPower = 0.0;
    double leadingShare = 0.0;
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        ownPower += hasValue(shares[row] + powers[row]) ? selection.weights[i] * shares[row] * powers[row] : 0.0;
        leadingShare += 2.0 * squared(heights[row]) > squared(wholeHeights[row]) ? selection.weights[i] : 0.0;
    }
    return {.meanMetres = weightedMean(heights, selection),
            .highestMetres = extremesOf(heights, selection.rows).second,
            .meanTpSeconds = weightedMean(parts[prefix + "_tp"], selection),
            .powerPercent = ownPower / weightedMean(powers, selection),
            .leadingPercent = 100.0 * leadingShare};
}

Table partsSummaryTable(const PartOverall &swell, const PartOverall &sea)
{
    Table table{"summary",
                Text::tr("Summary of sea and swell"),
                {{"part", Text::tr("Part")},
                 {"mean_hs", Text::tr("Mean Hs (m)")},
                 {"max_hs", Text::tr("Highest Hs (m)")},
                 {"mean_tp", Text::tr("Mean Tp (s)"), 1},
                 {"power_percent", Text::tr("Power (%)"), 0},
                 {"leading_percent", Text::tr("The higher part (% of time)"), 0}}};
    const auto rowOf = [](const Term &name, const PartOverall &part) {
        return TableRow{
            name, part.meanMetres, part.highestMetres, part.meanTpSeconds, part.powerPercent, part.leadingPercent};
    };
    if (hasValue(swell.meanMetres))
        table.setRows({rowOf({"swell", Text::tr("Swell")}, swell), rowOf({"sea", Text::tr("Wind sea")}, sea)});
    return table;
}

Panel bothPartsPanel(const std::shared_ptr<const SiteData> &data, const SharedRows &rows, const std::string &suffix)
{
    Panel panel{.x = {.title = Text::tr("Time (UTC)"), .scale = Axis::Scale::Time, .labelled = false, .group = 1},
                .y = shownQuantity(suffix).axis()};
    if (suffix == quantity::direction)
        panel.y = {
            .title = panel.y.title, .from = 0.0, .to = 360.0, .ticks = {{0.0, "0"}, {180.0, "180"}, {360.0, "360"}}};
    for (const bool isSwell : {true, false}) {
        const QuantityId id = (isSwell ? "swell_" : "sea_") + suffix;
        if (!data->has(id))
            continue;
        TimeTrace trace = traceOf(data, id, rows);
        trace.shape = suffix == quantity::hs ? TimeTrace::Shape::Line : TimeTrace::Shape::Dots;
        trace.style = {.ink = isSwell ? Ink::Blue : Ink::Orange, .width = 1.2};
        trace.legend = isSwell ? Text::tr("Swell") : Text::tr("Wind sea");
        trace.probe.link = [data](std::size_t row) { return linkToSpectrum(data->states.time[row]); };
        panel.layers.emplace_back(std::move(trace));
    }
    return panel;
}

} // namespace

Presentation presentSeaAndSwell(const Request &request)
{
    const auto selection = selectedSpectra(request);
    const auto parts = sitePartsOf(request);
    const PartOverall swell = partOverall(*request.data, parts->columns, *selection, "swell");
    const PartOverall sea = partOverall(*request.data, parts->columns, *selection, "sea");
    Presentation result{.tables = {partsSummaryTable(swell, sea), partsSeriesTable(request.data, parts, selection)},
                        .whyEmpty = whyNoSpectra(request)};
    if (result.whyEmpty.isEmpty() && !hasValue(swell.meanMetres))
        result.whyEmpty = Text::tr("None of the spectra can be split into wind sea and swell.");
    if (!result.whyEmpty.isEmpty())
        return result;

    Figure figure{.title = Text::tr("Sea and swell"),
                  .caption = describeRows(request, selection->rows, quantity::hs),
                  .rowWeights = {1.8}};
    for (const char *suffix : {quantity::hs, quantity::tp, quantity::direction})
        if (Panel panel = bothPartsPanel(dataWithParts(request), {selection, &selection->rows}, suffix);
            !panel.layers.empty())
            figure.panels.push_back(std::move(panel));
    figure.panels.back().x.labelled = true;
    figure.heightOverWidth = 0.2 + 0.13 * static_cast<double>(figure.panels.size());
    result.figures = {std::move(figure)};
    const QString means =
        Text::tr("%1 and %2").arg(withUnit(swell.meanMetres, 2, "m"), withUnit(sea.meanMetres, 2, "m"));
    result.answer = Text::tr("Swell brings %1 of the power. The mean Hs of swell and of wind sea are %2.")
                        .arg(withUnit(swell.powerPercent, 0, "%"), means);
    result.keyResults = {{Text::tr("Mean Hs of swell and of wind sea"), means}};
    result.warnings = lackingSpectraWarnings(request);
    stateSplit(result, request);
    return result;
}

} // namespace spindrift
