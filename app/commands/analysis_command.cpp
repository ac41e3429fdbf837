#include "app/commands/file_command.h"
#include "app/commands/sources.h"
#include "app/commands/table_output.h"
#include "core/project/estimate_store.h"
#include "widgets/render/figures/figure_export.h"
#include "widgets/render/files/output_folder.h"
#include "widgets/results/options/import_options.h"

#include <QFileInfo>

namespace spindrift {
namespace {

namespace figure_flag {

FileOption path()
{
    return Option{.name = "figure",
                  .label = "Figure",
                  .help = "Write the first figure, or that of --topic or --table, as .pdf, .svg or .png.",
                  .isOutput = true};
}

NumberOption width()
{
    return Option{.name = "figure-width",
                  .label = "Width",
                  .defaultValue = "170",
                  .unit = "mm",
                  .lowest = 60.0,
                  .highest = 1000.0,
                  .help = "Type stays 7.5 pt at any size."};
}

NumberOption height()
{
    return Option{.name = "figure-height",
                  .label = "Height",
                  .unit = "mm",
                  .lowest = 40.0,
                  .highest = 1000.0,
                  .help = "By default it follows the width."};
}

NumberOption dpi()
{
    return Option{.name = "dpi",
                  .label = "Resolution",
                  .defaultValue = "300",
                  .lowest = 50.0,
                  .highest = 1200.0,
                  .help = "Dots per inch of a PNG."};
}

SwitchOption caption()
{
    return Option{
        .name = "caption", .label = "Caption", .defaultValue = "yes", .help = "Write the caption under the figure."};
}

SwitchOption grey()
{
    return Option{.name = "grey", .label = "Black and white", .help = "Draw without colour."};
}

ChoiceOption<QString> topic(const std::vector<Topic> &topics)
{
    Option flag{.name = "topic", .label = "Topic", .help = "Limit the tables and the figure to one tab of the view."};
    for (const Topic &each : topics)
        flag.choices.emplace_back(each.id);
    return flag;
}

} // namespace figure_flag

std::vector<Option> figureFlags(const std::vector<Topic> &topics)
{

    return {figure_flag::topic(topics), figure_flag::path(),    figure_flag::width(), figure_flag::height(),
            figure_flag::dpi(),         figure_flag::caption(), figure_flag::grey()};
}

QStringList tableIdsOf(const std::vector<Topic> &topics)
{
    QStringList ids;
    for (const Topic &topic : topics)
        ids += topic.tableIds;
    ids.removeDuplicates();
    return ids;
}

void writeFigures(const std::vector<Figure> &figures, const OptionValues &flags)
{
    std::vector<FigureView> views(figures.size());
    std::ranges::transform(figures, views.begin(), [](const Figure &figure) { return FigureView{&figure}; });
    const DrawingScope drawing;
    exportFigures(views, flags[figure_flag::path()],
                  {flags[figure_flag::width()], flags[figure_flag::height()], flags[figure_flag::dpi()],
                   flags[figure_flag::grey()], flags[figure_flag::caption()] ? Captioning::Below : Captioning::Omit});
}

// An option that names a command in place of a topic has no field in the window.
std::vector<Option> ownFlags(const Analysis &analysis, const QString &command)
{
    std::vector<Option> flags;
    for (const Option &option : analysis.options) {
        const auto needsIt = [&](const Topic &topic) {
            return analysis.commandOf(topic) == command && option.affects(topic.id);
        };
        if (option.kind == Option::Kind::Grid)
            continue;
        if (option.topics.contains("command:" + command) || std::ranges::any_of(analysis.topics, needsIt))
            flags.push_back(option);
    }
    for (const CommandAction &action : analysis.actions)
        if (action.command == command)
            flags.push_back(action.flag);
    return flags;
}

// A grid is too large for a flag, so it is the one that the site keeps.
QString keptGridText(const Analysis &analysis, const Option &grid, const Project &project, SiteId siteId)
{
    OptionValues kept({grid});
    kept.restore(toQString(project.setting(siteId, optionsSettingName(analysis).toStdString()).value_or("")));
    return kept.textOf(grid);
}

OptionValues optionsFromFlags(const Analysis &analysis, const OptionValues &flags, const Project &project,
                              SiteId siteId)
{
    OptionValues values(analysis.options);
    for (const Option &option : analysis.options) {
        if (option.kind == Option::Kind::Grid)
            values.set(option, keptGridText(analysis, option, project, siteId));
        if (!flags.declares(option))
            continue;
        const QString &value = flags.textOf(option);
        const auto site = option.kind == Option::Kind::Site && !value.isEmpty() ? project.findSite(value.toStdString())
                                                                                : std::nullopt;
        values.set(option, site ? toQString(siteReference(site->id)) : value);
    }
    return values;
}

// Released scripts take the results for a site of wind alone to be of Hs, so its wind must be asked for.
void keepToWavesUnlessAsked(Request &request, const Console &console)
{
    if (!request.data->states.empty())
        return;
    for (const Option &option : request.options.options()) {
        if (option.kind != Option::Kind::Quantity || option.automatic != nullptr || request.options.isGiven(option))
            continue;
        if (request.data->leadingQuantity() == quantity::windSpeed) {
            request.options.set(option, quantity::hs);
            console.warn(QStringLiteral("The site has no waves. For its wind, give --%1 wind_speed.").arg(option.name));
        } else if (!request.data->quantities.empty()) {
            console.warn(QStringLiteral("The site has no waves, so the results are of %1.")
                             .arg(toQString(request.data->quantity(request.data->leadingQuantity()).symbolWithUnit())));
        }
    }
}

QStringList runActions(const Analysis &analysis, const QString &command, Project &project, const Request &request,
                       const OptionValues &flags)
{
    QStringList warnings;
    for (const CommandAction &action : analysis.actions) {
        const QString given = action.command == command ? flags.textOf(action.flag) : QString();
        if (given.isEmpty())
            continue;
        const Outcome outcome = action.run(request);
        if (!outcome.settings.empty() || outcome.estimate) {
            if (project.path().empty())
                throw UsageError(
                    QStringLiteral("--%1 needs a project as the source.").arg(action.flag.name).toStdString());
            DataChange change(project);
            if (outcome.estimate) {
                const StoredEstimate stored(project, given.toStdString(), *outcome.estimate);
                warnings.append(QStringLiteral("The estimate is stored as the site \"%1\".").arg(given));
            }
            for (const SettingChange &setting : outcome.settings)
                project.setSetting(request.data->site.id, setting.name, setting.text);
            change.commit();
        }
        if (!outcome.files.empty())
            writeOutputFolder(given, outcome.files);
        warnings += outcome.warnings;
    }
    return warnings;
}

void runAnalysis(const Analysis &analysis, const QString &command, std::vector<Topic> topics,
                 const Invocation &invocation)
{
    const OptionValues &flags = invocation.flags;
    const QString tableId = flags[table_flag::table()];
    const bool wantsFigure = flags.isGiven(figure_flag::path());
    if (const QString wanted = flags[figure_flag::topic(topics)]; !wanted.isEmpty())
        std::erase_if(topics, [&wanted](const Topic &topic) { return topic.id != wanted; });
    checkTableFlag(invocation, tableIdsOf(topics));
    if (wantsFigure)
        checkFigurePath(flags[figure_flag::path()]);
    std::ranges::stable_partition(topics, [&tableId](const Topic &topic) { return topic.tableIds.contains(tableId); });

    const auto project =
        openSources(invocation, analysis.listsEveryQuantity ? Columns::All : Columns::ThoseThatFlagsNeed);
    Request request = requestFrom(invocation, project);
    request.reading = std::make_shared<const ImportOptions>(importOptionsFrom(flags));
    request.options = optionsFromFlags(analysis, flags, *project, request.data->site.id);
    if (!analysis.listsEveryQuantity)
        keepToWavesUnlessAsked(request, invocation.console);
    QStringList remarks = runActions(analysis, command, *project, request, flags);
    request.shared = std::make_shared<SharedResults>(); // An action may have changed what the project keeps.

    std::vector<Table> tables;
    std::vector<Figure> figures;
    QString answer;
    for (const Topic &topic : topics) {
        if (!tableId.isEmpty() && !tables.empty() && (!wantsFigure || !figures.empty()))
            break;
        Presentation presentation = presentTopic(topic, request);
        remarks += textsOf(presentation.warnings);
        if (answer.isEmpty())
            answer = presentation.answer;
        if (!presentation.whyEmpty.isEmpty())
            remarks.append(Text::tr("%1: %2").arg(topic.title, presentation.whyEmpty));
        for (Table &table : presentation.tables) {
            if (table.id == tableId && !table.note.isEmpty())
                remarks.append(table.note);
            if (std::ranges::count(tables, table.id, &Table::id) == 0)
                tables.push_back(std::move(table));
        }
        if (figures.empty())
            figures = std::move(presentation.figures);
    }
    remarks.removeDuplicates();
    for (const QString &remark : remarks)
        invocation.console.warn(remark);
    if (wantsFigure && figures.empty())
        throw DataError(flags[figure_flag::path()].toStdString(), "there is nothing to draw.");
    if (wantsFigure)
        writeFigures(figures, flags);
    if (tableId.isEmpty() && !flags[table_flag::json()] && !answer.isEmpty()) // Only the form for people has prose.
        invocation.console.out << answer.toStdString() << "\n\n";
    printTables(invocation, tables);
}

} // namespace

std::vector<Command> analysisCommands()
{
    std::vector<Command> commands;
    const auto analyses = std::make_shared<const std::vector<Analysis>>(allAnalyses());
    const std::vector<Option> filterAndTableFlags = filterFlags() + tableFlags();
    const std::vector<Option> readingFlags = sourceFlags();
    for (const Analysis &analysis : *analyses) {
        for (const Topic &leader : analysis.topics) {
            const QString &name = analysis.commandOf(leader);
            if (std::ranges::count(commands, name, &Command::name) > 0)
                continue;
            std::vector<Topic> topics;
            std::ranges::copy_if(analysis.topics, std::back_inserter(topics),
                                 [&](const Topic &topic) { return analysis.commandOf(topic) == name; });
            commands.push_back({name, "SOURCE...", name == analysis.id ? analysis.summary : leader.title, 1,
                                ownFlags(analysis, name) + filterAndTableFlags + figureFlags(topics) + readingFlags,
                                [analyses, &analysis, name, topics](const Invocation &invocation) {
                                    runAnalysis(analysis, name, topics, invocation);
                                },
                                "Tables: " + tableIdsOf(topics).join(", ") + '.'});
        }
        if (analysis.fileCommand)
            commands.push_back(commandOnFiles(*analysis.fileCommand, commands.back()));
    }
    return commands;
}

} // namespace spindrift
