#include "widgets/render/figures/raster_painter.h"

#include <QImage>
#include <QPainter>

#include <algorithm>

namespace spindrift {

// Qwt's spectrogram takes one sample for each pixel, which would drop the storms between them.
void paintRaster(QPainter &painter, const Raster &layer, const PanelFrame &frame, const Theme &theme)
{
    const Raster::Columns &columns = *layer.columns;
    const double pixelsPerLine = std::min(1.0, theme.finestColumnPixels);
    const auto width = static_cast<int>(frame.canvas.width() / pixelsPerLine);
    const auto height = static_cast<int>(columns.rowCount);
    if (width <= 0 || height == 0)
        return;
    std::array<QRgb, Raster::deepestLevel + 1> colours{};
    for (std::size_t level = 1; level < colours.size(); ++level)
        colours[level] = theme.shade(static_cast<double>(level) / Raster::deepestLevel).rgb();

    QImage image(width, height, QImage::Format_ARGB32_Premultiplied);
    auto *pixels = reinterpret_cast<QRgb *>(image.bits());
    std::vector<std::uint8_t> deepest(columns.rowCount);
    for (int line = 0; line < width; ++line) {
        const double from = std::lerp(frame.xMap.s1(), frame.xMap.s2(), static_cast<double>(line) / width);
        const double to = std::lerp(frame.xMap.s1(), frame.xMap.s2(), static_cast<double>(line + 1) / width);
        std::ranges::fill(deepest, 0);
        for (auto span = std::ranges::upper_bound(columns.spans, from, {}, &Range::to);
             span != columns.spans.end() && span->from < to; ++span) {
            const auto levels = std::span(columns.levels)
                                    .subspan(static_cast<std::size_t>(span - columns.spans.begin()) * columns.rowCount,
                                             columns.rowCount);
            for (std::size_t row = 0; row < columns.rowCount; ++row)
                deepest[row] = std::max(deepest[row], levels[row]);
        }
        for (int row = 0; row < height; ++row)
            pixels[(height - 1 - row) * width + line] = colours[deepest[row]];
    }
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.drawImage(QRectF(QPointF(frame.canvas.left(), frame.yMap.transform(layer.y.to)),
                             QPointF(frame.canvas.right(), frame.yMap.transform(layer.y.from))),
                      image);
}

} // namespace spindrift
