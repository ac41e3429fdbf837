#pragma once

#include "core/formats/netcdf/netcdf_file.h"
#include "core/formats/table/raw_rows.h"

namespace spindrift {

/// Where the rows of several stations lie along one dimension, gives each its station, position and depth: from a
/// ragged array, contiguous or indexed (CF conventions, appendix H.2), or from a name in each row, as ERDDAP writes.
void readStationOfEachRow(const NetcdfFile &file, const NetcdfDimension &along, RawRows &rows);

/// What a file of one station calls it; empty if nothing.
[[nodiscard]] std::string nameOfOnlyStation(const NetcdfFile &file);

} // namespace spindrift
