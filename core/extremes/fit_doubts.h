#pragma once

#include "core/extremes/return_values.h"

namespace spindrift {

/// Why a return value should be read with care.
struct FitDoubts
{
    bool shortRecord = false;  ///< Under 20 years were observed.
    bool farBeyond = false;    ///< The period is over 5 times the observed years.
    bool belowHighest = false; ///< A higher sea was seen in less time than the period.
    bool unphysical = false;   ///< The value cannot occur, or is over three times the highest seen.
};

[[nodiscard]] FitDoubts doubtsAbout(const ExtremeSample &sample, double years, double value);

/// False for a level that cannot occur or is over three times the highest seen, which no result should be shown as.
[[nodiscard]] bool isBoundedByData(const ExtremeSample &sample, double level);

/// Why a fit has no value for a period; empty if it has one.
[[nodiscard]] std::string whyNoReturnValue(const Fit &fit, double years);

/// That reason, or else the doubts and why there is no interval, as short sentences.
[[nodiscard]] std::string remarksOn(const ExtremeSample &sample, const Fit &fit, double years);

} // namespace spindrift
