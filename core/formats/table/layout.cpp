#include "core/formats/table/layout.h"

#include "core/formats/table/zone_words.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

// Single letters, and NDBC's second "mm", mean what their place among the parts of a date says.
void nameDatePartsByPlace(std::vector<LayoutColumn> &columns)
{
    using enum ColumnRole::Kind;
    for (std::size_t i = 1; i < columns.size(); ++i) {
        const ColumnRole::Kind before = columns[i - 1].role.kind;
        const std::string &key = columns[i].key;
        if ((before == Year && key == "m") || (before == Month && key == "d") || (before == Day && key == "h") ||
            (before == Hour && (key == "m" || key == "mm")))
            columns[i].role = static_cast<ColumnRole::Kind>(before + 1);
    }
}

void attachFlagColumns(std::vector<LayoutColumn> &columns)
{
    for (LayoutColumn &column : columns) {
        if (column.role != ColumnRole::Ignored && !column.role.isMeasurement())
            continue;
        for (const char *suffix : {"qc", "qf", "flag", "qcflag", "qcagg", "qualityflag", "qualitycontrol"})
            if (const auto flags = std::ranges::find(columns, column.key + suffix, &LayoutColumn::key);
                flags != columns.end())
                column.flagColumn = static_cast<std::size_t>(flags - columns.begin());
        for (const char *prefix : {"qc", "qf", "flag", "quality"})
            if (const auto flags = std::ranges::find(columns, prefix + column.key, &LayoutColumn::key);
                flags != columns.end() && !column.key.empty())
                column.flagColumn = static_cast<std::size_t>(flags - columns.begin());
    }
}

// Returns the choices' names that were found.
std::vector<std::string> applyChoices(std::vector<LayoutColumn> &columns, std::span<const ColumnChoice> choices,
                                      bool byUser)
{
    constexpr int rankOfProfile = 3; // A heading that is plain in itself comes first.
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
            column.unit = column.unit ? column.unit : unitNamed(column.further.unit);
            if (!column.unit || column.unit->measure != measure || (byUser && choice.unit)) {
                column.unit = choice.unit;
                if (choice.unit)
                    column.unitBasis = byUser ? UnitBasis::Chosen : UnitBasis::OfFormat;
            }
            if (byUser)
                column.rank = -1;
            else if (column.role == ColumnRole::Ignored)
                column.rank = rankOfProfile;
            column.role = choice.role;
            column.isChosenByUser = byUser;
            column.isDropped = choice.role == ColumnRole::Ignored;
            if (!choice.ownHeading.empty()) {
                column.further = meaningOfHeading(choice.ownHeading).further;
                column.unitBasis = byUser ? UnitBasis::Chosen : UnitBasis::OfFormat;
            }
            if (byUser || choice.role == ColumnRole::Own)
                column.further.builtIn = nullptr;
            found.push_back(choice.column);
        }
    }
    return found;
}

// In Spindrift's own tables a heading is an id. A column named "wspd" there is not the wind that was used.
void nameByIdsIfExported(std::vector<LayoutColumn> &columns)
{
    if (std::ranges::count(columns, ColumnRole(ColumnRole::TeEstimated), &LayoutColumn::role) == 0)
        return;
    for (LayoutColumn &column : columns) {
        const Quantity *known = findBuiltIn(column.heading);
        if (known != nullptr && known->isBasic)
            column.role = known->id.c_str();
        else if (column.role.kind == ColumnRole::BuiltIn && column.heading == idFromWords(column.heading))
            column.role = ColumnRole::Ignored;
    }
}

// Of two whole times, one with a fixed offset comes before one in local time.
void preferKnownZones(std::vector<LayoutColumn> &columns)
{
    if (std::ranges::any_of(columns, [](const LayoutColumn &column) {
            return column.role == ColumnRole::Date || column.role == ColumnRole::Year;
        }))
        return;
    for (LayoutColumn &column : columns)
        if (const ZoneWords zone = zoneInAsides(column.asides); column.role == ColumnRole::Time &&
                                                                (zone.zone ? zone.zone->isNamed() : zone.isUnclear) &&
                                                                !column.isChosenByUser)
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
    return has(ColumnRole::Heave) && !has(quantity::hs) && !has(quantity::windSpeed);
}

bool TableLayout::holdsMeasurements(const ImportOptions &options) const
{
    using enum ColumnRole::Kind;
    if (has(quantity::hs) || has(quantity::windSpeed) || (has(WindEast) && has(WindNorth)) || has(Heave))
        return true;
    const auto standsAlone = [](const LayoutColumn &column) {
        const Quantity *known = column.role.kind == BuiltIn ? &builtIn(column.role.quantity) : column.further.builtIn;
        return column.role == Own || (known != nullptr && known->hasOwnTimes() && !column.isDropped);
    };
    return options.mayLackWavesAndWind &&
           ((has(CurrentEast) && has(CurrentNorth)) || std::ranges::any_of(columns, standsAlone));
}

std::optional<std::size_t> TableLayout::column(const ColumnRole &role) const
{
    const auto found = columnOfRole.find(role);
    return found == columnOfRole.end() ? std::nullopt : std::optional(found->second);
}

UnitBasis TableLayout::unitBasisOf(std::size_t index, bool hasUnit) const
{
    if (hasUnit)
        return columns[index].unitBasis;
    return profile->name.empty() ? UnitBasis::Assumed : UnitBasis::OfFormat;
}

ColumnAccount TableLayout::accountOf(std::size_t index) const
{
    const LayoutColumn &described = columns[index];
    ColumnAccount account{.heading = described.heading, .role = accountIdOf(described.role)};
    if (const Measure measure = roleInfo(described.role).measure; measure != Measure::None) {
        account.unit = described.unit.value_or(standardUnit(measure)).id;
        account.basis = unitBasisOf(index, described.unit.has_value());
    }
    return account;
}

void TableLayout::assignRoles()
{
    columnOfRole.clear();
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].role == ColumnRole::Ignored || columns[i].role == ColumnRole::Own)
            continue;
        if (std::size_t &holder = columnOfRole.try_emplace(columns[i].role, i).first->second;
            columns[i].rank < columns[holder].rank)
            holder = i;
    }
    columnOfKind = {};
    for (const auto &[role, index] : columnOfRole)
        columnOfKind[role.kind] = index;

    // "Power" is the wave power only in Spindrift's own tables; elsewhere it may be a solar panel's.
    if (const auto power = column(quantity::power);
        power && !columns[*power].isChosenByUser && !has(ColumnRole::TeEstimated)) {
        columns[*power].role = ColumnRole::Ignored;
        assignRoles();
    }
    // In a table of wind or current alone, "direction" is theirs.
    const auto direction = column(quantity::direction);
    if (has(quantity::hs) || !direction || !columns[*direction].key.starts_with("dir"))
        return;
    const bool hasCurrent = has(quantity::currentSpeed) ||
                            std::ranges::count(columns, &builtIn(quantity::currentSpeed),
                                               [](const LayoutColumn &each) { return each.further.builtIn; }) > 0;
    if (const char *owner =
            hasCurrent && !has(quantity::windSpeed) ? quantity::currentDirection : quantity::windDirection;
        !has(owner)) {
        columns[*direction].role = owner;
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

                       .yearIsFirst = options.dateOrder == DateOrder::YearFirst,
                       .missingCodes = options.missingCodes};
    // The tables of WAVEWATCH III have one heading over the hour, the minute and the second.
    if (separator == ' ' && headings.size() > 4 &&
        joined({headings.begin(), headings.begin() + 5}, " ") == "Date Time Hs L Tr") {
        headings[1] = "Hour";
        headings.insert(headings.begin() + 2, {"Minute", "Second"});
    }
    for (std::string &heading : headings)
        layout.columns.push_back({meaningOfHeading(heading), std::move(heading)});
    std::set<std::string, std::less<>> keys;
    for (const LayoutColumn &column : layout.columns)
        keys.insert({plainKey(column.heading), column.key});
    layout.profile = &profileOf(keys);
    nameDatePartsByPlace(layout.columns);
    nameByIdsIfExported(layout.columns);
    applyChoices(layout.columns, parseColumnChoices(layout.profile->columns), false);
    layout.chosenColumns = applyChoices(layout.columns, options.columns, true);
    attachFlagColumns(layout.columns);
    if (!options.zone)
        preferKnownZones(layout.columns);
    layout.assignRoles();
    return layout;
}

} // namespace spindrift
