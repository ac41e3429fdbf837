#pragma once

#include "widgets/results/report/report_layout.h"

class QWidget;

namespace spindrift {

/// Lets the user change an item's words, and which figures and tables it prints. `madeWords` are the sentences that it
/// makes from its results. Returns whether they accepted.
[[nodiscard]] bool editReportItem(QWidget *parent, ReportItem &item, const Request &request, const QString &madeWords);

} // namespace spindrift
