#include "core/formats/heave/pressure_table.h"

#include "core/formats/heave/elevation_headings.h"
#include "core/formats/input/record_start.h"
#include "core/formats/table/row_times.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr double leastSecondsSince1970 = 1e8;

bool isRowOfReadings(const Fields &fields)
{
    const auto isNumber = [](std::string_view field) { return hasValue(cellNumber(field)); };
    return !fields.empty() && std::ranges::any_of(fields, isNumber) &&
           (isNumber(fields.front()) || parseTimeStamp(fields.front()));
}

// As "Pressure.mbar" or "Sea pressure (dbar)".
std::optional<Unit> pressureUnitInHeading(std::string heading)
{
    std::ranges::replace_if(
        heading, [](char c) { return std::string_view("()[]._/").find(c) != std::string::npos; }, ' ');
    for (const std::string_view word : splitAt(heading, ' '))
        if (const auto unit = unitNamed(word, Measure::Pressure))
            return unit;
    return std::nullopt;
}

void takePressureHeadings(std::span<const std::string_view> titles, PressureTable &table)
{
    const auto isUnit = [](const std::string &part) { return unitNamed(part, Measure::Pressure).has_value(); };
    for (const std::string_view title : titles) {
        const std::vector<std::string> parts = titleParts(title, table.separator, table.headings.size());
        if (parts.size() != table.headings.size())
            continue;
        const bool isRowOfUnits = std::ranges::any_of(parts, isUnit);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (!isRowOfUnits)
                table.headings[i] = parts[i];
            else if (isUnit(parts[i]))
                table.headings[i] += " (" + parts[i] + ')';
        }
    }
}

void takePressureChoices(std::span<const ColumnChoice> choices, PressureTable &table)
{
    for (const ColumnChoice &choice : choices) {
        const bool isOfTime = choice.role.kind >= ColumnRole::Time && choice.role.kind <= ColumnRole::Millisecond;
        for (std::size_t i = 0; i < table.roles.size(); ++i) {
            if (choice.column != std::to_string(i + 1) && !isHeadingNamed(table.headings[i], choice.column))
                continue;
            if (!isOfTime && choice.role != ColumnRole::Pressure && choice.role != ColumnRole::Ignored)
                continue;
            table.roles[i] = choice.role;
            table.chosenColumns.push_back(choice.column);
            if (choice.role == ColumnRole::Pressure && choice.unit) {
                table.unit = choice.unit;
                table.unitBasis = UnitBasis::Chosen;
            }
        }
    }
}

void findPressureByHeading(PressureTable &table)
{
    const auto namesPressure = [](const std::string &heading) {
        return plainKey(heading).find("pres") != std::string::npos || pressureUnitInHeading(heading);
    };
    if (std::ranges::count_if(table.headings, namesPressure) == 1)
        table.roles[static_cast<std::size_t>(std::ranges::find_if(table.headings, namesPressure) -
                                             table.headings.begin())] = ColumnRole::Pressure;
}

// Six numbers: the year first, or third as Nortek writes it. Empty if the row does not begin so.
std::vector<ColumnRole> rolesOfSixPartTime(const Fields &row)
{
    using enum ColumnRole::Kind;
    const auto isWhole = [&row](std::size_t i, double lowest, double highest) {
        const double value = cellNumber(row[i]);
        return value >= lowest && value <= highest && value == std::floor(value);
    };
    if (row.size() < 7 || !isWhole(1, 1, 31) || !isWhole(3, 0, 23) || !isWhole(4, 0, 59))
        return {};
    if (isWhole(0, 1900, 2200) && isWhole(2, 1, 31))
        return {Year, Month, Day, Hour, Minute, Second};
    if (!isWhole(2, 1900, 2200) || !isWhole(0, 1, 31))
        return {};
    return {Month, Day, Year, Hour, Minute, Second};
}

std::vector<ColumnRole> rolesOfLeadingTime(const Fields &row, const PressureTable &table)
{
    using enum ColumnRole::Kind;
    if (row.size() < 2)
        return {};
    if (const double first = cellNumber(row.front()); hasValue(first)) {
        constexpr std::array<std::string_view, 8> keysOfSeconds{"t",       "ts",  "time",    "times",
                                                                "timesec", "sec", "seconds", "timeseconds"};
        if (first > leastSecondsSince1970 || std::ranges::count(keysOfSeconds, plainKey(table.headings.front())) > 0)
            return {Time};
        return rolesOfSixPartTime(row);
    }
    if (row[0].find(':') == std::string_view::npos && row[1].find(':') != std::string_view::npos)
        return {Date, Time};
    return {Time};
}

/// Where a row's time stands.
class PressureClock
{
public:
    PressureClock(const PressureTable &table, const ImportOptions &options)
        : m_isInHundredths(table.isOpenWaveHeightLogger), m_yearIsFirst(options.dateOrder == DateOrder::YearFirst)
    {
        for (std::size_t i = 0; i < table.roles.size(); ++i)
            m_columns.at(table.roles[i].kind) = i;
        // Only the user can tell that a day stands before a month.
        if (options.dateOrder == DateOrder::DayFirst && m_columns[ColumnRole::Month] == 0U &&
            m_columns[ColumnRole::Day] == 1U)
            std::swap(m_columns[ColumnRole::Month], m_columns[ColumnRole::Day]);
    }

    [[nodiscard]] std::optional<TimeStamp> stampOf(const Fields &row) const
    {
        using enum ColumnRole::Kind;
        std::string text(m_columns[Year] ? dateFromParts(row) : cell(row, Date));
        if (m_columns[Hour])
            text += ' ' + cell(row, Hour) + ':' + cell(row, Minute, "00") + ":00";
        else
            text += ' ' + cell(row, Time);
        std::optional<TimeStamp> stamp = parseTimeStamp(trimmed(text), m_yearIsFirst);
        double moreSeconds = m_columns[Second] ? cellNumber(cell(row, Second)) : 0.0;
        if (m_columns[Millisecond])
            moreSeconds += cellNumber(cell(row, Millisecond)) / (m_isInHundredths ? 100.0 : 1000.0);
        if (!stamp || !(std::abs(moreSeconds) < 100.0))
            return std::nullopt;
        stamp->dayFirstSeconds += moreSeconds;
        stamp->monthFirstSeconds += moreSeconds;
        return stamp;
    }

    /// Seconds from a start that the file does not give, or `noValue` if the time is of another kind.
    [[nodiscard]] double elapsedSecondsOf(const Fields &row) const
    {
        if (m_columns[ColumnRole::Date] || m_columns[ColumnRole::Year])
            return noValue;
        const double seconds = cellNumber(cell(row, ColumnRole::Time));
        return std::abs(seconds) < leastSecondsSince1970 ? seconds : noValue;
    }

private:
    [[nodiscard]] std::string cell(const Fields &row, ColumnRole::Kind kind, std::string_view otherwise = {}) const
    {
        return std::string(m_columns.at(kind) ? row[*m_columns.at(kind)] : otherwise);
    }
    [[nodiscard]] std::string dateFromParts(const Fields &row) const
    {
        return cell(row, ColumnRole::Year) + '-' + cell(row, ColumnRole::Month) + '-' + cell(row, ColumnRole::Day);
    }

    std::array<std::optional<std::size_t>, ColumnRole::kindCount> m_columns;
    bool m_isInHundredths;
    bool m_yearIsFirst;
};

double pressureReadingIn(std::string_view field, const Lines &lines, const ImportOptions &options)
{
    if (!hasValue(cellNumber(field)) &&
        (isMissingWord(field) || std::ranges::count(options.missingWords, lowerCase(field)) > 0))
        return noValue;
    const double value = lines.numberIn(field, LateWords::tr("pressure"));
    return std::ranges::count(options.missingCodes, value) > 0 ? noValue : value;
}

} // namespace

std::optional<std::size_t> PressureTable::column(ColumnRole::Kind kind) const
{
    const auto found = std::ranges::find(roles, kind, &ColumnRole::kind);
    return found == roles.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - roles.begin()));
}

bool PressureTable::hasTimes() const
{
    return column(ColumnRole::Time) || column(ColumnRole::Date) || column(ColumnRole::Year);
}

std::vector<ColumnAccount> PressureTable::account() const
{
    std::vector<ColumnAccount> columns;
    for (std::size_t i = 0; i < roles.size(); ++i) {
        columns.push_back(
            {.heading = headings[i].empty() ? std::to_string(i + 1) : headings[i], .role = accountIdOf(roles[i])});
        if (roles[i] == ColumnRole::Pressure && unit) {
            columns.back().unit = unit->id;
            columns.back().basis = unitBasis;
        }
    }
    return columns;
}

std::optional<PressureTable> findPressureTable(const InputFile &file, std::span<const ColumnChoice> choices)
{
    constexpr std::size_t mostTitleLines = 100;
    PressureTable table{.firstRow = Lines(file)};
    std::vector<std::string_view> titles;
    Fields row;
    while (true) {
        if (!table.firstRow.next() || titles.size() > mostTitleLines)
            return std::nullopt;
        table.separator = separatorOf(table.firstRow.text());
        splitFields(table.firstRow.text(), table.separator, row);
        if (isRowOfReadings(row))
            break;
        titles.push_back(table.firstRow.text());
    }
    // "13,369" is one number if it is the first column that holds the pressure.
    const bool isFirstChosen = std::ranges::any_of(choices, [](const ColumnChoice &choice) {
        return choice.role == ColumnRole::Pressure && choice.column == "1";
    });
    const bool hasTwoHeadings = !titles.empty() && titles.back().find(',') != std::string_view::npos;
    if (table.separator == ',' && row.size() == 2 && hasValue(cellNumber(trimmed(table.firstRow.text()))) &&
        isFirstChosen && !hasTwoHeadings) {
        table.separator = ' ';
        row.resize(1);
    }
    table.headings.resize(row.size());
    table.roles.resize(row.size());
    takePressureHeadings(titles, table);
    takePressureChoices(choices, table);
    if (std::ranges::count(choices, ColumnRole(ColumnRole::Pressure), &ColumnChoice::role) == 0)
        findPressureByHeading(table);
    if (const auto index = table.column(ColumnRole::Pressure); index && !table.unit) {
        table.unit = pressureUnitInHeading(table.headings[*index]);
        table.unitBasis = UnitBasis::Stated;
    }

    table.isOpenWaveHeightLogger =
        row.size() > 3 && table.headings[0] == "POSIXt" && table.headings[2] == "frac.seconds";
    if (table.isOpenWaveHeightLogger && table.roles[2] == ColumnRole::Ignored)
        table.roles[2] = ColumnRole::Millisecond;
    if (!table.hasTimes()) {
        const std::vector<ColumnRole> leading = rolesOfLeadingTime(row, table);
        if (table.column(ColumnRole::Pressure).value_or(row.size()) >= leading.size())
            std::ranges::copy(leading, table.roles.begin());
    }
    return table;
}

PressureRows readPressureRows(const PressureTable &table, const InputFile &file, const ImportOptions &options,
                              FileContent &content)
{
    const std::size_t pressureColumn = table.column(ColumnRole::Pressure).value();
    const bool hasTimes = table.hasTimes();
    const PressureClock clock(table, options);
    PressureRows rows;
    RowTimes times;
    bool countsFromStart = false;
    bool lacksZone = false;
    Lines lines = table.firstRow;
    std::size_t lastLineNumber = lines.number();
    Fields row;
    do {
        splitFields(lines.text(), table.separator, row);
        // A logger's last line is often cut short, perhaps within its pressure.
        if (lines.isUnterminated() && row.size() < table.roles.size())
            break;
        lines.expectColumns(row, table.roles.size());
        lastLineNumber = lines.number();
        countsFromStart = rows.readings.empty() ? hasValue(clock.elapsedSecondsOf(row)) : countsFromStart;
        rows.readings.push_back(pressureReadingIn(row[pressureColumn], lines, options));
        if (countsFromStart) {
            rows.utcSeconds.push_back(clock.elapsedSecondsOf(row));
            if (!hasValue(rows.utcSeconds.back()))
                lines.fail(Words::tr("its time is not a number of seconds."));
        } else if (hasTimes) {
            const auto stamp = clock.stampOf(row);
            if (!stamp || !(isPlausibleTime(stamp->dayFirstSeconds) || isPlausibleTime(stamp->monthFirstSeconds)))
                lines.fail(Words::tr("it has no valid date and time."));
            lacksZone = lacksZone || !stamp->zoneSeconds;
            times.add(*stamp, options.zone.value_or(0), lines);
        }
    } while (lines.next());

    if (!hasTimes && lastLineNumber - table.firstRow.number() >= rows.readings.size())
        content.warnings.push_back(Words::tr("%1: blank lines among its samples were passed over. If they stand for "
                                             "missing samples, write NaN in them.")
                                       .with(file.path));
    if (countsFromStart) {
        const double shiftSeconds =
            static_cast<double>(startOfUndatedFile(file, options, content)) - rows.utcSeconds.front();
        for (double &seconds : rows.utcSeconds)
            seconds += shiftSeconds;
    } else if (hasTimes) {
        rows.utcSeconds = times.settle(options.dateOrder, std::nullopt, file.path, content.warnings);
        content.flagsThatApply.insert({ReadingFlag::DateOrder, ReadingFlag::Zone});
        if (table.column(ColumnRole::Month) == 0U && !options.dateOrder)
            content.warnings.push_back(
                Words::tr("%1: its dates were read month first. If the day comes first, say so with --date-order dmy.")
                    .with(file.path));
        if (lacksZone && !options.zone && !table.isOpenWaveHeightLogger)
            content.warnings.push_back(
                Words::tr("%1: its times name no zone, and were read as UTC. Give any other with --zone.")
                    .with(file.path));
    }
    return rows;
}

} // namespace spindrift
