#pragma once

#include "core/series/selection.h"

#include <optional>
#include <span>
#include <vector>

namespace spindrift {

/// Weighted shares in classes (lower, upper] . Rows without a value take no part.
struct Histogram
{
    Classes classes;
    std::vector<std::size_t> counts;
    std::vector<double> shares; ///< They sum to 1.
    std::size_t recordCount = 0;

    [[nodiscard]] std::size_t size() const { return counts.size(); }
    [[nodiscard]] double upperLimit(std::size_t index) const { return classes.upperLimit(index); }
    [[nodiscard]] std::optional<std::size_t> modalClass() const;
    /// For each class, the share above its upper limit.
    [[nodiscard]] std::vector<double> sharesAbove() const;
    /// The lowest class limit that is exceeded for no more than this share. With fine classes, a weighted quantile.
    [[nodiscard]] double levelExceeded(double share) const;
};

/// `column` is indexed by the selection's rows. Throws `UsageError` if the classes are far too narrow for it.
[[nodiscard]] Histogram histogramOf(std::span<const double> column, const Selection &selection, const Classes &classes);

/// The times of the selected rows whose value lies in the classes from `first` to `last`.
[[nodiscard]] std::vector<UtcSeconds> timesInClasses(const Observations &series, const Selection &selection,
                                                     const Classes &classes, std::size_t first, std::size_t last);

/// Throws `UsageError` if a value lies more than `most` classes from their origin.
void checkClassCount(double value, const Classes &classes, double most);

struct RoseOptions
{
    std::size_t sectorCount = 12;    ///< The first is centred on north.
    std::vector<double> upperLimits; ///< Of the classes of size, rising; one more class lies above the last.
    double calmUpTo = -1.0;          ///< Sizes up to this have no direction worth the name.
    bool weighBySize = false;        ///< Shares are then of the total, as of energy in a power rose, and not of time.

    [[nodiscard]] std::size_t classCount() const { return upperLimits.size() + 1; }
    [[nodiscard]] double sectorDegrees() const { return 360.0 / static_cast<double>(sectorCount); }
    /// Sector by sector, then class by class; no value for a calm or for a row that lacks either number.
    [[nodiscard]] std::optional<std::size_t> petalOf(double size, double directionDegrees) const;
};

/// Shares by direction and size. The petals and the calms sum to 1.
struct Rose
{
    RoseOptions options;
    std::vector<std::size_t> counts; ///< Indexed as by `petalOf`, like `shares`.
    std::vector<double> shares;
    double calmShare = 0.0;
    std::size_t recordCount = 0;
};

[[nodiscard]] Rose roseOf(std::span<const double> sizes, std::span<const double> directionsDegrees,
                          const Selection &selection, const RoseOptions &options);

/// The sector of each direction, or the number of sectors for none.
[[nodiscard]] std::vector<std::uint8_t> sectorsOf(std::span<const double> directionsDegrees, std::size_t sectorCount);

} // namespace spindrift
