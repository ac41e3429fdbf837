#pragma once

#include "core/model/edit.h"
#include "core/project/project.h"
#include "core/support/job_control.h"

namespace spindrift {

/// What an operation would do to one record or sea state.
struct EditPreview
{
    SeaState before;
    SeaState after;
    std::size_t samplesTouched = 0;
    std::string refusal;      ///< Why it would be left alone; empty if it would not.
    bool isNeedless = false;  ///< It is left alone only because there is nothing to do.
    std::optional<Edit> edit; ///< For a record. A run of sea states shares one edit in the plan.
};

struct EditPlan
{
    std::vector<EditPreview> previews; ///< One for each time that the site has, in order.
    std::vector<Edit> edits;           ///< For `addEdits`.
};

/// Works out, without storing anything, the edits that an operation on these times comes to. The window and the
/// command line both go through it. A Repair of several records leaves alone those that the operator has decided on,
/// and a Cut or an Interpolate those that are rejected.
[[nodiscard]] EditPlan planEdits(const Project &project, const SiteData &data, std::span<const UtcSeconds> times,
                                 EditKind kind, std::span<const SampleRange> samples = {},
                                 const JobControl &control = {});

} // namespace spindrift
