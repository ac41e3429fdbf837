#include "core/formats/netcdf/netcdf_writer.h"

#include "core/formats/netcdf/netcdf_library.h"
#include "core/support/errors.h"
#include "core/support/strings.h"
#include "core/support/version.h"

#include <algorithm>
#include <cerrno>
#include <functional>
#include <memory>
#include <utility>

namespace spindrift {
namespace {

using TextAttributes = std::vector<std::pair<const char *, std::string>>;

/// Gathers variables, and then makes a classic NetCDF file of them in memory.
class NetcdfBuilder
{
public:
    explicit NetcdfBuilder(const std::string &path) : m_library(path)
    {
        NETCDF_CALL(m_library, nc_create_mem, "memory", NC_64BIT_OFFSET, std::size_t{0}, &m_id);
    }
    NetcdfBuilder(const NetcdfBuilder &) = delete;
    NetcdfBuilder &operator=(const NetcdfBuilder &) = delete;
    ~NetcdfBuilder()
    {
        if (m_id >= 0)
            m_library.function<decltype(nc_abort)>("nc_abort")(m_id);
    }

    int addDimension(const char *name, std::size_t length)
    {
        int id = 0;
        NETCDF_CALL(m_library, nc_def_dim, m_id, name, length, &id);
        return id;
    }

    void describe(int variable, const TextAttributes &attributes)
    {
        for (const auto &[name, text] : attributes)
            if (!text.empty())
                NETCDF_CALL(m_library, nc_put_att_text, m_id, variable, name, text.size(), text.data());
    }

    /// Leaves out a variable that has no value.
    void addNumbers(const char *name, const std::vector<int> &dimensions, std::vector<double> values,
                    const TextAttributes &attributes)
    {
        if (!anyValue(values))
            return;
        const int id = define(name, NC_DOUBLE, dimensions, attributes);
        constexpr double fill = NC_FILL_DOUBLE;
        if (!std::ranges::all_of(values, hasValue))
            NETCDF_CALL(m_library, nc_put_att_double, m_id, id, "_FillValue", NC_DOUBLE, std::size_t{1}, &fill);
        std::ranges::replace_if(values, std::not_fn(hasValue), fill);
        m_numbers.emplace_back(id, std::move(values));
    }

    /// Each value is an index into `meanings`.
    void addFlags(const char *name, int dimension, std::vector<double> values, const std::vector<std::string> &meanings,
                  const char *longName, const std::string &coordinates)
    {
        const int id =
            define(name, NC_BYTE, {dimension},
                   {{"long_name", longName}, {"flag_meanings", joined(meanings, " ")}, {"coordinates", coordinates}});
        std::vector<int> flags;
        while (flags.size() < meanings.size())
            flags.push_back(static_cast<int>(flags.size()));
        NETCDF_CALL(m_library, nc_put_att_int, m_id, id, "flag_values", NC_BYTE, flags.size(), flags.data());
        m_numbers.emplace_back(id, std::move(values));
    }

    std::string finish(const std::string &stationName, bool isFeature)
    {
        const int name = define("station_name", NC_CHAR, {addDimension("name_length", stationName.size() + 1)},
                                {{"long_name", "site"}, {"cf_role", isFeature ? "timeseries_id" : ""}});
        NETCDF_CALL(m_library, nc_enddef, m_id);
        NETCDF_CALL(m_library, nc_put_var_text, m_id, name, stationName.c_str());
        for (const auto &[id, values] : m_numbers)
            NETCDF_CALL(m_library, nc_put_var_double, m_id, id, values.data());
        NC_memio image{};
        NETCDF_CALL(m_library, nc_close_memio, std::exchange(m_id, -1), &image);
        const std::unique_ptr<void, decltype(&std::free)> memory(image.memory, std::free);
        return {static_cast<const char *>(memory.get()), image.size};
    }

private:
    int define(const char *name, int type, const std::vector<int> &dimensions, const TextAttributes &attributes)
    {
        int id = 0;
        NETCDF_CALL(m_library, nc_def_var, m_id, name, type, static_cast<int>(dimensions.size()), dimensions.data(),
                    &id);
        describe(id, attributes);
        return id;
    }

    NetcdfLibrary m_library;
    int m_id = -1;
    std::vector<std::pair<int, std::vector<double>>> m_numbers;
};

template <typename Items, typename Projection>
std::vector<double> numbersOf(const Items &items, Projection number)
{
    std::vector<double> numbers;
    numbers.reserve(items.size());
    for (const auto &item : items)
        numbers.push_back(static_cast<double>(std::invoke(number, item)));
    return numbers;
}

int addTimeAxis(NetcdfBuilder &file, const char *name, const std::vector<double> &utcSeconds)
{
    const int dimension = file.addDimension(name, utcSeconds.size());
    file.addNumbers(name, {dimension}, utcSeconds,
                    {{"standard_name", "time"},
                     {"units", "seconds since 1970-01-01 00:00:00 UTC"},
                     {"calendar", "standard"},
                     {"axis", "T"}});
    return dimension;
}

// As UDUNITS spells them. A project's own units stay as they were written.
std::string cfUnitOf(const Quantity &quantity)
{
    static const std::map<std::string, std::string> spellings{
        {"°", "degree"}, {"°C", "degree_Celsius"}, {"m/s", "m s-1"}, {"kW/m", "kW m-1"}};
    const auto found = spellings.find(quantity.unit);
    return found != spellings.end() && (!quantity.isOwn() || quantity.unit.starts_with("°")) ? found->second
                                                                                             : quantity.unit;
}

void addQuantities(NetcdfBuilder &file, int time, const Series &series, const NetcdfContent &content,
                   const std::string &coordinates)
{
    for (const QuantityId &id : series.ids()) {
        const Quantity &each =
            findBuiltIn(id) != nullptr ? builtIn(id) : *std::ranges::find(content.ownQuantities, id, &Quantity::id);
        const std::span<const double> values = series[id];
        file.addNumbers(id.c_str(), {time}, {values.begin(), values.end()},
                        {{"standard_name", std::string(each.cfName)},
                         {"long_name", each.isOwn() ? each.ownSymbol : each.builtInSymbol.english},
                         {"units", cfUnitOf(each)},
                         {"coordinates", coordinates},
                         {"sensor_height", id == quantity::windSpeed ? formatNumber(content.windHeightMetres) : ""},
                         {"ancillary_variables", id == quantity::hs ? "status" : ""}});
    }
}

void addStatusVariables(NetcdfBuilder &file, int time, const SeaStateSeries &states, const std::string &coordinates)
{

    std::vector<std::string> statusIds(allStatuses.size());
    std::ranges::transform(allStatuses, statusIds.begin(), [](Status status) { return std::string(statusId(status)); });
    file.addFlags("status", time, numbersOf(states.status, std::identity()), statusIds, "status of the sea state",
                  coordinates);
    file.addFlags("te_estimated", time, numbersOf(states.teRule, std::identity()), {"measured", "from_tz", "from_tp"},
                  "origin of the energy period", coordinates);
}

// Of two-dimensional spectra. Each time has its own directions, padded to the greatest number of them.
void addDirectionShares(NetcdfBuilder &file, int time, int band, std::size_t bandCount,
                        std::span<const Spectrum> spectra)
{
    std::size_t binCount = 0;
    for (const Spectrum &spectrum : spectra)
        binCount = std::max(binCount, spectrum.directionsDegrees.size());
    if (binCount == 0)
        return;
    std::vector<double> directions(spectra.size() * binCount, noValue);
    std::vector<double> shares(directions.size() * bandCount, noValue);
    for (std::size_t row = 0; row < spectra.size(); ++row) {
        const Spectrum &spectrum = spectra[row];
        const std::size_t count = spectrum.directionsDegrees.size();
        for (std::size_t bin = 0; bin < count; ++bin) {
            directions[row * binCount + bin] = spectrum.directionsDegrees[bin];
            for (std::size_t i = 0; i < spectrum.size(); ++i)
                shares[(row * bandCount + i) * binCount + bin] = spectrum.directionShares[i * count + bin];
        }
    }
    const int bin = file.addDimension("bin", binCount);
    file.addNumbers("bin_direction", {time, bin}, std::move(directions),
                    {{"long_name", "direction that the bin's waves come from"}, {"units", "degree"}});
    file.addNumbers("bin_share", {time, band, bin}, std::move(shares),
                    {{"long_name", "share of the band's energy in the bin"}, {"units", "1"}});
}

// Bands that change with time are given for each time, padded to the greatest number of them.
void addSpectrumVariables(NetcdfBuilder &file, int time, std::span<const Spectrum> spectra,
                          const std::string &coordinates)
{
    const std::size_t bandCount = std::ranges::max_element(spectra, {}, &Spectrum::size)->size();
    const bool sameBands = std::ranges::all_of(spectra, [&first = spectra.front()](const Spectrum &spectrum) {
        return spectrum.frequencyHz == first.frequencyHz && spectrum.bandwidthHz == first.bandwidthHz;
    });
    const int band = file.addDimension(sameBands ? "frequency" : "band", std::max<std::size_t>(bandCount, 1));
    const auto add = [&](const char *name, std::vector<double> Spectrum::*values, bool varies,
                         TextAttributes attributes) {
        if (varies && values != &Spectrum::frequencyHz)
            attributes.emplace_back("coordinates", sameBands ? coordinates : coordinates + " frequency");
        std::vector<double> matrix;
        for (const Spectrum &spectrum : spectra.first(varies ? spectra.size() : 1)) {
            matrix.insert(matrix.end(), (spectrum.*values).begin(), (spectrum.*values).end());
            matrix.resize(matrix.size() + bandCount - (spectrum.*values).size(), noValue);
        }
        file.addNumbers(name, varies ? std::vector{time, band} : std::vector{band}, std::move(matrix), attributes);
    };
    add("frequency", &Spectrum::frequencyHz, !sameBands, {{"standard_name", "wave_frequency"}, {"units", "Hz"}});
    add("bandwidth", &Spectrum::bandwidthHz, !sameBands, {{"long_name", "width of the band"}, {"units", "Hz"}});
    add("density", &Spectrum::densityM2PerHz, true,
        {{"standard_name", "sea_surface_wave_variance_spectral_density"}, {"units", "m2 s"}});
    const auto coefficient = [](const std::string &term) {
        return TextAttributes{{"long_name", "mean of " + term + " over the band's energy"},
                              {"comment", "d is the direction that waves come from, clockwise from north"},
                              {"units", "1"}};
    };
    add("a1", &Spectrum::a1, true, coefficient("cos(d)"));
    add("b1", &Spectrum::b1, true, coefficient("sin(d)"));
    add("a2", &Spectrum::a2, true, coefficient("cos(2d)"));
    add("b2", &Spectrum::b2, true, coefficient("sin(2d)"));
    addDirectionShares(file, time, band, bandCount, spectra);

    const auto lowest = [](const Spectrum &s) { return s.lowestHz > 0.0 ? s.lowestHz : noValue; };
    const auto highest = [](const Spectrum &s) { return s.highestHz < Spectrum().highestHz ? s.highestHz : noValue; };
    file.addNumbers(
        "lowest_frequency", {time}, numbersOf(spectra, lowest),
        {{"long_name", "bands centred below this enter no statistic"}, {"units", "Hz"}, {"coordinates", coordinates}});
    file.addNumbers(
        "highest_frequency", {time}, numbersOf(spectra, highest),
        {{"long_name", "bands centred above this enter no statistic"}, {"units", "Hz"}, {"coordinates", coordinates}});
    file.addNumbers("split_frequency", {time}, numbersOf(spectra, &Spectrum::splitHz),
                    {{"long_name", "between swell and wind sea, as the source gave it"},
                     {"units", "Hz"},
                     {"coordinates", coordinates}});
    file.addNumbers(
        "degrees_of_freedom", {time}, numbersOf(spectra, &Spectrum::degreesOfFreedom),
        {{"long_name", "degrees of freedom of each density"}, {"units", "1"}, {"coordinates", coordinates}});
}

} // namespace

std::string netcdfBytes(const std::string &fileName, const NetcdfContent &content)
{
    const Site &site = content.site;
    const SeaStateSeries &states = content.states;
    const std::span<const Spectrum> spectra = content.spectra;
    // By CF, section 9.1, a time series must have a position.
    const bool isFeature = site.latitudeDegrees && site.longitudeDegrees;
    NetcdfBuilder file(fileName);
    file.describe(NC_GLOBAL, {{"Conventions", "CF-1.8"},
                              {"featureType", isFeature ? "timeSeries" : ""},
                              {"title", site.name},
                              {"source", "Spindrift " + std::string(programVersion())},
                              {"comment", site.synthetic ? "synthetic" : ""},
                              {"summary", site.estimated ? std::string(summaryOfEstimate) : ""}});
    file.addNumbers("latitude", {}, {site.latitudeDegrees.value_or(noValue)},
                    {{"standard_name", "latitude"}, {"units", "degrees_north"}});
    file.addNumbers("longitude", {}, {site.longitudeDegrees.value_or(noValue)},
                    {{"standard_name", "longitude"}, {"units", "degrees_east"}});
    file.addNumbers("water_depth", {}, {site.depthMetres.value_or(noValue)},
                    {{"standard_name", "sea_floor_depth_below_sea_surface"}, {"units", "m"}});
    const std::string coordinates = std::string(site.latitudeDegrees ? "latitude " : "") +
                                    (site.longitudeDegrees ? "longitude " : "") + "station_name";

    const std::vector<double> stateTimes = numbersOf(states.time, std::identity());
    const std::vector<double> spectrumTimes = numbersOf(spectra, &Spectrum::time);
    int time = 0;
    if (!states.empty()) {
        time = addTimeAxis(file, "time", stateTimes);
        addQuantities(file, time, states, content, coordinates);
        addStatusVariables(file, time, states, coordinates);
    }
    for (const Series &series : content.others) {
        if (series.empty())
            continue;
        const std::string axis = "time_of_" + series.ids().front();
        addQuantities(file,
                      series.time == states.time
                          ? time
                          : addTimeAxis(file, axis.c_str(), numbersOf(series.time, std::identity())),
                      series, content, coordinates);
    }
    if (!spectra.empty()) {
        if (spectrumTimes != stateTimes)
            time = addTimeAxis(file, states.empty() ? "time" : "spectrum_time", spectrumTimes);
        addSpectrumVariables(file, time, spectra, coordinates);
    }
    return file.finish(site.name, isFeature);
}

} // namespace spindrift
