#include "core/formats/maps/shore_file.h"

#include "core/formats/netcdf/netcdf_file.h"
#include "core/support/numbers.h"
#include "core/support/words.h"

#include <netcdf.h>

namespace spindrift {
namespace {

/// The fields that are packed into a segment's code.
struct ShoreSegment
{
    static constexpr std::uint32_t noSide = 4;             ///< The sides of a bin count anticlockwise from the south.
    static constexpr std::uint32_t groundingLineLevel = 6; ///< Antarctica's second shore, inside its ice front.

    explicit ShoreSegment(std::uint32_t code)
        : pointCount(code >> 9U), level((code >> 6U) & 7U), entrySide((code >> 3U) & 7U), exitSide(code & 7U)
    {}

    std::uint32_t pointCount;
    std::uint32_t level;
    std::uint32_t entrySide;
    std::uint32_t exitSide;
};

// The file keeps unsigned numbers as signed ones, and one of those is NetCDF's usual mark of a missing value.
template <typename Unsigned>
std::vector<Unsigned> unsignedValues(const NetcdfFile &file, std::string_view name)
{
    const NetcdfVariable *variable = file.find({name});
    if (variable == nullptr)
        file.fail(Words::tr("this is not a GSHHG coastline file."));
    std::vector<Unsigned> numbers;
    for (const double value : file.values(*variable))
        numbers.push_back(static_cast<Unsigned>(static_cast<std::int64_t>(hasValue(value) ? value : NC_FILL_SHORT)));
    return numbers;
}

} // namespace

ShoreFile::ShoreFile(const std::filesystem::path &path)
{
    const InputFile input = loadInputFile(path);
    const NetcdfFile file(input);
    m_firstSegments = unsignedValues<std::uint32_t>(file, "Id_of_first_segment_in_a_bin");
    m_segmentCounts = unsignedValues<std::uint16_t>(file, "N_segments_in_a_bin");
    m_cornerLevels = unsignedValues<std::uint16_t>(file, "Embedded_node_levels_in_a_bin");
    m_segmentCodes = unsignedValues<std::uint32_t>(file, "Embedded_npts_levels_exit_entry_for_a_segment");
    m_firstPoints = unsignedValues<std::uint32_t>(file, "Id_of_first_point_in_a_segment");
    m_eastings = unsignedValues<std::uint16_t>(file, "Relative_longitude_from_SW_corner_of_bin");
    m_northings = unsignedValues<std::uint16_t>(file, "Relative_latitude_from_SW_corner_of_bin");
    const std::size_t binCount = m_firstSegments.size();
    m_binsAround = static_cast<int>(std::sqrt(2.0 * static_cast<double>(binCount)));
    m_binDegrees = 360.0 / m_binsAround;

    bool isSound = binCount > 0 && m_segmentCounts.size() == binCount && m_cornerLevels.size() == binCount &&
                   m_firstPoints.size() == m_segmentCodes.size() && m_eastings.size() == m_northings.size();
    for (std::size_t bin = 0; isSound && bin < binCount; ++bin)
        isSound = std::size_t{m_firstSegments[bin]} + m_segmentCounts[bin] <= m_segmentCodes.size();
    for (std::size_t segment = 0; isSound && segment < m_segmentCodes.size(); ++segment)
        isSound =
            std::size_t{m_firstPoints[segment]} + ShoreSegment(m_segmentCodes[segment]).pointCount <= m_eastings.size();
    if (!isSound)
        file.fail(Words::tr("this is not a GSHHG coastline file."));
}

Coast ShoreFile::coastWithin(const GeoBox &box) const
{
    const auto binsIn = [this](double degrees) { return static_cast<int>(std::floor(degrees / m_binDegrees)); };
    const int lastRow = std::min(m_binsAround / 2 - 1, binsIn(90.0 - box.southWest.latitudeDegrees));
    Coast coast;
    for (int row = std::max(0, binsIn(90.0 - box.northEast.latitudeDegrees)); row <= lastRow; ++row) {
        for (int column = binsIn(box.southWest.longitudeDegrees); column <= binsIn(box.northEast.longitudeDegrees);
             ++column) {
            const int bin = row * m_binsAround + (column % m_binsAround + m_binsAround) % m_binsAround;
            addBin(coast, static_cast<std::size_t>(bin), {column * m_binDegrees, 90.0 - (row + 1) * m_binDegrees});
        }
    }
    return coast;
}

// Every shore parts land from water. Each that crosses the bin is closed along the bin's edge, by the way that avoids
// the south-west corner, so that this corner alone decides whether the bin as a whole needs a ring.
void ShoreFile::addBin(Coast &coast, std::size_t bin, GeoPoint southWest) const
{
    const auto pointAt = [&](double eastShare, double northShare) {
        return GeoPoint{southWest.longitudeDegrees + eastShare * m_binDegrees,
                        southWest.latitudeDegrees + northShare * m_binDegrees};
    };
    // Each side begins at the corner of its own number.
    const std::vector<GeoPoint> corners{pointAt(0.0, 0.0), pointAt(1.0, 0.0), pointAt(1.0, 1.0), pointAt(0.0, 1.0)};
    // Levels rise from the ocean, 0, through land and lakes to the islands in those.
    if (const int southWestLevel = m_cornerLevels[bin] / 512 % 8; southWestLevel % 2 == 1)
        coast.landRings.push_back(corners);

    for (std::size_t index = m_firstSegments[bin]; index < m_firstSegments[bin] + m_segmentCounts[bin]; ++index) {
        const ShoreSegment segment(m_segmentCodes[index]);
        if (segment.level == ShoreSegment::groundingLineLevel)
            continue;
        std::vector<GeoPoint> ring;
        for (std::size_t point = m_firstPoints[index]; point < m_firstPoints[index] + segment.pointCount; ++point)
            ring.push_back(pointAt(m_eastings[point] / 65535.0, m_northings[point] / 65535.0));
        coast.shores.push_back(ring);
        if (segment.entrySide < ShoreSegment::noSide && segment.exitSide < ShoreSegment::noSide) {
            for (std::uint32_t side = segment.exitSide; side < segment.entrySide; ++side)
                ring.push_back(corners[side + 1]);
            for (std::uint32_t side = segment.exitSide; side > segment.entrySide; --side)
                ring.push_back(corners[side]);
        }
        coast.landRings.push_back(std::move(ring));
    }
}

} // namespace spindrift
