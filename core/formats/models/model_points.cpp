#include "core/formats/models/model_points.h"

#include "core/support/strings.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spindrift {
namespace {

double degreesApart(double latitudeA, double longitudeA, double latitudeB, double longitudeB)
{
    return std::hypot(latitudeA - latitudeB,
                      std::remainder(longitudeA - longitudeB, 360.0) * std::cos(latitudeA * radiansPerDegree));
}

std::string degreesInName(double degrees, char positive, char negative)
{
    return formatNumber(std::round(std::abs(degrees) * 1e4) / 1e4, 8) + (degrees < 0.0 ? negative : positive);
}

std::vector<std::string> distinctPointNames(std::vector<ModelPoint> &points)
{
    std::vector<std::string> names;
    std::map<std::string, std::size_t> countByName;
    for (ModelPoint &point : points) {
        if (const std::size_t count = ++countByName[lowerCase(point.name)]; count > 1)
            point.name += " (" + std::to_string(count) + ')';
        names.push_back(point.name);
    }
    return names;
}

// A name comes before a number, since WAVEWATCH III's names are often numbers.
std::optional<std::size_t> pointCalled(std::span<const ModelPoint> points, const std::string &station)
{
    for (std::size_t i = 0; i < points.size(); ++i)
        if (lowerCase(points[i].name) == lowerCase(station))
            return i;
    for (std::size_t i = 0; points.size() > 1 && i < points.size(); ++i)
        if (std::to_string(i + 1) == station)
            return i;
    return std::nullopt;
}

} // namespace

ModelPoint sphericalPoint(double latitudeDegrees, double longitudeDegrees)
{
    longitudeDegrees = std::remainder(longitudeDegrees, 360.0);
    return {.name = degreesInName(latitudeDegrees, 'N', 'S') + ' ' + degreesInName(longitudeDegrees, 'E', 'W'),
            .latitudeDegrees = latitudeDegrees,
            .longitudeDegrees = longitudeDegrees};
}

ModelPoint planePoint(double xMetres, double yMetres)
{
    return {.name = 'x' + formatNumber(xMetres, 9) + " y" + formatNumber(yMetres, 9)};
}

std::size_t nearestPlace(const std::string &path, std::span<const double> latitudesDegrees,
                         std::span<const double> longitudesDegrees, const GridPoint &point, bool isGrid)
{
    const auto nearestTo = [&](double latitude, double longitude, std::optional<std::size_t> except) {
        std::pair<double, std::size_t> nearest{1e9, 0};
        for (std::size_t i = 0; i < latitudesDegrees.size(); ++i)
            if (const double apart = degreesApart(latitude, longitude, latitudesDegrees[i], longitudesDegrees[i]);
                apart < nearest.first && i != except)
                nearest = {apart, i};
        return nearest;
    };
    const auto [apartDegrees, place] = nearestTo(point.latitudeDegrees, point.longitudeDegrees, {});
    const double spacingDegrees =
        isGrid ? nearestTo(latitudesDegrees[place], longitudesDegrees[place], place).first : 0.0;
    if (apartDegrees > std::max(1.5 * spacingDegrees, 0.25))
        throw DataError(path, Words::tr("it does not cover the point %1,%2. Its nearest is %3,%4.")
                                  .with(point.latitudeDegrees, point.longitudeDegrees, latitudesDegrees[place],
                                        longitudesDegrees[place]));
    return place;
}

std::vector<std::size_t> choosePoints(std::vector<ModelPoint> &points, const InputFile &file,
                                      const ImportOptions &options, FileContent &content)
{
    constexpr std::size_t mostSites = 2000;
    content.stationNames = distinctPointNames(points);
    content.flagsThatApply.insert(ReadingFlag::Station);
    if (!options.station.empty()) {
        const auto index = pointCalled(points, options.station);
        return index ? std::vector{*index} : std::vector<std::size_t>();
    }
    if (options.point && !points.empty() && hasValue(points.front().latitudeDegrees)) {
        std::vector<double> latitudes;
        std::vector<double> longitudes;
        for (const ModelPoint &point : points) {
            latitudes.push_back(point.latitudeDegrees);
            longitudes.push_back(point.longitudeDegrees);
        }
        content.flagsThatApply.insert(ReadingFlag::Point);
        return {nearestPlace(file.path, latitudes, longitudes, *options.point, false)};
    }
    if (points.size() > mostSites)
        throw DataError(file.path, Words::tr("its %1 points are too many to become a site each. Choose one with "
                                             "--station NUMBER or --point LATITUDE,LONGITUDE.")
                                       .with(points.size()));
    std::vector<std::size_t> all(points.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

void addModelStations(std::vector<ModelPoint> points, std::vector<StationData> stations, const InputFile &file,
                      const ImportOptions &options, FileContent &content)
{
    const std::vector<std::size_t> chosen = choosePoints(points, file, options, content);
    for (const std::size_t i : chosen) {
        StationData &station = stations[i];
        if (station.spectra.empty())
            continue;
        (chosen.size() > 1 ? station.name : station.label) = points[i].name;
        if (hasValue(points[i].latitudeDegrees)) {
            station.latitudeDegrees = points[i].latitudeDegrees;
            station.longitudeDegrees = points[i].longitudeDegrees;
        }
        content.stations.push_back(std::move(station));
    }
    const std::size_t emptyCount = chosen.size() - content.stations.size();
    if (emptyCount == 0)
        return;
    if (chosen.size() == 1)
        throw UnreadFormat(file.path, Words::tr("it has no spectrum at its point %1, which may be dry or outside the "
                                                "model's grid.")
                                          .with(points[chosen.front()].name));
    if (content.stations.empty())
        throw UnreadFormat(file.path, Words::tr("it has no spectrum at any of its %1 points, which may be dry or "
                                                "outside the model's grid.")
                                          .with(emptyCount));
    content.warnings.push_back(Words::tr("%1: %2 of its %3 points have no spectrum, and were left out.")
                                   .with(file.path, emptyCount, chosen.size()));
}

void addModelSpectrum(StationData &station, Spectrum spectrum)
{
    ++station.rowsRead;
    if (!spectrum.densityM2PerHz.empty() &&
        std::ranges::all_of(spectrum.densityM2PerHz, [](double density) { return std::isfinite(density); }))
        station.spectra.push_back(std::move(spectrum));
    else
        ++station.rowsLeftOut[Words::tr("spectrum missing or empty")];
}

} // namespace spindrift
