#pragma once

// What a site's gaps have hidden, judged from what a neighbour measured in them. It changes no data.
// Source: the IOS report on the wave climate at Foula.

#include "core/series/selection.h"

namespace spindrift {

struct ChiSquaredTest
{
    double statistic = noValue;
    std::size_t degreesOfFreedom = 0;

    /// The chance of so large a statistic from one population, if it takes this many records to make one independent.
    [[nodiscard]] double probability(double recordsPerIndependent = 1.0) const;
};

/// Pearson's test that two histograms come from one population. Classes are pooled from the top until each expects at
/// least five records of both. It has no statistic if that leaves one class.
[[nodiscard]] ChiSquaredTest testHomogeneity(std::span<const std::size_t> first, std::span<const std::size_t> second);

struct InfillOptions
{
    std::int64_t lagSeconds = 0;
    double classMetres = 0.5;
    double heightFactor = 1.0; ///< On the other site's Hs, and squared on its power.
};

struct InfillClass
{
    std::size_t measuredCount = 0;
    std::size_t infillCount = 0;
    double measuredShare = 0.0;
    double infillShare = 0.0;
    double combinedShare = 0.0;
    double powerKwPerMetre = noValue; ///< The mean of its measured records or, if none has a power, of its infill.
};

struct Infill
{
    InfillOptions options;
    std::vector<Row> measuredRows;
    std::vector<Row> otherRows; ///< The other site's records that fall, less the lag, in this site's gaps.
    std::vector<InfillClass> classes;
    double missingSeconds = 0.0;
    double filledSeconds = 0.0;
    ChiSquaredTest test;
    /// (1 + r)/(1 - r) for the correlation r of successive values of Hs or, if that is less, the number of records in
    /// the gap of an average infill record: separate gaps are taken as independent.
    double recordsPerIndependent = 1.0;
};

/// Within the filter's dates and months, and weighed as it says. Its sectors do not apply: a gap has no direction.
[[nodiscard]] Infill infillGaps(const SiteData &data, const SiteData &other, Filter filter,
                                const InfillOptions &options);

struct InfillPower
{
    double beforeKwPerMetre = noValue;
    double afterKwPerMetre = noValue;
};

/// The mean power of some records, and that when each class of Hs is scaled by combined share over measured share.
/// A class without members has nothing to scale, so it enters with the share that the infill adds to it.
[[nodiscard]] InfillPower infillPower(const Infill &infill, const SeaStateSeries &states, const Selection &members);

} // namespace spindrift
