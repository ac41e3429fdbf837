#pragma once

#include "core/formats/input/reader.h"

namespace spindrift {

/// Models are driven by the wind at this height.
inline constexpr double modelWindHeightMetres = 10.0;

/// A place for which a model gives output.
struct ModelPoint
{
    std::string name;
    double latitudeDegrees = noValue;
    double longitudeDegrees = noValue;
};

/// These name a point after its position, so that two files' points share a site only if they are the same place.
[[nodiscard]] ModelPoint sphericalPoint(double latitudeDegrees, double longitudeDegrees);
[[nodiscard]] ModelPoint planePoint(double xMetres, double yMetres);

/// The index of the place nearest to a point. Throws `DataError` if even that is too far to stand for it.
[[nodiscard]] std::size_t nearestPlace(const std::string &path, std::span<const double> latitudesDegrees,
                                       std::span<const double> longitudesDegrees, const GridPoint &point, bool isGrid);

/// The indices of the points to read: all, or the one that --station names or numbers, or the nearest to --point.
/// Points that share a name are given different ones.
[[nodiscard]] std::vector<std::size_t> choosePoints(std::vector<ModelPoint> &points, const InputFile &file,
                                                    const ImportOptions &options, FileContent &content);

/// Adds the stations of the chosen points to `content`, with their names and positions. Each point has one station.
void addModelStations(std::vector<ModelPoint> points, std::vector<StationData> stations, const InputFile &file,
                      const ImportOptions &options, FileContent &content);

/// Counts a spectrum as read, and keeps it unless it lacks a density.
void addModelSpectrum(StationData &station, Spectrum spectrum);

} // namespace spindrift
