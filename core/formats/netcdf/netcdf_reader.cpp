#include "core/formats/input/reader.h"
#include "core/formats/netcdf/cdip_heave.h"
#include "core/formats/netcdf/cf_account.h"
#include "core/formats/netcdf/cf_further.h"
#include "core/formats/netcdf/cf_heave.h"
#include "core/formats/netcdf/cf_series.h"
#include "core/formats/netcdf/cf_spectra.h"
#include "core/formats/netcdf/cf_stations.h"
#include "core/formats/netcdf/netcdf_writer.h"
#include "core/formats/table/vocabulary.h"
#include "core/series/merging.h"

#include <algorithm>

namespace spindrift {
namespace {

// No value if it varies too much to be one site's.
double depthAt(const NetcdfFile &file, const CfSite &site)
{
    const NetcdfVariable *depth = depthVariableOf(file);
    std::vector<double> depths = depth != nullptr ? depthsMetres(file, *depth, site.place) : std::vector<double>();
    std::erase_if(depths, std::not_fn(hasValue));
    return quantileInPlace(depths, 0.9) <= 2.0 * quantileInPlace(depths, 0.1) ? quantileInPlace(depths, 0.5) : noValue;
}

void placeStation(const NetcdfFile &file, const CfSite &site, StationData &station)
{
    const auto settle = [](std::optional<double> &value, std::initializer_list<double> sources, double lowest,
                           double highest) {
        for (const double source : sources)
            if (!value && source >= lowest && source <= highest)
                value = source;
    };
    const NetcdfAttributes &global = file.attributes();

    settle(station.latitudeDegrees, {site.latitudeDegrees, global.number("geospatial_lat_min")}, -90.0, 90.0);
    settle(station.longitudeDegrees, {site.longitudeDegrees, global.number("geospatial_lon_min")}, -180.0, 360.0);
    settle(station.depthMetres, {depthAt(file, site), global.number("bottom_depth"), global.number("water_depth")}, 0.1,
           12000.0);
    if (station.name.empty())
        station.name = site.name;
}

// Spindrift's own files hold the sea states that were worked out from unsmoothed spectra, and those must stand.
void keepExportedStates(const NetcdfFile &file, StationData &station)
{
    if (!isExported(file))
        return;
    station.synthetic = file.attributes().text("comment") == "synthetic";
    if (file.attributes().text("summary") == summaryOfEstimate)
        std::ranges::fill(station.states.origin, Origin::Estimate);
    orderByTime(station.states);
    for (const Spectrum &spectrum : station.spectra)
        if (const auto row = rowAtTime(station.states.time, spectrum.time))
            station.states.origin[*row] = Origin::Spectrum;
}

bool readHeaveIfWanted(const NetcdfFile &file, const ImportOptions &options, FileContent &content,
                       AccountsByVariable &accounts)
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
    accounts = accountOfCdipHeave(file);
    return true;
}

bool holdsWavesOrWind(const StationData &station)
{
    return !station.states.empty() || !station.spectra.empty() || !station.wind.empty();
}

bool isIgnoredByUser(const NetcdfVariable &variable, const ImportOptions &options)
{
    return std::ranges::any_of(options.columns, [&variable](const ColumnChoice &choice) {
        return choice.role == ColumnRole::Ignored && isHeadingNamed(variable.name, choice.column);
    });
}

bool isNetcdfInput(const InputFile &file, const ImportOptions & /*options*/)
{
    return isNetcdf(file);
}

void readSeriesAndSpectra(const NetcdfFile &file, const InputFile &input, const ImportOptions &options,
                          FileContent &content, AccountsByVariable &accounts)
{
    std::optional<SpectrumVariables> spectra = findSpectrumVariables(file);
    if (spectra && isIgnoredByUser(*spectra->density, options))
        spectra.reset();
    const NetcdfVariable *leading = leadingVariable(file, options);
    if (const NetcdfVariable *density = file.find({"efth", "d2fd"});
        !spectra && density != nullptr && !isIgnoredByUser(*density, options))
        throw UnreadFormat(
            input.path,
            Words::tr("its spectra, %1, lack a variable of times, frequencies or directions.").with(density->name));
    if (!spectra && leading == nullptr)
        return;
    const std::vector<CfSite> sites =
        spectra ? sitesToRead(file, *spectra->density, spectra->alongIds, options, content)
                : sitesToRead(file, *leading, std::array{timeDimensionOf(*timeVariableOf(file, *leading))}, options,
                              content);
    for (const CfSite &site : sites) {
        const std::size_t first = content.stations.size();
        for (RawRows &rows : readCfSeries(file, site, options)) {
            addAccounts(accounts, rows.accounts);
            addStations(std::move(rows), input, options, content);
        }
        if (spectra) {
            std::vector<std::string> warnings;
            content.stations.resize(std::max(content.stations.size(), first + 1));
            readCfSpectra(file, *spectra, site, options, content.stations[first], warnings);
            addAccountOfSpectra(accounts, file, *spectra);
            for (const std::string &warning : warnings)
                content.warnings.push_back(input.path + ": " + warning);
        }
        const bool isEmpty =
            content.stations.size() == first || (spectra && !holdsWavesOrWind(content.stations[first]));
        if (isEmpty && sites.size() == 1 && site.place.size() > 1)
            file.fail(
                Words::tr(
                    "it has no values at its grid point %1,%2, which may lie on land. Choose another with --point.")
                    .with(site.latitudeDegrees, site.longitudeDegrees));
        for (StationData &station : std::span(content.stations).subspan(first)) {
            placeStation(file, site, station);
            keepExportedStates(file, station);
        }
    }
}

// Elevations come before the summaries beside them only if the user asks.
void readVariables(const NetcdfFile &file, const InputFile &input, const ImportOptions &options, FileContent &content,
                   AccountsByVariable &accounts)
{
    const bool asksForHeave =
        std::ranges::count(options.columns, ColumnRole(ColumnRole::Heave), &ColumnChoice::role) > 0;
    if (!asksForHeave)
        readSeriesAndSpectra(file, input, options, content, accounts);
    const NetcdfVariable *heave = std::ranges::any_of(content.stations, holdsWavesOrWind) || options.skipHeave
                                      ? nullptr
                                      : heaveVariableOf(file, options);
    if (heave == nullptr)
        return;
    content.stations.clear();
    accounts = {{file.indexOf(*heave), readCfHeave(file, *heave, input, options, content)}};
    for (StationData &station : content.stations)
        placeStation(file,
                     {.latitudeDegrees = file.scalar({"latitude", "lat"}),
                      .longitudeDegrees = file.scalar({"longitude", "lon"})},
                     station);
}

// A file of one station answers to --station by the name that it gives itself.
void nameOnlyStation(const NetcdfFile &file, const ImportOptions &options, FileContent &content)
{
    const std::string name = content.stationNames.empty() ? nameOfOnlyStation(file) : "";
    for (StationData &station : content.stations)
        station.label = station.label.empty() && station.latitudeDegrees ? name : station.label;
    if (name.empty() || options.station.empty())
        return;
    content.stationNames = {name};
    content.flagsThatApply.insert(ReadingFlag::Station);
    if (lowerCase(name) != lowerCase(options.station))
        content.stations.clear();
}

FileContent readNetcdf(const InputFile &input, const ImportOptions &options)
{
    const NetcdfFile file(input);
    FileContent content{.flagsThatApply = {ReadingFlag::Missing, ReadingFlag::Point, ReadingFlag::SkipHeave}};
    for (const ColumnChoice &choice : options.columns)
        if (std::ranges::any_of(file.variables(),
                                [&](const NetcdfVariable &one) { return isHeadingNamed(one.name, choice.column); }))
            content.chosenColumns.push_back(choice.column);
    AccountsByVariable accounts;
    if (!readHeaveIfWanted(file, options, content, accounts))
        readVariables(file, input, options, content, accounts);
    nameOnlyStation(file, options, content);
    content.columns = accountOfVariables(file, std::move(accounts), options);
    if (std::ranges::count(content.columns, "flag", &ColumnAccount::role) > 0)
        content.flagsThatApply.insert(ReadingFlag::Flags);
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
