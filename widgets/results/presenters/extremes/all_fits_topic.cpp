#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"
#include "widgets/results/presenters/extremes/fit_tables.h"

namespace spindrift {
namespace {

Table methodByPeriodTable(const Study &study)
{
    Table table{"return_values", Text::tr("Return values of Hs"), {{"method", Text::tr("Method")}}};
    for (const double years : study.years)
        table.columns.push_back({"hs_" + brief(years), Text::tr("%1-year (m)").arg(brief(years))});
    table.columns.insert(table.columns.end(), {{"lower", Text::tr("%1-year lower (m)").arg(brief(study.mainYears))},
                                               {"upper", Text::tr("%1-year upper (m)").arg(brief(study.mainYears))}});
    std::vector<TableRow> rows;
    for (const FitMethod method : allFitMethods) {
        TableRow row{fitMethodTerm(method)};
        for (const double years : study.years)
            row.emplace_back(study.fit(method).curve.heightMetres(years));
        const ReturnValue main = returnValue(study.fit(method), study.mainYears);
        row.insert(row.end(), {main.lowerMetres, main.upperMetres});
        rows.push_back(std::move(row));
    }
    table.setRows(std::move(rows));
    return table;
}

Guide highestSeenGuide(const Study &study, Qt::Orientation orientation)
{
    const double metres = study.sample->highestMetres();
    return {orientation, metres, Text::tr("Highest observed %1 m").arg(fixed(metres, 2))};
}

Panel methodIntervalsPanel(const Study &study, double topMetres)
{
    Panel panel{.x = {study.mainValueTitle(), 0.0, topMetres}, .y = {.from = -0.6, .to = allFitMethods.size() + 0.1}};
    for (std::size_t i = 0; i < allFitMethods.size(); ++i) {
        const Fit &fit = study.fit(allFitMethods[i]);
        const ReturnValue value = returnValue(fit, study.mainYears);
        const auto y = static_cast<double>(allFitMethods.size() - 1 - i);
        const QString name = fitMethodTerm(fit.method).name;
        const Ink ink = fitMethodStyle(fit.method).ink;
        panel.y.ticks.push_back({y, hasValue(value.metres) ? name : Text::tr("%1 (no value)").arg(name)});

        const Probe probe{
            .readout = [text = Text::tr("%1: %2").arg(name, study.mainValueText(fit))](std::size_t) { return text; }};
        panel.layers.emplace_back(Curve{.points = {{value.lowerMetres, y}, {value.upperMetres, y}},
                                        .style = {.ink = ink, .width = 2.5},
                                        .probe = probe});
        panel.layers.emplace_back(Curve{
            .points = {{value.metres, y}}, .style = {.ink = Ink::Black, .symbol = Symbol::Diamond}, .probe = probe});
    }
    panel.layers.emplace_back(highestSeenGuide(study, Qt::Vertical));
    return panel;
}

Panel methodCurvesPanel(const Study &study, double topMetres)
{
    const Range years{std::min(1.0, study.years.front()), std::max(10.0, study.years.back())};
    Panel panel{.x = {Text::tr("Return period (years)"), years.from, years.to, Axis::Scale::Logarithmic},
                .y = {"Hs (m)", 0.0, topMetres}};
    for (const FitMethod method : allFitMethods) {
        const Fit &fit = study.fit(method);
        Curve curve{.style = fitMethodStyle(method), .legend = fitMethodTerm(method).name};
        for (const double period : geometricSteps(years, 100))
            curve.points.emplace_back(period, fit.curve.heightMetres(period));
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
    const auto metresOf = [&study](FitMethod method) { return study.fit(method).curve.heightMetres(study.mainYears); };
    std::ranges::copy_if(allFitMethods, std::back_inserter(fitted),
                         [&](FitMethod method) { return hasValue(metresOf(method)); });
    if (fitted.empty())
        return {};
    const auto [lowest, highest] = std::ranges::minmax(fitted, {}, metresOf);
    const QString period = brief(study.mainYears);
    const QString values =
        fitted.size() == 1
            ? Text::tr("The %1-year Hs is %2 m (%3).")
                  .arg(period, fixed(metresOf(lowest), 1), fitMethodTerm(lowest).name)
            : Text::tr("The %1-year Hs runs from %2 m (%3) to %4 m (%5) over %6 methods.")
                  .arg(period, fixed(metresOf(lowest), 1), fitMethodTerm(lowest).name, fixed(metresOf(highest), 1),
                       fitMethodTerm(highest).name, countText(fitted.size()));
    const auto lowCount = std::ranges::count_if(
        fitted, [&](FitMethod method) { return metresOf(method) < study.sample->highestMetres(); });
    return {lowCount == 0
                ? values
                : values + ' ' +
                      Text::tr("The highest observed, %1 m, is above %2 of the %3.")
                          .arg(fixed(study.sample->highestMetres(), 1), countText(lowCount), countText(fitted.size()))};
}

} // namespace

Presentation presentAllFits(const Request &request)
{
    const Study study(request);
    Presentation result = presentFits(study, {allFitMethods.begin(), allFitMethods.end()});
    result.tables.insert(result.tables.begin(), methodByPeriodTable(study));
    if (!result.whyEmpty.isEmpty())
        return result;
    double topMetres = 0.0;
    for (const FitMethod method : allFitMethods)
        topMetres = std::max(topMetres, fitAxisTopMetres(study, study.fit(method)));
    result.figures = {
        {.title = Text::tr("Return values of Hs by each method"),
         .caption = study.subject(true) + ' ' +
                    Text::tr("Bars are the %1; the grey line is the highest Hs observed.").arg(study.intervalName()),
         .panels = {methodIntervalsPanel(study, topMetres), methodCurvesPanel(study, topMetres)},
         .columnCount = 2,
         .heightOverWidth = 0.55}};
    result.findings = returnValueFindings(study);
    return result;
}

} // namespace spindrift
