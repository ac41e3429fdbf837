#include "core/formats/table/row_times.h"

#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

// -1 unless the field is a whole number of up to four digits, which a spreadsheet may have given decimals.
int anyDatePartIn(std::string_view field)
{
    int value = field.empty() || field.size() > 4 ? -1 : 0;
    for (const char digit : field.substr(0, 4))
        value = value >= 0 && isDigit(digit) ? value * 10 + (digit - '0') : -1;
    if (value >= 0)
        return value;
    const double number = cellNumber(field);
    return number >= 0.0 && number <= 9999.0 && number == std::floor(number) ? static_cast<int>(number) : -1;
}

// The same, and quicker for the two digits that most parts have.
[[gnu::always_inline]] inline int datePartIn(std::string_view field)
{
    const bool hasTwoDigits = field.size() == 2 && isDigit(field[0]) && isDigit(field[1]);
    return hasTwoDigits ? (field[0] - '0') * 10 + (field[1] - '0') : anyDatePartIn(field);
}

struct RowCells
{
    const TableLayout &layout;
    const Fields &fields;

    [[nodiscard, gnu::always_inline]] std::string_view operator()(ColumnRole::Kind role) const
    {
        const std::size_t column = layout.column(role).value_or(fields.size());
        return column < fields.size() ? fields[column] : std::string_view();
    }
};

std::optional<TimeOfDay> clockIn(std::string_view field, std::size_t clockDigits)
{
    if (field.empty() || field.size() >= clockDigits || !std::ranges::all_of(field, isDigit))
        return parseTimeOfDay(field);
    return parseTimeOfDay(std::string(clockDigits - field.size(), '0').append(field));
}

std::optional<TimeOfDay> clockOfParts(const RowCells &cell)
{
    using enum ColumnRole::Kind;
    if (!cell.layout.has(Hour))
        return TimeOfDay{};
    if (!cell.layout.has(Minute) && std::max(cell(Hour).size(), cell.layout.clockDigits) > 2 &&
        cell(Hour).find_first_of(".,") == std::string_view::npos)
        return clockIn(cell(Hour), cell.layout.clockDigits);
    const int hour = datePartIn(cell(Hour));
    const int minute = cell.layout.has(Minute) ? datePartIn(cell(Minute)) : 0;
    double seconds = cell.layout.has(Second) ? cellNumber(cell(Second)) : 0.0;
    seconds += cell.layout.has(Millisecond) ? cellNumber(cell(Millisecond)) / 1000.0 : 0.0;
    const double total = hour * 3600.0 + minute * 60.0 + seconds;
    if (hour < 0 || minute < 0 || minute > 59 || !(seconds >= 0.0 && seconds < 61.0) || total > secondsPerDay)
        return std::nullopt;
    return TimeOfDay{total};
}

// A column each for year, month, day, hour and perhaps minute, as the longest series have.
std::optional<UtcSeconds> timeOfPlainParts(const RowCells &cell)
{
    using enum ColumnRole::Kind;
    if (cell.layout.has(Date) || cell.layout.has(Time) || cell.layout.has(Second) || cell(Hour).size() > 2 ||
        cell.layout.clockDigits > 0)
        return std::nullopt;
    return toUtcSeconds({fourDigitYear(datePartIn(cell(Year))), datePartIn(cell(Month)), datePartIn(cell(Day)),
                         datePartIn(cell(Hour)), cell.layout.has(Minute) ? datePartIn(cell(Minute)) : 0});
}

std::optional<UtcSeconds> midnightOfParts(const RowCells &cell)
{
    using enum ColumnRole::Kind;
    const int year = fourDigitYear(datePartIn(cell(Year)));
    if (cell.layout.has(Month) && cell.layout.has(Day))
        return toUtcSeconds({year, datePartIn(cell(Month)), datePartIn(cell(Day))});
    const auto newYear = toUtcSeconds({year, 1, 1});
    const UtcSeconds midnight = newYear.value_or(0) + (datePartIn(cell(DayOfYear)) - 1) * secondsPerDay;
    return newYear && toCivil(midnight).year == year ? std::optional(midnight) : std::nullopt;
}

std::optional<TimeStamp> dateOfRow(const RowCells &cell)
{
    using enum ColumnRole::Kind;
    if (!cell.layout.has(Date) && cell.layout.hasDateParts()) {
        const auto midnight = midnightOfParts(cell);
        const auto seconds = static_cast<double>(midnight.value_or(0));
        return midnight ? std::optional(TimeStamp{seconds, seconds}) : std::nullopt;
    }
    const std::string_view field = cell(cell.layout.has(Date) ? Date : Time);
    if (const double count = cell.layout.timeScale ? cellNumber(field) : noValue; hasValue(count)) {
        const double seconds = cell.layout.timeScale->utcSeconds(count);
        return TimeStamp{seconds, seconds};
    }
    return parseTimeStamp(field, cell.layout.yearIsFirst);
}

std::optional<TimeStamp> dateAndClockOfRow(const RowCells &cell)
{
    const TableLayout &layout = cell.layout;
    if (const auto time = timeOfPlainParts(cell); time && isPlausibleTime(static_cast<double>(*time)))
        return TimeStamp{static_cast<double>(*time), static_cast<double>(*time)};
    std::optional<TimeStamp> stamp = dateOfRow(cell);
    const double seconds = stamp ? std::fmax(stamp->dayFirstSeconds, stamp->monthFirstSeconds) : noValue;
    if (!isPlausibleTime(seconds))
        return std::nullopt;
    if (static_cast<UtcSeconds>(seconds) % secondsPerDay != 0)
        return stamp;
    const bool hasClockColumn = layout.has(ColumnRole::Time) && layout.dateColumn() != layout.column(ColumnRole::Time);
    const auto clock = hasClockColumn ? clockIn(cell(ColumnRole::Time), layout.clockDigits) : clockOfParts(cell);
    if (!clock)
        return std::nullopt;
    stamp->dayFirstSeconds += clock->seconds;
    stamp->monthFirstSeconds += clock->seconds;
    if (clock->zoneSeconds)
        stamp->zoneSeconds = clock->zoneSeconds;
    return stamp;
}

void applyHalfOfDay(TimeStamp &stamp, std::string_view half)
{
    const double seconds = std::fmax(stamp.dayFirstSeconds, stamp.monthFirstSeconds);
    const double hour = std::floor((seconds - std::floor(seconds / secondsPerDay) * secondsPerDay) / secondsPerHour);
    const std::string key = plainKey(half);
    const double shiftHours = key == "pm" && hour < 12.0 ? 12.0 : key == "am" && hour == 12.0 ? -12.0 : 0.0;
    stamp.dayFirstSeconds += shiftHours * secondsPerHour;
    stamp.monthFirstSeconds += shiftHours * secondsPerHour;
}

} // namespace

std::optional<TimeStamp> timeOfRow(const TableLayout &layout, const Fields &fields)
{
    const RowCells cell{layout, fields};
    std::optional<TimeStamp> stamp = dateAndClockOfRow(cell);
    if (stamp && layout.has(ColumnRole::HalfOfDay))
        applyHalfOfDay(*stamp, cell(ColumnRole::HalfOfDay));
    return stamp;
}

std::string timeTextOfRow(const TableLayout &layout, const Fields &fields)
{
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < std::min(fields.size(), layout.columns.size()); ++i)
        if (const ColumnRole::Kind role = layout.columns[i].role.kind;
            role <= ColumnRole::DayOfYear && layout.column(role) == i && !fields[i].empty())
            parts.emplace_back(fields[i]);
    return joined(parts, " ");
}

std::optional<std::string_view> secondRowInLine(const TableLayout &layout, const Fields &fields)
{
    constexpr double longestStepSeconds = 31.0 * secondsPerDay;
    const auto secondsOf = [&layout](const Fields &row) {
        const TimeStamp stamp = timeOfRow(layout, row).value_or(TimeStamp());
        return std::fmin(stamp.dayFirstSeconds, stamp.monthFirstSeconds);
    };
    Fields second;
    // In some agencies' files the rows have one column more or less than the headings.
    for (std::size_t count = std::max<std::size_t>(layout.columns.size(), 3) - 1; count <= layout.columns.size() + 1;
         ++count) {
        if (fields.size() + 1 < 2 * count || fields.size() > 2 * count + 1)
            continue;
        const std::string_view last = fields[count - 1];
        for (const std::string_view start :
             {last.substr(last.size() - std::min(last.size(), fields.front().size())), fields[count]}) {
            const std::string_view text = spanning(start, fields.back());
            splitFields(text, layout.separator, second);
            if (second.size() >= count && std::abs(secondsOf(second) - secondsOf(fields)) <= longestStepSeconds)
                return text;
        }
    }
    return std::nullopt;
}

void RowTimes::add(const TimeStamp &stamp, const TimeZone &zone, const Lines &lines)
{
    if (zone.isNamed() && !stamp.zoneSeconds)
        m_summerTime.add(m_dayFirst.size(), lines.number(), zone);
    const int offsetSeconds = stamp.zoneSeconds.value_or(zone.seconds);
    const bool differs = stamp.dayFirstSeconds != stamp.monthFirstSeconds;
    m_hasShortYearLast = m_hasShortYearLast || stamp.hasShortYearLast;
    if (differs && m_monthFirst.empty()) {
        m_monthFirst = m_dayFirst;
        m_lineNumbers.resize(m_dayFirst.size());
    }
    m_dayFirst.push_back(stamp.dayFirstSeconds - offsetSeconds);
    if (differs || !m_monthFirst.empty()) {
        m_monthFirst.push_back(stamp.monthFirstSeconds - offsetSeconds);
        m_lineNumbers.push_back(lines.number());
        m_allDotted = m_allDotted && (stamp.isDotted || !differs);
    }
}

// The cheapest way through the rows, forwards and backwards, where a break costs 1 and a change of order 1.5.
std::vector<double> RowTimes::costOfMonthFirst(double longestStepSeconds) const
{
    using Costs = std::array<double, 2>;
    constexpr double impossible = 1e12;
    const std::size_t count = m_dayFirst.size();
    const auto reading = [this](std::size_t row, std::size_t order) {
        return order == 0 ? m_dayFirst[row] : m_monthFirst[row];
    };
    const auto sweep = [&](bool forwards) {
        std::vector<Costs> costs(count);
        for (std::size_t step = 0; step < count; ++step) {
            const std::size_t row = forwards ? step : count - 1 - step;
            const std::size_t last = forwards ? row - 1 : row + 1;
            for (const std::size_t order : {0U, 1U}) {
                const auto from = [&](std::size_t lastOrder) {
                    const bool follows = std::abs(reading(row, order) - reading(last, lastOrder)) <= longestStepSeconds;
                    return costs[last][lastOrder] + (follows ? 0.0 : 1.0) + (order == lastOrder ? 0.0 : 1.5);
                };
                costs[row][order] = !hasValue(reading(row, order)) ? impossible
                                    : step == 0                    ? 0.0
                                                                   : std::min(from(0), from(1));
            }
        }
        return costs;
    };
    const std::vector<Costs> ahead = sweep(true);
    const std::vector<Costs> behind = sweep(false);
    std::vector<double> excess(count);
    for (std::size_t row = 0; row < count; ++row)
        excess[row] = ahead[row][1] + behind[row][1] - ahead[row][0] - behind[row][0];
    return excess;
}

std::vector<double> RowTimes::followChanges(bool bothOrdersOccur, const std::string &path,
                                            std::vector<std::string> &warnings) const
{
    // Without proof of a second order, daily steps do not count: they could as well be the firsts of months.
    const double longestStepSeconds = secondsPerDay - (bothOrdersOccur ? 0.0 : 1.0);
    const std::vector<double> excess = costOfMonthFirst(longestStepSeconds);
    std::vector<double> times(excess.size());
    std::optional<std::size_t> lastOpenRow;
    std::optional<std::size_t> changeRow;
    std::size_t breakCount = 0;
    for (std::size_t row = 0; row < times.size(); ++row) {
        times[row] = excess[row] < 0.0 ? m_monthFirst[row] : m_dayFirst[row];
        breakCount += row > 0 && std::abs(times[row] - times[row - 1]) > longestStepSeconds ? 1U : 0U;
        if (m_dayFirst[row] == m_monthFirst[row])
            continue;
        if (excess[row] == 0.0)
            ask(row, path);
        if (!changeRow && lastOpenRow && (excess[row] < 0.0) != (excess[*lastOpenRow] < 0.0))
            changeRow = row;
        lastOpenRow = row;
    }
    if (changeRow && breakCount > times.size() / 10 + 3)
        throw DataError(path, m_lineNumbers[*changeRow],
                        Words::tr("some dates have the day first and some the month, and the rows are not in a "
                                  "sequence that tells which. Write the dates in one order."));
    if (changeRow)
        warnings.push_back(Words::tr("%1, line %2: the order of day and month changes here. The dates were read so "
                                     "that the rows stay in sequence.")
                               .with(path, m_lineNumbers[*changeRow]));
    return times;
}

std::vector<double> RowTimes::inOneOrder(DateOrder order, const std::string &path)
{
    std::vector<double> &times = order == DateOrder::DayFirst ? m_dayFirst : m_monthFirst;
    if (const auto wrong = std::ranges::find_if_not(times, hasValue); wrong != times.end())
        throw DataError(path, m_lineNumbers[static_cast<std::size_t>(wrong - times.begin())],
                        Words::tr("this date does not exist in the order given with --date-order."));
    return std::move(times);
}

// If 20-01-25 begins with its year, each midnight has been read as a step of one year.
void RowTimes::checkYearIsLast(const std::string &path) const
{
    std::size_t yearStepCount = 0;
    std::size_t dayStepCount = 0;
    for (std::size_t row = 1; row < m_dayFirst.size(); ++row) {
        const double days =
            std::abs(std::floor(m_dayFirst[row] / secondsPerDay) - std::floor(m_dayFirst[row - 1] / secondsPerDay));
        yearStepCount += days >= 364.0 && days <= 367.0 ? 1U : 0U;
        dayStepCount += days == 1.0 ? 1U : 0U;
    }
    if (yearStepCount > dayStepCount)
        throw DataError(path, Words::tr("its dates seem to begin with a year of two digits. Give their order with "
                                        "--date-order ymd, dmy or mdy."));
}

void RowTimes::ask(std::size_t row, const std::string &path) const
{
    const auto date = [](double seconds) { return formatIsoTime(std::llround(seconds)).substr(0, 10); };
    throw DataError(path, m_lineNumbers[row],
                    Words::tr("the date could be %1 or %2. Say whether the day or the month comes first, with "
                              "--date-order dmy or --date-order mdy.")
                        .with(date(m_dayFirst[row]), date(m_monthFirst[row])));
}

std::vector<double> RowTimes::settle(std::optional<DateOrder> chosen, std::optional<DateOrder> usual,
                                     const std::string &path, std::vector<std::string> &warnings,
                                     std::span<const Row> stations)
{
    std::vector<double> seconds = settleDateOrder(chosen, usual, path, warnings);
    m_summerTime.toUtc(seconds, stations, path, warnings);
    return seconds;
}

std::vector<double> RowTimes::settleDateOrder(std::optional<DateOrder> chosen, std::optional<DateOrder> usual,
                                              const std::string &path, std::vector<std::string> &warnings)
{
    if (m_hasShortYearLast && !chosen)
        checkYearIsLast(path);
    if (m_monthFirst.empty())
        return std::move(m_dayFirst);
    if (chosen)
        return inOneOrder(*chosen, path);
    const bool dayFirstFits = std::ranges::all_of(m_dayFirst, hasValue);
    const bool monthFirstFits = std::ranges::all_of(m_monthFirst, hasValue);
    if (!dayFirstFits || !monthFirstFits)
        return followChanges(!dayFirstFits && !monthFirstFits, path, warnings);
    if (!usual && !m_allDotted)
        ask(static_cast<std::size_t>(std::ranges::mismatch(m_dayFirst, m_monthFirst).in1 - m_dayFirst.begin()), path);
    return inOneOrder(m_allDotted ? DateOrder::DayFirst : *usual, path);
}

} // namespace spindrift
