#pragma once

#include "core/formats/models/direction_bins.h"
#include "core/formats/models/model_points.h"
#include "core/formats/models/model_text.h"

namespace spindrift {

/// What SWAN's format has no place for, Spindrift writes in comments that begin with these words.
namespace swan_comment {
inline constexpr std::string_view utc = "Times are UTC";
inline constexpr std::string_view depth = "Water depth in m:";
inline constexpr std::string_view widths = "Band widths in Hz:";
inline constexpr std::string_view synthetic = "Synthetic data";
} // namespace swan_comment

/// All that stands before the first spectrum of a SWAN spectral file.
struct SwanHeader
{
    bool hasTimes = false;
    bool isInUtc = false;
    bool isSynthetic = false;
    std::optional<double> depthMetres;
    std::vector<ModelPoint> points;
    std::vector<double> frequencyHz;
    std::vector<double> bandwidthHz;
    std::optional<DirectionBins> directions; ///< Of two-dimensional spectra.
    bool isCartesian = false;
    double densityDivisor = 1.0;         ///< Turns energy into variance.
    std::vector<double> exceptionValues; ///< One for each quantity.
};

/// Leaves `text` on the header's last line. Throws `UnreadFormat` for a file that holds no variance or energy spectra.
[[nodiscard]] SwanHeader readSwanHeader(ModelText &text, const std::string &path, std::vector<std::string> &warnings);

/// SWAN names no zone.
[[nodiscard]] std::string warningOfSwanZone(const std::string &path);

} // namespace spindrift
