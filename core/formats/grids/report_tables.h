#pragma once

// Old reports give no records, only a histogram of Hs or the highest Hs of each month. Both readers throw `DataError`.

#include "core/extremes/extreme_sample.h"

#include <filesystem>

namespace spindrift {

/// Sets the heights of a sample from rows of lower limit, upper limit and count or share, under optional headings.
void readHeightHistogram(const std::filesystem::path &path, ExtremeSample &sample);

/// The months that lie within a filter's dates and months, from a table in either of two layouts:
/// - a row for each year: the year, then January to December, with brackets around a month that is over 20 % missing;
/// - a row for each month, under the headings year, month, max or max_hs and, optionally, return_percent or missing.
[[nodiscard]] std::vector<SampleMonth> readMonthlyMaxima(const std::filesystem::path &path, const Filter &filter);

/// Whether a file's first row of numbers begins with a year, as no histogram's does.
[[nodiscard]] bool holdsMonthlyMaxima(const std::filesystem::path &path);

} // namespace spindrift
