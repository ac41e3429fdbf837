#pragma once

// The tables that the user brings, which are kept in the project whole so that it needs no other file.

#include "core/energy/wind_table.h"
#include "core/formats/grids/number_grid.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// Names of a site's settings.

inline constexpr const char *windTableSetting = "subset/wind-table";
inline constexpr const char *deviceSetting = "subset/device";

struct KeptTable
{
    NamedGrid grid;
    QString matrixPeriod; ///< "tz", "te" or "tp" for a power matrix; otherwise empty.

    [[nodiscard]] std::string toText() const;
};

[[nodiscard]] NamedGrid gridOfFile(const QString &path);

/// The wind table that the option "wind-table" names, or else that which the site keeps.
[[nodiscard]] std::optional<KeptTable> windTableFor(const Request &request);

/// The power matrix or the outputs that the options name, or else those that the site keeps.
[[nodiscard]] std::optional<KeptTable> deviceTableFor(const Request &request);

/// Throws `DataError` unless the table can be read as a power matrix, or as outputs if it has no period.
void checkDeviceTable(const KeptTable &table);

} // namespace spindrift
