#include "core/series/observations.h"

namespace spindrift {

Observations observationsOf(const SiteData &data, std::string_view quantityId)
{
    Observations observations{.quantity = &data.quantity(quantityId)};
    if (observations.areSeaStates()) {
        observations.series = &data.states;
        observations.months = &data.months;
        observations.statuses = data.states.status;
    } else if (observations.quantity->series() == windSeries) {
        observations.series = &data.wind;
        observations.months = &data.windMonths;
    } else {
        const OtherSeries &other = data.otherSeries(observations.quantity->series());
        observations.series = &other.rows;
        observations.months = &other.months;
    }
    observations.times = observations.series->time;
    observations.values = (*observations.series)[quantityId];
    return observations;
}

} // namespace spindrift
