#pragma once

#include "core/formats/input/reader.h"
#include "core/formats/netcdf/netcdf_file.h"

namespace spindrift {

/// The variables of quality flags on another: the one that sums up the rest, if there is one, and otherwise all.
[[nodiscard]] std::vector<const NetcdfVariable *>
flagVariablesOf(const NetcdfFile &file, const NetcdfVariable &variable, const ImportOptions &options);

/// The worst of their verdicts on each value of the variable; empty if it has no flags. A flag or a bit whose meaning
/// is not known is suspect, and adds a warning. Source: CF conventions, sections 3.4 and 3.5.
[[nodiscard]] std::vector<Status> statusesOf(const NetcdfFile &file, const NetcdfVariable &variable,
                                             const NetcdfPlace &place, const ImportOptions &options,
                                             std::vector<std::string> &warnings);

} // namespace spindrift
