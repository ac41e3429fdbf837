#include "core/spectra/directional_spectrum.h"

#include "core/spectra/wave_power.h"

#include <algorithm>
#include <complex>
#include <numeric>

namespace spindrift {
namespace {

using Complex = std::complex<double>;

constexpr double powerTailShare = 0.1;

Complex limitedTo(Complex value, double radius)
{
    const double size = std::abs(value);
    return size > radius ? value * (radius / size) : value;
}

// exp(-i d) at the anticlockwise edge of each bin.
const std::array<Complex, directionBinCount> &binEdgePhasors()
{
    static const auto phasors = [] {
        std::array<Complex, directionBinCount> edges;
        for (std::size_t bin = 0; bin < edges.size(); ++bin)
            edges[bin] = std::polar(1.0, (0.5 - static_cast<double>(bin)) * directionBinDegrees * radiansPerDegree);
        return edges;
    }();
    return phasors;
}

// The place, in bins from the start of the first, at which a running sum of the amounts reaches `target`.
double placeOfSum(std::span<const double> amounts, double target)
{
    for (std::size_t i = 0; i < amounts.size(); ++i) {
        if (amounts[i] > 0.0 && amounts[i] >= target)
            return static_cast<double>(i) + target / amounts[i];
        target -= amounts[i];
    }
    return static_cast<double>(amounts.size());
}

/// The middle 80 % of a spectrum's power. Its ends are places among the bands, as from `placeOfSum`.
struct MiddleBand
{
    double from = 0.0;
    double to = 0.0;
    std::vector<double> kwPerMetre; ///< Of each band's part within it.
};

std::optional<MiddleBand> middleBandOf(const Spectrum &spectrum, std::vector<double> powers)
{
    std::ranges::transform(powers, spectrum.bandwidthHz, powers.begin(), std::multiplies());
    const double total = std::accumulate(powers.begin(), powers.end(), 0.0);
    if (!(total > 0.0))
        return std::nullopt;
    const double from = placeOfSum(powers, powerTailShare * total);
    const double to = placeOfSum(powers, (1.0 - powerTailShare) * total);
    for (std::size_t band = 0; band < powers.size(); ++band) {
        const auto start = static_cast<double>(band);
        powers[band] *= std::max(0.0, std::min(to, start + 1.0) - std::max(from, start));
    }
    return MiddleBand{from, to, std::move(powers)};
}

double frequencyAtPlace(const Spectrum &spectrum, double place)
{
    const std::size_t band = std::min(static_cast<std::size_t>(place), spectrum.size() - 1);
    return spectrum.frequencyHz[band] + (place - static_cast<double>(band) - 0.5) * spectrum.bandwidthHz[band];
}

bool bandHasDirection(const Spectrum &spectrum, std::size_t band)
{
    return spectrum.hasDirections() && hasValue(spectrum.a1[band] + spectrum.b1[band]);
}

Spreading spreadingOfBand(const Spectrum &spectrum, std::size_t band)
{
    return maximumEntropySpreading(spectrum.a1[band], spectrum.b1[band], spectrum.a2[band], spectrum.b2[band]);
}

Spreading spreadPowers(const Spectrum &spectrum, std::span<const double> kwPerMetre)
{
    Spreading sum{};
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        if (!(kwPerMetre[band] > 0.0) || !bandHasDirection(spectrum, band))
            continue;
        const Spreading shares = spreadingOfBand(spectrum, band);
        for (std::size_t bin = 0; bin < sum.size(); ++bin)
            sum[bin] += kwPerMetre[band] * shares[bin];
    }
    return sum;
}

// The circle is cut opposite the mean direction, which as a rule falls inside a bin.
void addDirectionWidth(SpectrumShape &shape, const Spreading &powers)
{
    const double total = std::accumulate(powers.begin(), powers.end(), 0.0);
    const double cut =
        wrappedDegrees(shape.meanDirectionDegrees + 180.0 + directionBinDegrees / 2.0) / directionBinDegrees;
    const std::size_t cutBin = std::min(static_cast<std::size_t>(cut), directionBinCount - 1);
    const double beforeCut = powers[cutBin] * (cut - static_cast<double>(cutBin));
    std::vector<double> fromCutBin(directionBinCount + 1);
    for (std::size_t i = 0; i < fromCutBin.size(); ++i)
        fromCutBin[i] = powers[(cutBin + i) % directionBinCount];
    const double from = placeOfSum(fromCutBin, beforeCut + powerTailShare * total);
    const double to = placeOfSum(fromCutBin, beforeCut + (1.0 - powerTailShare) * total);
    shape.arcFromDegrees = wrappedDegrees((static_cast<double>(cutBin) + from - 0.5) * directionBinDegrees);
    shape.dwDegrees = (to - from) * directionBinDegrees;
}

// One band of a single record has so few degrees of freedom that its direction wanders by half the sea's spread.
// Where they are known, the peak's neighbours join it to make about 80.
double peakDirectionDegrees(const Spectrum &spectrum, std::span<const double> densities)
{
    const auto peak = static_cast<std::size_t>(std::ranges::max_element(densities) - densities.begin());
    if (!bandHasDirection(spectrum, peak))
        return noValue;
    const std::size_t reach =
        spectrum.degreesOfFreedom > 0.0 ? static_cast<std::size_t>(40.0 / spectrum.degreesOfFreedom) : 0;
    Complex sum;
    for (std::size_t band = peak - std::min(peak, reach); band < std::min(spectrum.size(), peak + reach + 1); ++band)
        if (bandHasDirection(spectrum, band))
            sum += densities[band] * Complex(spectrum.a1[band], spectrum.b1[band]);
    return wrappedDegrees(std::arg(sum) / radiansPerDegree);
}

} // namespace

Spreading maximumEntropySpreading(double a1, double b1, double a2, double b2)
{
    Spreading shares;
    shares.fill(1.0 / directionBinCount);
    if (!hasValue(a1 + b1))
        return shares;
    // The spreading is the spectrum of a second-order autoregression, which exists while |c1| and |phi2| are under 1.
    const Complex c1 = limitedTo({a1, b1}, 0.9999);
    const Complex phi2 = hasValue(a2 + b2) ? limitedTo((Complex(a2, b2) - c1 * c1) / (1.0 - std::norm(c1)), 0.99) : 0.0;
    const Complex phi1 = c1 - phi2 * std::conj(c1);

    // With poles p and q its kth coefficient is w p^k + (1 - w) q^k, so the Fourier series of its integral sums to
    // logarithms. Equal poles are parted by a hair.
    const Complex root = std::sqrt(phi1 * phi1 + 4.0 * phi2);
    const Complex gap = std::abs(root) < 1e-7 ? 1e-7 : root;
    const Complex p = (phi1 + gap) / 2.0;
    const Complex q = (phi1 - gap) / 2.0;
    const Complex w = (c1 - q) / gap;
    Spreading integrals;
    std::ranges::transform(binEdgePhasors(), integrals.begin(), [&](Complex phasor) {
        const Complex ofP = 1.0 - p * phasor;
        const Complex ofQ = 1.0 - q * phasor;
        // Both lie in the right half plane.
        return (w.real() * std::atan(ofP.imag() / ofP.real()) + (1.0 - w.real()) * std::atan(ofQ.imag() / ofQ.real()) +
                0.5 * w.imag() * std::log(std::norm(ofP) / std::norm(ofQ))) /
               pi;
    });
    for (std::size_t bin = 0; bin < shares.size(); ++bin)
        shares[bin] = std::max(0.0, shares[bin] + integrals[(bin + 1) % directionBinCount] - integrals[bin]);
    return shares;
}

std::vector<Spreading> directionalDensities(const Spectrum &spectrum)
{
    std::vector<Spreading> densities;
    for (std::size_t band = 0; spectrum.hasDirections() && band < spectrum.size(); ++band)
        for (double &share : densities.emplace_back(spreadingOfBand(spectrum, band)))
            share *= spectrum.densityM2PerHz[band] / directionBinDegrees;
    return densities;
}

std::vector<double> powerDensities(const Spectrum &spectrum, std::optional<double> depthMetres)
{
    std::vector<double> densities(spectrum.size());
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        if (spectrum.inBand(band))
            densities[band] = seaWaterKgPerMetre3 * gravityMetresPerSecond2 / 1000.0 * spectrum.densityM2PerHz[band] *
                              groupVelocityMetresPerSecond(spectrum.frequencyHz[band], depthMetres);
    return densities;
}

SpectrumShape shapeOf(const Spectrum &spectrum, std::optional<double> depthMetres)
{
    const std::vector<double> densities = powerDensities(spectrum, depthMetres);
    const auto middle = middleBandOf(spectrum, densities);
    if (!middle)
        return {};
    SpectrumShape shape{.lowHz = frequencyAtPlace(spectrum, middle->from)};
    shape.fwHz = frequencyAtPlace(spectrum, middle->to) - shape.lowHz;

    Complex meanVector;
    double directedShare = 0.0;
    const double total = std::accumulate(middle->kwPerMetre.begin(), middle->kwPerMetre.end(), 0.0);
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        if (bandHasDirection(spectrum, band)) {
            meanVector += middle->kwPerMetre[band] * Complex(spectrum.a1[band], spectrum.b1[band]);
            directedShare += middle->kwPerMetre[band] / total;
        }
    }
    if (directedShare < 0.5)
        return shape;
    shape.meanDirectionDegrees = wrappedDegrees(std::arg(meanVector) / radiansPerDegree);
    addDirectionWidth(shape, spreadPowers(spectrum, middle->kwPerMetre));
    shape.dpDegrees = peakDirectionDegrees(spectrum, densities);
    return shape;
}

Spreading powerByDirection(const Spectrum &spectrum, std::optional<double> depthMetres)
{
    const auto middle = middleBandOf(spectrum, powerDensities(spectrum, depthMetres));
    return middle ? spreadPowers(spectrum, middle->kwPerMetre) : Spreading{};
}

} // namespace spindrift
