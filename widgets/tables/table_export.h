#pragma once

#include "widgets/tables/table.h"

class QWidget;

namespace spindrift {

/// Writes a table in the format that the path's suffix names.
void exportTable(const Table &table, const QString &path);

/// Those formats, for a file dialog.
[[nodiscard]] QString tableFileFilters();

/// Asks for a file, and writes the table to it.
void exportTableInteractively(QWidget *parent, const Table &table);

/// Tab-separated, as spreadsheets paste it.
void copyTableToClipboard(const Table &table);

} // namespace spindrift
