#pragma once

#include "widgets/results/design/study.h"

namespace spindrift {

// What every view that quotes a design value says of it.

/// As "The recommended 50-year Hs is 10.86 m (10.03 to 12.76), ...". Empty if there is no value.
[[nodiscard]] QString designValueSentence(const Study &study);

/// False if the data do not bound the interval of the main period, so that its value is none to design to.
[[nodiscard]] bool isFitToQuote(const Study &study);

/// That the filter limits the fitted quantity itself, which spoils every fit; otherwise empty.
[[nodiscard]] Warnings cutDistributionWarnings(const Study &study);

/// How far to trust it here, the gravest first.
[[nodiscard]] Warnings designValueWarnings(const Study &study);

/// Why there is no value; empty if there is one.
[[nodiscard]] QString whyNoDesignValue(const Study &study);

} // namespace spindrift
