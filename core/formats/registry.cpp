#include "core/formats/registry.h"

#include "core/formats/unread_formats.h"

namespace spindrift {

#define SPINDRIFT_READER(name) extern const Reader name;
#include "core/formats/reader_list.h"
#undef SPINDRIFT_READER

std::span<const Reader *const> allReaders()
{
    static const std::vector<const Reader *> readers{
#define SPINDRIFT_READER(name) &(name),
#include "core/formats/reader_list.h"
#undef SPINDRIFT_READER
    };
    return readers;
}

const Reader *readerFor(const InputFile &file, const ImportOptions &options)
{
    refuseKnownFormat(file);
    for (const Reader *reader : allReaders())
        if (reader->isBinary == file.isBinary && reader->recognises(file, options))
            return reader;
    return nullptr;
}

} // namespace spindrift
