#pragma once

#include "core/formats/grids/number_grid.h"
#include "core/operations/job.h"

#include <array>
#include <span>

namespace spindrift {

/// The columns of a job's table, in their usual order. A file may also have a column for any other quantity.
inline constexpr std::array jobColumnIds{"task",     "hours", "pause", "window",      "hs",         "hs_by_tp",
                                         "hs_by_tz", "alpha", "wind",  "wind_height", "wind_alpha", "limits"};

/// The cells of a job's file, with its blank rows, so that rows are numbered as in a spreadsheet. Throws `DataError`.
[[nodiscard]] NamedGrid readJobGrid(const std::filesystem::path &path);

/// Reads a job from a row of headings and a row for each task. `quantities` are the site's own, beside the built-in
/// ones. Throws `DataError`, naming the row and the cause. A file's headings are its row 1; a grid without a name was
/// typed, and its rows are numbered from the first task.
[[nodiscard]] Job jobOf(const NamedGrid &grid, std::span<const Quantity> quantities);

/// The job under the headings of `jobColumnIds`.
[[nodiscard]] NamedGrid gridOfJob(const Job &job);

} // namespace spindrift
