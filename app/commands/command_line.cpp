#include "app/commands/command_line.h"

#include "app/commands/table_output.h"
#include "core/support/version.h"

#include <QCommandLineParser>

namespace spindrift {
namespace {

QString valueHint(const Option &flag)
{
    QStringList ids;
    for (const OptionChoice &choice : flag.choices)
        ids.append(choice.id);
    switch (flag.kind) {
    case Option::Kind::Switch:
        return {};
    case Option::Kind::Choice:
        return ids.join('|');
    case Option::Kind::Numbers:
        return "N,N...";
    case Option::Kind::Text:
        return "TEXT";
    case Option::Kind::Time:
        return "TIME";
    case Option::Kind::Site:
        return "SITE|FILE|FOLDER";
    case Option::Kind::File:
        return "FILE";
    case Option::Kind::Quantity:
        return "QUANTITY";
    case Option::Kind::Quantities:
        return "QUANTITY,QUANTITY...";
    default:
        return "N";
    }
}

void printOverview(std::ostream &out, const std::vector<Command> &commands)
{
    out << "Spindrift takes ocean wave measurements from the buoy's file to the printed report.\n\n"
           "usage: spindrift [PROJECT]           open the window\n"
           "       spindrift COMMAND ...         run without a display\n"
           "       spindrift COMMAND --help      list a command's flags\n\ncommands:\n";
    for (const Command &command : commands)
        out << "  " << command.name.leftJustified(15).toStdString() << command.summary.toStdString() << '\n';
    out << "\nA SOURCE is a project, or data files and folders read as one site with nothing stored.\n"
           "A QUANTITY is an id such as hs or wind_speed; 'series SOURCE --table quantities' lists a site's.\n"
           "Exit status: 0 success, 1 bad data, 2 bad usage.\n";
}

void printHelp(std::ostream &out, const Command &command)
{
    out << QStringLiteral("usage: spindrift %1 %2 [flags]\n\n%3.\n\n")
               .arg(command.name, command.operands, command.summary)
               .toStdString();
    for (const Option &flag : command.flags) {
        const bool onByDefault =
            flag.kind == Option::Kind::Switch && !QStringList{"", "no"}.contains(flag.defaultValue);
        const QString unit = flag.unit.isEmpty() ? QString() : " (" + flag.unit + ')';
        const QString usual = flag.defaultValue.isEmpty() || flag.defaultValue == "no"
                                  ? QString()
                                  : " Default: " + flag.defaultValue + '.';
        out << (QString(onByDefault ? "  --[no-]" : "  --") + flag.name +
                (flag.alias.isEmpty() ? "" : ", --" + flag.alias) + ' ' + valueHint(flag))
                   .toStdString()
            << "\n      " << (flag.label + unit + ". " + flag.help + usual).toStdString() << '\n';
    }
    if (!command.moreHelp.isEmpty())
        out << '\n' << command.moreHelp.toStdString() << '\n';
}

void parseAndRun(const Command &command, const QStringList &arguments, const Console &console)
{
    QCommandLineParser parser;
    parser.addOption({{"h", "help"}, {}});
    for (const Option &flag : command.flags) {
        QStringList names{flag.name, flag.alias, flag.name == table_flag::output().name ? "o" : ""};
        names.removeAll("");
        parser.addOption({names, {}, valueHint(flag)});
        if (flag.kind == Option::Kind::Switch)
            parser.addOption(QCommandLineOption("no-" + flag.name));
    }
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText().toStdString());
    if (parser.isSet("help")) {
        printHelp(console.out, command);
        return;
    }
    Invocation invocation{parser.positionalArguments(), OptionValues(command.flags), console};
    for (const Option &flag : command.flags) {
        const bool isSwitch = flag.kind == Option::Kind::Switch;
        if (isSwitch && parser.isSet("no-" + flag.name))
            invocation.flags.set(flag, "no");
        else if (parser.isSet(flag.name))
            invocation.flags.set(flag, isSwitch       ? "yes"
                                       : flag.repeats ? parser.values(flag.name).join(',')
                                                      : parser.value(flag.name));
    }
    const bool takesMore = command.operands.contains("...");
    if (invocation.operands.size() < command.fewestOperands ||
        (!takesMore && invocation.operands.size() > command.fewestOperands))
        throw UsageError(QStringLiteral("usage: spindrift %1 %2").arg(command.name, command.operands).toStdString());
    command.run(invocation);
}

void dispatch(const QStringList &arguments, const Console &console)
{
    const std::vector<Command> commands = allCommands();
    const QString name = arguments.value(0);
    const bool wantsHelp = name == "--help" || name == "-h" || name == "help";
    const auto command = std::ranges::find(commands, wantsHelp ? arguments.value(1) : name, &Command::name);
    if (name == "--version")
        console.out << "spindrift " << programVersion() << '\n';
    else if (wantsHelp && command == commands.end())
        printOverview(console.out, commands);
    else if (wantsHelp)
        printHelp(console.out, *command);
    else if (command == commands.end())
        throw UsageError(QStringLiteral("\"%1\" is neither a command nor a project.").arg(name).toStdString());
    else
        parseAndRun(*command, arguments, console);
}

} // namespace

std::vector<Command> allCommands()
{
    std::vector<Command> commands{demoCommand(),   importCommand(), exportCommand(),
                                  reportCommand(), infoCommand(),   checkCommand()};
    std::ranges::move(editCommands(), std::back_inserter(commands));
    std::ranges::move(analysisCommands(), std::back_inserter(commands));

    return commands;
}

bool asksForWindow(const QStringList &arguments)
{
    return arguments.isEmpty() || (arguments.size() == 1 && Project::looksLikeOne(toPath(arguments.front())));
}

int runCommandLine(const QStringList &arguments, const Console &console)
{
    try {
        dispatch(arguments, console);
        if (!console.out.flush())
            throw DataError("the output could not be written.");
        return 0;
    } catch (const UsageError &error) {
        console.warn(toQString(error.what()));
        console.err << "Try 'spindrift --help'.\n";
        return 2;
    } catch (const std::exception &error) {
        console.warn(toQString(error.what()));
        return 1;
    }
}

} // namespace spindrift
