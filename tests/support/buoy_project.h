#pragma once

#include "tests/support/commands.h"

#include <QProcess>

namespace spindrift::testing {

/// Writes hourly Datawell records from the start of a month of 2005, and returns their folder.
QString writeBuoyMonth(const Scratch &scratch, int month, int recordCount);

/// Makes a project whose site "Buoy" holds such a folder, and returns its path.
QString buoyProjectIn(const Scratch &scratch, const QString &folder);

/// The results of all the records of "Buoy" and their edits, as printed, or else the error.
QString buoyResults(const QString &project);

/// Runs SQL as another program would, and returns the first value that it gives.
QString runForeignSql(const QString &path, const char *sql);

/// The real program, in a process of its own.
class ProgramRun : public QProcess
{
public:
    /// With a limit, the disk is full for any file that reaches that size.
    explicit ProgramRun(const QStringList &arguments, std::optional<qint64> fileLimitBytes = std::nullopt);

    [[nodiscard]] bool isRunning();
    /// Waits for the end. The status is -1 if a signal ended it.
    CommandResult result();
};

} // namespace spindrift::testing
