#include "widgets/results/values/held_figure.h"

#include "widgets/results/values/text.h"

#include <map>

namespace spindrift {
namespace {

constexpr Style heldStyle{.ink = Ink::Black, .width = 2.0, .opacity = 0.45}; // Grey, but visible on bars too.

// Reference lines and single points would only crowd the comparison.
bool isWorthHolding(const Curve &curve)
{
    return curve.style.dash != Qt::NoPen && curve.inlineLabel.isEmpty();
}

Curve heldLine(const Curve &curve)
{
    Curve copy{.points = curve.points, .style = heldStyle, .setsRange = curve.setsRange};
    copy.style.dash = curve.style.dash;
    return copy;
}

Curve heldOutline(const Bars &bars)
{
    Curve outline{.style = heldStyle};
    for (const Bars::Bar &bar : bars.bars) {
        if (!outline.points.empty() && std::abs(outline.points.back().x() - bar.from) > 1e-6 * (bar.to - bar.from))
            outline.points.emplace_back(noValue, noValue);
        outline.points.insert(outline.points.end(), {{bar.from, bar.value}, {bar.to, bar.value}});
    }
    return outline;
}

// A thin arc at the tip of each petal, whose parts may lie in several layers.
Wedges heldRose(const Panel &panel)
{
    std::map<double, Wedges::Wedge> tips;
    double greatest = 0.0;
    for (const Layer &layer : panel.layers) {
        const auto *rose = std::get_if<Wedges>(&layer);
        if (rose == nullptr)
            continue;
        for (const Wedges::Wedge &wedge : rose->wedges) {
            Wedges::Wedge &tip = tips[wedge.fromDegrees];
            tip = {.fromDegrees = wedge.fromDegrees,
                   .toDegrees = wedge.toDegrees,
                   .outer = std::fmax(tip.outer, wedge.outer)};
            greatest = std::fmax(greatest, wedge.outer);
        }
    }
    Wedges arcs{.style = {.ink = Ink::Grey}};
    for (auto &[degrees, tip] : tips) {
        tip.inner = std::max(0.0, tip.outer - 0.025 * greatest);
        arcs.wedges.push_back(tip);
    }
    return arcs;
}

std::vector<Layer> heldLayers(const Panel &held, const QString &name)
{
    if (held.polar) {
        Wedges arcs = heldRose(held);
        arcs.legend = name;
        return {arcs};
    }
    std::vector<Layer> layers;
    for (const Layer &layer : held.layers) {
        if (const auto *curve = std::get_if<Curve>(&layer); curve != nullptr && isWorthHolding(*curve))
            layers.emplace_back(heldLine(*curve));
        if (const auto *bars = std::get_if<Bars>(&layer); bars != nullptr && !bars->horizontal)
            layers.emplace_back(heldOutline(*bars));
    }
    if (!layers.empty())
        std::get<Curve>(layers.front()).legend = name;
    return layers;
}

// A rose names its quantity only in its legend, as "Hs 0–1 m".
QString quantityOfRose(const Panel &panel)
{
    const auto *first = std::get_if<Wedges>(&panel.layers.front());
    return first != nullptr ? first->legend.section(' ', 0, 0) : QString();
}

bool haveSameAxes(const Panel &a, const Panel &b)
{
    if (a.polar || b.polar)
        return a.polar == b.polar && quantityOfRose(a) == quantityOfRose(b);
    return a.x.title == b.x.title && a.y.title == b.y.title && a.x.scale == b.x.scale && a.y.scale == b.y.scale;
}

// An end that is found from the data stays so.
void widenToHold(Axis &axis, const Axis &held)
{
    axis.from = hasValue(axis.from) ? std::fmin(axis.from, held.from) : noValue;
    axis.to = hasValue(axis.to) ? std::fmax(axis.to, held.to) : noValue;
}

} // namespace

Figure withHeldFigure(Figure figure, const Figure &held, const QString &name)
{
    bool isShown = false;
    for (std::size_t i = 0; i < std::min(figure.panels.size(), held.panels.size()); ++i) {
        Panel &panel = figure.panels[i];
        if (panel.layers.empty() || held.panels[i].layers.empty() || !haveSameAxes(panel, held.panels[i]))
            continue;
        std::ranges::move(heldLayers(held.panels[i], name), std::back_inserter(panel.layers));
        widenToHold(panel.x, held.panels[i].x);
        widenToHold(panel.y, held.panels[i].y);
        isShown = true;
    }
    figure.caption += ' ' + (isShown ? Text::tr("In grey: %1.").arg(name)
                                     : Text::tr("The held figure has other axes, and is not drawn."));
    return figure;
}

} // namespace spindrift
