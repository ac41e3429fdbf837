#include "core/formats/grids/number_grid.h"

#include "core/formats/input/lines.h"

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

// Lines vote by their numbers, so that a title with a comma or a space in it has no say.
char commonestSeparator(const InputFile &file)
{
    std::map<char, std::size_t> votes{{',', 0}};
    Fields fields;
    for (Lines lines(file); lines.next();) {
        const char separator = separatorOf(lines.text());
        lines.split(separator, fields);
        const auto numbers = std::ranges::count_if(fields, [](std::string_view f) { return hasValue(cellNumber(f)); });
        votes[separator] += numbers > 1 ? 100 : separator == ' ' ? 0 : 1;
    }
    return std::ranges::max_element(votes, {}, [](const auto &vote) { return vote.second; })->first;
}

} // namespace

std::vector<std::vector<std::string>> readCellGrid(const std::filesystem::path &path, BlankRows blankRows)
{
    constexpr std::size_t largestGridBytes = std::size_t{16} << 20;
    const InputFile file = loadInputFile(path);
    if (file.isBinary)
        throw DataError(file.path, Words::tr("is neither a text table nor an .xlsx workbook."));
    if (file.bytes.size() > largestGridBytes)
        throw DataError(file.path, Words::tr("is larger than the limit of 16 MiB for a table of this kind."));

    const char separator = commonestSeparator(file);
    std::vector<std::vector<std::string>> grid;
    Fields fields;
    for (Lines lines(file); lines.next();) {
        lines.split(separator, fields);
        while (!fields.empty() && fields.back().empty())
            fields.pop_back();
        if (fields.empty() || lines.text().starts_with("sep="))
            continue;
        if (blankRows == BlankRows::Keep)
            grid.resize(std::max<std::size_t>(grid.size() + 1, lines.number()) - 1);
        std::vector<std::string> &row = grid.emplace_back();
        for (const std::string_view field : fields) {
            const bool hasDecimalComma = !parseNumber(field) && hasValue(cellNumber(field));
            row.push_back(hasDecimalComma ? formatNumber(cellNumber(field), 15) : cellWords(field));
        }
    }
    return grid;
}

} // namespace spindrift
