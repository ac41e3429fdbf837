#include "core/formats/netcdf/netcdf_reader.h"

#include "core/formats/netcdf/cdip_heave.h"

namespace spindrift {
namespace {

FileContent readNetcdf(const InputFile &input, const ImportOptions &options)
{
    const NetcdfFile file(input);
    FileContent content{.stations = std::vector<StationData>(1)};
    readCdipHeave(file, options, content.stations.front());
    return content;
}

} // namespace

const Reader netcdfReader{"netcdf", isNetcdf, readNetcdf};

} // namespace spindrift
