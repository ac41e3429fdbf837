#include "core/project/project.h"

#include "core/project/schema.h"
#include "core/project/site_store.h"
#include "core/project/source_store.h"
#include "core/project/upgrade_log.h"
#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>
#include <array>
#include <fstream>
#include <utility>

namespace spindrift {

std::shared_ptr<Project> Project::open(const std::filesystem::path &path)
{
    if (std::error_code error; !std::filesystem::is_regular_file(path, error))
        throw DataError(path.string(), Words::tr("there is no such project."));
    return std::make_shared<Project>(path, false);
}

std::shared_ptr<Project> Project::openOrCreate(const std::filesystem::path &path)
{
    if (path.empty())
        throw UsageError(Words::tr("A project needs a file name."));
    return std::make_shared<Project>(path, true);
}

std::shared_ptr<Project> Project::temporary()
{
    return std::make_shared<Project>("", true);
}

bool Project::looksLikeOne(const std::filesystem::path &path)
{
    if (lowerCase(path.extension().string()) == ".spindrift" || isHeldFile(path))
        return true;
    if (lowerCase(path.extension().string()) == ".rsk") // RBR's loggers write SQLite databases too.
        return false;
    std::array<char, 16> start{};
    if (std::error_code error; std::filesystem::is_regular_file(path, error))
        std::ifstream(path, std::ios::binary).read(start.data(), start.size() - 1);
    return std::string_view(start.data()) == "SQLite format 3";
}

Project::Project(const std::filesystem::path &path, bool mayCreate) : m_database(path.string(), mayCreate)
{
    prepareSchema(m_database, mayCreate, [this](int formerFormat) { logResultsOfUpgrade(*this, formerFormat); });
}

std::vector<Site> Project::sites() const
{
    std::vector<Site> found;
    for (Statement row(m_database,
                       "SELECT id, name, depth_m, latitude, longitude, synthetic, "
                       "id IN (SELECT site_id FROM source WHERE format = ?) FROM site ORDER BY id",
                       estimateFormat);
         row.next();)
        found.push_back({.id = row.integer(0),
                         .name = row.text(1),
                         .depthMetres = row.optionalNumber(2),
                         .latitudeDegrees = row.optionalNumber(3),
                         .longitudeDegrees = row.optionalNumber(4),
                         .synthetic = row.integer(5) != 0,
                         .estimated = row.integer(6) != 0});
    return found;
}

Site Project::site(SiteId id) const
{
    const std::vector<Site> all = sites();
    const auto found = std::ranges::find(all, id, &Site::id);
    if (found == all.end())
        throw DataError(path(), Words::tr("the site is no longer in the project."));
    return *found;
}

std::optional<Site> Project::findSite(std::string_view name) const
{
    const std::vector<Site> all = sites();
    const auto found = std::ranges::find(all, name, &Site::name);
    return found == all.end() ? std::nullopt : std::optional(*found);
}

std::shared_ptr<const SiteData> Project::siteData(SiteId id) const
{
    const Transaction reading(m_database, Transaction::Read);
    if (const std::int64_t now = revision(); std::exchange(m_snapshotRevision, now) != now)
        m_snapshots.clear();
    if (!m_snapshots.contains(id))
        m_snapshots.emplace(id, std::make_shared<const SiteData>(loadSiteData(*this, id)));
    return m_snapshots.at(id);
}

std::int64_t Project::revision() const
{
    Statement row(m_database, "SELECT number FROM revision");
    return row.next() ? row.integer(0) : 0;
}

std::optional<std::string> Project::setting(SiteId site, std::string_view name) const
{
    Statement row(m_database, "SELECT value FROM setting WHERE site_id = ? AND name = ?", site, name);
    return row.next() ? std::optional(row.text(0)) : std::nullopt;
}

void Project::setSetting(SiteId site, std::string_view name, std::string_view value)
{
    Statement(m_database, "INSERT OR REPLACE INTO setting (site_id, name, value) VALUES (?, ?, ?)", site, name, value)
        .run();
}

void Project::changeSetting(SiteId site, std::string_view name, std::string_view value)
{
    DataChange change(*this);
    setSetting(site, name, value);
    change.commit();
}

DataChange::~DataChange()
{
    m_project.m_snapshots.clear();
    if (!m_snapshot)
        m_project.m_editedSnapshots.reset();
    if (m_committedRevision && m_snapshot) {
        m_project.m_snapshotRevision = *m_committedRevision;
        m_project.m_snapshots.emplace(m_snapshot->site.id, m_snapshot);
    }
}

void DataChange::commit(const JobControl &control)
{
    control.throwIfCancelled();
    Statement(m_project.database(), "UPDATE revision SET number = number + 1").run();
    const std::int64_t revision = m_project.revision();
    m_transaction.commit();
    m_committedRevision = revision;
}

std::shared_ptr<const SiteData> DataChange::snapshotBefore(SiteId site) const
{
    const bool isCurrent = m_transaction.isOutermost() && m_project.m_snapshotRevision == m_project.revision();
    return isCurrent && m_project.m_snapshots.contains(site) ? m_project.m_snapshots.at(site) : nullptr;
}

} // namespace spindrift
