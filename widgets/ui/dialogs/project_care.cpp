#include "widgets/ui/dialogs/project_care.h"

#include "core/project/project_check.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/support/dialogs.h"

#include <QFileDialog>

namespace spindrift {
namespace {

QString projectFilter()
{
    return Text::tr("Spindrift projects") + " (*.spindrift)";
}

QString askForProjectBeside(QWidget *parent, const QString &title, const QString &path, const QString &namePattern)
{
    const QFileInfo file(path);
    return askSavePath(parent, title,
                       file.absoluteDir().filePath(namePattern.arg(file.completeBaseName()) + ".spindrift"),
                       projectFilter());
}

QString faultsText(const std::vector<ProjectFault> &faults)
{
    constexpr std::size_t mostLines = 10; // The buttons must stay on the screen.
    QStringList lines;
    for (const ProjectFault &fault : std::span(faults).first(std::min(faults.size(), mostLines)))
        lines.append("• " + (fault.site.empty()
                                 ? toQString(fault.what)
                                 : Text::tr("%1: %2").arg(toQString(fault.site), toQString(fault.what))));
    if (faults.size() > mostLines)
        lines.append(
            Text::tr("Further faults, which the new project's log will list: %1.").arg(faults.size() - mostLines));
    return lines.join('\n');
}

} // namespace

QString saveCopyInteractively(QWidget *parent, const Project &project)
{
    const QString path =
        askForProjectBeside(parent, Text::tr("Save a Copy"), toQString(project.path()), Text::tr("%1 copy"));
    const auto copy = [&](const JobControl &) { project.database().copyTo(toPath(path)); };
    return !path.isEmpty() && runWithProgress(parent, Text::tr("Saving a copy…"), copy) ? path : QString();
}

QString checkProjectInteractively(QWidget *parent, const QString &suggestedPath)
{
    const QString path =
        QFileDialog::getOpenFileName(parent, Text::tr("Check a Project"), suggestedPath, projectFilter());
    std::vector<ProjectFault> faults;
    if (path.isEmpty() || !runWithProgress(parent, Text::tr("Checking the project…"), [&](const JobControl &control) {
            faults = checkProject(toPath(path), control);
        }))
        return {};
    if (faults.empty()) {
        showNotice(parent, Text::tr("The project is sound."));
        return {};
    }
    if (!confirm(parent, Text::tr("The project has the faults below. Copy the rest of it to a new project?") + "\n\n" +
                             faultsText(faults)))
        return {};
    const QString newPath = askForProjectBeside(parent, Text::tr("Name the New Project"), path, Text::tr("%1 rescued"));
    const auto rescue = [&](const JobControl &control) { rescueProject(toPath(path), toPath(newPath), control); };
    return !newPath.isEmpty() && runWithProgress(parent, Text::tr("Copying what is sound…"), rescue) ? newPath
                                                                                                     : QString();
}

} // namespace spindrift
