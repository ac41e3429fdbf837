#include "widgets/results/presenters/records/record_figures.h"

#include "core/records/instruments.h"
#include "widgets/results/values/text.h"

namespace spindrift {
namespace {

const QPointF lineBreak(noValue, noValue);

Range rangeAround(SampleRange samples)
{
    return {static_cast<double>(samples.first) - 0.5, static_cast<double>(samples.last) + 0.5};
}

Range soundHeights(const RecordAnalysis &analysis)
{
    const std::vector<double> &heave = analysis.edited.record.heaveMetres;
    const double middle = hasValue(analysis.quality.medianMetres) ? analysis.quality.medianMetres : 0.0;
    SampleMask flagged(heave.size());
    markRanges(flagged, analysis.quality.toRepair);
    double reach = std::fmax(0.02, 3.5 * analysis.quality.sigmaMetres);
    for (std::size_t i = 0; i < heave.size(); ++i)
        if (flagged[i] == 0)
            reach = std::max(reach, std::abs(heave[i] - middle));
    return {middle - 1.25 * reach, middle + 1.25 * reach};
}

// Runs of a series, each with the sample on either side, so that they meet the line they branch from.
template <typename PointAt>
std::vector<QPointF> runsWithNeighbours(std::span<const SampleRange> runs, std::size_t count, PointAt pointAt)
{
    std::vector<QPointF> points;
    for (const SampleRange &run : runs) {
        for (std::size_t i = run.first - (run.first > 0 ? 1 : 0); i <= run.last + 1 && i < count; ++i)
            points.push_back(pointAt(i));
        points.push_back(lineBreak);
    }
    return points;
}

void addIfDrawn(Panel &panel, Curve curve)
{
    if (!curve.points.empty())
        panel.layers.emplace_back(std::move(curve));
}

void addFlags(Panel &panel, const RecordAnalysis &analysis, Range heights)
{
    const EditedRecord &edited = analysis.edited;
    Spans flags{.style = {.ink = Ink::Red, .opacity = 0.18}};
    std::ranges::transform(edited.imported(analysis.quality.toRepair), std::back_inserter(flags.ranges), rangeAround);
    for (const TestResult &result : analysis.quality.results)
        if (result.test == QualityTest::InAir)
            std::ranges::transform(edited.imported(result.samples), std::back_inserter(flags.ranges), rangeAround);
    panel.layers.insert(panel.layers.begin(), std::move(flags));

    Curve within{.style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Circle},
                 .legend = Text::tr("Flagged")};
    Curve beyond{.style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                 .legend = Text::tr("Off scale")};
    std::vector<QPointF> truePoints;
    const double inset = 0.025 * heights.length();
    for (const SampleRange &range : analysis.quality.toRepair) {
        for (std::size_t i = range.first; i <= range.last; ++i) {
            const QPointF point(edited.sources[i], edited.record.heaveMetres[i]);
            if (point.y() < heights.from || point.y() > heights.to) {
                beyond.points.emplace_back(point.x(), std::clamp(point.y(), heights.from + inset, heights.to - inset));
                truePoints.push_back(point);
            } else if (hasValue(point.y())) {
                within.points.push_back(point);
            }
        }
    }
    beyond.probe.readout = [truePoints](std::size_t i) {
        return Text::tr("Sample %1: %2").arg(fixed(truePoints[i].x(), 0), withUnit(truePoints[i].y(), 2, "m"));
    };
    addIfDrawn(panel, std::move(within));
    addIfDrawn(panel, std::move(beyond));
}

// The time of day, at positions that are sample numbers.
Axis clockAxis(const Record &record)
{
    return {.ticksWithin = [start = record.start, rateHz = record.rateHz](Range samples, int mostSteps) {
        const auto stepSeconds = static_cast<UtcSeconds>(sexagesimalStep(samples.length() / rateHz / mostSteps));
        const auto sampleAt = [=](UtcSeconds time) { return static_cast<double>(time - start) * rateHz; };
        std::vector<Tick> ticks;
        for (UtcSeconds time = (start + std::llround(samples.from / rateHz)) / stepSeconds * stepSeconds - stepSeconds;
             sampleAt(time) <= samples.to; time += stepSeconds)
            if (sampleAt(time) >= samples.from)
                ticks.push_back(
                    {sampleAt(time), toQString(formatIsoTime(time)).mid(11, stepSeconds < secondsPerMinute ? 8 : 5)});
        return ticks;
    }};
}

Curve spectrumCurve(const Spectrum &spectrum)
{
    Curve curve;
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        if (spectrum.frequencyHz[band] <= spectrum.highestHz)
            curve.points.emplace_back(spectrum.frequencyHz[band], spectrum.densityM2PerHz[band]);
    return curve;
}

} // namespace

Panel tracePanel(const Record &imported, const RecordAnalysis &analysis)
{
    const EditedRecord &edited = analysis.edited;
    const Range heights = soundHeights(analysis);
    const auto editedPoint = [&edited](std::size_t i) {
        return QPointF(edited.sources[i], edited.record.heaveMetres[i]);
    };
    const auto importedPoint = [&imported](std::size_t i) {
        return QPointF(static_cast<double>(i), imported.heaveMetres[i]);
    };
    Panel panel{.x = {Text::tr("Sample, at %1 Hz (above: time, UTC)").arg(brief(imported.rateHz)), -0.5,
                      static_cast<double>(imported.size()) - 0.5, Axis::Scale::WholeNumbers},
                .y = {imported.isOfPressure() ? Text::tr("Head over the sensor (m)") : Text::tr("Heave (m)"),
                      heights.from, heights.to},
                .top = clockAxis(imported),
                .keepsHeight = true};
    panel.x.readout = [start = imported.start, rateHz = imported.rateHz](double sample) {
        return Text::tr("Sample %1: %2")
            .arg(fixed(sample, 0), toQString(formatIsoTime(start + std::llround(sample / rateHz))).mid(11, 8));
    };

    SampleMask replaced(imported.size());
    markRanges(replaced, edited.cuts);
    markRanges(replaced, edited.imported(rangesIn(edited.filled)));
    addIfDrawn(panel, {runsWithNeighbours(rangesIn(replaced), imported.size(), importedPoint),
                       {.ink = Ink::Grey, .width = 1.0, .opacity = 0.55},
                       Text::tr("Removed")});

    Curve heave{.style = {.width = 1.0},
                .legend = imported.isOfPressure() ? Text::tr("Head") : Text::tr("Heave"),
                .dotsWhenSparse = true};
    Curve joins{.style = {.ink = Ink::Purple, .dash = Qt::DashLine, .symbol = Symbol::Square},
                .legend = Text::tr("Join")};
    for (std::size_t i = 0; i < edited.record.size(); ++i) {
        if (i > 0 && edited.sources[i] != edited.sources[i - 1] + 1) {
            heave.points.push_back(lineBreak);
            joins.points.insert(joins.points.end(), {editedPoint(i - 1), editedPoint(i), lineBreak});
        }
        heave.points.push_back(editedPoint(i));
    }
    panel.layers.emplace_back(std::move(heave));
    addIfDrawn(panel, {.points = runsWithNeighbours(rangesIn(edited.filled), edited.record.size(), editedPoint),
                       .style = {.ink = Ink::Green, .width = 2.5},
                       .legend = Text::tr("Filled"),
                       .dotsWhenSparse = true});
    addIfDrawn(panel, std::move(joins));
    addFlags(panel, analysis, heights);
    return panel;
}

Figure inStackedRows(const Panel &trace, double rateHz)
{
    constexpr double samplesAcrossAScreen = 360.0;
    constexpr double mostRows = 24.0;
    const double sampleCount = trace.x.to - trace.x.from;
    const double rowSamples = rateHz * sexagesimalStep(std::max(samplesAcrossAScreen, sampleCount / mostRows) / rateHz);
    const double middle = (trace.y.from + trace.y.to) / 2.0;
    const double reach = roundStep(trace.y.to - middle);
    Figure figure;
    for (int row = 0; row * rowSamples < sampleCount - 1.0; ++row) {
        Panel &panel = figure.panels.emplace_back(trace);
        panel.x = {.from = trace.x.from + row * rowSamples,
                   .to = trace.x.from + (row + 1) * rowSamples,
                   .ticksWithin = trace.top.value().ticksWithin,
                   .readout = trace.x.readout};
        panel.y.title.clear();
        panel.y.ticks = {
            {middle + reach, '+' + brief(reach) + " m"}, {middle - reach, "−" + brief(reach) + " m"}, {middle}};
        panel.y.readout = [heave = trace.y](double metres) { return axisReadout(heave, metres); };
        panel.top.reset();
        const auto isElsewhere = [&panel](QPointF point) {
            return point.x() < panel.x.from - 1.0 || point.x() > panel.x.to + 1.0;
        };
        for (Layer &layer : panel.layers)
            if (auto *curve = std::get_if<Curve>(&layer);
                curve != nullptr && !curve->probe.readout) // A read-out counts the points.
                std::erase_if(curve->points, isElsewhere);
    }
    figure.heightOverWidth = std::min(1.25, 0.05 + 0.18 * static_cast<double>(figure.panels.size()));
    return figure;
}

Panel spectrumPanel(const Spectrum &spectrum, const Spectrum &beforeEdits)
{
    Panel panel{.x = {Text::tr("Frequency (Hz)"), 0.0}, .y = {Text::tr("Density (m²/Hz)"), 0.0}};
    if (spectrum.size() == 0) {
        panel.note = Text::tr("No spectrum");
        return panel;
    }
    Curve curve = spectrumCurve(spectrum);
    // What lies below the band is not counted, and must not dwarf what is.
    double lowTop = 0.0;
    double bandTop = 0.0;
    for (const QPointF &point : curve.points) {
        double &top = point.x() < spectrum.lowestHz ? lowTop : bandTop;
        top = std::fmax(top, point.y());
    }
    if (lowTop > 2.0 * bandTop && bandTop > 0.0)
        panel.y.to = 2.0 * bandTop;
    if (spectrum.lowestHz > 0.0)
        panel.layers.emplace_back(
            Spans{.ranges = {{0.0, spectrum.lowestHz}}, .style = {.ink = Ink::Grey, .opacity = 0.15}});
    if (const ConfidenceFactors factors = confidenceFactors(spectrum.degreesOfFreedom, 0.9); hasValue(factors.lower)) {
        Band band{.legend = Text::tr("90 % band")};
        for (const QPointF &point : curve.points)
            band.samples.push_back({point.x(), factors.lower * point.y(), factors.upper * point.y()});
        panel.layers.emplace_back(std::move(band));
    }
    if (beforeEdits.size() > 0) {
        panel.layers.emplace_back(Curve{.points = spectrumCurve(beforeEdits).points,
                                        .style = {.ink = Ink::Orange, .dash = Qt::DashLine, .width = 1.0},
                                        .legend = Text::tr("Before"),
                                        .setsRange = false});
        curve.legend = Text::tr("After");
    }
    panel.layers.emplace_back(std::move(curve));
    return panel;
}

Figure tuckerAgainstPittFigure(const Deployment &deployment)
{
    Deployment byTucker = deployment;
    Deployment byPitt = deployment;
    byTucker.shipborne = ShipborneMethod::Tucker;
    byPitt.shipborne = ShipborneMethod::Pitt;
    Curve tucker{.style = seriesStyle(0), .legend = "Tucker"};
    Curve pitt{.style = seriesStyle(1), .legend = "Pitt"};
    Curve ratio{.style = {.ink = Ink::Black}};
    for (const double seconds : evenEdges(3.0, 0.1, 120)) {
        tucker.points.emplace_back(seconds, heightFactor(byTucker, seconds));
        pitt.points.emplace_back(seconds, heightFactor(byPitt, seconds));
        ratio.points.emplace_back(seconds, pitt.points.back().y() / tucker.points.back().y());
    }
    const Axis period{.title = "Tz (s)", .from = 3.0, .to = 15.0, .group = 1};
    const Guide unity{.orientation = Qt::Horizontal, .position = 1.0};
    return {.title = Text::tr("Tucker's and Pitt's corrections compared"),
            .caption = Text::tr("Deployment from %1.").arg(dateText(deployment.from)) + ' ' +
                       Text::tr("The sensors are %1 m deep, on a ship of %2 m.")
                           .arg(brief(deployment.sensorDepthMetres), brief(deployment.shipLengthMetres)),
            .panels = {{.x = period, .y = {Text::tr("Factor on height")}, .layers = {unity, tucker, pitt}},
                       {.x = period, .y = {Text::tr("Pitt's over Tucker's")}, .layers = {unity, ratio}}},
            .columnCount = 2,
            .heightOverWidth = 0.4};
}

Figure responseFigure(const Deployment &deployment)
{
    Panel byPeriod{.x = {Text::tr("Period (s)"), 2.0, 25.0}, .y = {Text::tr("Factor on height")}};
    const auto addResponse = [&](const QString &legend, double (*factorAt)(const Deployment &, double),
                                 bool takesFrequency) {
        Curve curve{.style = seriesStyle(byPeriod.layers.size()), .legend = legend};
        for (const double seconds : evenEdges(2.5, 0.125, 180))
            curve.points.emplace_back(seconds, factorAt(deployment, takesFrequency ? 1.0 / seconds : seconds));
        byPeriod.layers.emplace_back(std::move(curve));
    };
    addResponse(Text::tr("Hs, by its Tz"), heightFactor, false);
    if (deployment.shipborne == ShipborneMethod::Pitt)
        addResponse(Text::tr("Each band of a spectrum"), spectralFactor, true);
    if (deployment.shipborne == ShipborneMethod::Tucker)
        byPeriod.layers.emplace_back(
            Spans{.ranges = {{0.0, tuckerShortestPeriodSeconds}}, .legend = Text::tr("Unreliable")});
    byPeriod.layers.emplace_back(Guide{.orientation = Qt::Horizontal, .position = 1.0});
    Figure figure{
        Text::tr("Instrument correction"), Text::tr("Deployment from %1.").arg(dateText(deployment.from)), {byPeriod}};
    figure.heightOverWidth = 0.4;
    if (deployment.sensitivityPercent == 0.0)
        return figure;

    const UtcSeconds onset = deployment.sensitivityFrom.value_or(deployment.from);
    Curve drift{.style = {.ink = Ink::Green}, .legend = Text::tr("Sensitivity")};
    for (const UtcSeconds time : {deployment.from, std::max(deployment.from, onset - 1), onset,
                                  deployment.to.value_or(onset + 365 * secondsPerDay)})
        drift.points.emplace_back(static_cast<double>(time), sensitivityFactor(deployment, time));
    figure.panels.push_back(
        {.x = {.title = Text::tr("Time (UTC)"), .scale = Axis::Scale::Time}, .y = byPeriod.y, .layers = {drift}});
    if (!dependsOnFrequency(deployment))
        figure.panels.erase(figure.panels.begin());
    figure.columnCount = figure.panels.size();
    return figure;
}

} // namespace spindrift
