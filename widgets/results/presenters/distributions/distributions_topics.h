#pragma once

#include "widgets/results/analysis/calendar.h"
#include "widgets/results/analysis/distribution_panels.h"

namespace spindrift {

[[nodiscard]] Presentation presentHistograms(const Request &request);
[[nodiscard]] Presentation presentSeasonalHistograms(const Request &request);
[[nodiscard]] Presentation presentCumulative(const Request &request);
[[nodiscard]] Presentation presentExceedance(const Request &request);
[[nodiscard]] Presentation presentRoses(const Request &request);

/// The chosen quantity and, beside a wave height, the chosen period.
struct Distributed
{
    ShownQuantity first;
    ShownQuantity period;
    bool hasPeriod = false;

    /// As "Hs and Tz".
    [[nodiscard]] QString names() const;
    [[nodiscard]] std::vector<ShownQuantity> all() const;
};

[[nodiscard]] Distributed distributedBy(const Request &request);

struct SeasonSample
{
    SeasonPart part;
    std::shared_ptr<const Selection> selection;
};

/// The filter and each of its seasons, where they have values of the quantity.
[[nodiscard]] std::vector<SeasonSample> seasonSamples(const Request &request, const QuantityId &id);

/// Gives a figure of these quantities its caption and the result its warnings, or says why there is nothing to show.
[[nodiscard]] Presentation framedDistribution(const Request &request, std::span<const ShownQuantity> shown,
                                              Figure figure, std::vector<Table> tables, const QString &key = {});

} // namespace spindrift
