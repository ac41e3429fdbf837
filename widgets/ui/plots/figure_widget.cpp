#include "widgets/ui/plots/figure_widget.h"

#include "widgets/ui/plots/figure_dialogs.h"
#include "widgets/render/figures/qt_compat.h"
#include "widgets/results/values/text.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QPainter>

namespace spindrift {
namespace {

bool zoomsOnlyX(const Panel &panel)
{
    return panel.x.scale == Axis::Scale::Time || panel.keepsHeight;
}

bool hasCells(const Panel &panel)
{
    return std::ranges::any_of(panel.layers, [](const Layer &layer) { return std::holds_alternative<Cells>(layer); });
}

// Slides and shrinks a range until it lies within the whole.
Range keptWithin(Range range, Range whole, const Axis &axis)
{
    const QwtScaleMap map = scaleMapFor(axis, whole, 0.0, 1.0);
    const double shortest = axis.scale == Axis::Scale::Time ? std::min(1.0, 600.0 / whole.length()) : 1e-4;
    const double length = std::clamp(map.transform(range.to) - map.transform(range.from), shortest, 1.0);
    const double from = std::clamp(map.transform(range.from), 0.0, 1.0 - length);
    return length >= 1.0 - 1e-9 || !hasValue(from + length)
               ? whole
               : Range{map.invTransform(from), map.invTransform(from + length)};
}

} // namespace

FigureWidget::FigureWidget(QWidget *parent) : QWidget(parent)
{
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(160, 50);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto addItem = [this](const QString &text, void (FigureWidget::*slot)()) {
        auto *action = new QAction(text, this);
        connect(action, &QAction::triggered, this, slot);
        addAction(action);
    };
    addItem(Text::tr("&Reset Zoom"), &FigureWidget::resetZoom);
    addItem(Text::tr("&Copy Figure"), &FigureWidget::copyToClipboard);
    addItem(Text::tr("&Export Figure…"), &FigureWidget::exportToFile);
    addItem(Text::tr("&Print Figure…"), &FigureWidget::print);
}

void FigureWidget::setFigure(Figure figure, bool keepZoom)
{
    const Viewport wholeBefore = std::exchange(m_whole, wholeViewport(figure));
    const Viewport before = std::exchange(m_viewport, m_whole);
    m_figure = std::make_shared<const Figure>(std::move(figure));
    const bool samePanels = before.size() == m_viewport.size();
    if (!samePanels)
        m_drag.reset();
    for (std::size_t i = 0; keepZoom && samePanels && i < before.size(); ++i) {
        if (before[i].x != wholeBefore[i].x)
            m_viewport[i].x = keptWithin(before[i].x, m_whole[i].x, m_figure->panels[i].x);
        if (before[i].y != wholeBefore[i].y)
            m_viewport[i].y = keptWithin(before[i].y, m_whole[i].y, m_figure->panels[i].y);
    }
    if (m_drag && m_drag->guide) // Axes that moved under a dragged line would make it run away.
        m_viewport = before;
    m_message.clear();
    m_selectedCells.clear();
    setAccessibleName(m_figure->title);
    invalidate();
}

void FigureWidget::setMessage(const QString &message)
{
    setFigure({});
    m_message = message;
}

void FigureWidget::setMarkedRange(std::optional<Range> range)
{
    m_markedRange = range;
    update();
}

void FigureWidget::invalidate()
{
    m_picture = {};
    m_hover = {};
    update();
}

const std::vector<PanelFrame> &FigureWidget::frames()
{
    const double ratio = devicePixelRatioF();
    if (m_picture.size() == size() * ratio)
        return m_frames;
    const Theme theme = Theme::forScreen(palette(), ratio);
    m_picture = QPixmap(size() * ratio);
    m_picture.setDevicePixelRatio(ratio);
    m_picture.fill(theme.paper);
    QPainter painter(&m_picture);
    moveSelectionFrom(std::exchange(m_frames, paintFigure(painter, QRectF(rect()).adjusted(8.0, 6.0, -8.0, -5.0),
                                                          *m_figure, m_viewport, theme, m_captioning)));
    painter.setPen(theme.tint(0.7));
    painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, m_message);
    m_hover = {};
    return m_frames;
}

void FigureWidget::moveSelectionFrom(std::span<const PanelFrame> framesBefore)
{
    if (m_selectedPanel >= std::min(framesBefore.size(), m_frames.size()))
        m_selectedCells.clear();
    const auto moved = [&](QPointF pixel) {
        const QPointF point = framesBefore[m_selectedPanel].toData(pixel);
        return QPointF(m_frames[m_selectedPanel].xMap.transform(point.x()),
                       m_frames[m_selectedPanel].yMap.transform(point.y()));
    };
    for (Hit &cell : m_selectedCells)
        cell.outline = QRectF(moved(cell.outline.topLeft()), moved(cell.outline.bottomRight()));
}

std::optional<TimeRange> FigureWidget::zoomedTimes() const
{
    if (m_viewport.empty() || m_figure->panels.front().x.scale != Axis::Scale::Time || m_viewport[0].x == m_whole[0].x)
        return std::nullopt;
    return TimeRange{std::llround(m_viewport[0].x.from / 60.0) * 60, std::llround(m_viewport[0].x.to / 60.0) * 60};
}

Figure FigureWidget::figureForPaper() const
{
    Figure figure = *m_figure;
    if (const auto span = zoomedTimes())
        figure.caption += ' ' + Text::tr("Only %1 to %2 is shown.").arg(timeText(span->from), timeText(span->to));
    return figure;
}

void FigureWidget::paintEvent(QPaintEvent * /*event*/)
{
    const std::vector<PanelFrame> &panelFrames = frames();
    const Theme theme = Theme::forScreen(palette(), devicePixelRatioF());
    const QColor mark = theme.colour({.ink = Ink::Orange});
    const QColor wash = theme.colour({.ink = Ink::Orange, .opacity = 0.25});
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    painter.setPen(mark);
    painter.setBrush(wash);
    for (const PanelFrame &frame : m_markedRange ? std::span(panelFrames) : std::span<const PanelFrame>()) {
        const double left = frame.xMap.transform(m_markedRange->from);
        painter.drawRect(QRectF(left, frame.canvas.top(), std::max(1.0, frame.xMap.transform(m_markedRange->to) - left),
                                frame.canvas.height()) &
                         frame.canvas);
    }
    for (const Hit &cell : m_selectedCells)
        painter.drawRect(cell.outline & panelFrames[m_selectedPanel].canvas);
    if (m_drag && m_drag->moved && m_drag->mode == DragMode::Select && !m_drag->guide && !m_markedRange) {
        const QRectF &canvas = panelFrames[m_drag->panel].canvas;
        const QRectF box = QRectF(m_drag->start, m_drag->last).normalized();
        painter.drawRect((hasCells(m_figure->panels[m_drag->panel])
                              ? box
                              : QRectF(box.left(), canvas.top(), box.width(), canvas.height())) &
                         canvas);
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(mark, 2.0));
    if (!m_hover.outline.isEmpty())
        painter.drawRect(m_hover.outline);
    paintReadout(painter, theme);
}

void FigureWidget::paintReadout(QPainter &painter, const Theme &theme) const
{
    if (m_hover.readout.isEmpty())
        return;
    QRectF box(m_pointer + QPointF(14.0, 16.0), QFontMetricsF(theme.font).size(0, m_hover.readout) + QSizeF(12.0, 8.0));
    if (box.right() > width())
        box.moveLeft(std::max(0.0, m_pointer.x() - 10.0 - box.width()));
    if (box.bottom() > height())
        box.moveTop(std::max(0.0, m_pointer.y() - 10.0 - box.height()));
    painter.setFont(theme.font);
    painter.setPen(theme.tint(0.4));
    painter.setBrush(theme.tint(0.04));
    painter.drawRect(box);
    painter.setPen(theme.ink);
    painter.drawText(box.adjusted(6.0, 4.0, 0.0, 0.0), Qt::AlignLeft | Qt::TextDontClip, m_hover.readout);
}

void FigureWidget::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        invalidate();
    QWidget::changeEvent(event);
}

std::optional<std::size_t> FigureWidget::panelAt(QPointF pixel)
{
    const std::vector<PanelFrame> &panelFrames = frames();
    for (std::size_t i = 0; i < panelFrames.size(); ++i)
        if (panelFrames[i].canvas.contains(pixel) && !m_figure->panels[i].layers.empty())
            return i;
    return std::nullopt;
}

void FigureWidget::mousePressEvent(QMouseEvent *event)
{
    const QPointF pixel = positionOf(*event);
    const auto panel = panelAt(pixel);
    if (!panel || event->button() == Qt::RightButton)
        return;
    const bool selects = m_dragMode == DragMode::SelectOnly ||
                         (event->button() == Qt::LeftButton &&
                          (m_dragMode == DragMode::Select) != event->modifiers().testFlag(Qt::ShiftModifier));
    m_drag = {*panel, pixel, pixel, selects ? DragMode::Select : DragMode::Pan};
    if (const Guide *guide = draggableGuideAt(m_figure->panels[*panel], m_frames[*panel], pixel))
        m_drag->guide = *guide;
}

void FigureWidget::mouseMoveEvent(QMouseEvent *event)
{
    m_pointer = positionOf(*event);
    m_hover = {};
    if (m_drag) {
        m_drag->moved = m_drag->moved || (m_pointer - m_drag->start).manhattanLength() > 3.0;
        if (m_drag->moved)
            continueDrag(m_pointer, false);
    } else if (const auto panel = panelAt(m_pointer)) {
        m_hover = hitTest(m_figure->panels[*panel], m_frames[*panel], m_pointer);
        const Guide *guide = draggableGuideAt(m_figure->panels[*panel], m_frames[*panel], m_pointer);
        setCursor(guide != nullptr ? (guide->orientation == Qt::Vertical ? Qt::SplitHCursor : Qt::SplitVCursor)
                  : m_hover.link   ? Qt::PointingHandCursor
                                   : Qt::CrossCursor);
    } else {
        unsetCursor();
    }
    update();
}

void FigureWidget::mouseReleaseEvent(QMouseEvent *event)
{
    if (!m_drag)
        return;
    if (m_drag->moved)
        continueDrag(positionOf(*event), true);
    else
        click(std::exchange(m_drag, std::nullopt)->panel, positionOf(*event),
              event->modifiers().testFlag(Qt::ControlModifier));
    update();
}

void FigureWidget::continueDrag(QPointF pixel, bool finished)
{
    const Drag drag = *m_drag;
    const PanelFrame frame = frames()[drag.panel];
    const QPointF within(std::clamp(pixel.x(), frame.canvas.left(), frame.canvas.right()),
                         std::clamp(pixel.y(), frame.canvas.top(), frame.canvas.bottom()));
    m_drag->last = pixel;
    if (finished)
        m_drag.reset();
    if (drag.guide) {
        const double position =
            drag.guide->orientation == Qt::Vertical ? frame.toData(within).x() : frame.toData(within).y();
        const double value = drag.guide->optionValueAt ? drag.guide->optionValueAt(position)
                                                       : parseNumber(formatNumber(position, 3)).value_or(position);
        emit optionDragged(drag.guide->option, value, finished);
    } else if (drag.mode == DragMode::Pan) {
        zoomToPixels(drag.panel, frame.canvas.translated(drag.last - pixel));
    } else if (!hasCells(m_figure->panels[drag.panel])) {
        const auto [from, to] = std::minmax({frame.toData(drag.start).x(), frame.toData(within).x()});
        emit rangeSelected({from, to}, finished);
    } else if (finished) {
        m_selectedPanel = drag.panel;
        m_selectedCells = cellsWithin(m_figure->panels[drag.panel], frame,
                                      QRectF(drag.start, within).normalized().adjusted(0.0, 0.0, 0.01, 0.01));
        activateCells();
    }
}

void FigureWidget::click(std::size_t panel, QPointF pixel, bool addToSelection)
{
    const PanelFrame frame = frames()[panel];
    const Hit hit = hitTest(m_figure->panels[panel], frame, pixel);
    if (hasCells(m_figure->panels[panel]) && hit.link) {
        if (std::exchange(m_selectedPanel, panel) != panel || !addToSelection)
            m_selectedCells.clear();
        const auto isHit = [&hit](const Hit &cell) { return cell.outline.contains(hit.outline.center()); };
        if (std::erase_if(m_selectedCells, isHit) == 0)
            m_selectedCells.push_back(hit);
        activateCells();
    } else if (hit.link) {
        emit linkActivated(hit.link());
    } else {
        emit clickedAt(frame.toData(pixel));
    }
}

void FigureWidget::activateCells()
{
    Link all;
    for (const Hit &cell : m_selectedCells) {
        Link one = cell.link ? cell.link() : Link{};
        one.times.insert(one.times.end(), all.times.begin(), all.times.end());
        if (one.span && all.span)
            one.span = {std::min(one.span->from, all.span->from), std::max(one.span->to, all.span->to)};
        all = std::move(one);
    }
    std::ranges::sort(all.times);
    if (m_selectedCells.size() > 1)
        all.title = Text::tr("Cells selected: %1").arg(countText(m_selectedCells.size()));
    if (!all.empty())
        emit linkActivated(all);
}

void FigureWidget::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    resetZoom();
}

void FigureWidget::wheelEvent(QWheelEvent *event)
{
    if (const auto panel = panelAt(event->position()); panel && m_dragMode != DragMode::SelectOnly)
        zoomAbout(*panel, event->position(), std::pow(0.75, event->angleDelta().y() / 120.0));
}

void FigureWidget::keyPressEvent(QKeyEvent *event)
{
    if (frames().empty() || m_dragMode != DragMode::Pan) {
        QWidget::keyPressEvent(event);
        return;
    }
    const std::size_t panel = panelAt(m_pointer).value_or(0);
    const QRectF canvas = m_frames[panel].canvas;
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        zoomAbout(panel, canvas.center(), 0.6);
        break;
    case Qt::Key_Minus:
        zoomAbout(panel, canvas.center(), 1.0 / 0.6);
        break;
    case Qt::Key_Left:
        zoomToPixels(panel, canvas.translated(-0.2 * canvas.width(), 0.0));
        break;
    case Qt::Key_Right:
        zoomToPixels(panel, canvas.translated(0.2 * canvas.width(), 0.0));
        break;
    case Qt::Key_Up:
        zoomToPixels(panel, canvas.translated(0.0, -0.2 * canvas.height()));
        break;
    case Qt::Key_Down:
        zoomToPixels(panel, canvas.translated(0.0, 0.2 * canvas.height()));
        break;
    case Qt::Key_Home:
        resetZoom();
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

void FigureWidget::leaveEvent(QEvent * /*event*/)
{
    m_hover = {};
    update();
}

void FigureWidget::zoomAbout(std::size_t panel, QPointF pixel, double factor)
{
    const QRectF &canvas = m_frames[panel].canvas;
    zoomToPixels(panel, QRectF(pixel + (canvas.topLeft() - pixel) * factor, canvas.size() * factor));
}

void FigureWidget::zoomToPixels(std::size_t panel, const QRectF &box)
{
    const PanelFrame &frame = m_frames[panel];
    if (m_figure->panels[panel].polar) {
        const Range whole = m_whole[panel].y;
        m_viewport[panel].y.to =
            std::clamp(m_viewport[panel].y.to * box.width() / frame.canvas.width(), whole.to / 20.0, whole.to);
    } else {
        setAxisRange(panel, &Panel::x, {frame.xMap.invTransform(box.left()), frame.xMap.invTransform(box.right())});
        if (!zoomsOnlyX(m_figure->panels[panel]))
            setAxisRange(panel, &Panel::y, {frame.yMap.invTransform(box.bottom()), frame.yMap.invTransform(box.top())});
    }
    invalidate();
    emit viewportChanged();
}

void FigureWidget::setAxisRange(std::size_t panel, Axis Panel::*axis, Range range)
{
    const auto member = axis == &Panel::x ? &PanelRanges::x : &PanelRanges::y;
    const Axis &moved = m_figure->panels[panel].*axis;
    for (std::size_t i = 0; i < m_viewport.size(); ++i)
        if (i == panel || (moved.group > 0 && (m_figure->panels[i].*axis).group == moved.group))
            m_viewport[i].*member = keptWithin(range, m_whole[panel].*member, moved);
}

void FigureWidget::showXRange(Range range, std::size_t panel)
{
    if (panel >= m_viewport.size())
        return;
    setAxisRange(panel, &Panel::x, range);
    invalidate();
    emit viewportChanged();
}

void FigureWidget::resetZoom()
{
    m_viewport = m_whole;
    invalidate();
    emit viewportChanged();
}

void FigureWidget::copyToClipboard()
{
    if (const Figure figure = figureForPaper(); !figure.panels.empty())
        QApplication::clipboard()->setImage(figureImage({&figure, m_viewport}, {}));
}

void FigureWidget::exportToFile()
{
    if (const Figure figure = figureForPaper(); !figure.panels.empty())
        exportFigureInteractively(this, {&figure, m_viewport});
}

void FigureWidget::print()
{
    if (const Figure figure = figureForPaper(); !figure.panels.empty())
        printFigureInteractively(this, {&figure, m_viewport});
}

} // namespace spindrift
