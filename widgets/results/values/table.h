#pragma once

#include "widgets/results/values/link.h"

#include <QString>

#include <concepts>
#include <functional>
#include <variant>
#include <vector>

namespace spindrift {

/// A time in a table, as distinct from a number.
struct Stamp
{
    UtcSeconds time = 0;
};

/// A word that scripts see in one fixed form and people see in their language.
struct Term
{
    QString id;
    QString name;
};

struct TableCell
{
    /// How printed tables qualify a number. Files carry the plain number.
    enum class Mark {
        None,
        Starred,
        Bracketed,
        Unbounded,
        Blank,    ///< Nothing is printed.
        NeverZero ///< A number too small for its decimals is printed as "<0.1".
    };

    TableCell() = default;
    TableCell(double number);
    TableCell(std::integral auto number) : value(static_cast<std::int64_t>(number)) {}
    TableCell(Stamp stamp) : value(stamp) {}
    TableCell(QString text) : value(std::move(text)) {}
    TableCell(Term term) : value(std::move(term)) {}

    [[nodiscard]] bool isEmpty() const { return std::holds_alternative<std::monostate>(value); }
    /// Times count as numbers here; text gives `noValue`.
    [[nodiscard]] double number() const;
    [[nodiscard]] bool isText() const
    {
        return std::holds_alternative<QString>(value) || std::holds_alternative<Term>(value);
    }

    std::variant<std::monostate, double, std::int64_t, Stamp, QString, Term> value;
    Mark mark = Mark::None;
    bool underlined = false;
    std::optional<int> decimals; ///< In place of its column's, where each row is in another unit.
};

struct TableColumn
{
    static constexpr int significantDigits = -1; ///< As `decimals`: five digits wherever the point falls.

    QString id;      ///< The name that scripts use. Once released it never changes.
    QString heading; ///< With its unit. A column without one appears only in files.
    int decimals = 2;
    bool isParameter = false; ///< On paper it goes to the note, if it is the same in every row. So does text.
    bool startsPart = false;  ///< On paper, a rule parts it from the column before.
};

using TableRow = std::vector<TableCell>;

/// A table as data. Rows are made on demand, so a long one costs nothing until it is read.
struct Table
{
    QString id;
    QString title;
    std::vector<TableColumn> columns;
    std::size_t rowCount = 0;
    std::function<TableRow(std::size_t row)> rowAt;
    std::function<Link(std::size_t row, std::size_t column)> linkAt; ///< Optional.
    QString note;                                                    ///< Explains marks and terms.
    QString hint;                                                    ///< On working the table in the window.
    QString printedInOrderOf; ///< The id of a column, if on paper it is to lead and the rows are to rise by it.
    bool isSummary = false;
    bool isBulk = false;            ///< It has a row for each time, so a command prints it only when it is named.
    bool needsTopicInTitle = false; ///< Its title means something only under its tab.

    void setRows(std::vector<TableRow> rows);
    /// Indices of the columns that have a heading.
    [[nodiscard]] std::vector<std::size_t> shownColumns() const;
};

/// One named result of a summary.
struct SummaryItem
{
    QString id;
    QString heading;
    TableCell value;
    int decimals = 2;
};

/// A table of one row. People see it turned, as a list of names and values.
[[nodiscard]] Table summaryTable(const QString &id, const QString &title, const std::vector<SummaryItem> &items);

/// The table as people should see it: a summary becomes a list.
[[nodiscard]] Table forReading(const Table &table);

[[nodiscard]] QString displayText(const TableCell &cell, const TableColumn &column);

[[nodiscard]] Term statusTerm(Status status);
/// One of eight sectors, clockwise from north: N, NE, E and so on.
[[nodiscard]] Term compassTerm(std::size_t eighth);
/// 1 or 0 in files.
[[nodiscard]] Term yesOrNoTerm(bool isSo);
[[nodiscard]] Term testsTerm(TestSet tests);

/// The table "summary" of a topic.
[[nodiscard]] Table topicSummary(const std::vector<SummaryItem> &items);

} // namespace spindrift
