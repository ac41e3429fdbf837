#pragma once

#include "core/extremes/return_values.h"

namespace spindrift {

/// The one return value to quote: generalised Pareto laws of the storm peaks over four thresholds, each weighed by its
/// likelihood and by a prior that keeps the shape near zero. The value is the median of their pooled levels, and the
/// interval is two other quantiles of them. Nothing is random. See docs/methods/design-values.md.
class RecommendedValues
{
public:
    /// Of the options it uses the separation of storms and the confidence.
    RecommendedValues(const ExtremeSample &sample, const FitOptions &options);

    [[nodiscard]] bool exist() const { return !m_tails.empty(); }
    [[nodiscard]] const std::string &whyNone() const { return m_whyNone; }

    /// No value for a period that holds one storm or less.
    [[nodiscard]] ReturnValue at(double years) const;

    /// Above 0.1 the tail is heavy, as with hurricanes.
    [[nodiscard]] double meanShape() const { return m_meanShape; }

    /// The lowest threshold, the 99th percentile, with its storms.
    [[nodiscard]] double threshold() const { return m_threshold; }
    [[nodiscard]] const std::vector<Peak> &storms() const { return m_storms; }
    [[nodiscard]] double stormsPerYear() const { return m_stormsPerYear; }

private:
    /// The laws of one threshold and one shape that have any weight.
    struct Tail
    {
        double threshold = 0.0;
        double shape = 0.0;
        std::vector<double> ratesPerYear; ///< All equally likely.
        std::vector<double> scales;
        std::vector<double> weights;
    };

    void addThreshold(double threshold, std::span<const Peak> peaks, double observedYears);

    std::vector<Tail> m_tails;
    std::string m_whyNone;
    double m_confidence;
    double m_datum;
    double m_meanShape = noValue;
    double m_threshold = noValue;
    std::vector<Peak> m_storms;
    double m_stormsPerYear = noValue;
};

} // namespace spindrift
