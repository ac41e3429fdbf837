#include "core/extremes/paired_sample.h"

#include "core/series/joining.h"
#include "core/series/observations.h"

namespace spindrift {

PairedSample pairedSample(const SiteData &data, const ExtremeSample &sample, const QuantityId &other)
{
    PairedSample pairs;
    const Observations series = observationsOf(data, sample.quantity.id);
    const std::span<const double> others =
        other.empty() ? std::span<const double>() : valuesAtTimesOf(data, series, other);
    if (others.empty() || sample.rows.empty())
        return pairs;
    for (std::vector<double> *column : {&pairs.levels, &pairs.others, &pairs.intervalsSeconds})
        column->reserve(sample.rows.size());
    pairs.times.reserve(sample.rows.size());
    double allSeconds = 0.0;
    double pairedSeconds = 0.0;
    auto month = series.months->begin();
    for (std::size_t i = 0; i < sample.rows.size(); ++i) {
        while (sample.rows[i] >= month->endRow)
            ++month;
        const auto seconds = static_cast<double>(month->intervalSeconds);
        allSeconds += seconds;
        if (!hasValue(others[sample.rows[i]]))
            continue;
        pairedSeconds += seconds;
        pairs.times.push_back(sample.times[i]);
        pairs.levels.push_back(sample.levels[i]);
        pairs.others.push_back(others[sample.rows[i]]);
        pairs.intervalsSeconds.push_back(seconds);
    }
    pairs.observedYears = sample.observedYears() * pairedSeconds / allSeconds;
    return pairs;
}

} // namespace spindrift
