#pragma once

#include "tests/support/testing.h"
#include "widgets/results/values/text.h"

namespace spindrift::testing {

struct CommandResult
{
    int status = 0;
    QString out;
    QString err;

    [[nodiscard]] std::vector<CsvRow> rows() const { return parseCsv(out); }
};

/// Runs a command line in this process.
CommandResult runCommand(const QStringList &arguments);

/// The text of a PDF, by Poppler.
QString pdfText(const QString &path, bool keepLayout = false);

} // namespace spindrift::testing
