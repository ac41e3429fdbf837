#pragma once

#include "core/support/job_control.h"
#include "widgets/results/analysis/analysis.h"

#include <ostream>

namespace spindrift {

struct Console
{
    std::ostream &out;
    std::ostream &err;

    void warn(const QString &text) const;
    /// Shows progress on a terminal, and nothing in a log or a pipe.
    [[nodiscard]] JobControl progress() const;
};

/// A command line after parsing.
struct Invocation
{
    QStringList operands;
    OptionValues flags;
    const Console &console;
};

struct Command
{
    QString name;
    QString operands; ///< For the usage line, as "PROJECT FILE|FOLDER...".
    QString summary;
    int fewestOperands = 1;
    std::vector<Option> flags;
    std::function<void(const Invocation &)> run; ///< Throws `DataError` or `UsageError`.
    QString moreHelp;
};

[[nodiscard]] Command demoCommand();
[[nodiscard]] Command importCommand();
[[nodiscard]] Command exportCommand();
[[nodiscard]] Command infoCommand();
[[nodiscard]] Command checkCommand();
[[nodiscard]] Command reportCommand();
[[nodiscard]] std::vector<Command> editCommands();
[[nodiscard]] std::vector<Command> analysisCommands();

/// Lets a command draw without a display. Fonts need a Qt application, which commands that only print do without.
class DrawingScope
{
public:
    DrawingScope();

private:
    std::unique_ptr<QCoreApplication> m_application;
};

/// Options as flags that change a stored value only when they are given.
[[nodiscard]] std::vector<Option> withoutDefaults(std::vector<Option> options);
/// Copies those that were given. Returns whether any value changed.
bool applyGivenFlags(OptionValues &values, const OptionValues &flags);

[[nodiscard]] std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option> &second);

} // namespace spindrift
