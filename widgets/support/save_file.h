#pragma once

#include <QIODevice>
#include <QString>

#include <functional>

namespace spindrift {

/// Writes a file whole or not at all: if `write` throws or the disk fills, any earlier file stays as it was.
/// Throws `DataError` naming the file.
void saveFile(const QString &path, const std::function<void(QIODevice &)> &write);

} // namespace spindrift
