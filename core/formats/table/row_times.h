#pragma once

#include "core/formats/table/layout.h"
#include "core/formats/table/summer_time.h"

namespace spindrift {

/// The date and time in a row's columns, on the clock of the table. No value if they hold none.
[[nodiscard]] std::optional<TimeStamp> timeOfRow(const TableLayout &layout, const Fields &fields);

/// The fields that should have held a row's time, for a message.
[[nodiscard]] std::string timeTextOfRow(const TableLayout &layout, const Fields &fields);

/// Of a line with the fields of two rows: the text of the second, which may touch the last value of the first.
[[nodiscard]] std::optional<std::string_view> secondRowInLine(const TableLayout &layout, const Fields &fields);

/// The times of a table's rows, whose date order can only be told when all are known.
class RowTimes
{
public:
    void reserve(std::size_t rowCount) { m_dayFirst.reserve(rowCount); }
    /// `zone` applies only to a stamp that has no zone of its own.
    void add(const TimeStamp &stamp, const TimeZone &zone, const Lines &lines);

    /// Seconds since 1970 in UTC, row by row. `chosen` is the user's order, which holds for every row; `usual` is the
    /// agency's, which holds where the dates leave it open. Throws `DataError` if that is still not enough.
    [[nodiscard]] std::vector<double> settle(std::optional<DateOrder> chosen, std::optional<DateOrder> usual,
                                             const std::string &path, std::vector<std::string> &warnings,
                                             std::span<const Row> stations = {});

private:
    [[nodiscard]] std::vector<double> settleDateOrder(std::optional<DateOrder> chosen, std::optional<DateOrder> usual,
                                                      const std::string &path, std::vector<std::string> &warnings);
    /// For each row, how many more breaks in the sequence there must be if it is read month first than day first.
    [[nodiscard]] std::vector<double> costOfMonthFirst(double longestStepSeconds) const;
    [[nodiscard]] std::vector<double> followChanges(bool bothOrdersOccur, const std::string &path,
                                                    std::vector<std::string> &warnings) const;
    [[nodiscard]] std::vector<double> inOneOrder(DateOrder order, const std::string &path);
    void checkYearIsLast(const std::string &path) const;
    [[noreturn]] void ask(std::size_t row, const std::string &path) const;

    std::vector<double> m_dayFirst;
    std::vector<double> m_monthFirst; ///< Empty, like the line numbers, until a row's two readings differ.
    std::vector<std::size_t> m_lineNumbers;
    SummerTime m_summerTime;
    bool m_allDotted = true;
    bool m_hasShortYearLast = false;
};

} // namespace spindrift
