#include "core/support/parallel.h"
#include "widgets/results/presenters/overview/overview_parts.h"

namespace spindrift {
namespace {

// Gaps too short to see are closed.
std::vector<TimeRange> stretchesWithValues(const Request &request, const QuantityId &id)
{
    constexpr UtcSeconds finestParts = 600;
    const Observations series = observationsOf(*request.data, id);
    const auto selection = request.selection(id);
    if (selection->empty())
        return {};
    const UtcSeconds shortestGapSeconds =
        (series.times[selection->rows.back()] - series.times[selection->rows.front()]) / finestParts;
    std::vector<TimeRange> stretches;
    auto month = series.months->begin();
    for (const Row row : selection->rows) {
        while (row >= month->endRow)
            ++month;
        const UtcSeconds time = series.times[row];
        if (stretches.empty() || time - stretches.back().to > std::max(shortestGapSeconds, month->intervalSeconds / 2))
            stretches.push_back({time, time});
        stretches.back().to = time + month->intervalSeconds;
    }
    return stretches;
}

} // namespace

Figure timelineFigure(const Request &request)
{
    const SiteData &data = *request.data;
    std::vector<std::vector<TimeRange>> stretches(data.quantities.size());
    parallelFor(stretches.size(), [&](std::size_t i) {
        request.control.throwIfCancelled();
        stretches[i] = stretchesWithValues(request, data.quantities[i].id);
    });
    const auto rowCount = static_cast<double>(stretches.size());
    Panel panel{.x = {.title = Text::tr("Time (UTC)"), .scale = Axis::Scale::Time},
                .y = {.from = -0.6, .to = rowCount - 0.4, .grid = false}};
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        const double place = rowCount - 1.0 - static_cast<double>(i);
        const QString symbol = toQString(data.quantities[i].symbol());
        panel.y.ticks.push_back({place, symbol});
        Bars bars{.style = {.ink = data.quantities[i].isOfWaves() ? Ink::Blue : Ink::Sky}, .horizontal = true};
        for (const TimeRange &stretch : stretches[i]) {
            bars.bars.push_back(
                {place - 0.35, place + 0.35, static_cast<double>(stretch.to), static_cast<double>(stretch.from)});
            panel.x.from = std::fmin(panel.x.from, bars.bars.back().base);
            panel.x.to = std::fmax(panel.x.to, bars.bars.back().value);
        }
        bars.probe.readout = [symbol, own = stretches[i]](std::size_t bar) {
            return symbol + '\n' + Text::tr("%1 to %2").arg(dateText(own[bar].from), dateText(own[bar].to));
        };
        bars.probe.link = [own = stretches[i]](std::size_t bar) { return Link{.span = own[bar]}; };
        panel.layers.emplace_back(std::move(bars));
    }
    return {.title = Text::tr("What the site holds"),
            .caption = selectionName(data, request.filter) + ". " + Text::tr("Gaps too short to see are closed."),
            .panels = {panel},
            .heightOverWidth = 0.45};
}

} // namespace spindrift
