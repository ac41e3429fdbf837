#pragma once

// From the head of water above a sensor to the waves at the surface, by linear theory (Bishop and Donelan 1987).

#include "core/model/edit.h"
#include "core/model/spectrum.h"

namespace spindrift {

/// Where a pressure sensor lay during one record.
struct SensorPlace
{
    double waterDepthMetres = noValue;
    double heightMetres = 0.0; ///< Above the bed.
};

/// The depth is the mean head plus the sensor's height.
[[nodiscard]] SensorPlace sensorPlaceOf(const Record &head);

/// K = cosh(k z) / cosh(k h): the share of a wave's amplitude that the sensor feels.
[[nodiscard]] double pressureResponse(SensorPlace place, double frequencyHz);

/// The frequency at which K has fallen to `leastResponse`. Zero if the sensor is out of the water.
[[nodiscard]] double cutOffHz(SensorPlace place, double leastResponse);

/// The samples less the slope of their straight line. Their mean stays, and so do missing samples.
[[nodiscard]] std::vector<double> withoutTide(std::span<const double> headMetres);

/// The runs of a second or more with less than `leastHeadMetres` of water over the sensor.
[[nodiscard]] std::vector<SampleRange> stretchesInAir(const Record &head, double leastHeadMetres);

/// The surface about its mean, from the harmonics between two frequencies. Empty if a sample is missing.
[[nodiscard]] std::vector<double> surfaceFromHead(const Record &head, double lowestHz, double highestHz);

/// The moments of a spectrum that is carried on as f^-4 from its last band to twice that frequency. They show how
/// much a cut-off may have lost.
[[nodiscard]] Moments momentsWithTail(const Spectrum &spectrum);

} // namespace spindrift
