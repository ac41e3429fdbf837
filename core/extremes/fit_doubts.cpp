#include "core/extremes/fit_doubts.h"

#include "core/records/sea_state_checks.h"
#include "core/support/strings.h"

namespace spindrift {

namespace {

double highestPlausible(const ExtremeSample &sample)
{
    return sample.quantity.id == quantity::hs ? highestHsMetres : sample.quantity.highestPlausible;
}

double threeTimesHighest(const ExtremeSample &sample)
{
    return sample.datum() + 3.0 * (sample.highestLevel() - sample.datum());
}

} // namespace

FitDoubts doubtsAbout(const ExtremeSample &sample, double years, double value)
{
    // A histogram does not say how long it took to gather, so it may have been shorter than any long period.
    constexpr double assumedYears = 20.0;
    const double observedYears = sample.observedYears();

    const bool isLongerThanRecord = years > (hasValue(observedYears) ? observedYears : assumedYears);
    const bool isBelowHighest = value < sample.highestLevel();
    return {.shortRecord = observedYears < 20.0 - 0.01,
            .farBeyond = years > 5.0 * (observedYears + 0.01),
            .belowHighest = isLongerThanRecord && isBelowHighest,
            .unphysical = !isBoundedByData(sample, value)};
}

bool isBoundedByData(const ExtremeSample &sample, double level)
{
    return !(level > std::min(highestPlausible(sample), threeTimesHighest(sample)));
}

std::string whyNoReturnValue(const Fit &fit, double years)
{
    if (!fit.exists())
        return fit.whyNoFit;
    if (hasValue(fit.curve.level(years)))
        return {};
    if (fitsMaxima(fit.method))
        return Words::tr("Maxima give no value for one year or less: its probability 1 - 1/N would be 0.");
    return fit.method == FitMethod::Peaks ? Words::tr("Storms above the threshold are rarer than this period.")
                                          : Words::tr("The period holds less than one sea state.");
}

std::string remarksOn(const ExtremeSample &sample, const Fit &fit, double years)
{
    if (std::string reason = whyNoReturnValue(fit, years); !reason.empty())
        return reason;
    const ReturnValue value = returnValue(fit, years);
    const FitDoubts doubts = doubtsAbout(sample, years, value.level);
    std::vector<std::string> remarks;

    if (doubts.unphysical)
        remarks.push_back(Words::tr("Not bounded by these data."));
    else if (!isBoundedByData(sample, value.upper))
        remarks.push_back(Words::tr("The upper limit is not bounded by these data."));
    if (doubts.farBeyond)
        remarks.push_back(Words::tr("Over 5 times the observed years."));
    if (doubts.shortRecord)
        remarks.push_back(Words::tr("Under 20 years of data."));
    if (!fit.whyNoInterval.empty())
        remarks.push_back(fit.whyNoInterval);
    return joined(remarks, " ");
}

} // namespace spindrift
