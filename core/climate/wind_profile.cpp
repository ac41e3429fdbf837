#include "core/climate/wind_profile.h"

#include "core/series/joining.h"
#include "core/series/observations.h"

namespace spindrift {
namespace {

// Of an id such as "wind_speed_100m".
std::optional<double> windLevelMetres(std::string_view id)
{
    constexpr std::string_view start = "wind_speed_";
    if (!id.starts_with(start) || !id.ends_with('m'))
        return std::nullopt;
    return parseNumber(id.substr(start.size(), id.size() - start.size() - 1));
}

} // namespace

double WindProfile::factor(double fromMetres, double toMetres) const
{
    constexpr double roughnessMetres = 0.0002;
    if (exponent)
        return std::pow(toMetres / fromMetres, *exponent);
    return std::log(toMetres / roughnessMetres) / std::log(fromMetres / roughnessMetres);
}

std::optional<double> fittedWindExponent(const SiteData &data, double nearMetres)
{
    if (!isWindOfOneKnownHeight(data))
        return std::nullopt;
    const double firstMetres = data.windHeightsMetres.front();
    const Quantity *second = nullptr;
    double secondMetres = std::numeric_limits<double>::infinity();
    for (const Quantity &each : data.quantities) {
        const double metres = windLevelMetres(each.id).value_or(firstMetres);
        if (metres > 0.0 && metres != firstMetres && each.unit == "m/s" &&
            std::abs(metres - nearMetres) < std::abs(secondMetres - nearMetres)) {
            second = &each;
            secondMetres = metres;
        }
    }
    if (second == nullptr)
        return std::nullopt;

    const Observations first = observationsOf(data, quantity::windSpeed);
    const std::span<const double> secondSpeeds = valuesAtTimesOf(data, first, second->id);
    double firstSum = 0.0;
    double secondSum = 0.0;
    for (std::size_t row = 0; row < first.values.size(); ++row) {
        if (hasValue(first.values[row]) && hasValue(secondSpeeds[row])) {
            firstSum += first.values[row];
            secondSum += secondSpeeds[row];
        }
    }
    if (firstSum <= 0.0 || secondSum <= 0.0)
        return std::nullopt;
    return std::log(secondSum / firstSum) / std::log(secondMetres / firstMetres);
}

std::vector<double> windSpeedsAt(const SiteData &data, double heightMetres, const WindProfile &profile)
{
    const std::span<const double> measured = data.wind[quantity::windSpeed];
    std::vector<double> speeds(measured.size());
    double factor = noValue;
    for (Row row = 0; row < speeds.size(); ++row) {
        if (row == 0 || data.windHeightMetresAt(row) != data.windHeightMetresAt(row - 1))
            factor = profile.factor(data.windHeightMetresAt(row), heightMetres);
        speeds[row] = factor * measured[row];
    }
    return speeds;
}

} // namespace spindrift
