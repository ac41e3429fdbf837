#pragma once

#include "core/model/site.h"
#include "core/series/filter.h"

namespace spindrift {

enum class ComparedQuantity {
    DeepWaterPower, ///< 0.49 Hs^2 Te, which leaves the sites' depths out of the comparison.
    FullPower,
    Hs
};

/// One quantity at the records of a site that count and have it, in time order.
struct ComparedSeries
{
    std::vector<UtcSeconds> times;
    std::vector<double> values;
    std::vector<std::int32_t> intervalSeconds;
    std::vector<Row> rows; ///< Into the site's `states`.

    [[nodiscard]] std::size_t size() const { return times.size(); }
    [[nodiscard]] bool empty() const { return times.empty(); }
};

[[nodiscard]] ComparedSeries comparedSeries(const SiteData &data, const Filter &filter, ComparedQuantity quantity);

/// The records at whose times the wind at a site, which may be any, blows from a sector.
[[nodiscard]] ComparedSeries withWindFrom(const ComparedSeries &series, const SiteData &windSite, Sector sector);

/// Indices into two series.
struct RecordPair
{
    std::uint32_t first = 0;
    std::uint32_t second = 0;
};

/// Pairs each record of the first series, at t, with the second's nearest to t + lag (the earlier on a tie), if that is
/// within half the finer of their intervals. A record that two would share goes to the nearer.
[[nodiscard]] std::vector<RecordPair> pairRecords(const ComparedSeries &first, const ComparedSeries &second,
                                                  std::int64_t lagSeconds);

/// Sums over pairs of values. Those of parts add up to those of the whole.
struct PairSums
{
    double count = 0.0;
    double x = 0.0;
    double y = 0.0;
    double xx = 0.0;
    double xy = 0.0;
    double yy = 0.0;

    void add(double first, double second)
    {
        count += 1.0;
        x += first;
        y += second;
        xx += first * first;
        xy += first * second;
        yy += second * second;
    }
    void add(const PairSums &other, double factor);

    /// Pearson's r; no value for under three pairs or if either side is constant.
    [[nodiscard]] double correlation() const;
    /// Of the least-squares line of the second value on the first.
    [[nodiscard]] double slope() const;
    [[nodiscard]] double intercept() const { return (y - slope() * x) / count; }
};

[[nodiscard]] PairSums sumPairs(const ComparedSeries &first, const ComparedSeries &second,
                                std::span<const RecordPair> pairs);

} // namespace spindrift
