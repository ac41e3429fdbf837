#pragma once

#include "core/formats/file_batches.h"
#include "core/formats/table/table_reader.h"
#include "widgets/results/values/figure.h"

namespace spindrift {

/// What the real reader makes of one file.
struct ImportPreview
{
    std::size_t batch = 0;
    QString topic;   ///< Of the import options that bear on this file.
    QString summary; ///< The format, and what the file holds.
    QString problem; ///< Why it cannot be read as things stand; empty if it can.
    QStringList warnings;
    TableDescription table;
    Site site;                    ///< The depth and position that a file of one station gives.
    bool hasFixedColumns = false; ///< So that they are only shown.
    Figure figure;
};

/// Of the chosen batch, or else of the first that has data or needs an answer. May run on any thread.
[[nodiscard]] ImportPreview previewImport(const std::vector<FileBatch> &batches, std::optional<std::size_t> chosen,
                                          const ImportOptions &options);

} // namespace spindrift
