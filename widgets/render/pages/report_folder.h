#pragma once

#include "core/support/job_control.h"
#include "widgets/results/report/report_blocks.h"

namespace spindrift {

/// Writes each figure of a report as SVG and PNG, each table as CSV, and all tables as one workbook, into a new or
/// empty folder. The files bear the numbers that the report gives them. GUI thread only.
void writeReportFolder(const ReportContent &content, bool monochrome, const QString &folder,
                       const JobControl &control = {});

} // namespace spindrift
