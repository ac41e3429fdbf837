#pragma once

#include "core/extremes/return_values.h"

namespace spindrift {

/// FT-1 by moments for one season, calendar month or year of the data.
struct PartFit
{
    int number = 0; ///< The `Season`, the month, or the year in which the part starts.
    Law law;        ///< Not valid if there is no fit.
    ReturnValue value;
    std::size_t recordCount = 0;
    Peak highest;
    bool isBelowHighest = false;
    bool isAboveWhole = false; ///< By over 1 %, which no true value of a part can be.
};

struct PartFits
{
    std::vector<PartFit> seasons; ///< Those that the filter touches, as for `months`.
    std::vector<PartFit> months;
    std::vector<PartFit> years;  ///< A year with less than the least data return has no fit.
    double wholeLevel = noValue; ///< The value of all the months together.
};

/// `whole` is the sample of the site under the filter. It must have records.
[[nodiscard]] PartFits fitParts(const SiteData &data, const Filter &filter, const ExtremeSample &whole,
                                const FitOptions &options, double years, const JobControl &control = {});

} // namespace spindrift
