#include "widgets/results/presenters/extremes/fit_tables.h"

#include "core/extremes/fit_doubts.h"
#include "core/support/parallel.h"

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
    if (observedYears < 28.0 / 365.25)
        return {
            Text::tr("Under four weeks were observed. These values say nothing of the climate, and must not be used "
                     "for design.")};
    QStringList warnings;
    if (doubts.shortRecord)
        warnings.append(Text::tr("Only %1 years were observed: under 20, intervals may be too narrow.").arg(yearsText));
    if (doubts.farBeyond) {
        const auto first = std::ranges::find_if(
            study.years, [&study](double years) { return doubtsAbout(*study.sample, years, noValue).farBeyond; });
        warnings.append(
            Text::tr("The %1-year and longer periods are over 5 times the observed years.").arg(brief(*first)));
    }
    return warnings;
}

// Where many heights are rounded to one value, the fit jumps as the cut-off passes it.
QStringList roundingWarnings(const Study &study)
{
    const Fit &fit = study.fit(FitMethod::Weibull2);
    if (!fit.exists() || !study.sample->hasRecords() || study.request.draft)
        return {};
    const double tenthMetres = std::round(10.0 * fit.floorMetres) / 10.0;
    std::array<double, 2> valuesMetres{};
    parallelFor(valuesMetres.size(), [&](std::size_t i) {
        FitOptions options = study.quickOptions();
        options.cutoffMetres = tenthMetres - (i == 0 ? 0.001 : 0.0);
        valuesMetres[i] =
            fitReturnValues(*study.sample, FitMethod::Weibull2, options).curve.heightMetres(study.mainYears);
    });
    if (!(std::abs(valuesMetres[1] / valuesMetres[0] - 1.0) > 0.02))
        return {};
    return {Text::tr("Many heights are rounded, so the %1-year Hs of Weibull-2 jumps from %2 to %3 m as the cut-off "
                     "reaches %4 m. A cut-off half way between two rounded values avoids both ends.")
                .arg(brief(study.mainYears), fixed(valuesMetres[0], 1), fixed(valuesMetres[1], 1), brief(tenthMetres))};
}

Presentation tryClassWidths(const Study &study)
{
    constexpr std::array widthsMetres{0.1, 0.2, 0.25, 0.5, 1.0};
    std::vector<TableRow> rows(study.sample->hasRecords() && !study.request.draft ? widthsMetres.size() : 0);
    parallelFor(rows.size(), [&](std::size_t i) {
        FitOptions options = study.quickOptions();
        options.locationMetres = noValue;
        options.classMetres = widthsMetres[i];
        const Fit fit = fitReturnValues(*study.sample, FitMethod::Weibull3, options);
        const Law law = fit.exists() ? fit.curve.laws.front() : Law{};
        rows[i] = {widthsMetres[i], law.a, law.b, law.c, fit.curve.heightMetres(study.mainYears)};
    });
    Range valuesMetres{noValue, noValue};
    for (const TableRow &row : rows)
        valuesMetres = {std::fmin(valuesMetres.from, row.back().number()),
                        std::fmax(valuesMetres.to, row.back().number())};

    Table table{"class_widths",
                Text::tr("By class width"),
                {{"class_width", Text::tr("Class width (m)")},
                 {"a", "A (m)", 3},
                 {"b", "B (m)", 3},
                 {"c", "C", 3},
                 {"return_value", study.mainValueTitle()}}};
    table.setRows(std::move(rows));
    table.linkAt = [rowAt = table.rowAt](std::size_t row, std::size_t) {
        return Link{.optionChanges = {{"hs-class", brief(rowAt(row).front().number())}}};
    };
    Presentation result{.tables = {table}};
    if (valuesMetres.to > 1.05 * valuesMetres.from)
        result.warnings.append(
            Text::tr("With classes of 0.1 to 1 m, the %1-year Hs of Weibull-3 runs from %2 to %3 m.")
                .arg(brief(study.mainYears), fixed(valuesMetres.from, 1), fixed(valuesMetres.to, 1)));
    return result;
}

} // namespace

std::shared_ptr<const Presentation> classWidthTrials(const Study &study)
{
    return study.request.shared->get(study.key() + " class widths", [&study] { return tryClassWidths(study); });
}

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
    if (std::ranges::count(methods, FitMethod::Weibull2) > 0)
        warnings += *study.request.shared->get(study.key() + " rounding", [&study] { return roundingWarnings(study); });
    if (std::ranges::count(methods, FitMethod::Weibull3) > 0)
        warnings += classWidthTrials(study)->warnings;
    const QString period = brief(study.mainYears);
    if (!belowHighest.isEmpty())
        warnings.append(Text::tr("%1: the %2-year Hs lies below the highest already observed, %3 m.")
                            .arg(belowHighest.join(", "), period, fixed(study.sample->highestMetres(), 2)));
    if (!unphysical.isEmpty())
        warnings.append(Text::tr("%1: the %2-year Hs is implausibly high.").arg(unphysical.join(", "), period));
    if (!study.isFromFiles())
        warnings += weightingWarnings(study.request, *study.request.selection());
    // For a very short record, its length is the first thing to know.
    return study.sample->observedYears() < 1.0 ? recordLengthWarnings(study) + warnings
                                               : warnings + recordLengthWarnings(study);
}

Presentation presentFits(const Study &study, const std::vector<FitMethod> &methods)
{
    return {
        .tables = {fitsTable(study, methods)}, .warnings = fitWarnings(study, methods), .whyEmpty = study.whyEmpty()};
}

} // namespace spindrift
