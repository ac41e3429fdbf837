#include "widgets/ui/plots/figure_dialogs.h"

#include "core/support/held_files.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/support/dialogs.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPrintDialog>
#include <QPrinter>
#include <QSettings>
#include <QSpinBox>

namespace spindrift {
namespace {

std::optional<FigureFormat> askFigureFormat(QWidget *parent)
{
    QSettings settings;
    settings.beginGroup("figure");
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Export Figure"));
    auto *form = new QFormLayout(&dialog);
    const auto addNumber = [&](const QString &label, const QString &key, int lowest, int highest, int usual,
                               const QString &unit) {
        auto *box = new QSpinBox;
        box->setObjectName(key);
        box->setRange(lowest, highest);
        box->setSuffix(' ' + unit);
        box->setValue(settings.value(key, usual).toInt());
        form->addRow(label, box);
        return box;
    };
    const auto *width = addNumber(Text::tr("&Width"), "width", 60, 1000, 170, "mm");
    auto *height = addNumber(Text::tr("&Height"), "height", 39, 1000, 39, "mm");
    height->setSpecialValueText(Text::tr("automatic"));
    const auto *resolution = addNumber(Text::tr("&Resolution of PNG"), "resolution", 50, 1200, 300, Text::tr("dpi"));
    auto *caption = new QCheckBox(Text::tr("With &caption"));
    caption->setChecked(true);
    auto *monochrome = new QCheckBox(Text::tr("&Black and white"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(caption);
    form->addRow(monochrome);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    for (const QSpinBox *box : dialog.findChildren<QSpinBox *>())
        settings.setValue(box->objectName(), box->value());
    return FigureFormat{static_cast<double>(width->value()),
                        height->value() == height->minimum() ? noValue : height->value(),
                        static_cast<double>(resolution->value()), monochrome->isChecked(),
                        caption->isChecked() ? Captioning::Below : Captioning::Omit};
}

} // namespace

void exportFigureInteractively(QWidget *parent, const FigureView &view)
{
    const auto format = askFigureFormat(parent);
    if (!format)
        return;
    const QString path =
        askSavePath(parent, Text::tr("Export Figure"), QString(view.figure->title).remove('/').remove('.'),
                    "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)");
    if (!path.isEmpty())
        attempt(parent, [&] { exportFigures({&view, 1}, path, *format); });
}

void printFigureInteractively(QWidget *parent, const FigureView &view)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(view.figure->title);
    printer.setPageMargins({20.0, 20.0, 20.0, 20.0}, QPageLayout::Millimeter);
    if (QPrintDialog(&printer, parent).exec() == QDialog::Accepted)
        attempt(parent, [&] {
            refuseHeldFile(toPath(printer.outputFileName()));
            printFigure(view, printer, printer.colorMode() == QPrinter::GrayScale);
        });
}

} // namespace spindrift
