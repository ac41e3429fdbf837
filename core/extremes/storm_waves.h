#pragma once

#include "core/extremes/laws.h"
#include "core/extremes/paired_sample.h"

namespace spindrift {

enum class WaveLaw { Height, RayleighHeight, Crest, LongCrest };

/// In one sea state, a wave exceeds h with the chance exp(-(h/scale)^shape).
struct SingleWaveLaw
{
    double scaleMetres = noValue;
    double shape = noValue;
};

/// Source: Forristall (1978) for heights, and Forristall (2000) for crests above still water, in short-crested and
/// long-crested seas. Crests take T1 as 1.07 Tz. Without a depth, deep water.
[[nodiscard]] SingleWaveLaw singleWaveLaw(WaveLaw law, double hsMetres, double tzSeconds,
                                          std::optional<double> depthMetres);

/// The highest wave or crest of a storm, over all storms. The records within 24 hours of each of the 20 highest peaks
/// give the shapes of storms, which are scaled to every peak that the design law gives.
class StormWaves
{
public:
    /// `seas` pairs Hs with Tz, and `designLaw` has a law.
    StormWaves(const PairedSample &seas, const ReturnCurve &designLaw, WaveLaw law, std::optional<double> depthMetres,
               double separationHours);

    /// The height or crest that one storm in this time exceeds; `noValue` if there is none.
    [[nodiscard]] double metres(double years) const;

private:
    struct Waves
    {
        double logScale = 0.0;
        double shape = 0.0;
        double count = 0.0;
    };

    struct ScaledStorm
    {
        double perYear = 0.0;
        std::vector<Waves> seaStates;
    };

    [[nodiscard]] double stormsPerYearAbove(double metres) const;

    std::vector<ScaledStorm> m_storms;
    ReturnCurve m_designLaw;
};

/// No wave is higher than 0.78 times the depth (McCowan 1894).
[[nodiscard]] inline double breakingLimitMetres(double depthMetres)
{
    return 0.78 * depthMetres;
}

} // namespace spindrift
