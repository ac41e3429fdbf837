#include "core/extremes/fit_doubts.h"
#include "core/extremes/fit_verdict.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/design/design_advice.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"

#include <algorithm>

namespace spindrift {
namespace {

Table recommendedTable(const Study &study)
{
    const ShownQuantity &shown = study.quantity;
    Table table{"recommended",
                Text::tr("Return values of %1 to quote").arg(shown.symbol),
                {study.returnPeriodColumn(),
                 shown.column("value", shown.symbol),
                 shown.column("lower", Text::tr("Lower")),
                 shown.column("upper", Text::tr("Upper")),
                 {"storms_above", Text::tr("Storms above")},
                 {"storms_expected", Text::tr("Expected"), 1}}};
    if (!whyNoDesignValue(study).isEmpty())
        return table;
    std::vector<TableRow> rows;
    for (const double years : study.years) {
        const ReturnValue value = study.design().at(years);
        const StormCount storms = countStorms(*study.sample, value.level, years, study.options.separationHours);
        rows.push_back({years, study.levelCell(value.level), study.levelCell(value.lower), study.levelCell(value.upper),
                        hasValue(storms.expected) ? TableCell(storms.seen) : TableCell(), storms.expected});
    }
    table.setRows(std::move(rows));
    table.note = (Text::tr("Lower and upper bound the %1.").arg(study.intervalName()) + ' ' + study.samplingNote() +
                  ' ' + Study::unboundedNote(table))
                     .trimmed();
    return table;
}

// A row opens its sea state, where it can be accepted or rejected.
Table highestStormsTable(const Study &study)
{
    constexpr std::size_t shownCount = 10;
    std::vector<Peak> storms = study.sample->hasRecords() ? study.design().recommended().storms() : std::vector<Peak>();
    std::ranges::stable_sort(storms, std::greater(), &Peak::level);
    storms.resize(std::min(storms.size(), shownCount));
    const bool hasStatus = study.sample->quantity.isOfWaves();
    const SeaStateSeries &states = study.request.data->states;
    Table table{"highest_storms",
                Text::tr("The highest storms"),
                {{"time", Text::tr("Time (UTC)")},
                 study.quantity.column("value", study.quantity.symbol),
                 {"status", hasStatus ? Text::tr("Status") : QString()}}};
    std::vector<TableRow> rows;
    rows.reserve(storms.size());
    for (const Peak &storm : storms)
        rows.push_back({Stamp{storm.time.value()}, storm.level,
                        hasStatus ? TableCell(statusTerm(states.status[rowAtTime(states.time, *storm.time).value()]))
                                  : TableCell()});
    table.setRows(std::move(rows));
    table.linkAt = [storms, hasStatus, sample = study.sample](std::size_t row, std::size_t) {
        return hasStatus ? Link{.times = {*storms[row].time}} : stormLink(*sample, storms[row].time);
    };
    return table;
}

Curve suspectStormMarks(const Study &study, const Curve &storms)
{
    const std::vector<Peak> suspects =
        suspectStorms(*study.request.data, *study.sample, study.design().recommended().storms());
    Curve marks{.style = {.ink = Ink::Orange, .dash = Qt::NoPen, .symbol = Symbol::Triangle},
                .legend = Text::tr("Suspect storms")};
    for (const Peak &suspect : suspects)
        marks.points.push_back(*std::ranges::find(storms.points, suspect.level, &QPointF::y));

    marks.probe.readout = [suspects](std::size_t i) {
        return Text::tr("%1 UTC is suspect. Click to review it.").arg(timeText(*suspects[i].time));
    };
    marks.probe.link = [suspects](std::size_t i) { return Link{.times = {*suspects[i].time}}; };
    return marks;
}

Panel recommendedPanel(const Study &study)
{
    const DesignValues &design = study.design();
    const RecommendedValues &recommended = design.recommended();
    Curve storms = peakSymbols(study, recommended.storms(), recommended.stormsPerYear(), Text::tr("Storm peaks"));
    const double shortestYears = recommended.stormsPerYear() > 0.0
                                     ? std::min(1.0 / recommended.stormsPerYear(), 0.8 * study.years.front())
                                     : 0.5;
    const double longestYears =
        1.3 * std::max({study.years.back(), 10.0, storms.points.empty() ? 0.0 : storms.points.front().x()});

    Band band{.legend = study.intervalName(), .setsRange = false};
    Curve line{.style = {.width = 2.0},
               .legend = design.adopted() ? fitMethodTerm(design.adopted()->method).name : Text::tr("Recommended"),
               .setsRange = false};
    for (const double years : geometricSteps({1.05 * shortestYears, longestYears}, 24)) {
        const ReturnValue value = design.at(years);
        band.samples.push_back({years, value.lower, value.upper});
        line.points.emplace_back(years, value.level);
    }
    Curve marks{.style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                .legend = Text::tr("Return values")};
    QStringList readouts;
    for (const double years : study.years) {
        const ReturnValue value = design.at(years);
        marks.points.emplace_back(years, value.level);
        readouts.append(Text::tr("%1: %2").arg(study.valueName(years), study.valueText(value)));
    }
    marks.probe.readout = [readouts](std::size_t i) { return readouts[static_cast<int>(i)]; };

    const ReturnValue longest = design.at(study.years.back());
    const double bottom = std::fmin(recommended.threshold(), design.at(study.years.front()).lower);
    double needed = study.sample->highestLevel();
    for (const QPointF &mark : marks.points)
        needed = std::fmax(needed, isBoundedByData(*study.sample, mark.y()) ? mark.y() : noValue);
    const double top = std::fmax(needed, std::min(longest.upper, std::lerp(bottom, needed, 1.7)));
    Panel panel{.x = {Text::tr("Return period (years)"), 0.9 * shortestYears, longestYears, Axis::Scale::Logarithmic},
                .y = {study.quantity.axisTitle(), std::lerp(bottom, top, -0.06), std::lerp(bottom, top, 1.06)},
                .layers = {band, line, storms, marks}};
    if (Curve suspects = suspectStormMarks(study, storms); !suspects.points.empty())
        panel.layers.emplace_back(std::move(suspects));
    if (isFitToQuote(study))
        panel.note =
            Text::tr("%1: %2").arg(study.valueName(study.mainYears), study.valueText(design.at(study.mainYears)));
    return panel;
}

} // namespace

Presentation presentRecommended(const Request &request)
{
    const Study study(request);
    Presentation result{.tables = {recommendedTable(study), highestStormsTable(study)},
                        .whyEmpty = whyNoDesignValue(study)};
    if (result.whyEmpty.isEmpty() && !study.sample->hasRecords())
        result.whyEmpty = Text::tr("This method needs observations.");
    if (!result.whyEmpty.isEmpty())
        return result;
    result.findings = QStringList(designValueSentence(study));
    for (const double years : study.years)
        if (years == study.mainYears ||
            (isFitToQuote(study) && (years == study.years.front() || years == study.years.back())))
            result.keyResults.push_back({Text::tr("%1, with its %2").arg(study.valueName(years), study.intervalName()),
                                         isFitToQuote(study) ? study.valueText(study.design().at(years))
                                                             : Text::tr("not bounded by these data")});
    result.warnings = designValueWarnings(study);
    result.figures = {{.title = Text::tr("Return values of %1, with the storms observed").arg(study.quantity.symbol),
                       .caption = QStringList{study.subject(false), study.samplingNote(),
                                              Text::tr("A storm unlike any observed can pass even the upper limit.")}
                                      .join(' '),
                       .panels = {recommendedPanel(study)},
                       .heightOverWidth = 0.55}};
    return result;
}

} // namespace spindrift
