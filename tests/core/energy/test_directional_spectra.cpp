#include "core/energy/power_resource.h"
#include "core/simulate/heave_simulator.h"
#include "core/spectra/directional_spectrum.h"
#include "core/spectra/rebinning.h"
#include "core/spectra/wave_power.h"
#include "tests/support/testing.h"

#include <complex>
#include <numeric>

using namespace spindrift;
using namespace spindrift::testing;

class TestDirectionalSpectra : public QObject
{
    Q_OBJECT

    static double degreesApart(double first, double second) { return std::abs(std::remainder(first - second, 360.0)); }

    // Every band has the coefficients of a wrapped Cauchy law, which is its own estimate of greatest entropy.
    static Spectrum cauchySea(double fromDegrees, double radius)
    {
        Spectrum spectrum = evenBands(0.105, 0.01, 10);
        const std::complex<double> c1 = std::polar(radius, fromDegrees * radiansPerDegree);
        spectrum.densityM2PerHz = spectrum.frequencyHz; // In deep water, the same power in every band.
        spectrum.a1.assign(10, c1.real());
        spectrum.b1.assign(10, c1.imag());
        spectrum.a2.assign(10, (c1 * c1).real());
        spectrum.b2.assign(10, (c1 * c1).imag());
        return spectrum;
    }

private slots:
    void spreadingIsLygreAndKrogstads()
    {
        // Their formula in numpy, summed in steps of 0.01 degrees.
        const Spreading shares = maximumEntropySpreading(0.5, 0.6, -0.1, 0.5);
        for (const auto &[bin, share] : std::map<std::size_t, double>{
                 {0, 0.01454037}, {6, 0.04612294}, {10, 0.06657712}, {14, 0.05091404}, {40, 0.00112747}})
            COMPARE_NEAR(shares[bin], share, 1e-7);
    }

    void anyCoefficientsIntegrateToTheFrequencySpectrum()
    {
        RandomEngine random(7);
        std::uniform_real_distribution<double> coefficient(-1.0, 1.0);
        // The first rows are even, a single direction, equal poles, and two kinds of missing value.
        std::vector<std::array<double, 4>> cases{{0, 0, 0, 0},
                                                 {1, 0, 1, 0},
                                                 {0.8, 0, 0.55, 0},
                                                 {0.5, 0.1, noValue, noValue},
                                                 {noValue, noValue, noValue, noValue}};
        while (cases.size() < 2000)
            cases.push_back({coefficient(random), coefficient(random), coefficient(random), coefficient(random)});
        for (const auto &[a1, b1, a2, b2] : cases) {
            const Spreading densities = directionalDensities({0, {0.1}, {0.01}, {3.0}, {a1}, {b1}, {a2}, {b2}}).at(0);
            COMPARE_NEAR(std::accumulate(densities.begin(), densities.end(), 0.0) * directionBinDegrees, 3.0, 1e-7);
            std::complex<double> first;
            for (std::size_t bin = 0; bin < densities.size(); ++bin)
                first += std::polar(densities[bin] * directionBinDegrees / 3.0,
                                    static_cast<double>(bin) * directionBinDegrees * radiansPerDegree);
            if (std::hypot(a1, b1) < 1.0) // A sharp peak may lie half a bin, 0.044 radians, from the bin's centre.
                COMPARE_NEAR(std::abs(first - std::complex(a1, b1)), 0.0, 0.045);
        }
    }

    void widthsAreThoseOfTheMiddleFourFifths()
    {
        // The law's quantiles lie at 2 atan((1 - r)/(1 + r) tan(pi (p - 1/2))).
        const double dwDegrees = 4.0 * std::atan(0.2 / 1.8 * std::tan(0.4 * pi)) / radiansPerDegree;
        for (const double fromDegrees : {0.0, 3.0, 90.0, 181.0, 357.5}) {
            const SpectrumShape shape = shapeOf(cauchySea(fromDegrees, 0.8), std::nullopt);
            COMPARE_NEAR(shape.lowHz, 0.11, 1e-9);
            COMPARE_NEAR(shape.fwHz, 0.08, 1e-9);
            COMPARE_NEAR(shape.dwDegrees, dwDegrees, 0.4); // Shares are taken as even within a bin.
            COMPARE_NEAR(degreesApart(shape.dpDegrees, fromDegrees), 0.0, 1e-9);
            COMPARE_NEAR(degreesApart(shape.arcFromDegrees, fromDegrees - dwDegrees / 2.0), 0.0, 0.3);
        }
        Spectrum blind = cauchySea(0.0, 0.8);
        blind.a1.assign(10, noValue);
        QVERIFY(hasValue(shapeOf(blind, 30.0).fwHz) && !hasValue(shapeOf(blind, 30.0).dwDegrees));
        QVERIFY(!hasValue(shapeOf(evenBands(0.1, 0.01, 5), 30.0).fwHz));
    }

    void meanOfUnlikeBandsKeepsVarianceAndPower()
    {
        const Spectrum first = bretschneiderSpectrum(2.0, 8.0);
        COMPARE_NEAR(parametersOf(first).hsMetres, 2.0, 0.002);
        COMPARE_NEAR(parametersOf(first).teSeconds, 8.0, 0.01);
        const Spectrum second = cauchySea(0.0, 0.5);
        MeanSpectrum sum;
        sum.add(first, 3.0);
        sum.add(second, 1.0);
        COMPARE_NEAR(momentsOf(sum.mean())(0), 0.75 * momentsOf(first)(0) + 0.25 * 0.015, 1e-9);
        COMPARE_NEAR(spectralPowerKwPerMetre(sum.mean(), 40.0),
                     0.75 * spectralPowerKwPerMetre(first, 40.0) + 0.25 * spectralPowerKwPerMetre(second, 40.0), 1e-3);
    }
};

SPINDRIFT_TEST(TestDirectionalSpectra);
#include "test_directional_spectra.moc"
