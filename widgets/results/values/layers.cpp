#include "widgets/results/values/layers.h"

#include "core/series/observations.h"

#include <algorithm>

namespace spindrift {

Style seriesStyle(std::size_t index)
{
    static constexpr std::array inks{Ink::Blue, Ink::Orange, Ink::Green, Ink::Red, Ink::Purple, Ink::Sky, Ink::Grey};
    static constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine, Qt::DashDotDotLine};
    return {.ink = inks[index % inks.size()], .dash = dashes[index % dashes.size()]};
}

double ShadeScale::shadeOf(double value) const
{
    if (!(highest > lowest))
        return 0.5;
    const double within = std::clamp(value, lowest, highest);
    return logarithmic ? std::log(within / lowest) / std::log(highest / lowest)
                       : (within - lowest) / (highest - lowest);
}

TimeTrace traceOf(const std::shared_ptr<const SiteData> &data, const QuantityId &id,
                  std::shared_ptr<const std::vector<Row>> rows)
{
    const Observations series = observationsOf(*data, id);
    TimeTrace trace{.owner = data,
                    .times = series.times,
                    .values = series.values,
                    .months = series.months,
                    .rows = std::move(rows)};
    if (series.areSeaStates())
        trace.probe.link = [data](std::size_t row) {
            return Link{.times = {data->states.time[row]}, .site = data->site.id};
        };
    return trace;
}

std::vector<double> evenEdges(double first, double width, std::size_t count)
{
    std::vector<double> edges(count + 1);
    for (std::size_t i = 0; i < edges.size(); ++i)
        edges[i] = first + static_cast<double>(i) * width;
    return edges;
}

Ink statusInk(Status status)
{
    static const std::map<Status, Ink> inks{{Status::Good, Ink::Blue},      {Status::Calm, Ink::Sky},
                                            {Status::Suspect, Ink::Orange}, {Status::Failed, Ink::Red},
                                            {Status::Edited, Ink::Green},   {Status::Rejected, Ink::Grey}};
    return inks.at(status);
}

} // namespace spindrift
