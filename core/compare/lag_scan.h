#pragma once

#include "core/compare/pairing.h"
#include "core/support/job_control.h"

namespace spindrift {

struct LagCorrelation
{
    std::int64_t lagSeconds = 0; ///< Positive if the second site follows the first.
    std::size_t pairCount = 0;
    double r = noValue;
    /// The 90 % interval, from the jackknife of atanh r over blocks of a week or more, within which records may be
    /// as dependent as they like. It needs four blocks.
    double lower = noValue;
    double upper = noValue;
};

/// The coarser of the commonest intervals of two series while both run, and at least an hour.
[[nodiscard]] std::int64_t lagStepSeconds(const ComparedSeries &first, const ComparedSeries &second);

[[nodiscard]] LagCorrelation correlationAtLag(const ComparedSeries &first, const ComparedSeries &second,
                                              std::int64_t lagSeconds);

/// At each multiple of the step up to the greatest lag, either way.
[[nodiscard]] std::vector<LagCorrelation> scanLags(const ComparedSeries &first, const ComparedSeries &second,
                                                   std::int64_t stepSeconds, std::int64_t greatestLagSeconds,
                                                   const JobControl &control = {});

/// The lag with the highest r, the shorter on a tie. Lags with under half the pairs of the fullest are passed over,
/// since a few pairs can agree by chance.
[[nodiscard]] std::optional<LagCorrelation> bestLag(std::span<const LagCorrelation> scan);

} // namespace spindrift
