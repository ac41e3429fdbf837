#include "core/formats/table/table_reader.h"

#include "core/formats/table/further_cells.h"
#include "core/formats/table/layout_finder.h"
#include "core/formats/table/station_column.h"
#include "core/formats/table/table_rows.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

std::optional<TableLayout> firstLayout(Lines &lines, const ImportOptions &options)
{
    return lines.next() ? findLayout(lines, options) : std::nullopt;
}

void checkUnits(const TableLayout &layout, const std::string &path, std::vector<std::string> &warnings)
{
    for (const ColumnRole &role : std::array<ColumnRole, 3>{quantity::hs, quantity::windSpeed, ColumnRole::Heave}) {
        const LayoutColumn *column = layout.has(role) ? &layout.columns[*layout.column(role)] : nullptr;
        if (column == nullptr || column->unit || column->asides.empty())
            continue;
        const std::string advice =
            Words::tr("Give its unit with --column \"%1=%2:UNIT\".").with(column->heading, roleInfo(role).id);
        for (const std::string_view other : {"bft", "beaufort", "in", "inch", "inches", "dm", "fathoms"})
            if (plainKey(column->asides.back()) == other)
                throw DataError(path,
                                Words::tr("\"%1\" is not a unit that Spindrift converts. To read the rest, give %2.")
                                    .with(column->asides.back(), columnFlag(column->heading, "ignore")));
        warnings.push_back(
            Words::tr("%1: \"%2\" is no known unit, so %3 was read in %4. %5")
                .with(path, column->asides.back(), column->heading, standardUnit(roleInfo(role).measure).id, advice));
    }
}

void checkPeriod(const TableLayout &layout, const std::string &path)
{
    if (layout.has(ColumnRole::UnnamedPeriod) && layout.has(quantity::hs) && !layout.has(quantity::tz) &&
        !layout.has(quantity::te) && !layout.has(quantity::tp))
        throw DataError(
            path,
            Words::tr("\"%1\" does not say which period it is. Say so with --column \"%1=tz\", or te, tp or ignore.")
                .with(layout.columns[*layout.column(ColumnRole::UnnamedPeriod)].heading));
}

// A column that turns out empty, or always 0, gives way to the next that claims its role.
bool dropEmptyColumns(TableLayout &layout, RawRows &rows)
{
    bool dropped = false;
    for (const RoleInfo &info : allRoles()) {
        if (rows[info.role].empty() || anyValue(rows[info.role]) ||
            std::ranges::count(layout.columns, info.role, &LayoutColumn::role) < 2)
            continue;
        LayoutColumn &column = layout.columns[*layout.column(info.role)];
        if (!column.isChosenByUser) {
            column.whyDropped = rows.accounts[*layout.column(info.role)].whyUnused;
            column.isDropped = true;
            column.role = ColumnRole::Ignored;
            dropped = true;
        }
    }
    layout.assignRoles();
    return dropped;
}

std::vector<double> valuesOfColumn(const TableLayout &layout, std::size_t index, Lines lines, std::size_t rowCount)
{
    std::vector<double> values;
    Fields fields;
    do {
        layout.splitRow(lines, fields);
        if (timeOfRow(layout, fields))
            values.push_back(index < fields.size() ? cellNumber(fields[index]) : noValue);
    } while (values.size() < rowCount && lines.next());
    const LayoutColumn &column = layout.columns[index];
    standardiseColumn(values, column.role, column.unit.value_or(standardUnit(roleInfo(column.role).measure)),
                      layout.missingCodes);
    return values;
}

// In a table with waves, only the rows that have them count.
std::size_t countUsefulValues(std::span<const double> values, std::span<const double> heights)
{
    std::size_t count = 0;
    for (std::size_t row = 0; row < values.size(); ++row)
        count += hasValue(values[row]) && (row >= heights.size() || hasValue(heights[row])) ? 1U : 0U;
    return count;
}

// Of two columns with an equal claim, the first gives way if the other has a quarter more values.
bool preferFullerColumns(TableLayout &layout, RawRows &rows, const Lines &firstRow)
{
    bool changed = false;
    for (std::size_t i = 0; i < layout.columns.size(); ++i) {
        const LayoutColumn &rival = layout.columns[i];
        const std::size_t holder = layout.column(rival.role).value_or(i);
        if (holder == i || rival.role.kind != ColumnRole::BuiltIn || layout.columns[holder].rank != rival.rank ||
            rival.isChosenByUser)
            continue;
        const std::span<const double> heights =
            rival.role == quantity::hs ? std::span<const double>() : rows[quantity::hs];
        const std::size_t neededCount = 5 * countUsefulValues(rows[rival.role], heights) / 4;
        if (neededCount < rows.size() &&
            neededCount < countUsefulValues(valuesOfColumn(layout, i, firstRow, rows.size()), heights)) {
            ++layout.columns[holder].rank;
            layout.assignRoles();
            rows[rival.role] = valuesOfColumn(layout, *layout.column(rival.role), firstRow, rows.size());
            changed = true;
        }
    }
    return changed;
}

bool findStations(TableLayout &layout, RawRows &rows, const Lines &firstRow, const std::string &path,
                  std::vector<std::string> &warnings)
{
    const auto index = hiddenStationColumn(layout, rows, firstRow);
    if (!index)
        return false;
    LayoutColumn &column = layout.columns[*index];
    column.role = ColumnRole::Station;
    layout.assignRoles();
    warnings.push_back(
        Words::tr("%1: rows of one time differ under \"%2\", which was taken for their station. If they are "
                  "all of one site, give %3.")
            .with(path, column.heading,
                  columnFlag(column.heading.empty() ? std::to_string(*index + 1) : column.heading, "ignore")));
    return true;
}

// A file may have several sets of headings. A column that two of them share is listed once.
void addToAccount(const TableLayout &layout, const RawRows &rows, FileContent &content)
{
    const auto earlierCount = static_cast<std::ptrdiff_t>(content.columns.size());
    for (std::size_t i = 0; i < layout.columns.size(); ++i) {
        const LayoutColumn &column = layout.columns[i];
        ColumnAccount account{.whyUnused = column.isDropped ? column.whyDropped : WhyUnused::NotKnown};
        if (rows.accounts.contains(i))
            account = rows.accounts.at(i);
        else if (column.role < ColumnRole::Flag && layout.column(column.role) == i)
            account = layout.accountOf(i);
        account.heading = column.heading.empty() ? std::to_string(i + 1) : column.heading;
        if (std::count(content.columns.begin(), content.columns.begin() + earlierCount, account) == 0)
            content.columns.push_back(std::move(account));
    }
    content.flagsThatApply.insert({ReadingFlag::DateOrder, ReadingFlag::Zone, ReadingFlag::Missing});
    if (layout.has(ColumnRole::Flag) || layout.has(ColumnRole::Status) ||
        std::ranges::any_of(layout.columns, [](const LayoutColumn &column) { return column.flagColumn.has_value(); }))
        content.flagsThatApply.insert(ReadingFlag::Flags);
}

FileContent readTable(const InputFile &file, const ImportOptions &options)
{
    constexpr int mostRereadings = 4;
    FileContent content;
    Lines lines(file);
    for (std::optional<TableLayout> layout = firstLayout(lines, options), next; layout; layout = std::move(next)) {
        checkUnits(*layout, file.path, content.warnings);
        checkPeriod(*layout, file.path);
        const Lines firstRow = lines;
        RawRows rows = readTableRows(file, *layout, options, lines, next, content.warnings);
        const auto mendsLayout = [&] {
            return dropEmptyColumns(*layout, rows) || preferFullerColumns(*layout, rows, firstRow) ||
                   findStations(*layout, rows, firstRow, file.path, content.warnings);
        };
        for (int count = 0; count < mostRereadings && mendsLayout(); ++count) {
            std::vector<std::string> repeatedWarnings;
            lines = firstRow;
            rows = readTableRows(file, *layout, options, lines, next, repeatedWarnings);
        }
        if (rows[ColumnRole::Latitude].empty() && layout->latitudeDegrees && layout->longitudeDegrees) {
            rows[ColumnRole::Latitude].assign(rows.size(), *layout->latitudeDegrees);
            rows[ColumnRole::Longitude].assign(rows.size(), *layout->longitudeDegrees);
        }
        addToAccount(*layout, rows, content);
        addStations(std::move(rows), file, options, content);
        content.variant = layout->profile->name;
        content.chosenColumns.insert(content.chosenColumns.end(), layout->chosenColumns.begin(),
                                     layout->chosenColumns.end());
    }
    return content;
}

ImportOptions withoutWavesOrWind(ImportOptions options)
{
    options.mayLackWavesAndWind = true;
    return options;
}

bool isWavelessTable(const InputFile &file, const ImportOptions &options)
{
    return isReadableTable(file, withoutWavesOrWind(options));
}

FileContent readWavelessTable(const InputFile &file, const ImportOptions &options)
{
    return readTable(file, withoutWavesOrWind(options));
}

} // namespace

/// A table of current, water level or the like. A level that is sampled fast enough is a wave record, so this
/// reader comes after that of elevations.
extern const Reader wavelessTableReader{.id = "table",
                                        .title = LateWords::tr("Table"),
                                        .recognises = isWavelessTable,
                                        .read = readWavelessTable,
                                        .family = FormatFamily::Table};

const Reader tableReader{.id = "table",
                         .title = LateWords::tr("Table"),
                         .recognises = isReadableTable,
                         .read = readTable,
                         .family = FormatFamily::Table};

bool isReadableTable(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    return !file.isBinary && firstLayout(lines, options);
}

TableDescription describeTable(const InputFile &file, const ImportOptions &options)
{
    constexpr int shownRowCount = 3;
    Lines lines(file);
    std::optional<TableLayout> layout = file.isBinary ? std::nullopt : firstLayout(lines, options);
    if (!layout && !lines.text().empty())
        layout = findLayout(lines, withoutWavesOrWind(options));
    if (!layout && !lines.text().empty())
        layout = guessLayout(lines, options);
    if (!layout)
        return {};
    TableDescription description{.agency = std::string(layout->profile->name), .zone = layout->zone};
    for (std::size_t i = 0; i < layout->columns.size(); ++i) {
        const LayoutColumn &column = layout->columns[i];
        const ColumnRole role = layout->column(column.role) == i ? column.role : ColumnRole::Ignored;
        const Unit usual = standardUnit(roleInfo(role).measure);
        description.columns.push_back({column.heading, role, usual.id.empty() ? usual : column.unit.value_or(usual)});
    }
    Fields fields;
    for (int row = 0; row < shownRowCount && (row == 0 || lines.next()); ++row) {
        layout->splitRow(lines, fields);
        for (std::size_t i = 0; i < std::min(fields.size(), description.columns.size()); ++i)
            description.columns[i].firstValues.push_back(excerpt(fields[i]));
    }
    const auto isNumber = [](const std::string &text) { return hasValue(cellNumber(text)) || isMissingWord(text); };
    for (const FurtherColumn &further : furtherColumnsOf(*layout, options)) {
        ColumnDescription &column = description.columns[further.index];
        if (column.role == ColumnRole::Ignored &&
            (!further.quantity.isOwn() || std::ranges::any_of(column.firstValues, isNumber))) {
            column.role = further.quantity.isOwn() ? ColumnRole::Own : further.readAs;
            column.unit = further.unit;
        }
    }
    return description;
}

} // namespace spindrift
