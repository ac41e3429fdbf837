#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// The selected sea states that have a spectrum, with their weights.
[[nodiscard]] std::shared_ptr<const Selection> selectedSpectra(const Request &request);
[[nodiscard]] QString whyNoSpectra(const Request &request);
/// That some of the selected sea states have none, if so.
[[nodiscard]] Warnings lackingSpectraWarnings(const Request &request);
/// Opens the tab of one spectrum.
[[nodiscard]] Link linkToSpectrum(UtcSeconds time);

struct SpectraGroup
{
    Term name;
    Selection selection;
};

/// Only the classes that are occupied. Their ids are their upper limits.
[[nodiscard]] std::vector<SpectraGroup> spectraByHeight(const Request &request);

[[nodiscard]] Presentation presentSpectrogram(const Request &request);
[[nodiscard]] Presentation presentOneSpectrum(const Request &request);
[[nodiscard]] Presentation presentSeaAndSwell(const Request &request);
[[nodiscard]] Presentation presentGroupMeans(const Request &request);
[[nodiscard]] Presentation presentFittedShapes(const Request &request);

} // namespace spindrift
