#pragma once

#include "widgets/results/values/table.h"

class QWidget;

namespace spindrift {

/// The formats of `exportTable`, for a file dialog.
[[nodiscard]] QString tableFileFilters();

/// Asks for a file, and writes the table to it.
void exportTableInteractively(QWidget *parent, const Table &table);

/// Tab-separated, as spreadsheets paste it.
void copyTableToClipboard(const Table &table);

} // namespace spindrift
