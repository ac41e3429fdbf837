#include "core/spectra/sea_and_swell.h"

#include "core/spectra/directional_spectrum.h"
#include "core/spectra/watershed.h"
#include "core/spectra/wave_power.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numeric>

namespace spindrift {
namespace {

/// The variance of a part, as it is gathered band by band.
struct PartSum
{
    explicit PartSum(std::size_t bandCount) : varianceM2(bandCount) {}

    void add(std::size_t band, double m2, std::complex<double> heading)
    {
        varianceM2[band] += m2;
        headingM2 += m2 * heading;
    }
    void add(const PartSum &other)
    {
        std::ranges::transform(varianceM2, other.varianceM2, varianceM2.begin(), std::plus());
        headingM2 += other.headingM2;
    }
    [[nodiscard]] double totalM2() const { return std::accumulate(varianceM2.begin(), varianceM2.end(), 0.0); }

    std::vector<double> varianceM2;
    std::complex<double> headingM2; ///< North is real, and east imaginary.
};

class Splitter
{
public:
    Splitter(const Spectrum &spectrum, WindAtTenMetres wind, std::optional<double> depthMetres)
        : m_spectrum(spectrum),
          m_wind(wind),
          m_depthMetres(depthMetres),
          m_powerDensities(powerDensities(spectrum, depthMetres)),
          m_sea(spectrum.size()),
          m_swell(spectrum.size())
    {}

    // The band that holds the split is shared in proportion.
    void splitAt(double splitHz)
    {
        for (std::size_t band = 0; band < m_spectrum.size(); ++band)
            shareBand(band, std::clamp((m_spectrum.frequencyHz[band] - splitHz) / m_spectrum.bandwidthHz[band] + 0.5,
                                       0.0, 1.0));
    }

    void splitByAgeAlone()
    {
        for (std::size_t band = 0; band < m_spectrum.size(); ++band)
            shareBand(band, phaseSpeedOf(band) < ageFactor * m_wind.metresPerSecond ? 1.0 : 0.0);
    }

    void splitByAge(const SpectralGrid &grid)
    {
        forEachCell(grid, [&](std::size_t cell, std::complex<double> heading, bool isYoung) {
            (isYoung ? m_sea : m_swell).add(cell / grid.directionCount(), grid.varianceM2[cell], heading);
        });
    }

    void splitByBasins(const SpectralGrid &grid, const Basins &basins)
    {
        std::vector<PartSum> sums(basins.count, PartSum(m_spectrum.size()));
        std::vector<double> youngM2(basins.count);
        forEachCell(grid, [&](std::size_t cell, std::complex<double> heading, bool isYoung) {
            sums[basins.ofCell[cell]].add(cell / grid.directionCount(), grid.varianceM2[cell], heading);
            youngM2[basins.ofCell[cell]] += isYoung ? grid.varianceM2[cell] : 0.0;
        });
        for (std::size_t basin = 0; basin < basins.count; ++basin) {
            const bool isSea = 3.0 * youngM2[basin] > sums[basin].totalM2();
            (isSea ? m_sea : m_swell).add(sums[basin]);
            if (!isSea && sums[basin].totalM2() > 0.0)
                m_swells.push_back(partOf(sums[basin]));
        }
        std::ranges::stable_sort(m_swells, std::greater(), &PartOfSea::hsMetres);
    }

    [[nodiscard]] SeaAndSwell result(SplitMethod method, double splitHz) const
    {
        return {method, splitHz, partOf(m_sea), partOf(m_swell), m_swells};
    }

private:
    static constexpr double ageFactor = 1.7;

    [[nodiscard]] double phaseSpeedOf(std::size_t band) const
    {
        const double frequencyHz = m_spectrum.frequencyHz[band];
        return m_spectrum.inBand(band) ? 2.0 * pi * frequencyHz / waveNumberPerMetre(frequencyHz, m_depthMetres)
                                       : noValue;
    }

    void shareBand(std::size_t band, double seaShare)
    {
        if (!m_spectrum.inBand(band))
            return;
        const bool hasDirection = m_spectrum.hasDirections() && hasValue(m_spectrum.a1[band] + m_spectrum.b1[band]);
        const std::complex<double> heading =
            hasDirection ? std::complex(m_spectrum.a1[band], m_spectrum.b1[band]) : 0.0;
        const double varianceM2 = m_spectrum.densityM2PerHz[band] * m_spectrum.bandwidthHz[band];
        m_sea.add(band, seaShare * varianceM2, heading);
        m_swell.add(band, (1.0 - seaShare) * varianceM2, heading);
    }

    template <typename Visit>
    void forEachCell(const SpectralGrid &grid, const Visit &visit) const
    {
        std::vector<double> speeds(m_spectrum.size());
        for (std::size_t band = 0; band < speeds.size(); ++band)
            speeds[band] = phaseSpeedOf(band);
        for (std::size_t i = 0; i < grid.directionCount(); ++i) {
            const std::complex<double> heading = std::polar(1.0, grid.directionsDegrees[i] * radiansPerDegree);
            const double forcing = ageFactor * m_wind.metresPerSecond *
                                   std::cos((grid.directionsDegrees[i] - m_wind.fromDegrees) * radiansPerDegree);
            for (std::size_t band = 0; band < speeds.size(); ++band)
                visit(band * grid.directionCount() + i, heading, speeds[band] < forcing);
        }
    }

    [[nodiscard]] PartOfSea partOf(const PartSum &sum) const
    {
        PartOfSea part{.densityM2PerHz = std::vector<double>(m_spectrum.size())};
        const double totalM2 = sum.totalM2();
        if (!(totalM2 > 0.0))
            return part;
        double periodSum = 0.0;
        double power = 0.0;
        double wholePower = 0.0;
        for (std::size_t band = 0; band < m_spectrum.size(); ++band) {
            wholePower += m_powerDensities[band] * m_spectrum.bandwidthHz[band];
            if (!(sum.varianceM2[band] > 0.0))
                continue;
            part.densityM2PerHz[band] = sum.varianceM2[band] / m_spectrum.bandwidthHz[band];
            periodSum += sum.varianceM2[band] / m_spectrum.frequencyHz[band];
            power += m_powerDensities[band] * sum.varianceM2[band] / m_spectrum.densityM2PerHz[band];
        }
        part.hsMetres = 4.0 * std::sqrt(totalM2);
        part.tpSeconds =
            1.0 / m_spectrum.frequencyHz[std::ranges::max_element(part.densityM2PerHz) - part.densityM2PerHz.begin()];
        part.teSeconds = periodSum / totalM2;
        part.powerShare = power / wholePower;
        if (std::abs(sum.headingM2) > 1e-9 * totalM2)
            part.directionDegrees = wrappedDegrees(std::arg(sum.headingM2) / radiansPerDegree);
        return part;
    }

    const Spectrum &m_spectrum;
    WindAtTenMetres m_wind;
    std::optional<double> m_depthMetres;
    std::vector<double> m_powerDensities;
    PartSum m_sea;
    PartSum m_swell;
    std::vector<PartOfSea> m_swells;
};

// Models space their frequencies in equal ratios. An instrument that gives two dimensions spaces them evenly.
bool isOfAModel(const Spectrum &spectrum)
{
    return spectrum.isTwoDimensional() && spectrum.bandwidthHz.back() > 1.5 * spectrum.bandwidthHz.front();
}

SplitMethod methodThatServes(SplitMethod wanted, const Spectrum &spectrum, WindAtTenMetres wind)
{
    if (wanted == SplitMethod::Fixed || wanted == SplitMethod::Steepness ||
        (wanted == SplitMethod::WaveAge && hasValue(wind.metresPerSecond)))
        return wanted;
    if (spectrum.hasDirections() && hasValue(wind.metresPerSecond + wind.fromDegrees))
        return SplitMethod::Watershed;
    return hasValue(spectrum.splitHz) ? SplitMethod::OfTheFile : SplitMethod::Steepness;
}

} // namespace

double steepnessSplitHz(const Spectrum &spectrum, double windMetresPerSecond)
{
    constexpr double highestSplitHz = 0.25;
    double m0 = 0.0;
    double m2 = 0.0;
    double greatest = 0.0;
    double steepestHz = highestSplitHz;
    for (std::size_t band = spectrum.size(); band-- > 0;) {
        if (!spectrum.inBand(band))
            continue;
        const double varianceM2 = spectrum.densityM2PerHz[band] * spectrum.bandwidthHz[band];
        m0 += varianceM2;
        m2 += varianceM2 * squared(spectrum.frequencyHz[band]);
        if (m2 / std::sqrt(m0) > greatest) {
            greatest = m2 / std::sqrt(m0);
            steepestHz = spectrum.frequencyHz[band];
        }
    }
    return std::min(highestSplitHz, std::fmax(0.75 * steepestHz, 1.125 / windMetresPerSecond));
}

SeaAndSwell splitSpectrum(const Spectrum &spectrum, WindAtTenMetres wind, const SplitOptions &options)
{
    // A calm has no direction, and raises no sea from any.
    if (wind.metresPerSecond == 0.0)
        wind.fromDegrees = 0.0;
    const SplitMethod method = methodThatServes(options.method, spectrum, wind);
    Splitter splitter(spectrum, wind, options.depthMetres);
    double splitHz = noValue;
    if (method == SplitMethod::Watershed && isOfAModel(spectrum)) {
        const SpectralGrid grid = gridOf(spectrum);
        splitter.splitByBasins(grid, watershedBasins(spectrum, grid));
    } else if (method == SplitMethod::Watershed) {
        const SpectralGrid grid = inTenDegreeBins(gridOf(spectrum));
        splitter.splitByBasins(grid, smoothedWatershedBasins(spectrum, grid));
    } else if (method == SplitMethod::WaveAge && spectrum.hasDirections() && hasValue(wind.fromDegrees)) {
        splitter.splitByAge(gridOf(spectrum));
    } else if (method == SplitMethod::WaveAge) {
        splitter.splitByAgeAlone();
    } else {
        splitHz = method == SplitMethod::Fixed ? options.fixedHz : spectrum.splitHz;
        if (method == SplitMethod::Steepness)
            splitHz = steepnessSplitHz(spectrum, wind.metresPerSecond);
        splitter.splitAt(splitHz);
    }
    return splitter.result(method, splitHz);
}

} // namespace spindrift
