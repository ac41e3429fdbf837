#pragma once

#include <QByteArray>

#include <map>
#include <string>

namespace spindrift {

/// A ZIP file of the given files, by their paths. Throws `DataError`.
[[nodiscard]] QByteArray zipArchiveOf(const std::map<std::string, QByteArray> &files);

} // namespace spindrift
