#include "core/formats/spectra/spreading.h"

#include "core/support/words.h"

#include <algorithm>

namespace spindrift {

SpreadingCoefficients spreadingFromPolar(double alpha1Degrees, double r1, double alpha2Degrees, double r2)
{
    const double first = alpha1Degrees * radiansPerDegree;
    const double second = 2.0 * alpha2Degrees * radiansPerDegree;
    return {r1 * std::cos(first), r1 * std::sin(first), r2 * std::cos(second), r2 * std::sin(second)};
}

SpreadingCoefficients spreadingFromCentred(double meanDegrees, double spreadDegrees, double m2, double n2)
{
    const double m1 = 1.0 - squared(spreadDegrees * radiansPerDegree) / 2.0;
    return spreadingFromPolar(meanDegrees, m1 < 0.0 ? 0.0 : m1,
                              meanDegrees + std::atan2(n2, m2) / radiansPerDegree / 2.0, std::hypot(m2, n2));
}

SpreadingCoefficients spreadingFromShape(double meanDegrees, double spreadDegrees, double skewness, double kurtosis)
{
    const double variance = squared(spreadDegrees * radiansPerDegree);
    const double m2 = std::clamp((kurtosis * squared(variance) + 2.0 - 4.0 * variance) / 2.0, -1.0, 1.0);
    return spreadingFromCentred(meanDegrees, spreadDegrees, m2, -skewness * std::pow((1.0 - m2) / 2.0, 1.5));
}

SpreadingCoefficients spreadingFromCartesian(const SpreadingCoefficients &towards)
{
    // From d = 270 degrees - theta.
    return {-towards.b1, -towards.a1, -towards.a2, towards.b2};
}

void setSpreading(Spectrum &spectrum, std::size_t band, const SpreadingCoefficients &spreading)
{
    if (!(std::hypot(spreading.a1, spreading.b1) < 1.02))
        return;
    for (std::vector<double> *coefficients : {&spectrum.a1, &spectrum.b1, &spectrum.a2, &spectrum.b2})
        coefficients->resize(spectrum.size(), noValue);
    spectrum.a1[band] = spreading.a1;
    spectrum.b1[band] = spreading.b1;
    if (std::hypot(spreading.a2, spreading.b2) < 1.1) {
        spectrum.a2[band] = spreading.a2;
        spectrum.b2[band] = spreading.b2;
    }
}

void setCartesianSpreading(Spectrum &spectrum, const std::array<std::vector<double>, 4> &towards)
{
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        setSpreading(spectrum, band,
                     spreadingFromCartesian({towards[0][band], towards[1][band], towards[2][band], towards[3][band]}));
}

std::vector<double> directionsRoundTheCircle(double firstDegrees, std::size_t count)
{
    std::vector<double> degrees(count);
    for (std::size_t i = 0; i < count; ++i)
        degrees[i] = firstDegrees + 360.0 * static_cast<double>(i) / static_cast<double>(count);
    return degrees;
}

std::string compassDirectionsWarning(const std::string &path)
{
    return Words::tr("%1: its wave directions were taken as coming from, and were not corrected for magnetic "
                     "declination. The file states neither.")
        .with(path);
}

bool areBandCentres(std::span<const double> frequencyHz)
{
    return frequencyHz.size() > 1 && frequencyHz.front() >= 0.0 &&
           std::ranges::adjacent_find(frequencyHz, std::not_fn(std::less())) == frequencyHz.end();
}

} // namespace spindrift
