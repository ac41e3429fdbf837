#include "widgets/presenters/extremes/fit_tables.h"

#include "core/extremes/fit_doubts.h"

namespace spindrift {
namespace {

TableRow fitRow(const Study &study, FitMethod method, double years)
{
    const Fit &fit = study.fit(method);
    const Law law = method != FitMethod::MonthlyMaxima && fit.exists() ? fit.curve.laws.front() : Law{};
    const ReturnValue value = returnValue(fit, years);
    return {fitMethodTerm(method),
            law.a,
            law.b,
            law.c,
            value.metres,
            value.lowerMetres,
            value.upperMetres,
            years,
            fit.exists() && !study.request.draft ? study.fitWithoutTop(method).curve.heightMetres(years) : noValue,
            fit.floorMetres,
            fit.pointCount > 0 ? TableCell(fit.pointCount) : TableCell(),
            toQString(remarksOn(*study.sample, fit, years))};
}

QStringList recordLengthWarnings(const Study &study)
{
    const FitDoubts doubts = doubtsAbout(*study.sample, study.years.back(), noValue);
    const double observedYears = study.sample->observedYears();
    const QString yearsText = fixed(observedYears, observedYears < 1.0 ? 2 : 1);
    QStringList warnings;
    if (doubts.shortRecord)
        warnings.append(Text::tr("Only %1 years were observed: under 20, intervals may be too narrow.").arg(yearsText));
    if (doubts.farBeyond) {
        const auto first = std::ranges::find_if(
            study.years, [&study](double years) { return doubtsAbout(*study.sample, years, noValue).farBeyond; });
        warnings.append(
            Text::tr("Periods of %1 years and more are over 5 times the observed years.").arg(brief(*first)));
    }
    return warnings;
}

} // namespace

TableColumn returnPeriodColumn(const Study &study)
{
    const bool whole = std::ranges::all_of(study.years, [](double years) { return years == std::floor(years); });
    return {"years", Text::tr("Years"), whole ? 0 : 2};
}

Table fitsTable(const Study &study, std::span<const FitMethod> methods)
{
    Table table{"fits",
                Text::tr("Fits"),
                {{"method", Text::tr("Method")},
                 {"a", "A (m)", 3},
                 {"b", "B (m)", 3},
                 {"c", "C", 3},
                 {"return_value", "Hs (m)"},
                 {"lower", Text::tr("Lower (m)")},
                 {"upper", Text::tr("Upper (m)")},
                 returnPeriodColumn(study),
                 {"without_top", Text::tr("Less top (m)")},
                 {"above"},
                 {"points"},
                 {"remarks", Text::tr("Remarks")}}};
    std::vector<TableRow> rows;
    for (const double years : study.yearsMainFirst())
        for (const FitMethod method : methods)
            rows.push_back(fitRow(study, method, years));
    table.setRows(std::move(rows));
    table.note = Text::tr("Lower and upper bound the %1. \"Less top\" is the value without the highest storm.")
                     .arg(study.intervalName());
    return table;
}

QStringList fitWarnings(const Study &study, std::span<const FitMethod> methods)
{
    if (study.sample->empty())
        return {};
    QStringList warnings;
    QStringList belowHighest;
    QStringList unphysical;
    for (const FitMethod method : methods) {
        const Fit &fit = study.fit(method);
        const QString name = fitMethodTerm(method).name;
        if (const std::string reason = whyNoReturnValue(fit, study.mainYears); !reason.empty())
            warnings.append(Text::tr("%1: %2").arg(name, toQString(reason)));
        else if (!fit.whyNoInterval.empty())
            warnings.append(toQString(fit.whyNoInterval));
        // The doubts about other periods are in the table's remarks.
        const FitDoubts doubts = doubtsAbout(*study.sample, study.mainYears, fit.curve.heightMetres(study.mainYears));
        if (doubts.belowHighest)
            belowHighest.append(name);
        if (doubts.unphysical)
            unphysical.append(name);
        else if (lacksUpperLimit(returnValue(fit, study.mainYears)))
            warnings.append(Text::tr("%1: the data set no useful upper limit.").arg(name));
    }
    const QString period = brief(study.mainYears);
    if (!belowHighest.isEmpty())
        warnings.append(Text::tr("%1: the %2-year Hs lies below the highest already observed, %3 m.")
                            .arg(belowHighest.join(", "), period, fixed(study.sample->highestMetres(), 2)));
    if (!unphysical.isEmpty())
        warnings.append(Text::tr("%1: the %2-year Hs is implausibly high.").arg(unphysical.join(", "), period));
    if (!study.isFromFiles())
        warnings += weightingWarnings(study.request, *study.request.selection());
    return warnings + recordLengthWarnings(study);
}

Presentation presentFits(const Study &study, const std::vector<FitMethod> &methods)
{
    return {
        .tables = {fitsTable(study, methods)}, .warnings = fitWarnings(study, methods), .whyEmpty = study.whyEmpty()};
}

} // namespace spindrift
