#include "widgets/render/pages/page_flow.h"

#include "widgets/results/values/text.h"

#include <QPainter>
#include <QTextLayout>

namespace spindrift {

namespace {

// Letters of about the same width stand in where a line must not break: in "kW/m", "1–1.5", "2.9 m" and "Table 11".
QString withoutBadBreaks(QString text)
{
    text = withJoiningSpaces(text, 'l');
    return text.replace('\n', QChar::LineSeparator).replace('/', 'l').replace(QChar(0x2013), '0');
}

} // namespace

QStringList wrappedLines(const QString &text, const QFont &font, double widthPixels)
{
    if (QFontMetricsF(font).horizontalAdvance(text) <= widthPixels && !text.contains('\n'))
        return {text};
    QTextLayout layout(withoutBadBreaks(text), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(widthPixels);
        lines.append(text.mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    return lines;
}

double lineHeightOf(const QFont &font)
{
    return 1.38 * font.pixelSize();
}

void PageFlow::newPage()
{
    if (isAtTop())
        return;
    m_pages.push_back({m_section});
    m_y = m_body.top();
}

bool PageFlow::need(double heightPixels)
{
    if (heightPixels <= room() || isAtTop())
        return false;
    newPage();
    return true;
}

void PageFlow::beginSection(const QString &name)
{
    m_section = name;
    if (isAtTop())
        m_pages.back().section = name;
}

void PageFlow::drawText(const QRectF &box, const QString &text, const QFont &font, Qt::Alignment alignment)
{
    if (text.isEmpty())
        return;
    draw([=, ink = m_theme.ink](QPainter &painter) {
        painter.setFont(font);
        painter.setPen(ink);
        painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip | Qt::TextSingleLine,
                         text);
    });
}

void PageFlow::drawBar(const QRectF &box, const QColor &colour)
{
    draw([=](QPainter &painter) { painter.fillRect(box, colour); });
}

void PageFlow::drawRule(double left, double right, double y, double widthPixels)
{
    drawBar({left, y - widthPixels / 2.0, right - left, widthPixels}, m_theme.tint(0.7));
}

double PageFlow::heightOf(const QString &text, const QFont &font, double indentPixels) const
{
    return static_cast<double>(wrappedLines(text, font, m_body.width() - indentPixels).size()) * lineHeightOf(font);
}

void PageFlow::paragraph(const QString &text, const QFont &font, double indentPixels, Qt::Alignment alignment)
{
    const double height = lineHeightOf(font);
    for (const QString &line : wrappedLines(text, font, m_body.width() - indentPixels)) {
        need(height);
        drawText({m_body.left() + indentPixels, m_y, m_body.width() - indentPixels, height}, line, font, alignment);
        m_y += height;
    }
}

} // namespace spindrift
