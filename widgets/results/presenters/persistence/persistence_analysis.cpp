#include "widgets/results/presenters/persistence/persistence_report.h"
#include "widgets/results/presenters/persistence/persistence_topics.h"

namespace spindrift {

ShownQuantity followedQuantity(const Request &request)
{
    return shownQuantity(request.chosenQuantity(persistence_option::quantity()));
}

Presentation framedPersistence(const Request &request, Figure figure, std::vector<Table> tables)
{
    const Request plain = withoutConditions(request);
    const QuantityId id = followedQuantity(request).id;
    const auto selection = plain.selection(id);
    if (selection->size() < 2)
        return {.tables = std::move(tables),
                .whyEmpty = selection->empty() ? whyNoValues(plain, id)
                                               : Text::tr("Persistence needs more than one observation.")};
    const std::span<const UtcSeconds> times = observationsOf(*request.data, id).times;
    const auto isBridged = [&times, longestSeconds = request.options[persistence_option::maxGap()] *
                                                     secondsPerHour](Row row, Row next) {
        return static_cast<double>(times[next] - times[row]) <= longestSeconds;
    };
    if (std::ranges::adjacent_find(selection->rows, isBridged) == selection->rows.end()) {
        for (Table &table : tables)
            table.rowCount = 0;
        return {.tables = std::move(tables),
                .whyEmpty = Text::tr("The observations are over %1 h apart, so no spell can be followed. Raise the "
                                     "longest spacing bridged (--max-gap).")
                                .arg(request.options.textOf(persistence_option::maxGap()))};
    }
    figure.caption =
        QStringList{
            describeRows(plain, selection->rows, id),
            Text::tr("Spacings of up to %1 h are bridged.").arg(request.options.textOf(persistence_option::maxGap())),
            figure.caption}
            .join(' ')
            .trimmed();
    Presentation result{{std::move(figure)}, std::move(tables)};
    if (request.filter.hasConditions())
        result.warnings.append(Warning{
            Text::tr("The filter's sectors and ranges are not applied here: persistence needs an unbroken series."),
            {.command = Link::Command::ClearFilter}});
    if (selection->monthsWithoutData != 0)
        result.warnings.append(weightingWarnings(plain, *selection, id));
    return result;
}

Analysis persistenceAnalysis()
{

    return {.id = "persistence",
            .title = Text::tr("Persistence"),
            .summary = Text::tr("Durations of storms and calms, and weather windows"),
            .order = 60,
            .group = ViewGroup::Climate,
            .manualPage = "methods/climate.md#persistence",
            .topicsToHold = {"summary", "durations"},
            .options = {persistence_option::quantity(), persistence_option::calms(), persistence_option::thresholds(),
                        persistence_option::threshold(), persistence_option::durations(),
                        persistence_option::wholeRecords(), persistence_option::jobHours(),
                        persistence_option::hsLimit(), persistence_option::windLimit(), persistence_option::maxGap()},
            .topics =
                {{"summary",
                  Text::tr("Storms and calms"),
                  {"summary", "seasons"},
                  presentSpellSummary,
                  Text::tr("A storm is a spell above a threshold, and a calm one at or below it. Its ends are "
                           "interpolated between observations. A spell that meets a long gap, or the edge of a season, "
                           "is counted and marked as cut short.")},
                 {"durations", Text::tr("Least duration"), {"durations", "durations_per_year"}, presentLeastDurations},
                 {"events", Text::tr("Events"), {"longest", "events"}, presentSpellList},
                 {"windows",
                  Text::tr("Weather windows"),
                  {"windows"},
                  presentWeatherWindows,
                  Text::tr(
                      "A start is tried every hour. No window spans a gap, and waits that run into one are allowed for "
                      "by the Kaplan–Meier estimate.")}},
            .topicsNeedingWeeks = {"summary", "durations", "events", "windows"},
            .report = persistenceReport()};
}

} // namespace spindrift
