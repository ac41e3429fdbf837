#pragma once

#include "core/model/site.h"

#include <QString>

#include <map>
#include <optional>
#include <vector>

namespace spindrift {

/// Where a number on screen leads. One time opens that record; several are listed; a span opens in the time series.
struct Link
{
    enum class Dialog { None, SiteProperties, SourceFiles };

    std::vector<UtcSeconds> times;
    std::optional<TimeRange> span;
    QString title;                            ///< What the listed records have in common.
    SiteId site = 0;                          ///< Zero for the site on show.
    std::map<QString, QString> optionChanges; ///< Of the analysis on show, such as a lag picked from a curve.
    QString view;                             ///< The id of an analysis to open.
    Dialog dialog = Dialog::None;

    [[nodiscard]] bool leadsElsewhere() const
    {
        return !times.empty() || span || !view.isEmpty() || dialog != Dialog::None;
    }
    [[nodiscard]] bool empty() const { return !leadsElsewhere() && optionChanges.empty(); }
};

} // namespace spindrift
