#include "widgets/render/pages/front_pages.h"

#include "widgets/results/values/text.h"

#include <QFontMetricsF>
#include <QPainter>

namespace spindrift {
namespace {

void setLogo(PageFlow &flow, const QImage &logo)
{
    const QSizeF size = QSizeF(logo.size()).scaled(logoBoxMillimetres * figurePixelsPerMillimetre, Qt::KeepAspectRatio);
    const QRectF box(QPointF(flow.body().right() - size.width(), flow.body().top()), size);
    flow.draw([box, logo](QPainter &painter) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(box, logo);
    });
}

PageLink setEntry(PageFlow &flow, const ContentsEntry &entry, const QFont &font,
                  const std::shared_ptr<const BlockPlaces> &places)
{
    const QFontMetricsF metrics(font);
    const double height = lineHeightOf(font);
    flow.need(height);
    const QRectF line(flow.body().left(), flow.y(), flow.body().width(), height);
    const QString text = metrics.elidedText(entry.text, Qt::ElideRight, line.width() - 50.0);
    flow.drawText(line, text, font);
    const double textEnd = line.left() + metrics.horizontalAdvance(text) + 8.0;
    flow.drawBar({textEnd, line.center().y() + 0.35 * font.pixelSize(), line.right() - 28.0 - textEnd, 0.3},
                 flow.theme().tint(0.25));
    flow.draw([line, font, places, block = entry.block, ink = flow.theme().ink](QPainter &painter) {
        painter.setFont(font);
        painter.setPen(ink);
        painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, countText((*places)[block].page + 1));
    });
    flow.advance(height);
    return {flow.place().page, line, entry.block};
}

} // namespace

void setCover(PageFlow &flow, const ReportCover &cover)
{
    const Theme &theme = flow.theme();
    if (!cover.logo.isNull())
        setLogo(flow, cover.logo);
    flow.advance(0.26 * flow.body().height());
    flow.paragraph(cover.title, theme.fontOfSize(32, true));
    flow.advance(10.0);
    flow.drawBar({flow.body().left(), flow.y(), flow.body().width(), 3.0}, theme.colour({}));
    flow.advance(18.0);
    flow.paragraph(cover.site, theme.fontOfSize(24));
    flow.advance(8.0);
    for (const QString &line : cover.scope)
        flow.paragraph(line, theme.fontOfSize(14));

    constexpr double labelPixels = 150.0;
    const QFont font = theme.fontOfSize(13);
    double detailsPixels = 0.0;
    for (const auto &[label, value] : cover.details)
        detailsPixels += flow.heightOf(value, font, labelPixels) + 6.0;
    flow.advance(std::max(20.0, flow.room() - detailsPixels - 0.08 * flow.body().height()));
    for (const auto &[label, value] : cover.details) {
        flow.need(lineHeightOf(font));
        flow.drawText({flow.body().left(), flow.y(), labelPixels, lineHeightOf(font)}, label,
                      theme.fontOfSize(13, true));
        flow.paragraph(value, font, labelPixels);
        flow.advance(6.0);
    }
}

std::vector<PageLink> setContents(PageFlow &flow, const ReportContent &content,
                                  const std::shared_ptr<const BlockPlaces> &places)
{
    const Theme &theme = flow.theme();
    std::vector<PageLink> links;
    const auto setList = [&](const QString &title, int titlePixels, const std::vector<ContentsEntry> &entries,
                             int entryPixels) {
        if (entries.empty())
            return;
        flow.need(80.0);
        flow.space(titlePixels);
        flow.paragraph(title, theme.fontOfSize(titlePixels, true));
        for (const ContentsEntry &entry : entries)
            links.push_back(setEntry(flow, entry, theme.fontOfSize(entryPixels), places));
    };
    flow.beginSection(Text::tr("Contents"));
    setList(Text::tr("Contents"), 17, entriesOf<HeadingBlock>(content), 12);
    setList(Text::tr("Figures"), 12, entriesOf<FigureBlock>(content), 9);
    setList(Text::tr("Tables"), 12, entriesOf<TableBlock>(content), 9);
    return links;
}

} // namespace spindrift
