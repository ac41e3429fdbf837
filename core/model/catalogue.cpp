#include "core/model/quantity.h"

namespace spindrift {
namespace {

// In the order of the released columns of the table "seastates". Spectral heights come before wave-by-wave ones, and
// peak before mean directions. A slightly negative Hs is kept, so that its row fails and is counted.
std::vector<Quantity> basicWaveQuantities()
{
    return {
        {.id = "hs",
         .builtInSymbol = LateWords::tr("Hs"),
         .unit = "m",
         .decimals = 2,
         .classWidth = 0.5,
         .lowestPlausible = -0.99,
         .sharedSeries = waveSeries,
         .directionId = "direction",
         .cfName = "sea_surface_wave_significant_height",
         .headings = "hm0 hmo vhm0 vcar wvht swh | hs hsig wavehs sigwaveheight significantwaveheight "
                     "significantheight seasurfacewavesignificantheight significantheightofcombinedwindwavesandswell "
                     "wssh wmsh swvht swvht1 | waveheight vtdh vavh vghs h13 h13d whth vwh sigwave",
         .isBasic = true},
        {.id = "tz",
         .builtInSymbol = LateWords::tr("Tz"),
         .unit = "s",
         .decimals = 2,
         .classWidth = 0.5,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wave_mean_period_from_variance_spectral_density_second_frequency_moment",
         .headings = "tz tm02 tm2 t02 vtm02 mp2 apd wavetz averagewpd averagewaveperiod upcrossperiod "
                     "seasurfacewavemeanperiodfromvariancespectraldensitysecondfrequencymoment wpsm | vtza tzero wpmh "
                     "tavgd aveper",
         .isBasic = true},
        {.id = "te",
         .builtInSymbol = LateWords::tr("Te"),
         .unit = "s",
         .decimals = 2,
         .classWidth = 0.5,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wave_mean_period_from_variance_spectral_density_inverse_frequency_moment",
         .headings = "te tm10 tmm10 tmm1 tm1m0 vtm10 t0m1 energyperiod waveenergyperiod "
                     "seasurfacewavemeanperiodfromvariancespectraldensityinversefrequencymoment | mwp",
         .isBasic = true},
        {.id = "tp",
         .builtInSymbol = LateWords::tr("Tp"),
         .unit = "s",
         .decimals = 2,
         .classWidth = 0.5,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wave_period_at_variance_spectral_density_maximum",
         .headings = "tp tpeak vtpk dpd pp1d wavetp dominantwpd wppe "
                     "seasurfacewaveperiodatvariancespectraldensitymaximum tps tpsmoo peakper | tp1 pwp vtp rtpeak rtp",
         .frequencyHeadings = "fp fpeak peakfreq peakfrequency peakwavefrequency wavepeakfrequency "
                              "seasurfacewavefrequencyatvariancespectraldensitymaximum",
         .isBasic = true},
        {.id = "power",
         .builtInSymbol = LateWords::tr("Power"),
         .unit = "kW/m",
         .decimals = 1,
         .classWidth = 5.0,
         .highestPlausible = 3e4,
         .sharedSeries = waveSeries,
         .directionId = "direction",
         .headings = "power",
         .isBasic = true},
    };
}

// The rest of those columns.
std::vector<Quantity> otherBasicQuantities()
{
    return {
        {.id = "wind_speed",
         .builtInSymbol = LateWords::tr("Wind"),
         .unit = "m/s",
         .decimals = 1,
         .classWidth = 2.0,
         .highestPlausible = 150.0,
         .directionId = "wind_direction",
         .cfName = "wind_speed",
         .headings = "wspd windspeed windspd meanwindspeed ws wsp velv ws10 w10 ff | wind wnd spd wspd1 | wspd2",
         .isBasic = true},
        {.id = "wind_direction",
         .builtInSymbol = LateWords::tr("Wind from"),
         .unit = "°",
         .decimals = 0,
         .classWidth = 15.0,
         .kind = QuantityKind::Direction,
         .highestPlausible = 360.0,
         .sharedSeries = windSeries,
         .cfName = "wind_from_direction",
         .headings =
             "windfrom windtowards wdir wd winddir winddirection windfromdirection meanwinddir wnddir dwi dirv wd10 "
             "d10 | wdir1 | wdir2",
         .isBasic = true},
        {.id = "direction",
         .builtInSymbol = LateWords::tr("Waves from"),
         .unit = "°",
         .decimals = 0,
         .classWidth = 15.0,
         .kind = QuantityKind::Direction,
         .highestPlausible = 360.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wave_from_direction",
         .headings = "dirp dirtp dirtptrue dp wavedp pdir wpdir wpdi vped thtp peakdir peakdirection peakwavedirection "
                     "dpm thetap pkdir "
                     "seasurfacewavefromdirectionatvariancespectraldensitymaximum | mwd vmdr vdir wdirbuoy wavedir "
                     "wavedirection meanwavedir meandirection mdir dirm dm thq thetam theta0 mndir meantheta sswmd "
                     "wvdir wvdir1 "
                     "meantruedirection seasurfacewavefromdirection | direction dir",
         .isBasic = true},
        {.id = "hmax",
         .builtInSymbol = LateWords::tr("Hmax"),
         .unit = "m",
         .decimals = 2,
         .classWidth = 0.5,
         .sharedSeries = waveSeries,
         .directionId = "direction",
         .cfName = "sea_surface_wave_maximum_height",
         .headings = "hmax hmaxd hx wmax mxwvht mxwvht1 maxht maxheight vzmx vcmx wmxh maxwaveheight maximumwaveheight "
                     "seasurfacewavemaximumheight | vemh",
         .isBasic = true},
    };
}

// Of the whole sea.
std::vector<Quantity> furtherWaveQuantities()
{
    return {
        {.id = "tm01",
         .builtInSymbol = LateWords::tr("Tm01"),
         .unit = "s",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 60.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wave_mean_period_from_variance_spectral_density_first_frequency_moment",
         .headings = "tm01 tm1 t01 t1 wpfm vtm01 mp1 meanperiodtm01 meanwaveperiodtm01"},
        {.id = "h13",
         .builtInSymbol = LateWords::tr("H1/3"),
         .unit = "m",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 30.0,
         .sharedSeries = waveSeries,
         .directionId = "direction",
         .headings = "h13 h13d hthird h3 vavh whth highestthird waveheighth13"},
        {.id = "h110",
         .builtInSymbol = LateWords::tr("H1/10"),
         .unit = "m",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 40.0,
         .sharedSeries = waveSeries,
         .directionId = "direction",
         .cfName = "sea_surface_wave_mean_height_of_highest_tenth",
         .headings = "h110 h110d whte meanwaveheightofhighesttenth htenth h10 vh110 wh10 highesttenth waveheighth110"},
        {.id = "mean_direction",
         .builtInSymbol = LateWords::tr("Mean direction"),
         .unit = "°",
         .decimals = 0,
         .classWidth = 15.0,
         .kind = QuantityKind::Direction,
         .highestPlausible = 360.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wave_mean_from_direction",
         .headings = "meandirection meandir meanwavedir meanwavedirection mdir dirm dm vmdr thq thetam theta0 mndir "
                     "meantheta sswmd meantruedirection mwd"},
        {.id = "peak_direction",
         .builtInSymbol = LateWords::tr("Peak direction"),
         .unit = "°",
         .decimals = 0,
         .classWidth = 15.0,
         .kind = QuantityKind::Direction,
         .highestPlausible = 360.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wave_from_direction_at_variance_spectral_density_maximum",
         .headings = "peakdirection peakdir peakwavedirection dirp dirtp dirtptrue dp wavedp pdir wpdir wpdi vped thtp "
                     "dpm thetap pkdir"},
        {.id = "spread",
         .builtInSymbol = LateWords::tr("Spread"),
         .unit = "°",
         .decimals = 0,
         .classWidth = 5.0,
         .highestPlausible = 180.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wave_directional_spread",
         .headings = "spread spr sprp sigmap wpds pspr spred wvspread1 sprtp dspr vpsp wavespread directionalspread "
                     "peakspread peakdirectionalspread | "
                     "meanspread meandirectionalspread sigmam sigmatheta wmds"},
    };
}

// A part's period is its peak period, where a file gives several.
std::vector<Quantity> swellAndWindSea()
{
    return {
        {.id = "swell_hs",
         .builtInSymbol = LateWords::tr("Swell Hs"),
         .unit = "m",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 30.0,
         .sharedSeries = waveSeries,
         .directionId = "swell_direction",
         .cfName = "sea_surface_swell_wave_significant_height",
         .headings = "swellhs hsswell hswell hswe significantswellwaveheight hm0swell swellhm0 swellheight "
                     "swellwaveheight significantswellheight shts "
                     "| vhm0sw1"},
        {.id = "swell_tp",
         .builtInSymbol = LateWords::tr("Swell period"),
         .unit = "s",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 60.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_swell_wave_period",
         .headings = "swelltp tpswell swellpeakperiod swellwavepeakperiod swp | swellperiod swellwaveperiod"},
        {.id = "swell_direction",
         .builtInSymbol = LateWords::tr("Swell from"),
         .unit = "°",
         .decimals = 0,
         .classWidth = 15.0,
         .kind = QuantityKind::Direction,
         .highestPlausible = 360.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_swell_wave_from_direction",
         .headings = "swelldirection swelldir dirswell directionswell swellwavedirection swd thqswell mdts | vmdrsw1"},
        {.id = "sea_hs",
         .builtInSymbol = LateWords::tr("Wind sea Hs"),
         .unit = "m",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 30.0,
         .sharedSeries = waveSeries,
         .directionId = "sea_direction",
         .cfName = "sea_surface_wind_wave_significant_height",
         .headings = "seahs hssea hsea hm0sea hswindsea windseahs windseaheight windwaveheight wwh shww vhm0ww"},
        {.id = "sea_tp",
         .builtInSymbol = LateWords::tr("Wind sea period"),
         .unit = "s",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 60.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wind_wave_period",
         .headings = "seatp tpsea tpwindsea windseatp windwavepeakperiod wwp | windseaperiod windwaveperiod"},
        {.id = "sea_direction",
         .builtInSymbol = LateWords::tr("Wind sea from"),
         .unit = "°",
         .decimals = 0,
         .classWidth = 15.0,
         .kind = QuantityKind::Direction,
         .highestPlausible = 360.0,
         .sharedSeries = waveSeries,
         .cfName = "sea_surface_wind_wave_from_direction",
         .headings = "seadirection seadir dirsea windseadirection windwavedirection wwd thqsea mdww vmdrww"},
        {.id = "swell_te",
         .builtInSymbol = LateWords::tr("Swell Te"),
         .unit = "s",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 60.0,
         .sharedSeries = waveSeries,
         .headings = "swellte"},
        {.id = "sea_te",
         .builtInSymbol = LateWords::tr("Wind sea Te"),
         .unit = "s",
         .decimals = 2,
         .classWidth = 0.5,
         .highestPlausible = 60.0,
         .sharedSeries = waveSeries,
         .headings = "seate windseate"},
        {.id = "swell_power_share",
         .builtInSymbol = LateWords::tr("Swell's share of power"),
         .unit = "%",
         .decimals = 1,
         .classWidth = 5.0,
         .highestPlausible = 100.0,
         .sharedSeries = waveSeries,
         .headings = "swellpowershare"},
        {.id = "sea_power_share",
         .builtInSymbol = LateWords::tr("Wind sea's share of power"),
         .unit = "%",
         .decimals = 1,
         .classWidth = 5.0,
         .highestPlausible = 100.0,
         .sharedSeries = waveSeries,
         .headings = "seapowershare"},

    };
}

// These keep their own times.
std::vector<Quantity> quantitiesBesideWaves()
{
    return {
        {.id = "gust",
         .builtInSymbol = LateWords::tr("Gust"),
         .unit = "m/s",
         .decimals = 1,
         .classWidth = 2.0,
         .highestPlausible = 150.0,
         .directionId = "wind_direction",
         .cfName = "wind_speed_of_gust",
         .headings = "gust gust1 gusts gst gspd gustspeed windgust windgusts windgusts10m windgustspeed maxgustspeed "
                     "i10fg fg10"},
        {.id = "current_speed",
         .builtInSymbol = LateWords::tr("Current"),
         .unit = "m/s",
         .decimals = 2,
         .classWidth = 0.1,
         .highestPlausible = 15.0,
         .directionId = "current_direction",
         .cfName = "sea_water_speed",
         .headings =
             "currentspeed currentspd curspd cspd hcsp currentvelocity oceancurrentvelocity surfacecurrentspeed"},
        {.id = "current_direction",
         .builtInSymbol = LateWords::tr("Current towards"),
         .unit = "°",
         .decimals = 0,
         .classWidth = 15.0,
         .kind = QuantityKind::Direction,
         .highestPlausible = 360.0,
         .sharedSeries = quantity::currentSpeed,
         .cfName = "sea_water_velocity_to_direction",
         .headings = "currenttowards currentfrom currentdirection currentdir curdir cdir hcdt oceancurrentdirection "
                     "surfacecurrentdirection "
                     "directionofseawatervelocity",
         .pointsTowards = true},
        {.id = "water_level",
         .builtInSymbol = LateWords::tr("Water level"),
         .unit = "m",
         .decimals = 2,
         .classWidth = 0.25,
         .kind = QuantityKind::Signed,
         .lowestPlausible = -50.0,
         .highestPlausible = 50.0,
         .cfName = "water_surface_height_above_reference_datum",
         .headings =
             "waterlevel watlev wlv sealevel tide tidelevel tideheight tidalheight wl slev ssh seasurfaceheight "
             "sealevelheightmsl seasurfaceheightabovesealevel"},
        {.id = "sea_temperature",
         .builtInSymbol = LateWords::tr("Sea temperature"),
         .unit = "°C",
         .decimals = 1,
         .classWidth = 1.0,
         .kind = QuantityKind::Signed,
         .lowestPlausible = -5.0,
         .highestPlausible = 45.0,
         .cfName = "sea_surface_temperature",
         .headings = "seatemperature seatemp sst sstp wtmp tsea watertemperature watertemp seasurfacetemperature "
                     "surfacetemperature surfacetempdegrees seawatertemperature"},
    };
}

} // namespace

std::span<const Quantity> catalogue()
{
    static const std::vector<Quantity> all = [] {
        std::vector<Quantity> quantities;
        for (const auto group :
             {basicWaveQuantities, otherBasicQuantities, furtherWaveQuantities, swellAndWindSea, quantitiesBesideWaves})
            for (Quantity &each : group())
                quantities.push_back(std::move(each));
        return quantities;
    }();
    return all;
}

} // namespace spindrift
