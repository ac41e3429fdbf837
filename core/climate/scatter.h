#pragma once

#include "core/series/selection.h"

namespace spindrift {

/// Two quantities on one set of times: those of the sea states if either is of the waves, or else those of `y`.
struct ScatterPair
{
    Observations along; ///< Of the quantity whose times are used.
    QuantityId joined;  ///< The other.
    std::span<const double> y;
    std::span<const double> x;
    Classes yClasses;
    Classes xClasses;

    /// The rows that have both, with calm seas, and their weights.
    [[nodiscard]] Selection select(const SiteData &data, const Filter &filter) const;
};

/// A width that is `noValue` is the quantity's own.
[[nodiscard]] ScatterPair scatterPair(const SiteData &data, const QuantityId &y, const QuantityId &x,
                                      double yWidth = noValue, double xWidth = noValue);

struct ScatterCell
{
    std::size_t count = 0;
    double timePpt = 0.0;
    double energyPpt = 0.0; ///< `noValue` if no row has a wave power.

    ScatterCell &operator+=(const ScatterCell &other);
};

/// The joint distribution of two quantities. The cells and the calms together make 1000 parts.
struct Scatter
{
    ScatterPair pair;
    std::size_t rowCount = 0;       ///< Classes of y.
    std::size_t columnCount = 0;    ///< Classes of x.
    std::vector<ScatterCell> cells; ///< Row by row.
    ScatterCell calms;              ///< Calm seas, which have no period and lie in no cell.
    bool calmsAreLowest = false;    ///< y is a wave height, so they belong to its lowest class.
    std::size_t recordCount = 0;

    [[nodiscard]] const ScatterCell &at(std::size_t row, std::size_t column) const
    {
        return cells[row * columnCount + column];
    }
    [[nodiscard]] std::vector<ScatterCell> yMargin() const;
    [[nodiscard]] std::vector<ScatterCell> xMargin() const;
    /// `columnCount` if no cell has records.
    [[nodiscard]] std::size_t firstFilledColumn() const;
    /// Index into `cells` of the cell with most time.
    [[nodiscard]] std::optional<std::size_t> modalCell() const;
};

/// `selection` is one of the pair's. Throws `UsageError` if the classes are far too narrow for the values.
[[nodiscard]] Scatter scatterDiagram(const SiteData &data, const ScatterPair &pair, const Selection &selection);

/// A part's shares are of the whole, so that those of all the parts add up to it, or else of the part itself.
enum class ShareBasis { Whole, Part };

struct ScatterInParts
{
    Scatter whole;
    std::vector<Scatter> parts; ///< In the classes of the whole.
};

/// The diagram of each of several selections that share no row, and that of all of them together.
[[nodiscard]] ScatterInParts scatterInParts(const SiteData &data, const ScatterPair &pair,
                                            std::span<const Selection> parts, ShareBasis basis);

/// The times of the selected rows in one cell.
[[nodiscard]] std::vector<UtcSeconds> timesInCell(const ScatterPair &pair, const Selection &selection, std::size_t row,
                                                  std::size_t column);

} // namespace spindrift
