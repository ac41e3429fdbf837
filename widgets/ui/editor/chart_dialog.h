#pragma once

#include "widgets/ui/views/workspace.h"

namespace spindrift {

/// A grid in which the readings of paper charts are typed or pasted, with Hs and Tz beside each row.
/// The change is one undo step.
void editCharts(QWidget *parent, Workspace &workspace);

} // namespace spindrift
