#include "app/commands/sources.h"
#include "app/commands/table_output.h"
#include "widgets/render/figures/figure_export.h"
#include "widgets/render/files/output_folder.h"
#include "widgets/results/options/import_options.h"

#include <QFileInfo>

namespace spindrift {
namespace {

std::vector<Option> figureFlags(const std::vector<Topic> &topics)
{
    using Kind = Option::Kind;
    Option topicFlag{.name = "topic",
                     .label = "Topic",
                     .kind = Kind::Choice,
                     .help = "Limit the tables and the figure to one tab of the view."};
    for (const Topic &topic : topics)
        topicFlag.choices.push_back({topic.id});
    return {topicFlag,
            {.name = "figure",
             .label = "Figure",
             .kind = Kind::File,
             .help = "Write the first figure, or that of --topic or --table, as .pdf, .svg or .png."},
            {.name = "figure-width",
             .label = "Width",
             .defaultValue = "170",
             .unit = "mm",
             .lowest = 60.0,
             .highest = 1000.0,
             .help = "Type stays 7.5 pt at any size."},
            {.name = "figure-height",
             .label = "Height",
             .unit = "mm",
             .lowest = 40.0,
             .highest = 1000.0,
             .help = "By default it follows the width."},
            {.name = "dpi",
             .label = "Resolution",
             .defaultValue = "300",
             .lowest = 50.0,
             .highest = 1200.0,
             .help = "Dots per inch of a PNG."},
            {.name = "caption",
             .label = "Caption",
             .kind = Kind::Switch,
             .defaultValue = "yes",
             .help = "Write the caption under the figure."},
            {.name = "grey", .label = "Black and white", .kind = Kind::Switch, .help = "Draw without colour."}};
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
    exportFigures(views, flags.text("figure"),
                  {flags.number("figure-width"), flags.number("figure-height"), flags.number("dpi"), flags.isOn("grey"),
                   flags.isOn("caption") ? Captioning::Below : Captioning::Omit});
}

// An option that names a command in place of a topic has no field in the window.
std::vector<Option> ownFlags(const Analysis &analysis, const QString &command)
{
    std::vector<Option> flags;
    for (const Option &option : analysis.options) {
        const auto needsIt = [&](const Topic &topic) {
            return analysis.commandOf(topic) == command && option.affects(topic.id);
        };
        if (option.topics.contains("command:" + command) || std::ranges::any_of(analysis.topics, needsIt))
            flags.push_back(option);
    }
    for (const CommandAction &action : analysis.actions)
        if (action.command == command)
            flags.push_back(action.flag);
    return flags;
}

QStringList runActions(const Analysis &analysis, const QString &command, Project &project, const Request &request,
                       const OptionValues &flags)
{
    QStringList warnings;
    for (const CommandAction &action : analysis.actions) {
        const QString given = action.command == command ? flags.text(action.flag.name) : QString();
        if (given.isEmpty())
            continue;
        const Outcome outcome = action.run(request);
        if (!outcome.settings.empty()) {
            if (project.path().empty())
                throw UsageError(
                    QStringLiteral("--%1 needs a project as the source.").arg(action.flag.name).toStdString());
            DataChange change(project);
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
    const QString &tableId = flags.text("table");
    const bool wantsFigure = !flags.text("figure").isEmpty();
    if (!flags.text("topic").isEmpty())
        std::erase_if(topics, [&flags](const Topic &topic) { return topic.id != flags.text("topic"); });
    checkTableFlag(invocation, tableIdsOf(topics));
    if (wantsFigure)
        checkFigurePath(flags.text("figure"));
    std::ranges::stable_partition(topics, [&tableId](const Topic &topic) { return topic.tableIds.contains(tableId); });

    const auto project = openSources(invocation);
    Request request = requestFrom(invocation, project);
    request.reading = std::make_shared<const ImportOptions>(importOptionsFrom(flags));
    request.options = OptionValues(analysis.options);
    for (const Option &option : analysis.options)
        if (flags.declares(option.name))
            request.options.set(option.name, flags.text(option.name));
    QStringList remarks = runActions(analysis, command, *project, request, flags);
    request.shared = std::make_shared<SharedResults>(); // An action may have changed what the project keeps.

    std::vector<Table> tables;
    std::vector<Figure> figures;
    for (const Topic &topic : topics) {
        if (!tableId.isEmpty() && !tables.empty() && (!wantsFigure || !figures.empty()))
            break;
        Presentation presentation = presentTopic(topic, request);
        remarks += presentation.warnings;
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
        throw DataError(flags.text("figure").toStdString(), "there is nothing to draw.");
    if (wantsFigure)
        writeFigures(figures, flags);
    printTables(invocation, tables);
}

} // namespace

std::vector<Command> analysisCommands()
{
    std::vector<Command> commands;
    for (const Analysis &analysis : allAnalyses()) {
        for (const Topic &leader : analysis.topics) {
            const QString name = analysis.commandOf(leader);
            if (std::ranges::count(commands, name, &Command::name) > 0)
                continue;
            std::vector<Topic> topics;
            std::ranges::copy_if(analysis.topics, std::back_inserter(topics),
                                 [&](const Topic &topic) { return analysis.commandOf(topic) == name; });
            commands.push_back(
                {name, "SOURCE...", name == analysis.id ? analysis.summary : leader.title, 1,
                 ownFlags(analysis, name) + filterFlags() + tableFlags() + figureFlags(topics) + sourceFlags(),
                 [analysis, name, topics](const Invocation &invocation) {
                     runAnalysis(analysis, name, topics, invocation);
                 },
                 "Tables: " + tableIdsOf(topics).join(", ") + '.'});
        }
    }
    return commands;
}

} // namespace spindrift
