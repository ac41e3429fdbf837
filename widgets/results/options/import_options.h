#pragma once

#include "core/formats/input/reader.h"
#include "widgets/results/options/option.h"

namespace spindrift {

/// The options "site", "depth", "latitude" and "longitude".
[[nodiscard]] std::vector<Option> siteOptions();

/// Those and all else that can be said of files being read, for the import dialog and the command line alike.
[[nodiscard]] std::vector<Option> importOptionList();

[[nodiscard]] ImportOptions importOptionsFrom(const OptionValues &values);

} // namespace spindrift
