#include "widgets/ui/support/icons.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace spindrift {
namespace {

class TintedIcon : public QIconEngine
{
public:
    TintedIcon(const QString &name, const QColor &colour, QString key) : m_colour(colour), m_key(std::move(key))
    {
        QFile file(":/icons/" + name + ".svg");
        if (!file.exists())
            file.setFileName(":/icons/analysis.svg");
        if (file.open(QIODevice::ReadOnly))
            m_drawing = file.readAll();
    }

    [[nodiscard]] QIconEngine *clone() const override { return new TintedIcon(*this); }

    void paint(QPainter *painter, const QRect &area, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour = colourIn(mode);
        const double side = area.height();
        QSvgRenderer(QByteArray(m_drawing).replace("#000", colour.name().toLatin1()))
            .render(painter, QRectF(area.topLeft(), QSizeF(side, side)));
        if (m_key.isEmpty())
            return;
        const QRectF cap(area.left() + 1.2 * side, area.top() + 0.12 * side, 0.76 * side, 0.76 * side);
        QFont font = QApplication::font();
        font.setPixelSize(static_cast<int>(0.58 * side));
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(0.75);
        painter->setPen(colour);
        painter->setFont(font);
        painter->drawRoundedRect(cap, 0.12 * side, 0.12 * side);
        painter->drawText(cap, Qt::AlignCenter, m_key);
        painter->restore();
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    [[nodiscard]] QColor colourIn(QIcon::Mode mode) const
    {
        if (mode == QIcon::Selected)
            return QApplication::palette().color(QPalette::HighlightedText);
        if (mode == QIcon::Disabled)
            return QApplication::palette().color(QPalette::Disabled, QPalette::Text);
        return m_colour.isValid() ? m_colour : QApplication::palette().color(QPalette::Text);
    }

    QByteArray m_drawing;
    QColor m_colour;
    QString m_key;
};

} // namespace

QIcon iconNamed(const QString &name, const QColor &colour)
{
    return QIcon(new TintedIcon(name, colour, {}));
}

QIcon iconWithKey(const QString &name, const QString &key)
{
    return QIcon(new TintedIcon(name, {}, key));
}

QColor dimmedTextColour()
{
    return {0x8C, 0x8C, 0x8C};
}

} // namespace spindrift
