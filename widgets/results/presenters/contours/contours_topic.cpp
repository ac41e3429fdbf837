#include "core/extremes/fit_doubts.h"
#include "core/extremes/fit_verdict.h"
#include "core/extremes/pair_density.h"
#include "core/extremes/storm_peaks.h"
#include "core/model/spectrum.h"
#include "widgets/results/design/design_advice.h"
#include "widgets/results/presenters/contours/contour_study.h"
#include "widgets/results/presenters/contours/contours_options.h"

#include <algorithm>

namespace spindrift {
namespace {

struct ShownContour
{
    Contour contour;
    ReturnValue hs;
    RecordsOutside outside;
    std::vector<ContourPoint> seaStates;
    double anchoringFactor = 1.0;
};

Contour unanchoredContour(const ContourStudy &study, ContourMethod method, double years)
{
    if (method == ContourMethod::Direct)
        return study.directContour(years);
    const OptionValues &options = study.request.options;
    return study.model(method == ContourMethod::Dnv ? ConditionalKind::Dnv : ConditionalKind::Omae2020)
        .contour(years, options[contours_option::radius()], options[contours_option::duration()],
                 study.heights.sample->timeShare());
}

std::vector<ContourPoint> pickedSeaStates(const Contour &contour, std::vector<double> picks)
{
    constexpr std::size_t usualCount = 8;
    if (picks.empty())
        return seaStatesAlong(contour, usualCount);
    std::ranges::sort(picks);
    std::vector<ContourPoint> states;
    for (const double other : picks)
        if (const double hsMetres = contour.hsAt(other); hasValue(hsMetres))
            states.push_back({hsMetres, other});
    return states;
}

// A period that the data do not bound has none.
std::vector<ShownContour> contoursOf(const ContourStudy &study)
{
    const OptionValues &options = study.request.options;
    std::vector<ShownContour> shown;
    for (const double years : study.heights.years) {
        const ReturnValue hs = study.heights.design().at(years);
        Contour contour = unanchoredContour(study, options[contours_option::method()], years);
        const double ownTopMetres = contour.points.empty() || !hasValue(hs.level) ? noValue : contour.top().hsMetres;
        if (options[contours_option::anchor()])
            contour = anchored(std::move(contour), hs.level, study.isAgainstPeriod());
        if (hasValue(ownTopMetres) && !contour.points.empty() &&
            isBoundedByData(*study.heights.sample, contour.top().hsMetres))
            shown.push_back({contour, hs, recordsOutside(contour, *study.pairs, study.heights.options.separationHours),
                             pickedSeaStates(contour, options[contours_option::pick()]),
                             contour.top().hsMetres / ownTopMetres});
    }
    return shown;
}

const ShownContour &mainContourOf(const ContourStudy &study, const std::vector<ShownContour> &shown)
{
    const auto found =
        std::ranges::find(shown, study.heights.mainYears, [](const ShownContour &each) { return each.contour.years; });
    return found == shown.end() ? shown.back() : *found;
}

Table contourSummaryTable(const ContourStudy &study, const std::vector<ShownContour> &shown)
{
    Table table{"contours",
                Text::tr("Contours"),
                {study.heights.returnPeriodColumn(),
                 {"top", Text::tr("Top Hs (m)")},
                 study.other.column("value_at_top", Text::tr("%1 there").arg(study.other.symbol)),
                 study.other.column("greatest_value", Text::tr("Greatest %1").arg(study.other.symbol)),
                 {"records_outside", Text::tr("Sea states outside")},
                 {"storms_outside", Text::tr("Storms outside")},
                 {"storms_above", Text::tr("Above the top")},
                 {"storms_expected", Text::tr("Expected"), 1}}};
    std::vector<TableRow> rows;
    rows.reserve(shown.size());
    for (const auto &[contour, hs, outside, seaStates, anchoringFactor] : shown)
        rows.push_back({contour.years, contour.top().hsMetres, contour.top().other, contour.farthest().other,
                        outside.recordCount, outside.storms.size(),
                        stormPeaks(study.pairs->levels, study.pairs->times, contour.top().hsMetres,
                                   study.heights.options.separationHours)
                            .size(),
                        study.pairs->observedYears / contour.years});
    table.setRows(std::move(rows));
    table.note = Text::tr("Only the storms above the top should match those expected. Storms leave a contour on every "
                          "side, so more lie outside.");
    return table;
}

Table contourPointsTable(const ContourStudy &study, const std::vector<ShownContour> &shown, const QString &id,
                         const QString &title,
                         const std::function<const std::vector<ContourPoint> &(const ShownContour &)> &pointsOf)
{
    Table table{
        id,
        title,
        {study.heights.returnPeriodColumn(), {"hs", "Hs (m)"}, study.other.column("value", study.other.symbol)}};
    std::vector<TableRow> rows;
    for (const ShownContour &each : shown)
        for (const ContourPoint &point : pointsOf(each))
            rows.push_back({each.contour.years, point.hsMetres, point.other});
    table.setRows(std::move(rows));
    return table;
}

Table stormsOutsideTable(const ContourStudy &study, const std::vector<ShownContour> &shown)
{
    Table table{"outside",
                Text::tr("Storms outside"),
                {{"time", Text::tr("Time (UTC)")}, {"hs", "Hs (m)"}, study.other.column("value", study.other.symbol)}};
    if (shown.empty())
        return table;
    const ShownContour &main = mainContourOf(study, shown);
    std::vector<std::size_t> storms = main.outside.storms;
    std::ranges::stable_sort(storms, std::greater(), [&study](std::size_t i) { return study.pairs->levels[i]; });
    table.title = Text::tr("Storms outside the %1-year contour").arg(brief(main.contour.years));
    table.rowCount = storms.size();
    table.rowAt = [storms, pairs = study.pairs](std::size_t row) {
        return TableRow{Stamp{pairs->times[storms[row]]}, pairs->levels[storms[row]], pairs->others[storms[row]]};
    };
    table.linkAt = [storms, pairs = study.pairs](std::size_t row, std::size_t) {
        return Link{.times = {pairs->times[storms[row]]}};
    };
    return table;
}

std::vector<Table> contourTables(const ContourStudy &study, const std::vector<ShownContour> &shown)
{
    return {contourSummaryTable(study, shown),
            contourPointsTable(study, shown, "sea_states", Text::tr("Design sea states"), &ShownContour::seaStates),
            stormsOutsideTable(study, shown),
            contourPointsTable(
                study, shown, "points", Text::tr("All points"),
                [](const ShownContour &each) -> const std::vector<ContourPoint> & { return each.contour.points; })};
}

Cells densityCells(const PairedSample &pairs)
{
    const PairDensity density = densityOfPairs(pairs);
    Cells cells{.xEdges = evenEdges(0.0, density.otherStep, density.columnCount),
                .yEdges = evenEdges(0.0, density.hsStepMetres, density.rowCount),
                .scale = {.lowest = 1.0,
                          .highest = std::max(10.0, std::ranges::max(density.counts)),
                          .logarithmic = true,
                          .title = Text::tr("Sea states")}};
    for (const double count : density.counts)
        cells.cells.push_back({.value = count > 0.0 ? count : noValue});
    cells.probe.readout = [counts = density.counts](std::size_t i) {
        return Text::tr("Sea states: %1").arg(brief(counts[i]));
    };
    return cells;
}

Curve contourLine(const ContourStudy &study, const ShownContour &shown, std::size_t index)
{
    static const std::array<Style, 4> styles{{{.ink = Ink::Green, .dash = Qt::DotLine, .width = 1.8},
                                              {.ink = Ink::Orange, .dash = Qt::DashLine, .width = 1.8},
                                              {.ink = Ink::Black, .width = 1.8},
                                              {.ink = Ink::Purple, .dash = Qt::DashDotLine, .width = 1.8}}};
    const std::vector<ContourPoint> &points = shown.contour.points;
    Curve line{.style = styles.at(index % styles.size()),
               .legend = Text::tr("%1-year").arg(brief(shown.contour.years))};
    for (std::size_t i = 0; i <= points.size(); ++i)
        line.points.emplace_back(points[i % points.size()].other, points[i % points.size()].hsMetres);
    line.probe.readout = [places = line.points, other = study.other, name = line.legend](std::size_t i) {
        return name + "\nHs " + withUnit(places[i].y(), 2, "m") + ", " + other.symbol + ' ' +
               other.text(places[i].x()) + '\n' + Text::tr("Click to list this sea state.");
    };
    line.probe.link = [places = line.points,
                       picked = study.request.options.textOf(contours_option::pick())](std::size_t i) {
        return Link{
            .optionChanges = {{contours_option::pick().name, (picked.isEmpty() ? picked : picked + ',') +
                                                                 exactText(std::round(10.0 * places[i].x()) / 10.0)}}};
    };
    return line;
}

Curve stormsOutsideMarks(const ContourStudy &study, const ShownContour &shown)
{
    Curve marks{.style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Circle},
                .legend = Text::tr("Storms outside %1 years").arg(brief(shown.contour.years))};
    for (const std::size_t storm : shown.outside.storms)
        marks.points.emplace_back(study.pairs->others[storm], study.pairs->levels[storm]);
    marks.probe.readout = [storms = shown.outside.storms, pairs = study.pairs, other = study.other](std::size_t i) {
        return timeText(pairs->times[storms[i]]) + " UTC\nHs " + withUnit(pairs->levels[storms[i]], 2, "m") + ", " +
               other.symbol + ' ' + other.text(pairs->others[storms[i]]);
    };
    marks.probe.link = [storms = shown.outside.storms, pairs = study.pairs](std::size_t i) {
        return Link{.times = {pairs->times[storms[i]]}};
    };
    return marks;
}

Panel contoursPanel(const ContourStudy &study, const std::vector<ShownContour> &shown)
{
    const ShownContour &main = mainContourOf(study, shown);
    const double highestMetres = std::max(shown.back().contour.top().hsMetres, std::ranges::max(study.pairs->levels));
    const double topMetres = std::fmax(highestMetres, std::min(main.hs.upper, 1.25 * highestMetres));
    const double farthest = shown.back().contour.farthest().other;
    Panel panel{.x = {study.other.axisTitle(), 0.0,
                      1.05 * std::clamp(std::ranges::max(study.pairs->others), farthest, 1.4 * farthest)},
                .y = {"Hs (m)", 0.0, 1.05 * topMetres},
                .layers = {densityCells(*study.pairs)}};
    const double atTop = main.contour.top().other;
    panel.layers.emplace_back(Curve{
        .points = {{atTop, main.hs.lower}, {atTop, main.hs.upper}},
        .style = {.ink = Ink::Grey, .width = 3.0},
        .legend = Text::tr("%1 of %2").arg(study.heights.intervalName(), study.heights.valueName(main.contour.years))});
    for (std::size_t i = 0; i < shown.size(); ++i)
        panel.layers.emplace_back(contourLine(study, shown[i], i));
    Curve picked{.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                 .legend = Text::tr("Design sea states")};
    for (const ContourPoint &state : main.seaStates)
        picked.points.emplace_back(state.other, state.hsMetres);
    panel.layers.emplace_back(std::move(picked));
    if (!main.outside.storms.empty())
        panel.layers.emplace_back(stormsOutsideMarks(study, main));
    return panel;
}

Warnings mainContourWarnings(const ContourStudy &study, const ShownContour &main)
{
    const QString years = brief(main.contour.years);
    Warnings warnings;
    if (std::abs(main.anchoringFactor - 1.0) > 0.1)
        warnings.append(
            Text::tr("Anchoring scales the %1-year contour by %2. Its sides are then rough, and contours may cross.")
                .arg(years, fixed(main.anchoringFactor, 2)));
    if (const double percent =
            100.0 * static_cast<double>(main.outside.recordCount) / static_cast<double>(study.pairs->size());
        percent > 0.5 && main.contour.years >= 10.0)
        warnings.append(Text::tr("%1 % of the sea states lie outside the %2-year contour, so part of it fits poorly.")
                            .arg(fixed(percent, 1), years));
    if (main.seaStates.size() < study.request.options[contours_option::pick()].size())
        warnings.append(
            Text::tr("Some of the picked values lie beyond the %1-year contour, and are not listed.").arg(years));
    if (!study.isAgainstPeriod())
        warnings.append(
            Text::tr("The contour's greatest wind is not anchored. Quote the extreme wind of the design criteria."));
    return warnings;
}

Warnings contourWarnings(const ContourStudy &study, const std::vector<ShownContour> &shown)
{
    Warnings warnings = mainContourWarnings(study, mainContourOf(study, shown));
    if (shown.size() < study.heights.years.size())
        warnings.append(Text::tr("Some return periods have no contour: storms are too rare for them, or they are not "
                                 "bounded by these data."));
    if (2.0 * study.pairs->observedYears < study.heights.sample->observedYears())
        warnings.append(Text::tr("Only %1 years of the sea states have a %2.")
                            .arg(fixed(study.pairs->observedYears, 1), study.other.symbol));
    if (!study.isAgainstPeriod())
        return warnings;
    const auto isTooSteep = [](const ContourPoint &point) {
        return point.hsMetres > 1.0 && significantSteepness(point.hsMetres, point.other) > 1.0 / 7.0;
    };
    if (const auto steep = std::ranges::find_if(
            shown, [&](const ShownContour &each) { return std::ranges::any_of(each.contour.points, isTooSteep); });
        steep != shown.end())
        warnings.append(Text::tr("From %1 years, part of the contour is steeper than 1 in 7, which no sea can be.")
                            .arg(brief(steep->contour.years)));
    const double years = mainContourOf(study, shown).contour.years;
    const Contour direct = study.directContour(years);
    const Contour modelled =
        study.model(ConditionalKind::Omae2020)
            .contour(years, ContourRadius::Iform, FitOptions{}.durationHours, study.heights.sample->timeShare());
    if (!direct.points.empty() && !modelled.points.empty() && modelled.top().hsMetres > 1.15 * direct.top().hsMetres)
        warnings.append(
            Text::tr("Before anchoring, the OMAE 2020 model tops the direct contour of %1 years by %2 %. The climate "
                     "may hold storms that these years lack.")
                .arg(brief(years), fixed(100.0 * (modelled.top().hsMetres / direct.top().hsMetres - 1.0), 0)));
    return warnings;
}

} // namespace

Presentation presentContours(const Request &request)
{
    const ContourStudy study(request);
    if (!study.isAgainstPeriod() && request.options[contours_option::method()] != ContourMethod::Direct)
        throw UsageError(
            Text::tr("The conditional models are for periods. For the wind, use the direct method.").toStdString());
    Presentation result{.whyEmpty = study.whyEmpty()};
    const std::vector<ShownContour> shown = result.whyEmpty.isEmpty() ? contoursOf(study) : std::vector<ShownContour>();
    result.tables = contourTables(study, shown);
    if (result.whyEmpty.isEmpty() && shown.empty())
        result.whyEmpty =
            Text::tr("The sea states that have a %1 hold too few storms, or too narrow a range of Hs, for a contour.")
                .arg(study.other.symbol);
    if (!result.whyEmpty.isEmpty())
        return result;

    const Contour &main = mainContourOf(study, shown).contour;
    result.answer =
        Text::tr("The %1-year contour tops at an Hs of %2 m, with a %3 of %4, and reaches a %3 of %5.")
            .arg(brief(main.years), fixed(main.top().hsMetres, 2), study.other.symbol,
                 withUnit(main.top().other, 1, study.other.unit), withUnit(main.farthest().other, 1, study.other.unit));
    if (!isFitToQuote(study.heights))
        result.answer = designValueSentence(study.heights);
    result.warnings = designValueWarnings(study.heights) + contourWarnings(study, shown);
    const QString anchoring = request.options[contours_option::anchor()]
                                  ? Text::tr("Each contour is anchored to the return value of Hs.")
                                  : Text::tr("The contours are not anchored.");
    result.figures = {{.title = Text::tr("Environmental contours of Hs and %1").arg(study.other.symbol),
                       .caption = QStringList{study.subject(), request.describe(contours_option::method()) + '.',
                                              anchoring, study.heights.samplingNote()}
                                      .join(' '),
                       .panels = {contoursPanel(study, shown)},
                       .heightOverWidth = 0.68}};
    return result;
}

} // namespace spindrift
