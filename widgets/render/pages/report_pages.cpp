#include "widgets/render/pages/report_pages.h"

#include "widgets/render/files/save_file.h"
#include "widgets/render/pages/body_setter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace spindrift {
namespace {

PdfNavigation navigationOf(const ReportContent &content, const SetBody &body)
{
    constexpr double pointsPerPixel = 72.0 / 96.0;
    const auto targetOf = [&body](std::size_t block) {
        return PdfTarget{body.places[block].page, pointsPerPixel * body.places[block].y};
    };
    PdfNavigation navigation;
    for (std::size_t i = 0; i < content.blocks.size(); ++i) {
        const auto &block = content.blocks[i].content;
        if (const auto *heading = std::get_if<HeadingBlock>(&block))
            navigation.bookmarks.push_back({heading->text(), targetOf(i)});
        else if (navigation.bookmarks.empty())
            continue;
        else if (const auto *figure = std::get_if<FigureBlock>(&block))
            navigation.bookmarks.back().children.push_back({figure->text(), targetOf(i)});
        else if (const auto *table = std::get_if<TableBlock>(&block))
            navigation.bookmarks.back().children.push_back({table->text(), targetOf(i)});
    }
    for (const PageLink &link : body.links)
        navigation.links.push_back(
            {link.page, {pointsPerPixel * link.box.topLeft(), pointsPerPixel * link.box.size()}, targetOf(link.block)});
    return navigation;
}

} // namespace

ReportPages::ReportPages(const ReportContent &content, const ReportLayout &layout)
    : m_title(content.cover.title + " · " + content.cover.site),
      m_pageLayout(layout.pageLayout()),
      m_pagePixels(m_pageLayout.fullRect(QPageLayout::Millimeter).size() * figurePixelsPerMillimetre)
{
    const Theme theme = Theme::forPaper(layout.pages[page_option::grey()]);
    const double margin = layout.pages[page_option::margin()] * figurePixelsPerMillimetre;
    const QRectF area = QRectF(QPointF(), m_pagePixels).adjusted(margin, margin, -margin, -margin);
    PageFlow flow(area, theme);
    setCover(flow, content.cover);
    flow.newPage();
    const SetBody body = setBody(flow, content);
    m_pages = flow.takePages();
    if (m_pages.back().drawings.empty())
        m_pages.pop_back();
    for (std::size_t i = 0; i < content.blocks.size(); ++i)
        m_itemPages.try_emplace(content.blocks[i].item, body.places[i].page);
    m_navigation = navigationOf(content, body);
    addRunningHeads(area, theme, layout.pages[page_option::runningHeads()]);
}

void ReportPages::addRunningHeads(const QRectF &body, const Theme &theme, bool withHeads)
{
    const QFontMetricsF metrics(theme.smallFont());
    const QRectF head(body.left(), body.top() - 27.0, body.width(), 14.0);
    for (std::size_t page = 1; page < m_pages.size(); ++page) {
        PageFlow margins(body, theme);
        if (withHeads) {
            margins.drawText(head, metrics.elidedText(m_title, Qt::ElideMiddle, 0.6 * head.width()), theme.smallFont());
            margins.drawText(head, metrics.elidedText(m_pages[page].section, Qt::ElideRight, 0.37 * head.width()),
                             theme.smallFont(), Qt::AlignRight);
            margins.drawRule(head.left(), head.right(), head.bottom() + 1.0, 0.4);
        }
        margins.drawText({body.left(), body.bottom() + 12.0, body.width(), 14.0}, countText(page + 1), theme.font,
                         Qt::AlignHCenter);
        std::ranges::move(margins.takePages().front().drawings, std::back_inserter(m_pages[page].drawings));
    }
}

std::optional<std::size_t> ReportPages::pageOfItem(std::size_t item) const
{
    const auto found = m_itemPages.find(item);
    return found == m_itemPages.end() ? std::nullopt : std::optional(std::min(found->second, m_pages.size() - 1));
}

void ReportPages::paintPage(QPainter &painter, std::size_t page) const
{
    for (const auto &drawing : m_pages.at(page).drawings)
        drawing(painter);
}

void ReportPages::print(QPagedPaintDevice &device, std::size_t first, std::size_t end, const JobControl &control) const
{
    QPainter painter;
    if (!painter.begin(&device))
        throw DataError(Text::tr("The printer could not be used.").toStdString());
    const double scale = std::min(device.width() / m_pagePixels.width(), device.height() / m_pagePixels.height());
    painter.scale(scale, scale);
    for (std::size_t page = first; page < end; ++page) {
        control.checkpoint(page - first, end - first);
        if (page > first)
            device.newPage();
        paintPage(painter, page);
    }
    control.checkpoint(1, 1);
}

void ReportPages::savePdf(const QString &path, const JobControl &control) const
{
    QBuffer plain;
    QPdfWriter writer(&plain);
    writer.setCreator("Spindrift");
    writer.setTitle(m_title);
    writer.setPageLayout({m_pageLayout.pageSize(), m_pageLayout.orientation(), {}});
    plain.open(QIODevice::WriteOnly);
    saveFile(
        path,
        [&](QIODevice &file) {
            print(writer, 0, m_pages.size(), control);
            file.write(withNavigation(plain.data(), m_navigation));
        },
        control);
}

} // namespace spindrift
