#pragma once

#include "core/project/project.h"

#include <QStringList>
#include <QWidget>

namespace spindrift {

struct FinishedImport
{
    std::shared_ptr<Project> project;
    SiteId site = 0; ///< The first that it gave data.
};

/// Previews files and folders, asks how they should be read, and imports them: into a new project if `project` is null.
/// What was kept and left out is stored for the overview. Nothing if the user declines.
[[nodiscard]] std::optional<FinishedImport>
importInteractively(QWidget *parent, const std::shared_ptr<Project> &project, const QStringList &paths);

} // namespace spindrift
