#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/table/row_times.h"
#include "core/formats/table/table_notes.h"
#include "core/formats/table/zone_words.h"
#include "core/records/quality_limits.h"
#include "core/records/tucker_draper.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

struct ChartColumns
{
    char separator = ',';
    std::size_t count = 0;
    std::map<std::string, std::size_t, std::less<>> byName;
    std::map<std::string, std::string, std::less<>> units;
    std::vector<std::string_view> titles; ///< The lines above the headings.

    [[nodiscard]] bool has(std::string_view name) const { return byName.contains(name); }
};

// Leaves `lines` on the headings.
std::optional<ChartColumns> findChartColumns(Lines &lines)
{
    constexpr std::size_t mostTitleLines = 10;
    Fields fields;
    for (std::vector<std::string_view> titles; lines.next() && lines.number() <= mostTitleLines;
         titles.push_back(lines.text())) {
        const std::string lowered = lowerCase(lines.text());
        if (lowered.find("nz") == std::string::npos)
            continue;
        ChartColumns columns{.separator = separatorOf(lowered), .titles = titles};
        splitFields(lowered, columns.separator, fields);
        columns.count = fields.size();
        for (std::size_t i = 0; i < fields.size(); ++i) {
            const std::size_t bracket = std::min(fields[i].find_first_of("(["), fields[i].size());
            const std::string name(trimmed(fields[i].substr(0, bracket)));
            columns.byName.emplace(name == "date/time" || name == "datetime" ? "time" : name, i);
            if (bracket + 2 < fields[i].size())
                columns.units.emplace(name, fields[i].substr(bracket + 1, fields[i].size() - bracket - 2));
        }
        if (columns.has("nz") && columns.has("a") && columns.has("c") && (columns.has("time") || columns.has("date")))
            return columns;
    }
    return std::nullopt;
}

// The zone and the unit of heights, as any other table's titles and headings give them. Its last column is a height.
TableLayout notesOf(const ChartColumns &columns, std::string_view headingLine)
{
    Fields fields;
    splitFields(headingLine, columns.separator, fields);
    std::vector<std::string> headings(fields.begin(), fields.end());
    headings.emplace_back("Hs");
    TableLayout layout = layoutOfHeadings(std::move(headings), columns.separator, {});
    applyTableNotes(columns.titles, layout);
    return layout;
}

// Leaves `lines` on the row of units, if one comes next.
void takeRowOfUnits(Lines &lines, ChartColumns &columns)
{
    Lines ahead = lines;
    Fields fields;
    if (!ahead.next() || std::ranges::any_of(ahead.text(), isDigit))
        return;
    ahead.split(columns.separator, fields);
    for (const auto &[name, index] : columns.byName)
        if (index < fields.size() && name != "nz" && !isMissingWord(fields[index]))
            columns.units.emplace(name, plainKey(fields[index]));
    lines = ahead;
}

double unitFactor(const ChartColumns &columns, const std::string &name, const Lines &lines)
{
    static const std::map<std::string, double> factors{{"m", 1.0},       {"cm", 0.01}, {"mm", 0.001}, {"ft", 0.3048},
                                                       {"feet", 0.3048}, {"s", 1.0},   {"min", 60.0}};
    const auto unit = columns.units.find(name);
    if (unit == columns.units.end() && name == "duration")
        lines.fail(Words::tr("the duration has no unit. Head it \"minutes\" or \"seconds\"."));
    if (unit == columns.units.end())
        return name == "minutes" ? 60.0 : 1.0;
    if (!factors.contains(unit->second))
        lines.fail(Words::tr("the unit \"%1\" is not one of m, cm, ft, s and min.").with(excerpt(unit->second)));
    return factors.at(unit->second);
}

std::vector<ColumnAccount> accountOfChartColumns(const ChartColumns &columns)
{
    static const std::map<std::string, std::string> roleAndUnit{
        {"time", "time:"},      {"date", "date:"},      {"nz", "chart:"}, {"a", "chart:m"},
        {"b", "chart:m"},       {"c", "chart:m"},       {"d", "chart:m"}, {"minutes", "chart:min"},
        {"seconds", "chart:s"}, {"duration", "chart:s"}};
    std::vector<ColumnAccount> accounts(columns.count);
    for (const auto &[name, index] : columns.byName) {
        ColumnAccount &account = accounts[index];
        account.heading = name;
        if (!roleAndUnit.contains(name))
            continue;
        const std::vector<std::string_view> parts = splitAt(roleAndUnit.at(name), ':');
        account.role = parts[0];
        if (!parts.back().empty() && parts.size() > 1) {
            account.unit = columns.units.contains(name) ? columns.units.at(name) : parts[1];
            account.basis = columns.units.contains(name) || name.size() > 1 ? UnitBasis::Stated : UnitBasis::Assumed;
        }
    }
    return accounts;
}

bool isChartTable(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return findChartColumns(lines).has_value();
}

FileContent readChartTable(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    ChartColumns columns = findChartColumns(lines).value();
    const TableLayout notes = notesOf(columns, lines.text());
    takeRowOfUnits(lines, columns);
    if (const std::optional<Unit> &unit = notes.columns.back().unit)
        for (const char *height : {"a", "b", "c", "d"})
            columns.units.emplace(height, unit->id);
    const std::string duration = columns.has("minutes") ? "minutes" : columns.has("seconds") ? "seconds" : "duration";
    if (!columns.has(duration) && !options.recordMinutes)
        lines.fail(
            Words::tr("the charts have no duration. Add a column \"minutes\", or give it with --record-minutes."));
    const std::string dateName = columns.has("date") ? "date" : "time";
    std::optional<TimeZone> headedZone = notes.zone;
    if (!headedZone && columns.units.contains("time"))
        headedZone = zoneInWords(columns.units.at("time")).zone;

    FileContent content{.stations = std::vector<StationData>(1)};
    content.flagsThatApply = {ReadingFlag::DateOrder, ReadingFlag::Zone, ReadingFlag::RecordMinutes};
    content.columns = accountOfChartColumns(columns);
    StationData &station = content.stations.front();
    RowTimes times;
    for (Fields fields; lines.next();) {
        lines.split(columns.separator, fields);
        if (lines.isUnterminated())
            lines.expectColumns(fields, columns.count);
        fields.resize(std::max(fields.size(), columns.count));
        const auto reading = [&](const std::string &name) {
            const std::string_view field = columns.has(name) ? fields[columns.byName.at(name)] : "";
            return isMissingWord(field) ? noValue : lines.numberIn(field, name) * unitFactor(columns, name, lines);
        };
        std::string when(fields[columns.byName.at(dateName)]);
        if (dateName == "date" && columns.has("time"))
            when.append(" ").append(fields[columns.byName.at("time")]);
        const auto stamp = parseTimeStamp(when);
        if (!stamp)
            lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(when)));
        const ChartRecord chart{0,
                                columns.has(duration) ? reading(duration) : 60.0 * *options.recordMinutes,
                                reading("nz"),
                                reading("a"),
                                reading("b"),
                                reading("c"),
                                reading("d")};
        ++station.rowsRead;
        if (!hasValue(chart.zeroCrossingCount) && !hasValue(chart.highestCrestMetres) &&
            !hasValue(chart.deepestTroughMetres)) {
            ++station.rowsLeftOut[Words::tr("no readings")];
            continue;
        }
        if (!stamp->zoneSeconds && !options.zone && !headedZone && !notes.unclearZone.empty())
            failForUnclearZone(file.path, notes.unclearZone);
        if (const std::string problem = chartProblem(chart); !problem.empty())
            lines.fail(problem);
        times.add(*stamp, options.zone.value_or(headedZone.value_or(0)), lines);
        station.charts.push_back(chart);
    }
    const std::vector<double> seconds = times.settle(options.dateOrder, notes.dateOrder, file.path, content.warnings);
    for (std::size_t row = 0; row < station.charts.size(); ++row) {
        station.charts[row].time = std::llround(seconds[row]);
        station.states.append(seaStateOf(station.charts[row], QualityLimits{}.calmMetres));
    }

    return content;
}

} // namespace

/// Readings of paper charts, under the headings time, Nz, A, B, C, D and minutes or seconds.
extern const Reader chartTableReader{
    .id = "chart-table", .title = LateWords::tr("Chart records"), .recognises = isChartTable, .read = readChartTable};

} // namespace spindrift
