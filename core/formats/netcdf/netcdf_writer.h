#pragma once

#include "core/model/site.h"
#include "core/model/spectrum.h"

namespace spindrift {

/// The attribute "summary" of the file of an estimated site, by which it is known again.
inline constexpr std::string_view summaryOfEstimate = "Estimated from another site, not measured";

/// Any part but the site may be empty.
struct NetcdfContent
{
    Site site;
    SeaStateSeries states;
    std::vector<Spectrum> spectra;
    std::vector<Series> others; ///< Each is written on its own times.
    std::vector<Quantity> ownQuantities;
    double windHeightMetres = noValue;
};

/// One CF time series that imports again unchanged. `fileName` is for messages. Throws `DataError`.
[[nodiscard]] std::string netcdfBytes(const std::string &fileName, const NetcdfContent &content);

} // namespace spindrift
