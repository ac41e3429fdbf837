#pragma once

#include "core/compare/agreement.h"
#include "core/compare/long_term.h"
#include "core/series/selection.h"

namespace spindrift {

// What a long-term correction finds, and how far it can be trusted.

struct ClimateFigures
{
    double meanHsMetres = noValue;
    double meanPowerKwPerMetre = noValue;
    double hs99Metres = noValue; ///< The 99th percentile.
};

[[nodiscard]] ClimateFigures climateFiguresOf(const SeaStateSeries &states, const Selection &selection);

/// Sea states as a site of their own, so that they can be selected and drawn.
[[nodiscard]] SiteData siteOfStates(const Site &site, SeaStateSeries states);

/// Half the width of the interval of each figure: 3.6 jackknife errors, from leaving out each calendar month in turn.
/// The textbook 1.8 held the true mean in only 20 of 34 trial years; 3.6, chosen on those, held it in 32.
/// `selection` is of the whole estimate. No values with pairs in fewer than three months.
[[nodiscard]] ClimateFigures marginsOf(const LongTermCorrection &correction, const Selection &selection,
                                       const JobControl &control = {});

/// The measured Hs of the pairs, set against the reference's own and against an estimate of each calendar month from
/// the other months. Sea states are never left out at random, since their neighbours in time would give them away.
struct Validation
{
    PairSums before; ///< The measurement is the first of each pair.
    PairSums after;
    std::array<PairSums, 12> afterByMonth;
    std::vector<PairedQuantile> quantilesBefore;
    std::vector<PairedQuantile> quantilesAfter; ///< Empty if only one month has pairs.
};

[[nodiscard]] Validation validate(const LongTermCorrection &correction);

struct YearlyMean
{
    int year = 0;
    double hsMetres = noValue;
    bool isWhole = false; ///< Each of the months asked for has a fair share of data.
};

/// Weighted by month, for each calendar year with data.
[[nodiscard]] std::vector<YearlyMean> yearlyMeansOf(const SiteData &data, MonthSet months);

/// The mean Hs of the first half of the whole years, and of the last half.
struct Drift
{
    std::size_t yearsInEach = 0;
    double earlyHsMetres = noValue;
    double lateHsMetres = noValue;
};

/// No value for under six whole years.
[[nodiscard]] std::optional<Drift> driftOf(std::vector<YearlyMean> means);

} // namespace spindrift
