#include "core/energy/resource_parameters.h"
#include "core/project/spectrum_store.h"
#include "core/simulate/heave_simulator.h"
#include "core/spectra/sea_and_swell.h"
#include "core/spectra/spectral_shapes.h"
#include "core/spectra/two_dimensional.h"
#include "core/spectra/wave_power.h"
#include "tests/support/testing.h"

#include <random>

using namespace spindrift;
using namespace spindrift::testing;

class TestSeaAndSwell : public QObject
{
    Q_OBJECT

    static std::vector<Spectrum> spectraOf(const QStringList &paths, std::size_t mostCount = 1000)
    {
        const auto project = projectOf(paths);
        const auto data = project->siteData(project->sites().front().id);
        std::vector<Spectrum> spectra;
        for (const UtcSeconds time : std::span(data->states.time).first(std::min(mostCount, data->states.size())))
            spectra.push_back(loadSpectrum(*project, data->site.id, time).value());
        return spectra;
    }

    static Spectrum spreadAs(const std::function<double(double degrees)> &densityAt)
    {
        Spectrum spectrum{.frequencyHz = {0.05, 0.1, 0.2, 0.4}};
        spectrum.bandwidthHz = bandwidthsFromCentres(spectrum.frequencyHz);
        std::vector<double> directions;
        std::vector<double> densities;
        for (int degrees = 0; degrees < 360; degrees += 3)
            directions.push_back(degrees);
        densities.reserve(spectrum.size() * directions.size());
        for (std::size_t cell = 0; cell < spectrum.size() * directions.size(); ++cell)
            densities.push_back(densityAt(directions[cell % directions.size()]));
        setDirectionalDensities(spectrum, directions, 3.0, densities);
        return spectrum;
    }

private slots:
    // The values for real files are the references of the methods, worked out with numpy and scipy.
    void steepnessSplitsNdbcsNewestRecord()
    {
        REAL_DATA(file, "spectra/ndbc-realtime/41010.data_spec");
        const Spectrum newest = spectraOf({file}).back();
        const SeaAndSwell windless = splitSpectrum(newest, {}, {SplitMethod::Steepness});
        // The references put band edges half way between centres. NDBC's own widths give 0.5 % more swell.
        VERIFY_NEAR_ALL((std::array{windless.splitHz, windless.swell.hsMetres, windless.sea.hsMetres}), 0.006, 0.120,
                        0.317, 1.073);
        const SeaAndSwell windy = splitSpectrum(newest, {5.0}, {SplitMethod::Steepness});
        VERIFY_NEAR_ALL((std::array{windy.splitHz, windy.swell.hsMetres, windy.sea.hsMetres}), 0.003, 0.225, 0.997,
                        0.508);
    }

    void aFilesOwnSplitIsUsed()
    {
        REAL_DATA(file, "spectra/ndbc-realtime/41010.data_spec");
        const std::vector<Spectrum> spectra = spectraOf({file});
        std::array<double, 2> means{};
        for (const Spectrum &spectrum : spectra) {
            const SeaAndSwell split = splitSpectrum(spectrum, {}, {});
            means[0] += split.swell.hsMetres / static_cast<double>(spectra.size());
            means[1] += split.sea.hsMetres / static_cast<double>(spectra.size());
        }
        VERIFY_NEAR_ALL(means, 0.006, 0.912, 0.793); // For the band edges, as above.
    }

    void theFirstOf46042()
    {
        REAL_DATA(file, "spectra/ndbc-historical/46042w1996.txt.gz");
        const Spectrum first = spectraOf({file}, 1).front();
        const SeaAndSwell split = splitSpectrum(first, {}, {});
        VERIFY_NEAR_ALL((std::array{split.splitHz, split.swell.hsMetres, split.sea.hsMetres}), 0.001, 0.12, 3.228,
                        1.873);
        COMPARE_NEAR(fitJonswap(first).misfit, 0.174, 0.001);
        const OchiHubbleFit fit = fitOchiHubble(first);
        const auto &[longer, shorter] = fit.peaks;
        VERIFY_NEAR_ALL((std::array{longer.hsMetres, longer.tpSeconds, longer.peakedness, shorter.hsMetres,
                                    shorter.tpSeconds, shorter.peakedness, fit.misfit}),
                        0.003, 3.339, 16.20, 1.067, 1.654, 5.785, 1.275, 0.0559);
        VERIFY_NEAR_ALL((std::array{spectralPowerKwPerMetre(first, {}), spectralWidthOf(first)}), 0.0005, 83.990,
                        0.4008);
        QVERIFY(!resolvedPowerOf(first, {}));
    }

    void theFirstOf41010()
    {
        REAL_DATA(folder, "spectra/ndbc-historical");
        QStringList files;
        for (const char *part : {"w", "d", "i", "j", "k"})
            files.append(folder + "/41010" + part + "2019.txt.gz");
        Spectrum first = spectraOf(files, 1).front();
        first.bandwidthHz =
            bandwidthsFromCentres(first.frequencyHz); // As the references take them, in place of NDBC's own.
        const JonswapFit fit = fitJonswap(first);
        VERIFY_NEAR_ALL((std::array{fit.tpSeconds, fit.gamma, fit.misfit}), 0.002, 8.808, 3.580, 0.0482);
        const PowerDirection direction = directionOfPower(resolvedPowerOf(first, {}).value());
        VERIFY_NEAR_ALL(
            (std::array{spectralPowerKwPerMetre(first, {}), spectralWidthOf(first), direction.directionality}), 0.001,
            14.265, 0.2220, 0.855);
        COMPARE_NEAR(direction.degrees, 27.0, 1.0); // J(t) is flat at its top.
    }

    void torsethaugenAgreesWithMetoceanStats()
    {
        VERIFY_NEAR_ALL((std::array{torsethaugenM2PerHz(4.0, 8.0, 1.0 / 8.0), torsethaugenM2PerHz(4.0, 8.0, 0.2),
                                    torsethaugenM2PerHz(4.0, 14.0, 1.0 / 14.0), torsethaugenM2PerHz(4.0, 14.0, 0.2)}),
                        0.0005, 13.624, 2.463, 26.533, 1.275);
    }

    void evenAndCosineSquaredSpreadings()
    {
        const PowerDirection even = directionOfPower(resolvedPowerOf(spreadAs([](double) { return 1.0; }), {}).value());
        COMPARE_NEAR(even.directionality, 1.0 / pi, 1e-3);
        const auto fromWest = [](double degrees) {
            return squared(std::max(0.0, std::cos((degrees - 270.0) * radiansPerDegree)));
        };
        const PowerDirection narrow = directionOfPower(resolvedPowerOf(spreadAs(fromWest), {}).value());
        COMPARE_NEAR(narrow.directionality, 8.0 / (3.0 * pi), 1e-3);
        QCOMPARE(narrow.degrees, 270.0);
    }

    void theWatershedFindsASwellThatCrossesTheSea()
    {
        RandomEngine random(3);
        const std::array<WaveSystem, 2> systems{{{.hsMetres = 1.5, .tpSeconds = 5.0, .directionDegrees = 270.0},
                                                 {.hsMetres = 2.0, .tpSeconds = 14.0, .directionDegrees = 180.0}}};
        const SeaAndSwell split = splitSpectrum(simulateSpectrum(systems, 0, random), {12.0, 270.0}, {});
        QCOMPARE(split.method, SplitMethod::Watershed);
        // One simulated spectrum is noisy.
        VERIFY_NEAR_ALL((std::array{split.sea.hsMetres, split.swell.hsMetres, split.sea.directionDegrees,
                                    split.swell.directionDegrees}),
                        0.15, 1.5, 2.0, 270.0, 180.0);
    }

    void thePartsSumToTheWhole()
    {
        RandomEngine random(11);
        const auto between = [&random](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int trial = 0; trial < 60; ++trial) {
            const std::array<WaveSystem, 2> systems{{{.hsMetres = between(0.1, 4.0),
                                                      .tpSeconds = between(3.0, 9.0),
                                                      .directionDegrees = between(0.0, 360.0)},
                                                     {.hsMetres = between(0.1, 4.0),
                                                      .tpSeconds = between(8.0, 18.0),
                                                      .directionDegrees = between(0.0, 360.0)}}};
            Spectrum spectrum = trial % 4 == 0 ? spreadAs([&](double) { return between(0.0, 1.0); })
                                               : simulateSpectrum(systems, 0, random);
            if (trial % 4 == 1)
                spectrum.a1 = spectrum.b1 = spectrum.a2 = spectrum.b2 = {};
            const WindAtTenMetres wind{trial % 5 == 0 ? noValue : between(0.0, 25.0), between(0.0, 360.0)};
            for (const SplitMethod method :
                 {SplitMethod::Steepness, SplitMethod::Fixed, SplitMethod::WaveAge, SplitMethod::Watershed}) {
                const SeaAndSwell split = splitSpectrum(spectrum, wind, {.method = method, .depthMetres = 30.0});
                COMPARE_NEAR(std::hypot(split.sea.hsMetres, split.swell.hsMetres), parametersOf(spectrum).hsMetres,
                             1e-6);
                COMPARE_NEAR(split.sea.powerShare + split.swell.powerShare, 1.0, 1e-6);
            }
        }
    }
};

SPINDRIFT_TEST(TestSeaAndSwell);
#include "test_sea_and_swell.moc"
