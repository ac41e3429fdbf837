#pragma once

#include "core/model/deployment.h"
#include "widgets/results/options/option.h"

namespace spindrift {

namespace deployment_option {
[[nodiscard]] TimeOption from();
[[nodiscard]] TextOption instrument();
} // namespace deployment_option

[[nodiscard]] OptionValues deploymentValues(const Deployment &deployment);
/// Throws `UsageError` if the gain table cannot be read.
[[nodiscard]] Deployment deploymentFrom(const OptionValues &values);

} // namespace spindrift
