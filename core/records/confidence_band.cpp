#include "core/records/spectral_estimate.h"

#include <boost/math/distributions/chi_squared.hpp>

namespace spindrift {

ConfidenceFactors confidenceFactors(double degreesOfFreedom, double confidence)
{
    if (!(degreesOfFreedom > 0.0 && confidence > 0.0 && confidence < 1.0))
        return {};
    const boost::math::chi_squared law(degreesOfFreedom);
    return {degreesOfFreedom / quantile(law, (1.0 + confidence) / 2.0),
            degreesOfFreedom / quantile(law, (1.0 - confidence) / 2.0)};
}

} // namespace spindrift
