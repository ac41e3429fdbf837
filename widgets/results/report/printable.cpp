#include "widgets/results/report/printable.h"

namespace spindrift {
namespace {

constexpr double shortestClimateDays = 27.0; // Lets a February through.

// Nobody points at a page, and what answers the pointer holds on to whole selections.
void dropLinks(Presentation &presentation)
{
    const auto dropProbe = [](auto &layer) {
        if constexpr (requires { layer.probe; })
            layer.probe = {};
    };
    for (Figure &figure : presentation.figures)
        for (Panel &panel : figure.panels)
            for (Layer &layer : panel.layers)
                std::visit(dropProbe, layer);
    for (Table &table : presentation.tables)
        table.linkAt = nullptr;
}

// The rows of a short table are made now, so that what they come from can go.
void makeShortTables(Presentation &presentation)
{
    constexpr std::size_t mostRows = 1000;
    for (Table &table : presentation.tables) {
        if (table.rowCount > mostRows)
            continue;
        std::vector<TableRow> rows(table.rowCount);
        for (std::size_t row = 0; row < rows.size(); ++row)
            rows[row] = table.rowAt(row);
        table.setRows(std::move(rows));
    }
}

} // namespace

double spanDays(const Request &request)
{
    const auto times = observationsOf(*request.data, request.data->leadingQuantity()).times;
    if (times.empty())
        return 0.0;
    const UtcSeconds first = std::max(times.front(), request.filter.from.value_or(times.front()));
    const UtcSeconds last = std::min(times.back(), request.filter.to.value_or(times.back()));
    return static_cast<double>(last - first) / static_cast<double>(secondsPerDay);
}

Presentation presentForPrinting(const Analysis &analysis, const Topic &topic, const Request &request)
{
    if (analysis.topicsNeedingWeeks.contains(topic.id) && spanDays(request) < shortestClimateDays)
        return {.whyEmpty = Text::tr("The observations span less than four weeks.")};
    Presentation presentation = presentTopic(topic, request);
    dropLinks(presentation);
    makeShortTables(presentation);
    std::erase_if(presentation.figures,
                  [](const Figure &figure) { return std::ranges::none_of(figure.panels, holdsData); });
    return presentation;
}

} // namespace spindrift
