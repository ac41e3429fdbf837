#pragma once

#include "core/model/edit.h"
#include "core/records/record_analysis.h"
#include "widgets/ui/views/workspace.h"

namespace spindrift {

/// Stores edits as one undo step. Undoing withdraws them, and redoing restores them.
[[nodiscard]] Action editAction(SiteId site, std::vector<Edit> edits, const QString &note);

[[nodiscard]] Action withdrawalAction(SiteId site, std::vector<EditId> ids, bool inForce, const QString &note);

/// Shows what Repair would do to each of these records, and does it if the user agrees.
void repairWithPreview(QWidget *parent, Workspace &workspace, const std::vector<UtcSeconds> &times,
                       const QString &note);

/// Shows the site's log, from which edits can be withdrawn and restored.
void showEditLog(QWidget *parent, Workspace &workspace);

/// Runs all the site's records again under other limits and spectrum settings.
[[nodiscard]] Action limitsAction(SiteId site, const Processing &before, const Processing &wanted);

/// Lets the user change the site's limits and spectrum settings, and runs the tests again.
void editLimits(QWidget *parent, Workspace &workspace);

} // namespace spindrift
