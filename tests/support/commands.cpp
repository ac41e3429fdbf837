#include "tests/support/commands.h"

#include "app/commands/command_line.h"

#include <QProcess>

#include <sstream>

namespace spindrift::testing {

CommandResult runCommand(const QStringList &arguments)
{
    std::ostringstream out;
    std::ostringstream err;
    const int status = runCommandLine(arguments, {out, err});
    return {status, toQString(out.str()), toQString(err.str())};
}

QString pdfText(const QString &path, bool keepLayout)
{
    QProcess process;
    process.start("pdftotext", {keepLayout ? "-layout" : "-raw", path, "-"});
    process.waitForFinished(-1);
    return QString::fromUtf8(process.readAllStandardOutput());
}

} // namespace spindrift::testing
