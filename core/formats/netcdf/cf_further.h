#pragma once

#include "core/formats/netcdf/cf_variables.h"
#include "core/formats/table/raw_rows.h"

#include <set>

namespace spindrift {

// The variables of a NetCDF file beyond the basic quantities.

/// A site's rows, by the variable that holds their times.
using RowsByTime = std::map<const NetcdfVariable *, RawRows>;

/// The rows of those times, which are started if need be.
RawRows &rowsAlong(const NetcdfFile &file, const NetcdfVariable &time, const CfSite &site, RowsByTime &rowsByTime);

/// Whether Spindrift wrote the file.
[[nodiscard]] bool isExported(const NetcdfFile &file);

/// A variable such as a current's speed, which makes a site even without waves or wind. Or null.
[[nodiscard]] const NetcdfVariable *firstVariableThatStandsAlone(const NetcdfFile &file, const ImportOptions &options);

/// Adds the further built-in quantities, and any other numbers that share the times of a built-in one. Those on times
/// of their own, such as the state of a buoy's battery, are kept only if the user asks.
void readFurtherVariables(const NetcdfFile &file, const CfSite &site, const ImportOptions &options,
                          const std::set<const NetcdfVariable *> &inUse, RowsByTime &rowsByTime);

} // namespace spindrift
