#include "core/formats/input/json_tables.h"

#include "core/formats/input/column_roles.h"
#include "core/formats/input/compression.h"
#include "core/formats/input/limits.h"
#include "core/formats/input/sofar_reply.h"
#include "core/formats/input/time_stamps.h"
#include "core/support/errors.h"
#include "core/support/strings.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

using Json = nlohmann::ordered_json;

struct JsonCell
{
    std::string heading;
    std::string text;
};
using JsonCells = std::vector<JsonCell>;

constexpr int deepestJsonLevel = 8;

bool isKeyAmong(const std::string &name, std::string_view keys)
{
    const std::vector<std::string_view> listed = splitAt(keys, ' ');
    return std::ranges::find(listed, plainKey(name)) != listed.end();
}

std::string textOfJson(const Json &value)
{
    if (value.is_string())
        return value.get<std::string>();
    if (value.is_structured())
        return value.empty() ? "" : "[list]";
    return value.is_null() ? "" : value.dump();
}

const Json &memberOf(const Json &object, std::initializer_list<std::string> keys)
{
    static const Json nothing;
    for (const std::string &key : keys)
        if (object.is_object() && object.contains(key))
            return object.at(key);
    return nothing;
}

std::string headingWithUnit(const std::string &name, const Json &unit)
{
    return unit.is_string() && !textOfJson(unit).empty() ? name + " (" + textOfJson(unit) + ')' : name;
}

bool isTimeInJson(const std::string &key, const Json &value)
{
    const std::string text = textOfJson(value);
    return text.size() >= 8 && (value.is_string() || lowerCase(key).find("time") != std::string::npos) &&
           parseTimeStamp(text);
}

// {"wind": {"speed": 5}} gives wind_speed, and {"hs": {"value": 2, "unit": "ft"}} gives hs (ft).
void flattenRow(const Json &object, const std::string &prefix, const Json &units, int level, JsonCells &cells)
{
    for (const auto &[key, value] : object.items()) {
        const std::string name = prefix + key;
        const Json &position = memberOf(value, {"coordinates"});
        if (position.is_array() && position.size() >= 2)
            cells.insert(cells.end(), {{"longitude", textOfJson(position[0])}, {"latitude", textOfJson(position[1])}});
        else if (value.is_object() && value.contains("value"))
            cells.push_back({headingWithUnit(name, memberOf(value, {"unit", "units"})), textOfJson(value.at("value"))});
        else if (value.is_object() && level < deepestJsonLevel)
            flattenRow(value,
                       isKeyAmong(key,
                                  "properties data values fields attributes measurements parameters position location "
                                  "instant details")
                           ? prefix
                           : name + '_',
                       units, level + 1, cells);
        else
            cells.push_back({headingWithUnit(name, memberOf(units, {key})), textOfJson(value)});
    }
}

bool holdsTime(const Json &node, const std::string &key, int level)
{
    if (!node.is_structured())
        return isTimeInJson(key, node);
    if (node.is_array())
        return !node.empty() && level < deepestJsonLevel && holdsTime(node.front(), key, level + 1);
    const auto members = node.items();
    return level < deepestJsonLevel &&
           std::any_of(
               members.begin(), members.end(),
               [level](const auto &member) { return holdsTime(member.value(), member.key(), level + 1); });
}

// As against a row, which has one time.
bool holdsListOfTimes(const Json &object, int level)
{
    const auto members = object.items();
    return level < deepestJsonLevel && std::any_of(
                                           members.begin(), members.end(),
                                           [level](const auto &member) {
                                               return member.value().is_array()
                                                          ? holdsTime(member.value(), member.key(), level + 1)
                                                          : member.value().is_object() &&
                                                                holdsListOfTimes(member.value(), level + 1);
                                           });
}

// What an object says of the station, the place and the zone holds for all the rows below it.
JsonCells withContextOf(const Json &object, JsonCells context)
{
    const Json &offset = memberOf(object, {"utc_offset_seconds"});
    const double offsetSeconds = parseNumber(textOfJson(offset)).value_or(noValue);
    if (!offset.is_null())
        context.push_back({"utc_offset", std::abs(offsetSeconds) < 1e5 ? formatZone(static_cast<int>(offsetSeconds))
                                                                       : textOfJson(offset)});
    for (const auto &[key, value] : object.items())
        if (!value.is_structured() && !value.is_null() &&
            (isKeyAmong(key,
                        "station stationid stationname site siteid sitename spotterid buoy buoyid platform platformid "
                        "latitude longitude lat lon") ||
             (offset.is_null() && isKeyAmong(key, "timezone"))))
            context.insert(context.begin(), {key, textOfJson(value)});
    return context;
}

/// A table whose rows need not all have the same keys.
class GrowingTable
{
public:
    void addRow(const JsonCells &cells, const JsonCells &context)
    {
        std::vector<std::string> row(m_headings.size());
        for (const JsonCells *group : {&cells, &context}) {
            for (const JsonCell &cell : *group) {
                const std::size_t column = m_columns.try_emplace(cell.heading, m_headings.size()).first->second;
                if (column == m_headings.size())
                    m_headings.push_back(cell.heading);
                row.resize(m_headings.size());
                row[column] = row[column].empty() ? cell.text : row[column];
            }
        }
        appendLine(row, m_rows);
    }

    [[nodiscard]] std::size_t byteCount() const { return m_rows.size(); }

    [[nodiscard]] std::string text() const
    {
        std::string headingLine;
        appendLine(m_headings, headingLine);
        return headingLine + m_rows;
    }

private:
    static void appendLine(const std::vector<std::string> &fields, std::string &text)
    {
        for (std::string field : fields) {
            std::ranges::replace_if(field, [](char c) { return c >= 0 && c < ' '; }, ' ');
            std::ranges::replace(field, '"', '\'');
            text.append(field).push_back('\t');
        }
        if (!fields.empty())
            text.back() = '\n';
    }

    std::vector<std::string> m_headings;
    std::map<std::string, std::size_t> m_columns;
    std::string m_rows;
};

class JsonTableFinder
{
public:
    explicit JsonTableFinder(const std::string &path) : m_path(path) {}

    /// Where a node stands.
    struct Place
    {
        std::string name;
        const Json *units = nullptr; ///< By key.
        JsonCells context;
        int level = 0;
    };

    void visit(const Json &node, const Place &place)
    {
        if (place.level > deepestJsonLevel || node.empty())
            return;
        if (node.is_array())
            visitList(node, place);
        else if (node.is_object())
            visitObject(node, {place.name, place.units, withContextOf(node, place.context), place.level});
    }

    [[nodiscard]] std::vector<JsonTable> tables() const
    {
        std::vector<JsonTable> found;
        found.reserve(m_tables.size());
        for (const auto &[name, table] : m_tables)
            found.push_back({name, table.text()});
        return found;
    }

private:
    void addRow(const JsonCells &cells, const Place &place)
    {
        GrowingTable &table = m_tables[place.name];
        m_byteCount -= table.byteCount();
        table.addRow(cells, place.context);
        m_byteCount += table.byteCount();
        if (m_byteCount > largestUnpackedBytes)
            failAsTooLargeUnpacked(m_path);
    }

    void addObjectAsRow(const Json &object, JsonCells cells, const Place &place)
    {
        flattenRow(object, "", *place.units, place.level, cells);
        // In Sofar's list "wind", "speed" is the wind's.
        for (JsonCell &cell : cells)
            if (isKeyAmong(place.name, "wind surfacetemp current") &&
                isKeyAmong(cell.heading, "speed direction degrees"))
                cell.heading = place.name + '_' + cell.heading;
        addRow(cells, place);
    }

    void addMatrix(const Json &names, const Json &units, const Json &rows, const Json &index, const Place &place)
    {
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (!rows[row].is_array() || &rows[row] == &names)
                continue;
            JsonCells cells;
            for (std::size_t i = 0; i < std::min(names.size(), rows[row].size()); ++i)
                cells.push_back(
                    {headingWithUnit(textOfJson(names[i]), units.is_array() && i < units.size() ? units[i] : Json()),
                     textOfJson(rows[row][i])});
            if (index.is_array() && row < index.size() && isTimeInJson("time", index[row]))
                cells.push_back({"time", textOfJson(index[row])});
            addRow(cells, place);
        }
    }

    // An array for each quantity or, as pandas writes them, an object. False if the object is not of that shape.
    bool addColumns(const Json &object, const Place &place)
    {
        std::vector<std::pair<std::string, const Json *>> columns;
        std::size_t rowCount = 0;
        for (const auto &[key, value] : object.items()) {
            if (!value.is_structured() || value.empty() || value.front().is_structured() ||
                (value.is_object() && !isDigit(value.begin().key()[0])))
                continue;
            columns.emplace_back(headingWithUnit(key, memberOf(*place.units, {key})), &value);
            if (rowCount == 0 &&
                (isTimeInJson(key, value.front()) || (value.is_object() && isTimeInJson("time", value.begin().key()))))
                rowCount = value.size();
        }
        if (columns.size() < 2 || rowCount == 0)
            return false;
        std::vector<JsonCells> rows(rowCount);
        for (const auto &[heading, values] : columns) {
            if (values->size() != rowCount && values->size() > 2) // Not a position or a range.
                throw DataError(
                    m_path, Words::tr("\"%1\" has %2 values for %3 times.").with(heading, values->size(), rowCount));
            auto row = rows.begin();
            for (auto value = values->begin(); values->size() == rowCount && value != values->end(); ++value, ++row) {
                if (row->empty() && values->is_object() && isTimeInJson("time", value.key()))
                    row->push_back({"time", value.key()});
                row->push_back({heading, textOfJson(*value)});
            }
        }
        for (const JsonCells &cells : rows)
            addRow(cells, place);
        return true;
    }

    void visitObject(const Json &object, Place place)
    {
        const Json &names = memberOf(object, {"columnNames", "columns"});
        const Json &rows = memberOf(object, {"rows", "data"});
        if (const Json &units = memberOf(object, {"units"}); units.is_object())
            place.units = &units;
        if (names.is_array() && rows.is_array() && !rows.empty() && rows.front().is_array()) {
            addMatrix(names, memberOf(object, {"columnUnits", "units"}), rows, memberOf(object, {"index"}), place);
            return;
        }
        if (addColumns(object, place))
            return;
        for (const auto &[key, value] : object.items()) {
            const Json &units = memberOf(object, {key + "_units"});
            if (value.is_object() && isTimeInJson("time", key))
                addObjectAsRow(value, {{"time", key}}, place);
            else
                visit(value, {key, units.is_object() ? &units : place.units, place.context, place.level + 1});
        }
        if (place.level == 0 && m_tables.empty() && holdsTime(object, "", 0))
            addObjectAsRow(object, {}, place);
    }

    void visitList(const Json &list, const Place &place)
    {
        if (list.front().is_array() && !list.front().empty() && list.front().front().is_string()) {
            addMatrix(list.front(), Json(), list, Json(), place);
            return;
        }
        for (const Json &element : list) {
            if (!element.is_object())
                continue;
            if (!holdsListOfTimes(element, place.level)) {
                addObjectAsRow(element, {}, place);
                continue;
            }
            Place below{place.name, place.units, place.context, place.level + 1};
            if (const Json &name = memberOf(element, {"name", "id"}); !name.is_null() && list.size() > 1)
                below.context.push_back({"name", textOfJson(name)});
            else if (element.contains("latitude") && element.contains("longitude") && list.size() > 1)
                below.context.push_back(
                    {"location", textOfJson(element["latitude"]) + ' ' + textOfJson(element["longitude"])});
            visit(element, below);
        }
    }

    const std::string &m_path;
    std::map<std::string, GrowingTable> m_tables;
    std::size_t m_byteCount = 0;
};

bool startsLikeJson(std::string_view text)
{
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    const std::size_t second = first == std::string_view::npos ? first : text.find_first_not_of(blanks, first + 1);
    return second != std::string_view::npos && (text[first] == '{' || text[first] == '[') &&
           std::string_view("{[\"").find(text[second]) != std::string_view::npos;
}

// Python writes NaN where JSON has only null.
std::string withNullForNan(std::string_view text)
{
    std::string mended;
    mended.reserve(text.size());
    bool isInString = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (!isInString && text.substr(i).starts_with("NaN")) {
            mended += "null";
            i += 2;
            continue;
        }
        mended += text[i];
        if (isInString && text[i] == '\\' && i + 1 < text.size())
            mended += text[++i];
        else if (text[i] == '"')
            isInString = !isInString;
    }
    return mended;
}

// JSON Lines become one list. `place` follows the reading, so that it is where any fault lies.
Json parseJsonOrLines(std::string_view text, std::size_t &place)
{
    const std::size_t firstEnd = text.find('\n');
    const bool hasLines = firstEnd != std::string_view::npos &&
                          text.find_first_not_of(" \t\r\n", firstEnd) != std::string_view::npos &&
                          Json::accept(text.substr(0, firstEnd));
    if (!hasLines)
        return Json::parse(text);
    Json list = Json::array();
    for (const std::string_view line : splitAt(text, '\n')) {
        place = static_cast<std::size_t>(line.data() - text.data());
        if (line.find_first_not_of(" \t\r") != std::string_view::npos)
            list.push_back(Json::parse(line));
    }
    return list;
}

// The library copies values by recursion, which a text of nothing but brackets would overflow.
bool isNestedTooDeeply(std::string_view text)
{
    constexpr int mostLevels = 200;
    int level = 0;
    bool isInString = false;
    for (std::size_t i = 0; i < text.size() && level <= mostLevels; ++i) {
        const char c = text[i];
        i += isInString && c == '\\' ? 1 : 0;
        isInString = isInString != (c == '"');
        if (!isInString)
            level += static_cast<int>(c == '[' || c == '{') - static_cast<int>(c == ']' || c == '}');
    }
    return level > mostLevels;
}

} // namespace

std::vector<JsonTable> tablesInJson(std::string_view text, const std::string &path)
{
    if (!startsLikeJson(text) || isNestedTooDeeply(text))
        return {};
    const std::string mended = withNullForNan(text);
    JsonTableFinder finder(path);
    std::size_t place = 0;
    try {
        const Json noUnits;
        Json root = parseJsonOrLines(mended, place);
        if (mended.find("\"varianceDensity\"") != std::string::npos)
            prepareSofarSpectra(root);
        finder.visit(root, {.units = &noUnits});
    } catch (const Json::exception &error) {
        // A program's settings in a folder of data must not stop the import.
        const std::string start = lowerCase(text.substr(0, 2000));
        if (start.find("time") == std::string::npos && start.find("date") == std::string::npos)
            return {};
        if (const auto *fault = dynamic_cast<const Json::parse_error *>(&error))
            place += fault->byte - 1;
        throw DataError(path, static_cast<std::size_t>(std::ranges::count(mended.substr(0, place), '\n')) + 1,
                        Words::tr("the JSON is broken or cut short."));
    }
    return finder.tables();
}

} // namespace spindrift
