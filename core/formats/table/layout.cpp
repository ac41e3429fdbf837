#include "core/formats/table/layout.h"

#include "core/formats/table/zone_words.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

// Single letters, and NDBC's second "mm", mean what their place among the parts of a date says.
void nameDatePartsByPlace(std::vector<LayoutColumn> &columns)
{
    using enum ColumnRole;
    for (std::size_t i = 1; i < columns.size(); ++i) {
        const ColumnRole before = columns[i - 1].role;
        const std::string &key = columns[i].key;
        if ((before == Year && key == "m") || (before == Month && key == "d") || (before == Day && key == "h") ||
            (before == Hour && (key == "m" || key == "mm")))
            columns[i].role = static_cast<ColumnRole>(static_cast<int>(before) + 1);
    }
}

void attachFlagColumns(std::vector<LayoutColumn> &columns)
{
    for (LayoutColumn &column : columns) {
        if (column.role < ColumnRole::Hs || column.role > ColumnRole::WindNorth)
            continue;
        for (const char *suffix : {"qc", "qf", "flag", "qcflag", "qcagg", "qualityflag", "qualitycontrol"})
            if (const auto flags = std::ranges::find(columns, column.key + suffix, &LayoutColumn::key);
                flags != columns.end())
                column.flagColumn = static_cast<std::size_t>(flags - columns.begin());
    }
}

// Returns the choices' names that were found.
std::vector<std::string> applyChoices(std::vector<LayoutColumn> &columns, std::span<const ColumnChoice> choices,
                                      bool byUser)
{
    std::vector<std::string> found;
    for (const ColumnChoice &choice : choices) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            LayoutColumn &column = columns[i];
            if (choice.column != std::to_string(i + 1) && !isHeadingNamed(column.heading, choice.column))
                continue;
            const Measure measure = roleInfo(choice.role).measure;
            // A role that the heading did not give has left its unit unread.
            for (const std::string &aside : column.asides)
                column.unit = column.unit ? column.unit : unitNamed(aside);
            if (!column.unit || column.unit->measure != measure || (byUser && choice.unit))
                column.unit = choice.unit;
            column.role = choice.role;
            column.rank = byUser ? -1 : column.rank;
            column.isChosenByUser = byUser;
            found.push_back(choice.column);
        }
    }
    return found;
}

// Of two whole times, one whose zone is known comes before one in "local" time.
void preferKnownZones(std::vector<LayoutColumn> &columns)
{
    if (std::ranges::any_of(columns, [](const LayoutColumn &column) {
            return column.role == ColumnRole::Date || column.role == ColumnRole::Year;
        }))
        return;
    for (LayoutColumn &column : columns)
        if (const ZoneWords zone = zoneInAsides(column.asides);
            column.role == ColumnRole::Time && zone.isUnclear && !zone.seconds && !column.isChosenByUser)
            ++column.rank;
}

bool continuesTimeStamp(std::string_view field)
{
    const std::string_view sign = field.substr(0, 1);
    return field.find(':') != std::string_view::npos ||
           (!isDigit(field.front()) && sign != "-" && sign != "+" &&
            (lowerCase(field) == "am" || lowerCase(field) == "pm" || parseZone(field)));
}

} // namespace

std::optional<std::size_t> TableLayout::dateColumn() const
{
    return column(has(ColumnRole::Date) ? ColumnRole::Date : hasDateParts() ? ColumnRole::Year : ColumnRole::Time);
}

bool TableLayout::holdsSamples() const
{
    return has(ColumnRole::Heave) && !has(ColumnRole::Hs) && !has(ColumnRole::WindSpeed);
}

bool TableLayout::holdsMeasurements() const
{
    using enum ColumnRole;
    return has(Hs) || has(WindSpeed) || (has(WindEast) && has(WindNorth)) || has(Heave);
}

void TableLayout::assignRoles()
{
    columnOfRole = {};
    for (std::size_t i = 0; i < columns.size(); ++i) {
        std::optional<std::size_t> &holder = columnOfRole[static_cast<std::size_t>(columns[i].role)];
        if (columns[i].role != ColumnRole::Ignored && (!holder || columns[i].rank < columns[*holder].rank))
            holder = i;
    }
    const auto release = [this](ColumnRole role) { columnOfRole[static_cast<std::size_t>(role)].reset(); };
    // "Power" is the wave power only in Spindrift's own tables; elsewhere it may be a solar panel's.
    if (has(ColumnRole::Power) && !columns[*column(ColumnRole::Power)].isChosenByUser && !has(ColumnRole::TeEstimated))
        release(ColumnRole::Power);
    // In a table of wind alone, "direction" is the wind's.
    if (!has(ColumnRole::Hs) && !has(ColumnRole::WindDirection) && has(ColumnRole::Direction) &&
        columns[*column(ColumnRole::Direction)].key.starts_with("dir")) {
        columns[*column(ColumnRole::Direction)].role = ColumnRole::WindDirection;
        assignRoles();
    }
}

void TableLayout::splitRow(Lines &lines, Fields &fields, std::size_t mostFields) const
{
    lines.split(separator, fields, mostFields);
    const auto time = column(has(ColumnRole::Time) ? ColumnRole::Time : ColumnRole::Date);
    if (separator != ' ' || !time)
        return;
    const auto joinNext = [&fields, at = *time] {
        fields[at] = spanning(fields[at], fields[at + 1]);
        fields.erase(fields.begin() + static_cast<std::ptrdiff_t>(at) + 1);
    };
    // Three words make a date such as "1 Jan 2020".
    if (*time + 2 < fields.size() && fields.size() > columns.size() + 1 && fields[*time].size() < 5 &&
        parseTimeStamp(spanning(fields[*time], fields[*time + 2]))) {
        joinNext();
        joinNext();
    }
    const auto hasOwnColumn = [&](std::string_view field) {
        return (column(ColumnRole::HalfOfDay) == *time + 1 || column(ColumnRole::Zone) == *time + 1) &&
               !isDigit(field[0]);
    };
    while (*time + 1 < fields.size() && !fields[*time + 1].empty() && continuesTimeStamp(fields[*time + 1]) &&
           !hasOwnColumn(fields[*time + 1]))
        joinNext();
}

TableLayout layoutOfHeadings(std::vector<std::string> headings, char separator, const ImportOptions &options)
{
    TableLayout layout{.separator = separator,
                       .profile = &profileOf(headings),
                       .yearIsFirst = options.dateOrder == DateOrder::YearFirst,
                       .missingCodes = options.missingCodes};
    for (std::string &heading : headings)
        layout.columns.push_back({meaningOfHeading(heading), std::move(heading)});
    nameDatePartsByPlace(layout.columns);
    applyChoices(layout.columns, parseColumnChoices(layout.profile->columns), false);
    layout.chosenColumns = applyChoices(layout.columns, options.columns, true);
    attachFlagColumns(layout.columns);
    if (!options.zoneSeconds)
        preferKnownZones(layout.columns);
    layout.assignRoles();
    return layout;
}

} // namespace spindrift
