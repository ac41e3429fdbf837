#pragma once

// Each maker describes a band's directions in its own terms. These give the four coefficients of `Spectrum`.

#include "core/model/spectrum.h"

namespace spindrift {

struct SpreadingCoefficients
{
    double a1 = noValue;
    double b1 = noValue;
    double a2 = noValue;
    double b2 = noValue;
};

/// NDBC's: the mean and principal directions that waves come from, with the lengths r1 and r2 as fractions.
[[nodiscard]] SpreadingCoefficients spreadingFromPolar(double alpha1Degrees, double r1, double alpha2Degrees,
                                                       double r2);

/// Datawell's: the mean direction, the spread sqrt(2 (1 - m1)), and the second coefficients about that direction.
[[nodiscard]] SpreadingCoefficients spreadingFromCentred(double meanDegrees, double spreadDegrees, double m2,
                                                         double n2);

/// The same with the skewness and kurtosis of Kuik, van Vledder and Holthuijsen (1988) in place of m2 and n2.
[[nodiscard]] SpreadingCoefficients spreadingFromShape(double meanDegrees, double spreadDegrees, double skewness,
                                                       double kurtosis);

/// Sofar's: coefficients of the direction that waves go to, anticlockwise from east.
[[nodiscard]] SpreadingCoefficients spreadingFromCartesian(const SpreadingCoefficients &towards);

/// Gives one band its directions. The spectrum gets coefficients only when a band has some.
void setSpreading(Spectrum &spectrum, std::size_t band, const SpreadingCoefficients &spreading);

/// Gives all bands their directions from Sofar's a1, b1, a2 and b2, each of which has a value for every band.
void setCartesianSpreading(Spectrum &spectrum, const std::array<std::vector<double>, 4> &towards);

/// So many directions that part the circle evenly.
[[nodiscard]] std::vector<double> directionsRoundTheCircle(double firstDegrees, std::size_t count);

/// For a file that says neither which way its directions point nor from which north.
[[nodiscard]] std::string compassDirectionsWarning(const std::string &path);

/// Whether frequencies are at least two, not negative, and rising.
[[nodiscard]] bool areBandCentres(std::span<const double> frequencyHz);

} // namespace spindrift
