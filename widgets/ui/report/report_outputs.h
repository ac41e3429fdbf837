#pragma once

#include "widgets/render/pages/report_pages.h"

#include <QWidget>

#include <memory>

namespace spindrift {

/// A report as it stands, for the outputs. Each asks the user where to, and shows its progress and its error. It
/// returns the path that it saved to, if any.
struct FinishedReport
{
    ReportLayout layout;
    std::shared_ptr<const ReportContent> content;
    std::shared_ptr<const ReportPages> pages;
};

QString saveReportAsPdf(QWidget *parent, const FinishedReport &report);
QString saveReportAsWord(QWidget *parent, const FinishedReport &report);
QString saveReportFiles(QWidget *parent, const FinishedReport &report);
QString previewReport(QWidget *parent, const FinishedReport &report);
QString printReport(QWidget *parent, const FinishedReport &report);

} // namespace spindrift
