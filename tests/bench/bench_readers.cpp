#include "core/formats/file_batches.h"
#include "tests/bench/bench.h"
#include "widgets/support/text.h"

using namespace spindrift;
using namespace spindrift::bench;

// Unpacking and parsing alone, on one core.
SPINDRIFT_BENCHMARK(readers)
{
    for (const auto &[folder, targetMilliseconds] :
         {std::pair{"series/ndbc/44005", 150.0}, {"series/nsw-mhl", 400.0}, {"spectra/ndbc-historical", 300.0}}) {
        const QString path = realDataOrSkip(folder);
        if (path.isEmpty())
            return;
        const auto readAll = [&path] {
            for (const FileBatch &batch : batchesUnder(std::vector{toPath(path)}))
                static_cast<void>(readBatch(batch, {}));
        };
        printTime(QString("Read ") + folder, medianMilliseconds(5, readAll), targetMilliseconds);
    }
}
