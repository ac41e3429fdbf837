#include "core/formats/grids/device_grids.h"

#include "core/formats/input/lines.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

double numberInGrid(const NamedGrid &grid, std::size_t row, std::size_t column, bool mayBeBlank)
{
    const std::string_view text = column < grid.rows[row].size() ? trimmed(grid.rows[row][column]) : std::string_view();
    const auto number = parseNumber(text);
    if (!number && !(mayBeBlank && (text.empty() || text == "-")))
        throw DataError(grid.name, Words::tr("row %1, column %2: expected a number but found \"%3\".")
                                       .with(row + 1, column + 1, excerpt(text)));
    return number.value_or(noValue);
}

std::size_t filledLength(const std::vector<std::string> &row)
{
    std::size_t length = row.size();
    while (length > 0 && trimmed(row[length - 1]).empty())
        --length;
    return length;
}

} // namespace

PowerMatrix powerMatrixOf(const NamedGrid &grid)
{
    const auto isTitle = [](const std::vector<std::string> &cells) {
        return std::ranges::count_if(
                   cells, [](const std::string &cell) { return parseNumber(trimmed(cell)).has_value(); }) < 2;
    };
    const auto top = static_cast<std::size_t>(std::ranges::find_if_not(grid.rows, isTitle) - grid.rows.begin());
    const std::size_t width = top < grid.rows.size() ? filledLength(grid.rows[top]) : 0;
    // Under a title, a row that is all numbers may be the first of outputs, with the periods written in words above.
    if (grid.rows.size() < top + 3 || width < 3 ||
        (top > 0 && parseNumber(trimmed(grid.rows[top][0])).value_or(0.0) != 0.0))
        throw DataError(grid.name, Words::tr("a power matrix needs two or more periods across the top, after a corner "
                                             "cell, and two or more heights down the side."));
    std::map<double, std::size_t> columns;
    std::map<double, std::size_t> rows;
    const auto addHeading = [&grid](std::map<double, std::size_t> &headings, std::size_t row, std::size_t column) {
        const double value = numberInGrid(grid, row, column, false);
        if (value < 0.0 || !headings.emplace(value, column == 0 ? row : column).second)
            throw DataError(grid.name, Words::tr("row %1, column %2: the heading %3 is negative or comes twice.")
                                           .with(row + 1, column + 1, value));
    };
    for (std::size_t column = 1; column < width; ++column)
        addHeading(columns, top, column);
    for (std::size_t row = top + 1; row < grid.rows.size(); ++row) {
        addHeading(rows, row, 0);
        if (filledLength(grid.rows[row]) > width)
            throw DataError(grid.name,
                            Words::tr("row %1 is longer than the row of periods, which must begin with a corner cell.")
                                .with(row + 1));
    }
    PowerMatrix matrix;
    for (const auto &[seconds, column] : columns)
        matrix.periodSeconds.push_back(seconds);
    for (const auto &[metres, row] : rows) {
        matrix.hsMetres.push_back(metres);
        for (const auto &[seconds, column] : columns)
            matrix.outputsKw.push_back(numberInGrid(grid, row, column, true));
    }
    if (!(matrix.highestKw() > 0.0))
        throw DataError(grid.name, Words::tr("the power matrix holds no output above zero."));
    return matrix;
}

std::map<UtcSeconds, double> outputsOf(const NamedGrid &grid)
{
    const auto columnNamed = [&grid](std::string_view name) {
        for (std::size_t column = 0; !grid.rows.empty() && column < grid.rows.front().size(); ++column)
            if (lowerCase(trimmed(grid.rows.front()[column])).starts_with(name))
                return column;
        throw DataError(grid.name, Words::tr("a table of outputs needs the columns \"time\" and \"output\", in kW."));
    };
    const std::size_t timeColumn = columnNamed("time");
    const std::size_t outputColumn = columnNamed("output");
    std::map<UtcSeconds, double> outputs;
    for (std::size_t row = 1; row < grid.rows.size(); ++row) {
        const double outputKw = numberInGrid(grid, row, outputColumn, true);
        if (!hasValue(outputKw))
            continue;
        const std::string text = timeColumn < grid.rows[row].size() ? grid.rows[row][timeColumn] : std::string();
        const auto time = parseIsoSpan(trimmed(text));
        if (!time || !outputs.emplace(time->from, outputKw).second)
            throw DataError(grid.name,
                            Words::tr("row %1: \"%2\" is not a time such as 2005-07-01T00:30Z, or comes twice.")
                                .with(row + 1, excerpt(text)));
    }
    return outputs;
}

} // namespace spindrift
