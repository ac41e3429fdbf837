#pragma once

#include "widgets/ui/views/workspace.h"

namespace spindrift {

/// Lists the files behind the site on show, and lets the user remove an import.
void manageSources(QWidget *parent, Workspace &workspace);

} // namespace spindrift
