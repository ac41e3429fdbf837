#pragma once

#include "core/model/deployment.h"
#include "core/model/record.h"
#include "core/records/editing.h"
#include "core/records/pressure.h"
#include "core/records/quality_tests.h"
#include "core/records/spectral_estimate.h"

#include <optional>

namespace spindrift {

/// All that decides how a site's records become sea states.
struct Processing
{
    SpectrumSettings spectrum;
    std::optional<double> depthMetres;
    QualityLimits limits;
    std::vector<Deployment> deployments;
};

/// How a record of pressure was turned into waves at the surface.
struct PressureCorrection
{
    SensorPlace place;
    double leastResponse = noValue;
    double cutOffHz = noValue;
    Spectrum ofHead;             ///< As measured.
    SpectralParameters withTail; ///< An estimate of what the whole sea would give. It enters no statistic.
};

struct RecordAnalysis
{
    RecordSummary summary;
    Spectrum spectrum;
    EditedRecord edited;
    QualityReport quality; ///< Of the edited record, in its sample numbers.
    std::optional<PressureCorrection> pressure;
};

/// The deployment's limit of A + C for a calm, or else the site's.
[[nodiscard]] double calmLimitAt(const Processing &processing, UtcSeconds time);

/// The record in metres: as imported, unless its deployment says that the samples are counts.
[[nodiscard]] Record inMetres(Record imported, const Processing &processing);

/// Replays the edits, runs the quality tests, and works out the spectrum and the waves with the deployment's
/// corrections. `summary.statusBeforeEdits` is worked out only if `beforeEdits` is not given.
[[nodiscard]] RecordAnalysis analyseRecord(const Record &record, const Processing &processing,
                                           std::span<const Edit> edits = {},
                                           std::optional<Status> beforeEdits = std::nullopt);

/// The edit that interpolates all that the tests flag, and all that they then flag in the result.
/// It has no samples if nothing is flagged. Throws `DataError` if the fills would be 10 % of the record or more.
[[nodiscard]] Edit repairOf(const Record &record, const Processing &processing, std::span<const Edit> edits);

/// The sea state of an imported spectrum, with its deployment's corrections.
[[nodiscard]] SeaState seaStateOf(const Spectrum &spectrum, const Processing &processing);

} // namespace spindrift
