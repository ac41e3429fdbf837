#include "core/formats/grids/job_grid.h"

#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

constexpr double longestTaskHours = 8760.0;

// These throw `UsageError` with the cause alone, and `jobOf` adds the place.

std::optional<double> typedJobNumber(std::string_view text)
{
    std::string withPoint(trimmed(text));
    std::ranges::replace(withPoint, ',', '.');
    return parseNumber(withPoint);
}

double jobNumberWithin(const std::string &column, std::string_view text, double above, double most)
{
    const double number = typedJobNumber(text).value_or(noValue);
    if (!(number > above && number <= most))
        throw UsageError(
            Words::tr("%1 must be a number above %2 and at most %3, not \"%4\".").with(column, above, most, text));
    return number;
}

int wholeHoursIn(const std::string &column, std::string_view text)
{
    const double hours = typedJobNumber(text).value_or(noValue);
    if (!(hours >= 1.0 && hours <= longestTaskHours) || hours != std::floor(hours))
        throw UsageError(
            Words::tr("%1 must be a whole number from 1 to %2, not \"%3\".").with(column, longestTaskHours, text));
    return static_cast<int>(hours);
}

bool saysThatItMayPause(std::string_view text)
{
    static const std::map<std::string, bool> meanings{{"yes", true}, {"y", true},   {"true", true}, {"1", true},
                                                      {"oui", true}, {"no", false}, {"n", false},   {"false", false},
                                                      {"0", false},  {"non", false}};
    const auto meaning = meanings.find(lowerCase(text));
    if (meaning == meanings.end())
        throw UsageError(Words::tr("pause must be yes or no, not \"%1\".").with(text));
    return meaning->second;
}

HsByPeriod hsByPeriodIn(const std::string &column, const QuantityId &period, std::string text)
{
    const std::string asTyped = text;
    std::ranges::replace(text, ';', ' ');
    HsByPeriod limit{.period = period};
    for (std::string_view pair : splitAt(text, ' ')) {
        if (pair.ends_with(','))
            pair.remove_suffix(1);
        if (pair.empty())
            continue;
        const std::vector<std::string_view> halves = splitAt(pair, ':');
        const HsByPeriod::Point point{typedJobNumber(halves.front()).value_or(noValue),
                                      typedJobNumber(halves.back()).value_or(noValue)};
        if (halves.size() != 2 || !(point.periodSeconds >= 0.0 && point.hsMetres >= 0.0))
            throw UsageError(
                Words::tr("%1 must be pairs of period and Hs, as 6:2.0 12:1.0, not \"%2\".").with(column, asTyped));
        if (!limit.points.empty() && point.periodSeconds <= limit.points.back().periodSeconds)
            throw UsageError(
                Words::tr("the periods of %1 must rise, which they do not in \"%2\".").with(column, asTyped));
        limit.points.push_back(point);
    }
    if (limit.points.empty())
        throw UsageError(
            Words::tr("%1 must be pairs of period and Hs, as 6:2.0 12:1.0, not \"%2\".").with(column, asTyped));
    return limit;
}

// A bare number is the most that is workable. The cell may also be as ">1.5", or a range as "225:315".
std::string rangeTextOfCell(const QuantityId &id, const std::string &cell)
{
    if (cell.starts_with('<') || cell.starts_with('>') || cell.starts_with('='))
        return id + cell;
    return id + (cell.find(':') == std::string::npos ? "<=" : "=") + cell;
}

void readTaskCell(Task &task, const std::string &column, const std::string &cell, std::span<const Quantity> quantities)
{
    if (column == "task")
        task.name = cell;
    else if (column == "hours")
        task.hours = wholeHoursIn(column, cell);
    else if (column == "pause")
        task.mayPause = saysThatItMayPause(cell);
    else if (column == "window")
        task.windowHours = wholeHoursIn(column, cell);
    else if (column == "hs")
        task.hsMetres = jobNumberWithin(column, cell, 0.0, 30.0);
    else if (column == "hs_by_tp" || column == "hs_by_tz")
        task.hsByPeriod.push_back(hsByPeriodIn(column, column.substr(column.rfind('_') + 1), cell));
    else if (column == "alpha")
        task.alpha = jobNumberWithin(column, cell, 0.0, 1.0);
    else if (column == "wind")
        task.windMetresPerSecond = jobNumberWithin(column, cell, 0.0, 100.0);
    else if (column == "wind_height")
        task.windHeightMetres = jobNumberWithin(column, cell, 0.5, 500.0);
    else if (column == "wind_alpha")
        task.windAlpha = jobNumberWithin(column, cell, 0.0, 1.0);
    else if (column != "limits")
        task.otherLimits.push_back(parseRange(rangeTextOfCell(column, cell), quantities));
    else
        for (const std::string_view limit : splitAt(cell, ';'))
            if (!trimmed(limit).empty())
                task.otherLimits.push_back(parseRange(trimmed(limit), quantities));
}

void checkTask(const Task &task)
{
    if (task.hours == 0)
        throw UsageError(Words::tr("the task has no hours."));
    if (task.windowHours > 0 && task.mayPause)
        throw UsageError(
            Words::tr("a task that may pause needs no window. Leave the window empty, or do not let it pause."));
    if (task.windowHours > 0 && task.windowHours < task.hours)
        throw UsageError(
            Words::tr("the window of %1 h is shorter than the task's %2 h.").with(task.windowHours, task.hours));
    if (task.windHeightMetres && !task.windMetresPerSecond)
        throw UsageError(Words::tr("it has a height for the wind, but no limit on the wind."));
    if (task.otherLimits.size() > Task::mostOtherLimits)
        throw UsageError(Words::tr("a task can have at most %1 further limits.").with(Task::mostOtherLimits));
}

Task taskOfRow(std::span<const std::string> columns, std::span<const std::string> cells,
               std::span<const Quantity> quantities)
{
    Task task{.hours = 0};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (cells[i].empty() || (i < columns.size() && columns[i] == "note"))
            continue;
        if (i >= columns.size() || columns[i].empty())
            throw UsageError(Words::tr("\"%1\" stands under no heading.").with(cells[i]));
        readTaskCell(task, columns[i], cells[i], quantities);
    }
    checkTask(task);
    return task;
}

// Nothing is converted, so a heading may name only the unit that its column has anyway.
std::string jobColumnOf(const std::string &heading, std::span<const Quantity> quantities)
{
    static const std::map<std::string, std::string> synonyms{
        {"name", "task"},  {"duration", "hours"}, {"current", "current_speed"}, {"wind_speed", "wind"},
        {"notes", "note"}, {"comment", "note"},   {"comments", "note"}};
    static const std::map<std::string, std::string> units{
        {"hours", "h"}, {"window", "h"}, {"hs", "m"}, {"wind", "m/s"}, {"wind_height", "m"}};
    if (heading.empty())
        return {};
    const std::size_t bracket = heading.find_first_of("([");
    std::string column = idFromWords(heading.substr(0, bracket));
    if (synonyms.contains(column))
        column = synonyms.at(column);
    const auto quantity = std::ranges::find(quantities, column, &Quantity::id);
    if (column != "note" && std::ranges::count(jobColumnIds, column) == 0 && quantity == quantities.end())
        throw UsageError(Words::tr("the heading \"%1\" is neither a quantity nor one of %2.")
                             .with(heading, joined({jobColumnIds.begin(), jobColumnIds.end()}, ", ")));
    if (bracket == std::string::npos || (!units.contains(column) && quantity == quantities.end()))
        return column;
    const std::string unit = units.contains(column) ? units.at(column) : quantity->unit;
    if (lowerCase(trimmed(heading.substr(bracket + 1, heading.find_first_of(")]") - bracket - 1))) != lowerCase(unit))
        throw UsageError(Words::tr("%1 must be in %2, not as in \"%3\".").with(column, unit, heading));
    return column;
}

std::vector<std::string> jobColumnsOf(std::span<const std::string> headings, std::span<const Quantity> quantities)
{
    std::vector<std::string> columns;
    for (const std::string &heading : headings) {
        const std::string column = jobColumnOf(heading, quantities);
        if (!column.empty() && std::ranges::count(columns, column) > 0)
            throw UsageError(Words::tr("the heading \"%1\" is given twice.").with(heading));
        columns.push_back(column);
    }
    if (std::ranges::count(columns, "hours") == 0)
        throw UsageError(Words::tr("there is no column \"hours\"."));
    return columns;
}

std::string placeInJob(const NamedGrid &grid, std::span<const std::string> columns, std::size_t row)
{
    const std::string place =
        grid.name.empty() ? Words::tr("Row %1 of the job").with(row) : Words::tr("%1, row %2").with(grid.name, row + 1);
    const auto nameColumn = static_cast<std::size_t>(std::ranges::find(columns, "task") - columns.begin());
    const bool hasName =
        nameColumn < std::min(columns.size(), grid.rows[row].size()) && !grid.rows[row][nameColumn].empty();
    return hasName ? place + " (" + grid.rows[row][nameColumn] + ')' : place;
}

std::string textOfHsByPeriod(const Task &task, const QuantityId &period)
{
    std::vector<std::string> pairs;
    for (const HsByPeriod &limit : task.hsByPeriod)
        for (const HsByPeriod::Point &point : limit.points)
            if (limit.period == period)
                pairs.push_back(formatNumber(point.periodSeconds) + ':' + formatNumber(point.hsMetres));
    return joined(pairs, " ");
}

} // namespace

NamedGrid readJobGrid(const std::filesystem::path &path)
{
    return {path.string(), readCellGrid(path, BlankRows::Keep)};
}

Job jobOf(const NamedGrid &grid, std::span<const Quantity> quantities)
{
    constexpr std::size_t mostTasks = 200;
    std::vector<Quantity> known(quantities.begin(), quantities.end());
    std::ranges::copy_if(catalogue(), std::back_inserter(known), [quantities](const Quantity &each) {
        return std::ranges::count(quantities, each.id, &Quantity::id) == 0;
    });

    Job job;
    std::vector<std::string> columns;
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
        const std::vector<std::string> &cells = grid.rows[row];
        const bool isComment =
            !cells.empty() && cells.front().starts_with('#') && (columns.empty() || cells.size() == 1);
        if (isComment || std::ranges::all_of(cells, &std::string::empty))
            continue;
        try {
            if (columns.empty()) {
                columns = jobColumnsOf(cells, known);
                continue;
            }
            if (job.size() == mostTasks)
                throw UsageError(Words::tr("a job can have at most %1 tasks.").with(mostTasks));
            job.push_back(taskOfRow(columns, cells, known));
        } catch (const UsageError &fault) {
            throw DataError(placeInJob(grid, columns, row), fault.what());
        }
        if (job.back().name.empty())
            job.back().name = Words::tr("Task %1").with(job.size());
    }
    if (job.empty() && !grid.name.empty())
        throw DataError(grid.name, Words::tr("holds no task. A job has a row of headings, and a row for each task."));
    return job;
}

NamedGrid gridOfJob(const Job &job)
{
    const auto given = [](std::optional<double> number) { return formatNumber(number.value_or(noValue), 10); };
    const auto unlessOne = [](double alpha) { return alpha == 1.0 ? std::string() : formatNumber(alpha, 10); };
    NamedGrid grid{.rows = {{jobColumnIds.begin(), jobColumnIds.end()}}};
    for (const Task &task : job) {
        std::vector<std::string> limits(task.otherLimits.size());
        std::ranges::transform(task.otherLimits, limits.begin(), rangeToText);
        const std::map<std::string_view, std::string> cells{
            {"task", task.name},
            {"hours", std::to_string(task.hours)},
            {"pause", task.mayPause ? "yes" : "no"},
            {"window", task.windowHours > 0 ? std::to_string(task.windowHours) : ""},
            {"hs", given(task.hsMetres)},
            {"hs_by_tp", textOfHsByPeriod(task, quantity::tp)},
            {"hs_by_tz", textOfHsByPeriod(task, quantity::tz)},
            {"alpha", unlessOne(task.alpha)},
            {"wind", given(task.windMetresPerSecond)},
            {"wind_height", given(task.windHeightMetres)},
            {"wind_alpha", unlessOne(task.windAlpha)},
            {"limits", joined(limits, "; ")}};
        std::vector<std::string> &row = grid.rows.emplace_back();
        for (const char *column : jobColumnIds)
            row.push_back(cells.at(column));
    }
    return grid;
}

} // namespace spindrift
