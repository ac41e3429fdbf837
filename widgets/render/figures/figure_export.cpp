#include "widgets/render/figures/figure_export.h"

#include "core/support/errors.h"
#include "widgets/render/files/save_file.h"
#include "widgets/results/values/text.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace spindrift {
namespace {

constexpr double borderPixels = 4.0;

QSizeF sheetPixels(const Figure &figure, const FigureFormat &format)
{
    const double width = format.widthMillimetres * figurePixelsPerMillimetre;
    if (hasValue(format.heightMillimetres))
        return {width, format.heightMillimetres * figurePixelsPerMillimetre};
    const QString caption = format.captioning == Captioning::Below ? fullCaption(figure) : QString();
    return {width, naturalHeightPixels(figure, width) +
                       wrappedHeight(caption, Theme::forPaper(false).smallFont(), width - 2.0 * borderPixels)};
}

void paintSheet(QPainter &painter, const FigureView &view, const FigureFormat &format, double devicePixelsPerInch)
{
    const QRectF sheet(QPointF(), sheetPixels(*view.figure, format));
    const Theme theme = Theme::forPaper(format.monochrome);
    painter.save();
    painter.scale(devicePixelsPerInch / 96.0, devicePixelsPerInch / 96.0);
    painter.fillRect(sheet, theme.paper);
    paintFigure(painter, sheet.adjusted(borderPixels, borderPixels, -borderPixels, -borderPixels), *view.figure,
                view.viewport.empty() ? wholeViewport(*view.figure) : view.viewport, theme, format.captioning);
    painter.restore();
}

void writeFigurePdf(std::span<const FigureView> views, QIODevice &file, const FigureFormat &format)
{
    QPdfWriter writer(&file);
    writer.setCreator("Spindrift");
    writer.setTitle(views.front().figure->title);
    QPainter painter;
    for (const FigureView &view : views) {
        const QPageSize size(sheetPixels(*view.figure, format) / figurePixelsPerMillimetre, QPageSize::Millimeter, {},
                             QPageSize::ExactMatch);
        writer.setPageLayout({size, QPageLayout::Portrait, {}});
        if (painter.isActive())
            writer.newPage();
        else
            painter.begin(&writer);
        paintSheet(painter, view, format, writer.resolution());
    }
}

void writeFigureSvg(const FigureView &view, QIODevice &file, const FigureFormat &format)
{
    constexpr int dotsPerInch = 960; // Its size is in whole dots, so fine ones keep the stated millimetres.
    const QSizeF size = sheetPixels(*view.figure, format) * dotsPerInch / 96.0;
    QSvgGenerator generator;
    generator.setOutputDevice(&file);
    generator.setResolution(dotsPerInch);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF(QPointF(), size));
    generator.setTitle("Spindrift");
    generator.setDescription({});
    QPainter painter(&generator);
    paintSheet(painter, view, format, dotsPerInch);
}

} // namespace

double naturalHeightPixels(const Figure &figure, double widthPixels)
{
    const double fullWidthPixels = 170.0 * figurePixelsPerMillimetre;
    return figure.heightOverWidth *
           (widthPixels < fullWidthPixels ? std::sqrt(widthPixels * fullWidthPixels) : widthPixels);
}

void checkFigurePath(const QString &path)
{
    if (!QStringList{"pdf", "svg", "png"}.contains(QFileInfo(path).suffix().toLower()))
        throw UsageError(Text::tr("%1: a figure's name must end in .pdf, .svg or .png.").arg(path).toStdString());
}

void exportFigures(std::span<const FigureView> views, const QString &path, const FigureFormat &format)
{
    checkFigurePath(path);
    const QString suffix = QFileInfo(path).suffix().toLower();
    saveFile(path, [&](QIODevice &file) {
        if (suffix == "pdf")
            writeFigurePdf(views, file, format);
        else if (suffix == "svg")
            writeFigureSvg(views.front(), file, format);
        else if (!figureImage(views.front(), format).save(&file, "PNG"))
            throw DataError(path.toStdString(),
                            Text::tr("cannot be written (%1).").arg(file.errorString()).toStdString());
    });
}

QImage figureImage(const FigureView &view, const FigureFormat &format)
{
    QImage image((sheetPixels(*view.figure, format) * format.dotsPerInch / 96.0).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        throw UsageError(Text::tr("The image is too large. Choose a smaller size or resolution.").toStdString());
    image.fill(Qt::white);
    const auto dotsPerMetre = static_cast<int>(std::lround(format.dotsPerInch / 0.0254));
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    QPainter painter(&image);
    paintSheet(painter, view, format, format.dotsPerInch);
    return image;
}

QByteArray figureSvg(const FigureView &view, const FigureFormat &format)
{
    QBuffer bytes;
    writeFigureSvg(view, bytes, format);
    return bytes.data();
}

QByteArray pngBytes(const QImage &image)
{
    constexpr int quickQuality = 75; // Packs lightly: twice as fast, and little larger.
    QBuffer bytes;
    image.save(&bytes, "PNG", quickQuality);
    return bytes.data();
}

void printFigure(const FigureView &view, QPagedPaintDevice &printer, bool monochrome)
{
    const QSizeF page = printer.pageLayout().paintRect(QPageLayout::Millimeter).size();
    FigureFormat format{.widthMillimetres = page.width(), .monochrome = monochrome};
    format.heightMillimetres =
        std::min(page.height(), sheetPixels(*view.figure, format).height() / figurePixelsPerMillimetre);
    QPainter painter;
    if (!painter.begin(&printer))
        throw DataError(Text::tr("The printer could not be used.").toStdString());
    paintSheet(painter, view, format, printer.logicalDpiX());
}

} // namespace spindrift
