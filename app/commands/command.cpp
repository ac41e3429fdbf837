#include "app/commands/command.h"

#include "core/support/platform.h"

#include <QApplication>

#include <atomic>
#include <cstdio>
#include <iostream>

namespace spindrift {

void Console::warn(const QString &text) const
{
    err << "spindrift: " << text.toStdString() << '\n';
}

JobControl Console::progress() const
{
    if (&err != &std::cerr || !isErrorStreamATerminal())
        return {};
    // Not through the stream, since any thread may report. The next line of output overwrites it.
    return {.progress = [shown = std::make_shared<std::atomic<int>>(-1)](double fraction) {
        const int percent = static_cast<int>(100.0 * fraction);
        if (shown->exchange(percent) != percent)
            std::fprintf(stderr, percent < 100 ? "%3d %%\r" : "     \r", percent);
    }};
}

DrawingScope::DrawingScope()
{
    if (QCoreApplication::instance() != nullptr)
        return;
    static int argumentCount = 1;
    static std::string name = "spindrift";
    static std::array<char *, 2> arguments{name.data(), nullptr};
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("QT_LOGGING_RULES",
            "default.warning=false"); // Qt remarks on a missing XDG_RUNTIME_DIR, which is not needed.
    m_application = std::make_unique<QApplication>(argumentCount, arguments.data());
}

std::vector<Option> withoutDefaults(std::vector<Option> options)
{
    for (Option &option : options)
        option.defaultValue = option.kind == Option::Kind::Switch ? "as stored" : "";
    return options;
}

bool applyGivenFlags(OptionValues &values, const OptionValues &flags)
{
    const QString before = values.save();
    for (const Option &flag : flags.options())
        if (values.declares(flag) && flags.textOf(flag) != flag.defaultValue)
            values.set(flag, flags.textOf(flag));
    return values.save() != before;
}

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option> &second)
{
    // A flag of the same name is the same flag, and the first declaration stands.
    for (const Option &option : second)
        if (std::ranges::count(first, option.name, &Option::name) == 0)
            first.push_back(option);
    return first;
}

} // namespace spindrift
