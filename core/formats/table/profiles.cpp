#include "core/formats/table/profiles.h"

#include "core/formats/input/lines.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/table/vocabulary.h"

#include <algorithm>
#include <set>

namespace spindrift {

const TableProfile &profileOf(const std::set<std::string, std::less<>> &keys)
{
    constexpr std::string_view midasWind =
        "mean_wind_speed=wind-speed:kn,wind_speed=wind-speed:kn,max_gust_speed=gust:kn";
    static const std::vector<TableProfile> profiles{
        {.name = "NDBC",
         .signature = {"mm", "dd", "hh", "wvht"},
         .columns =
             "TIDE=water-level:ft,BAR=keep:PRES (hPa),PRES=keep:PRES (hPa),ATMP=keep:ATMP (°C),DEWP=keep:DEWP (°C)",
         .rowsMayBeLonger = true},
        {.name = "NDBC", .signature = {"mm", "dd", "hh", "dir", "spd"}, .columns = "dir=wind-direction"},
        {.name = "Channel Coastal Observatory",
         .signature = {"datetimegmt", "flag"},
         .flags = FlagScheme::Cco,
         .dateOrder = DateOrder::DayFirst},
        {.name = "Channel Coastal Observatory", .signature = {"dirp", "flag"}, .flags = FlagScheme::Cco},
        {.name = "Cefas WaveNet", .signature = {"timegmt", "dominantwaveperiod"}, .dateOrder = DateOrder::DayFirst},
        {.name = "MEDS",
         .signature = {"stnid", "qflag"},
         .columns = "depth=depth",
         .flags = FlagScheme::Meds,
         .dateOrder = DateOrder::MonthFirst,
         .westIsPositive = true},
        {.name = "Queensland", .signature = {"datetime", "hs", "hmax", "peakdirection", "sst"}, .localZoneHours = 10},
        {.name = "Manly Hydraulics",
         .signature = {"datetime", "hsig", "tp1"},
         .columns = "WDIR=direction",
         .localZoneHours = 10},
        {.name = "Marine Institute",
         .signature = {"stationid", "callsign"},
         .columns = "WavePeriod=tz",
         .flags = FlagScheme::Ioc},
        {.name = "MIDAS",
         .signature = {"obendtime", "meanwindspeed"},
         .columns = midasWind,
         .columnThatMustBeOne = "ob_hour_count",
         .northWindIs360 = true},
        {.name = "MIDAS", .signature = {"obtime", "srcid"}, .columns = midasWind, .northWindIs360 = true},
        {.name = "NORA3",
         .signature = {"hs", "thq"},
         .columns = "thq=direction:towards,Pdir=direction:towards,tmp=te,thq_sea=sea-direction:towards,thq_swell=swell-"
                    "direction:towards"},
        {.name = "NORA3", .signature = {"hs", "pdir", "tm2"}, .columns = "Pdir=direction:towards,tmp=te"},
        {.name = "Spotter displacement",
         .signature = {"msec", "x", "y", "z"},
         .columns = "x=east,y=north",
         .samplesNeverPause = true},
        {.name = "Datawell", .signature = {"tdw2", "tpc"}},
        {.name = "Datawell", .signature = {"datastamp", "smax"}},
        {}};

    return *std::ranges::find_if(profiles, [&keys](const TableProfile &profile) {
        return std::ranges::all_of(profile.signature, [&keys](std::string_view key) { return keys.contains(key); });
    });
}

std::vector<std::string> headingsOfBareRow(std::span<const std::string_view> fields)
{
    const std::vector<std::string> his{"Time", "Tp",        "Dirp", "Sprp", "Tz",     "Hm0 (cm)", "TI",
                                       "T1",   "Tc",        "Tdw2", "Tdw1", "Tpc",    "nu",       "eps",
                                       "Qp",   "Steepness", "Tref", "Tsea", "Battery"};
    const std::vector<std::string> dwr4{"Time", "Datastamp", "Segments", "Hs (m)",     "TI",
                                        "Te",   "T1",        "Tz",       "T3",         "Tc",
                                        "Rp",   "Tp",        "Smax",     "Dirp (rad)", "Sprp (rad)"};
    const auto number = [fields](std::size_t column) { return cellNumber(fields[column]); };
    const auto isSmaller = [&](std::size_t first, std::size_t second) { return !(number(first) > number(second)); };
    if ((fields.size() != his.size() && fields.size() != dwr4.size()) || !parseTimeStamp(fields.front()) ||
        !std::all_of(fields.begin() + 1, fields.end(),
                     [](std::string_view field) { return hasValue(cellNumber(field)) || isMissingWord(field); }))
        return {};
    // The periods of any spectrum fall in the order Tc, Tz, T1, TI, which another table's columns will hardly do.
    if (fields.size() == his.size())
        return isSmaller(8, 4) && isSmaller(4, 7) && isSmaller(7, 6) && !(number(13) > 1.0)
                   ? his
                   : std::vector<std::string>();
    return number(0) > 1e9 && isSmaller(9, 7) && isSmaller(7, 6) && isSmaller(6, 4) && !(number(13) > 7.0)
               ? dwr4
               : std::vector<std::string>();
}

} // namespace spindrift
