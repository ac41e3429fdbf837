#include "core/formats/input/reader.h"

#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"

namespace spindrift {
namespace {

void addPressureFlags(const PressureOptions &pressure, std::vector<std::string> &flags)
{
    if (pressure.sensorHeightMetres)
        flags.push_back("--sensor-height " + formatNumber(*pressure.sensorHeightMetres));
    if (pressure.airHectopascals)
        flags.push_back("--air-pressure " + formatNumber(*pressure.airHectopascals));
    if (pressure.barometer)
        flags.push_back("--air-pressure \"" + pressure.barometer->fileName + '"');
    if (pressure.offsetHectopascals)
        flags.push_back("--sensor-offset " + formatNumber(*pressure.offsetHectopascals));
    if (pressure.burstSamples)
        flags.push_back("--burst-samples " + std::to_string(*pressure.burstSamples));
    if (pressure.burstIntervalMinutes)
        flags.push_back("--burst-interval " + formatNumber(*pressure.burstIntervalMinutes));
}

} // namespace

std::string describeOptions(const ImportOptions &options)
{
    std::vector<std::string> flags;
    if (options.rateHz)
        flags.push_back("--rate " + formatNumber(*options.rateHz));
    if (options.start)
        flags.push_back("--start " + formatIsoTime(*options.start));
    if (options.recordMinutes)
        flags.push_back("--record-minutes " + formatNumber(*options.recordMinutes));
    if (options.dateOrder)
        flags.push_back("--date-order " + std::string(dateOrderIds.at(static_cast<std::size_t>(*options.dateOrder))));
    if (options.zone)
        flags.push_back("--zone " + options.zone->text());
    if (!options.columns.empty())
        flags.push_back("--column \"" + formatColumnChoices(options.columns) + '"');
    for (const double code : options.missingCodes)
        flags.push_back("--missing " + formatNumber(code, 12));
    for (const std::string &word : options.missingWords)
        flags.push_back("--missing " + word);
    if (options.flagScheme)
        flags.push_back("--flags " +
                        std::string(allFlagSchemes().at(static_cast<std::size_t>(*options.flagScheme)).id));
    if (!options.station.empty())
        flags.push_back("--station \"" + options.station + '"');
    if (options.point)
        flags.push_back("--point " + formatNumber(options.point->latitudeDegrees) + ',' +
                        formatNumber(options.point->longitudeDegrees));
    if (options.windHeightMetres)
        flags.push_back("--wind-height " + formatNumber(*options.windHeightMetres));
    if (options.skipHeave)
        flags.emplace_back("--skip-heave");
    addPressureFlags(options.pressure, flags);
    return joined(flags, " ");
}

void refuseIdleFlags(const ImportOptions &options, const std::set<ReadingFlag> &flagsThatApply)
{
    const auto check = [&](bool isGiven, ReadingFlag flag, std::string_view name, const std::string &reason) {
        if (isGiven && !flagsThatApply.contains(flag))
            throw UsageError(Words::tr("--%1 can have no effect: %2").with(name, reason));
    };
    using enum ReadingFlag;
    check(options.rateHz.has_value(), Rate, "rate", Words::tr("no file holds samples without times."));
    check(options.start.has_value(), Start, "start", Words::tr("every file has its own dates."));
    check(options.recordMinutes.has_value(), RecordMinutes, "record-minutes",
          Words::tr("no file holds samples or charts."));
    check(options.dateOrder.has_value(), DateOrder, "date-order",
          Words::tr("the format of the files settles their dates."));
    check(options.zone.has_value(), Zone, "zone", Words::tr("the format of the files settles their zone."));
    check(!options.missingCodes.empty() || !options.missingWords.empty(), Missing, "missing",
          Words::tr("the format of the files settles their missing values."));
    check(options.flagScheme && options.flagScheme != FlagScheme::None, Flags, "flags",
          Words::tr("no file has a column of quality flags. If one holds them, name it with --column HEADING=flag."));
    check(!options.station.empty(), Station, "station",
          Words::tr("no file has a column of stations. If one holds them, name it with --column HEADING=station."));
    check(options.point.has_value(), Point, "point", Words::tr("no file is a NetCDF file."));
    check(options.skipHeave, SkipHeave, "skip-heave", Words::tr("no file is a NetCDF file."));
    check(options.windHeightMetres.has_value(), WindHeight, "wind-height", Words::tr("no file holds wind."));

    const PressureOptions &pressure = options.pressure;
    const std::string noPressure =
        Words::tr("no file holds bottom pressure. If one does, name its column, as in --column 1=pressure:dbar.");
    check(pressure.sensorHeightMetres.has_value(), Pressure, "sensor-height", noPressure);
    check(pressure.airHectopascals || pressure.barometer, Pressure, "air-pressure", noPressure);
    check(pressure.offsetHectopascals.has_value(), Pressure, "sensor-offset", noPressure);
    check(pressure.burstSamples.has_value(), Bursts, "burst-samples",
          Words::tr("no file holds pressure without times."));
}

} // namespace spindrift
