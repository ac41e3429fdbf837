#include "widgets/results/analysis/calendar.h"

namespace spindrift {

Axis monthAxis()
{
    Axis axis{.from = 0.5, .to = 12.5, .grid = false};
    for (int month = 1; month <= 12; ++month)
        axis.ticks.push_back({static_cast<double>(month), shortMonthName(month)});
    return axis;
}

Term monthTerm(int month)
{
    return {QString::number(month), shortMonthName(month)};
}

std::vector<SeasonPart> seasonParts(const Request &request)
{
    const bool southern = request.data->site.isSouthern();
    std::vector<SeasonPart> parts{
        {{"all", monthsText(request.filter.months, southern)}, request.filter, {.ink = Ink::Black, .width = 2.0}}};
    const std::array<Style, 4> styles{{{Ink::Green, Qt::DashDotLine},
                                       {Ink::Orange, Qt::DashLine},
                                       {Ink::Purple, Qt::DotLine},
                                       {Ink::Blue, Qt::SolidLine, 1.2}}};
    for (const Season season : allSeasons)
        if (const Filter filter = request.filter.within(seasonMonths(season, southern)); filter.months != 0)
            parts.push_back({{toQString(seasonId(season)), monthsText(filter.months, southern)},
                             filter,
                             styles.at(static_cast<std::size_t>(season))});
    if (parts.size() == 2)
        parts.pop_back();
    return parts;
}

} // namespace spindrift
