#include "core/formats/input/reader.h"
#include "core/formats/netcdf/cdip_heave.h"
#include "core/formats/netcdf/cf_further.h"
#include "core/formats/netcdf/cf_series.h"
#include "core/formats/netcdf/cf_spectra.h"
#include "core/formats/table/vocabulary.h"
#include "core/series/merging.h"

#include <algorithm>

namespace spindrift {
namespace {

void placeStation(const NetcdfFile &file, const CfSite &site, StationData &station)
{
    const auto settle = [](std::optional<double> &value, std::initializer_list<double> sources, double lowest,
                           double highest) {
        for (const double source : sources)
            if (!value && source >= lowest && source <= highest)
                value = source;
    };
    const NetcdfAttributes &global = file.attributes();
    const NetcdfVariable *depth = file.find({"metaWaterDepth", "Meta/WaterDepth", "water_depth"});
    const std::vector<double> depths =
        depth != nullptr && !depth->isText ? file.values(*depth, site.place) : std::vector<double>();
    settle(station.latitudeDegrees, {site.latitudeDegrees, global.number("geospatial_lat_min")}, -90.0, 90.0);
    settle(station.longitudeDegrees, {site.longitudeDegrees, global.number("geospatial_lon_min")}, -180.0, 360.0);
    settle(station.depthMetres,
           {depths.empty() ? noValue : depths.front(), global.number("bottom_depth"), global.number("water_depth")},
           0.1, 12000.0);
    if (station.name.empty())
        station.name = site.name;
}

// Spindrift's own files hold the sea states that were worked out from unsmoothed spectra, and those must stand.
void keepExportedStates(const NetcdfFile &file, StationData &station)
{
    if (!isExported(file))
        return;
    station.synthetic = file.attributes().text("comment") == "synthetic";
    orderByTime(station.states);
    for (const Spectrum &spectrum : station.spectra)
        if (const auto row = rowAtTime(station.states.time, spectrum.time))
            station.states.origin[*row] = Origin::Spectrum;
}

bool readHeaveIfWanted(const NetcdfFile &file, const ImportOptions &options, FileContent &content)
{
    StationData station;
    if (!options.skipHeave)
        readCdipHeave(file, options, station);
    if (station.records.empty())
        return false;
    placeStation(file,
                 {.latitudeDegrees = file.scalar({"metaDeployLatitude", "Meta/DeployLatitude"}),
                  .longitudeDegrees = file.scalar({"metaDeployLongitude", "Meta/DeployLongitude"})},
                 station);
    content.stations.push_back(std::move(station));
    content.variant = "CDIP";
    return true;
}

bool isNetcdfInput(const InputFile &file, const ImportOptions & /*options*/)
{
    return isNetcdf(file);
}

FileContent readNetcdf(const InputFile &input, const ImportOptions &options)
{
    const NetcdfFile file(input);
    FileContent content;
    for (const ColumnChoice &choice : options.columns)
        if (std::ranges::any_of(file.variables(),
                                [&](const NetcdfVariable &one) { return isHeadingNamed(one.name, choice.column); }))
            content.chosenColumns.push_back(choice.column);
    if (readHeaveIfWanted(file, options, content))
        return content;
    const std::optional<SpectrumVariables> spectra = findSpectrumVariables(file);
    const NetcdfVariable *leading = leadingVariable(file, options);
    if (!spectra && file.find({"efth", "d2fd"}) != nullptr)
        throw UnreadFormat(input.path, Words::tr("its format, WAVEWATCH III (WW3) or other model spectra by frequency "
                                                 "and direction, is not one that Spindrift reads."));
    if (!spectra && leading == nullptr)
        return content;

    const std::vector<CfSite> sites =
        spectra ? sitesToRead(file, *spectra->density, spectra->alongIds, options, content)
                : sitesToRead(file, *leading, std::array{timeVariableOf(file, *leading)->dimensions.front().id},
                              options, content);
    for (const CfSite &site : sites) {
        const std::size_t first = content.stations.size();
        for (RawRows &rows : readCfSeries(file, site, options))
            addStations(std::move(rows), input, options, content);
        if (spectra) {
            content.stations.resize(std::max(content.stations.size(), first + 1));
            readCfSpectra(file, *spectra, site, options, content.stations[first]);
        }
        if (content.stations.size() == first && sites.size() == 1 && site.place.size() > 1)
            file.fail(
                Words::tr(
                    "it has no values at its grid point %1,%2, which may lie on land. Choose another with --point.")
                    .with(site.latitudeDegrees, site.longitudeDegrees));
        for (StationData &station : std::span(content.stations).subspan(first)) {
            placeStation(file, site, station);
            keepExportedStates(file, station);
        }
    }
    return content;
}

} // namespace

/// NetCDF files of sea states, wind, spectra or CDIP's displacements.
extern const Reader netcdfReader{.id = "netcdf",
                                 .title = LateWords::tr("NetCDF"),
                                 .recognises = isNetcdfInput,
                                 .read = readNetcdf,
                                 .family = FormatFamily::Netcdf,
                                 .isBinary = true};

} // namespace spindrift
