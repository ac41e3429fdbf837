#include "core/formats/input/column_roles.h"

#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>
#include <array>
#include <map>

namespace spindrift {
namespace {

constexpr std::array knownUnits{
    Unit{"m", Measure::Length},
    Unit{"cm", Measure::Length, 1.0, 100.0},
    Unit{"mm", Measure::Length, 1.0, 1000.0},
    Unit{"ft", Measure::Length, 3048.0, 10000.0},
    Unit{"s", Measure::Duration},
    Unit{.id = "Hz", .measure = Measure::Duration, .isFrequency = true},
    Unit{"m/s", Measure::Speed},
    Unit{"kn", Measure::Speed, 1852.0, 3600.0},
    Unit{"km/h", Measure::Speed, 1000.0, 3600.0},
    Unit{"mph", Measure::Speed, 44704.0, 100000.0},
    Unit{"cm/s", Measure::Speed, 1.0, 100.0},
    Unit{"mm/s", Measure::Speed, 1.0, 1000.0},
    Unit{"ft/s", Measure::Speed, 3048.0, 10000.0},
    Unit{"deg", Measure::Angle},
    Unit{"towards", Measure::Angle, 1.0, 1.0, true},
    Unit{"from", Measure::Angle},
    Unit{"rad", Measure::Angle, 180.0, pi},
    Unit{.id = "cartesian", .measure = Measure::Angle, .multiplier = -1.0, .zero = 270.0},
    Unit{"°C", Measure::Temperature},
    Unit{.id = "K", .measure = Measure::Temperature, .zero = 273.15},
    Unit{.id = "°F", .measure = Measure::Temperature, .multiplier = 5.0, .divisor = 9.0, .zero = 32.0},
    Unit{"Pa", Measure::Pressure},
    Unit{"hPa", Measure::Pressure, 100.0},
    Unit{"mbar", Measure::Pressure, 100.0},
    Unit{"kPa", Measure::Pressure, 1e3},
    Unit{"dbar", Measure::Pressure, 1e4},
    Unit{"bar", Measure::Pressure, 1e5},
    Unit{"psi", Measure::Pressure, 6894.757}};

ColumnChoice parseColumnChoice(std::string_view column, std::string_view meaning)
{
    const std::vector<std::string_view> parts = splitAt(meaning, ':');
    std::string id = lowerCase(trimmed(parts.front()));
    std::ranges::replace(id, '_', '-'); // As tables and other flags spell a quantity.
    const auto role = std::ranges::find(allRoles(), id, &RoleInfo::id);
    if (role == allRoles().end() || role->id.empty() || column.empty() || parts.size() > 2) {
        std::vector<std::string> ids;
        for (const RoleInfo &info : allRoles())
            if (!info.id.empty())
                ids.emplace_back(info.id);
        throw UsageError(Words::tr("--column takes HEADING=ROLE or HEADING=ROLE:UNIT, not \"%1\". The roles are %2.")
                             .with(meaning, joined(ids, ", ")));
    }
    if (role->role == ColumnRole::Own)
        return {.column = std::string(column),
                .role = role->role,
                .ownHeading = parts.size() == 2 ? std::string(trimmed(parts[1])) : ""};
    const auto unit = parts.size() == 2 ? unitNamed(parts[1], role->measure) : std::nullopt;
    if (parts.size() == 2 && !unit)
        throw UsageError(Words::tr("--column: \"%1\" is not a unit of %2.").with(parts[1], role->id));
    return {std::string(column), role->role, unit};
}

} // namespace

namespace {

std::vector<RoleInfo> rolesOfTimeAndFlags()
{
    using enum ColumnRole::Kind;
    return {{Ignored, "ignore", LateWords::tr("Not used")},
            {Time, "time", LateWords::tr("Time")},
            {Date, "date", LateWords::tr("Date")},
            {Year, "year", LateWords::tr("Year")},
            {Month, "month", LateWords::tr("Month")},
            {Day, "day", LateWords::tr("Day")},
            {Hour, "hour", LateWords::tr("Hour")},
            {Minute, "minute", LateWords::tr("Minute")},
            {Second, "second", LateWords::tr("Second")},
            {Millisecond, "millisecond", LateWords::tr("Millisecond")},
            {DayOfYear, "day-of-year", LateWords::tr("Day of the year")},
            {HalfOfDay, "am-pm", LateWords::tr("AM or PM")},
            {Zone, "zone", LateWords::tr("Time zone")},
            {Station, "station", LateWords::tr("Station")},
            {RecordStart, "", LateWords::tr("Start of record")},
            {Flag, "flag", LateWords::tr("Quality flag")},
            {Status, "status", LateWords::tr("Status")}};
}

std::vector<RoleInfo> rolesOfQuantities()
{
    std::vector<RoleInfo> roles;
    for (const Quantity &each : catalogue()) {
        std::string id = each.id;
        std::ranges::replace(id, '_', '-');
        roles.push_back(
            {{ColumnRole::BuiltIn, each.id}, id, each.builtInSymbol, unitNamed(each.unit).value_or(Unit{}).measure});
    }
    return roles;
}

std::vector<RoleInfo> rolesOfOtherNumbers()
{
    using enum ColumnRole::Kind;
    return {{Own, "keep", LateWords::tr("Kept under its own name")},
            {UnnamedPeriod, "", LateWords::tr("A period: say which"), Measure::Duration},
            {TeEstimated, "", LateWords::tr("Te is estimated")},
            {WindEast, "wind-east", LateWords::tr("Eastward wind"), Measure::Speed},
            {WindNorth, "wind-north", LateWords::tr("Northward wind"), Measure::Speed},
            {CurrentEast, "current-east", LateWords::tr("Eastward current"), Measure::Speed},
            {CurrentNorth, "current-north", LateWords::tr("Northward current"), Measure::Speed},
            {Latitude, "latitude", LateWords::tr("Latitude")},
            {Longitude, "longitude", LateWords::tr("Longitude")},
            {Depth, "depth", LateWords::tr("Water depth"), Measure::Length},
            {Heave, "heave", LateWords::tr("Heave"), Measure::Length},
            {North, "north", LateWords::tr("Displacement north"), Measure::Length},
            {East, "east", LateWords::tr("Displacement east"), Measure::Length},
            {West, "west", LateWords::tr("Displacement west"), Measure::Length},
            {Pressure, "pressure", LateWords::tr("Bottom pressure"), Measure::Pressure},
            {SampleFlag, "sample-flag", LateWords::tr("Flagged by the maker")}};
}

} // namespace

bool ColumnRole::isOfWaves() const
{
    return kind == UnnamedPeriod || kind == TeEstimated || (kind == BuiltIn && builtIn(quantity).isOfWaves());
}

bool ColumnRole::isOfWind() const
{
    return kind == WindEast || kind == WindNorth || (kind == BuiltIn && builtIn(quantity).series() == windSeries);
}

const std::vector<RoleInfo> &allRoles()
{
    static const std::vector<RoleInfo> roles = [] {
        std::vector<RoleInfo> all;
        for (const auto group : {rolesOfTimeAndFlags, rolesOfQuantities, rolesOfOtherNumbers})
            std::ranges::move(group(), std::back_inserter(all));
        return all;
    }();
    return roles;
}

const RoleInfo &roleInfo(const ColumnRole &role)
{
    return *std::ranges::find(allRoles(), role.kind == ColumnRole::Own ? ColumnRole(ColumnRole::Own) : role,
                              &RoleInfo::role);
}

std::span<const Unit> allUnits()
{
    return knownUnits;
}

Unit standardUnit(Measure measure)
{
    const auto *found = std::ranges::find(knownUnits, measure, &Unit::measure);
    return found == knownUnits.end() ? Unit{} : *found;
}

std::optional<Unit> unitNamed(std::string_view text)
{
    static const auto idsBySpelling = [] {
        const std::map<std::string_view, std::string_view> spellings{
            {"m", "m meter meters metre metres metro metros metri"},
            {"cm", "cm centimeter centimeters centimetre centimetres"},
            {"mm", "mm millimeter millimeters millimetre millimetres"},
            {"ft", "ft feet foot"},
            {"s", "s sec secs second seconds secondes segundos secondi sekunden seconden seg"},
            {"m/s", "ms ms1 mps msec msec1 metersecond meterssecond metresecond metressecond meterss1 metersecond1 "
                    "meterspersecond metrespersecond meterpersecond"},
            {"kn", "kn kt kts knt knot knots noeuds nuds nds nudos nos nodi knoten knopen"},
            {"km/h", "kmh kmh1 kph kmph kmhr"},
            {"mph", "mph milesperhour"},
            {"cm/s", "cms cms1"},
            {"mm/s", "mms mms1"},
            {"ft/s", "fts fps"},
            {"deg", "deg degs degr degree degrees degt degn degtn degtrue degreet degreest degreetrue degreestrue grad "
                    "degres grados graus gradi graden"},
            {"from", "from degreesfrom degfrom comingfrom"},
            {"Hz", "hz hertz s1 1s"},
            {"cartesian", "cartesian"},
            {"°C", "c degc degreec degreesc celsius degreecelsius degreescelsius"},
            {"K", "k degk kelvin"},
            {"°F", "f degf degreef degreesf fahrenheit"},
            {"towards", "to toward towards goingto degto degreesto degtowards degreestowards"},
            {"rad", "rad radian radians"}};
        std::map<std::string_view, std::string_view, std::less<>> ids;
        for (const auto &[id, words] : spellings)
            for (const std::string_view word : splitAt(words, ' '))
                ids[word] = id;
        return ids;
    }();
    const auto found = idsBySpelling.find(plainKey(text));
    if (found == idsBySpelling.end())
        return std::nullopt;
    return *std::ranges::find(knownUnits, found->second, &Unit::id);
}

std::optional<Unit> unitNamed(std::string_view text, Measure measure)
{
    for (const Unit &unit : knownUnits)
        if (measure == Measure::Pressure && unit.measure == measure && plainKey(unit.id) == plainKey(text))
            return unit;
    const std::optional<Unit> unit = unitNamed(text);
    return unit && unit->measure == measure ? unit : std::nullopt;
}

std::string plainKey(std::string_view text)
{
    std::string key;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (isDigit(c) || (c >= 'a' && c <= 'z'))
            key += c;
        else if (c >= 'A' && c <= 'Z')
            key += static_cast<char>(c - 'A' + 'a');
        else if (text.substr(i).starts_with("°"))
            key += "deg";
        else if (c == '\xC3' && i + 1 < text.size() && unaccentedLetter(text[i + 1]) != '_')
            key += unaccentedLetter(text[++i]);
    }
    return key;
}

std::vector<ColumnChoice> parseColumnChoices(std::string_view text)
{
    // A heading may hold commas, so a choice ends at the first comma after its "=".
    std::vector<ColumnChoice> choices;
    while (!trimmed(text).empty()) {
        const std::size_t equals = text.find('=');
        const std::string_view item = text.substr(0, text.find(',', equals));
        choices.push_back(equals == std::string_view::npos
                              ? parseColumnChoice({}, item)
                              : parseColumnChoice(trimmed(item.substr(0, equals)), item.substr(equals + 1)));
        text.remove_prefix(std::min(item.size() + 1, text.size()));
    }
    return choices;
}

std::string formatColumnChoices(std::span<const ColumnChoice> choices)
{
    std::vector<std::string> items;
    for (const ColumnChoice &choice : choices)
        items.push_back(choice.column + '=' + std::string(roleInfo(choice.role).id) +
                        (choice.unit ? ':' + std::string(choice.unit->id) : "") +
                        (choice.ownHeading.empty() ? "" : ':' + choice.ownHeading));
    return joined(items, ",");
}

std::string accountIdOf(const ColumnRole &role)
{
    switch (role.kind) {
    case ColumnRole::Ignored:
    case ColumnRole::UnnamedPeriod:
        return {};
    case ColumnRole::BuiltIn:
    case ColumnRole::Own:
        return role.quantity;
    case ColumnRole::RecordStart:
        return "record_start";
    case ColumnRole::TeEstimated:
        return "te_estimated";
    case ColumnRole::Pressure:
        return "bottom_pressure"; // A table's own quantity is often called "pressure".
    default:
        return idFromWords(roleInfo(role).id);
    }
}

ColumnRole roleWithAccountId(std::string_view id)
{
    const auto found = std::ranges::find(allRoles(), id, [](const RoleInfo &info) { return accountIdOf(info.role); });
    return found == allRoles().end() ? ColumnRole(ColumnRole::Own, QuantityId(id)) : found->role;
}

std::string columnFlag(std::string_view heading, std::string_view roleAndUnit)
{
    const std::string choice = std::string(heading) + '=' + std::string(roleAndUnit);
    return choice.find_first_of(" ()[]{}*?&;<>|'#") == std::string::npos ? "--column " + choice
                                                                         : "--column \"" + choice + '"';
}

} // namespace spindrift
