#pragma once

#include "core/formats/input/reader.h"

#include <span>

namespace spindrift {

[[nodiscard]] std::span<const Reader *const> allReaders();

/// The reader that recognises the file's content, or null. Throws `UnreadFormat` for a format that is only known by
/// name.
[[nodiscard]] const Reader *readerFor(const InputFile &file, const ImportOptions &options = {});

} // namespace spindrift
