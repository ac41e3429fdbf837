#include "core/formats/input/json_rows.h"

#include "core/formats/input/compression.h"
#include "core/formats/input/limits.h"
#include "core/support/errors.h"

#include <algorithm>
#include <vector>

namespace spindrift {
namespace {

using JsonMembers = std::vector<std::pair<std::string_view, std::string_view>>;

void skipJsonSpace(std::string_view &text)
{
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
}

bool takeJsonSign(std::string_view &text, char sign)
{
    skipJsonSpace(text);
    const bool found = text.starts_with(sign);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

// Escapes stay as they are written: names, times and numbers have none.
std::optional<std::string_view> takeJsonScalar(std::string_view &text)
{
    const bool isString = takeJsonSign(text, '"');
    std::size_t end = isString ? 0 : text.find_first_of(",{}[] \t\r\n");
    while (isString && end < text.size() && text[end] != '"')
        end += text[end] == '\\' ? 2U : 1U;
    if (end >= text.size() || (!isString && end == 0))
        return std::nullopt;
    const std::string_view scalar = text.substr(0, end);
    text.remove_prefix(end + (isString ? 1 : 0));
    return scalar;
}

bool takeFlatObject(std::string_view &text, JsonMembers &members)
{
    members.clear();
    if (!takeJsonSign(text, '{'))
        return false;
    do {
        const auto key = takeJsonScalar(text);
        const auto value = key && takeJsonSign(text, ':') ? takeJsonScalar(text) : std::nullopt;
        if (!value || members.size() == mostColumns)
            return false;
        members.emplace_back(*key, *value);
    } while (takeJsonSign(text, ','));
    return takeJsonSign(text, '}');
}

void appendJsonRow(std::string &table, const JsonMembers &columns, const JsonMembers &row)
{
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const std::string_view key = columns[column].first;
        const auto found = column < row.size() && row[column].first == key
                               ? row.begin() + static_cast<std::ptrdiff_t>(column)
                               : std::ranges::find(row, key, &JsonMembers::value_type::first);
        table.append(found == row.end() ? "" : found->second).push_back('\t');
    }
    table.back() = '\n';
}

} // namespace

std::optional<std::string> jsonRowsAsTable(std::string_view text, const std::string &path)
{
    std::string_view rest = text;
    skipJsonSpace(rest);
    if (!rest.starts_with('[') && !rest.starts_with('{'))
        return std::nullopt;
    JsonMembers first;
    do {
        const std::size_t bracket = rest.find('[');
        if (bracket == std::string_view::npos)
            return std::nullopt;
        rest.remove_prefix(bracket + 1);
    } while (!takeFlatObject(rest, first));

    std::string table;
    for (const auto &[key, value] : first)
        table.append(key).push_back('\t');
    table.back() = '\n';
    appendJsonRow(table, first, first);
    for (JsonMembers row; !takeJsonSign(rest, ']');) {
        if (!takeJsonSign(rest, ',') || !takeFlatObject(rest, row)) {
            const std::string_view read = text.substr(0, text.size() - rest.size());
            throw DataError(path, static_cast<std::size_t>(std::ranges::count(read, '\n')) + 1,
                            Words::tr("the list of JSON rows is broken or cut short."));
        }
        appendJsonRow(table, first, row);
        if (table.size() > largestUnpackedBytes)
            failAsTooLargeUnpacked(path);
    }
    return table;
}

} // namespace spindrift
