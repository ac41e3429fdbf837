#include "core/records/quality_tests.h"

#include "core/records/editing.h"
#include "core/records/pressure.h"
#include "core/records/robust_scale.h"
#include "core/records/spike_finder.h"
#include "core/records/wave_by_wave.h"

#include <numeric>

namespace spindrift {
namespace {

constexpr std::size_t fewestTestedSamples = 64;
constexpr double never = std::numeric_limits<double>::infinity();

TestResult judged(QualityTest test, double statistic, double suspectAbove, double failAbove,
                  std::vector<SampleRange> samples = {})
{
    const Verdict verdict = statistic > failAbove      ? Verdict::Fail
                            : statistic > suspectAbove ? Verdict::Suspect
                                                       : Verdict::Pass;
    return {test, verdict, statistic, verdict == Verdict::Fail ? failAbove : std::min(suspectAbove, failAbove),
            std::move(samples)};
}

template <typename Predicate>
std::vector<SampleRange> samplesWhere(std::size_t count, Predicate isAtFault)
{
    SampleMask mask(count);
    for (std::size_t i = 0; i < count; ++i)
        mask[i] = isAtFault(i) ? 1 : 0;
    return rangesIn(mask);
}

class RecordTester
{
public:
    RecordTester(const Record &record, const SampleMask &filled, const QualityLimits &limits)
        : m_record(record),
          m_heave(record.isOfPressure() ? withoutTide(record.heaveMetres) : record.heaveMetres),
          m_limits(limits),
          m_unknown(filled)
    {
        m_unknown.resize(record.size());
        for (std::size_t test = 0; test <= static_cast<std::size_t>(QualityTest::Steepness); ++test)
            m_report.results.push_back({static_cast<QualityTest>(test)});
    }

    QualityReport run(const SpectralParameters &parameters, std::span<const Wave> waves,
                      const SpectrumSettings &settings)
    {
        testCompleteness();
        testEffectOfMakerFlags(parameters, waves, settings);
        testFlatRuns();
        const bool testable = static_cast<std::size_t>(std::ranges::count(m_unknown, 0)) >= fewestTestedSamples &&
                              m_report.sigmaMetres > 0.0;
        if (testable) {
            for (double &metres : m_heave)
                metres -= m_report.medianMetres;
            testExcursions();
            const std::vector<double> mended = testSpikes(parameters, settings);
            const bool isSound = resultOf(QualityTest::Spike).samples.empty() && rangesIn(m_unknown).empty();
            m_report.calm = m_report.sigmaMetres < m_limits.calmMetres &&
                            std::ranges::max(mended) - std::ranges::min(mended) < m_limits.calmMetres;
            // The shape of a calm record is that of its noise and drift, and says nothing of the instrument.
            if (!m_report.calm) {
                testMotion(isSound ? waves : std::span<const Wave>(upCrossingWaves(mended, m_record.rateHz)));
                testMeanShift();
                testShape();
                set(judged(QualityTest::Steepness, parameters.steepness, never, 1.0 / m_limits.steepnessOneIn));
            }
        } else if (m_report.testsWith(Verdict::Fail) == 0) {
            resultOf(QualityTest::ShortRecord).verdict = Verdict::Fail;
        }
        if (m_record.isOfPressure())
            testInAir();
        SampleMask marks(m_heave.size());
        for (const QualityTest test : {QualityTest::MissingSamples, QualityTest::MakerFlags, QualityTest::FlatRun,
                                       QualityTest::Spike, QualityTest::Excursion, QualityTest::RateOfChange})
            markRanges(marks, resultOf(test).samples);
        m_report.toRepair = rangesIn(marks);
        return std::move(m_report);
    }

private:
    TestResult &resultOf(QualityTest test) { return m_report.results[static_cast<std::size_t>(test)]; }
    void set(TestResult result) { resultOf(result.test) = std::move(result); }
    [[nodiscard]] double percentOfRecord(std::size_t count) const
    {
        return 100.0 * static_cast<double>(count) / static_cast<double>(m_heave.size());
    }

    void testCompleteness()
    {
        // A long fill dies away towards the mean, so it would pass for a lower sea.
        const double measuredPercent = percentOfRecord(static_cast<std::size_t>(std::ranges::count(m_unknown, 0)));
        const auto missing = samplesWhere(m_heave.size(), [this](std::size_t i) { return !hasValue(m_heave[i]); });
        markRanges(m_unknown, missing);
        set(judged(QualityTest::MissingSamples, static_cast<double>(sampleCountOf(missing)), never, 0.0, missing));

        SampleMask flagged(m_heave.size());
        for (const std::uint32_t sample : m_record.flaggedByMaker)
            flagged[sample] = 1;
        set(judged(QualityTest::MakerFlags, percentOfRecord(m_record.flaggedByMaker.size()), never,
                   m_limits.makerFlagsFailPercent, rangesIn(flagged)));

        const double lengthPercent = std::min(
            m_record.usualSampleCount > 0 ? 1e4 / percentOfRecord(m_record.usualSampleCount) : 100.0, measuredPercent);
        set({QualityTest::ShortRecord, lengthPercent < m_limits.shortestPercent ? Verdict::Fail : Verdict::Pass,
             lengthPercent, m_limits.shortestPercent});
    }

    void testInAir()
    {
        std::vector<SampleRange> stretches = stretchesInAir(m_record, m_limits.inAirMetres);
        const double seconds = static_cast<double>(sampleCountOf(stretches)) / m_record.rateHz;
        m_report.results.push_back(judged(QualityTest::InAir, seconds, never, 0.0, std::move(stretches)));
    }

    // Some buoys flag a sample or two in most records, and nearly all of those are sound.
    void testEffectOfMakerFlags(const SpectralParameters &parameters, std::span<const Wave> waves,
                                const SpectrumSettings &settings)
    {
        constexpr double greatestSpectralChange = 0.005;
        constexpr double greatestHmaxChange = 0.02;
        TestResult &result = resultOf(QualityTest::MakerFlags);
        if (result.samples.empty() || result.verdict == Verdict::Fail)
            return;
        const Record filled = applyEdits({.rateHz = m_record.rateHz, .heaveMetres = m_heave},
                                         std::array{Edit{EditKind::Interpolate, result.samples}})
                                  .record;
        const SpectralParameters after = estimateSpectrum(filled, settings).parameters;
        const double hmaxAfterMetres = summariseWaves(upCrossingWaves(filled.heaveMetres, filled.rateHz)).highestMetres;
        const auto changeOf = [](double before, double now) { return std::abs(now / before - 1.0); };
        if (changeOf(parameters.hsMetres, after.hsMetres) > greatestSpectralChange ||
            changeOf(parameters.tzSeconds, after.tzSeconds) > greatestSpectralChange ||
            changeOf(summariseWaves(waves).highestMetres, hmaxAfterMetres) > greatestHmaxChange)
            result.verdict = Verdict::Suspect;
    }

    // Also finds the record's scale, which stuck samples must not shrink.
    void testFlatRuns()
    {
        const std::vector<double> &readings = m_record.heaveMetres; // Taking out a tide would tilt a flat run.
        std::vector<SampleRange> runs;
        std::size_t longest = 1;
        for (std::size_t first = 0, end = 1; first < m_heave.size(); first = end++) {
            while (end < m_heave.size() && readings[end] == readings[first] && m_unknown[end] == 0)
                ++end;
            longest = std::max(longest, end - first);
            if (static_cast<double>(end - first) >= std::max(2.0, m_limits.flatSuspectSeconds * m_record.rateHz))
                runs.push_back({first, end - 1});
        }
        SampleMask stuck = m_unknown;
        markRanges(stuck, runs);
        const RobustScale scale = robustScaleOf(m_heave, stuck);
        double smallestStep = never;
        for (std::size_t i = 1; i < m_heave.size(); ++i)
            if (const double step = std::abs(readings[i] - readings[i - 1]);
                step < smallestStep && step > 0.0 && (m_unknown[i] | m_unknown[i - 1]) == 0)
                smallestStep = step;
        m_resolutionMetres = smallestStep;
        m_report.medianMetres = scale.median;
        m_report.sigmaMetres = std::isfinite(m_resolutionMetres) ? std::fmax(scale.sigma, m_resolutionMetres) : 0.0;

        // A calm sea spans about six sigmas and rests on one value often; a dead sensor rests there for good.
        if (6.0 * m_report.sigmaMetres < m_limits.calmMetres && longest < m_heave.size() / 2)
            return;
        const double justUnder = 1.0 - 1e-9; // A run as long as a limit breaks it.
        TestResult result = judged(QualityTest::FlatRun, static_cast<double>(longest) / m_record.rateHz,
                                   runs.empty() ? never : 0.0, m_limits.flatFailSeconds * justUnder, runs);
        result.limit = result.verdict == Verdict::Fail ? m_limits.flatFailSeconds : m_limits.flatSuspectSeconds;
        set(std::move(result));
        m_unknown = std::move(stuck);
    }

    void testExcursions()
    {
        const double limitMetres = m_limits.excursionSigmas * m_report.sigmaMetres;
        double largestMetres = 0.0;
        for (const double metres : m_heave)
            largestMetres = std::max(largestMetres, std::abs(metres));
        // Within the bounds of a calm, nothing is large enough to matter.
        if (largestMetres > limitMetres && largestMetres < m_limits.calmMetres / 2.0)
            return;
        set(judged(QualityTest::Excursion, largestMetres / m_report.sigmaMetres, never, m_limits.excursionSigmas));
        if (largestMetres > limitMetres)
            resultOf(QualityTest::Excursion).samples =
                samplesWhere(m_heave.size(), [&](std::size_t i) { return std::abs(m_heave[i]) > limitMetres; });
    }

    std::vector<double> testSpikes(const SpectralParameters &parameters, const SpectrumSettings &settings)
    {
        SampleMask suspected(m_heave.size());
        markRanges(suspected, resultOf(QualityTest::Excursion).samples);
        markRanges(suspected, rangesIn(m_unknown), 0);
        const double smallestMetres =
            std::max(m_limits.spikeSmallestSigmas * m_report.sigmaMetres, 4.0 * m_resolutionMetres);
        Spikes spikes = findSpikes(m_heave, m_unknown, suspected, m_limits.spikeResiduals,
                                   std::min(smallestMetres, 4.0 * m_report.sigmaMetres));
        if (spikes.ranges.empty()) {
            set({QualityTest::Spike, Verdict::Pass, std::min(spikes.largestResidual, m_limits.spikeResiduals),
                 m_limits.spikeResiduals});
            return std::move(spikes.mendedMetres);
        }
        Record without{.rateHz = m_record.rateHz, .heaveMetres = m_heave};
        for (const SampleRange &range : spikes.ranges)
            std::ranges::copy(std::span(spikes.mendedMetres).subspan(range.first, range.size()),
                              std::span(without.heaveMetres).subspan(range.first).begin());
        const SpectralParameters clean = estimateSpectrum(without, settings).parameters;
        const double changePercent = 100.0 * std::max(std::abs(parameters.hsMetres / clean.hsMetres - 1.0),
                                                      std::abs(parameters.tzSeconds / clean.tzSeconds - 1.0));
        set({QualityTest::Spike, changePercent > m_limits.spikeFailPercent ? Verdict::Fail : Verdict::Suspect,
             spikes.largestResidual, m_limits.spikeResiduals, std::move(spikes.ranges)});
        return std::move(spikes.mendedMetres);
    }

    void testMotion(std::span<const Wave> waves)
    {
        const double rateHz = m_record.rateHz;
        double fastestMetres = 0.0;
        double sharpestMetres = 0.0;
        const auto stepTo = [this](std::size_t i) {
            return i == 0 || i >= m_heave.size() ? noValue : m_heave[i] - m_heave[i - 1];
        };
        for (std::size_t i = 1; i < m_heave.size(); ++i) {
            fastestMetres = std::max(fastestMetres, std::abs(stepTo(i)));
            sharpestMetres = std::max(sharpestMetres, std::abs(stepTo(i + 1) - stepTo(i)));
        }
        const double metresPerG = gravityMetresPerSecond2 / squared(rateHz);
        set(judged(QualityTest::Acceleration, sharpestMetres / metresPerG, m_limits.accelerationG, never));
        if (resultOf(QualityTest::Acceleration).verdict != Verdict::Pass)
            resultOf(QualityTest::Acceleration).samples = samplesWhere(m_heave.size(), [&](std::size_t i) {
                return std::abs(stepTo(i + 1) - stepTo(i)) > m_limits.accelerationG * metresPerG;
            });

        const double durationSeconds = static_cast<double>(m_heave.size()) / rateHz;
        const Wave longest = waves.empty() ? Wave{0, m_heave.size() - 1, 0.0, 0.0, durationSeconds}
                                           : std::ranges::max(waves, {}, &Wave::periodSeconds);
        set(judged(QualityTest::LongPeriod, longest.periodSeconds, m_limits.longestPeriodSeconds, never));
        if (longest.periodSeconds > m_limits.longestPeriodSeconds)
            resultOf(QualityTest::LongPeriod).samples = {{longest.firstSample, longest.lastSample}};
        if (waves.size() < 2)
            return;

        const auto waveCount = static_cast<double>(waves.size());
        const double limitMetresPerSecond = m_limits.rateFactor * 2.0 * pi * m_report.sigmaMetres * waveCount /
                                            durationSeconds * std::sqrt(2.0 * std::log(waveCount));
        set(judged(QualityTest::RateOfChange, fastestMetres * rateHz, limitMetresPerSecond, never));
        if (resultOf(QualityTest::RateOfChange).verdict == Verdict::Pass)
            return;
        // A step to or from a known fault does not condemn the sound sample at its other end.
        SampleMask explained = m_unknown;
        markRanges(explained, resultOf(QualityTest::Spike).samples);
        const auto condemns = [&](std::size_t step, std::size_t otherEnd) {
            return std::abs(stepTo(step)) * rateHz > limitMetresPerSecond && explained[otherEnd] == 0;
        };
        resultOf(QualityTest::RateOfChange).samples =
            samplesWhere(m_heave.size(), [&](std::size_t i) { return condemns(i, i - 1) || condemns(i + 1, i + 1); });
    }

    // Eighths up to two apart are compared: a step inside one eighth then shows in full, and a tide only in part.
    void testMeanShift()
    {
        constexpr std::size_t parts = 8;
        std::array<double, parts> means{};
        double scatter = 0.0;
        double total = 0.0;
        for (std::size_t part = 0; part < parts; ++part) {
            double sum = 0.0, sumOfSquares = 0.0, count = 0.0;
            for (std::size_t i = part * m_heave.size() / parts; i < (part + 1) * m_heave.size() / parts; ++i) {
                if (hasValue(m_heave[i])) {
                    sum += m_heave[i];
                    sumOfSquares += squared(m_heave[i]);
                    ++count;
                }
            }
            means[part] = 2.0 * count * parts >= static_cast<double>(m_heave.size()) ? sum / count : noValue;
            scatter += count > 0.0 ? sumOfSquares - squared(sum) / count : 0.0;
            total += count;
        }
        double shiftMetres = 0.0;
        for (std::size_t part = 1; part < parts; ++part)
            shiftMetres = std::max({shiftMetres, std::abs(means[part] - means[part - 1]),
                                    std::abs(means[part] - means[part - std::min<std::size_t>(part, 2)])});
        set(judged(QualityTest::MeanShift, shiftMetres / std::sqrt(scatter / total), m_limits.shiftSuspectSigmas,
                   m_limits.shiftFailSigmas));
    }

    void testShape()
    {
        double n = 0.0, s1 = 0.0, s2 = 0.0, s3 = 0.0, s4 = 0.0;
        for (const double metres : m_heave) {
            if (hasValue(metres)) {
                ++n;
                s1 += metres;
                s2 += squared(metres);
                s3 += squared(metres) * metres;
                s4 += squared(squared(metres));
            }
        }
        const double mean = s1 / n;
        const double variance = s2 / n - squared(mean);
        const double skewness = (s3 / n - 3.0 * mean * variance - mean * squared(mean)) / std::pow(variance, 1.5);
        const double kurtosis =
            (s4 / n - 4.0 * mean * s3 / n + 6.0 * squared(mean) * s2 / n - 3.0 * squared(squared(mean))) /
            squared(variance);
        set({QualityTest::Skewness, std::abs(skewness) > m_limits.skewness ? Verdict::Suspect : Verdict::Pass, skewness,
             m_limits.skewness});
        const bool isLow = kurtosis < m_limits.lowestKurtosis;
        set({QualityTest::Kurtosis, isLow || kurtosis > m_limits.highestKurtosis ? Verdict::Suspect : Verdict::Pass,
             kurtosis, isLow ? m_limits.lowestKurtosis : m_limits.highestKurtosis});
    }

    const Record &m_record;
    std::vector<double> m_heave;
    const QualityLimits &m_limits;
    SampleMask m_unknown; ///< Filled, missing or stuck: no evidence of the sea.
    double m_resolutionMetres = never;
    QualityReport m_report;
};

} // namespace

TestSet QualityReport::testsWith(Verdict verdict) const
{
    TestSet tests = 0;
    for (const TestResult &result : results)
        tests |= result.verdict == verdict ? testBit(result.test) : 0;
    return tests;
}

Status QualityReport::status() const
{
    if (testsWith(Verdict::Fail) != 0)
        return Status::Failed;
    return testsWith(Verdict::Suspect) != 0 ? Status::Suspect : calm ? Status::Calm : Status::Good;
}

QualityReport testRecord(const Record &record, const SampleMask &filled, const SpectralParameters &parameters,
                         std::span<const Wave> waves, const SpectrumSettings &settings, const QualityLimits &limits)
{
    return RecordTester(record, filled, limits).run(parameters, waves, settings);
}

} // namespace spindrift
