#include "core/formats/table/table_reader.h"

#include "core/formats/table/further_cells.h"
#include "core/formats/table/layout_finder.h"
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
                                Words::tr("\"%1\" is not a unit that Spindrift converts.").with(column->asides.back()));
        warnings.push_back(
            Words::tr("%1: \"%2\" is no known unit, so %3 was read in %4. %5")
                .with(path, column->asides.back(), column->heading, standardUnit(roleInfo(role).measure).id, advice));
    }
}

void checkPeriod(const TableLayout &layout, const std::string &path, std::vector<std::string> &warnings)
{
    using enum ColumnRole::Kind;
    if (!layout.has(UnnamedPeriod) || !layout.has(quantity::hs) || layout.has(quantity::tz))
        return;
    const std::string &heading = layout.columns[*layout.column(UnnamedPeriod)].heading;
    if (!layout.has(quantity::te) && !layout.has(quantity::tp))
        throw DataError(path, Words::tr("\"%1\" does not say which period it is. Say so with --column \"%1=tz\", or "
                                        "te, tp or ignore.")
                                  .with(heading));
    warnings.push_back(
        Words::tr("%1: \"%2\" does not say which period it is, so it was only kept under its own name. If it is the "
                  "zero-crossing period, give --column \"%2=tz\".")
            .with(path, heading));
}

// A column that turns out empty gives way to the next that claims its role.
bool dropEmptyColumns(TableLayout &layout, RawRows &rows)
{
    bool dropped = false;
    for (const RoleInfo &info : allRoles()) {
        if (rows[info.role].empty() || anyValue(rows[info.role]) ||
            std::ranges::count(layout.columns, info.role, &LayoutColumn::role) < 2)
            continue;
        LayoutColumn &column = layout.columns[*layout.column(info.role)];
        if (!column.isChosenByUser) {
            column.role = ColumnRole::Ignored;
            dropped = true;
        }
    }
    layout.assignRoles();
    return dropped;
}

FileContent readTable(const InputFile &file, const ImportOptions &options)
{
    constexpr int mostRereadings = 3;
    FileContent content;
    Lines lines(file);
    for (std::optional<TableLayout> layout = firstLayout(lines, options), next; layout; layout = std::move(next)) {
        checkUnits(*layout, file.path, content.warnings);
        checkPeriod(*layout, file.path, content.warnings);
        const Lines firstRow = lines;
        RawRows rows = readTableRows(file, *layout, options, lines, next, content.warnings);
        for (int count = 0; count < mostRereadings && dropEmptyColumns(*layout, rows); ++count) {
            std::vector<std::string> repeatedWarnings;
            lines = firstRow;
            rows = readTableRows(file, *layout, options, lines, next, repeatedWarnings);
        }
        if (rows[ColumnRole::Latitude].empty() && layout->latitudeDegrees && layout->longitudeDegrees) {
            rows[ColumnRole::Latitude].assign(rows.size(), *layout->latitudeDegrees);
            rows[ColumnRole::Longitude].assign(rows.size(), *layout->longitudeDegrees);
        }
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
    TableDescription description{.agency = std::string(layout->profile->name), .zoneSeconds = layout->zoneSeconds};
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
