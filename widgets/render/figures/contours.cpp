#include "widgets/render/figures/contours.h"

#include "widgets/render/figures/qt_compat.h"

#include <QPolygonF>

namespace spindrift {
namespace {

/// Coordinates are in cells, with whole numbers at their centres.
class CellSurface : public UnboundedRasterData
{
public:
    explicit CellSurface(const Cells &cells) : m_cells(cells) {}

    [[nodiscard]] double value(double x, double y) const override
    {
        const auto column = std::llround(x);
        const auto row = std::llround(y);
        const auto columnCount = static_cast<long long>(m_cells.columnCount());
        const long long index = row * columnCount + column;
        const bool inside = column >= 0 && column < columnCount && row >= 0 && index < std::ssize(m_cells.cells);
        return inside && hasValue(m_cells.cells[index].value) ? m_cells.cells[index].value : 0.0;
    }

private:
    const Cells &m_cells;
};

} // namespace

std::vector<QPointF> contourOf(const Cells &cells, double level)
{
    if (cells.cells.empty())
        return {};
    const QSize raster(static_cast<int>(cells.xEdges.size()) + 1, static_cast<int>(cells.yEdges.size()) + 1);
    const QPolygonF ends =
        CellSurface(cells)
            .contourLines(QRectF(QPointF(-1.0, -1.0), raster), raster, {level}, QwtRasterData::IgnoreAllVerticesOnLevel)
            .value(level);
    const auto along = [](const std::vector<double> &edges, double cell) {
        return edges[0] + (cell + 0.5) * (edges[1] - edges[0]);
    };
    std::vector<QPointF> points;
    for (int i = 0; i < ends.size(); ++i) {
        points.emplace_back(along(cells.xEdges, ends[i].x()), along(cells.yEdges, ends[i].y()));
        if (i % 2 == 1)
            points.emplace_back(noValue, noValue);
    }
    return points;
}

} // namespace spindrift
