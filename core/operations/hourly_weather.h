#pragma once

#include "core/climate/wind_profile.h"
#include "core/series/filter.h"

namespace spindrift {

/// An index into the hours of an `HourlyWeather`.
using Hour = std::uint32_t;

struct WeatherOptions
{
    double longestBridgeHours = 12.0;
    WindProfile windProfile;
};

/// A site's quantities at each whole hour of its data within a filter's dates. Values are interpolated across spacings
/// of up to the longest bridge, and are missing in longer gaps. It points into the `SiteData`, which keeps them.
class HourlyWeather
{
public:
    /// The hours run from the first observation of the quantity `along` to its last.
    HourlyWeather(const SiteData &data, const QuantityId &along, const Filter &filter, const WeatherOptions &options);

    [[nodiscard]] Hour size() const { return m_hourCount; }
    [[nodiscard]] UtcSeconds timeOf(Hour hour) const { return m_firstTime + hour * secondsPerHour; }
    /// The hour in which a time falls, if it is one of these.
    [[nodiscard]] std::optional<Hour> hourAt(UtcSeconds time) const;
    /// The calendar months that the hours fall in, as blocks of them.
    [[nodiscard]] std::vector<MonthBlock> months() const;

    /// For the wind, a height may be given to bring it to.
    [[nodiscard]] std::span<const double> values(const QuantityId &id, std::optional<double> heightMetres = {}) const;

private:
    const SiteData *m_data;
    WeatherOptions m_options;
    UtcSeconds m_firstTime = 0;
    Hour m_hourCount = 0;
};

} // namespace spindrift
