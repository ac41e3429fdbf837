#pragma once

#include "widgets/render/figures/figure_export.h"
#include "widgets/ui/plots/cell_selection.h"
#include "widgets/ui/plots/drag_tools.h"
#include "widgets/ui/plots/figure_zoom.h"

#include <QPixmap>
#include <QWidget>

class QToolButton;

namespace spindrift {

class HoverTool;

/// Shows a figure, with a read-out, zoom and pan, links to the data, and copy, export and print.
class FigureWidget : public QWidget
{
    Q_OBJECT

public:
    enum class DragMode { Pan, Select, SelectOnly };

    explicit FigureWidget(QWidget *parent = nullptr);

    /// With `keepZoom`, axes that the user has zoomed stay so, as long as the panels are the same in number.
    void setFigure(Figure figure, bool keepZoom = false);
    /// Shows a sentence in place of a figure.
    void setMessage(const QString &message);
    void setCaptioning(Captioning captioning) { m_captioning = captioning; }
    /// What a plain drag does. With Shift it does the other, except that `SelectOnly` never pans or zooms.
    void setDragMode(DragMode mode) { m_dragMode = mode; }
    /// Shades a stretch of the x axis.
    void setMarkedRange(std::optional<Range> range);

    [[nodiscard]] const Figure &figure() const { return *m_figure; }
    [[nodiscard]] const QString &message() const { return m_message; }
    [[nodiscard]] const Viewport &viewport() const { return m_zoom.viewport(); }
    [[nodiscard]] const std::vector<PanelFrame> &frames();
    /// The times on show, if the first panel runs along time and is zoomed.
    [[nodiscard]] std::optional<TimeRange> zoomedTimes() const { return m_zoom.zoomedTimes(); }

    void showXRange(Range range, std::size_t panel = 0);
    void resetZoom();
    void copyToClipboard();
    void exportToFile();
    void print();

    [[nodiscard]] QSize sizeHint() const override { return {640, 420}; }

    // For the mouse tools.
    [[nodiscard]] Theme theme() const { return Theme::forScreen(palette(), devicePixelRatioF()); }
    [[nodiscard]] DragMode dragMode() const { return m_dragMode; }
    [[nodiscard]] bool isDragging() const { return m_tool != nullptr; }
    [[nodiscard]] bool usesKey(int key) const;
    [[nodiscard]] std::optional<std::size_t> panelAt(QPointF pixel);
    /// Shows what now lies in `box`, which may be larger than the canvas.
    void zoomToPixels(std::size_t panel, const QRectF &box);
    void selectCells(std::size_t panel, const QRectF &box);

signals:
    void linkActivated(const spindrift::Link &link);
    /// While a stretch of the x axis is being dragged out, and once more, `finished`, on release.
    void rangeSelected(spindrift::Range range, bool finished);
    void clickedAt(QPointF dataPoint);
    void optionDragged(const QString &option, double value, bool finished);
    void viewportChanged();

protected:
    void paintEvent(QPaintEvent *event) override;
    void changeEvent(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void invalidate();
    /// With a caption that says if it is zoomed. A copy, since a new result may arrive while a dialog is open.
    [[nodiscard]] Figure figureForPaper() const;
    void continueDrag(QPointF pixel, bool finished);
    void click(std::size_t panel, QPointF pixel, bool addToSelection);
    void openSelectedCells();

    std::shared_ptr<const Figure> m_figure = std::make_shared<const Figure>();
    QString m_message;
    FigureZoom m_zoom{m_figure};
    Captioning m_captioning = Captioning::Below;
    DragMode m_dragMode = DragMode::Pan;
    QPixmap m_picture; ///< The figure without the pointer's marks; null when out of date.
    std::vector<PanelFrame> m_frames;
    std::optional<Range> m_markedRange;
    CellSelection m_selectedCells;

    HoverTool *m_hover;
    QToolButton *m_showAll;                 ///< In the corner, while the figure is zoomed.
    std::shared_ptr<const DragTool> m_tool; ///< Null unless a button is down.
    Drag m_drag;
    bool m_hasMoved = false; ///< Far enough since the press to be no click.
};

} // namespace spindrift
