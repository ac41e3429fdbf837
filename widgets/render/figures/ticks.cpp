#include "widgets/render/figures/ticks.h"

#include "widgets/results/values/text.h"

#include <qwt_scale_engine.h>
#include <qwt_transform.h>

#include <algorithm>

namespace spindrift {
namespace {

QString withTrueMinus(QString number)
{
    return number.replace('-', QChar(0x2212));
}

AxisTicks linearTicks(Range range, int mostSteps, bool wholeNumbers)
{
    const double roundStep = QwtScaleArithmetic::divideInterval(range.length(), mostSteps, 10);
    const double step = wholeNumbers ? std::max(1.0, roundStep) : roundStep;
    if (!(step > 0.0))
        return {};
    const QwtScaleDiv division =
        QwtLinearScaleEngine().divideScale(range.from, range.to, mostSteps, wholeNumbers && step < 10.0 ? 0 : 5, step);
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    AxisTicks ticks;
    for (const double position : division.ticks(QwtScaleDiv::MajorTick))
        ticks.major.push_back({position, withTrueMinus(fixed(position, decimals))});
    for (const auto type : {QwtScaleDiv::MinorTick, QwtScaleDiv::MediumTick})
        for (const double position : division.ticks(type))
            ticks.minor.push_back(position);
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
    const int stride = static_cast<int>(std::ceil(decades / mostSteps));
    AxisTicks ticks;
    for (auto exponent = static_cast<int>(std::floor(std::log10(range.from))); exponent <= std::log10(range.to) + 1e-9;
         ++exponent) {
        for (int digit = 1; digit <= (stride == 1 ? 9 : 1); ++digit) {
            const double position = digit * std::pow(10.0, exponent);
            if (position < range.from * (1.0 - 1e-9) || position > range.to * (1.0 + 1e-9))
                continue;
            if (digit == 1 && exponent % stride == 0)
                ticks.major.push_back({position, powerOfTenText(exponent)});
            else if ((digit == 2 || digit == 5) && 3.0 * decades <= mostSteps && std::abs(exponent) <= 4)
                ticks.major.push_back({position, brief(position)});
            else
                ticks.minor.push_back(position);
        }
    }
    return ticks;
}

AxisTicks monthTicks(Range range, int monthsPerStep)
{
    AxisTicks ticks;
    const int minorMonths = monthsPerStep <= 12 ? (monthsPerStep == 12 ? 3 : 1) : 12;
    for (int months = toCivil(std::llround(range.from)).year * 12;; months += minorMonths) {
        const int year = months / 12;
        const int month = months % 12 + 1;
        const auto position = static_cast<double>(monthStart(year, month));
        if (position > range.to)
            return ticks;
        if (position < range.from)
            continue;
        const bool namesYear = month == 1 || ticks.major.empty();
        if (months % monthsPerStep != 0)
            ticks.minor.push_back(position);
        else if (monthsPerStep >= 12)
            ticks.major.push_back({position, QString::number(year)});
        else
            ticks.major.push_back(
                {position, shortMonthName(month) + (namesYear ? ' ' + QString::number(year) : QString())});
    }
}

AxisTicks clockTicks(Range range, std::int64_t stepSeconds)
{
    AxisTicks ticks;
    const std::int64_t unit = std::min(stepSeconds, secondsPerDay);
    const auto stepDays = static_cast<int>(stepSeconds / secondsPerDay);
    for (auto time = std::llround(std::ceil(range.from / static_cast<double>(unit))) * unit;
         static_cast<double>(time) <= range.to; time += unit) {
        const CivilTime civil = toCivil(time);
        if (stepDays > 1 && ((civil.day - 1) % stepDays != 0 || civil.day + stepDays / 2 > 30)) {
            ticks.minor.push_back(static_cast<double>(time));
            continue;
        }
        const QString day = QStringLiteral("%1 %2").arg(QString::number(civil.day), shortMonthName(civil.month));
        const QString clock = timeText(time).mid(11);
        const bool midnight = time % secondsPerDay == 0;
        const QString label = ticks.major.empty()
                                  ? day + ' ' + QString::number(civil.year) + (midnight ? QString() : ' ' + clock)
                              : midnight ? day
                                         : clock;
        ticks.major.push_back({static_cast<double>(time), label});
    }
    return ticks;
}

AxisTicks timeTicks(Range range, int mostSteps)
{
    const double wantedSeconds = range.length() / mostSteps;
    for (const int minutes : {1, 5, 10, 30, 60, 120, 180, 360, 720, 1440, 2880, 7200, 14400, 21600})
        if (wantedSeconds <= minutes * 60.0)
            return clockTicks(range, minutes * secondsPerMinute);
    for (const int months : {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000})
        if (wantedSeconds <= months * secondsPerYear / 12.0)
            return monthTicks(range, months);
    return {};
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
        ticks = axis.scale == Axis::Scale::Time ? timeTicks(range, steps)
                : axis.scale == Axis::Scale::Logarithmic
                    ? logarithmicTicks(range, steps)
                    : linearTicks(range, steps, axis.scale == Axis::Scale::WholeNumbers);
        if (dropTouchingLabels(ticks.major, map, orientation, metrics))
            break;
    }
    return ticks;
}

} // namespace spindrift
