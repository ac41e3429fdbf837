#pragma once

#include "core/extremes/recommended_value.h"

namespace spindrift {

/// The return values that everything else of a design follows: the recommended ones, or those of an adopted method.
class DesignValues
{
public:
    DesignValues(const ExtremeSample &sample, const FitOptions &options, std::optional<Fit> adopted = {});

    [[nodiscard]] const RecommendedValues &recommended() const { return m_recommended; }
    [[nodiscard]] const std::optional<Fit> &adopted() const { return m_adopted; }
    [[nodiscard]] ReturnValue at(double years) const
    {
        return m_adopted ? returnValue(*m_adopted, years) : m_recommended.at(years);
    }

    /// Empty if there are values.
    [[nodiscard]] std::string whyNone() const { return m_adopted ? m_adopted->whyNoFit : m_recommended.whyNone(); }

    /// One generalised Pareto law of storm peaks, with the threshold and rate of the storms above the 99th percentile,
    /// that passes through the 1- and 100-year values. It has no law if there are too few storms.
    [[nodiscard]] const ReturnCurve &law() const { return m_law; }

private:
    RecommendedValues m_recommended;
    std::optional<Fit> m_adopted;
    ReturnCurve m_law;
};

/// Those of the ten highest storms whose peak is a suspect sea state, or stands far above the records on both sides.
/// The highest is first.
[[nodiscard]] std::vector<Peak> suspectStorms(const SiteData &data, const ExtremeSample &sample,
                                              std::vector<Peak> storms);

/// The same sample without the suspect sea states of those storms.
[[nodiscard]] ExtremeSample withoutSuspectRecords(const SiteData &data, ExtremeSample sample,
                                                  std::span<const Peak> storms);

} // namespace spindrift
