#include "widgets/ui/dialogs/project_place.h"

#include "widgets/results/values/text.h"
#include "widgets/ui/support/dialogs.h"

#include <QDir>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace spindrift {
namespace {

constexpr const char *projectFolderSetting = "projectFolder";

QDir usualProjectFolder()
{
    for (const QString &folder : {QSettings().value(projectFolderSetting).toString(),
                                  QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)})
        if (QFileInfo(folder).isDir())
            return folder;
    return QDir::home();
}

} // namespace

std::shared_ptr<Project> newProjectAt(const QString &path)
{
    if (QFileInfo(path).size() > 0)
        throw UsageError(
            Text::tr("%1 already exists, and a new project never replaces a file. Open it, or choose another name.")
                .arg(path)
                .toStdString());
    auto project = Project::openOrCreate(toPath(path));
    QSettings().setValue(projectFolderSetting, QFileInfo(path).absolutePath());
    return project;
}

ProjectPlace::ProjectPlace(QWidget *parent) : QWidget(parent), m_path(new QLineEdit)
{
    m_path->setObjectName("projectPath");
    QLabel *label = plainLabel(Text::tr("Keep it in the new &project:"));
    label->setBuddy(m_path);
    auto *browse = new QPushButton(Text::tr("Choose…"));
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, [this] {
        const QString chosen =
            askSavePath(this, Text::tr("New Project"), path(), Text::tr("Spindrift projects") + " (*.spindrift)");
        if (chosen.isEmpty())
            return;
        m_path->setText(QDir::toNativeSeparators(chosen));
        m_path->setModified(true);
    });
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(label);
    layout->addWidget(m_path, 1);
    layout->addWidget(browse);
}

void ProjectPlace::proposeFor(const QString &siteName)
{
    if (m_path->isModified())
        return;
    QString stem = QString(siteName).replace(QRegularExpression(R"([\\/:*?"<>|.])"), " ").simplified().left(80);
    if (stem.isEmpty())
        stem = "waves";
    QString proposal = usualProjectFolder().filePath(stem + ".spindrift");
    for (int number = 2; QFileInfo::exists(proposal); ++number)
        proposal = usualProjectFolder().filePath(stem + ' ' + QString::number(number) + ".spindrift");
    m_path->setText(QDir::toNativeSeparators(proposal));
}

QString ProjectPlace::path() const
{
    const QString typed = QDir::fromNativeSeparators(m_path->text().trimmed());
    if (typed.isEmpty())
        return {};
    return usualProjectFolder().absoluteFilePath(typed.endsWith(".spindrift") ? typed : typed + ".spindrift");
}

} // namespace spindrift
