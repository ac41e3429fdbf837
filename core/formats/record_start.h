#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// A time such as 2005-07-01T00h30Z, 2005-07-01_0030 or 20050701T0030 in a file's name.
/// `zoneSeconds` applies only if the name gives no zone.
[[nodiscard]] std::optional<UtcSeconds> timeInFileName(std::string_view name, int zoneSeconds);

/// The start of a file whose samples carry no date: the user's, else the one in its name, else 1970 with a warning.
[[nodiscard]] UtcSeconds startOfUndatedFile(const InputFile &file, const ImportOptions &options, FileContent &content);

} // namespace spindrift
