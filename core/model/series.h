#pragma once

#include "core/model/quantity.h"
#include "core/support/time.h"

#include <optional>

namespace spindrift {

/// An index into the columns of a series.
using Row = std::uint32_t;

/// Quantities against time, column by column, since analyses run down one or two columns of very many rows.
/// It holds only the columns that it has.
class Series
{
public:
    std::vector<UtcSeconds> time;

    [[nodiscard]] std::size_t size() const { return time.size(); }
    [[nodiscard]] bool empty() const { return time.empty(); }

    /// A column that the series lacks reads as missing values. Look it up once, outside a loop over rows.
    [[nodiscard]] std::span<const double> operator[](std::string_view id) const;
    [[nodiscard]] bool has(std::string_view id) const;
    [[nodiscard]] std::vector<QuantityId> ids() const;

    /// For changing values. A column that the series lacks is added.
    [[nodiscard]] std::span<double> column(std::string_view id);
    /// Adds or replaces a column, which has a value for each time.
    void setColumn(std::string_view id, std::vector<double> values);
    /// Removes a column and gives its values; none if there is no such column.
    std::vector<double> takeColumn(std::string_view id);

    /// Adds a row. Quantities that are not named have no value in it.
    void appendRow(UtcSeconds when, std::initializer_list<std::pair<std::string_view, double>> values = {});
    /// Keeps the given rows, in the given order.
    void keepRows(std::span<const Row> rows);

private:
    struct Column
    {
        QuantityId id;
        std::vector<double> values;
    };

    std::vector<Column> m_columns;
};

/// The given rows of a column, in the given order.
template <typename Value>
[[nodiscard]] std::vector<Value> gathered(const std::vector<Value> &column, std::span<const Row> rows)
{
    std::vector<Value> kept(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        kept[i] = column[rows[i]];
    return kept;
}

/// The row at exactly this time, in ordered times.
[[nodiscard]] std::optional<Row> rowAtTime(std::span<const UtcSeconds> times, UtcSeconds time);

/// The lowest and the highest value in some rows. If they have none, the first is above the second.
[[nodiscard]] std::pair<double, double> extremesOf(std::span<const double> values, std::span<const Row> rows);

} // namespace spindrift
