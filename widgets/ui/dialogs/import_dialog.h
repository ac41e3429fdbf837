#pragma once

#include "widgets/ui/views/workspace.h"

namespace spindrift {

/// Asks how files and folders should be read, imports them, and says what was kept and left out.
void importInteractively(QWidget *parent, Workspace &workspace, const QStringList &paths);

} // namespace spindrift
