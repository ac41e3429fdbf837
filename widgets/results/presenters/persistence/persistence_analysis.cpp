#include "widgets/results/presenters/persistence/persistence_topics.h"

namespace spindrift {

Presentation framedPersistence(const Request &request, Figure figure, std::vector<Table> tables)
{
    const Request plain = withoutSectors(request);
    const auto selection = plain.selection();
    if (selection->size() < 2)
        return {.tables = std::move(tables),
                .whyEmpty =
                    selection->empty() ? whyNoRecords(plain) : Text::tr("Persistence needs more than one record.")};
    const std::vector<UtcSeconds> &times = request.data->states.time;
    const auto isBridged = [&times, longestSeconds = request.options.number("max-gap") * secondsPerHour](Row row,
                                                                                                         Row next) {
        return static_cast<double>(times[next] - times[row]) <= longestSeconds;
    };
    if (std::ranges::adjacent_find(selection->rows, isBridged) == selection->rows.end()) {
        for (Table &table : tables)
            table.rowCount = 0;
        return {.tables = std::move(tables),
                .whyEmpty = Text::tr("The records are over %1 h apart, so no spell can be followed. Raise the longest "
                                     "spacing bridged (--max-gap).")
                                .arg(request.options.text("max-gap"))};
    }
    figure.caption =
        QStringList{describeRecords(request.data->site, plain.filter, request.data->states.time, selection->rows),
                    Text::tr("Spacings of up to %1 h are bridged.").arg(request.options.text("max-gap")),
                    figure.caption}
            .join(' ')
            .trimmed();
    Presentation result{{std::move(figure)}, std::move(tables)};
    if (request.filter.hasSector())
        result.warnings.append(
            Text::tr("The filter's sectors are not applied here: persistence needs an unbroken series."));
    if (selection->monthsWithoutData != 0)
        result.warnings.append(weightingWarnings(plain, *selection).front());
    return result;
}

Analysis persistenceAnalysis()
{
    using Kind = Option::Kind;
    const QStringList spells{"summary", "durations", "events"};
    return {
        .id = "persistence",
        .title = Text::tr("Persistence"),
        .summary = Text::tr("Durations of storms and calms, and weather windows"),
        .order = 60,
        .options = {{.name = "calms",
                     .label = Text::tr("Calms, not storms"),
                     .kind = Kind::Switch,
                     .help = Text::tr("Spells at or below each threshold, instead of above it."),
                     .topics = spells,
                     .inCaption = false},
                    {.name = "thresholds",
                     .label = Text::tr("Thresholds of Hs"),
                     .kind = Kind::Numbers,
                     .unit = "m",
                     .highest = 30.0,
                     .help = Text::tr("By default, even steps up to the highest sea."),
                     .topics = {"summary", "durations"},
                     .inCaption = false,
                     .repeats = true},
                    {.name = "threshold",
                     .label = Text::tr("Threshold of Hs"),
                     .unit = "m",
                     .highest = 30.0,
                     .step = 0.25,
                     .help = Text::tr("For the list of events; by default the middle one of the thresholds."),
                     .topics = {"events"},
                     .inCaption = false},
                    {.name = "durations",
                     .label = Text::tr("Least durations"),
                     .kind = Kind::Numbers,
                     .defaultValue = "3,6,12,18,24,36,48,72,96,168",
                     .unit = "h",
                     .lowest = 0.1,
                     .highest = 1e5,
                     .help = Text::tr("The rows of the table."),
                     .topics = {"durations"},
                     .inCaption = false},
                    {.name = "whole-records",
                     .label = Text::tr("Count whole records"),
                     .kind = Kind::Switch,
                     .help = Text::tr("A spell lasts the intervals of its records; crossings are not interpolated."),
                     .topics = spells},
                    {.name = "job-hours",
                     .label = Text::tr("Length of the job"),
                     .defaultValue = "12",
                     .unit = "h",
                     .lowest = 0.5,
                     .highest = 2000.0,
                     .help = Text::tr("It needs this long without a break."),
                     .topics = {"windows"},
                     .inCaption = false},
                    {.name = "hs-limit",
                     .label = Text::tr("Limit of Hs"),
                     .defaultValue = "1.5",
                     .unit = "m",
                     .lowest = 0.05,
                     .highest = 30.0,
                     .step = 0.25,
                     .help = Text::tr("Work is possible at or below it."),
                     .topics = {"windows"},
                     .inCaption = false},
                    {.name = "wind-limit",
                     .label = Text::tr("Limit of wind"),
                     .unit = "m/s",
                     .lowest = 1.0,
                     .highest = 100.0,
                     .help = Text::tr("Work is possible at or below it."),
                     .topics = {"windows"},
                     .inCaption = false,
                     .emptyText = Text::tr("none")},
                    {.name = "max-gap",
                     .label = Text::tr("Longest spacing bridged"),
                     .defaultValue = "12",
                     .unit = "h",
                     .highest = 1e5,
                     .help = Text::tr("A longer one splits the series."),
                     .inCaption = false}},
        .topics =
            {{"summary",
              Text::tr("Storms and calms"),
              {"summary", "seasons"},
              presentSpellSummary,
              Text::tr("A storm is a spell with Hs above a threshold, and a calm one with Hs at or below it. Its ends "
                       "are interpolated between records. "
                       "A spell that meets a long gap, or the edge of a season, is counted and marked as cut short.")},
             {"durations", Text::tr("Least duration"), {"durations"}, presentLeastDurations},
             {"events", Text::tr("Events"), {"longest", "events"}, presentSpellList},
             {"windows",
              Text::tr("Weather windows"),
              {"windows"},
              presentWeatherWindows,
              Text::tr(
                  "A start is tried every hour. No window spans a gap, and waits that run into one are allowed for "
                  "by the Kaplan–Meier estimate.")}},
        .topicsNeedingWeeks = {"summary", "durations", "events", "windows"}};
}

} // namespace spindrift
