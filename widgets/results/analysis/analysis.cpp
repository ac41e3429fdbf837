#include "widgets/results/analysis/analysis.h"

#include "core/project/importer.h"

#include <QFileInfo>

namespace spindrift {

std::vector<Analysis> declaredAnalyses(); // Generated from the folders in presenters/.

namespace {

std::shared_ptr<const SiteData> siteFromPath(const QString &path, ImportOptions reading, const JobControl &control)
{
    // The zone and the meaning of columns carry over; what describes the first site itself does not.
    reading.siteName = siteNameFromPath(toPath(path));
    reading.depthMetres = reading.latitudeDegrees = reading.longitudeDegrees = std::nullopt;
    reading.start.reset();
    reading.station.clear();
    const bool isProject = Project::looksLikeOne(toPath(path));
    const auto project = isProject ? Project::open(toPath(path)) : Project::temporary();
    if (!isProject)
        importFiles(*project, std::array{toPath(path)}, reading, control);
    const std::vector<Site> sites = project->sites();
    if (sites.size() != 1)
        throw UsageError(Text::tr("%1 does not hold exactly one site.").arg(path).toStdString());
    // Its id would mean another site in the project on show.
    auto data = std::make_shared<SiteData>(*project->siteData(sites.front().id));
    data->site.id = -1;
    return data;
}

} // namespace

SharedResults::Slot &SharedResults::slotFor(const QString &key)
{
    const std::scoped_lock lock(m_mutex);
    return m_slots[key];
}

std::shared_ptr<const Selection> Request::selection(SeaStateColumn needed) const
{
    const auto column = needed == nullptr ? 0 : reinterpret_cast<quintptr>(&(data->states.*needed));
    return shared->get(QStringLiteral("selection %1 %2").arg(QString::number(column), toQString(filterToText(filter))),
                       [&] { return select(*data, filter, needed); });
}

std::shared_ptr<const SiteData> Request::otherSite(const QString &optionName) const
{
    const QString &name = options.text(optionName);
    if (name.isEmpty())
        return nullptr;
    if (const auto site = project->findSite(name.toStdString()))
        return project->siteData(site->id);
    if (!QFileInfo::exists(name))
        throw DataError(
            Text::tr("\"%1\" is neither a site of the project nor a file or folder.").arg(name).toStdString());
    return *shared->get("site " + name,
                        [&] { return siteFromPath(name, reading ? *reading : ImportOptions{}, control); });
}

const Topic *Analysis::findTopic(const QString &topicId) const
{
    const auto found = std::ranges::find(topics, topicId, &Topic::id);
    return found == topics.end() ? nullptr : &*found;
}

std::vector<Analysis> allAnalyses()
{
    std::vector<Analysis> analyses = declaredAnalyses();
    std::ranges::sort(analyses, {}, &Analysis::order);
    return analyses;
}

Analysis analysisById(const QString &id)
{
    const std::vector<Analysis> analyses = declaredAnalyses();
    return analyses.at(std::ranges::find(analyses, id, &Analysis::id) - analyses.begin());
}

Presentation presentTopic(const Topic &topic, const Request &request)
{
    Presentation presentation = topic.present(request);
    QStringList settings;
    for (const Option &option : request.options.options())
        if (option.inCaption && option.affects(topic.id) && request.options.text(option.name) != option.defaultValue)
            settings.append(option.describe(request.options.text(option.name)));
    for (Figure &figure : presentation.figures)
        if (!settings.isEmpty())
            figure.caption += ' ' + settings.join("; ") + '.';
    presentation.warnings.removeDuplicates();
    return presentation;
}

} // namespace spindrift
