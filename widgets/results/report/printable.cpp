#include "widgets/results/report/printable.h"

namespace spindrift {
namespace {

constexpr double shortestClimateDays = 27.0; // Lets a February through.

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
    std::erase_if(presentation.figures,
                  [](const Figure &figure) { return std::ranges::none_of(figure.panels, holdsData); });
    return presentation;
}

} // namespace spindrift
