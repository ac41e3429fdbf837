// SWAN's tables are rewritten as plain ones, line for line, so that columns, units and zones work as in any other.

#include "core/formats/input/record_start.h"
#include "core/formats/models/swan_columns.h"
#include "core/formats/models/swan_header.h"
#include "core/formats/table/table_reader.h"
#include "core/support/strings.h"

#include <algorithm>
#include <utility>

namespace spindrift {
namespace {

struct SwanRow
{
    std::size_t lineNumber = 0;
    std::size_t point = 0;
    std::string cells; ///< Each is followed by a tab.
};

struct SwanTable
{
    std::vector<SwanColumn> columns;
    std::vector<SwanRow> rows;
    std::vector<ModelPoint> points;

    [[nodiscard]] std::optional<std::size_t> column(std::string_view key) const
    {
        for (std::size_t i = 0; i < columns.size(); ++i)
            if (columns[i].is(key))
                return i;
        return std::nullopt;
    }
};

bool isSwanTable(const InputFile &file, const ImportOptions & /*options*/)
{
    return !swanColumnsInHeader(file).empty();
}

bool isBareSwanTable(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    return lines.next() && isBareSwanRow(lines.text()) &&
           std::ranges::count(options.columns, ColumnRole(ColumnRole::Heave), &ColumnChoice::role) == 0;
}

std::vector<SwanColumn> columnsOfBareSwanTable(const InputFile &file, const ImportOptions &options)
{
    ModelText text(file);
    const bool hasTime = parseModelTime(text.nextWord()).has_value();
    if (options.columns.empty())
        throw UnreadFormat(file.path,
                           Words::tr("it looks like a SWAN table without a header, so nothing says what its %1 columns "
                                     "hold. Have SWAN write it with HEADER, or name them by number in the order of "
                                     "the TABLE command, as in --column 2=hs,3=tp.")
                               .with(text.fields().size()));
    std::vector<SwanColumn> columns(text.fields().size());
    if (hasTime)
        columns.front().heading = "Time";
    return columns;
}

std::string cellsOfSwanRow(const ModelText &text, const SwanTable &table, std::optional<std::size_t> timeColumn)
{
    std::string cells;
    for (std::size_t i = 0; i < table.columns.size(); ++i, cells += '\t') {
        const std::string_view field = text.fields()[i];
        if (i == timeColumn) {
            const auto time = parseModelTime(field);
            if (!time)
                text.line().fail(Words::tr("expected %1 but found \"%2\".").with("YYYYMMDD.hhmmss", excerpt(field)));
            cells += formatIsoTime(*time);
            cells.pop_back();                                          // The Z: the user may know a zone.
        } else if (!field.starts_with('*') && !isMissingWord(field)) { // Fortran writes stars for what does not fit.
            const double value = text.line().numberIn(field, table.columns[i].heading);
            cells += value < 0.0 && table.columns[i].isException(value) ? "" : formatNumber(value, 12);
        }
    }
    return cells;
}

// The points take turns within each time. Without positions only their order tells them apart.
void readSwanRows(const InputFile &file, SwanTable &table, std::vector<std::string> &warnings)
{
    const auto timeColumn = table.column("time");
    const auto x = table.column("xp");
    const auto y = table.column("yp");
    std::map<std::pair<std::string, std::size_t>, std::size_t> pointByNameAndTurn;
    std::map<std::string, std::size_t> turnsAtThisTime;
    std::string_view time;
    for (ModelText text(file); text.next();) {
        const Fields &fields = text.fields();
        if (fields.front().starts_with('%'))
            continue;
        if (text.isCutShort() || (text.line().isUnterminated() && fields.size() < table.columns.size())) {
            warnings.push_back(
                warningOfEnd(EndsTooSoon(file.path, text.line().number(), Words::tr("the file is cut short."))));
            break;
        }
        text.line().expectColumns(fields, table.columns.size());
        if (timeColumn && std::exchange(time, fields[*timeColumn]) != fields[*timeColumn])
            turnsAtThisTime.clear();
        ModelPoint point;
        if (x && y) {
            const double east = text.line().numberIn(fields[*x], "Xp");
            const double north = text.line().numberIn(fields[*y], "Yp");
            point = table.columns[*x].unit.starts_with("deg") ? sphericalPoint(north, east) : planePoint(east, north);
        }
        const std::size_t turn = ++turnsAtThisTime[point.name];
        const auto [entry, isNew] = pointByNameAndTurn.try_emplace({point.name, turn}, table.points.size());
        if (point.name.empty())
            point.name = file.name().substr(0, file.name().rfind('.')) + ' ' + std::to_string(turn);
        if (isNew)
            table.points.push_back(std::move(point));
        table.rows.push_back({.lineNumber = text.line().number(),
                              .point = entry->second,
                              .cells = cellsOfSwanRow(text, table, timeColumn)});
    }
    if (!timeColumn && x && y && !table.rows.empty() && table.rows.size() >= 2 * turnsAtThisTime.size())
        throw DataError(file.path, Words::tr("its points come more than once, but it has no column of times. Add TIME "
                                             "to SWAN's TABLE command."));
}

// The points' names, and a time if the table has none, come after its own columns, which so keep their numbers.
std::string plainTableOf(const SwanTable &table, std::span<const std::size_t> chosen, std::optional<UtcSeconds> time)
{
    // One point without a position has no name worth keeping.
    const bool hasNames = table.points.size() > 1 || table.column("xp");
    std::string text;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const SwanColumn &column = table.columns[i];
        text += column.heading.empty() ? "column " + std::to_string(i + 1) : column.heading;
        text += column.unit.empty() ? "\t" : " [" + column.unit + "]\t";
    }
    if (time)
        text += "Time\t";
    if (hasNames)
        text += "Station";
    std::size_t lineNumber = 1;
    for (const SwanRow &row : table.rows) {
        if (!std::ranges::binary_search(chosen, row.point))
            continue;
        text.append(std::max(row.lineNumber, lineNumber + 1) - lineNumber, '\n');
        lineNumber = row.lineNumber;
        text += row.cells;
        if (time)
            text += formatIsoTime(*time) + '\t';
        if (hasNames)
            text += table.points[row.point].name;
    }
    return text + '\n';
}

void warnOfSwanDirections(const SwanTable &table, const InputFile &file, const ImportOptions &options,
                          FileContent &content)
{
    std::vector<std::string> flags;
    for (std::size_t i = 0; i < content.columns.size(); ++i) {
        const Quantity *known = findBuiltIn(content.columns[i].role);
        const ColumnChoice *choice = choiceForSwanColumn(table.columns, i, options);
        const std::string &heading = table.columns[i].heading;
        if (known != nullptr && known->isDirection() && (choice == nullptr || !choice->unit))
            flags.push_back(columnFlag(heading.empty() ? std::to_string(i + 1) : heading, known->id + ":cartesian"));
    }
    if (!flags.empty())
        content.warnings.push_back(Words::tr("%1: a SWAN table does not say how it counts directions, so they were "
                                             "read as nautical. Unless the run had SET NAUTICAL, give %2.")
                                       .with(file.path, joined(flags, " ")));
}

FileContent readSwanTable(const InputFile &file, const ImportOptions &options)
{
    SwanTable table{.columns = swanColumnsInHeader(file)};
    if (table.columns.empty())
        table.columns = columnsOfBareSwanTable(file, options);
    FileContent own;
    readSwanRows(file, table, own.warnings);
    const std::vector<std::size_t> chosen = choosePoints(table.points, file, options, own);
    if (chosen.empty())
        return own;
    std::optional<UtcSeconds> onlyTime;
    if (!table.column("time"))
        onlyTime = startOfUndatedFile(file, options, own);
    else if (!options.zone)
        own.warnings.push_back(warningOfSwanZone(file.path));

    ImportOptions plainOptions = options;
    plainOptions.station.clear();
    plainOptions.columns = choicesForSwanColumns(table.columns, options);
    const InputFile plain{.path = file.path, .bytes = plainTableOf(table, chosen, onlyTime)};
    FileContent content = tableReader.read(plain, plainOptions);
    content.columns.resize(table.columns.size());
    for (std::size_t i = 0; i < table.columns.size(); ++i)
        content.columns[i].heading =
            table.columns[i].heading.empty() ? std::to_string(i + 1) : table.columns[i].heading;
    for (StationData &station : content.stations)
        station.windHeightMetres = modelWindHeightMetres;
    content.flagsThatApply.merge(own.flagsThatApply);
    content.warnings.insert(content.warnings.begin(), own.warnings.begin(), own.warnings.end());
    warnOfSwanDirections(table, file, options, content);
    return content;
}

} // namespace

extern const Reader swanTableReader{.id = "swan-table",
                                    .title = LateWords::tr("SWAN table"),
                                    .recognises = isSwanTable,
                                    .read = readSwanTable,
                                    .family = FormatFamily::Model};

/// Without a header the user names the columns, as for any such table.
extern const Reader bareSwanTableReader{.id = "swan-table",
                                        .title = LateWords::tr("SWAN table"),
                                        .recognises = isBareSwanTable,
                                        .read = readSwanTable,
                                        .family = FormatFamily::Table};

} // namespace spindrift
