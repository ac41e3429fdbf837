#pragma once

// What the records' view shows of records of bottom pressure.

#include "core/records/record_analysis.h"
#include "widgets/results/values/figure.h"

namespace spindrift {

/// The spectrum of a record. That of pressure also has the head as measured, and a cut-off that can be dragged.
[[nodiscard]] Panel recordSpectrumPanel(const RecordAnalysis &analysis, const Spectrum &beforeEdits);

/// The depth, the cut-off and what it may have lost, in sentences.
[[nodiscard]] QString describeCorrection(const PressureCorrection &pressure, double hsMetres);

/// The method, in sentences for a report.
[[nodiscard]] QString pressureMethod(double leastResponse);

} // namespace spindrift
