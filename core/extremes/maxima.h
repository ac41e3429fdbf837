#pragma once

#include "core/extremes/extreme_sample.h"
#include "core/extremes/laws.h"

#include <random>

namespace spindrift {

/// With fewer, a law of two parameters is not fitted.
inline constexpr std::size_t fewestMaxima = 3;

struct BlockMaximum
{
    Peak peak;
    double returnFraction = 0.0; ///< Observed time over all the block's time in the wanted months.
    bool counts = false;
};

/// One for each year that has records. Years with less than `leastReturn` do not count.
[[nodiscard]] std::vector<BlockMaximum> annualMaxima(const ExtremeSample &sample, int firstMonth, double leastReturn);

/// The same for each month of each year.
[[nodiscard]] std::vector<BlockMaximum> monthlyMaxima(const ExtremeSample &sample, double leastReturn);

/// The heights that count, of one calendar month or, with zero, of all.
[[nodiscard]] std::vector<double> countingLevels(std::span<const BlockMaximum> maxima, int month = 0);

/// FT-1 by maximum likelihood. Not valid unless two heights differ.
[[nodiscard]] Law ft1ByLikelihood(std::span<const double> levels);

/// The fit to `count` heights drawn from an FT-1 law.
[[nodiscard]] Law refitSimulatedMaxima(const Law &law, std::size_t count, std::mt19937_64 &random);

} // namespace spindrift
