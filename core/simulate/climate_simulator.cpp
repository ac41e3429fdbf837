#include "core/simulate/climate_simulator.h"

#include <boost/random/normal_distribution.hpp>

#include <algorithm>

namespace spindrift {
namespace {

/// A standard normal process that forgets over the given number of hours. Filtered twice, so that it is smooth.
class SlowNoise
{
public:
    explicit SlowNoise(double memoryHours) : m_keep(std::exp(-2.0 / memoryHours)) {}

    double next(RandomEngine &random)
    {
        const double keep2 = squared(m_keep);
        m_rough = m_keep * m_rough + m_normal(random);
        m_smooth = m_keep * m_smooth + m_rough;
        return m_smooth * std::sqrt((1.0 - keep2) * squared(1.0 - keep2) / (1.0 + keep2));
    }

private:
    double m_keep;
    double m_rough = 0.0;
    double m_smooth = 0.0;
    boost::random::normal_distribution<double> m_normal;
};

} // namespace

std::vector<SimulatedHour> simulateWeather(UtcSeconds start, std::size_t hourCount, bool seasonal, RandomEngine &random)
{
    SlowNoise westerly(26.0), southerly(20.0), swellHeight(44.0), swellPeriod(36.0), swellDirection(70.0), spell(500.0);
    std::vector<SimulatedHour> hours;
    hours.reserve(hourCount);
    double seaMetres = 1.0;
    double seaFromWest = 1.0;
    double seaFromSouth = 0.0;
    const auto fromDegrees = [](double west, double south) {
        return wrappedDegrees(std::atan2(-west, -south) / radiansPerDegree);
    };
    for (std::size_t hour = 0; hour < hourCount; ++hour) {
        const UtcSeconds time = start + static_cast<UtcSeconds>(hour) * secondsPerHour;
        const double winter = seasonal ? std::cos(2.0 * pi * (static_cast<double>(time) / secondsPerYear - 0.03)) : 0.0;
        const double vigour = (1.0 + 0.24 * winter) * std::exp(0.07 * spell.next(random));
        const double west = vigour * (2.8 + 5.6 * westerly.next(random));
        const double south = vigour * (1.6 + 5.2 * southerly.next(random));
        const double speed = std::hypot(west, south);

        // The sea takes some hours to follow the wind, and the land to the east limits its fetch.
        const double exposure = 0.74 + 0.26 * west / std::max(speed, 0.1);
        seaMetres += (0.055 * std::pow(speed, 1.55) * exposure + 0.1 - seaMetres) / 5.0;
        seaFromWest += (west - seaFromWest) / 5.0;
        seaFromSouth += (south - seaFromSouth) / 5.0;
        const double swellMetres = 1.25 * std::pow(vigour, 1.5) * std::exp(0.4 * swellHeight.next(random));
        const double swellSeconds = (8.6 + 1.9 * std::sqrt(swellMetres)) * std::exp(0.12 * swellPeriod.next(random));
        hours.push_back(
            {time,
             {seaMetres, 1.3 + 4.2 * std::sqrt(seaMetres), fromDegrees(seaFromWest, seaFromSouth), 30.0, 2.0},
             {swellMetres, swellSeconds, wrappedDegrees(275.0 + 22.0 * swellDirection.next(random)), 15.0, 3.3},
             speed,
             fromDegrees(west, south)});
    }
    return hours;
}

SeaState observeSeaState(const SimulatedHour &hour, RandomEngine &random)
{
    boost::random::normal_distribution<double> scatter;
    const auto reported = [&](double value, double relativeError) {
        return std::round(100.0 * value * (1.0 + relativeError * scatter(random))) / 100.0;
    };
    const WaveSystem &sea = hour.windSea;
    const WaveSystem &swell = hour.swell;
    const double seaShare = squared(sea.hsMetres) / (squared(sea.hsMetres) + squared(swell.hsMetres));
    const WaveSystem &dominant =
        squared(sea.hsMetres) * sea.tpSeconds > squared(swell.hsMetres) * swell.tpSeconds ? sea : swell;
    // For a JONSWAP spectrum Tz is about 0.77 Tp and Te about 0.89 Tp.
    const double tzSeconds =
        0.77 / std::sqrt(seaShare / squared(sea.tpSeconds) + (1.0 - seaShare) / squared(swell.tpSeconds));
    const double teSeconds = 0.89 * (seaShare * sea.tpSeconds + (1.0 - seaShare) * swell.tpSeconds);
    return {.time = hour.time,
            .hsMetres = reported(std::hypot(sea.hsMetres, swell.hsMetres), 0.035),
            .tzSeconds = reported(tzSeconds, 0.02),
            .teSeconds = reported(teSeconds, 0.02),
            .tpSeconds = reported(dominant.tpSeconds, 0.05),
            .directionDegrees = wrappedDegrees(std::round(dominant.directionDegrees + 5.0 * scatter(random)))};
}

} // namespace spindrift
