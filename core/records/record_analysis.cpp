#include "core/records/record_analysis.h"

#include "core/energy/wave_power.h"
#include "core/records/wave_by_wave.h"

namespace spindrift {

RecordAnalysis analyseRecord(const Record &record, const Processing &processing)
{
    auto [spectrum, parameters] = estimateSpectrum(record, processing.spectrum);
    RecordSummary summary{.sampleCount = record.size(),
                          .t1Seconds = parameters.t1Seconds,
                          .peakedness = parameters.peakedness,
                          .waves = summariseWaves(upCrossingWaves(record.heaveMetres, record.rateHz))};
    // The smoothed spectrum gives only the effect of depth, so that in deep water power agrees with Hs and Te.
    const double depthFactor = processing.depthMetres ? spectralPowerKwPerMetre(spectrum, processing.depthMetres) /
                                                            spectralPowerKwPerMetre(spectrum, std::nullopt)
                                                      : 1.0;
    summary.state = {.time = record.start,
                     .hsMetres = parameters.hsMetres,
                     .tzSeconds = parameters.tzSeconds,
                     .teSeconds = parameters.teSeconds,
                     .tpSeconds = parameters.tpSeconds,
                     .hmaxMetres = summary.waves.highestMetres,
                     .directionDegrees = parameters.peakDirectionDegrees,
                     .powerKwPerMetre =
                         depthFactor * bulkPowerKwPerMetre(parameters.hsMetres, parameters.teSeconds, std::nullopt),
                     .origin = Origin::Record};
    if (!hasValue(parameters.tzSeconds)) {
        summary.state.status = summary.statusBeforeEdits = Status::Failed;
        summary.state.raisedTests = summary.failedTests =
            testBit(hasValue(parameters.hsMetres) ? QualityTest::FlatRun : QualityTest::MissingSamples);
    }
    spectrum.time = record.start;
    return {summary, std::move(spectrum)};
}

SeaState seaStateOf(const Spectrum &spectrum, const Processing &processing)
{
    const SpectralParameters parameters = parametersOf(spectrum);
    return {.time = spectrum.time,
            .hsMetres = parameters.hsMetres,
            .tzSeconds = parameters.tzSeconds,
            .teSeconds = parameters.teSeconds,
            .tpSeconds = parameters.tpSeconds,
            .directionDegrees = parameters.peakDirectionDegrees,
            .powerKwPerMetre = spectralPowerKwPerMetre(spectrum, processing.depthMetres),
            .origin = Origin::Spectrum};
}

} // namespace spindrift
