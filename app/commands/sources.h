#pragma once

// What commands share: turning operands into a project and a site, and flags into a filter.

#include "app/commands/command.h"

namespace spindrift {

namespace filter_flag {
[[nodiscard]] TimeOption from();
[[nodiscard]] TimeOption to();
[[nodiscard]] TextOption season();
[[nodiscard]] TextOption waveSector();
[[nodiscard]] TextOption windSector();
[[nodiscard]] TextOption where();
[[nodiscard]] ChoiceOption<Weighting> weighting();
} // namespace filter_flag

/// The flags of a command that takes SOURCE operands: those of `import`.
[[nodiscard]] std::vector<Option> sourceFlags();
[[nodiscard]] std::vector<Option> filterFlags();

/// Of a table's columns. Reading them all takes several times as long.
enum class Columns { All, ThoseThatFlagsNeed };

/// The project named, or a temporary one holding the files named.
[[nodiscard]] std::shared_ptr<Project> openSources(const Invocation &invocation, Columns columns = Columns::All);

/// The site that --site names, or the only one.
[[nodiscard]] Site chosenSite(Project &project, const Invocation &invocation);

/// The sources' site under the filter flags, with all the command's flags as options.
[[nodiscard]] Request requestFrom(const Invocation &invocation, const std::shared_ptr<Project> &project);

/// Runs work on a project, creating it if need be. A project made for work that fails is removed again.
void withProjectOrNew(const QString &path, const std::function<void(Project &)> &work);

} // namespace spindrift
