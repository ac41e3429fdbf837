#pragma once

#include "core/model/site.h"
#include "core/project/database.h"
#include "core/support/job_control.h"

#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace spindrift {

struct EditedSnapshots;

/// An open project file. There is no saving: each change is on disk when its call returns. Thread-safe.
class Project
{
public:
    [[nodiscard]] static std::shared_ptr<Project> open(const std::filesystem::path &path);
    [[nodiscard]] static std::shared_ptr<Project> openOrCreate(const std::filesystem::path &path);
    /// A project that leaves nothing behind, for analysing files without storing them.
    [[nodiscard]] static std::shared_ptr<Project> temporary();
    /// Whether a file is meant as a project, by its name or its first bytes.
    [[nodiscard]] static bool looksLikeOne(const std::filesystem::path &path);

    Project(const std::filesystem::path &path, bool mayCreate);

    [[nodiscard]] const std::string &path() const { return m_database.path(); }
    /// For the stores in this folder, of which those that only read take a `const Project`.
    [[nodiscard]] Database &database() const { return m_database; }

    [[nodiscard]] std::vector<Site> sites() const;
    [[nodiscard]] Site site(SiteId id) const;
    [[nodiscard]] std::optional<Site> findSite(std::string_view name) const;

    /// A snapshot of the site, loaded again whenever this or another process has changed the data.
    [[nodiscard]] std::shared_ptr<const SiteData> siteData(SiteId id) const;

    /// Rises with every change to the data, by any process. Settings do not move it.
    [[nodiscard]] std::int64_t revision() const;

    /// Site 0 holds the settings of the project as a whole.
    [[nodiscard]] std::optional<std::string> setting(SiteId site, std::string_view name) const;
    void setSetting(SiteId site, std::string_view name, std::string_view value);
    /// For a setting that results rest on, such as a stored subset: it moves the revision, so that every view follows.
    void changeSetting(SiteId site, std::string_view name, std::string_view value);

private:
    friend class DataChange;

    mutable Database m_database;
    mutable std::int64_t m_snapshotRevision = -1; ///< Like the snapshots, guarded by the database's lock.
    mutable std::map<SiteId, std::shared_ptr<const SiteData>> m_snapshots;
    std::shared_ptr<EditedSnapshots> m_editedSnapshots; ///< Null unless the last change was an edit.
};

/// A transaction that changes data, and so makes every snapshot and every result out of date.
class DataChange
{
public:
    explicit DataChange(Project &project) : m_project(project), m_transaction(project.database()) {}
    DataChange(const DataChange &) = delete;
    DataChange &operator=(const DataChange &) = delete;
    /// A snapshot taken inside a change that is rolled back must not outlive it.
    ~DataChange();

    /// The last moment at which a job can be cancelled.
    void commit(const JobControl &control = {});
    /// The site as it was before this change, if it is loaded and this is no part of a larger change; otherwise null.
    [[nodiscard]] std::shared_ptr<const SiteData> snapshotBefore(SiteId site) const;
    /// What `commitEdits` keeps from one edit to the next.
    [[nodiscard]] std::shared_ptr<EditedSnapshots> &editedSnapshots() { return m_project.m_editedSnapshots; }
    /// A snapshot of a site as the change leaves it, which then need not be loaded again.
    void leaveSnapshot(std::shared_ptr<const SiteData> data) { m_snapshot = std::move(data); }

private:
    Project &m_project;
    Transaction m_transaction;
    std::shared_ptr<const SiteData> m_snapshot;
    std::optional<std::int64_t> m_committedRevision;
};

} // namespace spindrift
