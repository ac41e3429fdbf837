#pragma once

#include "core/project/project.h"

namespace spindrift {

/// The project's own quantities that some site has, in the order in which they first came.
[[nodiscard]] std::vector<Quantity> loadOwnQuantities(const Project &project);

/// Makes a file's own quantity one of the project's, and returns it as the project knows it. A quantity of the same
/// id in another unit is another quantity, and is given another id. One without a unit takes that of its namesake.
/// `beside` are those of the same file, whose ids it must not be given.
Quantity keepOwnQuantity(Project &project, Quantity quantity, std::span<const Quantity> beside);

} // namespace spindrift
