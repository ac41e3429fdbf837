#include "app/commands/command_line.h"
#include "app/window/application.h"
#include "core/support/platform.h"

#include <iostream>

int main(int argc, char *argv[])
{
    spindrift::prepareProcess();
    QStringList arguments;
    for (const char *argument : std::span(argv, static_cast<std::size_t>(argc)).subspan(1))
        arguments.append(QString::fromUtf8(argument));
    if (spindrift::asksForWindow(arguments))
        return spindrift::runWindow(argc, argv, arguments.value(0));

    std::ios::sync_with_stdio(false);
    spindrift::Console console{std::cout, std::cerr};
    return spindrift::runCommandLine(arguments, console);
}
