#include "widgets/render/pages/table_typesetter.h"

#include "widgets/results/values/text.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr double spaceAboveTablePixels = 14.0;

using CellLines = std::vector<QStringList>;

class TablePart
{
public:
    TablePart(const std::vector<SetColumn> &columns, const Theme &theme, int fontPixels)
        : m_columns(columns), m_font(theme.fontOfSize(fontPixels)), m_bold(theme.fontOfSize(fontPixels, true))
    {}

    [[nodiscard]] double leastHeight(const PageFlow &flow, double notePixels) const
    {
        constexpr int firstRowCount = 8;
        const double titleAndHead = 2.0 * lineHeightOf(flow.theme().font) + heightOf(linesOf(std::nullopt)) + 12.0;
        const double mostKeptTogether = 0.42 * flow.body().height();
        double whole = titleAndHead + notePixels;
        double start = titleAndHead;
        for (int row = 0; row < rowCount() && (whole <= mostKeptTogether || row < firstRowCount); ++row) {
            whole += heightOf(linesOf(row));
            start += row < firstRowCount ? heightOf(linesOf(row)) : 0.0;
        }
        return spaceAboveTablePixels + (whole <= mostKeptTogether ? whole : std::min(start, mostKeptTogether));
    }

    void set(PageFlow &flow, const QString &title, bool continues, double notePixels) const
    {
        constexpr int lastRowCount = 3; // They stay together, and with the note.
        flow.need(leastHeight(flow, notePixels));
        flow.space(spaceAboveTablePixels);
        setHead(flow, title, continues);
        for (int row = 0; row < rowCount(); ++row) {
            const CellLines lines = linesOf(row);
            const double following =
                row == rowCount() - lastRowCount ? (lastRowCount - 1) * heightOf(lines) + notePixels : 0.0;
            if (flow.need(heightOf(lines) + following + 3.0))
                setHead(flow, title, true);
            setRow(flow, lines, row);
        }
        rule(flow, 0.8);
    }

private:
    [[nodiscard]] int rowCount() const { return static_cast<int>(m_columns.front().texts.size()); }

    /// Without a row, those of the headings.
    [[nodiscard]] CellLines linesOf(std::optional<int> row) const
    {
        constexpr int mostLines = 20; // A row must fit on a page.
        CellLines lines;
        lines.reserve(m_columns.size());
        for (const SetColumn &column : m_columns) {
            lines.push_back(
                wrappedLines(row ? column.texts[*row] : column.heading, row ? m_font : m_bold, column.pixels.length()));
            if (lines.back().size() > mostLines)
                lines.back() = lines.back().mid(0, mostLines) + QStringList{"…"};
        }
        return lines;
    }

    [[nodiscard]] double heightOf(const CellLines &lines) const
    {
        return static_cast<double>(
                   std::ranges::max(lines, {}, [](const QStringList &each) { return each.size(); }).size()) *
               lineHeightOf(m_font);
    }

    void rule(PageFlow &flow, double widthPixels) const
    {
        flow.drawRule(flow.body().left(), flow.body().left() + m_columns.back().pixels.to, flow.y() + 1.5, widthPixels);
        flow.advance(3.0);
    }

    void setHead(PageFlow &flow, const QString &title, bool continued) const
    {
        flow.paragraph(continued ? Text::tr("%1 (continued)").arg(title) : title, flow.theme().boldFont());
        rule(flow, 0.8);
        setRow(flow, linesOf(std::nullopt), std::nullopt);
        rule(flow, 0.4);
    }

    void setRow(PageFlow &flow, const CellLines &lines, std::optional<int> row) const
    {
        const double height = lineHeightOf(m_font);
        const double left = flow.body().left();
        QFont font = row ? m_font : m_bold;
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            const SetColumn &column = m_columns[i];
            font.setUnderline(row && column.underlined[*row]);
            for (int line = 0; line < lines[i].size(); ++line)
                flow.drawText({left + column.pixels.from, flow.y() + line * height, column.pixels.length(), height},
                              lines[i][line], font, column.isText ? Qt::AlignLeft : Qt::AlignRight);
            if (column.startsPart && i > 0)
                flow.drawBar(
                    {left + (m_columns[i - 1].pixels.to + column.pixels.from) / 2.0, flow.y(), 0.4, heightOf(lines)},
                    flow.theme().tint(0.7));
        }
        flow.advance(heightOf(lines));
    }

    const std::vector<SetColumn> &m_columns;
    QFont m_font;
    QFont m_bold;
};

double notePixelsOf(const PageFlow &flow, const FittedTable &layout)
{
    return layout.note.isEmpty()
               ? 0.0
               : std::min(flow.heightOf(layout.note, flow.theme().smallFont()), 0.2 * flow.body().height());
}

} // namespace

double leastTableHeight(const PageFlow &flow, const FittedTable &layout)
{
    return layout.parts.empty() ? 0.0
                                : TablePart(layout.parts.front(), flow.theme(), layout.fontPixels)
                                      .leastHeight(flow, notePixelsOf(flow, layout));
}

void typesetTable(PageFlow &flow, const FittedTable &layout, const QString &title)
{
    for (const std::vector<SetColumn> &part : layout.parts)
        TablePart(part, flow.theme(), layout.fontPixels)
            .set(flow, title, &part != &layout.parts.front(), notePixelsOf(flow, layout));
    if (!layout.note.isEmpty())
        flow.paragraph(layout.note, flow.theme().smallFont());
}

} // namespace spindrift
