#pragma once

#include "core/series/filter.h"
#include "core/model/site.h"

#include <optional>
#include <vector>

namespace spindrift {

/// The sea states that count and pass a filter, with the share of time that each stands for.
struct Selection
{
    std::vector<Row> rows;        ///< Into the site's `states`, rising.
    std::vector<double> weights;  ///< One per row; they sum to 1.
    double observedSeconds = 0.0; ///< The sum of the rows' intervals.
    /// Observed time over the time from the first record to the last, within the filter's dates and months.
    /// Sectors are left aside: waves from elsewhere were still observed.
    double returnFraction = noValue;
    MonthSet monthsWithoutData = 0; ///< Of those that the filter asks for.
    /// Months with under a quarter of the mean observed time, whose few records month weighting magnifies.
    MonthSet thinMonths = 0;

    [[nodiscard]] std::size_t size() const { return rows.size(); }
    [[nodiscard]] bool empty() const { return rows.empty(); }
    [[nodiscard]] double observedYears() const { return observedSeconds / secondsPerYear; }
};

/// Month weighting weighs each record by its interval, then scales each calendar month to its days. Sectors apply
/// after that, so a month in which westerlies are rare stays rare among the westerlies.
/// With `needed`, rows that lack that column are treated as gaps, except calms.
[[nodiscard]] Selection select(const SiteData &data, const Filter &filter, SeaStateColumn needed = nullptr);

/// The same for the site's wind: rows are into `wind`, and the wave sector does not apply.
[[nodiscard]] Selection selectWind(const SiteData &data, const Filter &filter);

/// What `Selection::returnFraction` would be without the operator's edits and decisions.
[[nodiscard]] double returnBeforeEdits(const SiteData &data, const Filter &filter);

/// All rows of `states` that pass the filter, whether or not they count.
[[nodiscard]] std::vector<Row> rowsPassing(const SiteData &data, const Filter &filter);

/// Weighted mean over the selected rows that have a value.
[[nodiscard]] double weightedMean(std::span<const double> column, const Selection &selection);

/// Stretches of over one and a half intervals without a record that counts, within the filter's dates and months.
[[nodiscard]] std::vector<TimeRange> gapsIn(const SiteData &data, const Filter &filter);

} // namespace spindrift
