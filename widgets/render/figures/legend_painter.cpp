#include "widgets/render/figures/legend_painter.h"

#include "widgets/render/figures/layer_painter.h"

#include <QPainter>

namespace spindrift {
namespace {

struct LegendEntry
{
    QString text;
    Style style;
    bool isLine = false;
};

std::vector<LegendEntry> legendEntries(const Figure &figure)
{
    std::vector<LegendEntry> entries;
    const auto add = [&entries]<typename Kind>(const Kind &layer) {
        if constexpr (requires { layer.legend; }) {
            bool isLine = std::is_same_v<Kind, Curve>;
            if constexpr (std::is_same_v<Kind, TimeTrace>)
                isLine = layer.shape != TimeTrace::Shape::Bars;
            if (!layer.legend.isEmpty() && std::ranges::count(entries, layer.legend, &LegendEntry::text) == 0)
                entries.push_back({layer.legend, layer.style, isLine});
        }
    };
    for (const Panel &panel : figure.panels)
        for (const Layer &layer : panel.layers)
            std::visit(add, layer);
    return entries;
}

} // namespace

double paintLegend(QPainter &painter, const QRectF &area, const Figure &figure, const Theme &theme)
{
    const std::vector<LegendEntry> entries = legendEntries(figure);
    if (entries.empty())
        return 0.0;
    const QFontMetricsF metrics(theme.font);
    const double lineHeight = metrics.height() + 2.0;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(theme.font);
    QPointF place = area.topLeft();
    for (const LegendEntry &entry : entries) {
        const double keyWidth = entry.isLine && entry.style.dash != Qt::NoPen ? 24.0 : 12.0;
        const QString text = metrics.elidedText(entry.text, Qt::ElideMiddle, area.width() - keyWidth - 5.0);
        const double width = keyWidth + 5.0 + metrics.horizontalAdvance(text);
        if (place.x() > area.left() && place.x() + width > area.right())
            place = {area.left(), place.y() + lineHeight};
        const QRectF key(place.x(), place.y() + lineHeight / 2.0 - 4.5, keyWidth, 9.0);
        if (entry.isLine) {
            painter.setPen(theme.pen(entry.style));
            painter.drawLine(QLineF(key.left(), key.center().y(), key.right(), key.center().y()));
            paintSymbols(painter, QPolygonF({key.center()}), entry.style, theme);
        } else {
            painter.fillRect(key, theme.colour(entry.style));
        }
        painter.setPen(theme.ink);
        painter.drawText(QRectF(key.right() + 5.0, place.y(), width, lineHeight), Qt::AlignVCenter | Qt::TextDontClip,
                         text);
        place.rx() += width + 14.0;
    }
    painter.restore();
    return place.y() + lineHeight + 2.0 - area.top();
}

} // namespace spindrift
