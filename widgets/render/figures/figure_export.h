#pragma once

#include "widgets/render/figures/figure_painter.h"

#include <QImage>

#include <span>

class QPagedPaintDevice;

namespace spindrift {

struct FigureFormat
{
    double widthMillimetres = 170.0;
    double heightMillimetres = noValue; ///< By default, what the figure's own shape and its caption need.
    double dotsPerInch = 300.0;         ///< For PNG.
    bool monochrome = false;
    Captioning captioning = Captioning::Below;
};

/// A figure, zoomed as it is on screen. An empty viewport shows all of it.
struct FigureView
{
    const Figure *figure = nullptr;
    Viewport viewport;
};

/// Height at which a figure keeps its shape at this width, without its caption. Narrow figures are made squarer.
[[nodiscard]] double naturalHeightPixels(const Figure &figure, double widthPixels);

/// Throws `UsageError` unless the path ends in .pdf, .svg or .png.
void checkFigurePath(const QString &path);

/// Writes PDF, SVG or PNG, by the path's suffix. PDF takes a page per figure; the others hold only the first.
void exportFigures(std::span<const FigureView> views, const QString &path, const FigureFormat &format);

[[nodiscard]] QImage figureImage(const FigureView &view, const FigureFormat &format);
[[nodiscard]] QByteArray figureSvg(const FigureView &view, const FigureFormat &format);
/// Any thread may call it.
[[nodiscard]] QByteArray pngBytes(const QImage &image);

/// Draws the figure across the top of the printer's page.
void printFigure(const FigureView &view, QPagedPaintDevice &printer, bool monochrome);

} // namespace spindrift
