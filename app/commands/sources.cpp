#include "app/commands/sources.h"

#include "core/project/importer.h"
#include "widgets/results/analysis/site_parts.h"
#include "widgets/results/options/import_options.h"

#include <QFile>
#include <QFileInfo>

namespace spindrift {
namespace {

std::optional<Sector> sectorFlag(const OptionValues &flags, const TextOption &flag)
{
    const auto sector = parseSector(flags[flag].toStdString());
    if (!sector && flags.isGiven(flag))
        throw UsageError(QStringLiteral("--%1 takes degrees such as 225:315, not \"%2\".")
                             .arg(flag.name, flags[flag])
                             .toStdString());
    return sector;
}

Filter filterFrom(const OptionValues &flags, bool southernHemisphere)
{
    Filter filter{.waveSector = sectorFlag(flags, filter_flag::waveSector()),
                  .windSector = sectorFlag(flags, filter_flag::windSector()),
                  .weighting = flags[filter_flag::weighting()]};
    if (const auto span = flags[filter_flag::from()])
        filter.from = span->from;
    if (const auto span = flags[filter_flag::to()])
        filter.to = span->to;
    if (filter.from && filter.to && *filter.from > *filter.to)
        throw UsageError("--from is later than --to.");
    const auto months = parseMonths(flags[filter_flag::season()].toStdString(), southernHemisphere);
    if (!months)
        throw UsageError(
            QStringLiteral("--season takes a season such as winter or DJF, or months such as 10-3, not \"%1\".")
                .arg(flags[filter_flag::season()])
                .toStdString());
    filter.months = *months;
    return filter;
}

// A flag for reading may be meant for a second site's file, even if the source is a project.
bool namesAnotherFile(const OptionValues &flags)
{
    return std::ranges::any_of(flags.options(), [&flags](const Option &flag) {
        return flag.kind == Option::Kind::Site && QFileInfo::exists(flags.textOf(flag));
    });
}

bool reachesAnotherFile(const Option &reading, const OptionValues &flags)
{
    using namespace import_option;
    const QStringList ofOneSite{depth().name, latitude().name, longitude().name, start().name, station().name};
    return !ofOneSite.contains(reading.name) && namesAnotherFile(flags);
}

bool namesFurtherQuantity(const OptionValues &flags)
{
    const auto isFurther = [](const QString &id) {
        const Quantity *known = findBuiltIn(id.toStdString());
        return known == nullptr || !known->isBasic;
    };
    return flags.isGiven(filter_flag::where()) || std::ranges::any_of(flags.options(), [&](const Option &flag) {
               return (flag.kind == Option::Kind::Quantity || flag.kind == Option::Kind::Quantities) &&
                      std::ranges::any_of(flags.textOf(flag).split(',', Qt::SkipEmptyParts), isFurther);
           });
}

void refuseWritingOverSources(const Invocation &invocation)
{
    for (const Option &flag : invocation.flags.options())
        for (const QString &source : invocation.operands)
            if (std::error_code ignored;
                flag.isOutput &&
                std::filesystem::equivalent(toPath(invocation.flags.textOf(flag)), toPath(source), ignored))
                throw UsageError(QStringLiteral("%1 is being read. Write to another file.").arg(source).toStdString());
}

} // namespace

std::vector<Option> sourceFlags()
{
    return importOptionList();
}

namespace filter_flag {

TimeOption from()
{
    return Option{
        .name = "from", .label = "First time", .help = "A year, month, day or time in UTC.", .inCaption = false};
}

TimeOption to()
{
    return Option{.name = "to",
                  .label = "Last time",
                  .help = "All of the year, month or day named is included.",
                  .inCaption = false};
}

TextOption season()
{
    return Option{.name = "season",
                  .label = "Season or months",
                  .defaultValue = "year",
                  .help =
                      "spring, summer, autumn, winter (for the site's hemisphere); MAM, JJA, SON, DJF; or months, as "
                      "jan,jul or 10-3.",
                  .inCaption = false};
}

TextOption waveSector()
{
    return Option{.name = "wave-sector", .label = "Waves from", .help = "Degrees, as 225:315.", .inCaption = false};
}

TextOption windSector()
{
    return Option{.name = "wind-sector", .label = "Wind from", .help = "Degrees, as 315:45.", .inCaption = false};
}

TextOption where()
{
    return Option{
        .name = "where",
        .label = "Range",
        .help = "Of any quantity, as 'hs>3', 'tp=8:12' or 'current under 0.5 m/s'. Give it again for a further range.",
        .inCaption = false,
        .repeats = true};
}

ChoiceOption<Weighting> weighting()
{
    return Option{.name = "weighting",
                  .label = "Weighting",
                  .defaultValue = "month",
                  .choices = {{"month", {}, Weighting::Month}, {"none", {}, Weighting::None}},
                  .help = "By interval and calendar month, or each sea state once.",
                  .inCaption = false};
}

} // namespace filter_flag

std::vector<Option> filterFlags()
{
    return {filter_flag::from(),       filter_flag::to(),    filter_flag::season(),   filter_flag::waveSector(),
            filter_flag::windSector(), filter_flag::where(), filter_flag::weighting()};
}

std::shared_ptr<Project> openSources(const Invocation &invocation, Columns columns)
{
    if (invocation.flags.declares(filter_flag::season()))
        filterFrom(invocation.flags, false); // Bad flags are refused before any file is read.
    refuseWritingOverSources(invocation);
    std::vector<std::filesystem::path> paths;
    std::ranges::transform(invocation.operands, std::back_inserter(paths), toPath);
    if (Project::looksLikeOne(paths.front())) {
        if (paths.size() > 1)
            throw UsageError("A project must be the only source. Use 'spindrift import' to add files to it.");
        for (const Option &flag : sourceFlags())
            if (flag.name != import_option::site().name && invocation.flags.textOf(flag) != flag.defaultValue &&
                !reachesAnotherFile(flag, invocation.flags))
                throw UsageError(
                    QStringLiteral("--%1 applies to files being read, not to a project. Give it to 'spindrift import'.")
                        .arg(flag.name)
                        .toStdString());
        return Project::open(paths.front());
    }
    ImportOptions options = importOptionsFrom(invocation.flags);
    options.isForOneAnalysis = columns == Columns::ThoseThatFlagsNeed && !namesFurtherQuantity(invocation.flags);
    options.mayBeForOtherFiles = namesAnotherFile(invocation.flags) && options.station.empty();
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
    const std::string name = invocation.flags[import_option::site()].toStdString();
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
    if (site.estimated)
        invocation.console.warn(QStringLiteral("The sea states of %1 are estimated.").arg(toQString(site.name)));
    Request request{.project = project,
                    .data = project->siteData(site.id),
                    .filter = filterFrom(invocation.flags, site.isSouthern()),
                    .options = invocation.flags};
    if (!site.latitudeDegrees && filterFrom(invocation.flags, true).months != request.filter.months)
        invocation.console.warn("The site has no latitude, so the season is that of the northern hemisphere. Give "
                                "--latitude, or months such as JJA.");
    std::vector<Quantity> quantities = request.data->quantities;
    std::ranges::move(derivableParts(*request.data), std::back_inserter(quantities));
    for (const QString &range : invocation.flags[filter_flag::where()].split(',', Qt::SkipEmptyParts))
        request.filter.ranges.push_back(parseRange(range.toStdString(), quantities));
    return request;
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
