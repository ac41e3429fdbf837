#include "core/records/spectral_estimate.h"
#include "core/support/solvers.h"

namespace spindrift {

ConfidenceFactors confidenceFactors(double degreesOfFreedom, double confidence)
{
    if (!(degreesOfFreedom > 0.0 && confidence > 0.0 && confidence < 1.0))
        return {};

    return {degreesOfFreedom / chiSquaredQuantile((1.0 + confidence) / 2.0, degreesOfFreedom),
            degreesOfFreedom / chiSquaredQuantile((1.0 - confidence) / 2.0, degreesOfFreedom)};
}

} // namespace spindrift
