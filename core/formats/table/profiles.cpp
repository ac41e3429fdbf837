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
        {.name = "Datawell displacement",
         .signature = {"mk4status", "heave"},
         .columns = "Mk4 status=sample-flag",
         .samplesNeverPause = true},
        {.name = "TRIAXYS", .signature = {"havg", "tavg"}, .columns = "Tavg=tz,Mean Period=tm01"},
        {.name = "Sofar Spotter",
         .signature = {"meanperiod", "peakperiod", "peakdirectionalspread"},
         .columns = "Mean Period=tm01"},
        {.name = "Sofar Spotter",
         .signature = {"meanperiod", "peakperiod", "peakspreading"},
         .columns = "Mean Period=tm01"},
        {.name = "CANDHIS", .signature = {"h13d", "th13d"}},
        {.name = "RDI WavesMon",
         .signature = {"burst", "hundredths"},
         .columns = "Burst=ignore,Hundredths=ignore",
         .rowsMayBeLonger = true},
        {.name = "Datawell", .signature = {"ti", "t1", "tc"}},
        {.name = "Datawell", .signature = {"datastamp", "smax"}},
        {}};

    return *std::ranges::find_if(profiles, [&keys](const TableProfile &profile) {
        return std::ranges::all_of(profile.signature, [&keys](std::string_view key) { return keys.contains(key); });
    });
}

} // namespace spindrift
