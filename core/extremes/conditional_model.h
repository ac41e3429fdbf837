#pragma once

#include "core/extremes/contour.h"

namespace spindrift {

enum class ConditionalKind {
    Omae2020, ///< Haselsteiner and others (2020), OMAE2020-18668.
    Dnv,      ///< DNV-RP-C205, section 3.6.3.
};

enum class ContourRadius { Iform, Isorm };

/// The mean and the standard deviation of ln T in one class of Hs.
struct PeriodClass
{
    double hsMetres = 0.0;
    double mean = 0.0;
    double deviation = 0.0;
};

struct CurveParameters
{
    double a = noValue;
    double b = noValue;
    double c = noValue;
};

/// A joint law of Hs and a period: F(h) = (1 - exp(-((h - location)/scale)^shape))^exponent, and ln T normal given Hs.
struct ConditionalModel
{
    ConditionalKind kind = ConditionalKind::Omae2020;
    double locationMetres = 0.0; ///< Zero for Omae2020.
    double scaleMetres = noValue;
    double shape = noValue;
    double exponent = 1.0;            ///< One for Dnv.
    CurveParameters mu;               ///< ln(a + b sqrt(h/g)) for Omae2020, and a + b h^c for Dnv.
    CurveParameters sigma;            ///< a + b/(1 + c h) for Omae2020, and a + b exp(c h) for Dnv.
    std::vector<PeriodClass> classes; ///< Of 0.5 m, with 50 records or more.

    [[nodiscard]] bool exists() const { return hasValue(scaleMetres + shape + mu.a + sigma.a); }
    [[nodiscard]] double hsExceeded(double probability) const;
    [[nodiscard]] double meanLogPeriod(double hsMetres) const;
    [[nodiscard]] double deviationOfLogPeriod(double hsMetres) const;

    /// A circle in normal space, mapped through the two laws, for sea states of `durationHours` in a share of the year.
    [[nodiscard]] Contour contour(double years, ContourRadius radius, double durationHours,
                                  double timeShare = 1.0) const;
};

/// It does not exist with under three classes of Hs.
[[nodiscard]] ConditionalModel fitConditionalModel(const PairedSample &periods, ConditionalKind kind);

} // namespace spindrift
