#pragma once

// Finding one's way in a NetCDF file by the CF conventions and by the names that agencies use.

#include "core/formats/input/reader.h"
#include "core/formats/netcdf/netcdf_file.h"

namespace spindrift {

/// The variable that holds the times of another, or null.
[[nodiscard]] const NetcdfVariable *timeVariableOf(const NetcdfFile &file, const NetcdfVariable &variable);

/// The id of the dimension along which times run. Where each station has its own times, they have a second dimension.
[[nodiscard]] int timeDimensionOf(const NetcdfVariable &time);

/// These two give null if the file has no such variable.
[[nodiscard]] const NetcdfVariable *positionVariable(const NetcdfFile &file, std::string_view standardName,
                                                     std::string_view shortName);
[[nodiscard]] const NetcdfVariable *depthVariableOf(const NetcdfFile &file);

/// Empty if the variable's unit is not one of length.
[[nodiscard]] std::vector<double> depthsMetres(const NetcdfFile &file, const NetcdfVariable &depth,
                                               const NetcdfPlace &place);

/// A station without a name is called after its number, as "station 2".
[[nodiscard]] std::vector<std::string> stationNamesAlong(const NetcdfFile &file, const NetcdfDimension &dimension);

/// A variable of the same group as `beside`, by the first of these names that one has; or null.
[[nodiscard]] const NetcdfVariable *siblingOf(const NetcdfFile &file, const NetcdfVariable &beside,
                                              std::initializer_list<std::string_view> names);

/// A grid point or a station.
struct CfSite
{
    std::string name;
    NetcdfPlace place;
    double latitudeDegrees = noValue;
    double longitudeDegrees = noValue;
};

/// The sites of a variable that are to be read: its only one, the one that the options choose, or all its stations.
/// `alongIds` are its dimensions of time and frequency. Throws `DataError` for a grid when no point is chosen.
[[nodiscard]] std::vector<CfSite> sitesToRead(const NetcdfFile &file, const NetcdfVariable &variable,
                                              std::span<const int> alongIds, const ImportOptions &options,
                                              FileContent &content);

/// The places of a variable at a site: one for each height, depth or version of the data that it has.
[[nodiscard]] std::vector<NetcdfPlace> levelsAt(const NetcdfVariable &variable, const CfSite &site,
                                                std::span<const int> alongIds);

} // namespace spindrift
