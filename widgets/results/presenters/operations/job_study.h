#pragma once

#include "core/operations/job_durations.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/operations/operations_options.h"

namespace spindrift {

/// The job of a request, run from every hour.
struct JobStudy
{
    std::shared_ptr<const SiteData> data;
    std::shared_ptr<const JobRuns> runs; ///< Null only with `whyEmpty`.
    JobDurations durations;
    QString subject; ///< The site, the period and what was assumed, for a caption.

    Warnings warnings;
    QString whyEmpty;

    /// The tables, with the study's warnings or the reason why it is empty.
    [[nodiscard]] Presentation presentationOf(std::vector<Table> tables) const;
    /// As "Hs at most 1.52 m", after any alpha.
    [[nodiscard]] QString nameOf(const TaskLimit &limit) const;
};

/// From the file that the options name, or else from the typed tasks. Throws `DataError`, naming the row and cause.
[[nodiscard]] Job jobFor(const Request &request);

/// The job starts in those of the filter's months that are in `months`.
[[nodiscard]] std::shared_ptr<const JobStudy> jobStudyFor(const Request &request, MonthSet months = allMonths);

/// The month of the option, or else all.
[[nodiscard]] MonthSet chosenStartMonths(const Request &request);

/// That the filter's sectors and ranges are not applied, if it has any.
[[nodiscard]] Warnings ignoredConditionWarnings(const Filter &filter);

/// Leads to the run that starts at this time.
[[nodiscard]] Link linkToRun(UtcSeconds start);

[[nodiscard]] inline double daysIn(double hours)
{
    return hours / 24.0;
}

} // namespace spindrift
