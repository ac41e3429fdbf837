#pragma once

// What can be drawn in a panel. Layers are plain data in the panel's coordinates, so presenters can build them on any
// thread.

#include "core/model/site.h"
#include "widgets/results/values/link.h"

#include <QPointF>
#include <QString>

#include <functional>
#include <memory>
#include <span>
#include <variant>
#include <vector>

namespace spindrift {

/// Colours that stay apart for colour-blind readers. Vary the dash or symbol too, for grey printing.
enum class Ink { Blue, Orange, Green, Red, Purple, Sky, Grey, Black };
enum class Symbol { None, Dot, Circle, Square, Triangle, Diamond, Cross };

struct Style
{
    Ink ink = Ink::Blue;
    Qt::PenStyle dash = Qt::SolidLine; ///< `Qt::NoPen` leaves only the symbols.
    double width = 1.5;
    Symbol symbol = Symbol::None;
    double opacity = 1.0;
    double shade = noValue; ///< From 0 (pale) to 1 (deep); replaces the ink, for ordered classes.
};

/// The style of the nth of several curves: each differs from the others in colour and in dash.
[[nodiscard]] Style seriesStyle(std::size_t index);

/// What the pointer says of an element of a layer, and where a click on it leads. Both are optional.
struct Probe
{
    std::function<QString(std::size_t element)> readout;
    std::function<Link(std::size_t element)> link;
};

/// A line, symbols, or both. A point with `noValue` breaks the line.
struct Curve
{
    std::vector<QPointF> points;
    Style style;
    QString legend;
    QString inlineLabel;   ///< Written on the curve, near where it leaves the panel, or beside a lone point.
    bool setsRange = true; ///< False for reference lines, which should not stretch the axes.
    Probe probe;
    bool dotsWhenSparse = false; ///< Shows single points once the zoom has drawn them apart.
};

/// The area between two curves, such as a confidence band.
struct Band
{
    struct Sample
    {
        double x = 0.0;
        double low = 0.0;
        double high = 0.0;
    };
    std::vector<Sample> samples;
    Style style{.opacity = 0.2};
    QString legend;
    bool setsRange = true;
};

struct Bars
{
    struct Bar
    {
        double from = 0.0;
        double to = 0.0;
        double value = 0.0;
        double base = 0.0;
    };
    std::vector<Bar> bars;
    Style style;
    QString legend;
    bool horizontal = false; ///< `from` and `to` are then on the y axis.
    Probe probe;
};

/// A column of a site against time, drawn from per-pixel extremes so that no peak is lost. Elements are rows.
struct TimeTrace
{
    enum class Shape { Bars, Line, Dots };

    std::shared_ptr<const void> owner; ///< Keeps what the spans point into alive.
    std::span<const UtcSeconds> times;
    std::span<const double> values;
    const std::vector<MonthBlock> *months = nullptr;
    std::shared_ptr<const std::vector<Row>> rows; ///< Those to draw, rising.
    Shape shape = Shape::Bars;
    Style style;
    QString legend;
    double shiftSeconds = 0.0; ///< Added to each time.
    Probe probe;
};

/// Maps values to shades. With a title, a colour bar is drawn beside the panel.
struct ShadeScale
{
    double lowest = 0.0;
    double highest = 1.0;
    bool logarithmic = false;
    QString title;

    bool onlyWithoutNumbers = false; ///< The bar is drawn only where the cells are too small for their numbers.

    [[nodiscard]] double shadeOf(double value) const;
};

/// A grid of shaded cells with a number in each, where it fits. Elements count along x first.
struct Cells
{
    struct Cell
    {
        double value = noValue;
        QString text;
        bool underlined = false;
        bool outlined = false;
        bool hatched = false; ///< A corner is marked, for a value that is in doubt.
    };
    std::vector<double> xEdges;
    std::vector<double> yEdges;
    std::vector<Cell> cells; ///< A cell without a value is left blank.
    ShadeScale scale;
    Probe probe;
    std::vector<double> contourLevels; ///< Only for cells of one size.

    [[nodiscard]] std::size_t columnCount() const { return xEdges.empty() ? 0 : xEdges.size() - 1; }
};

/// A line across the panel. With an option's name it can be dragged, which sets that option.
struct Guide
{
    Qt::Orientation orientation = Qt::Vertical;
    double position = 0.0;
    QString label;
    Style style{.ink = Ink::Grey, .dash = Qt::DashLine, .width = 1.0};
    QString option;
    std::function<double(double position)> optionValueAt; ///< By default the position itself, to three digits.
};

struct Range
{
    double from = 0.0;
    double to = 1.0;

    [[nodiscard]] double length() const { return to - from; }
    bool operator==(const Range &) const = default;
};

/// Stretches of the x axis, shaded over the panel's height or as a ribbon along its top. Never under a pixel wide.
struct Spans
{
    std::vector<Range> ranges;
    Style style{.ink = Ink::Grey, .opacity = 0.25};
    QString legend;
    bool ribbon = false;
    Probe probe;
};

/// Parts of rings in a polar panel. Angles are clockwise from north; radii are on the panel's y axis.
struct Wedges
{
    struct Wedge
    {
        double fromDegrees = 0.0;
        double toDegrees = 0.0;
        double inner = 0.0;
        double outer = 0.0;
        double value = noValue;
    };
    std::vector<Wedge> wedges;
    Style style;      ///< For wedges without a value.
    ShadeScale scale; ///< For wedges with one.
    QString legend;
    Probe probe;
};

/// The land of a map, with a scale bar. Its detail follows the zoom.
struct Land
{
    struct Outlines
    {
        std::vector<std::vector<QPointF>> rings; ///< Land lies within an odd number of them.
        std::vector<QPointF> shores;             ///< A point with `noValue` parts one from the next.
    };

    std::function<Outlines(Range x, Range y)> within;
    std::function<double(double y)> kilometresPerUnitAt;
};

/// Shades in very many columns, as of a spectrogram. Where columns share a pixel the deepest shade is drawn, so that no
/// storm is lost. Elements are columns.
struct Raster
{
    static constexpr int deepestLevel = 255;

    struct Columns
    {
        std::vector<Range> spans;         ///< On the x axis, rising.
        std::size_t rowCount = 0;         ///< Of equal height.
        std::vector<std::uint8_t> levels; ///< Column by column, from the bottom. Zero is left blank.
    };

    std::shared_ptr<const Columns> columns;
    Range y;
    ShadeScale scale;
    Probe probe;
};

using Layer = std::variant<Curve, Band, Bars, TimeTrace, Cells, Guide, Spans, Wedges, Land, Raster>;

[[nodiscard]] Ink statusInk(Status status);

/// A trace of some rows of a quantity. Those of sea states open their records.
[[nodiscard]] TimeTrace traceOf(const std::shared_ptr<const SiteData> &data, const QuantityId &id,
                                std::shared_ptr<const std::vector<Row>> rows);

/// The edges of `count` classes of one width.
[[nodiscard]] std::vector<double> evenEdges(double first, double width, std::size_t count);

} // namespace spindrift
