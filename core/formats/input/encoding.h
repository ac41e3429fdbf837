#pragma once

#include <string>

namespace spindrift {

/// Turns text in UTF-16, UTF-32 or Windows-1252 into UTF-8, without byte-order marks, and with plain spaces and minus
/// signs for typographic ones. Returns false, changing nothing, if the bytes are not text.
bool convertToUtf8(std::string &bytes, const std::string &path);

} // namespace spindrift
