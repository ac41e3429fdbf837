#include "core/simulate/known_climates.h"

#include "core/support/parallel.h"
#include "core/support/solvers.h"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/uniform_real_distribution.hpp>

#include <algorithm>

namespace spindrift {
namespace {

constexpr double knownStormsPerYear = 60.0;
constexpr double stormBaseMetres = 2.0;

Law knownLaw(FitMethod method, int month = 1)
{
    const double winter = std::cos(2.0 * pi * (month - 1) / 12.0);
    switch (method) {
    case FitMethod::Ft1:
        return {Law::Family::Ft1, 2.2, 0.7};
    case FitMethod::Weibull2:
        return {Law::Family::Weibull, 0.0, 2.4, 1.5};
    case FitMethod::Weibull3:
        return {Law::Family::Weibull, 0.3, 1.9, 1.3};
    case FitMethod::Ft3:
        return {Law::Family::Ft3, 14.0, 11.5, 14.0};
    case FitMethod::Peaks:
        return {Law::Family::Pareto, stormBaseMetres, 1.4, -0.1};
    default:
        return {Law::Family::Pareto, stormBaseMetres, method == FitMethod::MonthlyMaxima ? 0.8 + 0.3 * winter : 1.0,
                0.0};
    }
}

void fillFromGaussianProcess(std::span<double> hsMetres, const Law &law, int intervalHours, RandomEngine &random)
{
    constexpr double memoryHours = 30.0;
    const double keep = std::exp(-intervalHours / memoryHours);
    boost::random::normal_distribution<double> normal;
    double state = normal(random);
    for (double &metres : hsMetres) {
        state = keep * state + std::sqrt(1.0 - squared(keep)) * normal(random);
        metres = std::max(0.01, law.level(normalExceedance(state)));
    }
}

void fillWithStorms(SeaStateSeries &states, FitMethod method, int intervalHours, RandomEngine &random)
{
    const std::ptrdiff_t reach = 18 / intervalHours;
    boost::random::exponential_distribution<double> stepsToNext(knownStormsPerYear * intervalHours * secondsPerHour /
                                                                secondsPerYear);
    boost::random::uniform_real_distribution<double> uniform(1e-300, 1.0);
    double position = stepsToNext(random);
    const std::span<double> heightsMetres = states.column(quantity::hs);
    while (position < static_cast<double>(states.size())) {
        const auto peak = static_cast<std::ptrdiff_t>(position);
        const double peakMetres = knownLaw(method, toCivil(states.time[peak]).month).level(uniform(random));
        for (std::ptrdiff_t i = std::max(peak - reach, {}); i <= peak + reach && i < std::ssize(states.time); ++i) {
            const double fall = static_cast<double>(std::abs(i - peak)) / static_cast<double>(reach + 1);
            heightsMetres[i] = std::max(heightsMetres[i], peakMetres * (1.0 - fall));
        }
        position += stepsToNext(random);
    }
}

SiteData steadySea(int years, int intervalHours)
{
    SiteData data{.site = {.synthetic = true}};
    const UtcSeconds end = monthStart(1980 + years, 1);
    for (UtcSeconds time = monthStart(1980, 1); time < end; time += intervalHours * secondsPerHour)
        data.states.append({.time = time, .hsMetres = stormBaseMetres});
    data.months = monthBlocks(data.states.time);
    return data;
}

SiteData withKnownClimate(SiteData data, FitMethod method, int intervalHours, RandomEngine &random)
{
    if (fitsEveryRecord(method))
        fillFromGaussianProcess(data.states.column(quantity::hs), knownLaw(method), intervalHours, random);
    else
        fillWithStorms(data.states, method, intervalHours, random);
    return data;
}

} // namespace

SiteData simulateKnownClimate(FitMethod method, int years, int intervalHours, RandomEngine &random)
{
    return withKnownClimate(steadySea(years, intervalHours), method, intervalHours, random);
}

double knownFiftyYearMetres(FitMethod method)
{
    if (!fitsMaxima(method))
        return knownLaw(method).level(1.0 / (50.0 * (method == FitMethod::Peaks ? knownStormsPerYear : 8.0 * 365.25)));
    // Storms above a height are a Poisson process, so a year has none with probability exp(-rate).
    return rootBetween(
        [method](double hsMetres) {
            double rate = 0.0;
            for (int month = 1; month <= 12; ++month)
                rate +=
                    knownStormsPerYear * meanDaysInMonth(month) / 365.25 * knownLaw(method, month).exceedance(hsMetres);
            return std::exp(-rate) - (1.0 - 1.0 / 50.0);
        },
        stormBaseMetres, 50.0);
}

double measureCoverage(FitMethod method, int years, std::size_t trialCount, std::size_t resampleCount)
{
    const double trueMetres = knownFiftyYearMetres(method);
    constexpr int intervalHours = 6;
    const SiteData steady = steadySea(years, intervalHours);
    std::vector<ReturnValue> values(trialCount);
    parallelFor(trialCount, [&](std::size_t trial) {
        RandomEngine random(trial);
        const ExtremeSample sample = extremeSample(withKnownClimate(steady, method, intervalHours, random), {});
        const FitOptions options{.resampleCount = resampleCount, .seed = static_cast<std::uint32_t>(trial + 1)};
        values[trial] = returnValue(fitReturnValues(sample, method, options), 50.0);
    });
    std::erase_if(values, [](const ReturnValue &value) { return !hasValue(value.lower); });
    const auto covering = std::ranges::count_if(values, [trueMetres](const ReturnValue &value) {
        return value.lower <= trueMetres && trueMetres <= value.upper;
    });
    return static_cast<double>(covering) / static_cast<double>(values.size());
}

} // namespace spindrift
