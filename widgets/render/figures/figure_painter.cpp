#include "widgets/render/figures/figure_painter.h"

#include "widgets/render/figures/label_painter.h"
#include "widgets/render/figures/layer_painter.h"
#include "widgets/render/figures/legend_painter.h"
#include "widgets/render/figures/qt_compat.h"
#include "widgets/results/values/text.h"

#include <QPainter>

#include <qwt_text.h>

#include <qwt_plot_grid.h>

namespace spindrift {
namespace {

class LabelledScale : public QwtScaleDraw
{
public:
    LabelledScale(const AxisTicks &ticks, const QwtScaleMap &map, Alignment side) : m_ticks(ticks)
    {
        setScaleDiv(ticks.division(map));
        setTransformation(map.transformation() != nullptr ? map.transformation()->copy() : nullptr);
        setAlignment(side);
        setLength(map.pDist());
        enableComponent(Backbone, false);
        setTickLength(QwtScaleDiv::MajorTick, majorTickPixels - 1.0);
        setTickLength(QwtScaleDiv::MinorTick, 2.0);
        setSpacing(labelGapPixels);
        useUnitPenWidth(*this);
    }

    [[nodiscard]] QwtText label(double position) const override
    {
        const auto tick = std::ranges::find(m_ticks.major, position, &Tick::position);
        return {tick == m_ticks.major.end() ? QString() : tick->label, QwtText::PlainText};
    }

private:
    const AxisTicks &m_ticks;
};

void paintSide(QPainter &painter, const QRectF &canvas, const Axis &axis, const PanelSide &side, const QwtScaleMap &map,
               QwtScaleDraw::Alignment where, const Theme &theme)
{
    LabelledScale scale(side.ticks, map, where);
    scale.enableComponent(QwtScaleDraw::Labels, axis.labelled);
    scale.move(where == QwtScaleDraw::BottomScale  ? canvas.bottomLeft()
               : where == QwtScaleDraw::RightScale ? canvas.topRight()
                                                   : canvas.topLeft());
    QPalette palette;
    palette.setColor(QPalette::WindowText, theme.tint(0.6));
    palette.setColor(QPalette::Text, theme.ink);
    scale.draw(&painter, palette);
    if (side.titlePixels <= 0.0)
        return;

    painter.save();
    painter.setPen(theme.ink);
    const bool upright = scale.orientation() == Qt::Horizontal;
    const double sign = where == QwtScaleDraw::LeftScale || where == QwtScaleDraw::TopScale ? -1.0 : 1.0;
    const double offset = sign * ((upright ? canvas.height() : canvas.width()) / 2.0 + side.labelsPixels +
                                  (side.titlePixels + labelGapPixels) / 2.0);
    painter.translate(canvas.center() + (upright ? QPointF(0.0, offset) : QPointF(offset, 0.0)));
    painter.rotate(upright ? 0.0 : -90.0);
    const double length = map.pDist() + QFontMetricsF(theme.font).height();
    painter.drawText(QRectF(-length / 2.0, -side.titlePixels / 2.0, length, side.titlePixels),
                     Qt::AlignCenter | Qt::TextWordWrap | Qt::TextDontClip, axis.title);
    painter.restore();
}

void paintGrid(QPainter &painter, const Panel &panel, const PanelFrame &frame, const Theme &theme)
{
    QwtPlotGrid grid;
    grid.enableX(panel.x.grid);
    grid.enableY(panel.y.grid);
    grid.setXDiv(frame.bottom.ticks.division(frame.xMap));
    grid.setYDiv(frame.left.ticks.division(frame.yMap));
    grid.setPen(QPen(theme.tint(0.1), theme.finestColumnPixels));
    grid.draw(&painter, frame.xMap, frame.yMap, frame.canvas.adjusted(0.0, 0.0, 1.0, 1.0)); // Qwt stops a pixel short.
}

void paintPolarGrid(QPainter &painter, const Panel &panel, const PanelFrame &frame, const Theme &theme)
{
    const QPointF centre = frame.canvas.center();
    const double radius = frame.canvas.width() / 2.0;
    const auto at = [&](double degrees, double distance) {
        return centre + distance * QPointF(std::sin(degrees * radiansPerDegree), -std::cos(degrees * radiansPerDegree));
    };
    const QStringList compass = Text::tr("N,E,S,W").split(',');
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme.colour({.ink = Ink::Grey, .opacity = 0.45}), 0.6));
    painter.drawEllipse(centre, radius, radius);
    for (int spoke = 0; spoke < 8; ++spoke)
        painter.drawLine(centre, at(45.0 * spoke, radius));
    for (const Tick &tick : frame.left.ticks.major)
        if (const double ring = frame.yMap.transform(tick.position); ring > 0.0) // An empty path is invalid in a PDF.
            painter.drawEllipse(centre, ring, ring);
    painter.setPen(theme.ink);
    for (int quarter = 0; quarter < compass.size(); ++quarter)
        painter.drawText(QRectF(at(90.0 * quarter, radius + frame.top.labelsPixels / 2.0 + 1.0), QSizeF(0.0, 0.0)),
                         Qt::AlignCenter | Qt::TextDontClip, compass[quarter]);
    const double margin = QFontMetricsF(theme.font).height() / 2.0;
    painter.drawText(QRectF(frame.canvas.left() - margin, frame.canvas.bottom() + frame.bottom.labelsPixels,
                            2.0 * (radius + margin), frame.bottom.titlePixels),
                     Qt::AlignCenter | Qt::TextWordWrap | Qt::TextDontClip, panel.y.title);
    for (const Tick &tick : frame.left.ticks.major)
        if (const double distance = frame.yMap.transform(tick.position); distance > 10.0 && distance < radius - 4.0)
            paintLabel(painter, labelBox(tick.label, at(22.5, distance), Qt::AlignCenter, theme), tick.label, theme.ink,
                       theme);
    painter.restore();
}

void paintShadeBar(QPainter &painter, const Axis &axis, const PanelFrame &frame, const Theme &theme)
{
    constexpr int stripes = 48;
    const QRectF bar(frame.canvas.right() + frame.right.pixels() + shadeBarPixels, frame.canvas.top(), shadeBarPixels,
                     frame.canvas.height());
    for (int stripe = 0; stripe < stripes; ++stripe) // Each covers those before it, so no seams show.
        painter.fillRect(bar.adjusted(0.0, 0.0, 0.0, -bar.height() * stripe / stripes),
                         theme.shade((stripe + 0.5) / stripes));
    PanelSide side = frame.shadeBar;
    side.labelsPixels -= 2.0 * shadeBarPixels;
    paintSide(painter, bar, axis, side, scaleMapFor(axis, {axis.from, axis.to}, bar.bottom(), bar.top()),
              QwtScaleDraw::RightScale, theme);
}

void paintPanel(QPainter &painter, const Panel &panel, const PanelFrame &frame, const Theme &theme)
{
    const QRectF &canvas = frame.canvas;
    painter.setPen(theme.ink);
    painter.setFont(theme.boldFont());
    painter.drawText(QRectF(canvas.left(), canvas.top() - frame.top.pixels() - frame.headingPixels, canvas.width(),
                            frame.headingPixels),
                     (panel.polar ? Qt::AlignHCenter : Qt::AlignLeft) | Qt::TextWordWrap | Qt::TextDontClip,
                     panel.title);
    painter.setFont(theme.font);
    if (panel.layers.empty()) {
        painter.setPen(theme.tint(0.7));
        painter.drawText(canvas, Qt::AlignCenter | Qt::TextWordWrap, panel.note);
        return;
    }
    if (!panel.polar)
        paintGrid(painter, panel, frame, theme);
    paintLayers(painter, panel, frame, theme);
    if (panel.polar) {
        paintPolarGrid(painter, panel, frame, theme);
    } else {
        painter.setPen(QPen(theme.tint(0.6), 1.0));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(canvas);
        paintSide(painter, canvas, panel.x, frame.bottom, frame.xMap, QwtScaleDraw::BottomScale, theme);
        paintSide(painter, canvas, panel.y, frame.left, frame.yMap, QwtScaleDraw::LeftScale, theme);
        if (panel.top)
            paintSide(painter, canvas, *panel.top, frame.top, frame.xMap, QwtScaleDraw::TopScale, theme);
        if (panel.right)
            paintSide(painter, canvas, *panel.right, frame.right, frame.yMap, QwtScaleDraw::RightScale, theme);
    }
    if (frame.shadeAxis)
        paintShadeBar(painter, *frame.shadeAxis, frame, theme);
}

} // namespace

std::vector<PanelFrame> paintFigure(QPainter &painter, const QRectF &area, const Figure &figure,
                                    const Viewport &viewport, const Theme &theme, Captioning captioning)
{
    painter.save();
    painter.setFont(theme.font);
    QRectF rest = area;
    if (captioning == Captioning::Below) {
        const QString caption = fullCaption(figure);
        const double height = wrappedHeight(caption, theme.smallFont(), area.width());
        painter.setFont(theme.smallFont());
        painter.setPen(theme.tint(0.8));
        painter.drawText(QRectF(area.left(), area.bottom() - height, area.width(), height),
                         Qt::TextWordWrap | Qt::TextDontClip, caption);
        rest.setBottom(rest.bottom() - height - 2.0 * labelGapPixels);
    }
    rest.setTop(rest.top() + paintLegend(painter, rest, figure, theme));
    std::vector<PanelFrame> frames = layOutPanels(figure, viewport, rest, theme);
    for (std::size_t i = 0; i < frames.size(); ++i)
        paintPanel(painter, figure.panels[i], frames[i], theme);
    painter.restore();
    return frames;
}

QString fullCaption(const Figure &figure)
{
    return figure.title.isEmpty() ? figure.caption : figure.title + ". " + figure.caption;
}

} // namespace spindrift
