#include "widgets/render/pages/report_pages.h"

#include "widgets/render/figures/figure_export.h"
#include "widgets/render/files/save_file.h"
#include "widgets/render/pages/table_typesetter.h"

#include <QPainter>
#include <QPdfWriter>

namespace spindrift {
namespace {

constexpr int bodyFontPixels = 12;

struct ContentsEntry
{
    QString text;
    std::size_t bodyPage = 0;
};

bool isAnswer(const ReportBlock &block)
{
    const auto *text = std::get_if<TextBlock>(&block.content);
    return text != nullptr && text->look == TextBlock::Look::Answer;
}

class BlockSetter
{
public:
    explicit BlockSetter(PageFlow &flow) : m_flow(flow) {}

    /// Finds the warnings that follow a figure, which are to stay on its page.
    void lookAheadFrom(std::span<const ReportBlock> blocks)
    {
        const QFont font = m_flow.theme().fontOfSize(bodyFontPixels - 1);
        m_warningsHeight = 0.0;
        for (const ReportBlock &block : blocks.subspan(std::min<std::size_t>(1, blocks.size()))) {
            const auto *text = std::get_if<TextBlock>(&block.content);
            if (text == nullptr || text->look != TextBlock::Look::Warning)
                break;
            // One line more than a warning has, since a paragraph starts only where two fit.
            const auto lineCount = wrappedLines(text->text, font, m_flow.body().width() - 16.0).size();
            m_warningsHeight +=
                4.0 + static_cast<double>(lineCount + (m_warningsHeight == 0.0 ? 1 : 0)) * lineHeightOf(font);
        }
    }

    /// The least height of the blocks that must follow a heading on its page.
    [[nodiscard]] double leastHeight(std::span<const ReportBlock> blocks)
    {
        const auto isTable = [&blocks](std::size_t i) {
            return i < blocks.size() && std::holds_alternative<TableBlock>(blocks[i].content);
        };
        const bool beginsWithAnswer = !blocks.empty() && isAnswer(blocks.front());
        const double answerHeight = beginsWithAnswer ? 60.0 : 0.0;
        blocks = blocks.subspan(beginsWithAnswer ? 1 : 0);
        lookAheadFrom(blocks);
        if (const auto *figure = blocks.empty() ? nullptr : std::get_if<FigureBlock>(&blocks.front().content))
            return answerHeight + 0.85 * drawingHeight(figure->figure) + captionHeight(figure->figure) + 14.0;
        return (isTable(0) ? 0.0 : 50.0) + (isTable(0) || isTable(1) ? 0.3 * m_flow.body().height() : 0.0);
    }

    void operator()(const HeadingBlock &block) const
    {
        m_flow.space(22.0);
        m_flow.beginSection(block.text);
        m_flow.paragraph(block.text, m_flow.theme().fontOfSize(17, true));
        m_flow.advance(2.0);
    }

    void operator()(const TextBlock &block) const
    {
        using Look = TextBlock::Look;
        const Theme &theme = m_flow.theme();
        const bool isBold = block.look == Look::Subheading || block.look == Look::Answer;
        const QFont font = theme.fontOfSize(block.look == Look::Warning ? bodyFontPixels - 1 : bodyFontPixels, isBold);
        const bool isIndented = block.look == Look::Bullet || block.look == Look::Warning;
        const double plainGap = isIndented ? 4.0 : 5.0;
        m_flow.space(isBold ? 10.0 : plainGap);
        m_flow.need((block.look == Look::Subheading ? 4.0 : 2.0) * lineHeightOf(font));
        if (isIndented)
            m_flow.drawText({m_flow.body().left(), m_flow.y(), 12.0, lineHeightOf(font)},
                            block.look == Look::Bullet ? "•" : "!", theme.fontOfSize(font.pixelSize(), true),
                            Qt::AlignHCenter);
        QFont own = font;
        own.setItalic(block.look == Look::Warning);
        m_flow.paragraph(block.text, own, isIndented ? 16.0 : 0.0);
    }

    void operator()(const FigureBlock &block) const
    {
        // A figure gives up a little height to stay on the page, rather than leave a large hole.
        const double caption = captionHeight(block.figure);
        const double natural = drawingHeight(block.figure);
        m_flow.space(12.0);
        m_flow.need(0.85 * natural + caption);
        const QRectF area(m_flow.body().left(), m_flow.y(), m_flow.body().width(),
                          std::min(natural, m_flow.room() - caption));
        m_flow.draw(
            [area, figure = std::make_shared<const Figure>(block.figure), theme = m_flow.theme()](QPainter &painter) {
                paintFigure(painter, area, *figure, wholeViewport(*figure), theme, Captioning::Omit);
            });
        m_flow.advance(area.height() + 3.0);
        m_flow.paragraph(block.figure.title, m_flow.theme().boldFont());
        m_flow.paragraph(block.figure.caption, m_flow.theme().smallFont());
    }

    void operator()(const TableBlock &block) const { typesetTable(m_flow, block.table); }
    void operator()(const BreakBlock & /*block*/) const { m_flow.newPage(); }

private:
    [[nodiscard]] double captionHeight(const Figure &figure) const
    {
        const auto heightOf = [this](const QString &text, const QFont &font) {
            return static_cast<double>(wrappedLines(text, font, m_flow.body().width()).size()) * lineHeightOf(font);
        };
        return std::min(0.3 * m_flow.body().height(), 4.0 + m_warningsHeight +
                                                          heightOf(figure.title, m_flow.theme().boldFont()) +
                                                          heightOf(figure.caption, m_flow.theme().smallFont()));
    }

    [[nodiscard]] double drawingHeight(const Figure &figure) const
    {
        const double usualWidth = std::min(m_flow.body().width(), 185.0 * figurePixelsPerMillimetre);
        return std::min(naturalHeightPixels(figure, usualWidth), m_flow.body().height() - captionHeight(figure));
    }

    PageFlow &m_flow;
    double m_warningsHeight = 0.0;
};

void setTitlePage(PageFlow &flow, const ReportContent &content)
{
    const Theme &theme = flow.theme();
    flow.advance(0.26 * flow.body().height());
    flow.paragraph(content.title, theme.fontOfSize(32, true));
    flow.advance(10.0);
    flow.draw([bar = QRectF(flow.body().left(), flow.y(), flow.body().width(), 3.0),
               colour = theme.colour({})](QPainter &painter) { painter.fillRect(bar, colour); });
    flow.advance(18.0);
    flow.paragraph(content.site, theme.fontOfSize(24));
    flow.advance(14.0);
    for (const QString &line : content.titleLines) {
        flow.advance(6.0);
        flow.paragraph(line, theme.fontOfSize(14));
    }
}

void setContents(PageFlow &flow, const std::vector<ContentsEntry> &entries, std::size_t pagesBeforeBody)
{
    const QFont font = flow.theme().fontOfSize(13);
    const QFontMetricsF metrics(font);
    flow.newPage();
    flow.paragraph(Text::tr("Contents"), flow.theme().fontOfSize(17, true));
    flow.advance(8.0);
    for (const ContentsEntry &entry : entries) {
        flow.need(24.0);
        const QRectF line(flow.body().left(), flow.y(), flow.body().width(), 24.0);
        const QString text = metrics.elidedText(entry.text, Qt::ElideRight, line.width() - 60.0);
        flow.drawText(line, text, font);
        flow.drawRule(line.left() + metrics.horizontalAdvance(text) + 8.0, line.right() - 32.0, line.center().y() + 5.0,
                      0.25);
        flow.drawText(line, countText(pagesBeforeBody + entry.bodyPage + 1), font, Qt::AlignRight);
        flow.advance(24.0);
    }
}

} // namespace

ReportPages::ReportPages(const ReportContent &content, const ReportLayout &layout)
    : m_title(content.title + ", " + content.site),
      m_pageLayout(layout.pageLayout()),
      m_pagePixels(m_pageLayout.fullRect(QPageLayout::Millimeter).size() * figurePixelsPerMillimetre)
{
    const Theme theme = Theme::forPaper(layout.pages[page_option::grey()]);
    const double margin = layout.pages[page_option::margin()] * figurePixelsPerMillimetre;
    const QRectF body = QRectF(QPointF(), m_pagePixels).adjusted(margin, margin, -margin, -margin);

    PageFlow flow(body, theme);
    BlockSetter setter(flow);
    std::vector<ContentsEntry> contents;
    for (std::size_t i = 0; i < content.blocks.size(); ++i) {
        const ReportBlock &block = content.blocks[i];
        const auto *heading = std::get_if<HeadingBlock>(&block.content);
        if (heading != nullptr)
            flow.need(50.0 + setter.leastHeight(std::span(content.blocks).subspan(i + 1)));
        else if (isAnswer(block))
            flow.need(setter.leastHeight(std::span(content.blocks).subspan(i)));
        setter.lookAheadFrom(std::span(content.blocks).subspan(i));
        if (std::holds_alternative<TableBlock>(block.content))
            m_itemPages.try_emplace(block.item, flow.pageIndex());
        std::visit(setter, block.content);
        m_itemPages.try_emplace(block.item, flow.pageIndex());
        if (heading != nullptr)
            contents.push_back({heading->text, flow.pageIndex()});
    }
    // The contents are set twice: once to learn how many pages they take.
    for (int pass = 0; pass < 2; ++pass) {
        PageFlow front(body, theme);
        setTitlePage(front, content);
        if (!contents.empty())
            setContents(front, contents, m_pages.size());
        m_pages = front.takePages();
    }
    for (auto &[item, page] : m_itemPages)
        page += m_pages.size();
    std::ranges::move(flow.takePages(), std::back_inserter(m_pages));
    std::erase_if(m_pages, [](const ReportPage &page) { return page.drawings.empty(); });
    addRunningHeads(content, body, theme, layout.pages[page_option::runningHeads()]);
}

void ReportPages::addRunningHeads(const ReportContent &content, const QRectF &body, const Theme &theme, bool withHeads)
{
    const QFontMetricsF metrics(theme.smallFont());
    const QRectF head(body.left(), body.top() - 27.0, body.width(), 14.0);
    for (std::size_t page = 1; page < m_pages.size(); ++page) {
        PageFlow margins(body, theme);
        if (withHeads) {
            margins.drawText(
                head, metrics.elidedText(content.title + " · " + content.site, Qt::ElideMiddle, 0.6 * head.width()),
                theme.smallFont());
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
    saveFile(
        path,
        [&](QIODevice &file) {
            QPdfWriter writer(&file);
            writer.setCreator("Spindrift");
            writer.setTitle(m_title);
            writer.setPageLayout({m_pageLayout.pageSize(), m_pageLayout.orientation(), {}});
            print(writer, 0, m_pages.size(), control);
        },
        control);
}

} // namespace spindrift
