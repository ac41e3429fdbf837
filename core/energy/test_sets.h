#pragma once

#include "core/support/numbers.h"
#include "core/support/time.h"

#include <array>
#include <optional>
#include <vector>

namespace spindrift {

/// One of the seas from which a test set is chosen.
struct TestSea
{
    UtcSeconds time = 0;
    double powerKwPerMetre = noValue;
    double teSeconds = noValue;
    double fwHz = noValue;
    double dwDegrees = noValue;
    double dpDegrees = noValue;
    double hsMetres = noValue;
};

/// What the cells are classed by: Te; FW as well; or DW too, with DP guiding the picks.
enum class CellBasis { Period, Spectra, Directions };

/// The richest basis that at least half of the seas with waves have.
[[nodiscard]] CellBasis basisFor(std::span<const TestSea> seas);

/// Limits are the rising upper limits of classes, and one more class lies above the last.
struct TestSetOptions
{
    CellBasis basis = CellBasis::Directions;
    std::vector<double> dwLimitsDegrees{30.0, 60.0, 90.0};
    std::vector<double> fwLimitsHz{0.0294, 0.0587, 0.0881};
    std::vector<double> teLimitsSeconds{6.0, 8.0, 10.0, 12.0};
    double nearFraction = 0.05;                      ///< Seas this near to their cell's mean power are equally good.
    std::vector<double> preferredDegrees;            ///< Name 30-degree sectors of DP; if empty, the two commonest.
    bool strictSectors = false;                      ///< Keep to those sectors, however far from the mean that leads.
    std::array<std::vector<UtcSeconds>, 2> ownPicks; ///< For each set, seas that replace their cells' picks.

    // For Set 2 alone.
    std::vector<double> powerLimitsKwPerMetre{10.0, 30.0, 50.0, 70.0, 90.0, 110.0, 200.0, 300.0};
    double lowestKwPerMetre = 10.0;
    double highestKwPerMetre = 300.0;
    double shortestTeSeconds = 7.0;
    double longestTeSeconds = 12.5;
    std::size_t fewestMembers = 2;
};

/// A class that the basis or the set does not use is zero.
struct CellClasses
{
    std::size_t dw = 0;
    std::size_t te = 0;
    std::size_t fw = 0;
    std::size_t power = 0;
    auto operator<=>(const CellClasses &) const = default;
};

/// Members and picks are indices into the seas.
struct TestCell
{
    CellClasses classes;
    std::vector<std::size_t> members; ///< Their number is the cell's weight.
    double meanKwPerMetre = 0.0;
    std::size_t pick = 0;
    bool swapped = false; ///< The pick is the user's own.
};

/// A sea is left out for the first of these that applies.
enum class Exclusion { Calm, NoSpectrum, NoDirections, LowPower, HighPower, ShortPeriod, LongPeriod, RareCell };

struct LeftOut
{
    Exclusion reason = Exclusion::Calm;
    std::vector<std::size_t> members;
    double energyShare = 0.0;
};

struct LeftOutClass
{
    CellClasses classes;
    std::vector<std::size_t> members;
    double meanKwPerMetre = 0.0;
    double energyShare = 0.0;
};

struct RepresentativeSet
{
    std::vector<TestCell> cells; ///< In the order of their classes.
    std::vector<LeftOut> leftOut;
    std::vector<LeftOutClass> leftOutByClass; ///< Those of them that have all that the classes need.
    std::size_t coveredCount = 0;
    double coveredEnergyShare = noValue;
    double coveredMeanKwPerMetre = noValue; ///< Of all the members of the cells.
    double meanKwPerMetre = noValue;        ///< Of the picks, weighted.

    [[nodiscard]] bool hasPick(std::size_t sea) const;
};

struct TestSets
{
    std::array<RepresentativeSet, 2> sets;
    std::vector<double> preferredDegrees; ///< The centres of the sectors that were preferred.
    double meanKwPerMetre = noValue;      ///< Of all the seas.
};

/// Set 1 has one sea for each occupied cell, near to the cell's mean power. Set 2 splits the cells by power and leaves
/// out what carries little energy. Every sea must have a power.
[[nodiscard]] TestSets chooseTestSets(std::span<const TestSea> seas, const TestSetOptions &options);

} // namespace spindrift
