#include "widgets/render/pages/table_typesetter.h"

#include "widgets/results/values/text.h"

#include <QFontMetricsF>

#include <numeric>

namespace spindrift {
namespace {

struct SetColumn
{
    QString heading;
    QStringList texts;
    std::vector<bool> underlined;
    bool isText = false;
    // In ems, so that they hold at any size of type.
    double narrowestEms = 0.0;
    double widestEms = 0.0;
};

constexpr double gapEms = 1.1;

std::vector<SetColumn> measuredColumns(const Table &table, const Theme &theme)
{
    const std::vector<std::size_t> shown = table.shownColumns();
    std::vector<SetColumn> columns(shown.size());
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const TableRow cells = table.rowAt(row);
        for (std::size_t i = 0; i < shown.size(); ++i) {
            columns[i].heading = table.columns[shown[i]].heading;
            columns[i].texts.append(displayText(cells[shown[i]], table.columns[shown[i]]));
            columns[i].underlined.push_back(cells[shown[i]].underlined);
            columns[i].isText = columns[i].isText || cells[shown[i]].isText();
        }
    }
    std::erase_if(columns, [](const SetColumn &column) { return column.texts.join(QString()).isEmpty(); });

    const QFontMetricsF plain(theme.font);
    const QFontMetricsF bold(theme.boldFont());
    const double em = theme.font.pixelSize();
    for (SetColumn &column : columns) {
        for (const QString &text : column.texts)
            column.widestEms = std::max(column.widestEms, plain.horizontalAdvance(text) / em + 0.1);
        column.narrowestEms = column.isText ? std::min(column.widestEms, 14.0) : column.widestEms;
        for (const QString &word : column.heading.split(' '))
            column.narrowestEms = std::max(column.narrowestEms, bold.horizontalAdvance(word) / em + 0.1);
        column.widestEms = std::max(column.widestEms, bold.horizontalAdvance(column.heading) / em + 0.1);
    }
    return columns;
}

double totalEms(const std::vector<SetColumn> &columns, double SetColumn::*width)
{
    return std::accumulate(columns.begin(), columns.end(), -gapEms,
                           [width](double sum, const SetColumn &column) { return sum + column.*width + gapEms; });
}

class TablePart
{
public:
    TablePart(PageFlow &flow, const std::vector<SetColumn> &columns, int fontPixels)
        : m_flow(flow), m_columns(columns), m_font(flow.theme().fontOfSize(fontPixels))
    {
        // Room to spare goes first to unwrapping, and then a little to the gaps.
        const double roomEms = flow.body().width() / fontPixels;
        const double least = totalEms(columns, &SetColumn::narrowestEms);
        const double most = totalEms(columns, &SetColumn::widestEms);
        const double share = most > least ? std::clamp((roomEms - least) / (most - least), 0.0, 1.0) : 1.0;
        const double gap = gapEms + std::clamp((roomEms - most) / static_cast<double>(columns.size()), 0.0, 1.2);
        double left = flow.body().left();
        for (const SetColumn &column : columns) {
            m_spans.push_back({left, left + fontPixels * std::lerp(column.narrowestEms, column.widestEms, share)});
            left = m_spans.back().to + gap * fontPixels;
        }
    }

    void set(const QString &title, bool continues)
    {
        const int rowCount = static_cast<int>(m_columns.front().texts.size());
        constexpr int mostRowsKeptTogether = 48;
        const double rowHeight = lineHeightOf(m_font);
        m_flow.space(12.0);
        m_flow.need(
            (std::min(rowCount, rowCount <= mostRowsKeptTogether && rowCount * rowHeight < 0.45 * m_flow.body().height()
                                    ? rowCount
                                    : 4) +
             6) *
            rowHeight);
        setHead(title, continues);
        for (int row = 0; row < rowCount; ++row) {
            const std::vector<QStringList> lines =
                linesOf([row](const SetColumn &column) { return column.texts[row]; }, m_font);
            if (m_flow.need(heightOf(lines) + 2.0))
                setHead(title, true);
            setRow(lines, m_font, row);
        }
        rule(0.8);
    }

private:
    [[nodiscard]] std::vector<QStringList> linesOf(const std::function<QString(const SetColumn &)> &textOf,
                                                   const QFont &font) const
    {
        constexpr int mostLines = 20; // A row must fit on a page.
        std::vector<QStringList> lines;
        lines.reserve(m_columns.size());
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            lines.push_back(wrappedLines(textOf(m_columns[i]), font, m_spans[i].length()));
            if (lines.back().size() > mostLines)
                lines.back() = lines.back().mid(0, mostLines) + QStringList{"…"};
        }
        return lines;
    }

    [[nodiscard]] double heightOf(const std::vector<QStringList> &lines) const
    {
        return static_cast<double>(
                   std::ranges::max(lines, {}, [](const QStringList &each) { return each.size(); }).size()) *
               lineHeightOf(m_font);
    }

    void rule(double widthPixels)
    {
        m_flow.drawRule(m_spans.front().from, m_spans.back().to, m_flow.y() + 1.5, widthPixels);
        m_flow.advance(3.0);
    }

    void setHead(const QString &title, bool continued)
    {
        m_flow.paragraph(continued ? Text::tr("%1 (continued)").arg(title) : title, m_flow.theme().boldFont());
        rule(0.8);
        const QFont bold = m_flow.theme().fontOfSize(m_font.pixelSize(), true);
        setRow(linesOf([](const SetColumn &column) { return column.heading; }, bold), bold, std::nullopt);
        rule(0.4);
    }

    void setRow(const std::vector<QStringList> &lines, QFont font, std::optional<int> row)
    {
        const double height = lineHeightOf(m_font);
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            font.setUnderline(row && m_columns[i].underlined[*row]);
            for (int line = 0; line < lines[i].size(); ++line)
                m_flow.drawText({m_spans[i].from, m_flow.y() + line * height, m_spans[i].length(), height},
                                lines[i][line], font, m_columns[i].isText ? Qt::AlignLeft : Qt::AlignRight);
        }
        m_flow.advance(heightOf(lines));
    }

    PageFlow &m_flow;
    const std::vector<SetColumn> &m_columns;
    QFont m_font;
    std::vector<Range> m_spans;
};

} // namespace

void typesetTable(PageFlow &flow, const Table &table)
{
    constexpr int smallestPixels = 7;
    std::vector<SetColumn> rest = measuredColumns(table, flow.theme());
    if (rest.empty())
        return;
    const double widthPixels = flow.body().width();
    const int fontPixels = std::clamp(static_cast<int>(widthPixels / totalEms(rest, &SetColumn::narrowestEms)),
                                      smallestPixels, flow.theme().font.pixelSize());
    for (bool continues = false; !rest.empty(); continues = true) {
        std::vector<SetColumn> part = rest;
        while (part.size() > 2 && totalEms(part, &SetColumn::narrowestEms) * fontPixels > widthPixels)
            part.pop_back();
        TablePart(flow, part, fontPixels).set(table.title, continues);
        rest.erase(rest.begin() + (part.size() == rest.size() ? 0 : 1), rest.begin() + std::ssize(part));
    }
    if (!table.note.isEmpty())
        flow.paragraph(table.note, flow.theme().smallFont());
}

} // namespace spindrift
