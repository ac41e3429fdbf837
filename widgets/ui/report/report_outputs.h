#pragma once

#include "widgets/render/pages/report_pages.h"

#include <QWidget>

#include <memory>

namespace spindrift {

/// A report as it stands, for the outputs. Each asks the user where to, and shows its progress and its error.
struct FinishedReport
{
    ReportLayout layout;
    std::shared_ptr<const ReportContent> content;
    std::shared_ptr<const ReportPages> pages;
};

void saveReportAsPdf(QWidget *parent, const FinishedReport &report);
void saveReportAsWord(QWidget *parent, const FinishedReport &report);
void saveReportFiles(QWidget *parent, const FinishedReport &report);
void previewReport(QWidget *parent, const FinishedReport &report);
void printReport(QWidget *parent, const FinishedReport &report);

} // namespace spindrift
