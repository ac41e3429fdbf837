#include "core/project/record_store.h"
#include "core/records/wave_by_wave.h"
#include "core/simulate/heave_simulator.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestSpectra : public QObject
{
    Q_OBJECT

    static Record sineRecord(std::size_t count, double amplitudeMetres, double frequencyHz)
    {
        Record record{.rateHz = 2.0};
        for (std::size_t i = 0; i < count; ++i)
            record.heaveMetres.push_back(amplitudeMetres *
                                         std::cos(2.0 * pi * frequencyHz * static_cast<double>(i) / 2.0));
        return record;
    }

private slots:
    void sineWaveHasItsVarianceUnderEveryPreset()
    {
        Record record = sineRecord(2048, 1.5, 0.125);
        for (std::size_t i = 0; i < record.size(); ++i)
            record.heaveMetres[i] += 7.0 + 1e-4 * static_cast<double>(i);
        for (const auto preset : {SpectrumPreset::Scilly, SpectrumPreset::Foula, SpectrumPreset::Welch}) {
            const SpectralParameters found = estimateSpectrum(record, {preset}).parameters;
            COMPARE_NEAR(found.hsMetres, 4.0 * 1.5 / std::sqrt(2.0), 0.005);
            COMPARE_NEAR(found.tzSeconds, 8.0, 0.04); // Foula's moments use band centres, 0.0005 Hz off.
            COMPARE_NEAR(found.teSeconds, 8.0, 0.04);
        }
    }

    void bandsAreThoseOfTheReports()
    {
        const Spectrum shorter = estimateSpectrum(sineRecord(2048, 1.0, 0.1), {}).spectrum;
        COMPARE_NEAR(shorter.frequencyHz[0], 0.00537, 5e-6);
        COMPARE_NEAR(shorter.bandwidthHz[0], 0.009766, 5e-7);
        const Spectrum longer = estimateSpectrum(sineRecord(4096, 1.0, 0.1), {}).spectrum;
        COMPARE_NEAR(longer.frequencyHz[0], 0.00391, 5e-6);
        COMPARE_NEAR(longer.bandwidthHz[0], 0.007324, 5e-7);
        const Spectrum foula = estimateSpectrum(sineRecord(2048, 1.0, 0.1), {SpectrumPreset::Foula}).spectrum;
        QCOMPARE(foula.size(), 64U);
        COMPARE_NEAR(foula.frequencyHz.front(), 0.0255, 1e-9);
        COMPARE_NEAR(foula.frequencyHz.back(), 0.6555, 1e-9);
        QVERIFY(!foula.inBand(1) && foula.inBand(2) && foula.inBand(63));
    }

    void parametersMatchTheFoulaIndex()
    {
        const auto rows = parseCsv(fileBytes(fixturePath("tables/foula_index_rows.csv")));
        QCOMPARE(rows.size(), 6U);
        for (const CsvRow &row : rows) {
            // Three lines at known frequencies, sized to have the published m(-1), m0 and m2.
            const std::array f{0.05, 0.1, 0.3};
            const std::array sums{row.at("m_minus1").toDouble(), row.at("m0").toDouble(), row.at("m2").toDouble()};
            Moments moments;
            for (std::size_t i = 0; i < 3; ++i) {
                const double a = f[(i + 1) % 3];
                const double b = f[(i + 2) % 3];
                const auto vanishingAtOthers = [&](double inverse, double zeroth, double second) {
                    return a * b * (a + b) * inverse - (a * a + a * b + b * b) * zeroth + second;
                };
                moments.add(f[i], vanishingAtOthers(sums[0], sums[1], sums[2]) /
                                      vanishingAtOthers(1.0 / f[i], 1.0, f[i] * f[i]));
            }
            const SpectralParameters found = parametersOf({}, moments);
            COMPARE_NEAR(found.hsMetres, row.at("hs").toDouble(), 0.006);
            COMPARE_NEAR(found.teSeconds, row.at("te").toDouble(), 0.008);
            COMPARE_NEAR(found.tzSeconds, row.at("tz").toDouble(), 0.006);
        }
    }

    void confidenceBandIsChiSquared()
    {
        // Tables of chi-squared for 20 degrees of freedom: 10.851 and 31.410.
        COMPARE_NEAR(confidenceFactors(20.0, 0.9).lower, 20.0 / 31.410, 1e-4);
        COMPARE_NEAR(confidenceFactors(20.0, 0.9).upper, 20.0 / 10.851, 1e-4);
    }

    void wildHorizontalSampleWithholdsDirections()
    {
        Record record = sineRecord(2048, 1.0, 0.1);
        record.northMetres = record.eastMetres = record.heaveMetres;
        std::ranges::rotate(record.northMetres, record.northMetres.begin() + 5);
        QVERIFY(estimateSpectrum(record, {}).spectrum.hasDirections());
        record.eastMetres[900] = record.eastMetres[1400] = 20.47;
        QVERIFY(!estimateSpectrum(record, {}).spectrum.hasDirections());
        COMPARE_NEAR(estimateSpectrum(record, {}).parameters.hsMetres, 4.0 / std::sqrt(2.0), 0.01);
    }

    void missingSampleGivesNoSpectrum()
    {
        Record record = sineRecord(2048, 1.0, 0.1);
        record.heaveMetres[100] = noValue;
        QVERIFY(!hasValue(estimateSpectrum(record, {}).parameters.hsMetres));
    }

    void wavesRunFromUpCrossingToUpCrossing()
    {
        const std::vector heave{-1.0, 1.0, -1.0, 3.0, -2.0, 1.0, 0.5, -2.5, 1.0};
        const WaveByWave waves = summariseWaves(upCrossingWaves(heave, 1.0));
        QCOMPARE(waves.waveCount, 3U);
        QCOMPARE(waves.highestMetres, 5.0);
        QCOMPARE(waves.highestThirdMetres, 5.0);
        QVERIFY(!hasValue(waves.highestTenthMetres));
    }

    void waveriderDayGivesTheReferenceValues()
    {
        REAL_DATA(folder, "raw/datawell-raw");
        const SeaStateSeries states = siteOf({folder})->states;
        QCOMPARE(states.size(), 48U);
        const auto mean = [](std::span<const double> values) {
            return std::accumulate(values.begin(), values.end(), 0.0) / 48.0;
        };
        // From numpy: Hs, Tz and Te at 00h00, at 07h00, and their means.
        const std::array<std::pair<double, double>, 9> pairs{{{states[quantity::hs][0], 3.2953},
                                                              {states[quantity::tz][0], 7.2326},
                                                              {states[quantity::te][0], 10.0019},
                                                              {states[quantity::hs][14], 3.3437},
                                                              {states[quantity::tz][14], 6.8638},
                                                              {states[quantity::te][14], 8.9569},
                                                              {mean(states[quantity::hs]), 3.2761},
                                                              {mean(states[quantity::tz]), 6.8328},
                                                              {mean(states[quantity::te]), 8.8931}}};
        for (const auto &[found, expected] : pairs)
            COMPARE_NEAR(found, expected, 0.001 * expected);
    }

    void waveriderDayAgreesWithTheMaker()
    {
        REAL_DATA(folder, "raw/datawell-raw");
        REAL_DATA(waveFile, "spectra/datawell-his/buoy}2005-07.hiw");
        REAL_DATA(spectralFile, "spectra/datawell-his/buoy}2005-07.his");
        const auto data = siteOf({folder});
        const QList<QByteArray> waveLines = fileBytes(waveFile).split('\n');
        const QList<QByteArray> spectralLines = fileBytes(spectralFile).split('\n');
        double meanDirectionDifference = 0.0;
        for (int i = 0; i < 48; ++i) {
            const QList<QByteArray> maker = waveLines[i].split(',');
            COMPARE_NEAR(data->records[i].waves.highestMetres, maker[2].toDouble() / 100.0, 1e-9);
            COMPARE_NEAR(data->records[i].waves.highestThirdMetres / (maker[6].toDouble() / 100.0), 1.0, 0.01);
            meanDirectionDifference +=
                std::remainder(data->states[quantity::direction][i] - spectralLines[i].split(',')[2].toDouble(),
                               360.0) /
                48.0;
        }
        COMPARE_NEAR(meanDirectionDifference, 0.0, 5.0);
    }

    void welchPresetMatchesScipy()
    {
        REAL_DATA(waverider, "raw/datawell-raw/buoy}2005-07-01T00h00Z.raw");
        REAL_DATA(fixedSensor, "raw/wafo/sea.dat");
        const SpectralParameters first =
            estimateSpectrum(loadRecord(*projectOf({waverider}), 1), {SpectrumPreset::Welch}).parameters;
        COMPARE_NEAR(first.hsMetres, 3.313, 0.0006);
        COMPARE_NEAR(first.teSeconds, 10.050, 0.0006);
        COMPARE_NEAR(first.tzSeconds, 7.272, 0.0006);
        const RecordAnalysis second =
            analyseRecord(loadRecord(*projectOf({fixedSensor}), 1),
                          {.spectrum = {.preset = SpectrumPreset::Welch, .segmentSamples = 512}});
        COMPARE_NEAR(second.summary.state.hsMetres, 1.883, 0.0006);
        COMPARE_NEAR(second.summary.state.tpSeconds, 11.636, 0.0006);
        QCOMPARE(second.summary.waves.waveCount, 534U);
        COMPARE_NEAR(second.summary.waves.highestThirdMetres, 1.772, 0.0006);
    }
};

SPINDRIFT_TEST(TestSpectra);
#include "test_spectra.moc"
