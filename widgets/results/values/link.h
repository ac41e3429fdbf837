#pragma once

#include "core/model/site.h"

#include <QString>

#include "core/model/status.h"
#include <map>
#include <optional>
#include <vector>

namespace spindrift {

/// Where a number on screen leads. One time opens that record; several are listed; a span opens in the time series.
struct Link
{
    /// What the window is to do, as if chosen from its menus.
    enum class Command { None, SiteProperties, SourceFiles, Deployments, ClearFilter, Manual };

    std::vector<UtcSeconds> times;
    std::optional<TimeRange> span;
    QString title;                            ///< What the listed records have in common.
    SiteId site = 0;                          ///< Zero for the site on show.
    std::map<QString, QString> optionChanges; ///< Of the analysis on show, such as a lag picked from a curve.
    QString view;                             ///< The id of an analysis to open.
    QString topic;                            ///< The tab of that analysis, or of the one on show.
    std::optional<Status> status;             ///< With the view of records, those that it is to list.
    Command command = Command::None;
    QString option; ///< The name of an option whose field is to be filled in. `title` is then its label.

    [[nodiscard]] bool leadsElsewhere() const
    {
        return !times.empty() || span || !view.isEmpty() || command != Command::None;
    }
    [[nodiscard]] bool empty() const { return !leadsElsewhere() && optionChanges.empty() && option.isEmpty(); }
};

} // namespace spindrift
