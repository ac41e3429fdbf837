#pragma once

#include "core/formats/input/reader.h"
#include "core/formats/netcdf/netcdf_file.h"

namespace spindrift {

/// A variable of surface elevation against time, by the user's choice or else by its name. Or null.
[[nodiscard]] const NetcdfVariable *heaveVariableOf(const NetcdfFile &file, const ImportOptions &options);

/// Adds its records, and returns its account. Throws `UnreadFormat` if it has several beams or gauges and the
/// options choose none.
ColumnAccount readCfHeave(const NetcdfFile &file, const NetcdfVariable &heave, const InputFile &input,
                          const ImportOptions &options, FileContent &content);

} // namespace spindrift
