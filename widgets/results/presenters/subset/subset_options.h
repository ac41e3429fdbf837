#pragma once

#include "core/energy/test_sets.h"
#include "widgets/results/options/option.h"

namespace spindrift {

namespace set_option {
[[nodiscard]] ChoiceOption<int> number();
[[nodiscard]] ChoiceOption<bool> fromSubset();
[[nodiscard]] ChoiceOption<CellBasis> classes();
[[nodiscard]] NumbersOption teLimits();
[[nodiscard]] NumbersOption fwLimits();
[[nodiscard]] NumbersOption dwLimits();
[[nodiscard]] NumbersOption powerLimits();
[[nodiscard]] NumberOption minPower();
[[nodiscard]] NumberOption maxPower();
[[nodiscard]] NumberOption minTe();
[[nodiscard]] NumberOption maxTe();
[[nodiscard]] WholeNumberOption minMembers();
[[nodiscard]] NumberOption near();
[[nodiscard]] NumbersOption prefer();
[[nodiscard]] SwitchOption strictSectors();
[[nodiscard]] TextOption ownPicks(int setNumber);
} // namespace set_option

/// The options of the subset, the test sets and the productivity.
[[nodiscard]] std::vector<Option> subsetOptions();

/// Those that choose a test set and its cells.
[[nodiscard]] std::vector<Option> testSetOptions();

} // namespace spindrift
