#include "core/formats/models/swan_columns.h"

#include "core/formats/models/model_text.h"
#include "core/formats/table/vocabulary.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

// Each is in brackets, and may be a blank.
std::vector<std::string> unitsOfSwanLine(std::string_view line)
{
    std::vector<std::string> units;
    for (const std::string_view part : splitAt(line, ']'))
        if (const std::size_t open = part.find('['); open != std::string_view::npos)
            units.emplace_back(trimmed(part.substr(open + 1)));
    return units;
}

std::optional<ColumnRole> roleOfSwanColumn(std::span<const SwanColumn> columns, const SwanColumn &column)
{
    const auto has = [columns](std::string_view key) {
        return std::ranges::any_of(columns, [key](const SwanColumn &each) { return each.is(key); });
    };
    if (column.heading.empty())
        return ColumnRole::Ignored;
    if (column.is("xp"))
        return column.unit.starts_with("deg") ? ColumnRole::Longitude : ColumnRole::Ignored;
    if (column.is("yp"))
        return column.unit.starts_with("deg") ? ColumnRole::Latitude : ColumnRole::Ignored;
    if (column.is("depth") || column.is("dep") || (column.is("botlev") && !has("depth")))
        return ColumnRole::Depth;
    if (column.is("dir") && has("pkdir"))
        return "mean_direction";
    if (column.is("rtpeak")) // As Tp is found from a spectrum. TPsmoo is then kept under its own name.
        return quantity::tp;
    static const std::map<std::string, ColumnRole> roles{
        {"xwindv", ColumnRole::WindEast}, {"ywindv", ColumnRole::WindNorth}, {"xwsp", ColumnRole::WindEast},
        {"ywsp", ColumnRole::WindNorth},  {"xvel", ColumnRole::CurrentEast}, {"yvel", ColumnRole::CurrentNorth},
        {"watlev", "water_level"}};
    const auto found = roles.find(plainKey(column.heading));
    return found != roles.end() ? std::optional(found->second) : std::nullopt;
}

} // namespace

bool SwanColumn::isException(double value) const
{
    const bool mayBeMinusNine = unit == "m/s" || is("botlev") || is("watlev");
    return !is("xp") && !is("yp") && (value == -999.0 || value == -99.0 || (value == -9.0 && !mayBeMinusNine));
}

std::vector<SwanColumn> swanColumnsInHeader(const InputFile &file)
{
    constexpr std::size_t mostHeaderLines = 20;
    Lines lines(file);
    bool namesSwan = false;
    Fields headings;
    while (lines.next() && lines.text().starts_with('%') && lines.number() <= mostHeaderLines) {
        const std::string_view text = trimmed(lines.text().substr(1));
        if (const std::vector<std::string> units = unitsOfSwanLine(text); namesSwan && text.starts_with('[')) {
            if (units.size() != headings.size())
                lines.fail(Words::tr("it has %1 units under %2 headings.").with(units.size(), headings.size()));
            std::vector<SwanColumn> columns;
            columns.reserve(units.size());
            for (std::size_t i = 0; i < units.size(); ++i)
                columns.push_back({.heading = std::string(headings[i]), .unit = units[i]});
            return columns;
        }
        namesSwan = namesSwan || lowerCase(text).find("swan version") != std::string::npos;
        splitFields(text, ' ', headings);
    }
    return {};
}

bool isBareSwanRow(std::string_view line)
{
    constexpr std::size_t timeWidth = 19;
    constexpr std::size_t numberWidth = 13;
    const bool hasTime =
        line.size() > timeWidth && line[8] == '.' && parseModelTime(trimmed(line.substr(0, timeWidth)));
    line.remove_prefix(hasTime ? timeWidth : 0);
    // Two or three such columns without a time may rather be a record of elevations.
    if (line.size() < (hasTime ? 1 : 4) * numberWidth)
        return false;
    for (; line.size() >= numberWidth; line.remove_prefix(numberWidth))
        if (line.substr(1, 2) != "0." || line[7] != 'E' || line.substr(11, 2) != "  ")
            return false;
    return line.empty();
}

const ColumnChoice *choiceForSwanColumn(std::span<const SwanColumn> columns, std::size_t index,
                                        const ImportOptions &options)
{
    const std::string &heading = columns[index].heading;
    for (const ColumnChoice &choice : options.columns)
        if (choice.column == std::to_string(index + 1) || (!heading.empty() && isHeadingNamed(heading, choice.column)))
            return &choice;
    return nullptr;
}

std::vector<ColumnChoice> choicesForSwanColumns(std::span<const SwanColumn> columns, const ImportOptions &options)
{
    std::vector<ColumnChoice> choices = options.columns;
    for (std::size_t i = 0; i < columns.size(); ++i)
        if (const auto role = roleOfSwanColumn(columns, columns[i]);
            role && choiceForSwanColumn(columns, i, options) == nullptr &&
            (*role == ColumnRole::Ignored || std::ranges::count(options.columns, *role, &ColumnChoice::role) == 0))
            choices.push_back({.column = std::to_string(i + 1), .role = *role});
    return choices;
}

} // namespace spindrift
