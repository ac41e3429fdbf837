#include "widgets/results/analysis/wind_classes.h"

#include "widgets/results/values/text.h"

namespace spindrift {

Term windSpeedTerm(std::size_t speed)
{
    if (speed == 0)
        return {"calm", Text::tr("Calm")};
    const int below = windClassLimitsKnots[speed - 1];
    if (speed == windClassLimitsKnots.size())
        return {QStringLiteral("over %1").arg(below), QStringLiteral("> %1").arg(below)};
    const QString id = QStringLiteral("%1-%2").arg(below + 1).arg(windClassLimitsKnots[speed]);
    return {id, QString(id).replace("-", "–")};
}

std::vector<TableColumn> windSectorColumns(int decimals)
{
    std::vector<TableColumn> columns;
    for (int degrees = 0; degrees < 360; degrees += 30)
        columns.push_back({QString::number(degrees), QStringLiteral("%1°").arg(degrees), decimals});
    columns.push_back({"no_direction", Text::tr("No direction"), decimals});
    return columns;
}

} // namespace spindrift
