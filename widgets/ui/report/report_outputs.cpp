#include "widgets/ui/report/report_outputs.h"

#include "core/support/held_files.h"
#include "widgets/render/pages/report_folder.h"
#include "widgets/render/word/word_document.h"
#include "widgets/results/report/page_options.h"
#include "widgets/ui/support/dialogs.h"

#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QProgressDialog>

namespace spindrift {
namespace {

// Painting must stay on this thread, so the dialog is kept alive between pages.
bool paintWithProgress(QWidget *parent, const std::function<void(const JobControl &)> &paint)
{
    QProgressDialog dialog(Text::tr("Drawing the pages…"), Text::tr("Cancel"), 0, 100, parent);
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setMinimumDuration(400);
    std::stop_source stop;
    QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, [&stop] { stop.request_stop(); });
    return attempt(parent, [&] {
        paint({stop.get_token(), [&dialog](double fraction) { dialog.setValue(static_cast<int>(100.0 * fraction)); }});
    });
}

void printPagesOn(QWidget *parent, QPrinter &printer, const ReportPages &pages)
{
    printer.setFullPage(true);
    paintWithProgress(parent, [&](const JobControl &control) {
        refuseHeldFile(toPath(printer.outputFileName()));
        const std::size_t end =
            printer.toPage() > 0 ? std::min<std::size_t>(printer.toPage(), pages.pageCount()) : pages.pageCount();
        pages.print(printer, std::min<std::size_t>(std::max(1, printer.fromPage()), end) - 1, end, control);
    });
}

} // namespace

QString saveReportAsPdf(QWidget *parent, const FinishedReport &report)
{
    const QString path = askSavePath(parent, Text::tr("Save Report"), "report.pdf", "PDF (*.pdf)");
    const bool isSaved = !path.isEmpty() && paintWithProgress(parent, [&](const JobControl &control) {
        report.pages->savePdf(path, control);
    });
    return isSaved ? path : QString();
}

QString saveReportAsWord(QWidget *parent, const FinishedReport &report)
{
    const QString path = askSavePath(parent, Text::tr("Save Report"), "report.docx", "Word (*.docx)");
    const bool isSaved = !path.isEmpty() && paintWithProgress(parent, [&](const JobControl &control) {
        saveWordDocument(*report.content, report.layout, path, control);
    });
    return isSaved ? path : QString();
}

QString saveReportFiles(QWidget *parent, const FinishedReport &report)
{
    const QString folder = askSavePath(parent, Text::tr("Name a New Folder for the Files"), "report-files", {});
    const bool isSaved = !folder.isEmpty() && paintWithProgress(parent, [&](const JobControl &control) {
        writeReportFolder(*report.content, report.layout.pages[page_option::grey()], folder, control);
    });
    return isSaved ? folder : QString();
}

QString previewReport(QWidget *parent, const FinishedReport &report)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageLayout(report.pages->pageLayout());
    QPrintPreviewDialog dialog(&printer, parent);
    QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, parent,
                     [&](QPrinter *device) { printPagesOn(parent, *device, *report.pages); });
    dialog.resize(parent->window()->size() * 0.9);
    dialog.exec();
    return {};
}

QString printReport(QWidget *parent, const FinishedReport &report)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageLayout(report.pages->pageLayout());
    QPrintDialog dialog(&printer, parent);
    dialog.setMinMax(1, static_cast<int>(report.pages->pageCount()));
    if (dialog.exec() == QDialog::Accepted)
        printPagesOn(parent, printer, *report.pages);
    return {};
}

} // namespace spindrift
