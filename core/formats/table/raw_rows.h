#pragma once

#include "core/formats/input/reader.h"

#include <array>

namespace spindrift {

/// Rows of a table or a NetCDF file, in standard units with missing values marked, but not yet parted by station.
struct RawRows
{
    std::vector<double> utcSeconds;
    std::map<ColumnRole, std::vector<double>> columns; ///< Those that the file lacks are absent or empty.
    std::vector<Quantity> ownQuantities;
    std::map<std::size_t, ColumnAccount> accounts; ///< Of the columns that were read, by their places in the file.
    std::optional<double> windHeightMetres;
    std::vector<Status> status; ///< The source's verdict on the waves; may be empty.
    std::vector<std::string> stationNames;
    std::vector<Row> station; ///< Indices into the names; may be empty.
    std::map<std::string, std::size_t> rowsLeftOut;
    std::map<double, std::vector<std::string>> headingsByCode; ///< Of missing codes that were only inferred.
    bool samplesNeverPause = false;
    std::vector<std::string> warnings; ///< Of the whole file, without its name.

    [[nodiscard]] std::size_t size() const { return utcSeconds.size(); }
    [[nodiscard]] std::vector<double> &operator[](const ColumnRole &role) { return columns[role]; }
    [[nodiscard]] RawRows withRows(std::span<const Row> rows) const;
};

/// A sensor that has died, or was never fitted, is often logged as 0 in every row.
[[nodiscard]] bool isAlwaysZero(std::span<const double> values);

/// Gives the rows a column in standard units, and notes it in their account. A period, direction or wind that is always
/// 0 has its values removed.
void keepColumn(RawRows &rows, std::size_t index, const ColumnRole &role, std::vector<double> values,
                ColumnAccount account);

/// 99, 99.9, 999.99, 9999 and so on.
[[nodiscard]] bool isAllNines(double value);

/// Marks the codes that agencies write for no value, and `moreCodes`, and turns the rest into standard units.
/// The codes depend on the quantity and its unit: 99 is no height in metres, but is a direction.
void standardiseColumn(std::vector<double> &values, const ColumnRole &role, const Unit &unit,
                       std::span<const double> moreCodes);

/// Adds a station to `content` for each that the rows name. Throws `DataError` if the numbers cannot be what they
/// claim.
void addStations(RawRows rows, const InputFile &file, const ImportOptions &options, FileContent &content);

} // namespace spindrift
