#include "widgets/render/word/zip_archive.h"

#include "core/support/errors.h"
#include "widgets/results/values/text.h"

#include <zip.h>

#include <memory>

namespace spindrift {

QByteArray zipArchiveOf(const std::map<std::string, QByteArray> &files)
{
    const auto check = [](bool isDone) {
        if (!isDone)
            throw DataError(Text::tr("The document could not be packed.").toStdString());
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        memory ? zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr) : nullptr, zip_discard);
    check(archive != nullptr);
    zip_source_keep(memory.get()); // The archive frees it too.
    for (const auto &[path, bytes] : files) {
        zip_source_t *source =
            zip_source_buffer(archive.get(), bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0);
        const zip_int64_t index = zip_file_add(archive.get(), path.c_str(), source, ZIP_FL_ENC_UTF_8);
        if (index < 0)
            zip_source_free(source);
        check(index >= 0);
        constexpr zip_uint32_t quickLevel = 3;
        zip_set_file_compression(archive.get(), static_cast<zip_uint64_t>(index),
                                 path.ends_with(".png") ? ZIP_CM_STORE : ZIP_CM_DEFLATE,
                                 path.ends_with(".png") ? 0 : quickLevel);
    }
    check(zip_close(archive.get()) == 0);
    std::ignore = archive.release(); // Closing has freed it.

    zip_stat_t status;
    check(zip_source_stat(memory.get(), &status) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray bytes(static_cast<int>(status.size), '\0');
    const zip_int64_t readCount = zip_source_read(memory.get(), bytes.data(), status.size);
    zip_source_close(memory.get());
    check(readCount == bytes.size());
    return bytes;
}

} // namespace spindrift
