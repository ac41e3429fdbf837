#include "widgets/results/options/wind_options.h"
#include "widgets/results/presenters/operations/job_files.h"
#include "widgets/results/presenters/operations/operations_report.h"
#include "widgets/results/presenters/operations/operations_topics.h"

namespace spindrift {

Analysis operationsAnalysis()
{
    using namespace operations_option;
    const auto ofJob = [](Option option) {
        option.topics = jobTopicIds();
        return option;
    };
    return {
        .id = "operations",
        .title = Text::tr("Operations"),
        .summary = Text::tr("How long a job takes with waiting for weather, and workability by month"),
        .order = 76,
        .group = ViewGroup::Design,
        .manualPage = "methods/operations.md",
        .options = {tasks(), jobFile(), startMonth(), start(), operations_option::quantity(), limits(), windows(),
                    maxGap(), ofJob(wind_option::profile()), ofJob(wind_option::exponent())},
        .topics =
            {{"durations",
              Text::tr("Duration"),
              {"durations", "through_year", "tasks"},
              presentJobDurations,
              Text::tr("The weather is interpolated to whole hours, and the job is started at each hour that was "
                       "observed. A run that meets a gap or the end of the data is censored there, and the percentiles "
                       "are Kaplan–Meier estimates. A gap is thus taken neither for good weather nor for bad.")},
             {"waiting", Text::tr("Waiting"), {"waiting", "waiting_by_limit", "waiting_by_month"}, presentJobWaiting},
             {.id = "starts",
              .title = Text::tr("Every start"),
              .tableIds = {"starts"},
              .present = presentJobStarts,
              .inStandardReport = false},
             {"run", Text::tr("One run"), {"run"}, presentOneRun},
             {"workability", Text::tr("Workability"), {"workability"}, presentWorkability}},
        .tools = jobFileTools(),
        .actions = {storeJobAction()},
        .report = operationsReport(),
        .listsEveryQuantity = true}; // The job, and not a flag, says which it needs.
}

} // namespace spindrift
