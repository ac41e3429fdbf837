#pragma once

#include "widgets/results/report/report_blocks.h"
#include "widgets/results/report/report_layout.h"

namespace spindrift {

/// Writes a report as a .docx file, whole or not at all. GUI thread only.
void saveWordDocument(const ReportContent &content, const ReportLayout &layout, const QString &path,
                      const JobControl &control = {});

} // namespace spindrift
