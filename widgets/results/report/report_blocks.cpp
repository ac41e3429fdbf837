#include "widgets/results/report/report_blocks.h"

#include "widgets/results/values/text.h"

namespace spindrift {

QString HeadingBlock::text() const
{
    return (isAppendix ? Text::tr("Appendix") + ' ' : QString()) + number + "  " + title;
}

QString FigureBlock::text() const
{
    return Text::tr("Figure") + ' ' + QString::number(number) + ". " + figure.title;
}

QString TableBlock::text() const
{
    return Text::tr("Table") + ' ' + QString::number(number) + ". " + table.title;
}

} // namespace spindrift
