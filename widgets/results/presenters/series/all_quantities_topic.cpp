#include "core/climate/quantity_summary.h"
#include "core/support/parallel.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/series/series_figure.h"

namespace spindrift {
namespace {

TableRow quantityRow(const Request &request, const QuantityId &id)
{
    const Observations series = observationsOf(*request.data, id);
    const auto selection = request.selection(id);
    const QuantitySummary summary = summarise(series, *selection);
    const ShownQuantity shown = shownQuantity(*series.quantity);
    const auto day = [](UtcSeconds time) { return Term{toQString(formatIsoTime(time)), dateText(time)}; };
    TableRow row{Term{toQString(id), shown.symbol},
                 shown.unit,
                 summary.count,
                 summary.span ? day(summary.span->from) : TableCell(),
                 summary.span ? day(summary.span->to) : TableCell(),
                 100.0 * selection->returnFraction};
    for (const double value : {summary.mean, summary.lowest, summary.highest}) {
        row.emplace_back(value);
        row.back().decimals = shown.definition.decimals;
    }
    return row;
}

} // namespace

Presentation presentAllQuantities(const Request &request)
{
    constexpr std::size_t panelsPerPage = 6;
    const SiteData &data = *request.data;
    Table table{"quantities",
                Text::tr("The site's quantities"),
                {{"quantity", Text::tr("Quantity")},
                 {"unit", Text::tr("Unit")},
                 {"count", Text::tr("Values")},
                 {"first", Text::tr("First")},
                 {"last", Text::tr("Last")},
                 {"return_percent", Text::tr("Data return (%)"), 1},
                 {"mean", Text::tr("Mean")},
                 {"min", Text::tr("Lowest")},
                 {"max", Text::tr("Highest")}}};
    std::vector<TableRow> rows(data.quantities.size());
    parallelFor(rows.size(), [&](std::size_t i) {
        request.control.throwIfCancelled();
        rows[i] = quantityRow(request, data.quantities[i].id);
    });
    table.setRows(std::move(rows));
    if (std::ranges::any_of(data.quantities, &Quantity::isDirection))
        table.note = Text::tr("The mean of a direction is that of its unit vectors.");
    if (request.filter.weighting == Weighting::Month)
        table.note += ' ' + Text::tr("Means are weighted by interval and month.");
    table.note = QStringList{table.note, estimatedTeNote(data.states, request.selection()->rows), windHeightNote(data)}
                     .join(' ')
                     .simplified();

    Presentation result{.tables = {table}, .whyEmpty = data.quantities.empty() ? whyNoRecords(request) : QString()};
    const QString limits = describeFilter(request.filter, data);
    for (const Quantity &each : data.quantities) {
        // The first tab draws these.
        const bool isDrawn = each.isBasic || (data.states.empty() && each.series() == data.leadingQuantity());
        auto panel = isDrawn ? std::nullopt : companionPanel(request, each.id);
        if (!panel)
            continue;
        if (result.figures.empty() || result.figures.back().panels.size() == panelsPerPage)
            result.figures.push_back({.title = Text::tr("Further quantities"),
                                      .caption = siteLabel(data.site) + (limits.isEmpty() ? QString() : "; " + limits) +
                                                 ". " + Text::tr("Each is drawn on its own times.")});
        result.figures.back().panels.push_back(std::move(*panel));
    }
    for (Figure &page : result.figures) {
        shareTimeAxis(page);
        page.heightOverWidth = 0.1 + 0.19 * static_cast<double>(page.panels.size());
    }
    return result;
}

} // namespace spindrift
