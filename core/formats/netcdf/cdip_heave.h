#pragma once

#include "core/formats/input/reader.h"
#include "core/formats/netcdf/cf_account.h"
#include "core/formats/netcdf/netcdf_file.h"

namespace spindrift {

/// Adds the records of a CDIP file's displacements, in CDIP's own layout or in a group XYZ. Does nothing without them.
void readCdipHeave(const NetcdfFile &file, const ImportOptions &options, StationData &station);

[[nodiscard]] AccountsByVariable accountOfCdipHeave(const NetcdfFile &file);

} // namespace spindrift
