#pragma once

#include "core/spectra/sea_and_swell.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {

// Sea and swell as quantities of a site. They are worked out from its spectra when a view asks for them, so that they
// follow its wind and its edits.

/// A value for each sea state. Those without a spectrum, or that do not count, have none.
struct SiteParts
{
    Series columns; ///< Under the ids of the catalogue, such as `swell_hs`, and `split_frequency`.
    std::vector<SplitMethod> methods;
};

/// The request's own split if it has the options, and otherwise that set in the Spectra view.
[[nodiscard]] SplitOptions splitOptionsOf(const Request &request);
[[nodiscard]] WindAtTenMetres windOfRow(const SiteData &data, Row row);
[[nodiscard]] std::shared_ptr<const SiteParts> sitePartsOf(const Request &request);

/// The site's data with all the parts, in place of any that its files gave.
[[nodiscard]] std::shared_ptr<const SiteData> dataWithParts(const Request &request);
/// The quantities of sea and swell that a site lacks but that its spectra can give.
[[nodiscard]] std::vector<Quantity> derivableParts(const SiteData &data);
/// Whether an option or the filter names one of those.
[[nodiscard]] bool asksForDerivedParts(const Request &request);

[[nodiscard]] Term splitMethodTerm(SplitMethod method);
/// Which split was used for the rows, as a sentence.
[[nodiscard]] QString splitSentence(const Request &request, std::span<const SplitMethod> methods);
/// `methods` are those of the rows, in turn.
[[nodiscard]] Warnings splitWarnings(const Request &request, std::span<const Row> rows,
                                     std::span<const SplitMethod> methods);
/// Puts that sentence in each caption, and adds the warnings, for the selected rows.
void stateSplit(Presentation &result, const Request &request);

} // namespace spindrift
