#include "core/formats/models/swan_writer.h"

#include "core/formats/models/swan_header.h"
#include "core/spectra/directional_spectrum.h"
#include "core/spectra/two_dimensional.h"
#include "core/support/version.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

constexpr int swanDigits = 8;

// SWAN reads the start of each line of the header. The rest is for people.
std::string swanLine(std::string value, std::string_view remark)
{
    constexpr std::size_t remarkColumn = 40;
    value.resize(std::max(value.size() + 1, remarkColumn), ' ');
    return value.append(remark) + '\n';
}

std::string swanList(std::string_view keyword, std::string_view remark, std::span<const double> values)
{
    std::string text = swanLine(std::string(keyword), remark) + std::to_string(values.size()) + '\n';
    for (const double value : values)
        text += formatNumber(value, swanDigits) + '\n';
    return text;
}

std::string swanQuantity(std::string_view name, std::string_view remark, std::string_view unit, int exceptionValue)
{
    return swanLine(std::string(name), remark) + swanLine(std::string(unit), "unit") +
           swanLine(std::to_string(exceptionValue), "exception value");
}

std::string swanComments(const Site &site, const SwanGrid &grid)
{
    constexpr std::size_t widthsToALine = 4; // SWAN's lines have 80 characters.
    std::string name = site.name;
    std::ranges::replace_if(name, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    std::string text = "$ Written by Spindrift " + std::string(programVersion()) + "\n$ Site: " + name + "\n$ ";
    text += swan_comment::utc;
    if (site.synthetic)
        text.append("\n$ ").append(swan_comment::synthetic);
    if (site.depthMetres)
        text.append("\n$ ").append(swan_comment::depth).append(" " + formatNumber(*site.depthMetres, swanDigits));
    for (std::size_t band = 0; band < grid.bandwidthHz.size(); ++band) {
        if (band % widthsToALine == 0)
            text.append("\n$ ").append(swan_comment::widths);
        text += ' ' + formatNumber(grid.bandwidthHz[band], swanDigits);
    }
    return text + '\n';
}

// A sector across north begins below zero, so that its directions rise in even steps.
std::vector<double> directionsInSwanOrder(std::vector<double> degrees)
{
    const auto start = degrees.begin() + static_cast<std::ptrdiff_t>(startOfSector(degrees));
    if (start != degrees.begin())
        std::for_each(start, degrees.end(), [](double &each) { each -= 360.0; });
    std::ranges::sort(degrees);
    return degrees;
}

// In m2/Hz/degree, band by band, in the order of `directionsInSwanOrder`.
std::vector<double> densitiesInSwanOrder(const Spectrum &spectrum, const SwanGrid &grid)
{
    const std::size_t count = grid.directionsDegrees.size();
    const std::size_t start = startOfSector(grid.directionsDegrees);
    const bool isOwn = spectrum.directionsDegrees == grid.directionsDegrees;
    const double stepDegrees = isOwn ? directionStepDegrees(spectrum) : directionBinDegrees;
    const std::vector<Spreading> estimated = isOwn ? std::vector<Spreading>() : directionalDensities(spectrum);
    std::vector<double> densities;
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        for (std::size_t i = 0; spectrum.inBand(band) && i < count; ++i) {
            const std::size_t bin = (start + i) % count;
            densities.push_back(isOwn ? spectrum.directionShares[band * count + bin] * spectrum.densityM2PerHz[band] /
                                            stepDegrees
                                      : estimated.at(band).at(bin));
        }
    }
    return densities;
}

std::string swanRowsOfTwoDimensions(const Spectrum &spectrum, const SwanGrid &grid)
{
    // SWAN itself writes four digits, which would lose the tail of a sharply peaked sea. It reads any number.
    constexpr double largestWholeNumber = 9'999'999.0;
    const std::vector<double> densities = densitiesInSwanOrder(spectrum, grid);
    if (!std::ranges::all_of(densities, hasValue))
        return "NODATA\n";
    const double factor = std::ranges::max(densities) / largestWholeNumber;
    if (!(factor > 0.0))
        return "ZERO\n";
    std::string text = "FACTOR\n" + formatNumber(factor, swanDigits) + '\n';
    for (std::size_t i = 0; i < densities.size(); ++i) {
        text += ' ' + std::to_string(std::lround(densities[i] / factor));
        if ((i + 1) % grid.directionsDegrees.size() == 0)
            text += '\n';
    }
    return text;
}

std::string swanRowsOfOneDimension(const Spectrum &spectrum)
{
    std::string text = "LOCATION 1\n";
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        if (!spectrum.inBand(band))
            continue;
        if (!hasValue(spectrum.densityM2PerHz[band]))
            return "NODATA\n";
        text += ' ' + formatNumber(spectrum.densityM2PerHz[band], swanDigits);
        const double m1 = spectrum.hasDirections() ? std::hypot(spectrum.a1[band], spectrum.b1[band]) : noValue;
        if (!hasValue(m1)) {
            text += " -999 -9\n";
            continue;
        }
        const double fromDegrees = wrappedDegrees(std::atan2(spectrum.b1[band], spectrum.a1[band]) / radiansPerDegree);
        const double spreadDegrees = std::sqrt(2.0 * std::max(0.0, 1.0 - m1)) / radiansPerDegree;
        text += ' ' + formatNumber(fromDegrees) + ' ' + formatNumber(spreadDegrees) + '\n';
    }
    return text;
}

} // namespace

bool SwanGrid::hasBandsOf(const SwanGrid &other) const
{
    const auto areAlike = [](double a, double b) { return std::abs(a - b) <= 1e-6 * b; };
    return std::ranges::equal(frequencyHz, other.frequencyHz, areAlike) &&
           std::ranges::equal(bandwidthHz, other.bandwidthHz, areAlike);
}

std::vector<double> commonSwanDirections()
{
    std::vector<double> degrees(directionBinCount);
    for (std::size_t bin = 0; bin < degrees.size(); ++bin)
        degrees[bin] = static_cast<double>(bin) * directionBinDegrees;
    return degrees;
}

SwanGrid swanGridOf(const Spectrum &spectrum)
{
    SwanGrid grid{.directionsDegrees = spectrum.directionsDegrees};
    if (spectrum.hasDirections() && !spectrum.isTwoDimensional())
        grid.directionsDegrees = commonSwanDirections();
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        if (spectrum.inBand(band)) {
            grid.frequencyHz.push_back(spectrum.frequencyHz[band]);
            grid.bandwidthHz.push_back(spectrum.bandwidthHz[band]);
        }
    }
    return grid;
}

std::string swanHeaderText(const Site &site, const SwanGrid &grid)
{
    std::string text = swanLine("SWAN   1", "Swan standard spectral file, version") + swanComments(site, grid) +
                       swanLine("TIME", "time-dependent data") + swanLine("1", "time coding option");
    if (site.latitudeDegrees && site.longitudeDegrees)
        text += swanLine("LONLAT", "locations in spherical coordinates") + "1\n" +
                formatNumber(*site.longitudeDegrees, 10) + ' ' + formatNumber(*site.latitudeDegrees, 10) + '\n';
    else
        text += swanLine("LOCATIONS", "locations in x-y-space") + "1\n0 0\n";
    text += swanList("AFREQ", "absolute frequencies in Hz", grid.frequencyHz);
    if (grid.directionsDegrees.empty())
        return text + "QUANT\n3\n" + swanQuantity("VaDens", "variance densities in m2/Hz", "m2/Hz", -99) +
               swanQuantity("NDIR", "average nautical direction in degr", "degr", -999) +
               swanQuantity("DSPRDEGR", "directional spreading", "degr", -9);
    return text +
           swanList("NDIR", "spectral nautical directions in degr", directionsInSwanOrder(grid.directionsDegrees)) +
           "QUANT\n1\n" + swanQuantity("VaDens", "variance densities in m2/Hz/degr", "m2/Hz/degr", -99);
}

std::string swanSpectrumText(const Spectrum &spectrum, const SwanGrid &grid)
{
    std::string stamp = formatIsoTime(spectrum.time);
    std::erase_if(stamp, [](char c) { return c == '-' || c == ':' || c == 'Z'; });
    std::ranges::replace(stamp, 'T', '.');
    return swanLine(stamp, "date and time") + (grid.directionsDegrees.empty()
                                                   ? swanRowsOfOneDimension(spectrum)
                                                   : swanRowsOfTwoDimensions(spectrum, grid));
}

} // namespace spindrift
