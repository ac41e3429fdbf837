#pragma once

#include "core/extremes/return_values.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/extremes/extremes_options.h"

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
    /// Without intervals, and with the cut-off or threshold of the whole sample's fit.
    [[nodiscard]] const Fit &fitWithoutTop(FitMethod method) const;
    /// The options, for a fit that needs no interval.
    [[nodiscard]] FitOptions quickOptions() const;

    /// The start of the names of this study's results in `Request::shared`.
    [[nodiscard]] const QString &key() const { return m_key; }
    [[nodiscard]] std::vector<double> yearsMainFirst() const;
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
    [[nodiscard]] QString mainValueText(const Fit &fit) const;

private:
    QString m_key;
};

[[nodiscard]] Term fitMethodTerm(FitMethod method);
[[nodiscard]] Style fitMethodStyle(FitMethod method);

/// Opens the storm around a record in the time series. Empty without a time.
[[nodiscard]] Link stormLink(const ExtremeSample &sample, std::optional<UtcSeconds> time);

} // namespace spindrift
