#pragma once

#include "widgets/results/values/layers.h"

#include <optional>

namespace spindrift {

struct Tick
{
    double position = 0.0;
    QString label;
};

struct Axis
{
    enum class Scale { Linear, Logarithmic, Time, WholeNumbers };

    QString title;         ///< With its unit, as "Hs (m)".
    double from = noValue; ///< Either end is found from the data if left out.
    double to = noValue;
    Scale scale = Scale::Linear;
    /// Replaces the automatic ticks, as for months or probability paper. Where labels would touch, the later is
    /// dropped.
    std::vector<Tick> ticks;
    /// The same for ticks that follow the zoom, as of a clock or of latitude.
    std::function<std::vector<Tick>(Range shown, int mostSteps)> ticksWithin;
    bool labelled = true; ///< False for an axis whose labels a neighbouring panel shows.
    bool grid = true;
    int group = 0; ///< Axes of one group above zero share their range and zoom together.
    std::function<QString(double)> readout;
};

struct PanelRanges
{
    Range x;
    Range y;

    bool operator==(const PanelRanges &) const = default;
};

struct Panel
{
    QString title;
    Axis x;
    Axis y;
    std::vector<Layer> layers; ///< Later ones lie on top.
    /// Second scales on the far sides: only their title and ticks are used, at positions on `x` and `y`.
    std::optional<Axis> top;
    std::optional<Axis> right;
    bool polar = false;
    bool equalScales = false; ///< As on a map. The axis that has room to spare shows more than it was asked to.
    std::optional<PanelRanges> zoomLimits; ///< If the user may zoom out beyond the axes.
    bool keepsHeight = false;              ///< Zoom and pan act on x alone, as they always do along time.
    QString note; ///< A line or two inside the top left corner. A panel without layers shows only this.
};

/// A figure as data, apart from any widget or page that shows it.
struct Figure
{
    QString title;
    QString caption;
    std::vector<Panel> panels; ///< Row by row.
    std::size_t columnCount = 1;
    std::vector<double> columnWeights; ///< Equal if left out, like `rowWeights`.
    std::vector<double> rowWeights;
    double heightOverWidth = 0.62; ///< On paper.
};

/// The part of each panel on show.
using Viewport = std::vector<PanelRanges>;

/// The ranges that show all the data.
[[nodiscard]] Viewport wholeViewport(const Figure &figure);

/// The range of y that frames a panel's data over a part of its x axis.
[[nodiscard]] Range heightsWithin(const Panel &panel, Range x);

/// False for a panel that would be an empty frame.
[[nodiscard]] bool holdsData(const Panel &panel);

/// A position on an axis, for the pointer's read-out: "Hs (m): 2.35".
[[nodiscard]] QString axisReadout(const Axis &axis, double position);

} // namespace spindrift
