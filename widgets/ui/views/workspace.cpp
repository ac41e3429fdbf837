#include "widgets/ui/views/workspace.h"

#include "widgets/ui/support/dialogs.h"

namespace spindrift {

Action removalAction(const QString &description, std::function<Removal(Project &, const JobControl &)> remove)
{
    const auto removal = std::make_shared<Removal>();
    return {description,
            [removal, remove = std::move(remove)](Project &project, const JobControl &control) {
                *removal = remove(project, control);
            },
            [removal](Project &project, const JobControl &control) { restoreRemoval(project, *removal, control); },
            true};
}

Workspace::Workspace(std::shared_ptr<Project> project, QObject *parent) : QObject(parent), m_project(std::move(project))
{
    m_settingsTimer.setSingleShot(true);
    m_settingsTimer.setInterval(700);
    connect(&m_settingsTimer, &QTimer::timeout, this, [this] {
        // Waiting for a job or another process to let go of the project would freeze the window.
        if (isModalJobRunning() || !m_project->database().isReadableNow())
            m_settingsTimer.start();
        else
            writeSettings();
    });
    m_filter = filterFromText(setting(0, "filter").toStdString());
    load(setting(0, "site").toLongLong());
}

Workspace::~Workspace()
{
    writeSettings();
}

Request Workspace::request(OptionValues options) const
{
    return {.project = m_project,
            .data = m_data,
            .filter = m_filter,
            .options = std::move(options),
            .markedTimes = m_markedTimes};
}

void Workspace::load(SiteId id)
{
    const Transaction reading(m_project->database(), Transaction::Read); // The list and the data must be of one moment.
    const std::int64_t revision = m_project->revision();
    std::vector<Site> sites = m_project->sites();
    if (!sites.empty() && std::ranges::count(sites, id, &Site::id) == 0)
        id = sites.front().id;
    m_data = sites.empty() ? std::make_shared<const SiteData>() : m_project->siteData(id);
    m_sites = std::move(sites);
    m_revision = revision;
}

void Workspace::showSite(SiteId id)
{
    if (id == m_data->site.id)
        return;
    const bool wasSouthern = m_data->site.isSouthern();
    load(id);
    m_markedTimes = nullptr;
    keepSetting(0, "site", QString::number(m_data->site.id));
    // Winter stays winter across the equator.
    const auto *season = std::ranges::find(allSeasons, m_filter.months,
                                           [wasSouthern](Season each) { return seasonMonths(each, wasSouthern); });
    if (season != allSeasons.end())
        m_filter.months = seasonMonths(*season, m_data->site.isSouthern());
    keepSetting(0, "filter", toQString(filterToText(m_filter)));
    emit dataChanged();
}

void Workspace::setFilter(const Filter &filter)
{
    if (filter == m_filter)
        return;
    m_filter = filter;
    keepSetting(0, "filter", toQString(filterToText(filter)));
    emit filterChanged();
}

void Workspace::changeFilter(const Filter &filter)
{
    if (filter != m_filter)
        perform(choiceAction(Text::tr("Change the Filter"), m_filter, filter,
                             [this](const Filter &wanted) { setFilter(wanted); }));
}

void Workspace::markTimes(std::vector<UtcSeconds> times)
{
    m_markedTimes = times.empty() ? nullptr : std::make_shared<const std::vector<UtcSeconds>>(std::move(times));
    emit marksChanged();
}

void Workspace::refresh()
{
    if (m_project->revision() == m_revision)
        return;
    load(m_data->site.id);
    emit dataChanged();
}

QString Workspace::setting(SiteId site, const QString &name) const
{
    if (const auto unwritten = m_unwrittenSettings.find({site, name}); unwritten != m_unwrittenSettings.end())
        return unwritten->second;
    try {
        return toQString(m_project->setting(site, name.toStdString()).value_or(""));
    } catch (const DataError &) {
        // Views ask from Qt's event handlers, which no exception may leave. They show their defaults instead.
        return {};
    }
}

void Workspace::keepSetting(SiteId site, const QString &name, const QString &value)
{
    m_unwrittenSettings[{site, name}] = value;
    m_settingsTimer.start();
}

void Workspace::writeSettings()
{
    if (m_unwrittenSettings.empty())
        return;
    try {
        Transaction transaction(m_project->database());
        for (const auto &[key, value] : m_unwrittenSettings)
            m_project->setSetting(key.first, key.second.toStdString(), value.toStdString());
        transaction.commit();
        m_unwrittenSettings.clear();
    } catch (const DataError &error) {
        // A read-only project can still be explored; its settings last until it is closed.
        emit remark(Text::tr("Settings are not being kept. %1").arg(toQString(error.what())));
    }
}

} // namespace spindrift

#include "moc_workspace.cpp"
