#include "widgets/results/values/heading_meanings.h"

#include "widgets/results/values/text.h"

#include <QRegularExpression>

#include <map>

namespace spindrift {

std::map<QString, QString> symbolMeanings()
{
    return {{"H1/3", Text::tr("mean height of the highest third of the waves")},
            {"H1/10", Text::tr("mean height of the highest tenth of the waves")},
            {"Tm01", Text::tr("mean period, m0/m1 of the spectrum")},
            {"IFORM", Text::tr("inverse first-order reliability method")},
            {"FT-1", Text::tr("Fisher-Tippett law of type I, or Gumbel law")},
            {"FT-3", Text::tr("Fisher-Tippett law of type III, which has an upper bound")},
            {"UTC", Text::tr("Coordinated Universal Time")},
            {"Hs", Text::tr("significant wave height, four times the standard deviation of the surface")},
            {"Hmax", Text::tr("height of the highest single wave")},
            {"Tz", Text::tr("mean period between upward crossings of the mean level")},
            {"Tp", Text::tr("period at the peak of the spectrum")},
            {"Te", Text::tr("energy period, which gives wave power together with Hs")},
            {"ΔHs", Text::tr("how much Repair would change Hs")},
            {"FW", Text::tr("width of the band of frequencies that holds the middle 80 % of the power")},
            {"DW", Text::tr("width of the arc of directions that holds the middle 80 % of that band's power")},
            {"DP", Text::tr("direction of the most powerful part of the spectrum")},
            {Text::tr("ppt"), Text::tr("parts per thousand")}};
}

QStringList wordsOfHeading(const QString &heading)
{
    static const QRegularExpression separators(R"([\s(),.:;])");
    return heading.split(separators, Qt::SkipEmptyParts);
}

QString explainSymbolsIn(const QString &heading)
{
    const std::map<QString, QString> meanings = symbolMeanings();
    QStringList lines;
    for (const QString &word : wordsOfHeading(heading))
        if (const auto found = meanings.find(word); found != meanings.end())
            lines.append(Text::tr("%1: %2").arg(word, found->second));
    return lines.join('\n');
}

} // namespace spindrift
