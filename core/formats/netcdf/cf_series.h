#pragma once

#include "core/formats/netcdf/cf_variables.h"
#include "core/formats/table/raw_rows.h"

namespace spindrift {

/// A variable of sea states or wind that shows where the file's sites lie: that of Hs if there is one. Or null.
[[nodiscard]] const NetcdfVariable *leadingVariable(const NetcdfFile &file, const ImportOptions &options);

/// A site's sea states and wind: one set of rows, or two if the wind has times of its own.
[[nodiscard]] std::vector<RawRows> readCfSeries(const NetcdfFile &file, const CfSite &site,
                                                const ImportOptions &options);

} // namespace spindrift
