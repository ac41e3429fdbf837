#include "core/formats/grids/wind_grid.h"

#include "core/formats/input/lines.h"
#include "core/support/strings.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>
#include <utility>

namespace spindrift {
namespace {

// The whole numbers in a heading such as "350-010" or "over 63".
std::vector<double> numbersInHeading(std::string_view heading)
{
    std::string digits(heading);
    std::ranges::replace_if(digits, [](char c) { return !isDigit(c) && c != '.'; }, ' ');
    std::vector<double> numbers;
    for (const std::string_view part : splitAt(digits, ' '))
        if (const auto number = parseNumber(part))
            numbers.push_back(*number);
    return numbers;
}

bool isTotalHeading(const std::string &heading)
{
    return heading.starts_with("total") || heading.starts_with("all") || heading == "sum";
}

// `windSectorCount` stands for variable winds; no value for a column to pass over.
std::optional<std::size_t> sectorOfHeading(const NamedGrid &grid, std::size_t column)
{
    const std::string heading = lowerCase(trimmed(grid.rows.front()[column]));
    if (heading.empty() || isTotalHeading(heading))
        return std::nullopt;
    if (heading.starts_with("var") || heading.starts_with("no") || heading == "vrb" || heading == "calm")
        return windSectorCount;
    const std::vector<double> degrees = numbersInHeading(heading);
    const double centre =
        degrees.empty() ? noValue : degrees.front() + wrappedDegrees(degrees.back() - degrees.front()) / 2.0;
    if (!(std::abs(std::remainder(centre, 30.0)) <= 1.0))
        throw DataError(grid.name,
                        Words::tr("the heading \"%1\" is not one of twelve sectors centred on 0, 30, 60 ... degrees.")
                            .with(excerpt(heading)));
    return sectorOf(centre);
}

std::size_t speedClassOfHeading(const NamedGrid &grid, const std::string &heading)
{
    const std::vector<double> knots = numbersInHeading(heading);
    if (heading.starts_with("calm") || knots == std::vector{0.0})
        return 0;
    for (std::size_t speed = 1; speed < windClassLimitsKnots.size(); ++speed)
        if (knots == std::vector{windClassLimitsKnots[speed - 1] + 1.0, windClassLimitsKnots[speed] + 0.0})
            return speed;
    if (knots == std::vector{63.0} || knots == std::vector{64.0})
        return windSpeedClassCount - 1;
    throw DataError(grid.name,
                    Words::tr("\"%1\" is not one of the classes of knots: calm, 1-3, 4-6, 7-10, 11-16, 17-21, "
                              "22-27, 28-33, 34-40, 41-47, 48-55, 56-63, over 63.")
                        .with(excerpt(heading)));
}

std::optional<int> monthOfCell(const std::string &cell)
{
    const std::string text = lowerCase(trimmed(cell));
    const std::optional<MonthSet> months =
        parseMonths(text.empty() || isDigit(text.front()) ? text : text.substr(0, 3), false);
    return months && std::has_single_bit(*months)
               ? std::optional(std::countr_zero(*months) - std::countr_zero(monthBit(1)) + 1)
               : std::nullopt;
}

bool namesOnlyAMonth(const std::vector<std::string> &row)
{
    return row.size() == 1 && monthOfCell(row.front());
}

using GridsByMonth = std::array<NamedGrid, 12>;

// A row that names no month belongs to that of the row above.
GridsByMonth gridsByMonthColumn(const NamedGrid &grid)
{
    GridsByMonth months;
    std::optional<int> month;
    for (const std::vector<std::string> &row : std::span(grid.rows).subspan(1)) {
        if (isTotalHeading(lowerCase(row.front())))
            continue;
        month = row.front().empty() ? month : monthOfCell(row.front());
        if (!month)
            throw DataError(grid.name, Words::tr("\"%1\" is not a month.").with(excerpt(row.front())));
        auto &rows = months[*month - 1].rows;
        if (rows.empty())
            rows.emplace_back(grid.rows.front().begin() + 1, grid.rows.front().end());
        rows.emplace_back(row.begin() + 1, row.end());
    }
    return months;
}

// Headings above the first month serve for all the tables.
GridsByMonth gridsByMonthLines(const NamedGrid &grid)
{
    GridsByMonth months;
    NamedGrid common;
    NamedGrid *current = &common;
    for (const std::vector<std::string> &row : grid.rows) {
        if (namesOnlyAMonth(row)) {
            current = &months[monthOfCell(row.front()).value() - 1];
            if (!current->rows.empty())
                throw DataError(grid.name, Words::tr("the month \"%1\" has two tables.").with(excerpt(row.front())));
            current->rows = common.rows;
        } else if (row.size() > 1 && (current->rows.empty() || row != current->rows.front())) {
            current->rows.push_back(row);
        }
    }
    return months;
}

} // namespace

WindAmounts windAmountsOf(const NamedGrid &grid)
{
    std::vector<std::optional<std::size_t>> sectors{std::nullopt};
    for (std::size_t column = 1; !grid.rows.empty() && column < grid.rows.front().size(); ++column)
        sectors.push_back(sectorOfHeading(grid, column));
    for (std::size_t sector = 0; sector < windSectorCount; ++sector)
        if (std::ranges::count(sectors, std::optional(sector)) != 1)
            throw DataError(grid.name,
                            Words::tr("a wind table needs exactly one column for the sector centred on %1 degrees.")
                                .with(30 * sector));
    std::array<double, windCellCount> amounts{};
    std::array<double, windSpeedClassCount> variable{};
    std::array<bool, windSpeedClassCount> seen{};
    for (const std::vector<std::string> &row : std::span(grid.rows).subspan(1)) {
        const std::string heading = row.empty() ? "total" : lowerCase(trimmed(row.front()));
        if (isTotalHeading(heading))
            continue;
        const std::size_t speed = speedClassOfHeading(grid, heading);
        if (std::exchange(seen[speed], true))
            throw DataError(grid.name, Words::tr("the class \"%1\" has two rows.").with(excerpt(heading)));
        double passedOver = 0.0;
        for (std::size_t column = 1; column < row.size(); ++column) {
            const std::string_view text = trimmed(row[column]);
            const double amount = text.empty() || text == "-" ? 0.0 : parseNumber(text).value_or(noValue);
            if (!(amount >= 0.0) || (column >= sectors.size() && amount > 0.0))
                throw DataError(grid.name,
                                Words::tr("row \"%1\", column %2: \"%3\" is not the count or share of a sector.")
                                    .with(excerpt(heading), column + 1, excerpt(text)));
            if (column >= sectors.size() || !sectors[column])
                passedOver += amount;
            else if (speed == 0)
                amounts.front() += amount;
            else
                (*sectors[column] == windSectorCount ? variable[speed]
                                                     : amounts[speed * windSectorCount + *sectors[column]]) += amount;
        }
        if (speed == 0 && amounts.front() == 0.0) // Calms are often given only under the totals.
            amounts.front() = passedOver;
    }
    const double total =
        std::accumulate(amounts.begin(), amounts.end(), std::accumulate(variable.begin(), variable.end(), 0.0));
    if (!(total > 0.0) || !std::isfinite(total))
        throw DataError(grid.name, Words::tr("the wind table holds no winds."));
    return {.directed = amounts, .variable = variable};
}

std::optional<std::array<WindAmounts, 12>> monthlyWindAmountsOf(const NamedGrid &grid)
{
    const bool hasMonthColumn = !grid.rows.empty() && lowerCase(trimmed(grid.rows.front().front())) == "month";
    if (!hasMonthColumn && std::ranges::count_if(grid.rows, namesOnlyAMonth) < 2)
        return std::nullopt;
    GridsByMonth grids = hasMonthColumn ? gridsByMonthColumn(grid) : gridsByMonthLines(grid);
    std::array<WindAmounts, 12> months;
    for (std::size_t i = 0; i < months.size(); ++i) {
        if (grids[i].rows.empty())
            throw DataError(
                grid.name,
                Words::tr("monthly wind tables need all twelve months, and month %1 is lacking.").with(i + 1));
        grids[i].name = Words::tr("%1, month %2").with(grid.name, i + 1);
        months[i] = windAmountsOf(grids[i]);
    }
    return months;
}

void checkWindGrid(const NamedGrid &grid)
{
    if (!monthlyWindAmountsOf(grid))
        std::ignore = windAmountsOf(grid);
}

} // namespace spindrift
