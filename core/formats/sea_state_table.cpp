#include "core/formats/sea_state_table.h"

#include "core/formats/lines.h"
#include "core/model/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

enum class Role { Time, Year, Month, Day, Hour, Minute, Hs, Tz, Tp, Te, Direction, WindSpeed, WindDirection, Count };

std::optional<Role> roleOfHeading(std::string_view heading)
{
    static const std::map<std::string, Role, std::less<>> vocabulary{{"time", Role::Time},
                                                                     {"yy", Role::Year},
                                                                     {"yyyy", Role::Year},
                                                                     {"mm", Role::Month},
                                                                     {"dd", Role::Day},
                                                                     {"hh", Role::Hour},
                                                                     {"hs", Role::Hs},
                                                                     {"hm0", Role::Hs},
                                                                     {"wvht", Role::Hs},
                                                                     {"significant wave height", Role::Hs},
                                                                     {"tz", Role::Tz},
                                                                     {"apd", Role::Tz},
                                                                     {"zero-up-crossing period", Role::Tz},
                                                                     {"tp", Role::Tp},
                                                                     {"dpd", Role::Tp},
                                                                     {"te", Role::Te},
                                                                     {"mwd", Role::Direction},
                                                                     {"wspd", Role::WindSpeed},
                                                                     {"wd", Role::WindDirection},
                                                                     {"wdir", Role::WindDirection}};
    heading.remove_prefix(heading.starts_with('#') ? 1 : 0);
    const auto found = vocabulary.find(lowerCase(trimmed(heading.substr(0, heading.find('(')))));
    return found == vocabulary.end() ? std::nullopt : std::optional(found->second);
}

struct TableLayout
{
    char separator = ' ';
    Fields headings;
    std::array<std::optional<std::size_t>, static_cast<std::size_t>(Role::Count)> columns;
    std::size_t neededColumnCount = 0;

    [[nodiscard]] std::optional<std::size_t> column(Role role) const { return columns[static_cast<std::size_t>(role)]; }
    [[nodiscard]] bool isNdbc() const
    {
        return column(Role::Year) && column(Role::Month) && column(Role::Day) && column(Role::Hour);
    }
};

std::optional<TableLayout> readHeadings(Lines &lines)
{
    if (!lines.next())
        return std::nullopt;
    TableLayout layout{.separator = separatorOf(lines.text())};
    splitFields(lines.text(), layout.separator, layout.headings);
    for (std::size_t column = 0; column < layout.headings.size(); ++column) {
        auto role = roleOfHeading(layout.headings[column]);
        if (role == Role::Month && layout.column(Role::Month))
            role = Role::Minute;
        if (role && !layout.column(*role)) {
            layout.columns[static_cast<std::size_t>(*role)] = column;
            layout.neededColumnCount = column + 1;
        }
    }
    if ((layout.column(Role::Time) || layout.isNdbc()) && (layout.column(Role::Hs) || layout.column(Role::WindSpeed)))
        return layout;
    return std::nullopt;
}

double valueInRow(Role role, const TableLayout &layout, const Fields &fields, const Lines &lines)
{
    const auto column = layout.column(role);
    if (!column || fields[*column].empty() || fields[*column] == "MM" || fields[*column] == "NaN")
        return noValue;
    const double value = lines.numberIn(fields[*column], layout.headings[*column]);
    const bool isDirection = role == Role::Direction || role == Role::WindDirection;
    return value == (isDirection ? 999.0 : 99.0) && role >= Role::Hs ? noValue : value;
}

UtcSeconds timeOfRow(const TableLayout &layout, const Fields &fields, const Lines &lines)
{
    if (const auto column = layout.column(Role::Time)) {
        std::string stamp(fields[*column]);
        if (stamp.size() > 10 && stamp[10] == '-')
            stamp[10] = 'T';
        if (const auto span = parseIsoSpan(stamp))
            return span->from;
        lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(fields[*column])));
    }
    const auto part = [&](Role role) {
        const double value = layout.column(role) ? valueInRow(role, layout, fields, lines) : 0.0;
        return value >= 0.0 && value <= 9999.0 ? static_cast<int>(value) : -1;
    };
    const int year = part(Role::Year);
    const int century = year >= 100 || year < 0 ? 0 : year >= 50 ? 1900 : 2000;
    if (const auto time =
            toUtcSeconds({century + year, part(Role::Month), part(Role::Day), part(Role::Hour), part(Role::Minute)}))
        return *time;
    lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(lines.text().substr(0, 16))));
}

bool isSeaStateTable(const InputFile &file)
{
    Lines lines(file);
    return readHeadings(lines).has_value();
}

FileContent readSeaStateTable(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    const TableLayout layout = readHeadings(lines).value();
    FileContent content{.stations = std::vector<StationData>(1)};
    StationData &station = content.stations.front();
    Fields fields;
    while (lines.next()) {
        if (lines.text().starts_with('#'))
            continue;
        const std::size_t previousCount = fields.size();
        splitFields(lines.text(), layout.separator, fields);
        if (lines.isUnterminated() && fields.size() < previousCount)
            lines.fail(Words::tr("the file is cut short in the middle of this line."));
        if (fields.size() < layout.neededColumnCount)
            lines.fail(Words::tr("expected %1 columns but found %2.").with(layout.headings.size(), fields.size()));

        const auto value = [&](Role role) { return valueInRow(role, layout, fields, lines); };
        const SeaState state{.time = timeOfRow(layout, fields, lines),
                             .hsMetres = value(Role::Hs),
                             .tzSeconds = value(Role::Tz),
                             .teSeconds = value(Role::Te),
                             .tpSeconds = value(Role::Tp),
                             .directionDegrees = value(Role::Direction)};
        const double windMetresPerSecond = value(Role::WindSpeed);
        ++station.rowsRead;
        if (layout.column(Role::Hs))
            station.states.append(state);
        if (hasValue(windMetresPerSecond))
            station.wind.append(state.time, windMetresPerSecond, value(Role::WindDirection));
        else if (!hasValue(state.hsMetres))
            ++station.rowsLeftOut[Words::tr("no wave height or wind speed")];
    }
    return content;
}

} // namespace

const Reader seaStateTableReader{"table", isSeaStateTable, readSeaStateTable};

} // namespace spindrift
