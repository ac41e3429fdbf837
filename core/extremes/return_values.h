#pragma once

#include "core/extremes/extreme_sample.h"
#include "core/extremes/laws.h"
#include "core/support/job_control.h"

#include <array>

namespace spindrift {

enum class FitMethod { Ft1, Weibull2, Weibull3, Ft3, AnnualMaxima, MonthlyMaxima, Peaks };
inline constexpr std::array allFitMethods{FitMethod::Ft1,  FitMethod::Weibull2,     FitMethod::Weibull3,
                                          FitMethod::Ft3,  FitMethod::AnnualMaxima, FitMethod::MonthlyMaxima,
                                          FitMethod::Peaks};

[[nodiscard]] std::string_view fitMethodId(FitMethod method);
[[nodiscard]] std::string fitMethodName(FitMethod method);

/// True of the four methods that give the distribution of all sea states.
[[nodiscard]] constexpr bool fitsEveryRecord(FitMethod method)
{
    return method <= FitMethod::Ft3;
}
[[nodiscard]] constexpr bool fitsMaxima(FitMethod method)
{
    return method == FitMethod::AnnualMaxima || method == FitMethod::MonthlyMaxima;
}

/// A level left at `noValue` is chosen from the data.
struct FitOptions
{
    double durationHours = 3.0;  ///< Of one sea state, whatever the sampling.
    double classWidth = noValue; ///< That of the quantity.
    double cutoff = noValue;     ///< Of Weibull-2: the 90th percentile.
    double location = noValue;   ///< Of Weibull-3: by least chi-squared.
    double bound = noValue;      ///< Of FT-3: by best straightness.
    double threshold = noValue;  ///< Of storm peaks: the 99th percentile.
    double separationHours = 48.0;
    int firstMonth = 1;
    double leastReturn = 0.8;
    double confidence = 0.9;
    std::size_t resampleCount = 1000; ///< Zero for no intervals.
    std::uint32_t seed = 1;
};

struct Fit
{
    FitMethod method = FitMethod::Ft1;
    ReturnCurve curve;
    std::string whyNoFit;
    std::size_t pointCount = 0;  ///< Records, maxima or storms.
    double floorLevel = noValue; ///< The cut-off or threshold in use, even if nothing could be fitted above it.

    std::vector<ReturnCurve> resamples;
    double tailShare = 0.05; ///< Of the resamples, beyond each limit of an interval.
    std::string whyNoInterval;

    [[nodiscard]] bool exists() const { return !curve.laws.empty(); }
};

/// Never throws for want of data: such a fit says why it has no curve. The same seed gives the same intervals.
[[nodiscard]] Fit fitReturnValues(const ExtremeSample &sample, FitMethod method, const FitOptions &options,
                                  const JobControl &control = {});

struct ReturnValue
{
    double level = noValue;
    double lower = noValue;
    double upper = noValue;
};

[[nodiscard]] ReturnValue returnValue(const Fit &fit, double years);

/// The unweighted quantile of the records' levels, interpolated between ranks.
[[nodiscard]] double recordQuantile(const ExtremeSample &sample, double fraction);

} // namespace spindrift
