#include "app/commands/file_command.h"

#include "app/commands/sources.h"
#include "core/project/site_store.h"
#include "core/support/errors.h"
#include "widgets/results/options/import_options.h"
#include "widgets/results/values/text.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace spindrift {
namespace {

// The analysis takes the files as options, and the depth from a site, which here has nothing else.
void runOnFiles(const FileCommand &declared, const Command &ofAnalysis, const Invocation &invocation)
{
    OptionValues flags(ofAnalysis.flags);
    for (const Option &flag : invocation.flags.options())
        if (flag.name != import_option::depth().name)
            flags.set(flag, invocation.flags.textOf(flag));
    for (const QString &path : invocation.operands) {
        const Option option = declared.optionForFile(path);
        if (flags.isGiven(option))
            throw UsageError(QStringLiteral("%1 and %2 are of one kind. Give at most one of each.")
                                 .arg(flags.textOf(option), path)
                                 .toStdString());
        flags.set(option, path);
    }

    const QTemporaryDir folder;
    if (!folder.isValid())
        throw DataError(folder.errorString().toStdString());
    const QString projectPath = folder.filePath("files.spindrift");
    addSite(*Project::openOrCreate(toPath(projectPath)),
            {.name = QFileInfo(invocation.operands.front()).fileName().toStdString(),
             .depthMetres = invocation.flags.optionalNumber(import_option::depth())});
    ofAnalysis.run({{projectPath}, flags, invocation.console});
}

} // namespace

Command commandOnFiles(const FileCommand &declared, const Command &ofAnalysis)
{
    const std::vector<Option> unused = declared.unusedOptions + sourceFlags() +
                                       std::vector<Option>{filter_flag::waveSector(), filter_flag::windSector(),
                                                           filter_flag::where(), filter_flag::weighting()};
    std::vector<Option> flags;
    std::ranges::copy_if(ofAnalysis.flags, std::back_inserter(flags), [&unused](const Option &flag) {
        return flag.name == import_option::depth().name || std::ranges::count(unused, flag.name, &Option::name) == 0;
    });
    return {declared.name,
            "FILE...",
            declared.summary,
            1,
            flags,
            [declared, ofAnalysis](const Invocation &invocation) { runOnFiles(declared, ofAnalysis, invocation); },
            declared.help + '\n' + ofAnalysis.moreHelp};
}

} // namespace spindrift
