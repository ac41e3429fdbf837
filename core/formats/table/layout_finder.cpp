#include "core/formats/table/layout_finder.h"

#include "core/formats/table/bare_rows.h"
#include "core/formats/table/row_times.h"
#include "core/formats/table/table_notes.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::size_t mostLinesBeforeData = 1000;
constexpr std::size_t mostLinesAfterHeadings = 8;

bool hasOpenBracket(std::string_view text)
{
    return std::ranges::count(text, '(') + std::ranges::count(text, '[') >
           std::ranges::count(text, ')') + std::ranges::count(text, ']');
}

// A separator inside brackets parts nothing, and between blanks a bracket belongs to the word before it.
std::vector<std::string> headingsIn(std::string_view line, char separator)
{
    if (separator == ' ' && (line.starts_with('#') || line.starts_with('%')))
        line.remove_prefix(1);
    Fields fields;
    splitFields(line, separator, fields);
    std::vector<std::string> headings;
    for (const std::string_view field : fields) {
        const bool isAside = separator == ' ' && (field.starts_with('(') || field.starts_with('['));
        const bool closes = field.find_first_of(")]") != std::string_view::npos || separator == ' ';
        if (!headings.empty() && headings.back().size() < 200 &&
            (isAside || (closes && hasOpenBracket(headings.back()))))
            headings.back().append(1, separator).append(field);
        else
            headings.push_back(cellWords(field));
    }
    return headings;
}

// Headings of several words, set apart by two blanks or more.
std::vector<std::string> alignedHeadingsIn(std::string_view line)
{
    std::vector<std::string> headings;
    for (line = trimmed(line); !line.empty() && headings.size() <= mostColumns;) {
        headings.emplace_back(line.substr(0, line.find("  ")));
        line = trimmed(line.substr(headings.back().size()));
    }
    return headings;
}

bool beginsWithNumber(std::string_view line)
{
    const std::size_t start = line.find_first_not_of(" \t\",;-+.");
    return start != std::string_view::npos && isDigit(line[start]);
}

// A document may name Hs and hold a date, but most of its words are no values.
bool isProse(const Fields &fields, char separator)
{
    const auto isValue = [](std::string_view field) { return hasValue(cellNumber(field)) || isMissingWord(field); };
    const auto isSentence = [](std::string_view field) { return std::ranges::count(trimmed(field), ' ') > 4; };
    if (separator == ' ')
        return 2 * std::ranges::count_if(fields, isValue) + 1 < std::ssize(fields) || fields.front() == "|";
    return std::ranges::none_of(fields, isValue) && std::ranges::any_of(fields, isSentence);
}

// Each way of splitting the line that gives a column of waves or wind.
std::vector<TableLayout> layoutsOfLine(std::string_view line, const ImportOptions &options)
{
    std::vector<TableLayout> layouts;
    if (line.starts_with('|'))
        return layouts; // A table drawn in a document.
    const auto consider = [&](std::vector<std::string> headings, char separator) {
        const auto isValue = [](const std::string &heading) { return hasValue(cellNumber(heading)); };
        if (headings.size() < 2 || headings.size() > mostColumns ||
            2 * std::ranges::count_if(headings, isValue) >= std::ssize(headings))
            return;
        TableLayout layout = layoutOfHeadings(std::move(headings), separator, options);
        if (layout.holdsMeasurements(options))
            layouts.push_back(std::move(layout));
    };
    for (const char separator : {';', '\t', '|', ','})
        if (line.find(separator) != std::string_view::npos)
            consider(headingsIn(line, separator), separator);
    // Splitting at blanks as well would let a damaged first row shift every column.
    if (std::ranges::any_of(layouts, [](const TableLayout &one) { return one.dateColumn().has_value(); }) &&
        trimmed(line).find("\t\t") == std::string_view::npos)
        return layouts;
    consider(headingsIn(line, ' '), ' ');
    if (line.find("  ") != std::string_view::npos)
        consider(alignedHeadingsIn(line), ' ');
    return layouts;
}

// Unlike a bare number, which may be a station's or a count of seconds.
bool isPlainlyTimeStamp(std::string_view field)
{
    return field.size() >= 8 && !(std::abs(cellNumber(field)) < 1e7) && parseTimeStamp(field);
}

// Without it every row of a day would fall on midnight.
void findClockUnderUnknownHeading(TableLayout &layout, const Fields &fields)
{
    const auto date = layout.dateColumn();
    const auto time = layout.column(ColumnRole::Time);
    if (!date || *date >= fields.size() || layout.has(ColumnRole::Hour) || (time && time != date) ||
        fields[*date].size() > 10 || hasValue(cellNumber(fields[*date])) ||
        (time && layout.columns[*time].isChosenByUser))
        return;
    for (std::size_t i = *date + 1; i < std::min(fields.size(), layout.columns.size()); ++i) {
        LayoutColumn &column = layout.columns[i];
        if (column.role != ColumnRole::Ignored || column.isDropped || fields[i].find(':') == std::string_view::npos ||
            !parseTimeOfDay(fields[i]) || i > *date + 2)
            continue;
        layout.columns[*date].role = ColumnRole::Date;
        column.role = ColumnRole::Time;
        column.asides.push_back(column.further.name); // It may say "local".
        layout.assignRoles();
        return;
    }
}

// Lets the first row settle what the headings cannot: a time under an unknown heading, or a whole one beside its parts.
void settleTimeColumns(TableLayout &layout, Lines &lines, Fields &fields)
{
    layout.splitRow(lines, fields);
    const auto time = layout.column(ColumnRole::Time);
    if (time && *time < fields.size() && isPlainlyTimeStamp(fields[*time]) &&
        fields[*time].size() > (layout.dateColumn() == time ? 10U : 8U)) {
        for (LayoutColumn &column : layout.columns)
            if (column.role >= ColumnRole::Date && column.role <= ColumnRole::DayOfYear && !column.isChosenByUser)
                column.role = ColumnRole::Ignored;
    } else if (const auto date = layout.dateColumn();
               !date || (date == time && *date < fields.size() && !parseTimeStamp(fields[*date]))) {
        const auto stamp = static_cast<std::size_t>(std::ranges::find_if(fields, isPlainlyTimeStamp) - fields.begin());
        if (stamp < std::min(fields.size(), layout.columns.size()) && !layout.columns[stamp].isChosenByUser)
            layout.columns[stamp].role = time ? ColumnRole::Date : ColumnRole::Time;
    }
    layout.assignRoles();
    findClockUnderUnknownHeading(layout, fields);
    layout.splitRow(lines, fields);
}

// The layout, completed, if this line is its first row. A row whose date is wrong counts, so that the error names it.
std::optional<TableLayout> layoutForRow(TableLayout layout, Lines lines)
{
    for (const LayoutColumn &column : layout.columns)
        if (column.role == ColumnRole::Time && !column.asides.empty())
            layout.timeScale = parseTimeScale(column.asides.back());
    Fields fields;
    settleTimeColumns(layout, lines, fields);
    const auto date = layout.dateColumn();
    if (!date || *date >= fields.size() || lines.text().starts_with('#'))
        return std::nullopt;
    const std::string_view dateField = fields[*date];
    const bool isNumber = hasValue(cellNumber(dateField));
    if (layout.holdsSamples() && isNumber && date == layout.column(ColumnRole::Time) && !layout.timeScale &&
        !isPlainlyTimeStamp(dateField))
        return std::nullopt;
    const auto holdsNumber = [&](const ColumnRole &role) {
        return layout.column(role).value_or(fields.size()) < fields.size() &&
               hasValue(cellNumber(fields[*layout.column(role)]));
    };
    const bool isMeasured = holdsNumber(quantity::hs) || holdsNumber(quantity::windSpeed);
    const bool looksLikeRow = isMeasured && (layout.separator != ' ' || beginsWithNumber(dateField));
    if ((!looksLikeRow && !timeOfRow(layout, fields)) || isProse(fields, layout.separator))
        return std::nullopt;
    return layout;
}

std::size_t misfitOf(const TableLayout &layout, Lines lines)
{
    Fields fields;
    layout.splitRow(lines, fields);
    return std::max(fields.size(), layout.columns.size()) - std::min(fields.size(), layout.columns.size());
}

std::optional<TableLayout> bestLayoutForRow(const std::vector<TableLayout> &candidates, const Lines &lines)
{
    std::optional<TableLayout> best;
    for (const TableLayout &candidate : candidates)
        if (auto layout = layoutForRow(candidate, lines);
            layout && (!best || misfitOf(*layout, lines) < misfitOf(*best, lines)))
            best = std::move(layout);
    return best;
}

// A maker's table without headings, or one whose columns the user has named by number.
std::optional<TableLayout> layoutOfBareRow(Lines lines, const ImportOptions &options)
{
    Fields fields;
    const char separator = separatorOf(lines.text());
    lines.split(separator, fields);
    std::vector<std::string> headings = headingsOfBareRow(fields);
    if (headings.empty() && options.columns.empty())
        return std::nullopt;
    if (separator == ' ' && fields.size() > 1 && fields[1].find(':') != std::string_view::npos &&
        std::ranges::find(options.columns, ColumnRole(ColumnRole::Date), &ColumnChoice::role) == options.columns.end())
        fields.pop_back(); // The date and the time will be one field.
    headings.resize(fields.size());
    TableLayout layout = layoutOfHeadings(std::move(headings), separator, options);
    return layout.holdsMeasurements(options) ? layoutForRow(std::move(layout), lines) : std::nullopt;
}

// A spreadsheet turns 0030 into 30, which only the other rows tell from an hour.
std::size_t clockDigitsOf(const TableLayout &layout, Lines lines)
{
    constexpr int mostRows = 2000;
    const auto clock = layout.column(layout.has(ColumnRole::Time) ? ColumnRole::Time : ColumnRole::Hour);
    if (!clock || clock == layout.dateColumn() || layout.has(ColumnRole::Minute))
        return 0;
    std::size_t digits = 0;
    Fields fields;
    for (int row = 0; row < mostRows && digits < 5 && (row == 0 || lines.next()); ++row) {
        layout.splitRow(lines, fields, layout.separator == ' ' ? *clock + 2 : *clock + 1);
        const std::string_view field = *clock < fields.size() ? fields[*clock] : std::string_view();
        if (field.size() <= std::max<std::size_t>(digits, 2) || !std::ranges::all_of(field, isDigit))
            continue;
        layout.splitRow(lines, fields);
        if (timeOfRow(layout, fields)) // Not a footer.
            digits = field.size();
    }
    return digits <= 6 ? digits + digits % 2 : 0;
}

} // namespace

std::optional<TableLayout> findLayout(Lines &lines, const ImportOptions &options)
{
    constexpr std::size_t mostRowsWithoutHeadings = 20;
    std::vector<std::string_view> notes;
    std::vector<TableLayout> candidates;
    std::size_t linesSinceHeadings = 0;
    std::size_t numericLineCount = 0;
    std::optional<Lines> firstBareRow;
    Lines ahead = lines;
    do {
        std::optional<TableLayout> layout = bestLayoutForRow(candidates, ahead);
        if (!layout && candidates.empty() && beginsWithNumber(ahead.text())) {
            firstBareRow = firstBareRow.value_or(ahead);
            layout = layoutOfBareRow(ahead, options);
            // An earlier row with odd values did not show whose table this is, but belongs to it.
            if (layout && layoutForRow(*layout, *firstBareRow))
                ahead = *firstBareRow;
        }
        if (layout) {
            applyTableNotes(notes, *layout);
            layout->clockDigits = clockDigitsOf(*layout, ahead);
            lines = ahead;
            return layout;
        }
        numericLineCount += beginsWithNumber(ahead.text()) ? 1U : 0U;
        notes.push_back(ahead.text());
        // A title or a remark may name Hs too, so earlier candidates stay until the first row decides.
        const std::vector<TableLayout> fresh = layoutsOfLine(ahead.text(), options);
        if (!fresh.empty()) {
            candidates.resize(std::min(candidates.size(), mostLinesAfterHeadings));
            candidates.insert(candidates.begin(), fresh.begin(), fresh.end());
            linesSinceHeadings = 0;
        } else if (ahead.text().find_first_not_of(",;\t\" ") != std::string_view::npos &&
                   ++linesSinceHeadings > mostLinesAfterHeadings) {
            candidates.clear();
        } else {
            for (TableLayout &candidate : candidates)
                applyUnitsRow(ahead.text(), candidate);
        }
    } while (notes.size() < mostLinesBeforeData && numericLineCount < mostRowsWithoutHeadings && ahead.next());
    return std::nullopt;
}

bool isLineOfHeadings(std::string_view line)
{
    return std::ranges::any_of(layoutsOfLine(line, {}),
                               [](const TableLayout &one) { return one.dateColumn().has_value(); });
}

std::optional<TableLayout> guessLayout(Lines &lines, const ImportOptions &options)
{
    const auto isNumber = [](std::string_view field) { return hasValue(cellNumber(field)); };
    std::string_view previous;
    Fields fields;
    do {
        const char separator = separatorOf(lines.text());
        lines.split(separator, fields);
        if (fields.size() > 1 && !isProse(fields, separator) && !lines.text().starts_with('|') &&
            ((std::ranges::any_of(fields, isPlainlyTimeStamp) && std::ranges::any_of(fields, isNumber)) ||
             (fields.size() > 2 && std::ranges::all_of(fields, isNumber)))) {
            std::vector<std::string> headings = headingsIn(previous, separator);
            headings.resize(fields.size());
            TableLayout layout = layoutOfHeadings(std::move(headings), separator, options);
            settleTimeColumns(layout, lines, fields);
            return layout;
        }
        previous = lines.text();
    } while (lines.number() < mostLinesBeforeData && lines.next());
    return std::nullopt;
}

} // namespace spindrift
