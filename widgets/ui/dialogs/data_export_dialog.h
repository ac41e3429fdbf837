#pragma once

#include "widgets/render/files/data_export.h"

class QWidget;

namespace spindrift {

/// Asks for a file, and writes the site's data to it.
void exportSiteDataInteractively(QWidget *parent, const Request &request, ExportKind kind);

} // namespace spindrift
