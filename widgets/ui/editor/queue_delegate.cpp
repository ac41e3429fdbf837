#include "widgets/ui/editor/queue_delegate.h"

#include "widgets/render/figures/theme.h"
#include "widgets/results/values/table.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/support/icons.h"

#include <QAbstractItemView>
#include <QHelpEvent>
#include <QPainter>
#include <QPixmapCache>
#include <QToolTip>

namespace spindrift {
namespace {

QColor statusColour(Status status, const QPalette &palette)
{
    return Theme::forScreen(palette, 1.0).colour({.ink = statusInk(status)});
}

constexpr int gapPixels = 4;

// Few of these differ, and drawing one takes longer than all the rest of its row.
QPixmap standingPicture(Status status, TestSet raisedTests, const QStyleOptionViewItem &option)
{
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const QColor ink = option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text);
    const QSize size(option.widget->width() - 5 * gapPixels, option.rect.height() / 2);
    const QString words = standingText(status, raisedTests);
    const QString key = QStringList{words, ink.name(), QString::number(size.width())}.join(' ');
    QPixmap picture;
    if (QPixmapCache::find(key, &picture))
        return picture;

    picture = QPixmap(size * option.widget->devicePixelRatioF());
    picture.setDevicePixelRatio(option.widget->devicePixelRatioF());
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    const QRect mark(gapPixels, 1, size.height() - 4, size.height() - 4);
    statusIcon(status, option.palette)
        .paint(&painter, mark, Qt::AlignCenter, isSelected ? QIcon::Selected : QIcon::Normal);
    QFont small = option.font;
    small.setPointSizeF(0.85 * QFontInfo(small).pointSizeF());
    painter.setFont(small);
    painter.setPen(ink);
    const QRect line(QPoint(mark.right() + gapPixels, 0), QPoint(size.width(), mark.bottom() + 1));
    painter.drawText(line, Qt::AlignVCenter | Qt::TextDontClip,
                     QFontMetrics(small).elidedText(words, Qt::ElideRight, line.width()));
    painter.end();
    QPixmapCache::insert(key, picture);
    return picture;
}

} // namespace

QIcon statusIcon(Status status, const QPalette &palette)
{
    static const std::map<Status, QString> names{{Status::Good, "accept"},     {Status::Calm, "calm"},
                                                 {Status::Suspect, "suspect"}, {Status::Failed, "failed"},
                                                 {Status::Edited, "edited"},   {Status::Rejected, "reject"}};
    return iconNamed(names.at(status), statusColour(status, palette));
}

QString standingText(Status status, TestSet raisedTests)
{
    const QString name = statusTerm(status).name;
    // A sensor in the air raises most other tests too, which would hide the cause.
    if (const TestSet inAir = testBit(QualityTest::InAir); (raisedTests & inAir) != 0)
        raisedTests = inAir;
    return raisedTests == 0 ? name : Text::tr("%1: %2").arg(name, testsTerm(raisedTests).name);
}

void QueueDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
{

    const auto [status, raisedTests] = m_standingOf(index.row());
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const int lineHeight = option.rect.height() / 2;
    QColor wash = statusColour(status, option.palette);
    wash.setAlpha(status == Status::Good ? 0 : 28);
    painter->save();
    painter->setClipRect(option.rect);
    painter->fillRect(option.rect, isSelected ? option.palette.color(QPalette::Highlight) : wash);
    painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
    painter->drawText(option.rect.adjusted(gapPixels, 1, -gapPixels, 1 - lineHeight),
                      index.data(Qt::TextAlignmentRole).toInt(), index.data().toString());

    // The second line runs across all the cells, each of which draws its own part.
    painter->drawPixmap(0, option.rect.top() + lineHeight, standingPicture(status, raisedTests, option));
    painter->restore();
}

bool QueueDelegate::helpEvent(QHelpEvent *event, QAbstractItemView *view, const QStyleOptionViewItem & /*option*/,
                              const QModelIndex &index)
{
    if (!index.isValid())
        return false;
    const auto [status, raisedTests] = m_standingOf(index.row());
    QToolTip::showText(event->globalPos(), asRichText(standingText(status, raisedTests)), view);
    return true;
}

} // namespace spindrift
