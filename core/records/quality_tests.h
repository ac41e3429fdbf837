#pragma once

#include "core/model/edit.h"
#include "core/records/quality_limits.h"
#include "core/records/spectral_estimate.h"
#include "core/records/wave_by_wave.h"

#include <vector>

namespace spindrift {

enum class Verdict { Pass, Suspect, Fail };

struct TestResult
{
    QualityTest test = QualityTest::MissingSamples;
    Verdict verdict = Verdict::Pass;
    double statistic = noValue;       ///< `noValue` if the test could not be run, or does not apply.
    double limit = noValue;           ///< The one that was broken, or else the first that would be.
    std::vector<SampleRange> samples; ///< Those at fault.
};

struct QualityReport
{
    std::vector<TestResult> results; ///< One for each test of records, in the order of `QualityTest`.
    std::vector<SampleRange> toRepair;
    bool calm = false;
    double medianMetres = noValue;
    double sigmaMetres = noValue; ///< Robust.

    [[nodiscard]] TestSet testsWith(Verdict verdict) const;
    [[nodiscard]] Status status() const;
};

/// Runs every test. `filled` marks samples made by an edit, which are not judged as spikes; it may be empty.
/// `parameters` and `waves` are those of the record as it stands, under `settings`; of pressure, without its tide.
[[nodiscard]] QualityReport testRecord(const Record &record, const SampleMask &filled,
                                       const SpectralParameters &parameters, std::span<const Wave> waves,
                                       const SpectrumSettings &settings, const QualityLimits &limits);

} // namespace spindrift
