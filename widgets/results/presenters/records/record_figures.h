#pragma once

#include "core/model/deployment.h"
#include "core/records/record_analysis.h"
#include "widgets/results/values/figure.h"

namespace spindrift {

/// Heave against the imported sample numbers, with flags, fills, joins and the ghost of what was removed.
/// The height fits the sound waves; a sample beyond it is marked at the edge. `imported` is in metres.
[[nodiscard]] Panel tracePanel(const Record &imported, const RecordAnalysis &analysis);

/// Such a trace cut into rows of a few minutes, like a paper chart, with the time of day under each.
[[nodiscard]] Figure inStackedRows(const Panel &trace, double rateHz);

/// The spectrum with its 90 % confidence band, where its degrees of freedom are known.
/// `beforeEdits`, if it has bands, is drawn beside it without stretching the axes.
[[nodiscard]] Panel spectrumPanel(const Spectrum &spectrum, const Spectrum &beforeEdits = {});

/// What a deployment multiplies heights by, against period and, if its sensitivity changes, against time.
[[nodiscard]] Figure responseFigure(const Deployment &deployment);

/// The two corrections of a shipborne recorder's Hs, and their ratio (Bacon 1989, IOS Report 262, Figure 9).
[[nodiscard]] Figure tuckerAgainstPittFigure(const Deployment &deployment);

} // namespace spindrift
