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
    std::vector<TableRow> rows;
    for (const FitMethod method : allFitMethods) {
        TableRow row{fitMethodTerm(method)};
        for (const double years : study.years)
            row.emplace_back(study.fit(method).curve.level(years));
        const ReturnValue main = returnValue(study.fit(method), study.mainYears);
        row.insert(row.end(), {main.lower, main.upper});
        rows.push_back(std::move(row));
    }
    table.setRows(std::move(rows));
    return table;
}

Guide highestSeenGuide(const Study &study, Qt::Orientation orientation)
{
    const double level = study.sample->highestLevel();
    return {orientation, level, Text::tr("Highest observed %1").arg(study.quantity.text(level))};
}

Panel methodIntervalsPanel(const Study &study, double topLevel)
{
    Panel panel{.x = {study.mainValueTitle(), study.sample->datum(), topLevel},
                .y = {.from = -0.6, .to = allFitMethods.size() + 0.1}};
    for (std::size_t i = 0; i < allFitMethods.size(); ++i) {
        const Fit &fit = study.fit(allFitMethods[i]);
        const ReturnValue value = returnValue(fit, study.mainYears);
        const auto y = static_cast<double>(allFitMethods.size() - 1 - i);
        const QString name = fitMethodTerm(fit.method).name;
        const Ink ink = fitMethodStyle(fit.method).ink;
        panel.y.ticks.push_back({y, hasValue(value.level) ? name : Text::tr("%1 (no value)").arg(name)});

        const Probe probe{
            .readout = [text = Text::tr("%1: %2").arg(name, study.mainValueText(fit))](std::size_t) { return text; }};
        panel.layers.emplace_back(
            Curve{.points = {{value.lower, y}, {value.upper, y}}, .style = {.ink = ink, .width = 2.5}, .probe = probe});
        panel.layers.emplace_back(Curve{
            .points = {{value.level, y}}, .style = {.ink = Ink::Black, .symbol = Symbol::Diamond}, .probe = probe});
    }
    panel.layers.emplace_back(highestSeenGuide(study, Qt::Vertical));
    return panel;
}

Panel methodCurvesPanel(const Study &study, double topLevel)
{
    const Range years{std::min(1.0, study.years.front()), std::max(10.0, study.years.back())};
    Panel panel{.x = {Text::tr("Return period (years)"), years.from, years.to, Axis::Scale::Logarithmic},
                .y = {study.quantity.axisTitle(), study.sample->datum(), topLevel}};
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
    std::ranges::copy_if(allFitMethods, std::back_inserter(fitted),
                         [&](FitMethod method) { return hasValue(levelOf(method)); });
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
    const auto lowCount =
        std::ranges::count_if(fitted, [&](FitMethod method) { return levelOf(method) < study.sample->highestLevel(); });
    return {lowCount == 0
                ? values
                : values + ' ' +
                      Text::tr("The highest observed, %1, is above %2 of the %3.")
                          .arg(rounded(study.sample->highestLevel()), countText(lowCount), countText(fitted.size()))};
}

} // namespace

Presentation presentAllFits(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {allFitMethods.begin(), allFitMethods.end()});
    result.tables.insert(result.tables.begin(), methodByPeriodTable(study));
    if (!result.whyEmpty.isEmpty())
        return result;
    double topLevel = study.sample->datum();
    for (const FitMethod method : allFitMethods)
        topLevel = std::max(topLevel, fitAxisTop(study, study.fit(method)));
    result.figures = {
        {.title = Text::tr("Return values of %1 by each method").arg(study.quantity.symbol),
         .caption = study.subject(true) + ' ' +
                    Text::tr("Bars are the %1; the grey line is the highest value observed.").arg(study.intervalName()),
         .panels = {methodIntervalsPanel(study, topLevel), methodCurvesPanel(study, topLevel)},
         .columnCount = 2,
         .heightOverWidth = 0.55}};
    result.findings = returnValueFindings(study);
    return result;
}

} // namespace spindrift
