#include "widgets/results/analysis/distribution_panels.h"

#include "core/series/joining.h"

#include <numeric>

namespace spindrift {
namespace {

QString roseClassText(const RoseOptions &options, std::size_t sizeClass, const QString &unit)
{
    const double lower = sizeClass == 0 ? 0.0 : options.upperLimits[sizeClass - 1];
    return (sizeClass < options.upperLimits.size() ? brief(lower) + "–" + brief(options.upperLimits[sizeClass])
                                                   : "> " + brief(lower)) +
           ' ' + unit;
}

} // namespace

Panel histogramPanel(const std::shared_ptr<const SiteData> &data, const std::shared_ptr<const Selection> &selection,
                     const ShownQuantity &quantity, const Histogram &histogram)
{
    Panel panel{.x = quantity.axis(), .y = {.title = Text::tr("Time (%)"), .from = 0.0}};
    if (histogram.recordCount == 0) {
        panel.note = Text::tr("No %1").arg(quantity.symbol);
        return panel;
    }
    Bars bars;
    for (std::size_t i = 0; i < histogram.size(); ++i)
        bars.bars.push_back({histogram.classes.lowerLimit(i), histogram.upperLimit(i),
                             histogram.counts[i] > 0 ? 100.0 * histogram.shares[i] : noValue});
    const auto nameOf = [quantity, classes = histogram.classes](std::size_t bar) {
        return quantity.classText(classes, bar);
    };
    bars.probe.readout = [=](std::size_t bar) {
        return nameOf(bar) + '\n' +
               Text::tr("Observations: %1\nTime: %2")
                   .arg(countText(histogram.counts[bar]), withUnit(100.0 * histogram.shares[bar], 3, "%"));
    };
    bars.probe.link = [=, classes = histogram.classes](std::size_t bar) {
        return Link{.times = timesInClasses(observationsOf(*data, quantity.id), *selection, classes, bar, bar),
                    .title = nameOf(bar)};
    };
    panel.layers.emplace_back(std::move(bars));
    return panel;
}

Panel exceedancePanel(const Axis &x)
{
    return {.x = x, .y = {.title = Text::tr("Time exceeded (%)"), .to = 100.0, .scale = Axis::Scale::Logarithmic}};
}

Curve exceedanceCurve(const Histogram &fine, const Style &style, const QString &legend)
{
    Curve curve{.style = style, .legend = legend};
    if (fine.recordCount == 0)
        return curve;
    curve.points.emplace_back(fine.classes.origin(), 100.0);
    const std::vector<double> above = fine.sharesAbove();
    const std::size_t stride = fine.size() / 400 + 1;
    for (std::size_t i = stride - 1; i < fine.size() && above[i] > 0.0; i += stride)
        curve.points.emplace_back(fine.upperLimit(i), 100.0 * above[i]);
    // The line runs out to the highest record, at that record's own share.
    curve.points.emplace_back(fine.upperLimit(fine.size() - 1), 100.0 * fine.shares.back());
    return curve;
}

Panel rosePanel(const Rose &rose, const ShownQuantity &size,
                const std::function<std::vector<UtcSeconds>(std::size_t petal)> &timesIn)
{
    const RoseOptions &options = rose.options;
    Panel panel{.y = {.title = options.weighBySize ? Text::tr("Rings: % of energy") : Text::tr("Rings: % of time"),
                      .from = 0.0},
                .polar = true};
    if (std::ranges::all_of(rose.counts, [](std::size_t count) { return count == 0; })) {
        panel.note = Text::tr("No directions");
        return panel;
    }
    if (rose.calmShare > 0.0)
        panel.y.title = Text::tr("%1; calm: %2").arg(panel.y.title, withUnit(100.0 * rose.calmShare, 1, "%"));
    std::vector<double> reached(options.sectorCount);
    for (std::size_t sizeClass = 0; sizeClass < options.classCount(); ++sizeClass) {
        Wedges layer{
            .style = {.shade = (static_cast<double>(sizeClass) + 0.6) / static_cast<double>(options.classCount())},
            .legend = size.symbol + ' ' + roseClassText(options, sizeClass, size.unit)};
        const auto petalOf = [sizeClass, classCount = options.classCount()](std::size_t sector) {
            return sector * classCount + sizeClass;
        };
        for (std::size_t sector = 0; sector < options.sectorCount; ++sector) {
            const double centreDegrees = static_cast<double>(sector) * options.sectorDegrees();
            const double inner = std::exchange(reached[sector], reached[sector] + 100.0 * rose.shares[petalOf(sector)]);
            layer.wedges.push_back({centreDegrees - 0.45 * options.sectorDegrees(),
                                    centreDegrees + 0.45 * options.sectorDegrees(), inner, reached[sector]});
        }
        const auto nameOf = [legend = layer.legend, step = options.sectorDegrees()](std::size_t sector) {
            return Text::tr("%1 at %2°").arg(legend, brief(static_cast<double>(sector) * step));
        };
        layer.probe.readout = [=](std::size_t sector) {
            return nameOf(sector) + '\n' + withUnit(100.0 * rose.shares[petalOf(sector)], 2, "%");
        };
        if (timesIn)
            layer.probe.link = [=](std::size_t sector) {
                return Link{.times = timesIn(petalOf(sector)), .title = nameOf(sector)};
            };
        panel.layers.emplace_back(std::move(layer));
    }
    panel.y.to = 1.04 * std::ranges::max(reached);
    return panel;
}

Panel linkedRosePanel(const std::shared_ptr<const SiteData> &data, const std::shared_ptr<const Selection> &selection,
                      const Rose &rose, const ShownQuantity &size, const QuantityId &direction)
{
    return rosePanel(rose, size, [=, options = rose.options](std::size_t petal) {
        const Observations sizes = observationsOf(*data, size.id);
        const std::span<const double> degrees = valuesAtTimesOf(*data, sizes, direction);
        std::vector<UtcSeconds> times;
        for (const Row row : selection->rows)
            if (options.petalOf(sizes.values[row], degrees[row]) == petal)
                times.push_back(sizes.times[row]);
        return times;
    });
}

Table roseTable(const QString &id, const QString &title, const Rose &rose, const ShownQuantity &size)
{
    const RoseOptions &options = rose.options;
    Table table{id, title, {{"direction", Text::tr("From (°)"), options.sectorCount == 16 ? 1 : 0}}};
    for (std::size_t sizeClass = 0; sizeClass < options.classCount(); ++sizeClass)
        table.columns.push_back(
            {sizeClass < options.upperLimits.size() ? "to_" + brief(options.upperLimits[sizeClass]) : "above",
             roseClassText(options, sizeClass, size.unit)});
    table.columns.push_back({"all", Text::tr("All")});
    std::vector<TableRow> rows;
    for (std::size_t sector = 0; sector < options.sectorCount && rose.recordCount > 0; ++sector) {
        const auto shares = std::span(rose.shares).subspan(sector * options.classCount(), options.classCount());
        TableRow &row = rows.emplace_back(TableRow{static_cast<double>(sector) * options.sectorDegrees()});
        for (const double share : shares)
            row.emplace_back(100.0 * share);
        row.emplace_back(100.0 * std::accumulate(shares.begin(), shares.end(), 0.0));
    }
    table.setRows(std::move(rows));
    table.note = options.weighBySize ? Text::tr("Per cent of energy.") : Text::tr("Per cent of time.");
    if (rose.calmShare > 0.0)
        table.note += ' ' + Text::tr("Calm: %1.").arg(withUnit(100.0 * rose.calmShare, 2, "%"));
    return table;
}

} // namespace spindrift
