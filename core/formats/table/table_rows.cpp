#include "core/formats/table/table_rows.h"

#include "core/formats/table/aligned_fields.h"
#include "core/formats/table/further_cells.h"
#include "core/formats/table/layout_finder.h"
#include "core/formats/table/row_flags.h"
#include "core/formats/table/row_times.h"
#include "core/formats/table/zone_words.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isSameLayout(const TableLayout &a, const TableLayout &b)
{
    const auto unitId = [](const LayoutColumn &column) { return column.unit ? column.unit->id : ""; };
    return a.separator == b.separator && a.columnOfRole == b.columnOfRole && a.zone == b.zone &&
           std::ranges::equal(a.columns, b.columns, {}, unitId, unitId) &&
           std::ranges::equal(a.columns, b.columns, {}, &LayoutColumn::key, &LayoutColumn::key);
}

/// A column of numbers as it is being read.
struct NumberColumn
{
    ColumnRole role = ColumnRole::Ignored;
    std::size_t index = 0;
    std::vector<double> values;
    /// Of heights in millimetres or centimetres, in which "1,250" is no thousandth of a metre.
    bool commasMayMarkThousands = false;
    std::vector<std::size_t> rowsWithCommas;

    // In a unit as large as the engine, g++ would not otherwise inline this.
    [[gnu::flatten]] void add(double value) { values.push_back(value); }
};

// One comma that cannot mark thousands shows that all are decimal.
void noteComma(NumberColumn &column, std::string_view field, const Unit &unit)
{
    if (field.find(',') == std::string_view::npos || field.find('.') != std::string_view::npos)
        return;
    column.rowsWithCommas.push_back(column.values.size() - 1);
    column.commasMayMarkThousands = field.size() >= 5 && field.find(',') == field.size() - 4 && field.front() > '0' &&
                                    unit.toStandard(1000.0 * column.values.back()) <= 30.0;
}

class RowReader
{
public:
    RowReader(const InputFile &file, const TableLayout &layout, const ImportOptions &options, Lines &lines)
        : m_file(file),
          m_layout(layout),
          m_options(options),
          m_lines(lines),
          m_aligned(layout, lines),
          m_further(layout, options),
          m_flags(layout, options),
          m_unclearZone(layout.unclearZone)
    {
        const std::size_t likelyRowCount =
            std::min<std::size_t>(file.bytes.size() / (lines.text().size() + 1), 1 << 20) + 64;
        m_times.reserve(likelyRowCount);
        for (const RoleInfo &info : allRoles()) {
            const auto index = layout.column(info.role);
            if (info.role < ColumnRole::BuiltIn || !index || info.role == ColumnRole::UnnamedPeriod ||
                (info.role >= ColumnRole::Heave && !layout.holdsSamples()))
                continue;
            m_numbers.push_back({info.role, *index});
            m_numbers.back().values.reserve(likelyRowCount);
            m_numbers.back().commasMayMarkThousands = (info.role == quantity::hs || info.role == quantity::hmax) &&
                                                      layout.separator != ';' &&
                                                      unitOf(m_numbers.back()).toStandard(1.0) < 0.1;
            if (info.role.kind != ColumnRole::BuiltIn || builtIn(info.role.quantity).isBasic)
                m_usedColumnCount = std::max(m_usedColumnCount, *index + 1);
        }
        for (std::size_t i = 0; i < layout.columns.size(); ++i)
            if (!layout.profile->columnThatMustBeOne.empty() &&
                isHeadingNamed(layout.columns[i].heading, layout.profile->columnThatMustBeOne))
                m_mustBeOne = i;
    }

    std::optional<TableLayout> readAll()
    {
        const TimeZone zone = m_options.zone.value_or(m_layout.zone.value_or(0));
        // Where the length of a row proves nothing, what follows the last column in use is not even split.
        const bool mayStopEarly = m_layout.profile->rowsMayBeLonger && m_layout.hasDateParts() && m_flags.empty();
        std::size_t mostFields = mayStopEarly ? m_further.fieldCount() : mostColumns + 1;
        for (const auto &[role, index] : m_layout.columnOfRole)
            mostFields = std::max(mostFields, index + 1);
        m_layout.splitRow(m_lines, m_fields);
        const std::size_t firstRowFieldCount = m_fields.size();
        for (bool more = true; more;) {
            if (2 * m_lines.text().size() > 3 * m_lastLength)
                checkLongLine();
            m_lastLength = m_lines.text().size();
            m_layout.splitRow(m_lines, m_fields, m_lines.isUnterminated() ? mostColumns + 1 : mostFields);
            if (mayStopEarly && m_lines.isUnterminated() && m_fewestFields == mostFields)
                m_fewestFields = firstRowFieldCount;
            auto stamp = m_lines.text().front() == '#' ? std::nullopt : timeOfRow(m_layout, m_fields);
            if (stamp) {
                if (m_layout.separator == ' ' && !m_layout.profile->rowsMayBeLonger)
                    m_aligned.restoreBlanks(m_lines.text(), m_fields);
                checkShape();
                const bool needsZoneColumn =
                    !stamp->zoneSeconds && m_layout.has(ColumnRole::Zone) && !m_layout.headingOverridesZoneColumn;
                const std::optional<TimeZone> ownZone = needsZoneColumn ? zoneOfRow() : std::nullopt;
                m_lacksZone = m_lacksZone || (!stamp->zoneSeconds && !ownZone);
                if (m_mustBeOne && cellNumber(field(*m_mustBeOne)) != 1.0) {
                    ++m_rows.rowsLeftOut[Words::tr("not an hourly mean")];
                } else {
                    m_times.add(*stamp, ownZone ? *ownZone : zone, m_lines);
                    readValues();
                }
            } else if (auto next = passOtherLine()) {
                if (!isSameLayout(*next, m_layout))
                    return next;
                continue;
            }
            more = m_lines.next();
        }
        return std::nullopt;
    }

    RawRows finish(std::vector<std::string> &warnings)
    {
        checkZone(warnings);
        m_rows.utcSeconds =
            m_times.settle(m_options.dateOrder, m_layout.dateOrder ? m_layout.dateOrder : m_layout.profile->dateOrder,
                           m_file.path, warnings, m_rows.station);
        for (NumberColumn &column : m_numbers) {
            if (column.commasMayMarkThousands)
                for (const std::size_t row : column.rowsWithCommas)
                    column.values[row] = std::round(1000.0 * column.values[row]);
            standardiseColumn(column.values, column.role, unitOf(column), m_layout.missingCodes);
            keepColumn(m_rows, column.index, column.role, std::move(column.values), m_layout.accountOf(column.index));
        }
        m_further.addTo(m_rows);
        m_flags.applyTo(m_rows, m_file.path);
        if (const auto speed = m_layout.column(m_layout.has(quantity::windSpeed) ? ColumnRole(quantity::windSpeed)
                                                                                 : ColumnRole::WindEast))
            m_rows.windHeightMetres = heightInHeading(m_layout.columns[*speed].heading);
        if (m_layout.profile->westIsPositive)
            std::ranges::transform(m_rows[ColumnRole::Longitude], m_rows[ColumnRole::Longitude].begin(), std::negate());
        if (m_layout.profile->northWindIs360)
            std::ranges::replace(m_rows[quantity::windDirection], 0.0, noValue);
        if (m_firstShortLine > 0)
            warnings.push_back(
                Words::tr("%1, line %2: the row has too few columns. Its last ones were taken as missing.")
                    .with(m_file.path, m_firstShortLine));
        if (m_firstJoinedLine > 0)
            warnings.push_back(Words::tr("%1, line %2: two rows share this line. Both were read.")
                                   .with(m_file.path, m_firstJoinedLine));
        if (m_firstSurplusLine > 0)
            warnings.push_back(
                Words::tr("%1, line %2: the row has more columns than headings. Its last ones were not read.")
                    .with(m_file.path, m_firstSurplusLine));
        m_rows.samplesNeverPause = m_layout.profile->samplesNeverPause;
        return std::move(m_rows);
    }

private:
    [[nodiscard]] std::string_view field(std::size_t index) const
    {
        return index < m_fields.size() ? m_fields[index] : std::string_view();
    }

    [[nodiscard]] Unit unitOf(const NumberColumn &column) const
    {
        return m_layout.columns[column.index].unit.value_or(standardUnit(roleInfo(column.role).measure));
    }

    // A column headed just "zone" may as well hold an area of the sea.
    std::optional<TimeZone> zoneOfRow()
    {
        const std::size_t column = *m_layout.column(ColumnRole::Zone);
        const std::string_view text = field(column);
        const bool isSure = m_layout.columns[column].rank <= 0;
        const ZoneWords zone =
            zoneInWords(isSure && !text.empty() && isDigit(text.front()) ? "+" + std::string(text) : std::string(text));
        if (!zone.zone && (isSure ? !isMissingWord(text) : zone.isUnclear))
            m_unclearZone = text;
        return zone.zone;
    }

    // A line far longer than the last may have lost its ending, and hold the next row as well.
    void checkLongLine()
    {
        m_layout.splitRow(m_lines, m_fields);
        if (m_fields.size() <= m_layout.columns.size() + 1)
            return;
        if (const auto second = secondRowInLine(m_layout, m_fields)) {
            m_firstJoinedLine = m_firstJoinedLine == 0 ? m_lines.number() : m_firstJoinedLine;
            m_lines.endBefore(*second);
        } else if (m_firstSurplusLine == 0 && m_layout.profile->rowsMayBeLonger && timeOfRow(m_layout, m_fields)) {
            m_firstSurplusLine = m_lines.number();
        }
    }

    void checkShape()
    {
        if (m_strayLine)
            m_strayLine->fail(Words::tr("\"%1\" is not a row of the table.").with(excerpt(m_strayLine->text())));
        if (m_lines.isUnterminated() && m_fields.size() < m_fewestFields)
            m_lines.fail(Words::tr("the file is cut short in the middle of this line."));
        if (m_fields.size() > m_layout.columns.size() && !m_layout.profile->rowsMayBeLonger)
            m_lines.expectColumns(m_fields, m_layout.columns.size());
        // Between blanks, a value left out in the middle would shift the rest.
        if (m_fields.size() < m_usedColumnCount && m_layout.separator == ' ' && m_firstShortLine == 0)
            m_firstShortLine = m_lines.number();
        m_fewestFields = m_fewestFields == 0 ? m_fields.size() : std::min(m_fewestFields, m_fields.size());
    }

    // For a field that is not a number.
    double valueOfWord(const NumberColumn &column)
    {
        const std::string_view text = field(column.index);
        if (isMissingWord(text) || column.role == ColumnRole::Latitude || column.role == ColumnRole::Longitude)
            return noValue;
        if (column.role == ColumnRole::SampleFlag)
            return 1.0;
        const std::string word = lowerCase(text);
        if (std::ranges::find(m_options.missingWords, word) != m_options.missingWords.end())
            return noValue;
        if (roleInfo(column.role).measure == Measure::Angle) {
            const double degrees = compassDegrees(word, m_layout.columns[column.index].heading);
            if (hasValue(degrees) || word == "vrb" || word == "variable" || word == "calm")
                return degrees;
        }
        if (word == "calm" && column.role == quantity::windSpeed)
            return 0.0;
        // A number followed by its unit, as a spreadsheet shows it.
        const LayoutColumn &described = m_layout.columns[column.index];
        const std::size_t unitStart = text.find_last_of("0123456789") + 1;
        const auto unit = unitNamed(text.substr(unitStart));
        if (unit && unit->id == unitOf(column).id)
            return m_lines.numberIn(text.substr(0, unitStart), described.heading);
        return m_lines.numberIn(text, described.heading);
    }

    void readValues()
    {
        for (NumberColumn &column : m_numbers) {
            const double value = cellNumber(field(column.index));
            column.add(hasValue(value) ? value : valueOfWord(column));
            if (column.commasMayMarkThousands)
                noteComma(column, field(column.index), unitOf(column));
        }
        m_further.readRow(m_fields);
        if (const auto column = m_layout.column(ColumnRole::Station))
            m_rows.station.push_back(stationNumber(field(*column)));
        if (const auto column = m_layout.column(ColumnRole::RecordStart))
            m_rows[ColumnRole::RecordStart].push_back(
                parseTimeStamp(field(*column)).value_or(TimeStamp()).dayFirstSeconds);
        m_flags.readRow(m_fields);
    }

    Row stationNumber(std::string_view name)
    {
        constexpr std::size_t mostStations = 2000;
        auto found = m_stationNumbers.find(name);
        if (found == m_stationNumbers.end()) {
            if (m_stationNumbers.size() == mostStations)
                m_lines.fail(Words::tr("the table names more than the limit of %1 stations. If a column is wrongly "
                                       "taken for the station, say so with --column HEADING=ignore.")
                                 .with(mostStations));
            found = m_stationNumbers.emplace(name, static_cast<Row>(m_stationNumbers.size())).first;
            m_rows.stationNames.push_back(cellWords(name));
        }
        return found->second;
    }

    // A line without a time is blank, a remark, a footer, new headings or a fault. Returns the layout of new headings.
    std::optional<TableLayout> passOtherLine()
    {
        if (std::ranges::all_of(m_fields, [](std::string_view text) { return text.empty(); }))
            return std::nullopt;
        const auto isNumber = [this](const NumberColumn &column) { return hasValue(cellNumber(field(column.index))); };
        const bool isRemark = m_lines.text().starts_with('#') || m_lines.text().starts_with('%');
        const bool hasNumbers =
            m_numbers.empty()
                ? std::ranges::any_of(m_fields, [](std::string_view text) { return hasValue(cellNumber(text)); })
                : std::ranges::any_of(m_numbers, isNumber);
        const std::string time = timeTextOfRow(m_layout, m_fields);
        const bool looksDated = !isRemark && !time.empty() && isDigit(time.front());
        if (looksDated && m_lines.isUnterminated() && m_fields.size() < m_fewestFields && time.find(' ') >= 4)
            m_lines.fail(Words::tr("the file is cut short in the middle of this line."));
        if (looksDated && hasNumbers)
            m_lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(time)));
        if (!isRemark && hasNumbers && isMissingWord(time)) {
            ++m_rows.rowsLeftOut[Words::tr("no time")];
            return std::nullopt;
        }
        if (m_lines.number() >= m_nextHeadingSearch) {
            if (auto next = findHeadingsBeforeNextRow()) {
                m_strayLine.reset();
                return next;
            }
        }
        if (!isRemark && !m_strayLine)
            m_strayLine = m_lines;
        return std::nullopt;
    }

    // As when the files of several years have been joined. No row of the present table may be passed on the way.
    std::optional<TableLayout> findHeadingsBeforeNextRow()
    {
        Lines ahead = m_lines;
        Fields fields;
        bool more = true;
        do {
            more = ahead.next();
            m_layout.splitRow(ahead, fields);
        } while (more && (ahead.text().starts_with('#') || !timeOfRow(m_layout, fields)));
        m_nextHeadingSearch = ahead.number() + 1;

        Lines start = m_lines;
        std::optional<TableLayout> next = findLayout(start, m_options);

        // A remark that happens to name Hs has fewer known headings than the table.
        if (!next || (more && start.number() > ahead.number()) || next->separator != m_layout.separator ||
            (more && next->columnOfRole.size() * 4 < m_layout.columnOfRole.size() * 3))
            return std::nullopt;
        // A faulty row of a table without headings looks like the start of that same table, and would do so for ever.
        if (start.number() == m_lines.number() && next->columns.size() == m_layout.columns.size())
            return std::nullopt;
        if (!next->zone)
            next->zone = m_layout.zone;
        m_lines = start;
        m_nextHeadingSearch = 0;
        return next;
    }

    void checkZone(std::vector<std::string> &warnings) const
    {
        if (!m_lacksZone || m_options.zone || m_layout.zone)
            return;
        if (!m_unclearZone.empty())
            failForUnclearZone(m_file.path, m_unclearZone);
        if (!m_layout.possibleZone.empty())
            warnings.push_back(Words::tr("%1: \"%2\" is no known time zone, so its times were taken as UTC. If they "
                                         "are not, give the zone with --zone.")
                                   .with(m_file.path, m_layout.possibleZone));
        if (const auto hours = m_layout.profile->localZoneHours)
            warnings.push_back(Words::tr("%1 names no time zone, so its times were taken as UTC. If they are the "
                                         "agency's local time, give --zone %2.")
                                   .with(m_file.path, formatZone(*hours * 3600)));
    }

    const InputFile &m_file;
    const TableLayout &m_layout;
    const ImportOptions &m_options;
    Lines &m_lines;
    AlignedFields m_aligned;
    FurtherCells m_further;
    RowFlags m_flags;
    std::string m_unclearZone;
    Fields m_fields;
    RowTimes m_times;
    RawRows m_rows;
    std::vector<NumberColumn> m_numbers;

    std::map<std::string, Row, std::less<>> m_stationNumbers;

    std::optional<std::size_t> m_mustBeOne;
    std::optional<Lines> m_strayLine; ///< A footer, unless more rows follow it.
    std::size_t m_usedColumnCount = 0;
    std::size_t m_fewestFields = 0;
    std::size_t m_lastLength = 0;
    std::size_t m_firstShortLine = 0;
    std::size_t m_firstJoinedLine = 0;
    std::size_t m_firstSurplusLine = 0;
    std::size_t m_nextHeadingSearch = 0;
    bool m_lacksZone = false;
};

} // namespace

RawRows readTableRows(const InputFile &file, const TableLayout &layout, const ImportOptions &options, Lines &lines,
                      std::optional<TableLayout> &next, std::vector<std::string> &warnings)
{
    RowReader reader(file, layout, options, lines);
    next = reader.readAll();
    return reader.finish(warnings);
}

} // namespace spindrift
