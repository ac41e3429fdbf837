#pragma once

#include "core/extremes/design_values.h"
#include "core/extremes/return_values.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/design/extremes_options.h"

namespace spindrift {

/// The sample, options and fits of one request, which all its topics share.
class Study
{
public:
    /// Throws `DataError` if a histogram or a table of maxima cannot be read.
    explicit Study(const Request &request);

    const Request &request;
    const std::shared_ptr<const ExtremeSample> sample;
    const ShownQuantity quantity;
    const FitOptions options;
    const std::vector<double> years; ///< Rising, each once.
    const double mainYears;          ///< The period of figures and findings: 50 years if listed, or else the longest.

    [[nodiscard]] const Fit &fit(FitMethod method) const;
    /// The recommended values, or those of the method that the user has adopted.
    [[nodiscard]] const DesignValues &design() const;

    /// Without intervals, and with the cut-off or threshold of the whole sample's fit.
    [[nodiscard]] const Fit &fitWithoutTop(FitMethod method) const;
    /// The options, for a fit that needs no interval.
    [[nodiscard]] FitOptions quickOptions() const;

    /// The start of the names of this study's results in `Request::shared`.
    [[nodiscard]] const QString &key() const { return m_key; }
    [[nodiscard]] std::vector<double> yearsMainFirst() const;
    /// The place of `mainYears` among `years`.
    [[nodiscard]] std::size_t mainIndex() const;
    [[nodiscard]] bool isFromFiles() const;
    /// Empty if there is a sample.
    [[nodiscard]] QString whyEmpty() const;
    /// What was fitted, for a caption. Weighting is named only for the methods that it touches.
    [[nodiscard]] QString subject(bool weighted) const;
    /// As "50-year Hs".
    [[nodiscard]] QString valueName(double periodYears) const;
    /// As "50-year Hs (m)".
    [[nodiscard]] QString mainValueTitle() const;
    /// As "90 % interval".
    [[nodiscard]] QString intervalName() const;
    /// As "9.7 m (8.9 to 10.6)".
    [[nodiscard]] QString valueText(const ReturnValue &value) const;
    [[nodiscard]] QString mainValueText(const Fit &fit) const { return valueText(returnValue(fit, mainYears)); }

    /// A result for a table. People are shown "not bounded" in place of an absurd one; files keep the number.
    [[nodiscard]] TableCell levelCell(double level) const;
    /// What that means, if any of the table's cells says it; otherwise empty.
    [[nodiscard]] static QString unboundedNote(const Table &table);

    /// Whether the values are for sea states as sampled or for 3-hour means, as a sentence.
    [[nodiscard]] QString samplingNote() const;

    [[nodiscard]] TableColumn returnPeriodColumn() const;

private:
    QString m_key;
};

[[nodiscard]] Term fitMethodTerm(FitMethod method);
[[nodiscard]] Style fitMethodStyle(FitMethod method);

/// Opens the storm around a record in the time series. Empty without a time.
[[nodiscard]] Link stormLink(const ExtremeSample &sample, std::optional<UtcSeconds> time);

/// `count` values from one end of a range to the other in equal ratios.
[[nodiscard]] std::vector<double> geometricSteps(Range range, int count);

inline constexpr const char *returnValuesSetting = "options/extremes";

/// The request for a quantity's return values that another analysis rests on, so that all quote one value. In the
/// window and the report it has the options of the Return values view; on the command line, the flags that were given.
[[nodiscard]] Request returnValuesRequest(const Request &request, const QuantityId &id,
                                          const std::vector<double> &years);

} // namespace spindrift
