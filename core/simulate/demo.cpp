#include "core/simulate/demo.h"

#include "core/project/deployment_store.h"
#include "core/project/edit_store.h"
#include "core/project/importer.h"
#include "core/project/record_store.h"
#include "core/simulate/climate_simulator.h"

#include <boost/random/bernoulli_distribution.hpp>
#include <boost/random/lognormal_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/uniform_int_distribution.hpp>

namespace spindrift {
namespace {

constexpr int firstDemoYear = 2011;
constexpr std::size_t demoLagHours = 4;

/// Buoys fail more often in high seas, and stay out for hours or weeks.
class Outages
{
public:
    bool isOut(double hsMetres, RandomEngine &random)
    {
        if (m_hoursLeft <= 0.0 &&
            boost::random::bernoulli_distribution<>(0.00045 * (1.0 + 0.45 * squared(hsMetres)))(random))
            m_hoursLeft = boost::random::lognormal_distribution<>(2.6, 1.45)(random);
        return m_hoursLeft-- > 0.0;
    }

private:
    double m_hoursLeft = 0.0;
};

// The lunar and solar half-daily tides, with a surge and a drift that follow the wind.
void appendTide(Series &tide, const SimulatedHour &hour)
{
    const double hours = static_cast<double>(hour.time) / secondsPerHour;
    const auto wave = [hours](double lag) {
        return std::cos(2.0 * pi * hours / 12.4206 - lag) + 0.35 * std::cos(2.0 * pi * hours / 12.0 - lag);
    };
    const double windEast = -hour.windMetresPerSecond * std::sin(hour.windDirectionDegrees * radiansPerDegree);
    const double windNorth = -hour.windMetresPerSecond * std::cos(hour.windDirectionDegrees * radiansPerDegree);
    const double east = 0.35 * wave(0.9) + 0.012 * windEast;
    const double north = 0.45 * wave(1.3) + 0.012 * windNorth;
    const double levelMetres = 1.3 * wave(0.0) + 0.0012 * hour.windMetresPerSecond * windEast;
    tide.appendRow(hour.time, {{"water_level", std::round(100.0 * levelMetres) / 100.0},
                               {quantity::currentSpeed, std::round(100.0 * std::hypot(east, north)) / 100.0},
                               {quantity::currentDirection,
                                wrappedDegrees(std::round(std::atan2(east, north) / radiansPerDegree))}});
}

StationData observedSeries(std::span<const SimulatedHour> weather, UtcSeconds hourlyFrom, UtcSeconds wavesUntil,
                           RandomEngine &random)
{
    StationData station{.synthetic = true, .windHeightMetres = 10.0};
    Outages outages;
    for (const SimulatedHour &hour : weather) {
        const SeaState state = observeSeaState(hour, random);
        const bool due = hour.time >= hourlyFrom || hour.time % (3 * secondsPerHour) == 0;
        if (!outages.isOut(state.hsMetres, random) && due && hour.time < wavesUntil) {
            station.states.append(state);
            station.states.column("swell_hs").back() = std::round(100.0 * hour.swell.hsMetres) / 100.0;
            station.states.column("sea_hs").back() = std::round(100.0 * hour.windSea.hsMetres) / 100.0;
        }
        appendTide(station.others, hour);
        appendWind(station.wind, hour.time, std::round(10.0 * hour.windMetresPerSecond) / 10.0,
                   std::round(hour.windDirectionDegrees));
    }
    station.rowsRead = weather.size();
    return station;
}

StationData heaveRecords(std::span<const SimulatedHour> weather, UtcSeconds from, RandomEngine &random)
{
    StationData station{.synthetic = true};
    for (const SimulatedHour &hour : weather) {
        if (hour.time < from || hour.time % (3 * secondsPerHour) != 0)
            continue;
        Record record = simulateRecord(std::array{hour.windSea, hour.swell}, hour.time, 1.28, 2304, random);
        if (boost::random::bernoulli_distribution<>(0.1)(random) || hour.time == from)
            addInterference(record, boost::random::uniform_int_distribution<>(1, 3)(random), 20.0, random);
        station.rowsRead += record.size();
        station.records.push_back(std::move(record));
    }
    return station;
}

StationData directionalSpectra(std::span<const SimulatedHour> weather, UtcSeconds from, RandomEngine &random)
{
    StationData station{.synthetic = true, .windHeightMetres = 10.0};
    for (const SimulatedHour &hour : weather) {
        if (hour.time < from)
            continue;
        appendWind(station.wind, hour.time, std::round(10.0 * hour.windMetresPerSecond) / 10.0,
                   std::round(hour.windDirectionDegrees));
        if (hour.time % (3 * secondsPerHour) == 0)
            station.spectra.push_back(simulateSpectrum(std::array{hour.windSea, hour.swell}, hour.time, random));
        ++station.rowsRead;
    }
    return station;
}

// The same weather some hours later, a little sheltered, with a slow wander of its own.
std::vector<SimulatedHour> weatherDownwave(std::span<const SimulatedHour> weather, RandomEngine &random)
{
    boost::random::normal_distribution<double> normal;
    std::vector<SimulatedHour> later(weather.begin(), weather.end());
    double wander = 0.0;
    for (SimulatedHour &hour : later) {
        wander = 0.95 * wander + 0.03 * normal(random);
        hour.time += demoLagHours * secondsPerHour;
        hour.windSea.hsMetres *= 0.92 * std::exp(wander);
        hour.swell.hsMetres *= 0.85 * std::exp(wander);
        hour.windMetresPerSecond *= 0.95 * std::exp(wander);
    }
    return later;
}

// Two deployments, the first of which lost sensitivity, and one record already repaired.
void addDemoHistory(Project &project, SiteId site)
{
    const UtcSeconds exchange = monthStart(firstDemoYear + 3, 1);
    const std::vector<RecordSummary> records = loadRecordSummaries(project, site);
    const RecordSummary &last =
        *std::ranges::find(records.rbegin(), records.rend(), Status::Failed, &RecordSummary::statusBeforeEdits);
    Edit repair = repairOf(loadRecord(project, last.id), {}, {});
    repair.record = last.id;
    repair.span = {last.state.time, last.state.time};
    changeDeployments(project, site,
                      {{.from = monthStart(firstDemoYear, 1),
                        .to = exchange - 1,
                        .instrument = "Synthetic buoy 1",
                        .notes = "Read 2 % low on recovery",
                        .sensitivityPercent = -2.0,
                        .sensitivityIsLinear = true},
                       {.from = exchange, .instrument = "Synthetic buoy 2"}});
    addEdits(project, site, std::array{repair}, "Synthetic interference");
}

} // namespace

void fillWithDemo(Project &project, const JobControl &control)
{
    DataChange change(project);
    if (!project.sites().empty())
        throw DataError(project.path(), Words::tr("the project already holds data. Make the demo under a new name."));

    RandomEngine random(1987);
    const UtcSeconds start = monthStart(firstDemoYear, 1);
    const UtcSeconds end = monthStart(firstDemoYear + 10, 1);
    const UtcSeconds recordsFrom = monthStart(firstDemoYear + 9, 12);
    const auto hourCount = static_cast<std::size_t>((end - start) / secondsPerHour);
    const auto weather = simulateWeather(start - demoLagHours * secondsPerHour, hourCount + demoLagHours, true, random);
    const auto atFirstSite = std::span(weather).last(hourCount);
    const auto atSecondSite = weatherDownwave(std::span(weather).first(hourCount), random);

    const ImportOptions first{
        .siteName = "Outer Bank (synthetic)", .depthMetres = 90.0, .latitudeDegrees = 57.3, .longitudeDegrees = -8.4};
    const ImportOptions second{
        .siteName = "North Sound (synthetic)", .depthMetres = 45.0, .latitudeDegrees = 58.7, .longitudeDegrees = -6.1};
    importStation(project, observedSeries(atFirstSite, monthStart(firstDemoYear + 3, 1), recordsFrom, random),
                  "synthetic sea states and wind", first);
    control.checkpoint(1, 4);
    importStation(project, heaveRecords(atFirstSite, recordsFrom, random), "synthetic heave records", first);
    control.checkpoint(2, 4);
    importStation(project, observedSeries(atSecondSite, start, end, random), "synthetic sea states and wind", second);
    control.checkpoint(3, 4);
    importStation(project, directionalSpectra(atFirstSite, monthStart(firstDemoYear + 9, 1), random),
                  "synthetic spectra and wind",
                  {.siteName = "Test Berth (synthetic)",
                   .depthMetres = 60.0,
                   .latitudeDegrees = 58.25,
                   .longitudeDegrees = -7.4});
    addDemoHistory(project, project.sites().front().id);
    change.commit(control);
}

} // namespace spindrift
