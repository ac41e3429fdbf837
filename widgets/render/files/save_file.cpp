#include "widgets/render/files/save_file.h"

#include "core/support/errors.h"
#include "core/support/held_files.h"
#include "widgets/results/values/text.h"

#include <QSaveFile>

namespace spindrift {

void saveFile(const QString &path, const std::function<void(QIODevice &)> &write, const JobControl &control)
{
    refuseHeldFile(toPath(path));
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        write(file);
        control.throwIfCancelled();
        if (file.commit())
            return;
    }
    throw DataError(path.toStdString(), Text::tr("cannot be written (%1).").arg(file.errorString()).toStdString());
}

void saveBytes(const QString &path, std::string_view bytes, const JobControl &control)
{
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the size is given.
    saveFile(path, [bytes](QIODevice &file) { file.write(bytes.data(), std::ssize(bytes)); }, control);
}

} // namespace spindrift
