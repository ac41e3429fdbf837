#pragma once

#include "core/extremes/contour.h"
#include "core/extremes/laws.h"
#include "core/support/job_control.h"

namespace spindrift {

/// Direct IFORM: contours without a joint law. With x as Hs and y as the square of the other variable, each over its
/// standard deviation, storm peaks of x cos a + y sin a are fitted at every 5 degrees. A contour is the region below
/// all their return values. Source: Mackay and de Hauteclocque (2023), Ocean Engineering 273, 113959.
class DirectContours
{
public:
    DirectContours(const PairedSample &sample, double separationHours, const JobControl &control = {});

    /// It has no points unless the angles with ten storms or more enclose a region.
    [[nodiscard]] Contour at(double years) const;

private:
    std::vector<ReturnCurve> m_curves; ///< By angle.
    double m_xDeviation = 0.0;
    double m_yDeviation = 0.0;
};

} // namespace spindrift
