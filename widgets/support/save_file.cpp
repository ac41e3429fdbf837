#include "widgets/support/save_file.h"

#include "core/model/errors.h"
#include "widgets/support/text.h"

#include <QSaveFile>

namespace spindrift {

void saveFile(const QString &path, const std::function<void(QIODevice &)> &write)
{
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        write(file);
        if (file.commit())
            return;
    }
    throw DataError(path.toStdString(), Text::tr("cannot be written (%1).").arg(file.errorString()).toStdString());
}

} // namespace spindrift
