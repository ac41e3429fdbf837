#include "widgets/results/options/import_options.h"

#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"
#include "widgets/results/values/text.h"

namespace spindrift {
namespace {

std::vector<Option> tableAndGridOptions()
{
    using Kind = Option::Kind;
    std::vector<OptionChoice> schemes;
    for (const FlagSchemeInfo &info : allFlagSchemes())
        schemes.push_back({toQString(info.id), toQString(info.name.translated())});
    return {
        {.name = "date-order",
         .label = Text::tr("Date order"),
         .kind = Kind::Choice,
         .choices = {{"dmy", Text::tr("Day first")}, {"mdy", Text::tr("Month first")}, {"ymd", Text::tr("Year first")}},
         .help = Text::tr("For dates such as 01/02/2003, where the file does not settle it."),
         .topics = {"table"}},
        {.name = "zone",
         .label = Text::tr("Time zone"),
         .kind = Kind::Text,
         .help = Text::tr("Of a table's times that have none of their own, as +10, -03:30 or AEST."),
         .topics = {"table"},
         .emptyText = Text::tr("the file's, or UTC")},
        {.name = "missing",
         .label = Text::tr("More missing codes"),
         .kind = Kind::Text,
         .help = Text::tr("Numbers or words for no value, separated by commas. Blanks, NaN, MM and codes such as "
                          "99.00, 999 and -99.9 are known already."),
         .topics = {"table", "netcdf"},
         .repeats = true,
         .emptyText = Text::tr("99.00, -999, MM are known")},
        {.name = "flags",
         .label = Text::tr("Quality flags"),
         .kind = Kind::Choice,
         .choices = schemes,
         .help = Text::tr("What the numbers in a column of flags mean."),
         .topics = {"table", "netcdf"}},
        {.name = "column",
         .label = Text::tr("Columns"),
         .kind = Kind::Text,
         .help = Text::tr("HEADING=ROLE or HEADING=ROLE:UNIT, as Period=tz or 3=hs:ft."),
         .topics = {"table", "netcdf"},
         .repeats = true,
         .emptyText = Text::tr("by their headings")},
        {.name = "station",
         .label = Text::tr("Only the station"),
         .kind = Kind::Text,
         .help = Text::tr("Of a file with several, which otherwise become a site each."),
         .topics = {"table", "netcdf"},
         .emptyText = Text::tr("all")},
        {.name = "point",
         .label = Text::tr("Grid point (°N, °E)"),
         .kind = Kind::Text,
         .help = Text::tr("As 53.5,3. The nearest point of a model's grid is read."),
         .topics = {"netcdf"},
         .emptyText = Text::tr("the site's position")},
        {.name = "skip-heave",
         .label = Text::tr("Spectra in place of heave"),
         .kind = Kind::Switch,
         .defaultValue = "no",
         .help = Text::tr("Of a CDIP file that holds both."),
         .topics = {"netcdf"}}};
}

std::optional<int> zoneOption(const QString &text)
{
    const auto zoneSeconds = parseZone((!text.isEmpty() && text.front().isDigit() ? '+' + text : text).toStdString());
    if (!zoneSeconds && !text.isEmpty())
        throw UsageError(Text::tr("--zone takes an offset such as +10 or -03:30, or a name such as AEST, not \"%1\".")
                             .arg(text)
                             .toStdString());
    return zoneSeconds;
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

} // namespace

std::vector<Option> siteOptions()
{
    return {{.name = "site",
             .label = Text::tr("Site name"),
             .kind = Option::Kind::Text,
             .help = Text::tr("The site's name.")},
            {.name = "depth",
             .label = Text::tr("Water depth"),
             .unit = "m",
             .lowest = 0.1,
             .highest = 12000.0,
             .help = Text::tr("For wave power; without it, deep water is assumed."),
             .emptyText = Text::tr("not known")},
            {.name = "latitude",
             .label = Text::tr("Latitude"),
             .unit = "°N",
             .lowest = -90.0,
             .highest = 90.0,
             .help = Text::tr("Negative in the south, where the seasons are reversed."),
             .emptyText = Text::tr("not known")},
            {.name = "longitude",
             .label = Text::tr("Longitude"),
             .unit = "°E",
             .lowest = -180.0,
             .highest = 360.0,
             .help = Text::tr("Negative in the west."),
             .emptyText = Text::tr("not known")}};
}

std::vector<Option> importOptionList()
{
    std::vector<Option> options = siteOptions();
    options.insert(
        options.end(),
        {{.name = "rate",
          .label = Text::tr("Sampling rate"),
          .unit = "Hz",
          .lowest = 0.2,
          .highest = 1000.0,
          .step = 0.1,
          .help = Text::tr("Of records whose file does not give it."),
          .topics = {"records"}},
         {.name = "start",
          .label = Text::tr("Start (UTC)"),
          .kind = Option::Kind::Time,
          .help = Text::tr("Of a record whose file holds no date."),
          .topics = {"records"}},
         {.name = "record-minutes",
          .label = Text::tr("Record length"),
          .unit = "min",
          .lowest = 1.0,
          .highest = 1440.0,
          .help = Text::tr(
              "Continuous samples are split on the clock into records of this length; by default 30 minutes.")}});
    std::ranges::move(tableAndGridOptions(), std::back_inserter(options));
    return options;
}

ImportOptions importOptionsFrom(const OptionValues &values)
{
    const auto number = [&values](const char *name) { return parseNumber(values.text(name).toStdString()); };
    const auto start = parseIsoSpan(values.text("start").toStdString());
    ImportOptions options{values.text("site").toStdString(),
                          number("depth"),
                          number("latitude"),
                          number("longitude"),
                          number("rate"),
                          start ? std::optional(start->from) : std::nullopt,
                          number("record-minutes")};
    for (std::size_t order = 0; order < dateOrderIds.size(); ++order)
        if (toQString(dateOrderIds[order]) == values.text("date-order"))
            options.dateOrder = static_cast<DateOrder>(order);
    options.zoneSeconds = zoneOption(values.text("zone").trimmed());
    options.columns = parseColumnChoices(values.text("column").toStdString());
    for (const QString &item : values.text("missing").split(',', Qt::SkipEmptyParts)) {
        const std::string word = lowerCase(item.trimmed().toStdString());
        if (const auto code = parseNumber(word))
            options.missingCodes.push_back(*code);
        else
            options.missingWords.push_back(word);
    }
    for (const FlagSchemeInfo &info : allFlagSchemes())
        if (toQString(info.id) == values.text("flags"))
            options.flagScheme = info.scheme;
    options.station = values.text("station").toStdString();
    options.point = pointOption(values.text("point"));
    options.skipHeave = values.isOn("skip-heave");
    return options;
}

} // namespace spindrift
