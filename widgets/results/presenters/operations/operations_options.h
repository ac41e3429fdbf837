#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

namespace operations_option {
[[nodiscard]] GridOption tasks();
[[nodiscard]] FileOption jobFile();
[[nodiscard]] ChoiceOption<int> startMonth();
[[nodiscard]] TimeOption start();
[[nodiscard]] QuantityOption quantity();
[[nodiscard]] NumbersOption limits();
[[nodiscard]] NumbersOption windows();
[[nodiscard]] NumberOption maxGap();
} // namespace operations_option

/// The ids of the topics that run the job.
[[nodiscard]] inline QStringList jobTopicIds()
{
    return {"durations", "waiting", "starts", "run"};
}

} // namespace spindrift
