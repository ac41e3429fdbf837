#include "app/commands/sources.h"

#include "core/project/importer.h"
#include "widgets/results/options/import_options.h"

#include <QFile>
#include <QFileInfo>

namespace spindrift {
namespace {

std::optional<Sector> sectorFlag(const OptionValues &flags, const QString &name)
{
    const auto sector = parseSector(flags.text(name).toStdString());
    if (!sector && !flags.text(name).isEmpty())
        throw UsageError(QStringLiteral("--%1 takes degrees such as 225:315, not \"%2\".")
                             .arg(name, flags.text(name))
                             .toStdString());
    return sector;
}

Filter filterFrom(const OptionValues &flags, bool southernHemisphere)
{
    Filter filter{.waveSector = sectorFlag(flags, "wave-sector"),
                  .windSector = sectorFlag(flags, "wind-sector"),
                  .weighting = flags.text("weighting") == "none" ? Weighting::None : Weighting::Month};
    if (const auto span = parseIsoSpan(flags.text("from").toStdString()))
        filter.from = span->from;
    if (const auto span = parseIsoSpan(flags.text("to").toStdString()))
        filter.to = span->to;
    if (filter.from && filter.to && *filter.from > *filter.to)
        throw UsageError("--from is later than --to.");
    const auto months = parseMonths(flags.text("season").toStdString(), southernHemisphere);
    if (!months)
        throw UsageError(
            QStringLiteral("--season takes a season such as winter or DJF, or months such as 10-3, not \"%1\".")
                .arg(flags.text("season"))
                .toStdString());
    filter.months = *months;
    return filter;
}

// A flag for reading may be meant for a second site's file, even if the source is a project.
bool reachesAnotherFile(const QString &flagName, const OptionValues &flags)
{
    return !QStringList{"depth", "latitude", "longitude", "start", "station"}.contains(flagName) &&
           std::ranges::any_of(flags.options(), [&flags](const Option &flag) {
               return flag.kind == Option::Kind::Site && flag.name != "site" &&
                      QFileInfo::exists(flags.text(flag.name));
           });
}

void refuseWritingOverSources(const Invocation &invocation)
{
    for (const char *flag : {"output", "figure"})
        for (const QString &source : invocation.operands)
            if (std::error_code ignored;
                invocation.flags.declares(flag) &&
                std::filesystem::equivalent(toPath(invocation.flags.text(flag)), toPath(source), ignored))
                throw UsageError(QStringLiteral("%1 is being read. Write to another file.").arg(source).toStdString());
}

} // namespace

std::vector<Option> sourceFlags()
{
    return importOptionList();
}

std::vector<Option> filterFlags()
{
    using Kind = Option::Kind;
    return {{.name = "from",
             .label = "First time",
             .kind = Kind::Time,
             .help = "A year, month, day or time in UTC.",
             .inCaption = false},
            {.name = "to",
             .label = "Last time",
             .kind = Kind::Time,
             .help = "All of the year, month or day named is included.",
             .inCaption = false},
            {.name = "season",
             .label = "Season or months",
             .kind = Kind::Text,
             .defaultValue = "year",
             .help = "spring, summer, autumn, winter (for the site's hemisphere); MAM, JJA, SON, DJF; or months, as "
                     "jan,jul or 10-3.",
             .inCaption = false},
            {.name = "wave-sector",
             .label = "Waves from",
             .kind = Kind::Text,
             .help = "Degrees, as 225:315.",
             .inCaption = false},
            {.name = "wind-sector",
             .label = "Wind from",
             .kind = Kind::Text,
             .help = "Degrees, as 315:45.",
             .inCaption = false},
            {.name = "weighting",
             .label = "Weighting",
             .kind = Kind::Choice,
             .defaultValue = "month",
             .choices = {{"month"}, {"none"}},
             .help = "By interval and calendar month, or each record once.",
             .inCaption = false}};
}

std::shared_ptr<Project> openSources(const Invocation &invocation)
{
    if (invocation.flags.declares("season"))
        filterFrom(invocation.flags, false); // Bad flags are refused before any file is read.
    refuseWritingOverSources(invocation);
    std::vector<std::filesystem::path> paths;
    std::ranges::transform(invocation.operands, std::back_inserter(paths), toPath);
    if (Project::looksLikeOne(paths.front())) {
        if (paths.size() > 1)
            throw UsageError("A project must be the only source. Use 'spindrift import' to add files to it.");
        for (const Option &flag : sourceFlags())
            if (flag.name != "site" && invocation.flags.text(flag.name) != flag.defaultValue &&
                !reachesAnotherFile(flag.name, invocation.flags))
                throw UsageError(
                    QStringLiteral("--%1 applies to files being read, not to a project. Give it to 'spindrift import'.")
                        .arg(flag.name)
                        .toStdString());
        return Project::open(paths.front());
    }
    ImportOptions options = importOptionsFrom(invocation.flags);
    if (options.siteName.empty())
        options.siteName = siteNameFromPath(paths.front());
    auto project = Project::temporary();
    const ImportReport report = importFiles(*project, paths, options, invocation.console.progress());
    for (const std::string &line : describeLosses(report))
        invocation.console.warn(toQString(line));
    return project;
}

Site chosenSite(Project &project, const Invocation &invocation)
{
    const std::vector<Site> sites = project.sites();
    const std::string name = invocation.flags.text("site").toStdString();
    if (sites.empty())
        throw DataError(project.path(), "the project holds no data yet.");
    if (const auto site = name.empty() && sites.size() == 1 ? sites.front() : project.findSite(name))
        return *site;
    QStringList names;
    for (const Site &site : sites)
        names.append('"' + toQString(site.name) + '"');
    const QString problem =
        name.empty() ? "There are several sites." : QStringLiteral("There is no site \"%1\".").arg(toQString(name));
    throw UsageError((problem + " Choose one with --site: " + names.join(", ") + '.').toStdString());
}

Request requestFrom(const Invocation &invocation, const std::shared_ptr<Project> &project)
{
    const Site site = chosenSite(*project, invocation);
    if (site.synthetic)
        invocation.console.warn(QStringLiteral("The data of %1 are synthetic.").arg(toQString(site.name)));
    return {.project = project,
            .data = project->siteData(site.id),
            .filter = filterFrom(invocation.flags, site.isSouthern()),
            .options = invocation.flags};
}

void withProjectOrNew(const QString &path, const std::function<void(Project &)> &work)
{
    const bool isNew = !QFileInfo::exists(path);
    std::shared_ptr<Project> project;
    try {
        project = Project::openOrCreate(toPath(path));
        work(*project);
    } catch (...) {
        // Another process may have filled the new project meanwhile.
        if (isNew && (project ? project->revision() == 0 : QFileInfo(path).size() == 0))
            QFile::remove(path);
        throw;
    }
}

} // namespace spindrift
