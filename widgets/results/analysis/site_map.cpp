#include "widgets/results/analysis/site_map.h"

#include "core/formats/maps/coastlines.h"
#include "core/support/errors.h"
#include "widgets/results/values/text.h"

#include <QRectF>

namespace spindrift {
namespace {

// The map is Mercator's, as sea charts are. Both of its axes are in degrees of longitude.
constexpr double highestMappedLatitudeDegrees = 85.0;
constexpr double kilometresPerEquatorDegree = 111.32;

double northingOf(double latitudeDegrees)
{
    const double degrees = std::clamp(latitudeDegrees, -highestMappedLatitudeDegrees, highestMappedLatitudeDegrees);
    return std::asinh(std::tan(degrees * radiansPerDegree)) / radiansPerDegree;
}

double latitudeAt(double northing)
{
    return std::atan(std::sinh(northing * radiansPerDegree)) / radiansPerDegree;
}

QString latitudeLetter(double degrees)
{
    return Text::tr("N,E,S,W").split(',').at(degrees < 0.0 ? 2 : 0);
}

QString longitudeLetter(double degrees)
{
    return Text::tr("N,E,S,W").split(',').at(std::remainder(degrees, 360.0) < 0.0 ? 3 : 1);
}

QString angleText(double degrees, const QString &letter)
{
    return fixed(std::abs(std::remainder(degrees, 360.0)), 3) + "° " + letter;
}

// At whole minutes of arc. Their positions are in degrees.
std::vector<Tick> graticuleTicks(Range degrees, int mostSteps, QString (*letterOf)(double))
{
    const double stepMinutes = sexagesimalStep(60.0 * degrees.length() / mostSteps);
    std::vector<Tick> ticks;
    for (auto step = std::lround(std::ceil(60.0 * degrees.from / stepMinutes));
         static_cast<double>(step) * stepMinutes <= 60.0 * degrees.to; ++step) {
        const double position = static_cast<double>(step) * stepMinutes / 60.0;
        const auto minutes = std::lround(60.0 * std::abs(std::remainder(position, 360.0)));
        const QString minutesText =
            stepMinutes < 60.0 ? QStringLiteral("%1′").arg(minutes % 60, 2, 10, QChar('0')) : QString();
        ticks.push_back({position, QString::number(minutes / 60) + "°" + minutesText +
                                       (minutes == 0 ? QString() : letterOf(position))});
    }
    return ticks;
}

std::vector<Tick> latitudeTicks(Range northings, int mostSteps)
{
    std::vector<Tick> ticks =
        graticuleTicks({latitudeAt(northings.from), latitudeAt(northings.to)}, std::min(mostSteps, 7), latitudeLetter);
    std::erase_if(ticks, [](const Tick &tick) { return std::abs(tick.position) > highestMappedLatitudeDegrees; });
    for (Tick &tick : ticks)
        tick.position = northingOf(tick.position);
    return ticks;
}

std::optional<Coast> coastOfMap(Range x, Range y)
{
    return installedCoastWithin({{x.from, latitudeAt(y.from)}, {x.to, latitudeAt(y.to)}});
}

Land::Outlines landOutlines(Range x, Range y)
{
    Coast coast;
    try {
        coast = coastOfMap(x, y).value_or(Coast{});
    } catch (const DataError &) { // This runs while the map is painted. The fault was reported when it was made.
        return {};
    }
    const auto projected = [](const GeoPoint &point) {
        return QPointF(point.longitudeDegrees, northingOf(point.latitudeDegrees));
    };
    Land::Outlines outlines;
    for (const std::vector<GeoPoint> &ring : coast.landRings)
        std::ranges::transform(ring, std::back_inserter(outlines.rings.emplace_back()), projected);
    for (const std::vector<GeoPoint> &shore : coast.shores) {
        std::ranges::transform(shore, std::back_inserter(outlines.shores), projected);
        outlines.shores.emplace_back(noValue, noValue);
    }
    return outlines;
}

// Empty if it can be drawn.
QString whyNoCoast(Range x, Range y)
{
    try {
        return coastOfMap(x, y) ? QString()
                                : Text::tr("The coastlines are not installed.\nThey are in the package gmt-gshhg-low.");
    } catch (const DataError &error) {
        return toQString(error.what());
    }
}

// The nearest view that shows a good stretch of coast, so that the reader can tell where the site is.
double reachOfMap(QPointF centre)
{
    constexpr std::ptrdiff_t fewestShorePoints = 150;
    constexpr double farthestReach = 32.0;
    double reach = 2.0;
    for (; reach < farthestReach; reach *= 2.0) {
        const QRectF box(centre - QPointF(reach, reach), QSizeF(2.0 * reach, 2.0 * reach));
        const Land::Outlines land = landOutlines({box.left(), box.right()}, {box.top(), box.bottom()});
        if (std::ranges::count_if(land.shores, [&box](QPointF point) {
                return hasValue(point.x()) && box.contains(point);
            }) >= fewestShorePoints)
            break;
    }
    return reach;
}

Curve siteMark(const Site &site, QPointF point, bool isShown)
{
    Curve mark{.points = {point},
               .style = {.ink = isShown ? Ink::Red : Ink::Blue,
                         .dash = Qt::NoPen,
                         .symbol = isShown ? Symbol::Diamond : Symbol::Square},
               .inlineLabel = siteLabel(site)};
    mark.probe.readout = [text = siteLabel(site) + '\n' + positionText(site)](std::size_t) { return text; };
    mark.probe.link = [id = site.id](std::size_t) { return Link{.site = id, .view = "overview"}; };
    return mark;
}

} // namespace

QString positionText(const Site &site)
{
    if (!site.latitudeDegrees || !site.longitudeDegrees)
        return {};
    return angleText(*site.latitudeDegrees, latitudeLetter(*site.latitudeDegrees)) + ", " +
           angleText(*site.longitudeDegrees, longitudeLetter(*site.longitudeDegrees));
}

std::optional<Figure> siteMap(const Site &site, std::span<const Site> others)
{
    constexpr double farthestNeighbour = 8.0;
    if (!site.latitudeDegrees || !site.longitudeDegrees)
        return std::nullopt;
    const QPointF centre(*site.longitudeDegrees, northingOf(*site.latitudeDegrees));
    Panel panel{.equalScales = true,
                .zoomLimits =
                    PanelRanges{{centre.x() - 180.0, centre.x() + 180.0}, {northingOf(-90.0), northingOf(90.0)}}};
    panel.layers = {
        Land{landOutlines,
             [](double y) { return kilometresPerEquatorDegree * std::cos(latitudeAt(y) * radiansPerDegree); }},
        siteMark(site, centre, true)};
    double reach = reachOfMap(centre);
    for (const Site &other : others) {
        if (other.id == site.id || !other.latitudeDegrees || !other.longitudeDegrees)
            continue;
        const QPointF offset(std::remainder(*other.longitudeDegrees - centre.x(), 360.0),
                             northingOf(*other.latitudeDegrees) - centre.y());
        panel.layers.emplace_back(siteMark(other, centre + offset, false));
        if (const double distance = std::max(std::abs(offset.x()), std::abs(offset.y())); distance < farthestNeighbour)
            reach = std::max(reach, 1.2 * distance);
    }
    panel.x = {
        .from = centre.x() - reach,
        .to = centre.x() + reach,
        .ticksWithin = [](Range shown, int mostSteps) { return graticuleTicks(shown, mostSteps, longitudeLetter); },
        .readout = [](double x) { return angleText(x, longitudeLetter(x)); }};
    panel.y = {.from = centre.y() - reach,
               .to = centre.y() + reach,
               .ticksWithin = latitudeTicks,
               .readout = [](double y) { return angleText(latitudeAt(y), latitudeLetter(y)); }};
    panel.note = whyNoCoast({panel.x.from, panel.x.to}, {panel.y.from, panel.y.to});
    return Figure{.title = Text::tr("Position of the site"),
                  .caption = siteLabel(site) + ", " + positionText(site) + ". " +
                             Text::tr("Mercator projection; coast from GSHHG."),
                  .panels = {panel},
                  .heightOverWidth = 0.5};
}

} // namespace spindrift
