#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

namespace spindrift {

struct GeoPoint
{
    double longitudeDegrees = 0.0; ///< East; not limited to one turn.
    double latitudeDegrees = 0.0;
};

struct GeoBox
{
    GeoPoint southWest;
    GeoPoint northEast;
};

struct Coast
{
    std::vector<std::vector<GeoPoint>> shores;
    /// A place is land if it lies within an odd number of these rings. They also run along the edges of the file's
    /// bins.
    std::vector<std::vector<GeoPoint>> landRings;
};

/// One resolution of the GSHHG coastlines (Wessel and Smith 1996), in the binned NetCDF form that GMT uses.
class ShoreFile
{
public:
    /// Throws `DataError` if the file is not of that form.
    explicit ShoreFile(const std::filesystem::path &path);

    /// All of each bin that the box touches.
    [[nodiscard]] Coast coastWithin(const GeoBox &box) const;

private:
    void addBin(Coast &coast, std::size_t bin, GeoPoint southWest) const;

    int m_binsAround = 0;
    double m_binDegrees = 0.0;
    // By bin, in rows from the north, each starting at Greenwich.
    std::vector<std::uint32_t> m_firstSegments;
    std::vector<std::uint16_t> m_segmentCounts;
    std::vector<std::uint16_t> m_cornerLevels;
    // By segment.
    std::vector<std::uint32_t> m_segmentCodes;
    std::vector<std::uint32_t> m_firstPoints;
    // By point, in 65535 parts of a bin from its south-west corner.
    std::vector<std::uint16_t> m_eastings;
    std::vector<std::uint16_t> m_northings;
};

} // namespace spindrift
