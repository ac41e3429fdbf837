#include "core/formats/netcdf/cf_variables.h"

#include "core/formats/input/limits.h"
#include "core/formats/input/lines.h"
#include "core/formats/models/model_points.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isLevelDimension(const NetcdfDimension &dimension)
{
    const std::string name = lowerCase(dimension.name);
    return name == "expver" || name == "z" || name.starts_with("dep") || name.starts_with("height") ||
           name.starts_with("lev") || name.starts_with("alt");
}

bool isAmong(std::span<const int> ids, int id)
{
    return std::ranges::find(ids, id) != ids.end();
}

// The value at each combination of the dimensions' indices. Along any other dimension, such as time, it is the median.
std::vector<double> positionsOver(const NetcdfFile &file, const NetcdfVariable *variable,
                                  const std::vector<NetcdfDimension> &dimensions, std::size_t siteCount)
{
    std::vector<double> positions(siteCount, noValue);
    if (variable == nullptr || variable->isText)
        return positions;
    const std::vector<double> values = file.values(*variable);
    std::vector<double> along;
    for (std::size_t site = 0; site < siteCount && !values.empty(); ++site) {
        NetcdfPlace place;
        for (std::size_t i = dimensions.size(), rest = site; i-- > 0; rest /= dimensions[i].length)
            place[dimensions[i].id] = rest % dimensions[i].length;
        std::size_t offset = 0;
        std::size_t stride = 1;
        std::pair<std::size_t, std::size_t> freeLengthAndStride{1, 0};
        for (std::size_t i = variable->dimensions.size(); i-- > 0; stride *= variable->dimensions[i].length) {
            if (const auto index = place.find(variable->dimensions[i].id); index != place.end())
                offset += index->second * stride;
            else if (variable->dimensions[i].length > 1)
                freeLengthAndStride = {variable->dimensions[i].length, stride};
        }
        along.clear();
        for (std::size_t i = 0; i < freeLengthAndStride.first; ++i)
            if (const double value = values[offset + i * freeLengthAndStride.second]; hasValue(value))
                along.push_back(value);
        positions[site] = quantileInPlace(along, 0.5);
    }
    return positions;
}

} // namespace

const NetcdfVariable *timeVariableOf(const NetcdfFile &file, const NetcdfVariable &variable)
{
    const NetcdfVariable *found = nullptr;
    const auto isShared = [&variable](const NetcdfDimension &dimension) { return variable.has(dimension.id); };
    for (const NetcdfVariable &other : file.variables()) {
        if (other.dimensions.empty() || other.dimensions.size() > 2 || other.isText ||
            !std::ranges::all_of(other.dimensions, isShared) ||
            lowerCase(other.attributes.text("units")).find(" since ") == std::string::npos)
            continue;
        if (other.name == other.dimensions.front().name && other.dimensions.size() == 1)
            return &other;
        if (found == nullptr || other.attributes.text("standard_name") == "time")
            found = &other;
    }
    return found;
}

int timeDimensionOf(const NetcdfVariable &time)
{
    const std::string last = lowerCase(time.dimensions.back().name);
    const bool endsWithStations =
        std::ranges::any_of(std::array{"station", "traj", "site", "timeseries", "buoy"},
                            [&last](const char *word) { return last.find(word) != std::string::npos; });
    return (endsWithStations ? time.dimensions.front() : time.dimensions.back()).id;
}

const NetcdfVariable *depthVariableOf(const NetcdfFile &file)
{
    if (const NetcdfVariable *named = file.find({"metaWaterDepth", "Meta/WaterDepth", "water_depth", "dpt"}))
        return named;
    for (const NetcdfVariable &variable : file.variables())
        if (variable.attributes.text("standard_name").starts_with("sea_floor_depth_below_"))
            return &variable;
    return nullptr;
}

std::vector<double> depthsMetres(const NetcdfFile &file, const NetcdfVariable &depth, const NetcdfPlace &place)
{
    const std::string_view units = depth.attributes.text("units");
    const std::optional<Unit> unit = unitNamed(units.empty() ? "m" : units);
    if (depth.isText || !unit || unit->measure != Measure::Length)
        return {};
    std::vector<double> values = file.values(depth, place);
    std::ranges::transform(values, values.begin(), [&unit](double value) { return unit->toStandard(value); });
    return values;
}

const NetcdfVariable *siblingOf(const NetcdfFile &file, const NetcdfVariable &beside,
                                std::initializer_list<std::string_view> names)
{
    const std::string group = beside.path.substr(0, beside.path.size() - beside.name.size());
    for (const std::string_view name : names)
        if (const NetcdfVariable *found = file.find({group + std::string(name)}))
            return found;
    return nullptr;
}

std::vector<CfSite> sitesToRead(const NetcdfFile &file, const NetcdfVariable &variable, std::span<const int> alongIds,
                                const ImportOptions &options, FileContent &content)
{
    std::vector<NetcdfDimension> dimensions;
    std::size_t count = 1;
    for (const NetcdfDimension &dimension : variable.dimensions) {
        if (dimension.length < 2 || isAmong(alongIds, dimension.id) || isLevelDimension(dimension))
            continue;
        if (dimension.length > mostNetcdfValues / 20 / count)
            file.fail(Words::tr("%1 has more than the limit of %2 places.").with(variable.path, mostNetcdfValues / 20));
        dimensions.push_back(dimension);
        count *= dimension.length;
    }
    const NetcdfVariable *latitude = positionVariable(file, "latitude", "lat");
    const NetcdfVariable *longitude = positionVariable(file, "longitude", "lon");
    const std::vector<double> latitudes = positionsOver(file, latitude, dimensions, count);
    const std::vector<double> longitudes = positionsOver(file, longitude, dimensions, count);
    const auto siteAt = [&](std::size_t site, std::string name) {
        CfSite found{std::move(name), {}, latitudes[site], std::remainder(longitudes[site], 360.0)};
        for (std::size_t i = dimensions.size(); i-- > 0; site /= dimensions[i].length)
            found.place[dimensions[i].id] = site % dimensions[i].length;
        return found;
    };
    if (count == 1)
        return {siteAt(0, "")};

    const auto isAxis = [&](const NetcdfVariable *axis) {
        return axis != nullptr && axis->name == dimensions.front().name;
    };
    const bool isGrid = dimensions.size() > 1 || isAxis(latitude) || isAxis(longitude) || count > 2000;
    if (options.point) {
        const CfSite nearest = siteAt(nearestPlace(file.path(), latitudes, longitudes, *options.point, isGrid), "");
        if (std::hypot(nearest.latitudeDegrees - options.point->latitudeDegrees,
                       std::remainder(nearest.longitudeDegrees - options.point->longitudeDegrees, 360.0)) > 0.05)
            content.warnings.push_back(Words::tr("%1: its nearest point, %2,%3, was read.")
                                           .with(file.path(), nearest.latitudeDegrees, nearest.longitudeDegrees));
        return {nearest};
    }
    if (isGrid && options.latitudeDegrees && options.longitudeDegrees)
        return {siteAt(nearestPlace(file.path(), latitudes, longitudes,
                                    {*options.latitudeDegrees, *options.longitudeDegrees}, true),
                       "")};
    if (isGrid)
        file.fail(Words::tr("it holds a grid from %1,%2 to %3,%4. Choose a point with --point LATITUDE,LONGITUDE.")
                      .with(latitudes.front(), longitudes.front(), latitudes.back(), longitudes.back()));
    std::vector<CfSite> sites;
    content.stationNames = stationNamesAlong(file, dimensions.front());
    content.flagsThatApply.insert(ReadingFlag::Station);
    for (std::size_t i = 0; i < count; ++i)
        if (options.station.empty() || lowerCase(options.station) == lowerCase(content.stationNames[i]))
            sites.push_back(siteAt(i, options.station.empty() ? content.stationNames[i] : ""));
    return sites;
}

std::vector<NetcdfPlace> levelsAt(const NetcdfVariable &variable, const CfSite &site, std::span<const int> alongIds)
{
    constexpr std::size_t mostLevels = 500;
    std::vector<NetcdfPlace> places{site.place};
    for (const NetcdfDimension &dimension : variable.dimensions) {
        if (isAmong(alongIds, dimension.id) || site.place.contains(dimension.id))
            continue;
        // Any other dimension, such as frequency, makes this another quantity than its name suggests.
        if (dimension.length != 1 && (!isLevelDimension(dimension) || dimension.length > mostLevels / places.size()))
            return {};
        std::vector<NetcdfPlace> deeper;
        for (const NetcdfPlace &place : places)
            for (std::size_t index = 0; index < dimension.length; ++index)
                deeper.emplace_back(place)[dimension.id] = index;
        if (deeper.empty())
            return {};
        places = std::move(deeper);
    }
    return places;
}

const NetcdfVariable *positionVariable(const NetcdfFile &file, std::string_view standardName,
                                       std::string_view shortName)
{
    const std::string deployed = "deploy" + std::string(standardName);
    if (const NetcdfVariable *named = file.find({"meta" + deployed, "meta/" + deployed, standardName, shortName}))
        return named;
    for (const NetcdfVariable &variable : file.variables())
        if (variable.attributes.text("standard_name") == standardName)
            return &variable;
    return nullptr;
}

std::vector<std::string> stationNamesAlong(const NetcdfFile &file, const NetcdfDimension &dimension)
{
    std::vector<std::string> names;
    for (const NetcdfVariable &variable : file.variables()) {
        if (variable.dimensions.empty() || variable.dimensions.front().id != dimension.id)
            continue;
        const bool isId = variable.attributes.text("cf_role").ends_with("_id");
        if (isId || variable.isText || (names.empty() && variable.name == dimension.name))
            names = file.texts(variable);
        if (isId)
            break;
    }
    names.resize(dimension.length);
    for (std::size_t i = 0; i < names.size(); ++i)
        if (names[i].empty())
            names[i] = dimension.name + ' ' + std::to_string(i + 1);
    return names;
}

} // namespace spindrift
