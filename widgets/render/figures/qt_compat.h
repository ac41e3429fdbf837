#pragma once

// All that differs between Qt 6 with Qwt 6.2 or later, and Qt 5.15 with Qwt 6.1.

#include <QGuiApplication>
#include <QMouseEvent>

#include <qwt_clipper.h>
#include <qwt_global.h>
#include <qwt_interval.h>
#include <qwt_raster_data.h>
#include <qwt_scale_draw.h>

namespace spindrift {

[[nodiscard]] inline QPointF positionOf(const QMouseEvent &event)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
    return event.position();
#else
    return event.localPos();
#endif
}

/// Call before the application is made.
inline void enableHighDpi()
{
#if QT_VERSION < QT_VERSION_CHECK(6, 0, 0)
    QGuiApplication::setAttribute(Qt::AA_EnableHighDpiScaling);
    QGuiApplication::setAttribute(Qt::AA_UseHighDpiPixmaps);
#endif
}

inline void useUnitPenWidth(QwtScaleDraw &scale)
{
#if QWT_VERSION >= 0x060200
    scale.setPenWidthF(1.0);
#else
    scale.setPenWidth(1);
#endif
}

[[nodiscard]] inline QPolygonF clippedRing(const QRectF &box, const QPolygonF &ring)
{
#if QWT_VERSION >= 0x060200
    return QwtClipper::clippedPolygonF(box, ring, true);
#else
    return QwtClipper::clipPolygonF(box, ring, true);
#endif
}

/// Raster data that is only ever asked for contours, and so needs no bounds.
class UnboundedRasterData : public QwtRasterData
{
#if QWT_VERSION >= 0x060200
public:
    [[nodiscard]] QwtInterval interval(Qt::Axis /*axis*/) const override { return {}; }
#endif
};

} // namespace spindrift
