#pragma once

#include "widgets/render/figures/theme.h"

#include <QRectF>

#include <functional>
#include <vector>

class QPainter;

namespace spindrift {

/// A page as a list of things to draw, in pixels of 1/96 inch from its corner.
struct ReportPage
{
    QString section;
    std::vector<std::function<void(QPainter &)>> drawings;
};

/// Text broken into lines of a given width. A word that is too long is broken too.
[[nodiscard]] QStringList wrappedLines(const QString &text, const QFont &font, double widthPixels);

struct PagePlace
{
    std::size_t page = 0;
    double y = 0.0;
};

/// Fills pages from the top down.
class PageFlow
{
public:
    PageFlow(QRectF body, Theme theme) : m_body(body), m_theme(std::move(theme)), m_y(body.top()), m_pages(1) {}

    [[nodiscard]] const QRectF &body() const { return m_body; }
    [[nodiscard]] const Theme &theme() const { return m_theme; }
    [[nodiscard]] double y() const { return m_y; }
    [[nodiscard]] double room() const { return m_body.bottom() - m_y; }
    [[nodiscard]] bool isAtTop() const { return m_y <= m_body.top(); }
    [[nodiscard]] PagePlace place() const { return {m_pages.size() - 1, m_y}; }
    /// Whether a break here would leave no large hole.
    [[nodiscard]] bool isMostlyFull() const { return room() <= 0.42 * m_body.height(); }
    [[nodiscard]] double heightOf(const QString &text, const QFont &font, double indentPixels = 0.0) const;
    [[nodiscard]] std::vector<ReportPage> takePages() { return std::move(m_pages); }

    /// Does nothing on a page that is still empty.
    void newPage();
    /// Starts a new page unless this much still fits. Returns whether it did.
    bool need(double heightPixels);
    /// Leaves space, except at the top of a page.
    void space(double heightPixels) { m_y += isAtTop() ? 0.0 : heightPixels; }
    void advance(double heightPixels) { m_y += heightPixels; }
    void beginSection(const QString &name);

    void draw(std::function<void(QPainter &)> drawing) { m_pages.back().drawings.push_back(std::move(drawing)); }
    void drawText(const QRectF &box, const QString &text, const QFont &font, Qt::Alignment alignment = Qt::AlignLeft);
    void drawBar(const QRectF &box, const QColor &colour);
    void drawRule(double left, double right, double y, double widthPixels = 0.6);
    /// Wraps plain text, running on to the next page if need be.
    void paragraph(const QString &text, const QFont &font, double indentPixels = 0.0,
                   Qt::Alignment alignment = Qt::AlignLeft);

private:
    QRectF m_body;
    Theme m_theme;
    double m_y;
    QString m_section;
    std::vector<ReportPage> m_pages;
};

[[nodiscard]] double lineHeightOf(const QFont &font);

} // namespace spindrift
