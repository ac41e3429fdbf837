#include "widgets/results/analysis/analysis.h"

#include "core/project/importer.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/estimate_notes.h"
#include "widgets/results/analysis/site_parts.h"

#include <QFileInfo>

namespace spindrift {

std::vector<Analysis> declaredAnalyses(); // Generated from the folders in presenters/.

namespace {

std::shared_ptr<const SiteData> siteFromPath(const QString &path, ImportOptions reading, const JobControl &control)
{
    // The zone and the meaning of columns carry over; what describes the first site itself does not.
    reading.siteName = siteNameFromPath(toPath(path));
    reading.depthMetres = reading.latitudeDegrees = reading.longitudeDegrees = std::nullopt;
    reading.windHeightMetres.reset();
    reading.start.reset();
    reading.station.clear();
    reading.mayBeForOtherFiles = true;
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

bool isEmptyFrame(const Panel &panel)
{
    const auto canBeDragged = [](const Layer &layer) {
        const auto *guide = std::get_if<Guide>(&layer);
        return guide != nullptr && !guide->option.isEmpty();
    };
    return !holdsData(panel) && std::ranges::none_of(panel.layers, canBeDragged);
}

// In a row of panels the others take its room, and its note goes to the caption. In a grid only the note is left.
void removeEmptyFrames(Figure &figure)
{
    const bool closesUp =
        figure.columnCount >= figure.panels.size() && !std::ranges::all_of(figure.panels, isEmptyFrame);
    for (std::size_t i = figure.panels.size(); i-- > 0;) {
        Panel &panel = figure.panels[i];
        if (!isEmptyFrame(panel))
            continue;
        if (!panel.layers.empty() && panel.note.isEmpty())
            panel.note = Text::tr("No data");
        panel.layers.clear();
        if (!closesUp)
            continue;
        if (!panel.note.isEmpty())
            figure.caption += ' ' +
                              (panel.title.isEmpty() ? panel.note : Text::tr("%1: %2").arg(panel.title, panel.note)) +
                              (panel.note.endsWith('.') ? "" : ".");
        figure.panels.erase(figure.panels.begin() + static_cast<std::ptrdiff_t>(i));
        if (i < figure.columnWeights.size())
            figure.columnWeights.erase(figure.columnWeights.begin() + static_cast<std::ptrdiff_t>(i));
        figure.columnCount = figure.panels.size();
    }
}

} // namespace

std::shared_ptr<const Selection> Request::selection(const QuantityId &id) const
{
    return shared->getOfSite(*data, toQString("selection " + id + ' ' + filterToText(filter)),
                             [&] { return select(*data, filter, id); });
}

SharedRows Request::selectedRows(const QuantityId &id) const
{
    const auto selected = selection(id);
    return {selected, &selected->rows};
}

QString Request::describe(const Option &option) const
{
    QString value = options.textOf(option);
    if (const auto site = referredSite(value.toStdString()); site && option.kind == Option::Kind::Site)
        value = labelOfSite(*project, *site);
    if (option.kind == Option::Kind::Quantity)
        value = toQString(options.quantityAt(*data, option).symbol());
    return options.followingQuantity(*data, option).describe(value);
}

std::shared_ptr<const SiteData> Request::siteNamed(const QString &reference) const
{
    if (reference.isEmpty())
        return nullptr;
    if (const auto site = referredSite(reference.toStdString()))
        return project->siteData(*site);
    if (const auto site = project->findSite(reference.toStdString()))
        return project->siteData(site->id);
    if (!QFileInfo::exists(reference))
        throw DataError(
            Text::tr("\"%1\" is neither a site of the project nor a file or folder.").arg(reference).toStdString());
    return *shared->get("site " + reference,
                        [&] { return siteFromPath(reference, reading ? *reading : ImportOptions{}, control); });
}

TopicWords Analysis::wordsOf(const Topic &topic) const
{
    return report.words.contains(topic.id) ? report.words.at(topic.id)
                                           : TopicWords{Text::tr("The results are given in %1.")};
}

const Topic *Analysis::findTopic(const QString &topicId) const
{
    const auto found = std::ranges::find(topics, topicId, &Topic::id);
    return found == topics.end() ? nullptr : &*found;
}

std::vector<OfferedItem> Analysis::offeredTopics(ReportTemplates templates) const
{
    std::vector<OfferedItem> items;
    for (const Topic &topic : topics)
        if (topic.inStandardReport)
            items.push_back({templates, asInView(topic.id)});
    return items;
}

ReportItem Analysis::withOption(ReportItem item, const Option &option, const QString &value) const
{
    OptionValues values(options);
    values.restore(item.options.value_or(QString()));
    values.set(option, value);
    item.options = values.save();
    return item;
}

std::vector<Analysis> allAnalyses()
{
    std::vector<Analysis> analyses = declaredAnalyses();
    std::ranges::sort(analyses, {}, &Analysis::order);
    return analyses;
}

Presentation presentTopic(const Topic &topic, const Request &request)
{
    Request shown = request;
    const bool needsParts = asksForDerivedParts(request);
    if (needsParts)
        shown.data = dataWithParts(request);
    Presentation presentation = topic.present(shown);
    if (presentation.answer.isEmpty() && presentation.whyEmpty.isEmpty())
        presentation.answer = presentation.findings.join(' ');
    if (needsParts)
        stateSplit(presentation, request);
    presentation.warnings += staleEstimateWarnings(request);
    std::ranges::for_each(presentation.figures, removeEmptyFrames);
    QStringList settings;
    for (const Option &option : request.options.options())
        if (option.inCaption && option.affects(topic.id) && request.options.textOf(option) != option.defaultValue)
            settings.append(request.describe(option));
    for (Figure &figure : presentation.figures)
        if (!settings.isEmpty())
            figure.caption += ' ' + settings.join("; ") + '.';
    presentation.warnings = inOrderOfGravity(presentation.warnings);
    return presentation;
}

} // namespace spindrift
