#pragma once

#include "core/support/job_control.h"

#include <QIODevice>
#include <QString>

#include <functional>

namespace spindrift {

/// Writes a file whole or not at all: if `write` throws, the job is cancelled or the disk fills, any earlier file stays
/// as it was. Throws `DataError` naming the file, also if it is the open project.
void saveFile(const QString &path, const std::function<void(QIODevice &)> &write, const JobControl &control = {});
void saveBytes(const QString &path, std::string_view bytes, const JobControl &control = {});

} // namespace spindrift
