#include "core/formats/maps/coastlines.h"

#include "core/support/memo.h"
#include "core/support/platform.h"

#include <array>

namespace spindrift {
namespace {

struct ShoreResolution
{
    char letter = 'c';
    double widestDegrees = 0.0; ///< Of a map that needs so much detail.
};

constexpr std::array<ShoreResolution, 5> finestShoresFirst{
    {{'f', 0.7}, {'h', 3.0}, {'i', 20.0}, {'l', 80.0}, {'c', 1e9}}};

} // namespace

std::optional<Coast> installedCoastWithin(const GeoBox &box)
{
    static const Memo<ShoreFile> files;
    for (const auto &[letter, widestDegrees] : finestShoresFirst) {
        if (box.northEast.longitudeDegrees - box.southWest.longitudeDegrees > widestDegrees)
            continue;
        for (const std::filesystem::path &folder : coastlineFolders()) {
            const std::filesystem::path path = folder / (std::string("binned_GSHHS_") + letter + ".nc");
            if (std::error_code error; std::filesystem::is_regular_file(path, error))
                return files.get(path.string(), [&path] { return ShoreFile(path); }).coastWithin(box);
        }
    }
    return std::nullopt;
}

} // namespace spindrift
