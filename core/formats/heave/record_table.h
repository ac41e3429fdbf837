#pragma once

#include "core/model/record.h"

#include <string>

namespace spindrift {

/// The first line of a CSV table of samples, which the table reader splits into the same records again.
[[nodiscard]] std::string recordTableHeading();
/// A line for each sample. One that is missing leaves its cells empty.
[[nodiscard]] std::string recordTableRows(const Record &record);

} // namespace spindrift
