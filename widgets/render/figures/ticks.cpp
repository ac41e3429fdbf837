#include "widgets/render/figures/ticks.h"

#include "widgets/results/values/text.h"

#include <qwt_scale_engine.h>
#include <qwt_transform.h>

#include <algorithm>
#include <qwt_date_scale_engine.h>

namespace spindrift {
namespace {

QString withTrueMinus(QString number)
{
    return number.replace('-', QChar(0x2212));
}

std::vector<double> lesserTicks(const QwtScaleDiv &division)
{
    const QList<double> ticks = division.ticks(QwtScaleDiv::MinorTick) + division.ticks(QwtScaleDiv::MediumTick);
    return {ticks.begin(), ticks.end()};
}

AxisTicks linearTicks(Range range, int mostSteps, bool wholeNumbers)
{
    const double usualStep = QwtScaleArithmetic::divideInterval(range.length(), mostSteps, 10);
    const double step = wholeNumbers ? std::max(1.0, usualStep) : usualStep;
    if (!(step > 0.0))
        return {};
    const QwtScaleDiv division =
        QwtLinearScaleEngine().divideScale(range.from, range.to, mostSteps, wholeNumbers && step < 10.0 ? 0 : 5, step);
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    AxisTicks ticks{.minor = lesserTicks(division)};
    for (const double position : division.ticks(QwtScaleDiv::MajorTick))
        ticks.major.push_back({position, withTrueMinus(fixed(position, decimals))});
    return ticks;
}

QString powerOfTenText(int exponent)
{
    if (std::abs(exponent) <= 4)
        return fixed(std::pow(10.0, exponent), std::max(0, -exponent));
    QString text = exponent < 0 ? "10⁻" : "10";
    for (const QChar digit : QString::number(std::abs(exponent)))
        text += QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    return text;
}

AxisTicks logarithmicTicks(Range range, int mostSteps)
{
    const double decades = std::log10(range.to / range.from);
    if (!(decades >= 0.7))
        return linearTicks(range, mostSteps, false);
    // Qwt divides under a decade evenly, so it is given whole decades.
    const double decadesPerStep = std::ceil(decades / mostSteps);
    const QwtScaleDiv division =
        QwtLogScaleEngine()
            .divideScale(range.from / 10.0, range.to * 10.0, mostSteps,
                         decadesPerStep > 1.0 ? static_cast<int>(decadesPerStep) : 9, decadesPerStep)
            .bounded(range.from * (1.0 - 1e-9), range.to * (1.0 + 1e-9));
    AxisTicks ticks;
    for (const double position : division.ticks(QwtScaleDiv::MajorTick)) {
        // Made exact, or a tick at the end of the axis may fall just outside it.
        const auto exponent = static_cast<int>(std::lround(std::log10(position)));
        ticks.major.push_back({std::pow(10.0, exponent), powerOfTenText(exponent)});
    }
    for (const double position : lesserTicks(division)) {
        const double exponent = std::floor(std::log10(position) + 1e-9);
        const auto digit = std::lround(position / std::pow(10.0, exponent));
        if ((digit == 2 || digit == 5) && 3.0 * decades <= mostSteps && std::abs(exponent) <= 4.0)
            ticks.major.push_back({static_cast<double>(digit) * std::pow(10.0, exponent), brief(position)});
        else
            ticks.minor.push_back(position);
    }
    std::ranges::sort(ticks.major, {}, &Tick::position);
    return ticks;
}

// The first label of an axis, and that of each new year or day, also says which that is.
QString timeLabel(UtcSeconds time, QwtDate::IntervalType step, bool isFirst)
{
    const CivilTime civil = toCivil(time);
    QString year = QString::number(civil.year);
    if (step == QwtDate::Year)
        return year;
    if (step == QwtDate::Month)
        return shortMonthName(civil.month) + (isFirst || civil.month == 1 ? ' ' + year : QString());
    const QString day = QString::number(civil.day) + ' ' + shortMonthName(civil.month);
    const QString clock = timeText(time).mid(11);
    const bool isMidnight = time % secondsPerDay == 0;
    if (isFirst)
        return day + ' ' + year + (isMidnight ? QString() : ' ' + clock);
    return isMidnight ? day : clock;
}

AxisTicks timeTicks(Range range, int mostSteps)
{
    constexpr double millisecondsPerSecond = 1000.0;
    constexpr int mostMinorSteps = 4;
    QwtDateScaleEngine engine(Qt::UTC);
    engine.setMaxWeeks(0);
    // Labels name whole minutes.
    const int steps = std::clamp(static_cast<int>(std::min(range.length() / 120.0, 1e3)), 1, mostSteps);
    const QwtScaleDiv division =
        engine.divideScale(range.from * millisecondsPerSecond, range.to * millisecondsPerSecond, steps, mostMinorSteps);

    std::vector<UtcSeconds> times;
    for (const double milliseconds : division.ticks(QwtScaleDiv::MajorTick))
        times.push_back(std::llround(milliseconds / millisecondsPerSecond));
    const auto allStart = [&times](bool wholeYears) {
        return std::ranges::all_of(times, [wholeYears](UtcSeconds time) {
            const CivilTime civil = toCivil(time);
            return time == monthStart(civil.year, wholeYears ? 1 : civil.month);
        });
    };
    QwtDate::IntervalType step = QwtDate::Day;
    if (allStart(false))
        step = allStart(true) ? QwtDate::Year : QwtDate::Month;

    AxisTicks ticks{.minor = lesserTicks(division)};
    for (double &position : ticks.minor)
        position /= millisecondsPerSecond;
    for (const UtcSeconds time : times)
        ticks.major.push_back({static_cast<double>(time), timeLabel(time, step, ticks.major.empty())});
    return ticks;
}

AxisTicks automaticTicks(const Axis &axis, Range range, int mostSteps)
{
    if (axis.ticksWithin)
        return {.major = axis.ticksWithin(range, mostSteps)};
    if (axis.scale == Axis::Scale::Time)
        return timeTicks(range, mostSteps);
    if (axis.scale == Axis::Scale::Logarithmic)
        return logarithmicTicks(range, mostSteps);
    return linearTicks(range, mostSteps, axis.scale == Axis::Scale::WholeNumbers);
}

// Clears each label that would touch an earlier one, and says whether all could stay.
bool dropTouchingLabels(std::vector<Tick> &ticks, const QwtScaleMap &map, Qt::Orientation orientation,
                        const QFontMetricsF &metrics)
{
    std::vector<Range> taken;
    bool allFit = true;
    for (Tick &tick : ticks) {
        if (tick.label.isEmpty())
            continue;
        const double half = orientation == Qt::Horizontal ? metrics.horizontalAdvance(tick.label) / 2.0 + 3.0
                                                          : metrics.height() / 2.0 - 0.5;
        const Range needed{map.transform(tick.position) - half, map.transform(tick.position) + half};
        if (std::ranges::any_of(taken, [&](Range other) { return needed.from < other.to && other.from < needed.to; })) {
            tick.label.clear();
            allFit = false;
        } else {
            taken.push_back(needed);
        }
    }
    return allFit;
}

// Evenly spaced ticks, such as months, lose labels at a regular stride; others lose the later of any two that touch.
void thinLabels(std::vector<Tick> &ticks, const QwtScaleMap &map, Qt::Orientation orientation,
                const QFontMetricsF &metrics)
{
    bool isEven = true;
    for (std::size_t i = 2; i < ticks.size(); ++i)
        isEven = isEven &&
                 std::abs((ticks[i].position - ticks[i - 1].position) / (ticks[1].position - ticks[0].position) - 1.0) <
                     0.15;
    for (std::size_t stride = 1; isEven && stride < ticks.size(); ++stride) {
        std::vector<Tick> thinned = ticks;
        for (std::size_t i = 0; i < thinned.size(); ++i)
            if (i % stride != 0)
                thinned[i].label.clear();
        if (dropTouchingLabels(thinned, map, orientation, metrics)) {
            ticks = std::move(thinned);
            return;
        }
    }
    dropTouchingLabels(ticks, map, orientation, metrics);
}

} // namespace

QwtScaleDiv AxisTicks::division(const QwtScaleMap &map) const
{
    QList<double> positions;
    for (const Tick &tick : major)
        positions.append(tick.position);
    return QwtScaleDiv(map.s1(), map.s2(), QList<double>(minor.begin(), minor.end()), {}, positions);
}

QwtScaleMap scaleMapFor(const Axis &axis, Range range, double fromPixel, double toPixel)
{
    QwtScaleMap map;
    if (axis.scale == Axis::Scale::Logarithmic)
        map.setTransformation(new QwtLogTransform);
    map.setScaleInterval(range.from, range.to);
    map.setPaintInterval(fromPixel, toPixel);
    return map;
}

AxisTicks ticksFor(const Axis &axis, const QwtScaleMap &map, Qt::Orientation orientation, const QFontMetricsF &metrics)
{
    const Range range{std::min(map.s1(), map.s2()), std::max(map.s1(), map.s2())};
    AxisTicks ticks;
    if (!axis.ticks.empty()) {
        const double slack = 1e-9 * range.length();
        std::ranges::copy_if(axis.ticks, std::back_inserter(ticks.major), [&](const Tick &tick) {
            return tick.position >= range.from - slack && tick.position <= range.to + slack;
        });
        thinLabels(ticks.major, map, orientation, metrics);
        return ticks;
    }
    const double pixelsPerStep = metrics.height() * (orientation == Qt::Horizontal ? 3.2 : 1.7);
    for (int steps =
             std::clamp(static_cast<int>(map.pDist() / pixelsPerStep), 2, orientation == Qt::Horizontal ? 16 : 12);
         steps >= 1; --steps) {
        ticks = automaticTicks(axis, range, steps);
        if (dropTouchingLabels(ticks.major, map, orientation, metrics))
            break;
    }
    // One number gives no scale, so a short axis is divided more finely and its labels are thinned.
    for (int steps = 3; ticks.major.size() < 2 && steps <= 6; ++steps) {
        ticks = automaticTicks(axis, range, steps);
        thinLabels(ticks.major, map, orientation, metrics);
    }
    return ticks;
}

} // namespace spindrift
