#include "core/formats/grids/report_tables.h"

#include "core/formats/grids/number_grid.h"
#include "core/formats/input/lines.h"
#include "core/support/strings.h"

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

constexpr double highestTabledMetres = 30.0;

// Reports only say in which band a month's losses lie.
constexpr double starredReturn = 0.85;
constexpr double bracketedReturn = 0.5;

/// A table's rows of numbers, and the last row of words above them.
class ReportTable
{
public:
    explicit ReportTable(const std::filesystem::path &path) : m_path(path.string()), m_rows(readCellGrid(path))
    {
        while (m_row < m_rows.size() && !parseNumber(cell(0)))
            ++m_row;
        if (m_row == m_rows.size())
            failWhole(Words::tr("no row begins with a number."));
        if (m_row > 0)
            std::ranges::transform(m_rows[m_row - 1], std::back_inserter(headings), lowerCase);
    }

    std::vector<std::string> headings; ///< In lower case.

    /// Moves to the next row; false at the end.
    bool next() { return ++m_row < m_rows.size(); }
    [[nodiscard]] std::size_t cellCount() const { return m_rows[m_row].size(); }
    [[nodiscard]] std::string_view cell(std::optional<std::size_t> column) const
    {
        return column && *column < cellCount() ? std::string_view(m_rows[m_row][*column]) : std::string_view();
    }
    [[nodiscard]] std::optional<std::size_t> column(std::string_view heading) const
    {
        const auto found = std::ranges::find(headings, heading);
        return found == headings.end() ? std::nullopt : std::optional<std::size_t>(found - headings.begin());
    }
    [[nodiscard]] double number(std::string_view text, double lowest, double highest, const std::string &what) const
    {
        const double value = parseNumber(text).value_or(noValue);
        if (!(value >= lowest && value <= highest))
            fail(
                Words::tr("%1 must be a number from %2 to %3, not \"%4\".").with(what, lowest, highest, excerpt(text)));
        return value;
    }
    [[nodiscard]] int wholeNumber(std::string_view text, int lowest, int highest, const std::string &what) const
    {
        const double value = number(text, lowest, highest, what);
        if (value != std::floor(value))
            fail(Words::tr("%1 must be a whole number, not \"%2\".").with(what, excerpt(text)));
        return static_cast<int>(value);
    }

    [[noreturn]] void fail(const std::string &cause) const
    {
        failWhole(Words::tr("row %1: %2").with(m_row + 1, cause));
    }
    [[noreturn]] void failWhole(const std::string &cause) const { throw DataError(m_path, cause); }

private:
    std::string m_path;
    std::vector<std::vector<std::string>> m_rows;
    std::size_t m_row = 0;
};

using TabledMonths = std::map<std::pair<int, int>, SampleMonth>;

void addTabledMaximum(TabledMonths &months, const ReportTable &table, int year, int month, std::string_view text,
                      double returnFraction)
{
    if (text.empty() || text == "-" || text == "–" || lowerCase(text) == "na" || lowerCase(text) == "nan")
        return;
    if (text.size() > 2 && text.starts_with('(') && text.ends_with(')')) {
        text = text.substr(1, text.size() - 2);
        returnFraction = std::min(returnFraction, bracketedReturn);
    } else if (text.ends_with('*')) {
        text.remove_suffix(1);
        returnFraction = std::min(returnFraction, starredReturn);
    }
    const SampleMonth entry{
        .highest = {table.number(trimmed(text), 0.01, highestTabledMetres, Words::tr("the highest Hs")), year, month},
        .observedSeconds = returnFraction * static_cast<double>(monthStart(year, month + 1) - monthStart(year, month))};
    if (!months.emplace(std::pair(year, month), entry).second)
        table.fail(Words::tr("month %1 of %2 is given twice.").with(month, year));
}

double tabledReturn(const ReportTable &table)
{
    if (const std::string_view percent = table.cell(table.column("return_percent")); !percent.empty())
        return std::min(1.0, table.number(percent, 0.0, 1000.0, Words::tr("the data return")) / 100.0);
    const std::string missing = lowerCase(table.cell(table.column("missing")));
    if (!missing.empty() && missing != "10-20%" && missing != "over 20%")
        table.fail(Words::tr("\"missing\" must be empty, \"10-20%\" or \"over 20%\"."));
    return missing.empty() ? 1.0 : missing == "10-20%" ? starredReturn : bracketedReturn;
}

void readRowOfOneMonth(TabledMonths &months, const ReportTable &table)
{
    const auto heightColumn = table.column("max_hs") ? table.column("max_hs") : table.column("max");
    if (!heightColumn || !table.column("year"))
        table.failWhole(Words::tr("a table with a row for each month needs the columns year, month and max."));
    addTabledMaximum(months, table,
                     table.wholeNumber(table.cell(table.column("year")), 1800, 2200, Words::tr("the year")),
                     table.wholeNumber(table.cell(table.column("month")), 1, 12, Words::tr("the month")),
                     table.cell(heightColumn), tabledReturn(table));
}

void checkMonthHeadings(const ReportTable &table)
{
    std::vector<MonthSet> named;
    for (const std::string &heading : table.headings)
        if (const auto months = parseMonths(heading, false); months && *months != allMonths)
            named.push_back(*months);
    if (!std::ranges::is_sorted(named) || (named.size() > 1 && named.size() != 12))
        table.failWhole(Words::tr("the columns after the year must be January to December, in that order."));
}

} // namespace

void readHeightHistogram(const std::filesystem::path &path, ExtremeSample &sample)
{
    ReportTable table(path);
    const auto addClass = [&sample](double lowerMetres, double upperMetres, double weight) {
        sample.levels.push_back((lowerMetres + upperMetres) / 2.0);
        sample.classLimits.push_back(upperMetres);
        sample.weights.push_back(weight);
        sample.recordCount += weight;
    };
    double reachedMetres = 0.0;
    std::size_t usedClasses = 0;
    do {
        const double lowerMetres = table.number(table.cell(0), 0.0, highestTabledMetres, Words::tr("the lower limit"));
        const double upperMetres = table.number(table.cell(1), 0.0, highestTabledMetres, Words::tr("the upper limit"));
        const double weight =
            table.number(table.cell(2), 0.0, 1e9, Words::tr("the count or share in the third column"));
        if (lowerMetres < reachedMetres - 1e-9 || upperMetres <= lowerMetres)
            table.fail(Words::tr("the classes must rise without overlapping."));
        if (lowerMetres > reachedMetres + 1e-9)
            addClass(reachedMetres, lowerMetres, 0.0);
        addClass(lowerMetres, upperMetres, weight);
        reachedMetres = upperMetres;
        usedClasses = weight > 0.0 ? sample.weights.size() : usedClasses;
    } while (table.next());
    if (usedClasses == 0)
        table.failWhole(Words::tr("every class is empty."));
    for (std::vector<double> *column : {&sample.levels, &sample.classLimits, &sample.weights})
        column->resize(usedClasses);
}

std::vector<SampleMonth> readMonthlyMaxima(const std::filesystem::path &path, const Filter &filter)
{
    ReportTable table(path);
    const bool hasRowPerMonth = table.column("month").has_value();
    if (!hasRowPerMonth)
        checkMonthHeadings(table);
    TabledMonths months;
    std::size_t widestRow = table.headings.size();
    do {
        widestRow = std::max(widestRow, table.cellCount());
        if (hasRowPerMonth) {
            readRowOfOneMonth(months, table);
            continue;
        }
        const int year = table.wholeNumber(table.cell(0), 1800, 2200, Words::tr("the year"));
        for (int month = 1; month <= 12; ++month)
            addTabledMaximum(months, table, year, month, table.cell(month), 1.0);
    } while (table.next());
    if (!hasRowPerMonth && widestRow < 13)
        table.failWhole(
            Words::tr("a table of maxima needs the year and twelve months, or the columns year, month and max."));

    std::vector<SampleMonth> passing;
    for (const auto &[key, month] : months) {
        const UtcSeconds start = monthStart(key.first, key.second);
        const UtcSeconds last = monthStart(key.first, key.second + 1) - 1;
        if (hasMonth(filter.months, key.second) && start >= filter.from.value_or(start) &&
            last <= filter.to.value_or(last))
            passing.push_back(month);
    }
    return passing;
}

bool holdsMonthlyMaxima(const std::filesystem::path &path)
{
    const ReportTable table(path);
    return table.column("month") || parseNumber(table.cell(0)) > highestTabledMetres;
}

} // namespace spindrift
