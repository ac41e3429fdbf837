#pragma once

#include "core/model/record.h"
#include "core/records/spectral_estimate.h"

#include <optional>

namespace spindrift {

/// All that decides how a site's records become sea states.
struct Processing
{
    SpectrumSettings spectrum;
    std::optional<double> depthMetres;
};

struct RecordAnalysis
{
    RecordSummary summary;
    Spectrum spectrum;
};

[[nodiscard]] RecordAnalysis analyseRecord(const Record &record, const Processing &processing);

/// The sea state of an imported spectrum.
[[nodiscard]] SeaState seaStateOf(const Spectrum &spectrum, const Processing &processing);

} // namespace spindrift
