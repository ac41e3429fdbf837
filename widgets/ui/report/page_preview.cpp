#include "widgets/ui/report/page_preview.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

namespace spindrift {
namespace {

constexpr int sheetGapPixels = 10;

} // namespace

PagePreview::PagePreview(QWidget *parent) : QAbstractScrollArea(parent)
{
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
    setAccessibleName(Text::tr("Pages of the report"));
}

void PagePreview::setPages(std::shared_ptr<const ReportPages> pages, const QString &message)
{
    m_pages = std::move(pages);
    m_message = message;
    fitScrollBars();
}

void PagePreview::scrollToPage(std::size_t page)
{
    verticalScrollBar()->setValue(static_cast<int>(page) * pitch());
}

QSize PagePreview::sheetSize() const
{
    const QSizeF page = m_pages ? m_pages->pagePixels() : QSizeF(1.0, 1.0);
    return (page * m_zoom * std::clamp(viewport()->width() - 2 * sheetGapPixels, 100, 1100) / page.width()).toSize();
}

int PagePreview::pitch() const
{
    return sheetSize().height() + sheetGapPixels;
}

void PagePreview::fitScrollBars()
{
    m_pictures.clear();
    QScrollBar *down = verticalScrollBar();
    const double place = down->value() / static_cast<double>(down->maximum() + down->pageStep());
    const int height = (m_pages ? static_cast<int>(m_pages->pageCount()) : 0) * pitch() + sheetGapPixels;
    down->setRange(0, std::max(0, height - viewport()->height()));
    down->setPageStep(viewport()->height());
    down->setValue(static_cast<int>(std::lround(place * height)));
    horizontalScrollBar()->setRange(0, std::max(0, sheetSize().width() + 2 * sheetGapPixels - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    viewport()->update();
}

void PagePreview::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().color(m_pages ? QPalette::Dark : QPalette::Base));
    if (!m_pages) {
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_message);
        return;
    }
    const int offset = verticalScrollBar()->value();
    const int left =
        std::max(sheetGapPixels, (viewport()->width() - sheetSize().width()) / 2) - horizontalScrollBar()->value();
    for (auto page = static_cast<std::size_t>(offset / pitch());
         page < m_pages->pageCount() && static_cast<int>(page) * pitch() < offset + viewport()->height(); ++page) {
        if (!m_pictures.contains(page)) {
            // Drawn twice as fine and reduced, so that hairlines look as they will on paper.
            QImage fine(sheetSize() * devicePixelRatioF() * 2.0, QImage::Format_RGB32);
            fine.fill(Qt::white);
            QPainter sheet(&fine);
            sheet.scale(fine.width() / m_pages->pagePixels().width(), fine.width() / m_pages->pagePixels().width());
            m_pages->paintPage(sheet, page);
            sheet.end();
            m_pictures.insert(page, new QPixmap(QPixmap::fromImage(fine.scaled(fine.size() / 2, Qt::IgnoreAspectRatio,
                                                                               Qt::SmoothTransformation))));
        }
        painter.drawPixmap(QRect(QPoint(left, static_cast<int>(page) * pitch() + sheetGapPixels - offset), sheetSize()),
                           *m_pictures[page]);
    }
}

void PagePreview::resizeEvent(QResizeEvent * /*event*/)
{
    fitScrollBars();
}

void PagePreview::wheelEvent(QWheelEvent *event)
{
    if (!event->modifiers().testFlag(Qt::ControlModifier)) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    m_zoom = std::clamp(m_zoom * std::pow(1.2, event->angleDelta().y() / 120.0), 0.3, 2.5);
    fitScrollBars();
}

} // namespace spindrift

#include "moc_page_preview.cpp"
