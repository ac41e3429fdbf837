#include "core/extremes/fit_doubts.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"
#include "widgets/results/presenters/extremes/fit_tables.h"

namespace spindrift {
namespace {

Table methodByPeriodTable(const Study &study)
{
    Table table{
        "return_values", Text::tr("Return values of %1").arg(study.quantity.symbol), {{"method", Text::tr("Method")}}};
    for (const double years : study.years)
        table.columns.push_back(study.quantity.column("%1_" + brief(years), Text::tr("%1-year").arg(brief(years))));
    table.columns.insert(table.columns.end(),
                         {study.quantity.column("lower", Text::tr("%1-year lower").arg(brief(study.mainYears))),
                          study.quantity.column("upper", Text::tr("%1-year upper").arg(brief(study.mainYears)))});
    std::ranges::move(verdictColumns(), std::back_inserter(table.columns));
    std::vector<TableRow> rows;
    for (const FitMethod method : allFitMethods) {
        TableRow row{fitMethodTerm(method)};
        for (const double years : study.years)
            row.push_back(study.levelCell(study.fit(method).curve.level(years)));
        const ReturnValue main = returnValue(study.fit(method), study.mainYears);
        row.insert(row.end(), {study.levelCell(main.lower), study.levelCell(main.upper)});
        std::ranges::move(verdictCells(study, study.fit(method), study.mainYears), std::back_inserter(row));
        rows.push_back(std::move(row));
    }
    table.setRows(std::move(rows));
    table.note =
        (Text::tr("Storms are counted above the %1-year value. The verdict also tests those of 1, 5 and 10 years.")
             .arg(brief(study.mainYears)) +
         ' ' + Study::unboundedNote(table))
            .trimmed();
    return table;
}

Guide highestSeenGuide(const Study &study, Qt::Orientation orientation)
{
    const double level = study.sample->highestLevel();
    return {orientation, level, Text::tr("Highest observed %1").arg(study.quantity.text(level))};
}

// It frames the values from one period to another, with as much of their intervals as is useful.
Range levelsOfMethods(const Study &study, double shortestYears, double longestYears)
{
    Range levels{study.sample->highestLevel(), study.sample->highestLevel()};
    double upper = levels.to;
    for (const FitMethod method : allFitMethods) {
        const ReturnValue shortest = returnValue(study.fit(method), shortestYears);
        const ReturnValue longest = returnValue(study.fit(method), longestYears);
        if (!isBoundedByData(*study.sample, longest.level))
            continue;
        levels = {std::fmin(levels.from, std::fmin(shortest.level, shortest.lower)),
                  std::fmax(levels.to, longest.level)};
        upper = std::fmax(upper, longest.upper);
    }
    levels.to = std::min(upper, std::lerp(levels.from, levels.to, 1.6));
    const double margin = std::max(0.05 * levels.length(), 0.1 * study.sample->quantity.scale());
    return {levels.from - margin, levels.to + margin};
}

void addIntervalRow(const Study &study, Panel &panel, double y, const QString &label, const ReturnValue &value, Ink ink)
{
    panel.y.ticks.push_back({y, label});
    if (!isBoundedByData(*study.sample, value.level))
        return;
    const Probe probe{
        .readout = [text = Text::tr("%1: %2").arg(label, study.valueText(value))](std::size_t) { return text; }};
    panel.layers.emplace_back(
        Curve{.points = {{value.lower, y}, {value.upper, y}}, .style = {.ink = ink, .width = 2.5}, .probe = probe});
    panel.layers.emplace_back(
        Curve{.points = {{value.level, y}}, .style = {.ink = Ink::Black, .symbol = Symbol::Diamond}, .probe = probe});
}

QString methodLabel(const Study &study, const Fit &fit)
{
    const QString name = fitMethodTerm(fit.method).name;
    const double level = fit.curve.level(study.mainYears);
    if (!hasValue(level))
        return Text::tr("%1 (no value)").arg(name);
    if (!isBoundedByData(*study.sample, level))
        return Text::tr("%1 (not bounded)").arg(name);
    const Term verdict = verdictTerm(study, fit, study.mainYears);
    return verdict.id.startsWith("too") ? QStringLiteral("%1 (%2)").arg(name, verdict.name) : name;
}

Panel methodIntervalsPanel(const Study &study, Range levels)
{
    const ReturnValue recommended =
        study.request.draft ? ReturnValue() : study.design().recommended().at(study.mainYears);
    auto y = static_cast<double>(allFitMethods.size() - (hasValue(recommended.level) ? 0 : 1));
    Panel panel{.x = {study.mainValueTitle(), std::fmin(levels.from, recommended.lower),
                      std::fmax(levels.to, 1.02 * recommended.level)},
                .y = {.from = -0.6, .to = y + 1.1}};
    if (hasValue(recommended.level))
        addIntervalRow(study, panel, y--, Text::tr("Recommended"), recommended, Ink::Black);
    for (const FitMethod method : allFitMethods)
        addIntervalRow(study, panel, y--, methodLabel(study, study.fit(method)),
                       returnValue(study.fit(method), study.mainYears), fitMethodStyle(method).ink);
    panel.layers.emplace_back(highestSeenGuide(study, Qt::Vertical));
    return panel;
}

Panel methodCurvesPanel(const Study &study, Range levels)
{
    const Range years{std::min(1.0, study.years.front()), std::max(10.0, study.years.back())};
    Panel panel{.x = {Text::tr("Return period (years)"), years.from, years.to, Axis::Scale::Logarithmic},
                .y = {study.quantity.axisTitle(), levels.from, levels.to}};
    for (const FitMethod method : allFitMethods) {
        const Fit &fit = study.fit(method);
        Curve curve{.style = fitMethodStyle(method), .legend = fitMethodTerm(method).name};
        for (const double period : geometricSteps(years, 100))
            curve.points.emplace_back(period, fit.curve.level(period));
        if (fit.exists())
            panel.layers.emplace_back(std::move(curve));
    }
    Guide highest = highestSeenGuide(study, Qt::Horizontal);
    highest.label.clear();
    panel.layers.emplace_back(std::move(highest));
    return panel;
}

QStringList returnValueFindings(const Study &study)
{
    std::vector<FitMethod> fitted;
    const auto levelOf = [&study](FitMethod method) { return study.fit(method).curve.level(study.mainYears); };
    std::ranges::copy_if(allFitMethods, std::back_inserter(fitted), [&](FitMethod method) {
        return hasValue(levelOf(method)) && isBoundedByData(*study.sample, levelOf(method));
    });
    if (fitted.empty())
        return {};
    const auto [lowest, highest] = std::ranges::minmax(fitted, {}, levelOf);
    const QString name = study.valueName(study.mainYears);
    // The methods differ too much for the last digit to mean anything.
    const auto rounded = [&study](double level) {
        return withUnit(level, study.quantity.decimals() - 1, study.quantity.unit);
    };
    const QString values =
        fitted.size() == 1
            ? Text::tr("The %1 is %2 (%3).").arg(name, rounded(levelOf(lowest)), fitMethodTerm(lowest).name)
            : Text::tr("The %1 runs from %2 (%3) to %4 (%5) over %6 methods.")
                  .arg(name, rounded(levelOf(lowest)), fitMethodTerm(lowest).name, rounded(levelOf(highest)),
                       fitMethodTerm(highest).name, countText(fitted.size()));
    const auto consistentCount = std::ranges::count(fitted, "consistent", [&](FitMethod method) {
        return verdictTerm(study, study.fit(method), study.mainYears).id;
    });
    if (!study.sample->hasRecords())
        return {values};
    QString verdict = Text::tr("Of these, %1 are consistent with the storms observed.").arg(consistentCount);
    if (consistentCount == 0)
        verdict = Text::tr("None is consistent with the storms observed.");
    else if (consistentCount == 1)
        verdict = Text::tr("One is consistent with the storms observed.");
    else if (consistentCount == std::ssize(fitted))
        verdict = Text::tr("All are consistent with the storms observed.");
    return {values + ' ' + verdict};
}

} // namespace

Presentation presentAllFits(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {allFitMethods.begin(), allFitMethods.end()});
    result.tables.insert(result.tables.begin(), methodByPeriodTable(study));
    if (!result.whyEmpty.isEmpty())
        return result;

    result.figures = {
        {.title = Text::tr("Return values of %1 by each method").arg(study.quantity.symbol),
         .caption = study.subject(true) + ' ' +
                    Text::tr("Bars are the %1; the grey line is the highest value observed.").arg(study.intervalName()),
         .panels = {methodIntervalsPanel(study, levelsOfMethods(study, study.mainYears, study.mainYears)),
                    methodCurvesPanel(study,
                                      levelsOfMethods(study, std::min(1.0, study.years.front()), study.years.back()))},
         .columnCount = 2,
         .heightOverWidth = 0.55}};
    result.findings = returnValueFindings(study);
    result.answer = result.findings.join(' '); // In place of a sentence for each method.
    return result;
}

} // namespace spindrift
