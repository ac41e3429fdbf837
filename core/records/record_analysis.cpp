#include "core/records/record_analysis.h"

#include "core/records/instruments.h"
#include "core/records/sea_state_checks.h"
#include "core/records/tucker_draper.h"
#include "core/records/wave_by_wave.h"
#include "core/spectra/wave_power.h"
#include "core/support/errors.h"

namespace spindrift {
namespace {

std::optional<double> depthFor(const Deployment *deployment, const Processing &processing)
{
    return deployment != nullptr && deployment->depthMetres ? deployment->depthMetres : processing.depthMetres;
}

SeaState stateFrom(UtcSeconds time, const SpectralParameters &parameters, double powerKwPerMetre, Origin origin)
{
    return {.time = time,
            .hsMetres = parameters.hsMetres,
            .tzSeconds = parameters.tzSeconds,
            .teSeconds = parameters.teSeconds,
            .tpSeconds = parameters.tpSeconds,
            .tm01Seconds = parameters.t1Seconds,
            .directionDegrees = parameters.peakDirectionDegrees,
            .powerKwPerMetre = powerKwPerMetre,
            .origin = origin};
}

// The smoothed spectrum gives only the effect of depth, so that in deep water power agrees with Hs and Te.
double powerOf(const SpectralEstimate &estimate, std::optional<double> depthMetres)
{
    const double depthFactor = depthMetres ? spectralPowerKwPerMetre(estimate.spectrum, depthMetres) /
                                                 spectralPowerKwPerMetre(estimate.spectrum, std::nullopt)
                                           : 1.0;
    return depthFactor * bulkPowerKwPerMetre(estimate.parameters.hsMetres, estimate.parameters.teSeconds, std::nullopt);
}

Status statusAfterEdits(Status tested, const EditedRecord &edited, const SeaState &state, bool calm)
{
    if (edited.decision == EditKind::Reject)
        return Status::Rejected;
    const bool accepted = edited.decision == EditKind::Accept;
    if (!(state.hsMetres > 0.0 && state.hsMetres <= highestHsMetres) || (tested == Status::Failed && !accepted))
        return Status::Failed;
    if (edited.changed || tested == Status::Failed)
        return Status::Edited;
    return !accepted ? tested : calm ? Status::Calm : Status::Good;
}

struct MeasuredSea
{
    SpectralEstimate estimate;
    std::vector<Wave> waves;
};

// `response` is any correction that the estimate already has.
void correctForDeployment(MeasuredSea &sea, const Record &samples, const SpectrumSettings &settings,
                          const Deployment *deployment, const DensityCorrection &response = {})
{
    const SpectralParameters measured = sea.estimate.parameters;
    if (deployment == nullptr || !hasValue(measured.tzSeconds) ||
        (!dependsOnFrequency(*deployment) && deployment->sensitivityPercent == 0.0))
        return;
    sea.estimate = estimateSpectrum(samples, settings, [&](double frequencyHz) {
        return densityFactor(*deployment, samples.start, measured.tzSeconds, frequencyHz) *
               (response ? response(frequencyHz) : 1.0);
    });
    // Single waves have no one frequency, so they are scaled as Hs was.
    for (Wave &wave : sea.waves) {
        wave.crestMetres *= sea.estimate.parameters.hsMetres / measured.hsMetres;
        wave.troughMetres *= sea.estimate.parameters.hsMetres / measured.hsMetres;
    }
}

// It also runs the quality tests.
MeasuredSea seaFromHeave(RecordAnalysis &analysis, const SpectrumSettings &settings, const QualityLimits &limits,
                         const Deployment *deployment)
{
    const Record &samples = analysis.edited.record;
    MeasuredSea sea{.estimate = estimateSpectrum(samples, settings),
                    .waves = upCrossingWaves(samples.heaveMetres, samples.rateHz)};
    analysis.quality =
        testRecord(samples, analysis.edited.filled, sea.estimate.parameters, sea.waves, settings, limits);
    correctForDeployment(sea, samples, settings, deployment);
    return sea;
}

// A spectrum that is still high at its cut-off has lost much of the sea, or has made waves of noise.
TestResult judgedCutOff(const PressureCorrection &pressure, const SpectralEstimate &estimate, bool calm)
{
    constexpr double mostTailPercent = 15.0;
    constexpr double lowestCutOffOfCalmHz = 0.2; // Deeper down, a calm may hide a wind sea.
    TestResult result{.test = QualityTest::UnreliableCorrection, .limit = mostTailPercent};
    if (estimate.spectrum.size() == 0 || (calm && pressure.cutOffHz >= lowestCutOffOfCalmHz))
        return result;
    result.statistic = 100.0 * (pressure.withTail.hsMetres / parametersOf(estimate.spectrum).hsMetres - 1.0);
    if (!hasValue(result.statistic))
        result.verdict = Verdict::Fail;
    else if (result.statistic > mostTailPercent)
        result.verdict = Verdict::Suspect;
    return result;
}

// The tests judge the head, in which faults stand out as they were measured. All results are of the surface.
MeasuredSea seaFromPressure(RecordAnalysis &analysis, SpectrumSettings settings, QualityLimits limits,
                            const Deployment *deployment)
{
    const Record &head = analysis.edited.record;
    const Record level{.start = head.start, .rateHz = head.rateHz, .heaveMetres = withoutTide(head.heaveMetres)};
    PressureCorrection pressure{.place = sensorPlaceOf(head), .leastResponse = limits.leastResponse};
    pressure.cutOffHz = cutOffHz(pressure.place, limits.leastResponse);
    // The cut-off takes the place of a preset's upper limit, which is that of a buoy.
    settings.highestHz = std::fmin(settings.highestHz, pressure.cutOffHz);
    const DensityCorrection response = [&](double frequencyHz) {
        return frequencyHz <= pressure.cutOffHz ? 1.0 / squared(pressureResponse(pressure.place, frequencyHz)) : 0.0;
    };
    SpectralEstimate ofHead = estimateSpectrum(level, settings);
    MeasuredSea sea{.estimate = estimateSpectrum(level, settings, response)};
    if (sea.estimate.parameters.hsMetres > 0.0) {
        sea.waves =
            upCrossingWaves(surfaceFromHead(head, sea.estimate.spectrum.lowestHz, settings.highestHz), head.rateHz);
        // Calm and steepness are limits on the surface.
        limits.calmMetres *= ofHead.parameters.hsMetres / sea.estimate.parameters.hsMetres;
        ofHead.parameters.steepness = sea.estimate.parameters.steepness;
    }
    analysis.quality = testRecord(head, analysis.edited.filled, ofHead.parameters,
                                  upCrossingWaves(level.heaveMetres, level.rateHz), settings, limits);
    correctForDeployment(sea, level, settings, deployment, response);

    pressure.ofHead = std::move(ofHead.spectrum);
    pressure.withTail = parametersOf(sea.estimate.spectrum, momentsWithTail(sea.estimate.spectrum));
    analysis.quality.results.push_back(judgedCutOff(pressure, sea.estimate, analysis.quality.calm));
    analysis.pressure = std::move(pressure);
    return sea;
}

} // namespace

double calmLimitAt(const Processing &processing, UtcSeconds time)
{
    const Deployment *deployment = deploymentAt(processing.deployments, time);
    return deployment != nullptr && deployment->calmLimitMetres ? *deployment->calmLimitMetres
                                                                : processing.limits.calmMetres;
}

Record inMetres(Record imported, const Processing &processing)
{
    if (const Deployment *deployment = deploymentAt(processing.deployments, imported.start);
        deployment != nullptr && deployment->samplesAreCounts && !imported.isOfPressure())
        std::ranges::transform(imported.heaveMetres, imported.heaveMetres.begin(), countsToMetres);
    return imported;
}

RecordAnalysis analyseRecord(const Record &record, const Processing &processing, std::span<const Edit> edits,
                             std::optional<Status> beforeEdits)
{
    const Deployment *deployment = deploymentAt(processing.deployments, record.start);
    const bool hasCalmRule = deployment != nullptr && deployment->calmLimitMetres;
    QualityLimits limits = processing.limits;
    limits.calmMetres = calmLimitAt(processing, record.start);

    RecordAnalysis analysis{.edited = applyEdits(inMetres(record, processing), edits)};
    const Record &samples = analysis.edited.record;
    auto [estimate, waves] = samples.isOfPressure() ? seaFromPressure(analysis, processing.spectrum, limits, deployment)
                                                    : seaFromHeave(analysis, processing.spectrum, limits, deployment);
    const std::optional<double> depthMetres =
        analysis.pressure ? analysis.pressure->place.waterDepthMetres : depthFor(deployment, processing);

    RecordSummary &summary = analysis.summary;
    SeaState &state = summary.state;
    summary = {.state = stateFrom(record.start, estimate.parameters, powerOf(estimate, depthMetres), Origin::Record),
               .sampleCount = samples.size(),
               .failedTests = analysis.quality.testsWith(Verdict::Fail),
               .t1Seconds = estimate.parameters.t1Seconds,
               .peakedness = estimate.parameters.peakedness,
               .waves = summariseWaves(waves)};
    summary.waves.tuckerDraperHsMetres = tuckerDraperHeightMetres(chartOfWaves(waves, record.start));
    state.hmaxMetres = summary.waves.highestMetres;
    state.raisedTests = summary.failedTests | analysis.quality.testsWith(Verdict::Suspect);
    state.status = analysis.quality.status();
    if (state.hsMetres > highestHsMetres) {
        summary.failedTests |= testBit(QualityTest::OutOfRange);
        state.raisedTests |= summary.failedTests;
    }
    if (deployment != nullptr)
        markIfUnreliable(state, *deployment);
    state.status = statusAfterEdits(state.status, analysis.edited, state, analysis.quality.calm);
    if (hasCalmRule && state.status == Status::Calm)
        state = {.time = record.start, .hsMetres = calmHeightMetres, .status = Status::Calm, .origin = Origin::Record};
    summary.statusBeforeEdits = edits.empty() ? state.status
                                : beforeEdits ? *beforeEdits
                                              : analyseRecord(record, processing).summary.state.status;

    analysis.spectrum = std::move(estimate.spectrum);
    analysis.spectrum.time = record.start;
    return analysis;
}

Edit repairOf(const Record &record, const Processing &processing, std::span<const Edit> edits)
{
    constexpr double largestShare = 0.1;
    constexpr int mostPasses = 3;
    std::vector<Edit> trial(edits.begin(), edits.end());
    SampleMask marks(record.size());
    for (int pass = 0; pass < mostPasses; ++pass) {
        const RecordAnalysis analysis = analyseRecord(record, processing, trial, Status::Good);
        const EditedRecord &edited = analysis.edited;
        SampleMask fresh(edited.record.size());
        markRanges(fresh, analysis.quality.toRepair);
        markRanges(fresh, rangesIn(edited.filled), 0);
        const std::vector<SampleRange> flagged = edited.imported(rangesIn(fresh));
        if (flagged.empty() || (pass > 0 && analysis.summary.failedTests == 0 &&
                                (analysis.summary.state.raisedTests & testBit(QualityTest::Spike)) == 0))
            break;
        const double share = static_cast<double>(sampleCountOf(flagged) + sampleCountOf(rangesIn(edited.filled))) /
                             static_cast<double>(record.size());
        if (share >= largestShare && pass == 0)
            throw DataError(Words::tr("%1 % of the record is at fault, and Repair fills less than 10 %.")
                                .with(formatNumber(100.0 * share, 3)));
        if (share >= largestShare)
            break;
        markRanges(marks, flagged);
        trial.push_back({EditKind::Repair, flagged});
    }
    return {EditKind::Repair, rangesIn(marks)};
}

SeaState seaStateOf(const Spectrum &spectrum, const Processing &processing)
{
    const Deployment *deployment = deploymentAt(processing.deployments, spectrum.time);
    const auto stateOf = [&](const Spectrum &used) {
        return stateFrom(used.time, parametersOf(used), spectralPowerKwPerMetre(used, depthFor(deployment, processing)),
                         Origin::Spectrum);
    };
    return deployment != nullptr ? stateOf(correctedSpectrum(spectrum, *deployment)) : stateOf(spectrum);
}

} // namespace spindrift
