#pragma once

#include "core/model/site.h"
#include "core/series/filter.h"
#include "core/series/observations.h"

#include <optional>
#include <vector>

namespace spindrift {

/// The rows of a series that count and pass a filter, with the share of time that each stands for.
struct Selection
{
    std::vector<Row> rows;        ///< Rising; into the sea states, unless another series was asked for.
    std::vector<double> weights;  ///< One per row; they sum to 1.
    double observedSeconds = 0.0; ///< The sum of the rows' intervals.
    /// Observed time over the time from the first record to the last, within the filter's dates and months.
    /// Conditions are left aside: waves from elsewhere were still observed.
    double returnFraction = noValue;
    MonthSet monthsWithoutData = 0; ///< Of those that the filter asks for.
    /// Months with under a quarter of the mean observed time, whose few records month weighting magnifies.
    MonthSet thinMonths = 0;

    [[nodiscard]] std::size_t size() const { return rows.size(); }
    [[nodiscard]] bool empty() const { return rows.empty(); }
    [[nodiscard]] double observedYears() const { return observedSeconds / secondsPerYear; }
};

/// From a series' first row to the end of its last, used or not, within the filter's dates. Data return is of this
/// time.
[[nodiscard]] TimeRange possibleSpan(std::span<const UtcSeconds> times, const std::vector<MonthBlock> &months,
                                     const Filter &filter);

/// The rows of a quantity's own series. Those that lack it are treated as gaps, except calm seas.
/// Month weighting weighs each record by its interval, then scales each calendar month to its days. Conditions apply
/// after that, so a month in which westerlies are rare stays rare among the westerlies.
[[nodiscard]] Selection select(const SiteData &data, const Filter &filter, const QuantityId &id = quantity::hs);
/// The same for rows that also need a second quantity, which is joined to them by time.
[[nodiscard]] Selection selectPairs(const SiteData &data, const Filter &filter, const Observations &along,
                                    const QuantityId &second);

/// The filter as it applies to a quantity: the wind is never picked by the sector of the waves.
[[nodiscard]] Filter filterFor(const Quantity &quantity, Filter filter);

/// The rows that have all that the filter's conditions test, whether or not they meet them.
[[nodiscard]] Selection selectTestable(const SiteData &data, const Filter &filter, const QuantityId &id);

/// What `Selection::returnFraction` would be without the operator's edits and decisions.
[[nodiscard]] double returnBeforeEdits(const SiteData &data, const Filter &filter);

/// All rows of `states` that pass the filter, whether or not they count.
[[nodiscard]] std::vector<Row> rowsPassing(const SiteData &data, const Filter &filter);

/// The rows dealt into parts, each with the weight that it had. A row whose part is `partCount` or more is in none.
[[nodiscard]] std::vector<Selection> splitSelection(const Selection &selection, std::size_t partCount,
                                                    const std::function<std::size_t(Row)> &partOf);

/// Weighted mean over the selected rows that have a value.
[[nodiscard]] double weightedMean(std::span<const double> column, const Selection &selection);

/// Stretches of over one and a half intervals without a record that counts, within the filter's dates and months.
[[nodiscard]] std::vector<TimeRange> gapsIn(const Observations &series, const Filter &filter);

} // namespace spindrift
