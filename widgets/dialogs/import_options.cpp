#include "widgets/dialogs/import_options.h"

#include "widgets/support/text.h"

namespace spindrift {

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
          .help = Text::tr("Of records whose file does not give it.")},
         {.name = "start",
          .label = Text::tr("Start (UTC)"),
          .kind = Option::Kind::Time,
          .help = Text::tr("Of a record whose file holds no date.")},
         {.name = "record-minutes",
          .label = Text::tr("Record length"),
          .unit = "min",
          .lowest = 1.0,
          .highest = 1440.0,
          .help = Text::tr(
              "Continuous samples are split on the clock into records of this length; by default 30 minutes.")}});
    return options;
}

ImportOptions importOptionsFrom(const OptionValues &values)
{
    const auto number = [&values](const char *name) { return parseNumber(values.text(name).toStdString()); };
    const auto start = parseIsoSpan(values.text("start").toStdString());
    return {values.text("site").toStdString(),
            number("depth"),
            number("latitude"),
            number("longitude"),
            number("rate"),
            start ? std::optional(start->from) : std::nullopt,
            number("record-minutes")};
}

} // namespace spindrift
