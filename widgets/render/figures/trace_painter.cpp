#include "widgets/render/figures/trace_painter.h"

#include "widgets/render/figures/layer_painter.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

namespace spindrift {
namespace {

using RowIterator = std::span<const Row>::iterator;

RowIterator firstRowFrom(std::span<const Row> rows, const TimeTrace &trace, const PanelFrame &frame, double xPixel)
{
    const double seconds = frame.xMap.invTransform(xPixel) - trace.shiftSeconds;
    return std::ranges::lower_bound(rows, seconds, {},
                                    [&trace](Row row) { return static_cast<double>(trace.times[row]); });
}

// The rows that begin between two pixels, and their neighbours on either side.
std::span<const Row> rowsAround(const TimeTrace &trace, const PanelFrame &frame, double leftPixel, double rightPixel)
{
    const std::span<const Row> rows = *trace.rows;
    const auto first = firstRowFrom(rows, trace, frame, leftPixel);
    const auto end = firstRowFrom(rows, trace, frame, rightPixel);
    return {first == rows.begin() ? first : first - 1, end == rows.end() ? end : end + 1};
}

double heightPixel(double value, const PanelFrame &frame)
{
    return std::clamp(frame.yMap.transform(value), frame.canvas.top() - 1e4, frame.canvas.bottom() + 1e4);
}

void paintEachBar(QPainter &painter, std::span<const Row> rows, const TimeTrace &trace, const PanelFrame &frame,
                  const Theme &theme)
{
    std::vector<QRectF> boxes;
    for (const Row row : rows) {
        const Range x = tracePixels(trace, row, frame);
        const double width = std::max(theme.finestColumnPixels,
                                      x.length() > 4.0 ? x.length() - std::max(1.0, 0.12 * x.length()) : x.length());
        if (hasValue(trace.values[row]))
            boxes.push_back(QRectF(QPointF(x.from, heightPixel(trace.values[row], frame)),
                                   QPointF(x.from + width, heightPixel(0.0, frame))) &
                            frame.canvas);
    }
    fillBoxes(painter, boxes, theme.colour(trace.style));
}

void paintEachPoint(QPainter &painter, std::span<const Row> rows, const TimeTrace &trace, const PanelFrame &frame,
                    const Theme &theme)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.pen(trace.style));
    QPolygonF run;
    QPolygonF dots;
    const auto finishRun = [&] {
        if (run.size() == 1 || trace.shape == TimeTrace::Shape::Dots)
            dots += run;
        else
            painter.drawPolyline(run);
        run.clear();
    };
    double reachPixel = 0.0;
    for (const Row row : rows) {
        const Range x = tracePixels(trace, row, frame);
        if (x.from > reachPixel || !hasValue(trace.values[row]))
            finishRun();
        if (hasValue(trace.values[row]))
            run.append({std::clamp(x.from + x.length() / 2.0, -1e6, 1e6), heightPixel(trace.values[row], frame)});
        reachPixel = x.to + x.length() / 2.0;
    }
    finishRun();
    Style dotStyle = trace.style;
    dotStyle.symbol = dotStyle.symbol == Symbol::None ? Symbol::Dot : dotStyle.symbol;
    paintSymbols(painter, dots, dotStyle, theme);
}

// Directions have no extremes worth keeping, so an even sample of the records is shown.
void paintDenseDots(QPainter &painter, std::span<const Row> rows, const TimeTrace &trace, const PanelFrame &frame,
                    const Theme &theme)
{
    const std::size_t stride =
        std::max<std::size_t>(1, rows.size() / static_cast<std::size_t>(4.0 * frame.canvas.width()));
    std::vector<QRectF> boxes;
    for (std::size_t i = 0; i < rows.size(); i += stride)
        if (const double value = trace.values[rows[i]]; hasValue(value))
            boxes.emplace_back(frame.xMap.transform(static_cast<double>(trace.times[rows[i]]) + trace.shiftSeconds) -
                                   0.75,
                               heightPixel(value, frame) - 0.75, 1.5, 1.5);
    fillBoxes(painter, boxes, theme.colour(trace.style));
}

// Where a column's records end. The search starts from a guess at their number, to stay within the cache.
RowIterator endOfColumn(std::span<const Row> rows, std::size_t guess, const TimeTrace &trace, const PanelFrame &frame,
                        double rightPixel)
{
    const std::span<const Row> likely = rows.first(std::min(rows.size(), 2 * guess));
    const auto end = firstRowFrom(likely, trace, frame, rightPixel);
    return end != likely.end() ? end : firstRowFrom(rows, trace, frame, rightPixel);
}

void paintColumns(QPainter &painter, std::span<const Row> rows, const TimeTrace &trace, const PanelFrame &frame,
                  const Theme &theme)
{
    const double width = theme.finestColumnPixels;
    std::vector<QRectF> boxes;
    auto next = firstRowFrom(rows, trace, frame, frame.canvas.left());
    const auto rowsInColumn = static_cast<std::size_t>(static_cast<double>(rows.size()) * width / frame.canvas.width());
    for (int column = 0; column < frame.canvas.width() / width; ++column) {
        const double left = frame.canvas.left() + column * width;
        const auto end = endOfColumn({next, rows.end()}, rowsInColumn, trace, frame, left + width);
        // The record before counts too if it reaches into this column, so that only true gaps are blank.
        const bool carried =
            next != rows.begin() && tracePixels(trace, next[-1], frame).to >
                                        left + (trace.shape == TimeTrace::Shape::Bars ? width / 2.0 : -width / 2.0);
        const auto [lowest, highest] = extremesOf(trace.values, {carried ? next - 1 : next, end});
        next = end;
        if (lowest > highest)
            continue;
        const double top = heightPixel(highest, frame);
        const double bottom = heightPixel(trace.shape == TimeTrace::Shape::Bars ? 0.0 : lowest, frame);
        boxes.emplace_back(left, std::min(top, bottom - 1.0), width, std::max(bottom - top, 1.0));
    }
    fillBoxes(painter, boxes, theme.colour(trace.style));
}

} // namespace

void paintTrace(QPainter &painter, const TimeTrace &trace, const PanelFrame &frame, const Theme &theme)
{
    const std::span<const Row> rows = rowsAround(trace, frame, frame.canvas.left(), frame.canvas.right());
    if (static_cast<double>(rows.size()) > frame.canvas.width() / (2.0 * theme.finestColumnPixels))
        (trace.shape == TimeTrace::Shape::Dots ? paintDenseDots : paintColumns)(painter, rows, trace, frame, theme);
    else
        (trace.shape == TimeTrace::Shape::Bars ? paintEachBar : paintEachPoint)(painter, rows, trace, frame, theme);
}

std::optional<Row> traceRowAt(const TimeTrace &trace, const PanelFrame &frame, double xPixel)
{
    constexpr double reachPixels = 2.0;
    std::optional<Row> best;
    for (const Row row : rowsAround(trace, frame, xPixel - reachPixels, xPixel + reachPixels)) {
        const Range x = tracePixels(trace, row, frame);
        const double slack = x.length() > 2.0 * reachPixels ? 0.0 : reachPixels;
        if (xPixel >= x.from - slack && xPixel < x.to + slack && hasValue(trace.values[row]) &&
            (!best || trace.values[row] > trace.values[*best]))
            best = row;
    }
    return best;
}

Range tracePixels(const TimeTrace &trace, Row row, const PanelFrame &frame)
{
    const double startSeconds = static_cast<double>(trace.times[row]) + trace.shiftSeconds;
    auto lengthSeconds = monthOfRow(*trace.months, row).intervalSeconds;
    if (row + 1 < trace.times.size())
        lengthSeconds = std::min(lengthSeconds, trace.times[row + 1] - trace.times[row]);
    return {frame.xMap.transform(startSeconds),
            frame.xMap.transform(startSeconds + static_cast<double>(lengthSeconds))};
}

void fillBoxes(QPainter &painter, const std::vector<QRectF> &boxes, const QColor &colour)
{
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        for (const QRectF &box : boxes)
            painter.fillRect(box, colour);
        return;
    }
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (const QRectF &box : boxes)
        path.addRect(box);
    painter.fillPath(path, colour);
}

} // namespace spindrift
