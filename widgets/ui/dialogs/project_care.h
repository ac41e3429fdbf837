#pragma once

#include "core/project/project.h"

#include <QString>

class QWidget;

namespace spindrift {

/// Asks for a file, and copies the open project there. Gives its path, if the copy was made.
[[nodiscard]] QString saveCopyInteractively(QWidget *parent, const Project &project);

/// Asks for a project, checks it, and offers to copy what is sound of a damaged one. Gives the path of that copy, if
/// one was made.
[[nodiscard]] QString checkProjectInteractively(QWidget *parent, const QString &suggestedPath);

} // namespace spindrift
