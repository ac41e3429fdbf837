#include "widgets/render/pages/body_setter.h"

#include "widgets/render/figures/figure_export.h"
#include "widgets/render/pages/table_typesetter.h"

#include <algorithm>
#include <deque>

namespace spindrift {
namespace {

using TextLook = TextBlock::Look;

struct TextStyle
{
    int fontPixels = 12;
    bool isBold = false;
    double spaceAbovePixels = 8.0;
    double indentPixels = 0.0;
};

TextStyle textStyleOf(TextLook look)
{
    switch (look) {
    case TextLook::Subheading:
        return {.isBold = true, .spaceAbovePixels = 12.0};
    case TextLook::Bullet:
        return {.spaceAbovePixels = 3.0, .indentPixels = 16.0};
    case TextLook::Caution:
        return {.fontPixels = 11, .spaceAbovePixels = 6.0, .indentPixels = 12.0};
    case TextLook::Reference:
        return {.fontPixels = 11, .spaceAbovePixels = 4.0};
    case TextLook::Small:
        return {.fontPixels = 9, .spaceAbovePixels = 3.0};
    case TextLook::Body:
        break;
    }
    return {};
}

constexpr double spaceAboveFigurePixels = 12.0;

class BodySetter
{
public:
    BodySetter(PageFlow &flow, const ReportContent &content)
        : m_flow(flow), m_content(content), m_places(std::make_shared<BlockPlaces>(content.blocks.size()))
    {
        for (std::size_t i = 0; i < content.blocks.size(); ++i)
            if (const auto *table = blockAt<TableBlock>(i))
                m_tables[i] = layOutTable(table->table, flow.body().width(), flow.theme());
    }

    SetBody setAll()
    {
        for (std::size_t i = 0; i < m_content.blocks.size(); ++i) {
            if (blockAt<FigureBlock>(i) != nullptr || blockAt<TableBlock>(i) != nullptr) {
                m_waiting.push_back(i);
            } else {
                makeRoomFor(i);
                set(i);
            }
            setWaitingThatFit();
        }
        setAllWaiting();
        return {*m_places, m_links};
    }

private:
    template <typename Block>
    [[nodiscard]] const Block *blockAt(std::size_t index) const
    {
        return index < m_content.blocks.size() ? std::get_if<Block>(&m_content.blocks[index].content) : nullptr;
    }

    [[nodiscard]] bool fits(std::size_t index) const { return m_flow.isAtTop() || leastHeight(index) <= m_flow.room(); }

    // Figures keep their order, and so do tables, but one kind may pass the other.
    void setWaitingThatFit()
    {
        for (auto next = m_waiting.begin(); next != m_waiting.end();) {
            const auto kindOf = [this](std::size_t index) { return m_content.blocks[index].content.index(); };
            if (std::ranges::find(m_waiting.begin(), next, kindOf(*next), kindOf) != next || !fits(*next)) {
                ++next;
                continue;
            }
            set(*next);
            m_waiting.erase(next);
            next = m_waiting.begin(); // A long table may have turned the page.
        }
    }

    void turnPage()
    {
        m_flow.newPage();
        setWaitingThatFit();
    }

    void setAllWaiting()
    {
        while (!m_waiting.empty())
            turnPage();
    }

    void makeRoomFor(std::size_t index)
    {
        const auto *text = blockAt<TextBlock>(index);
        const bool isHeading = blockAt<HeadingBlock>(index) != nullptr;
        if (text == nullptr && !isHeading)
            setAllWaiting();
        // A figure stays within its section, and ahead of the next result's words, unless that leaves a large hole.
        const bool beginsItem = index == 0 || m_content.blocks[index - 1].item != m_content.blocks[index].item;
        const bool isOwnPart = isHeading || (text != nullptr && text->look == TextLook::Subheading);
        while (!m_waiting.empty() &&
               (isOwnPart ? m_flow.isMostlyFull() : beginsItem && m_flow.room() < 0.2 * m_flow.body().height()))
            turnPage();
        while (!fits(index))
            turnPage();
    }

    [[nodiscard]] double leastHeight(std::size_t index) const
    {
        if (const auto *block = blockAt<FigureBlock>(index))
            return spaceAboveFigurePixels + leastShareOfFigure() * drawingHeight(*block) + captionHeight(*block);
        if (blockAt<TableBlock>(index) != nullptr)
            return leastTableHeight(m_flow, m_tables.at(index));
        if (blockAt<HeadingBlock>(index) != nullptr)
            return 70.0 + leastHeight(index + 1);
        const auto *text = blockAt<TextBlock>(index);
        if (text == nullptr)
            return 0.0;
        const TextStyle style = textStyleOf(text->look);
        const double whole =
            style.spaceAbovePixels +
            m_flow.heightOf(text->text, m_flow.theme().fontOfSize(style.fontPixels, style.isBold), style.indentPixels);
        return std::min(whole, 0.15 * m_flow.body().height()) +
               (text->look == TextLook::Subheading ? leastHeight(index + 1) : 0.0);
    }

    // A figure gives up some height to stay on the page, and more if the hole would be large.
    [[nodiscard]] double leastShareOfFigure() const { return m_flow.isMostlyFull() ? 0.82 : 0.65; }

    [[nodiscard]] double captionHeight(const FigureBlock &block) const
    {
        const Theme &theme = m_flow.theme();
        return std::min(0.3 * m_flow.body().height(), 4.0 + m_flow.heightOf(block.text(), theme.boldFont()) +
                                                          m_flow.heightOf(block.figure.caption, theme.smallFont()));
    }

    [[nodiscard]] double drawingHeight(const FigureBlock &block) const
    {
        const double usualWidth = std::min(m_flow.body().width(), 185.0 * figurePixelsPerMillimetre);
        // On a page that lies on its side, a figure must leave room for the words that go with it.
        const double mostShare = block.figure.heightOverWidth < 0.9 ? 0.58 : 1.0;
        return std::min({naturalHeightPixels(block.figure, usualWidth), mostShare * m_flow.body().height(),
                         m_flow.body().height() - captionHeight(block)});
    }

    void set(std::size_t index)
    {
        (*m_places)[index] = m_flow.place();
        if (const auto *heading = blockAt<HeadingBlock>(index))
            setHeading(*heading);
        else if (const auto *text = blockAt<TextBlock>(index))
            setText(*text);
        else if (const auto *figure = blockAt<FigureBlock>(index))
            setFigure(*figure);
        else if (const auto *table = blockAt<TableBlock>(index))
            typesetTable(m_flow, m_tables.at(index), table->text());
        else if (blockAt<ContentsBlock>(index) != nullptr)
            setContentsPages();
        else
            m_flow.newPage();
    }

    void setContentsPages()
    {
        if (m_flow.isMostlyFull())
            m_flow.newPage();
        m_links = setContents(m_flow, m_content, m_places);
        if (m_flow.isMostlyFull())
            m_flow.newPage();
    }

    void setHeading(const HeadingBlock &block)
    {
        m_flow.space(24.0);
        m_flow.beginSection(block.text());
        m_flow.paragraph(block.text(), m_flow.theme().fontOfSize(17, true));
    }

    void setText(const TextBlock &block)
    {
        const TextStyle style = textStyleOf(block.look);
        const QFont font = m_flow.theme().fontOfSize(style.fontPixels, style.isBold);
        m_flow.space(style.spaceAbovePixels);
        const double left = m_flow.body().left();
        if (block.look == TextLook::Bullet)
            m_flow.drawText({left, m_flow.y(), 12.0, lineHeightOf(font)}, "•", font, Qt::AlignHCenter);
        if (block.look == TextLook::Caution)
            m_flow.drawBar({left, m_flow.y() + 1.0, 2.5,
                            std::min(m_flow.room(), m_flow.heightOf(block.text, font, style.indentPixels)) - 2.0},
                           m_flow.theme().colour({.ink = Ink::Orange}));
        m_flow.paragraph(block.text, font, style.indentPixels);
    }

    void setFigure(const FigureBlock &block)
    {
        m_flow.space(spaceAboveFigurePixels);
        const QRectF area(m_flow.body().left(), m_flow.y(), m_flow.body().width(),
                          std::min(drawingHeight(block), m_flow.room() - captionHeight(block)));
        m_flow.draw(
            [area, figure = std::make_shared<const Figure>(block.figure), theme = m_flow.theme()](QPainter &painter) {
                paintFigure(painter, area, *figure, wholeViewport(*figure), theme, Captioning::Omit);
            });
        m_flow.advance(area.height() + 3.0);
        m_flow.paragraph(block.text(), m_flow.theme().boldFont());
        m_flow.paragraph(block.figure.caption, m_flow.theme().smallFont());
    }

    PageFlow &m_flow;
    const ReportContent &m_content;
    std::map<std::size_t, FittedTable> m_tables;
    std::deque<std::size_t> m_waiting; ///< Figures and tables that have not found room yet.
    std::shared_ptr<BlockPlaces> m_places;
    std::vector<PageLink> m_links;
};

} // namespace

SetBody setBody(PageFlow &flow, const ReportContent &content)
{
    return BodySetter(flow, content).setAll();
}

} // namespace spindrift
