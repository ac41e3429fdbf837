#pragma once

#include "core/formats/input/reader.h"

namespace spindrift {

/// The start of a file whose samples carry no date: the user's, else the one in its name, else 1970 with a warning.
[[nodiscard]] UtcSeconds startOfUndatedFile(const InputFile &file, const ImportOptions &options, FileContent &content);

} // namespace spindrift
