#include "core/spectra/spectral_shapes.h"

#include "core/support/curve_fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spindrift {
namespace {

/// The bands in use, ready for fitting.
class MeasuredBands
{
public:
    explicit MeasuredBands(const Spectrum &spectrum) : m_spectrum(spectrum)
    {
        for (std::size_t band = 0; band < spectrum.size(); ++band)
            if (spectrum.inBand(band))
                m_bands.push_back(band);
        m_varianceM2 = varianceOf(spectrum.densityM2PerHz);
    }

    [[nodiscard]] bool canBeFitted() const { return m_bands.size() >= 8 && m_varianceM2 > 0.0; }
    [[nodiscard]] const std::vector<std::size_t> &bands() const { return m_bands; }
    [[nodiscard]] double varianceM2() const { return m_varianceM2; }
    [[nodiscard]] BoundedParameter periodFrom(double seconds) const
    {
        return {seconds, 1.0 / m_spectrum.frequencyHz[m_bands.back()], 1.0 / m_spectrum.frequencyHz[m_bands.front()]};
    }

    [[nodiscard]] double varianceOf(const std::vector<double> &densities) const
    {
        double sum = 0.0;
        for (const std::size_t band : m_bands)
            sum += densities[band] * m_spectrum.bandwidthHz[band];
        return sum;
    }

    template <typename Shape>
    [[nodiscard]] std::vector<double> densitiesOf(const Shape &densityAt) const
    {
        std::vector<double> densities(m_spectrum.size());
        for (const std::size_t band : m_bands)
            densities[band] = densityAt(m_spectrum.frequencyHz[band]);
        return densities;
    }

    [[nodiscard]] double squaredError(const std::vector<double> &densities) const
    {
        double sum = 0.0;
        for (const std::size_t band : m_bands)
            sum += squared(residual(densities, band));
        return sum;
    }

    using Model = std::function<std::vector<double>(std::span<const double> parameters)>;

    [[nodiscard]] std::vector<double> bestParameters(const Model &model, std::span<const BoundedParameter> starts) const
    {
        const auto fill = [&](std::span<const double> parameters, std::span<double> residuals) {
            const std::vector<double> densities = model(parameters);
            for (std::size_t i = 0; i < m_bands.size(); ++i)
                residuals[i] = residual(densities, m_bands[i]);
        };
        return leastSquaresParameters(fill, m_bands.size(), starts);
    }

    [[nodiscard]] FittedShape shapeWith(const std::vector<double> &densities) const
    {
        double misplacedM2 = 0.0;
        for (const std::size_t band : m_bands)
            misplacedM2 += std::abs(m_spectrum.densityM2PerHz[band] - densities[band]) * m_spectrum.bandwidthHz[band];
        return {densities, misplacedM2 / (2.0 * m_varianceM2)};
    }

private:
    [[nodiscard]] double residual(const std::vector<double> &densities, std::size_t band) const
    {
        return (std::sqrt(densities[band]) - std::sqrt(m_spectrum.densityM2PerHz[band])) *
               std::sqrt(m_spectrum.bandwidthHz[band]);
    }

    const Spectrum &m_spectrum;
    std::vector<std::size_t> m_bands;
    double m_varianceM2 = 0.0;
};

double peakEnhancement(double x, double gamma)
{
    const double width = x <= 1.0 ? 0.07 : 0.09;
    return std::abs(x - 1.0) > 7.0 * width ? 1.0
                                           : std::pow(gamma, std::exp(-squared(x - 1.0) / (2.0 * squared(width))));
}

std::vector<double> jonswapOn(const MeasuredBands &measured, double tpSeconds, double gamma)
{
    std::vector<double> densities = measured.densitiesOf([=](double frequencyHz) {
        const double x = frequencyHz * tpSeconds;
        const double inverseFourth = 1.0 / squared(squared(x));
        return inverseFourth / x * std::exp(-1.25 * inverseFourth) * peakEnhancement(x, gamma);
    });
    const double scale = measured.varianceM2() / measured.varianceOf(densities);
    for (double &density : densities)
        density *= scale;
    return densities;
}

/// The parameters are Hs, Tp and L of one peak and then of the other.
std::vector<double> ochiHubbleOn(const MeasuredBands &measured, std::span<const double> parameters)
{
    const auto peakOf = [](std::span<const double> own) {
        return [factor = squared(own[0]) / (4.0 * std::tgamma(own[2])), tpSeconds = own[1],
                peakedness = own[2]](double frequencyHz) {
            const double z = (peakedness + 0.25) / squared(squared(frequencyHz * tpSeconds));
            return factor * std::exp(peakedness * std::log(z) - z) / frequencyHz;
        };
    };
    return measured.densitiesOf([first = peakOf(parameters.first(3)), second = peakOf(parameters.last(3))](
                                    double frequencyHz) { return first(frequencyHz) + second(frequencyHz); });
}

// Each peak starts with the variance and the densest band of its side of a split.
std::vector<BoundedParameter> ochiHubbleStart(const Spectrum &spectrum, const MeasuredBands &measured,
                                              double lowerShare)
{
    const std::span<const std::size_t> bands = measured.bands();
    std::size_t lowerCount = 0;
    for (double sumM2 = 0.0; lowerCount + 1 < bands.size() && sumM2 < lowerShare * measured.varianceM2(); ++lowerCount)
        sumM2 += spectrum.densityM2PerHz[bands[lowerCount]] * spectrum.bandwidthHz[bands[lowerCount]];
    const double hsMetres = 4.0 * std::sqrt(measured.varianceM2());
    std::vector<BoundedParameter> starts;
    for (const bool isLower : {true, false}) {
        const std::size_t peak =
            std::ranges::max(isLower ? bands.first(lowerCount) : bands.subspan(lowerCount), {},
                             [&spectrum](std::size_t band) { return spectrum.densityM2PerHz[band]; });
        starts.push_back({hsMetres * std::sqrt(isLower ? lowerShare : 1.0 - lowerShare), 0.0, 2.0 * hsMetres});
        starts.push_back(measured.periodFrom(1.0 / spectrum.frequencyHz[peak]));
        starts.push_back({isLower ? 3.0 : 1.5, 0.5, 20.0});
    }
    return starts;
}

double torsethaugenPart(double hsMetres, double tpSeconds, double gamma, double frequencyHz)
{
    if (!(hsMetres > 0.0))
        return 0.0;
    gamma = std::max(1.0, gamma);
    const double x = frequencyHz * tpSeconds;
    const double inverseFourth = 1.0 / squared(squared(x));
    return 3.26 * (1.0 + 1.1 * std::pow(std::log(gamma), 1.19)) / gamma * squared(hsMetres) * tpSeconds / 16.0 *
           inverseFourth * std::exp(-inverseFourth) * peakEnhancement(x, gamma);
}

} // namespace

JonswapFit fitJonswap(const Spectrum &spectrum)
{
    const MeasuredBands measured(spectrum);
    if (!measured.canBeFitted())
        return {};
    constexpr double startingGamma = 2.0;
    const auto densityOf = [&spectrum](std::size_t band) { return spectrum.densityM2PerHz[band]; };
    const double peakDensity = densityOf(std::ranges::max(measured.bands(), {}, densityOf));
    double leastError = std::numeric_limits<double>::infinity();
    double startSeconds = noValue;
    for (const std::size_t band : measured.bands()) {
        if (densityOf(band) < 0.05 * peakDensity)
            continue; // No peak lies there.
        const double seconds = 1.0 / spectrum.frequencyHz[band];
        if (const double error = measured.squaredError(jonswapOn(measured, seconds, startingGamma));
            error < leastError) {
            leastError = error;
            startSeconds = seconds;
        }
    }
    const auto model = [&measured](std::span<const double> parameters) {
        return jonswapOn(measured, parameters[0], parameters[1]);
    };
    const std::vector<double> best = measured.bestParameters(
        model, std::array{measured.periodFrom(startSeconds), BoundedParameter{startingGamma, 1.0, 10.0}});
    return {measured.shapeWith(model(best)), best[0], best[1]};
}

OchiHubbleFit fitOchiHubble(const Spectrum &spectrum)
{
    const MeasuredBands measured(spectrum);
    if (!measured.canBeFitted())
        return {};
    const auto model = [&measured](std::span<const double> parameters) { return ochiHubbleOn(measured, parameters); };
    std::vector<std::vector<double>> trials;
    for (const double lowerShare : {0.25, 0.5, 0.75})
        trials.push_back(measured.bestParameters(model, ochiHubbleStart(spectrum, measured, lowerShare)));
    const std::vector<double> best = std::ranges::min(
        trials, {}, [&](const std::vector<double> &trial) { return measured.squaredError(model(trial)); });
    OchiHubbleFit fit{measured.shapeWith(model(best)), {{{best[0], best[1], best[2]}, {best[3], best[4], best[5]}}}};
    std::ranges::sort(fit.peaks, std::greater(), &OchiHubblePeak::tpSeconds);
    return fit;
}

double torsethaugenM2PerHz(double hsMetres, double tpSeconds, double frequencyHz)
{
    const auto developedSeconds = [](double metres) { return 6.6 * std::cbrt(metres); };
    const auto gammaOf = [](double metres, double seconds) {
        return 35.0 * std::pow(significantSteepness(metres, seconds), 6.0 / 7.0);
    };
    const double fullSeconds = developedSeconds(hsMetres);
    const bool isWindSea = tpSeconds <= fullSeconds;
    const double farthestSeconds = isWindSea ? 2.0 * std::sqrt(hsMetres) : 25.0;
    const double e = std::min(1.0, (tpSeconds - fullSeconds) / (farthestSeconds - fullSeconds));
    const double share = isWindSea ? 0.7 + 0.3 * std::exp(-4.0 * squared(e)) : 0.6 + 0.4 * std::exp(-squared(e / 0.3));
    const double gamma =
        isWindSea ? gammaOf(share * hsMetres, tpSeconds) : gammaOf(hsMetres, fullSeconds) * (1.0 + 6.0 * e);
    const double secondMetres = std::sqrt(1.0 - squared(share)) * hsMetres;
    return torsethaugenPart(share * hsMetres, tpSeconds, gamma, frequencyHz) +
           torsethaugenPart(secondMetres, isWindSea ? fullSeconds + 2.0 : developedSeconds(secondMetres), 1.0,
                            frequencyHz);
}

FittedShape torsethaugenFor(const Spectrum &spectrum)
{
    const MeasuredBands measured(spectrum);
    if (!measured.canBeFitted())
        return {};
    const SpectralParameters sea = parametersOf(spectrum);
    return measured.shapeWith(measured.densitiesOf(
        [&sea](double frequencyHz) { return torsethaugenM2PerHz(sea.hsMetres, sea.tpSeconds, frequencyHz); }));
}

} // namespace spindrift
