#include "core/formats/table/table_notes.h"

#include "core/formats/table/zone_words.h"
#include "core/support/strings.h"

#include <algorithm>
#include <utility>

namespace spindrift {
namespace {

// `note` is the line in lower case.
void noteZone(std::string_view line, std::string_view note, TableLayout &layout)
{
    if (std::ranges::any_of(layout.columns, [&](const LayoutColumn &column) {
            return column.role == ColumnRole::Zone && line.find(column.heading) != std::string_view::npos;
        }))
        return; // The headings themselves, or a remark on that column.
    for (const std::string_view lead :
         {"time zone", "timezone", "time_zone", "times are", "times in", "time is", "all times", "times:"}) {
        const std::size_t found = note.find(lead);
        if (found == std::string_view::npos)
            continue;
        const std::string_view words = line.substr(found, 80);
        const ZoneWords zone = zoneInWords(words);
        layout.zone = zone.zone ? zone.zone : layout.zone;
        if (zone.isUnclear)
            layout.unclearZone = words;
    }
}

// One word with a capital, which is no pattern such as "YYYY" or "HHMM".
bool mayNameZone(std::string_view aside)
{
    const std::string key = plainKey(aside);
    return key.size() >= 3 && aside.front() >= 'A' && aside.front() <= 'Z' && std::ranges::none_of(key, isDigit) &&
           key.find_first_not_of("ymdhsjatzn") != std::string::npos && aside.find(' ') == std::string_view::npos &&
           !key.starts_with("iso") && key != "epoch" && key != "unix" && key != "start" && key != "end";
}

// Only the columns in use have a say, since a table may give its times in two zones.
void applyTimeHeadings(TableLayout &layout)
{
    using enum ColumnRole::Kind;
    std::optional<TimeZone> headedZone;
    bool isUnclear = false;
    for (const ColumnRole::Kind role : {Time, Date, Year, Month, Day, Hour, Minute}) {
        if (!layout.has(role))
            continue;
        const LayoutColumn &column = layout.columns[*layout.column(role)];
        ZoneWords words = zoneInAsides(column.asides);
        if (!words.zone && (column.key == "utc" || column.key == "gmt"))
            words.zone = 0;
        if (words.zone ? headedZone.value_or(*words.zone) != *words.zone : words.isUnclear) {
            isUnclear = true;
            layout.unclearZone = column.heading;
        }
        headedZone = words.zone ? words.zone : headedZone;
        for (const std::string &aside : column.asides)
            if (aside != column.further.name && mayNameZone(aside))
                layout.possibleZone = aside;
        for (const std::string &aside : column.asides)
            if (const std::string pattern = plainKey(aside); pattern.starts_with("ddmm") || pattern.starts_with("mmdd"))
                layout.dateOrder = pattern.front() == 'd' ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    if (!headedZone)
        return;
    layout.zone = isUnclear ? std::nullopt : headedZone;
    // A column of zones beside a time in UTC tells the local time, not that one.
    if (const auto column = layout.column(Zone); column && !isUnclear && !layout.columns[*column].isChosenByUser)
        layout.headingOverridesZoneColumn = true;
}

void giveUnitToBareColumns(std::optional<Unit> unit, Measure measure, TableLayout &layout)
{
    for (LayoutColumn &column : layout.columns)
        if (unit && unit->measure == measure && roleInfo(column.role).measure == measure && !column.unit &&
            column.role != ColumnRole::Depth)
            column.unit = unit;
}

// As "Units: feet, knots" or "Wave heights are in cm". A clause that says any more may mean something else.
void noteUnits(std::string_view note, TableLayout &layout)
{
    const auto wordsOf = [](std::string_view text) {
        std::string letters(text);
        std::ranges::replace_if(letters, [](char c) { return (c < 'a' || c > 'z') && c != '/'; }, ' ');
        std::vector<std::string> words;
        for (const std::string_view word : splitAt(letters, ' '))
            if (!word.empty() && word != "and" && word != "all" && word != "are" && word != "is")
                words.emplace_back(word);
        return words;
    };
    if (const std::vector<std::string> words = wordsOf(note);
        !words.empty() && (words[0] == "unit" || words[0] == "units") &&
        std::all_of(words.begin() + 1, words.end(),
                    [](const std::string &word) { return unitNamed(word).has_value(); }))
        for (const std::string &word : std::span(words).subspan(1))
            for (const Measure measure : {Measure::Length, Measure::Speed})
                giveUnitToBareColumns(unitNamed(word), measure, layout);
    if (note.find(" in ") == std::string_view::npos || note.find("convert") != std::string_view::npos)
        return;
    std::string clauses(note);
    std::ranges::replace(clauses, ';', ',');
    for (const std::string_view clause : splitAt(clauses, ',')) {
        std::vector<std::string> words = wordsOf(clause);
        if (words.size() < 3 || words[words.size() - 2] != "in")
            continue;
        const auto unit = unitNamed(words.back());
        words.resize(words.size() - 2);
        const std::string subject = joined(words, " ");
        if (subject == "heights" || subject == "wave heights" || subject == "wave height")
            giveUnitToBareColumns(unit, Measure::Length, layout);
        if (subject == "wind speed" || subject == "wind speeds")
            giveUnitToBareColumns(unit, Measure::Speed, layout);
    }
}

// Open-Meteo's small table above the data. Its one offset holds for every row, whatever the season.
void noteValuesUnderNames(std::string_view namesLine, std::string_view valuesLine, TableLayout &layout)
{
    if (namesLine.empty())
        return;
    Fields names;
    Fields values;
    splitFields(namesLine, separatorOf(namesLine), names);
    splitFields(valuesLine, separatorOf(namesLine), values);
    const auto valueOf = [&](std::string_view name) {
        const auto index = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
        return index < std::min(names.size(), values.size()) ? cellNumber(values[index]) : noValue;
    };
    const double seconds = valueOf("utc_offset_seconds");
    if (!(std::abs(seconds) <= 14.0 * secondsPerHour) || values.size() != names.size())
        return;
    if (valueOf("location_id") > 0.0) { // What holds for the first of several places does not hold for all.
        layout.latitudeDegrees = layout.longitudeDegrees = noValue;
        if (layout.zone != TimeZone(static_cast<int>(seconds))) {
            layout.zone.reset();
            layout.unclearZone = Words::tr("a zone for each place");
        }
        return;
    }
    layout.zone = static_cast<int>(seconds);
    if (hasValue(valueOf("latitude") + valueOf("longitude"))) {
        layout.latitudeDegrees = valueOf("latitude");
        layout.longitudeDegrees = valueOf("longitude");
    }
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
    if (column->further.unit.empty() && fields[3] != "1")
        column->further.unit = cellWords(fields[3]);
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
        if (column.further.unit.empty() && !isMissingWord(fields[i]))
            column.further.unit = cellWords(fields[i]);
        if (!unit && !isMissingWord(fields[i]))
            column.asides.emplace_back(fields[i]);
        if (!unit || measure == Measure::None || (column.unit && (column.isChosenByUser || column.unit->towards)))
            continue;
        if (unit->measure == measure)
            column.unit = unit;
        else if (!column.isChosenByUser && column.role != quantity::direction)
            column.role = ColumnRole::Ignored;
    }
    layout.assignRoles();
}

void applyTableNotes(std::span<const std::string_view> notes, TableLayout &layout)
{
    Fields fields;
    std::string_view namesLine;
    for (const std::string_view line : notes) {
        const std::string note = lowerCase(line);
        noteZone(line, note, layout);
        noteUnits(note, layout);
        noteValuesUnderNames(namesLine, line, layout);
        namesLine = line.find("utc_offset_seconds") == std::string_view::npos ? namesLine : line;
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
    applyTimeHeadings(layout);
}

} // namespace spindrift
