#pragma once

#include <nlohmann/json_fwd.hpp>

namespace spindrift {

/// The key of a spectrum whose summary was moved to its time.
inline constexpr const char *sofarSummaryMovedKey = "summaryMoved";

/// Makes the spectra in a reply of Sofar's web service fit the cells of a table: each list of numbers becomes one text,
/// parted by blanks. A summary in `waves` that is stamped an hour after the spectrum that it describes takes that
/// spectrum's time, or its sea would count twice.
void prepareSofarSpectra(nlohmann::ordered_json &node);

} // namespace spindrift
