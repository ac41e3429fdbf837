#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

namespace extremes_option {
[[nodiscard]] QuantityOption quantity();
[[nodiscard]] NumbersOption years();
[[nodiscard]] NumberOption cutoff();
[[nodiscard]] NumberOption location();
[[nodiscard]] NumberOption bound();
[[nodiscard]] NumberOption threshold();
[[nodiscard]] SwitchOption withoutTop();
[[nodiscard]] NumberOption classWidth();
[[nodiscard]] NumberOption duration();
[[nodiscard]] NumberOption separation();
[[nodiscard]] WholeNumberOption firstMonth();
[[nodiscard]] NumberOption leastReturn();
[[nodiscard]] NumberOption steepness();
[[nodiscard]] NumberOption designTz();
[[nodiscard]] ChoiceOption<bool> asShareOfAllWaves();
[[nodiscard]] NumberOption waveRate();
[[nodiscard]] NumberOption waveClass();
[[nodiscard]] NumberOption confidence();
[[nodiscard]] WholeNumberOption resamples();
[[nodiscard]] WholeNumberOption seed();
[[nodiscard]] FileOption histogram();
[[nodiscard]] FileOption maxima();
[[nodiscard]] ChoiceOption<int> meanHours();
[[nodiscard]] ChoiceOption<QString> adopt();
[[nodiscard]] TextOption reason();

/// Those of the Return values view.
[[nodiscard]] std::vector<Option> all();

/// The options that settle the value to quote. With a command's name they are flags of that command alone, since in
/// the window it follows the Return values view.
[[nodiscard]] std::vector<Option> designChoices(const QString &command = {});
} // namespace extremes_option

} // namespace spindrift
