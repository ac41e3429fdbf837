#include "core/project/deployment_store.h"

#include "core/project/edit_store.h"
#include "core/project/packing.h"
#include "core/project/processing_store.h"

namespace spindrift {
namespace {

Blob packedGains(const std::vector<GainPoint> &gains)
{
    std::vector<double> pairs;
    for (const GainPoint &point : gains)
        pairs.insert(pairs.end(), {point.frequencyHz, point.gain});
    Blob block;
    packColumn(block, pairs);
    return block;
}

std::vector<GainPoint> unpackedGains(const Database &database, BlobView block)
{
    const std::vector<double> pairs = BlockReader(database, block).column();
    std::vector<GainPoint> gains;
    for (std::size_t i = 0; i + 1 < pairs.size(); i += 2)
        gains.push_back({pairs[i], pairs[i + 1]});
    return gains;
}

} // namespace

std::vector<Deployment> loadDeployments(const Project &project, SiteId site)
{
    Statement row(project.database(),
                  "SELECT time_from, time_to, instrument, notes, depth_m, latitude, longitude, sensitivity_percent, "
                  "sensitivity_linear, "
                  "sensitivity_from, gains, counter, counts, shipborne, electronics, sensor_depth_m, ship_length_m, "
                  "pitt_variance, pitt_period, calm_limit_m, wind_height_m "
                  "FROM deployment WHERE site_id = ? ORDER BY time_from",
                  site);
    const auto timeIn = [&row](int column) {
        return row.isNull(column) ? std::nullopt : std::optional(row.integer(column));
    };
    std::vector<Deployment> deployments;
    while (row.next())
        deployments.push_back({row.integer(0),
                               timeIn(1),
                               row.text(2),
                               row.text(3),
                               row.optionalNumber(4),
                               row.optionalNumber(5),
                               row.optionalNumber(6),
                               row.number(7),
                               row.integer(8) != 0,
                               timeIn(9),
                               unpackedGains(project.database(), row.blob(10)),
                               row.integer(11) != 0,
                               row.integer(12) != 0,
                               static_cast<ShipborneMethod>(std::min<std::size_t>(row.count(13), 2)),
                               row.integer(14) == 2 ? ShipborneElectronics::MarkTwo : ShipborneElectronics::MarkOne,
                               row.number(15),
                               row.number(16),
                               row.number(17),
                               row.number(18),
                               row.optionalNumber(19),
                               row.optionalNumber(20)});
    return deployments;
}

void checkDeployments(std::vector<Deployment> &deployments)
{
    std::ranges::sort(deployments, {}, &Deployment::from);
    for (std::size_t i = 0; i < deployments.size(); ++i) {
        const Deployment &each = deployments[i];
        const std::string start = formatIsoTime(each.from);
        if (each.to.value_or(each.from) < each.from)
            throw UsageError(Words::tr("The deployment from %1 ends before it starts.").with(start));
        if (i > 0 && deployments[i - 1].covers(each.from))
            throw UsageError(
                Words::tr("The deployment from %1 starts before the one before it has ended.").with(start));
        if (each.sensitivityIsLinear && each.sensitivityPercent != 0.0 && !each.to)
            throw UsageError(
                Words::tr("The deployment from %1 needs an end, since its sensitivity changes steadily.").with(start));
        if (each.sensitivityFrom && !each.covers(*each.sensitivityFrom))
            throw UsageError(
                Words::tr("The sensitivity of the deployment from %1 changes outside its dates.").with(start));
    }
}

void changeDeployments(Project &project, SiteId site, std::vector<Deployment> deployments, const JobControl &control)
{
    checkDeployments(deployments);
    DataChange change(project);
    Statement(project.database(), "DELETE FROM deployment WHERE site_id = ?", site).run();
    for (const Deployment &each : deployments)
        Statement(
            project.database(),
            "INSERT INTO deployment VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, NULL)",
            site, each.from, each.to, each.instrument, each.notes, each.depthMetres, each.latitudeDegrees,
            each.longitudeDegrees, each.sensitivityPercent, each.sensitivityIsLinear, each.sensitivityFrom,
            packedGains(each.gains), each.counterAveraging, each.samplesAreCounts, each.shipborne, each.electronics,
            each.sensorDepthMetres, each.shipLengthMetres, each.pittVarianceFactor, each.pittPeriodFactor,
            each.calmLimitMetres, each.windHeightMetres)
            .run();
    logChange(project, site, "deployments", {});
    reprocessSite(project, site, control);
    change.commit(control);
}

} // namespace spindrift
