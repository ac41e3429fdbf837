#pragma once

#include "widgets/ui/views/workspace.h"

namespace spindrift {

/// Lets the user edit the site's deployments, each beside a plot of its correction. The change is one undo step.
void editDeployments(QWidget *parent, Workspace &workspace);

} // namespace spindrift
