#pragma once

// The wording that all presenters share.

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/analysis/shown_quantity.h"
#include "widgets/results/options/common_options.h"

namespace spindrift {

/// Site, period, count and filter: "Foula, 1976-12-01 to 1979-11-30, 5120 sea states; winter (Dec–Feb)."
[[nodiscard]] QString describeRecords(const SiteData &data, const Filter &filter, std::span<const UtcSeconds> times,
                                      std::span<const Row> rows);

/// The same for a selection of a quantity's rows, with its weighting.
[[nodiscard]] QString describeSelection(const Request &request, const Selection &selection,
                                        const QuantityId &id = quantity::hs);
/// The same without the weighting.
[[nodiscard]] QString describeRows(const Request &request, std::span<const Row> rows, const QuantityId &id);

/// A site and a filter in a few words, for a legend: "Foula, winter (Dec–Feb), from 1977-01-01".
[[nodiscard]] QString selectionName(const SiteData &data, const Filter &filter);
/// The months and conditions of a filter; empty if it has none.
[[nodiscard]] QString describeFilter(const Filter &filter, const SiteData &data);

/// Names months that have no data, or so little that weighting magnifies it.
[[nodiscard]] Warnings weightingWarnings(const Request &request, const Selection &selection,
                                         const QuantityId &id = quantity::hs);

/// Why a selection is empty: no sea states, none with what is `needed`, or none that pass the filter.
[[nodiscard]] QString whyNoRecords(const Request &request, const QString &needed = {});
/// The same for any quantity.
[[nodiscard]] QString whyNoValues(const Request &request, const QuantityId &id);
/// The height that the site's wind was measured at, or that it is not known, as a sentence.
[[nodiscard]] QString windHeightNote(const SiteData &data);

/// The present name of a site that a setting refers to, or that it has been removed.
[[nodiscard]] QString labelOfSite(const Project &project, SiteId id);

/// Whether a result of this quantity needs the note below.
[[nodiscard]] inline bool restsOnTe(const QuantityId &id)
{
    return id == quantity::te || id == quantity::power;
}

/// "Te is estimated as 1.2 Tz.", if it is for any of the rows; otherwise empty.
[[nodiscard]] QString estimatedTeNote(const SeaStateSeries &states, std::span<const Row> rows);

/// Time, status, Hs and periods of a row, for the pointer's read-out.
[[nodiscard]] QString seaStateReadout(const SeaStateSeries &states, std::size_t row);

struct NamedValue
{
    QString name;
    double value = noValue;
};

/// As "Mean Hs runs from 0.90 m in July to 2.10 m in January." Empty for fewer than two values.
[[nodiscard]] QString rangeSentence(const QString &subject, const ShownQuantity &shown, std::vector<NamedValue> values);

/// As "1.0–1.5".
[[nodiscard]] QString classText(std::size_t index, double width);

/// Says that observations were left out: as a warning if they are over 1 % of all, and otherwise in the caption.
void sayLeftOut(Presentation &result, const Warning &warning, std::size_t leftOutCount, std::size_t allCount);

} // namespace spindrift
