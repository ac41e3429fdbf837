#pragma once

#include "core/formats/input/reader.h"
#include "widgets/results/options/option.h"

namespace spindrift {

namespace import_option {
[[nodiscard]] ChoiceOption<DateOrder> dateOrder();
[[nodiscard]] TextOption zone();
[[nodiscard]] TextOption missing();
[[nodiscard]] ChoiceOption<FlagScheme> flags();
[[nodiscard]] TextOption column();
[[nodiscard]] TextOption station();
[[nodiscard]] TextOption point();
[[nodiscard]] SwitchOption skipHeave();
[[nodiscard]] TextOption site();
[[nodiscard]] NumberOption depth();
[[nodiscard]] NumberOption latitude();
[[nodiscard]] NumberOption longitude();
[[nodiscard]] NumberOption rate();
[[nodiscard]] TimeOption start();
[[nodiscard]] NumberOption recordMinutes();
[[nodiscard]] NumberOption windHeight();
[[nodiscard]] NumberOption sensorHeight();
[[nodiscard]] TextOption airPressure();
[[nodiscard]] NumberOption sensorOffset();
[[nodiscard]] WholeNumberOption burstSamples();
[[nodiscard]] NumberOption burstInterval();
} // namespace import_option

/// The options "site", "depth", "latitude" and "longitude".
[[nodiscard]] std::vector<Option> siteOptions();

/// Those and all else that can be said of files being read, for the import dialog and the command line alike.
[[nodiscard]] std::vector<Option> importOptionList();

/// It reads the barometer's file, if one is named.
[[nodiscard]] ImportOptions importOptionsFrom(const OptionValues &values);

/// A reader's message for the window, where a flag is a field: --zone +10 becomes “Time zone” set to +10.
[[nodiscard]] QString withFieldsForFlags(QString message);

} // namespace spindrift
