#pragma once

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/analysis/scatter_panel.h"

namespace spindrift {

/// The pair that a request asks for, and how it is to be drawn.
struct ScatterSubject
{
    ScatterLook look;
    ScatterPair pair;

    [[nodiscard]] const QuantityId &alongId() const { return pair.along.quantity->id; }
};

[[nodiscard]] ScatterSubject scatterSubjectOf(const Request &request);
[[nodiscard]] std::shared_ptr<const Selection> selectedPairs(const Request &request, const ScatterSubject &subject);
[[nodiscard]] QString whyNoPairs(const Request &request, const ScatterSubject &subject);
/// Adds the warnings, and completes the caption of the result's figure.
void addScatterNotes(Presentation &result, const Request &request, const Selection &selection,
                     const ScatterSubject &subject);

} // namespace spindrift
