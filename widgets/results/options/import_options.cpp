#include "widgets/results/options/import_options.h"

#include "core/formats/heave/barometer.h"
#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"
#include "widgets/results/values/text.h"

#include <QRegularExpression>

namespace spindrift {
namespace {

std::vector<OptionChoice> flagSchemeChoices()
{
    std::vector<OptionChoice> schemes;
    for (const FlagSchemeInfo &info : allFlagSchemes())
        schemes.emplace_back(toQString(info.id), toQString(info.name.translated()), info.scheme);
    return schemes;
}

std::optional<TimeZone> zoneOption(const QString &text)
{
    if (text.isEmpty())
        return std::nullopt;
    if (const auto seconds = parseZone((text.front().isDigit() ? '+' + text : text).toStdString()))
        return *seconds;
    if (auto named = namedZone(text.toStdString()))
        return named;
    throw UsageError(
        Text::tr("--zone takes an offset such as +10 or -03:30, or a name such as Europe/London or AEST, not \"%1\".")
            .arg(text)
            .toStdString());
}

std::optional<GridPoint> pointOption(const QString &text)
{
    if (text.isEmpty())
        return std::nullopt;
    const QStringList parts = QString(text).replace(' ', ',').split(',', Qt::SkipEmptyParts);
    const GridPoint point{parseNumber(parts.value(0).toStdString()).value_or(noValue),
                          parseNumber(parts.value(1).toStdString()).value_or(noValue)};
    if (parts.size() != 2 || !(std::abs(point.latitudeDegrees) <= 90.0 && std::abs(point.longitudeDegrees) <= 360.0))
        throw UsageError(
            Text::tr("--point takes a latitude and a longitude such as 53.5,-3, not \"%1\".").arg(text).toStdString());
    return point;
}

// The barometer's times are read as those of the records are, so the rest of `options` must be filled in first.
void takePressureOptions(const OptionValues &values, ImportOptions &options)
{
    using namespace import_option;
    PressureOptions &pressure = options.pressure;
    pressure = {.sensorHeightMetres = values.optionalNumber(sensorHeight()),
                .offsetHectopascals = values.optionalNumber(sensorOffset()),
                .burstIntervalMinutes = values.optionalNumber(burstInterval())};
    if (values.isGiven(burstSamples()))
        pressure.burstSamples = static_cast<std::size_t>(values[burstSamples()]);
    if (pressure.burstIntervalMinutes && !pressure.burstSamples)
        throw UsageError(Text::tr("--burst-interval needs --burst-samples.").toStdString());
    if (pressure.burstSamples && options.recordMinutes)
        throw UsageError(Text::tr("Give either --burst-samples or --record-minutes.").toStdString());

    const QString air = values[airPressure()].trimmed();
    pressure.airHectopascals = parseNumber(air.toStdString());
    if (!air.isEmpty() && !pressure.airHectopascals)
        pressure.barometer = readBarometer(loadInputFile(toPath(air)), options);
    if (const double hectopascals = pressure.airHectopascals.value_or(0.0);
        hectopascals != 0.0 && !isPlausibleAirPressure(hectopascals))
        throw UsageError(Text::tr("--air-pressure takes 500 to 1100 hPa, 0 for a gauge pressure, or a barometer's "
                                  "file, not \"%1\".")
                             .arg(air)
                             .toStdString());
}

} // namespace

namespace import_option {

ChoiceOption<DateOrder> dateOrder()
{
    return Option{.name = "date-order",
                  .label = Text::tr("Date order"),
                  .choices = {{"dmy", Text::tr("Day first"), DateOrder::DayFirst},
                              {"mdy", Text::tr("Month first"), DateOrder::MonthFirst},
                              {"ymd", Text::tr("Year first"), DateOrder::YearFirst}},
                  .help = Text::tr("For dates such as 01/02/2003, where the file does not settle it."),
                  .topics = {"table", "pressure"}};
}

TextOption zone()
{
    return Option{
        .name = "zone",
        .label = Text::tr("Time zone"),
        .help = Text::tr("Of times that have none of their own, as +10, AEST or, with summer time, Europe/London."),
        .topics = {"table", "records", "gauges", "model", "pressure"},
        .emptyText = Text::tr("the file's, or UTC")};
}

TextOption missing()
{
    return Option{.name = "missing",
                  .label = Text::tr("More missing codes"),
                  .help =
                      Text::tr("Numbers or words for no value, separated by commas. Blanks, NaN, MM and codes such as "
                               "99.00, 999 and -99.9 are known already."),
                  .topics = {"table", "netcdf", "pressure"},
                  .repeats = true,
                  .emptyText = Text::tr("99.00, -999, MM are known")};
}

ChoiceOption<FlagScheme> flags()
{
    return Option{.name = "flags",
                  .label = Text::tr("Quality flags"),
                  .choices = flagSchemeChoices(),
                  .help = Text::tr("What the numbers in a column of flags mean."),
                  .topics = {"table", "netcdf"}};
}

TextOption column()
{
    return Option{.name = "column",
                  .label = Text::tr("Columns"),
                  .help = Text::tr("HEADING=ROLE or HEADING=ROLE:UNIT, as Period=tz or 3=hs:ft. The role ignore drops "
                                   "a column, and keep keeps it under its own name."),
                  .topics = {"table", "netcdf", "gauges", "records", "pressure"},
                  .repeats = true,
                  .emptyText = Text::tr("by their headings")};
}

TextOption station()
{
    return Option{.name = "station",
                  .label = Text::tr("Only the station"),
                  .help = Text::tr("Of a file with several, which otherwise become a site each."),
                  .topics = {"table", "netcdf", "model"},
                  .emptyText = Text::tr("all")};
}

TextOption point()
{
    return Option{.name = "point",
                  .label = Text::tr("Grid point (°N, °E)"),
                  .help = Text::tr("As 53.5,3. The nearest point of a model's grid is read."),
                  .topics = {"netcdf", "model"},
                  .emptyText = Text::tr("the site's position")};
}

SwitchOption skipHeave()
{
    return Option{.name = "skip-heave",
                  .label = Text::tr("Spectra in place of heave"),
                  .defaultValue = "no",
                  .help = Text::tr("Of a CDIP file that holds both."),
                  .topics = {"netcdf"}};
}

TextOption site()
{
    return Option{.name = "site", .label = Text::tr("Site name"), .help = Text::tr("The site's name.")};
}

NumberOption depth()
{
    return Option{.name = "depth",
                  .label = Text::tr("Water depth"),
                  .unit = "m",
                  .lowest = 0.1,
                  .highest = 12000.0,
                  .help = Text::tr("For wave power; without it, deep water is assumed."),
                  .emptyText = Text::tr("not known")};
}

NumberOption latitude()
{
    return Option{.name = "latitude",
                  .label = Text::tr("Latitude"),
                  .unit = "°N",
                  .lowest = -90.0,
                  .highest = 90.0,
                  .help = Text::tr("Negative in the south, where the seasons are reversed."),
                  .emptyText = Text::tr("not known")};
}

NumberOption longitude()
{
    return Option{.name = "longitude",
                  .label = Text::tr("Longitude"),
                  .unit = "°E",
                  .lowest = -180.0,
                  .highest = 360.0,
                  .help = Text::tr("Negative in the west."),
                  .emptyText = Text::tr("not known")};
}

NumberOption rate()
{
    return Option{.name = "rate",
                  .label = Text::tr("Sampling rate"),
                  .unit = "Hz",
                  .lowest = 0.2,
                  .highest = 1000.0,
                  .step = 0.1,
                  .help = Text::tr("Of records whose file does not give it."),
                  .topics = {"records", "gauges", "pressure"}};
}

TimeOption start()
{
    return Option{.name = "start",
                  .label = Text::tr("Start (UTC)"),
                  .help = Text::tr("Of a record whose file holds no date."),
                  .topics = {"records", "gauges", "model", "pressure"}};
}

NumberOption recordMinutes()
{
    return Option{.name = "record-minutes",
                  .label = Text::tr("Record length"),
                  .unit = "min",
                  .lowest = 1.0,
                  .highest = 1440.0,
                  .help = Text::tr(
                      "Continuous samples are split on the clock into records of this length; by default 30 minutes.")};
}

NumberOption windHeight()
{
    return Option{.name = "wind-height",
                  .label = Text::tr("Height of the wind"),
                  .unit = "m",
                  .lowest = 0.1,
                  .highest = 2000.0,
                  .help = Text::tr("Of the anemometer above the sea. Speeds are kept as measured."),
                  .topics = {"table", "netcdf"},
                  .emptyText = Text::tr("the heading's, or not known")};
}

NumberOption sensorHeight()
{
    return Option{.name = "sensor-height",
                  .label = Text::tr("Sensor above the bed"),
                  .unit = "m",
                  .highest = 12000.0,
                  .step = 0.05,
                  .help = Text::tr("The height of a pressure sensor. Records of pressure cannot be read without it."),
                  .topics = {"pressure"},
                  .emptyText = Text::tr("not known")};
}

TextOption airPressure()
{
    return Option{.name = "air-pressure",
                  .label = Text::tr("Air pressure (hPa or file)"),
                  .help = Text::tr("What to subtract from an absolute pressure: a constant in hPa, or the file of a "
                                   "barometer's times and readings. 0 says that the air is already removed."),
                  .topics = {"pressure"},
                  .emptyText = Text::tr("assumed")};
}

NumberOption sensorOffset()
{
    return Option{.name = "sensor-offset",
                  .label = Text::tr("Sensor's offset"),
                  .unit = "hPa",
                  .lowest = -1000.0,
                  .highest = 1000.0,
                  .help = Text::tr("By how much a pressure sensor reads too high, as found while it is in air."),
                  .topics = {"pressure"},
                  .emptyText = Text::tr("none")};
}

WholeNumberOption burstSamples()
{
    return Option{.name = "burst-samples",
                  .label = Text::tr("Samples in a burst"),
                  .lowest = 64,
                  .highest = 1e7,
                  .help = Text::tr("Of a file of pressure without times. Each burst becomes a record."),
                  .topics = {"pressure"},
                  .emptyText = Text::tr("no bursts")};
}

NumberOption burstInterval()
{
    return Option{.name = "burst-interval",
                  .label = Text::tr("Time between bursts"),
                  .unit = "min",
                  .lowest = 1.0,
                  .highest = 1440.0,
                  .help = Text::tr("From the start of one such burst to the start of the next."),
                  .topics = {"pressure"},
                  .emptyText = Text::tr("no pause")};
}

} // namespace import_option

std::vector<Option> siteOptions()
{
    return {import_option::site(), import_option::depth(), import_option::latitude(), import_option::longitude()};
}

std::vector<Option> importOptionList()
{
    using namespace import_option;
    std::vector<Option> options = siteOptions();
    options.insert(options.end(), {rate(), start(), windHeight(), zone(), dateOrder(), recordMinutes(), missing(),
                                   flags(), column(), station(), point(), skipHeave(), sensorHeight(), airPressure(),
                                   sensorOffset(), burstSamples(), burstInterval()});
    return options;
}

ImportOptions importOptionsFrom(const OptionValues &values)
{
    using namespace import_option;
    ImportOptions options{.siteName = values[site()].toStdString(),
                          .depthMetres = values.optionalNumber(depth()),
                          .latitudeDegrees = values.optionalNumber(latitude()),
                          .longitudeDegrees = values.optionalNumber(longitude()),
                          .rateHz = values.optionalNumber(rate()),
                          .recordMinutes = values.optionalNumber(recordMinutes()),
                          .zone = zoneOption(values[zone()].trimmed()),
                          .columns = parseColumnChoices(values[column()].toStdString()),
                          .station = values[station()].toStdString(),
                          .point = pointOption(values[point()]),
                          .skipHeave = values[skipHeave()],
                          .windHeightMetres = values.optionalNumber(windHeight())};
    if (const auto span = values[start()])
        options.start = span->from;
    if (values.isGiven(dateOrder()))
        options.dateOrder = values[dateOrder()];
    if (values.isGiven(flags()))
        options.flagScheme = values[flags()];
    for (const QString &item : values[missing()].split(',', Qt::SkipEmptyParts)) {
        const std::string word = lowerCase(item.trimmed().toStdString());
        if (const auto code = parseNumber(word))
            options.missingCodes.push_back(*code);
        else
            options.missingWords.push_back(word);
    }
    takePressureOptions(values, options);
    return options;
}

QString withFieldsForFlags(QString message)
{
    for (const Option &option : importOptionList()) {
        const QString flag = "--" + option.name;
        for (const OptionChoice &choice : option.choices)
            message.replace(QRegularExpression(flag + ' ' + choice.id + "(?![\\w,])"),
                            Text::tr("“%1” set to “%2”").arg(option.label, choice.label));
        // A value begins with a capital, a digit or a sign, or holds "=".
        message.replace(QRegularExpression(flag + " (?=[\"A-Z0-9+-]|\\S+=)"),
                        Text::tr("“%1” set to").arg(option.label) + ' ');
        message.replace(QRegularExpression(flag + "(?![\\w-])( \\w+(, \\w+)+ \\w+ (none|mdy))?"),
                        Text::tr("the field “%1”").arg(option.label));
    }
    return message;
}

} // namespace spindrift
