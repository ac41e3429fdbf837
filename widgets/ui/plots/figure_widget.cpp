#include "widgets/ui/plots/figure_widget.h"

#include "widgets/render/figures/qt_compat.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/plots/figure_dialogs.h"
#include "widgets/ui/plots/hover_tool.h"
#include "widgets/ui/plots/zoom_tool.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QPainter>
#include <QToolButton>
#include <QVBoxLayout>

namespace spindrift {

FigureWidget::FigureWidget(QWidget *parent) : QWidget(parent), m_hover(new HoverTool(*this)), m_showAll(new QToolButton)
{
    new ZoomTool(*this);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(160, 50);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    m_showAll->setText(Text::tr("Show All"));
    m_showAll->setFocusPolicy(Qt::NoFocus);
    connect(m_showAll, &QToolButton::clicked, this, &FigureWidget::resetZoom);
    auto *corner = new QVBoxLayout(this);
    corner->setContentsMargins(0, 2, 2, 0);
    corner->setSizeConstraint(QLayout::SetNoConstraint);
    corner->addWidget(m_showAll, 0, Qt::AlignTop | Qt::AlignRight);
    m_showAll->hide();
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
    if (figure.panels.size() != m_figure->panels.size())
        m_tool = nullptr;
    m_figure = std::make_shared<const Figure>(std::move(figure));
    const FigureZoom before = std::exchange(m_zoom, FigureZoom(m_figure));
    if (const bool holdsAxes = m_tool && m_tool->holdsAxes(); keepZoom || holdsAxes)
        m_zoom.follow(before, holdsAxes);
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
    m_hover->forget();
    m_showAll->setVisible(m_dragMode == DragMode::Pan && m_zoom.isZoomed());
}

const std::vector<PanelFrame> &FigureWidget::frames()
{
    const double ratio = devicePixelRatioF();
    if (m_picture.size() == size() * ratio)
        return m_frames;
    const Theme theme = this->theme();
    m_picture = QPixmap(size() * ratio);
    m_picture.setDevicePixelRatio(ratio);
    m_picture.fill(theme.paper);
    QPainter painter(&m_picture);
    const std::vector<PanelFrame> before =
        std::exchange(m_frames, paintFigure(painter, QRectF(rect()).adjusted(8.0, 6.0, -8.0, -5.0), *m_figure,
                                            viewport(), theme, m_captioning));
    m_selectedCells.followFrames(before, m_frames);
    painter.setPen(theme.tint(0.7));
    painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, m_message);
    return m_frames;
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
    const QColor mark = theme().colour({.ink = Ink::Purple}); // Orange would read as suspect.
    const QColor wash = theme().colour({.ink = Ink::Purple, .opacity = 0.25});
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    painter.setPen(mark);
    painter.setBrush(wash);
    for (const PanelFrame &frame : m_markedRange ? std::span(panelFrames) : std::span<const PanelFrame>()) {
        const double left = frame.xMap.transform(m_markedRange->from);
        const QRectF box(left, frame.canvas.top(), std::max(1.0, frame.xMap.transform(m_markedRange->to) - left),
                         frame.canvas.height());
        if (box.intersects(frame.canvas))
            painter.drawRect(box & frame.canvas);
    }
    for (const QRectF &outline : m_selectedCells.outlines(panelFrames))
        painter.drawRect(outline);
    if (m_tool && m_hasMoved && !m_markedRange && !m_tool->band(m_drag).isNull())
        painter.drawRect(m_tool->band(m_drag));
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(mark, 2.0));
    if (!m_hover->hit().outline.isEmpty())
        painter.drawRect(m_hover->hit().outline);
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
    m_drag = {*panel, m_frames[*panel], pixel, pixel, pixel};
    m_tool = dragToolAt(m_figure->panels[*panel], m_drag.frame, pixel, selects);
    m_hasMoved = false;
}

void FigureWidget::mouseMoveEvent(QMouseEvent *event)
{
    m_hasMoved = m_hasMoved || (positionOf(*event) - m_drag.start).manhattanLength() > 3.0;
    if (m_tool && m_hasMoved)
        continueDrag(positionOf(*event), false);
}

void FigureWidget::mouseReleaseEvent(QMouseEvent *event)
{
    if (m_tool && m_hasMoved)
        continueDrag(positionOf(*event), true);
    else if (std::exchange(m_tool, nullptr))
        click(m_drag.panel, positionOf(*event), event->modifiers().testFlag(Qt::ControlModifier));
}

void FigureWidget::continueDrag(QPointF pixel, bool finished)
{
    m_drag = {m_drag.panel, frames()[m_drag.panel], m_drag.start, m_drag.pointer, pixel, finished};
    const auto tool = finished ? std::exchange(m_tool, nullptr) : m_tool; // What it sets off may bring a new figure.
    tool->follow(*this, m_drag);
    update();
}

void FigureWidget::selectCells(std::size_t panel, const QRectF &box)
{
    m_selectedCells.set(panel, cellsWithin(m_figure->panels[panel], frames()[panel], box));
    openSelectedCells();
}

void FigureWidget::openSelectedCells()
{
    update();
    if (const Link link = m_selectedCells.link(); !link.empty())
        emit linkActivated(link);
}

void FigureWidget::click(std::size_t panel, QPointF pixel, bool addToSelection)
{
    const PanelFrame frame = frames()[panel];
    const Hit hit = hitTest(m_figure->panels[panel], frame, pixel);
    if (hasCells(m_figure->panels[panel]) && hit.link) {
        m_selectedCells.pick(panel, hit, addToSelection);
        openSelectedCells();
    } else if (hit.link) {
        emit linkActivated(hit.link());
    } else {
        emit clickedAt(frame.toData(pixel));
    }
}

void FigureWidget::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    resetZoom();
}

bool FigureWidget::usesKey(int key) const
{
    constexpr std::array keys{Qt::Key_Plus,  Qt::Key_Equal, Qt::Key_Minus, Qt::Key_Left,
                              Qt::Key_Right, Qt::Key_Up,    Qt::Key_Down,  Qt::Key_Home};
    return m_dragMode == DragMode::Pan && !m_figure->panels.empty() && std::ranges::count(keys, key) > 0;
}

// The zoom tool has seen the event by now; it is only kept from the widgets around.
void FigureWidget::keyPressEvent(QKeyEvent *event)
{
    if (!usesKey(event->key()))
        QWidget::keyPressEvent(event);
}

void FigureWidget::wheelEvent(QWheelEvent *event)
{
    event->accept();
}

void FigureWidget::zoomToPixels(std::size_t panel, const QRectF &box)
{
    m_zoom.showPixels(panel, frames()[panel], box);
    invalidate();
    emit viewportChanged();
}

void FigureWidget::showXRange(Range range, std::size_t panel)
{
    if (panel >= viewport().size())
        return;
    m_zoom.setAxisRange(panel, &Panel::x, range);
    invalidate();
    emit viewportChanged();
}

void FigureWidget::resetZoom()
{
    m_zoom.reset();
    invalidate();
    emit viewportChanged();
}

void FigureWidget::copyToClipboard()
{
    const Figure figure = figureForPaper();
    if (figure.panels.empty())
        return;
    auto *forms = new QMimeData;
    forms->setImageData(figureImage({&figure, viewport()}, {}));
    forms->setData("image/svg+xml", figureSvg({&figure, viewport()}, {}));
    QApplication::clipboard()->setMimeData(forms);
}

void FigureWidget::exportToFile()
{
    if (const Figure figure = figureForPaper(); !figure.panels.empty())
        exportFigureInteractively(this, {&figure, viewport()});
}

void FigureWidget::print()
{
    if (const Figure figure = figureForPaper(); !figure.panels.empty())
        printFigureInteractively(this, {&figure, viewport()});
}

} // namespace spindrift

#include "moc_figure_widget.cpp"
