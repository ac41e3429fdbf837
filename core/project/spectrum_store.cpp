#include "core/project/spectrum_store.h"

#include "core/project/deployment_store.h"
#include "core/project/packing.h"
#include "core/records/instruments.h"

namespace spindrift {
namespace {

constexpr std::array coefficientColumns{&Spectrum::a1, &Spectrum::b1, &Spectrum::a2, &Spectrum::b2};

// Thousands of spectra share one set of bands.
std::int64_t bandsIdOf(Database &database, const Spectrum &spectrum)
{
    Blob block;
    packColumn(block, spectrum.frequencyHz);
    packColumn(block, spectrum.bandwidthHz);
    packColumn(block, std::array{spectrum.lowestHz, spectrum.highestHz, spectrum.degreesOfFreedom});
    if (Statement known(database, "SELECT id FROM bands WHERE columns = ?", block); known.next())
        return known.integer(0);
    Statement(database, "INSERT INTO bands (columns) VALUES (?)", block).run();
    return database.lastInsertedId();
}

std::optional<Spectrum> firstSpectrum(const Database &database, Statement &row, UtcSeconds time)
{
    if (!row.nextSound())
        return std::nullopt;
    BlockReader bands(database, row.blob(0));
    BlockReader values(database, row.blob(1));
    Spectrum spectrum{
        .time = time, .frequencyHz = bands.column(), .bandwidthHz = bands.column(), .densityM2PerHz = values.column()};
    const std::vector<double> limits = bands.column();
    bool whole = limits.size() == 3 && spectrum.bandwidthHz.size() == spectrum.size() &&
                 spectrum.densityM2PerHz.size() == spectrum.size();
    for (const auto column : coefficientColumns) {
        spectrum.*column = values.column();
        whole = whole && (spectrum.*column).size() == (spectrum.hasDirections() ? spectrum.size() : 0);
    }
    if (!values.atEnd()) { // Most spectra have none of these.
        const std::vector<double> split = values.column();
        spectrum.splitHz = split.empty() ? noValue : split.front();
        spectrum.directionsDegrees = values.column();
        spectrum.directionShares = values.column();
        whole = whole && spectrum.directionShares.size() == spectrum.size() * spectrum.directionsDegrees.size();
    }
    if (!whole)
        database.failAsDamaged();
    spectrum.lowestHz = limits[0];
    spectrum.highestHz = limits[1];
    spectrum.degreesOfFreedom = limits[2];
    return spectrum;
}

// A record's spectrum is stored corrected; an imported one is stored as it came.
std::optional<Spectrum> spectrumInUse(Database &database, SiteId site, UtcSeconds time,
                                      std::span<const Deployment> deployments)
{
    Statement row(database,
                  "SELECT bands.columns, spectrum.columns, origin, "
                  "spectrum.checksum IS row_checksum(source_id, site_id, time, origin, bands_id, spectrum.columns) "
                  "FROM spectrum JOIN bands ON bands.id = bands_id "
                  "WHERE site_id = ? AND time = ? ORDER BY origin DESC, source_id LIMIT 1",
                  site, time);
    std::optional<Spectrum> spectrum = firstSpectrum(database, row, time);
    if (const Deployment *deployment = deploymentAt(deployments, time);
        spectrum && deployment != nullptr && row.integer(2) == static_cast<int>(Origin::Spectrum))
        return correctedSpectrum(std::move(*spectrum), *deployment);
    return spectrum;
}

} // namespace

void storeSpectrum(Project &project, SiteId site, SourceId source, Origin origin, const Spectrum &spectrum)
{
    Database &database = project.database();
    if (spectrum.size() == 0) {
        Statement(database, "DELETE FROM spectrum WHERE site_id = ? AND time = ? AND origin = ? AND source_id = ?",
                  site, spectrum.time, origin, source)
            .run();
        return;
    }
    Blob block;
    (origin == Origin::Record ? packRoundedColumn : packColumn)(block, spectrum.densityM2PerHz);
    for (const auto column : coefficientColumns)
        packRoundedColumn(block, spectrum.*column);
    if (spectrum.isTwoDimensional() || hasValue(spectrum.splitHz)) {
        packColumn(block, std::array{spectrum.splitHz});
        packColumn(block, spectrum.directionsDegrees);
        packRoundedColumn(block, spectrum.directionShares);
    }
    Statement(database,
              "INSERT OR REPLACE INTO spectrum (source_id, site_id, time, origin, bands_id, columns, checksum) "
              "VALUES (?1, ?2, ?3, ?4, ?5, ?6, row_checksum(?1, ?2, ?3, ?4, ?5, ?6))",
              source, site, spectrum.time, origin, bandsIdOf(database, spectrum), block)
        .run();
}

std::optional<Spectrum> loadSpectrum(const Project &project, SiteId site, UtcSeconds time)
{
    return spectrumInUse(project.database(), site, time, loadDeployments(project, site));
}

std::optional<Spectrum> loadImportedSpectrum(const Project &project, SiteId site, SourceId source, UtcSeconds time)
{
    Statement row(project.database(),
                  "SELECT bands.columns, spectrum.columns, "
                  "spectrum.checksum IS row_checksum(source_id, site_id, time, origin, bands_id, spectrum.columns) "
                  "FROM spectrum JOIN bands ON bands.id = bands_id "
                  "WHERE site_id = ? AND time = ? AND origin = ? AND source_id = ?",
                  site, time, Origin::Spectrum, source);
    return firstSpectrum(project.database(), row, time);
}

void forEachSpectrum(const Project &project, const SiteData &data, std::span<const Row> rows,
                     const std::function<void(std::size_t, const Spectrum &)> &visit, const JobControl &control)
{
    // Read in batches: one transaction saves a file lock per spectrum, and ending it lets the window in.
    constexpr std::size_t batchRows = 256;
    for (std::size_t first = 0; first < rows.size(); first += batchRows) {
        control.checkpoint(first, rows.size());
        std::vector<std::pair<std::size_t, Spectrum>> batch;
        std::optional<Transaction> reading;
        for (std::size_t i = first; i < std::min(rows.size(), first + batchRows); ++i) {
            if (data.states.origin[rows[i]] < Origin::Spectrum)
                continue;
            if (!reading)
                reading.emplace(project.database(), Transaction::Read);
            if (auto spectrum =
                    spectrumInUse(project.database(), data.site.id, data.states.time[rows[i]], data.deployments))
                batch.emplace_back(i, std::move(*spectrum));
            else if (hasValue(data.states[quantity::tz][rows[i]])) // A period can only have come from a spectrum.
                project.database().failAsDamaged();
        }
        reading.reset();
        for (const auto &[position, spectrum] : batch)
            visit(position, spectrum);
    }
}

} // namespace spindrift
