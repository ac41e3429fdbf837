#pragma once

#include "core/series/selection.h"

#include <optional>
#include <vector>

namespace spindrift {

struct ScatterOptions
{
    SeaStateColumn period = &SeaStateSeries::tzSeconds;
    double hsClassMetres = 0.5;
    double periodClassSeconds = 0.5;
};

struct ScatterCell
{
    std::size_t count = 0;
    double timePpt = 0.0;
    double energyPpt = 0.0; ///< `noValue` if no record has a power.

    ScatterCell &operator+=(const ScatterCell &other);
};

/// The joint distribution of Hs and a period. The cells and the calms together make 1000 parts.
struct Scatter
{
    ScatterOptions options;
    std::size_t hsClassCount = 0;
    std::size_t periodClassCount = 0;
    std::vector<ScatterCell> cells; ///< Row by row, a row being one class of Hs.
    ScatterCell calms;              ///< They have no period.
    std::size_t recordCount = 0;

    [[nodiscard]] const ScatterCell &at(std::size_t hsClass, std::size_t periodClass) const
    {
        return cells[hsClass * periodClassCount + periodClass];
    }
    /// Calms lie in the lowest class of Hs.
    [[nodiscard]] std::vector<ScatterCell> hsMargin() const;
    [[nodiscard]] std::vector<ScatterCell> periodMargin() const;
    /// Index into `cells` of the cell with most time.
    [[nodiscard]] std::optional<std::size_t> modalCell() const;
};

/// `selection` should be made with the period as its needed column, so that its weights cover the rows used here.
[[nodiscard]] Scatter scatterDiagram(const SeaStateSeries &states, const Selection &selection,
                                     const ScatterOptions &options);

/// The times of the selected records in one cell.
[[nodiscard]] std::vector<UtcSeconds> timesInCell(const SeaStateSeries &states, const Selection &selection,
                                                  const ScatterOptions &options, std::size_t hsClass,
                                                  std::size_t periodClass);

} // namespace spindrift
