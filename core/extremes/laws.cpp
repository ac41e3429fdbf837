#include "core/extremes/laws.h"

#include "core/support/solvers.h"
#include "core/support/time.h"

#include <algorithm>

namespace spindrift {
namespace {

// The hazard, -ln P, of a product of laws is the sum of theirs.
double productHeight(const std::vector<Law> &laws, double exceedance)
{
    const double logHazard = std::log(-std::log1p(-exceedance));
    const double logCount = std::log(static_cast<double>(laws.size()));
    double low = -std::numeric_limits<double>::infinity();
    double high = low;
    for (const Law &law : laws) {
        low = std::max(low, law.a - law.b * (logHazard + 0.01));
        high = std::max(high, law.a - law.b * (logHazard - logCount - 0.01));
    }
    return rootBetween(
        [&](double level) {
            double hazard = 0.0;
            for (const Law &law : laws)
                hazard += std::exp((law.a - level) / law.b);
            return std::log(hazard) - logHazard;
        },
        low, high);
}

} // namespace

double Law::exceedance(double level) const
{
    const double reduced = (level - a) / b;
    switch (family) {
    case Family::Ft1:
        return -std::expm1(-std::exp(-reduced));
    case Family::Weibull:
        return reduced <= 0.0 ? 1.0 : std::exp(-std::pow(reduced, c));
    case Family::Ft3:
        return reduced >= 0.0 ? 0.0 : -std::expm1(-std::pow(-reduced, c));
    case Family::Pareto:
        if (reduced <= 0.0 || c * reduced <= -1.0)
            return reduced <= 0.0 ? 1.0 : 0.0;
        return std::exp(c == 0.0 ? -reduced : -std::log1p(c * reduced) / c);
    }
    return noValue;
}

double Law::level(double exceedance) const
{
    switch (family) {
    case Family::Ft1:
        return a - b * std::log(-std::log1p(-exceedance));
    case Family::Weibull:
        return a + b * std::pow(-std::log(exceedance), 1.0 / c);
    case Family::Ft3:
        return a - b * std::pow(-std::log1p(-exceedance), 1.0 / c);
    case Family::Pareto:
        return a + b * (c == 0.0 ? -std::log(exceedance) : std::expm1(-c * std::log(exceedance)) / c);
    }
    return noValue;
}

double ReturnCurve::level(double years) const
{
    const double exceedance = exceedanceOf(years);
    if (laws.empty() || !(exceedance > 0.0 && exceedance < 1.0))
        return noValue;
    const double level = laws.size() == 1 ? laws.front().level(exceedance) : productHeight(laws, exceedance);
    return level < datum ? datum : level;
}

double ReturnCurve::scaleAt(double level) const
{
    if (laws.size() == 1)
        return laws.front().b;
    double hazard = 0.0;
    double weighed = 0.0;
    for (const Law &law : laws) {
        const double share = std::exp((law.a - level) / law.b);
        hazard += share;
        weighed += share * law.b;
    }
    return weighed / hazard;
}

double seaStatesPerYear(double durationHours, double timeShare)
{
    return timeShare * secondsPerYear / (durationHours * secondsPerHour);
}

} // namespace spindrift
