#include "widgets/render/files/output_folder.h"

#include "widgets/render/files/save_file.h"
#include "widgets/render/files/table_export.h"

#include <QDir>

namespace spindrift {
namespace {

void makeFolder(const QString &path)
{
    if (!QDir().mkpath(path))
        throw DataError(path.toStdString(), Text::tr("the folder cannot be made.").toStdString());
}

} // namespace

void writeOutputFolder(const QString &folder, std::span<const OutputFile> files, const JobControl &control)
{
    const bool existed = QFileInfo::exists(folder);
    makeFolder(folder);
    if (!QDir(folder).isEmpty())
        throw DataError(
            folder.toStdString(),
            Text::tr("the folder is not empty. Give a new one, so that two sets are not mixed.").toStdString());
    try {
        for (std::size_t i = 0; i < files.size(); ++i) {
            control.checkpoint(i, files.size());
            const QString path = folder + '/' + files[i].name;
            makeFolder(QFileInfo(path).path());
            if (const auto *table = std::get_if<Table>(&files[i].content))
                exportTable(*table, path, {.stop = control.stop});
            else
                saveBytes(path, std::get<std::string>(files[i].content), control);
        }
    } catch (...) {
        for (const OutputFile &file : files) {
            QDir(folder).remove(file.name);
            if (const QString subfolder = QFileInfo(file.name).path(); subfolder != ".")
                QDir(folder).rmdir(subfolder);
        }
        if (!existed)
            QDir().rmdir(folder);
        throw;
    }
}

} // namespace spindrift
