#include "core/formats/netcdf/cf_stations.h"

#include "core/formats/netcdf/cf_variables.h"
#include "core/formats/table/vocabulary.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace spindrift {
namespace {

// The variables that vary along this dimension alone. `indices` give each row's place along it.
void placeRows(const NetcdfFile &file, int dimension, std::span<const Row> indices, RawRows &rows)
{
    const auto place = [&](ColumnRole::Kind role, const NetcdfVariable *variable) {
        if (variable == nullptr || variable->isText || variable->dimensions.size() != 1 || !variable->has(dimension))
            return;
        const std::vector<double> values =
            role == ColumnRole::Depth ? depthsMetres(file, *variable, {}) : file.values(*variable);
        if (!values.empty())
            rows[role] = indices.empty() ? values : gathered(values, indices);
    };
    place(ColumnRole::Latitude, positionVariable(file, "latitude", "lat"));
    place(ColumnRole::Longitude, positionVariable(file, "longitude", "lon"));
    place(ColumnRole::Depth, depthVariableOf(file));
}

const NetcdfDimension *dimensionNamed(const NetcdfFile &file, std::string_view name)
{
    for (const NetcdfVariable &variable : file.variables())
        if (const auto found = std::ranges::find(variable.dimensions, name, &NetcdfDimension::name);
            found != variable.dimensions.end())
            return &*found;
    return nullptr;
}

void takeRaggedStations(const NetcdfFile &file, const NetcdfVariable &variable, const NetcdfDimension &stations,
                        const std::vector<double> &indices, const NetcdfDimension &along, RawRows &rows)
{
    // Rows that were set aside and never filled have no station, and then no time either.
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const bool hasStation =
            row < indices.size() && indices[row] >= 0.0 && indices[row] < static_cast<double>(stations.length);
        if (!hasStation && (hasValue(rows.utcSeconds[row]) || stations.length == 0))
            file.fail(Words::tr("%1 gives row %2 no station.").with(variable.name, row + 1));
        rows.station.push_back(hasStation ? static_cast<Row>(indices[row]) : 0);
    }
    rows.stationNames = stationNamesAlong(file, stations);
    placeRows(file, stations.id, rows.station, rows);
    placeRows(file, along.id, {}, rows);
}

std::vector<double> indicesFromCounts(const std::vector<double> &counts, std::size_t rowCount)
{
    std::vector<double> indices;
    for (std::size_t station = 0; station < counts.size(); ++station)
        indices.insert(indices.end(),
                       static_cast<std::size_t>(
                           std::fmin(std::fmax(counts[station], 0.0), static_cast<double>(rowCount - indices.size()))),
                       static_cast<double>(station));
    return indices;
}

void takeNameOfEachRow(const NetcdfFile &file, const NetcdfVariable &variable, const NetcdfDimension &along,
                       RawRows &rows)
{
    const std::vector<std::string> names = file.texts(variable);
    std::map<std::string, Row> numbers;
    for (std::size_t row = 0; names.size() == rows.size() && row < names.size(); ++row) {
        const auto [entry, isNew] = numbers.try_emplace(names[row], static_cast<Row>(numbers.size()));
        if (isNew)
            rows.stationNames.push_back(names[row]);
        rows.station.push_back(entry->second);
    }
    placeRows(file, along.id, {}, rows);
}

} // namespace

void readStationOfEachRow(const NetcdfFile &file, const NetcdfDimension &along, RawRows &rows)
{
    const NetcdfVariable *names = nullptr;
    for (const NetcdfVariable &variable : file.variables()) {
        if (variable.dimensions.empty())
            continue;
        const NetcdfDimension &first = variable.dimensions.front();
        const NetcdfDimension *stations = dimensionNamed(file, variable.attributes.text("instance_dimension"));
        const bool isIndexed = stations != nullptr && first.id == along.id;
        if (isIndexed || variable.attributes.text("sample_dimension") == along.name) {
            const std::vector<double> values = file.values(variable);
            takeRaggedStations(file, variable, isIndexed ? *stations : first,
                               isIndexed ? values : indicesFromCounts(values, rows.size()), along, rows);
            rows.accounts[file.indexOf(variable)] = {.heading = variable.name, .role = "station"};
            return;
        }
        const bool namesStations = variable.attributes.text("cf_role").ends_with("_id") ||
                                   meaningOfHeading(variable.name).role == ColumnRole::Station;
        if (names == nullptr && namesStations && first.id == along.id)
            names = &variable;
    }
    if (names == nullptr)
        return;
    takeNameOfEachRow(file, *names, along, rows);
    rows.accounts[file.indexOf(*names)] = {.heading = names->name, .role = "station"};
}

std::string nameOfOnlyStation(const NetcdfFile &file)
{
    for (const NetcdfVariable &variable : file.variables())
        if (variable.attributes.text("cf_role").ends_with("_id"))
            if (const std::vector<std::string> names = file.texts(variable); names.size() == 1)
                return names.front();
    if (const NetcdfVariable *ofWw3 = file.find({"station_name"});
        ofWw3 != nullptr && file.find({"efth", "ef"}) != nullptr)
        if (const std::vector<std::string> names = file.texts(*ofWw3); names.size() == 1)
            return names.front();
    return std::string(file.attributes().text("platform_code"));
}

} // namespace spindrift
