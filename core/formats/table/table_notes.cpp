#include "core/formats/table/table_notes.h"

#include "core/model/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isTimeRole(ColumnRole role)
{
    return role >= ColumnRole::Time && role <= ColumnRole::Minute;
}

// Looks for a zone among words such as "yyyy-mm-dd hh:mm, UTC +10".
void noteZone(std::string_view words, TableLayout &layout)
{
    std::string text = lowerCase(words);
    std::ranges::replace_if(
        text, [](char c) { return std::string_view("()[],;=\"_").find(c) != std::string_view::npos; }, ' ');
    Fields tokens;
    splitFields(text, ' ', tokens);
    std::optional<int> zoneSeconds;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const std::string_view token = tokens[i].substr(0, tokens[i].find_last_not_of(".:") + 1);
        std::optional<int> zone = token.size() > 1 || tokens.size() == 1 ? parseZone(token) : std::nullopt;
        for (std::size_t last = i + 1; zone && last < std::min(i + 3, tokens.size()); ++last)
            if (const auto longer = parseZone(spanning(token, tokens[last])))
                zone = longer;
        // In "AEST (UTC+10)" or "local time (UTC-5)", the offset is the last word on it.
        if (zone && (*zone != 0 || !zoneSeconds))
            zoneSeconds = zone;
        for (const std::string_view unclear : {"local", "lst", "lt", "ldt", "est", "cst", "mst", "ast", "ist"})
            if (token == unclear)
                layout.unclearZone = words;
    }
    if (zoneSeconds)
        layout.zoneSeconds = zoneSeconds;
}

// As "LATITUDE:53.3" or "Longitude = 4.2 W".
std::optional<double> degreesAfter(const std::string &note, std::string_view word, char negativeSide)
{
    const std::size_t found = note.find(word);
    const std::size_t start =
        found == std::string::npos ? found : note.find_first_not_of(":= \t,;", found + word.size());
    if (start == std::string::npos)
        return std::nullopt;
    const std::size_t end = std::min(note.find_first_not_of("+-.0123456789", start), note.size());
    const auto degrees = parseNumber(std::string_view(note).substr(start, end - start));
    const std::size_t side = note.find_first_not_of(" °", end);
    if (!degrees || (side != std::string::npos && isDigit(note[side])))
        return std::nullopt;
    return side != std::string::npos && note[side] == negativeSide ? -std::abs(*degrees) : *degrees;
}

// BADC's "long_name,mean_wind_speed,Mean wind speed,knots" and MET Norway's "#thq;sea_surface_wave_to_direction;...".
void noteColumnDescription(const Fields &fields, TableLayout &layout)
{
    const bool isBadc = fields[0] == "long_name";
    if (fields.size() < 4 || (!isBadc && !fields[0].starts_with('#')))
        return;
    const std::string key = plainKey(fields[isBadc ? 1 : 0]);
    const auto column = std::ranges::find(layout.columns, key, &LayoutColumn::key);
    if (column == layout.columns.end() || column->isChosenByUser)
        return;
    const Measure measure = roleInfo(column->role).measure;
    const bool saysTo = fields[1].find("_to_direction") != std::string_view::npos;
    const bool saysFrom = fields[1].find("_from_direction") != std::string_view::npos;
    const auto unit = unitNamed(saysTo ? "towards" : fields[3]);
    if (unit && unit->measure == measure && (measure != Measure::Angle || saysTo || saysFrom))
        column->unit = unit;
}

} // namespace

void applyUnitsRow(std::string_view line, TableLayout &layout)
{
    line.remove_prefix(line.starts_with('#') || line.starts_with('%') ? 1 : 0);
    Fields fields;
    splitFields(line, layout.separator, fields);
    // Between blanks the time may have no unit, or one of two words, so the row is counted from its end.
    if (layout.separator == ' ' && fields.size() + 1 == layout.columns.size())
        fields.insert(fields.begin(), std::string_view());
    else if (layout.separator == ' ' && fields.size() == layout.columns.size() + 1)
        fields.erase(fields.begin());
    else if (layout.separator == ' ' && fields.size() != layout.columns.size())
        return;
    const bool namesUnits =
        std::ranges::any_of(fields, [](std::string_view field) { return unitNamed(field).has_value(); });
    for (std::size_t i = 0; namesUnits && i < std::min(fields.size(), layout.columns.size()); ++i) {
        LayoutColumn &column = layout.columns[i];
        const Measure measure = roleInfo(column.role).measure;
        const auto unit = unitNamed(fields[i]);
        if (!unit && !isMissingWord(fields[i]))
            column.asides.emplace_back(fields[i]);
        if (!unit || measure == Measure::None || (column.unit && (column.isChosenByUser || column.unit->towards)))
            continue;
        if (unit->measure == measure)
            column.unit = unit;
        else if (!column.isChosenByUser && column.role != ColumnRole::Direction)
            column.role = ColumnRole::Ignored;
    }
    layout.assignRoles();
}

void applyTableNotes(std::span<const std::string_view> notes, TableLayout &layout)
{
    Fields fields;
    for (const std::string_view line : notes) {
        const std::string note = lowerCase(line);
        for (const std::string_view words : {"time zone", "timezone", "time_zone", "times are", "times in", "time is"})
            if (const std::size_t found = note.find(words); found != std::string::npos)
                noteZone(line.substr(found, 80), layout);
        if (!layout.latitudeDegrees || !layout.longitudeDegrees) {
            layout.latitudeDegrees =
                layout.latitudeDegrees ? layout.latitudeDegrees : degreesAfter(note, "latitude", 's');
            layout.longitudeDegrees =
                layout.longitudeDegrees ? layout.longitudeDegrees : degreesAfter(note, "longitude", 'w');
        }
        splitFields(line, separatorOf(line), fields);
        if (fields.size() < 3)
            continue;
        if (fields[0] == "location" && fields.size() > 3) {
            layout.latitudeDegrees = parseNumber(fields[2]);
            layout.longitudeDegrees = parseNumber(fields[3]);
        }
        if (fields[0] == "missing_value" && hasValue(cellNumber(fields[2])))
            layout.missingCodes.push_back(cellNumber(fields[2]));
        noteColumnDescription(fields, layout);
    }
    for (const LayoutColumn &column : layout.columns) {
        if (!isTimeRole(column.role))
            continue;
        if (column.key == "utc" || column.key == "gmt")
            layout.zoneSeconds = 0;
        for (const std::string &aside : column.asides)
            if (!parseTimeScale(aside))
                noteZone(aside, layout);
    }
}

} // namespace spindrift
