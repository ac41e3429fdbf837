#include "widgets/results/report/printable.h"

namespace spindrift {
namespace {

constexpr double shortestClimateDays = 27.0; // Lets a February through.

bool holdsData(const Layer &layer)
{
    if (const auto *curve = std::get_if<Curve>(&layer))
        return std::ranges::any_of(curve->points,
                                   [](const QPointF &point) { return hasValue(point.x()) && hasValue(point.y()); });
    if (const auto *band = std::get_if<Band>(&layer))
        return !band->samples.empty();
    if (const auto *bars = std::get_if<Bars>(&layer))
        return !bars->bars.empty();
    return !std::holds_alternative<Guide>(layer) && !std::holds_alternative<Spans>(layer);
}

bool isEmptyFrame(const Panel &panel)
{
    return std::ranges::none_of(panel.layers, holdsData);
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
        return {.whyEmpty = Text::tr("The records span less than four weeks.")};
    Presentation presentation = presentTopic(topic, request);
    std::erase_if(presentation.figures,
                  [](const Figure &figure) { return std::ranges::all_of(figure.panels, isEmptyFrame); });
    return presentation;
}

} // namespace spindrift
