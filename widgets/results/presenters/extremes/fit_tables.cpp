#include "widgets/results/presenters/extremes/fit_tables.h"

#include "core/extremes/fit_doubts.h"
#include "core/extremes/fit_verdict.h"
#include "core/support/parallel.h"
#include "widgets/results/analysis/estimate_notes.h"
#include "widgets/results/design/design_advice.h"

namespace spindrift {
namespace {

TableColumn parameterColumn(const Study &study, const QString &letter)
{
    return {letter.toLower(), study.quantity.withItsUnit(letter), study.quantity.decimals() + 1, true};
}

TableRow fitRow(const Study &study, FitMethod method, double years)
{
    const Fit &fit = study.fit(method);
    const Law law = method != FitMethod::MonthlyMaxima && fit.exists() ? fit.curve.laws.front() : Law{};
    const ReturnValue value = returnValue(fit, years);
    TableRow row{fitMethodTerm(method),
                 law.a,
                 law.b,
                 law.c,
                 study.levelCell(value.level),
                 study.levelCell(value.lower),
                 study.levelCell(value.upper),
                 years,
                 study.levelCell(fit.exists() && !study.request.draft ? study.fitWithoutTop(method).curve.level(years)
                                                                      : noValue),
                 fit.floorLevel,
                 fit.pointCount > 0 ? TableCell(fit.pointCount) : TableCell(),
                 toQString(remarksOn(*study.sample, fit, years))};
    std::ranges::move(verdictCells(study, fit, years), std::back_inserter(row));
    return row;
}

Warnings recordLengthWarnings(const Study &study)
{
    const FitDoubts doubts = doubtsAbout(*study.sample, study.years.back(), noValue);
    const double observedYears = study.sample->observedYears();
    const QString yearsText = fixed(observedYears, observedYears < 1.0 ? 2 : 1);

    Warnings warnings;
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
Warnings roundingWarnings(const Study &study)
{
    const Fit &fit = study.fit(FitMethod::Weibull2);
    if (!fit.exists() || study.quantity.id != quantity::hs || !study.sample->hasRecords() || study.request.draft)
        return {};
    const double tenth = std::round(10.0 * fit.floorLevel) / 10.0;
    std::array<double, 2> values{};
    parallelFor(values.size(), [&](std::size_t i) {
        FitOptions options = study.quickOptions();
        options.cutoff = tenth - (i == 0 ? 0.001 : 0.0);
        values[i] = fitReturnValues(*study.sample, FitMethod::Weibull2, options).curve.level(study.mainYears);
    });
    if (!(std::abs(values[1] / values[0] - 1.0) > 0.02))
        return {};
    return {withAdvice({Text::tr("Many heights are rounded, so the %1-year Hs of Weibull-2 jumps from %2 to %3 m as "
                                 "the cut-off reaches %4 m.")
                            .arg(brief(study.mainYears), fixed(values[0], 1), fixed(values[1], 1), brief(tenth)),
                        linkToField(extremes_option::cutoff())},
                       Text::tr("A cut-off half way between two rounded values avoids both ends."))};
}

Presentation tryClassWidths(const Study &study)
{
    constexpr std::array widths{0.1, 0.2, 0.25, 0.5, 1.0};
    std::vector<TableRow> rows(study.sample->hasRecords() && !study.request.draft ? widths.size() : 0);
    parallelFor(rows.size(), [&](std::size_t i) {
        FitOptions options = study.quickOptions();
        options.location = noValue;
        options.classWidth = widths[i] * study.sample->quantity.scale();
        const Fit fit = fitReturnValues(*study.sample, FitMethod::Weibull3, options);
        const Law law = fit.exists() ? fit.curve.laws.front() : Law{};
        rows[i] = {options.classWidth, law.a, law.b, law.c, study.levelCell(fit.curve.level(study.mainYears))};
    });
    Range values{noValue, noValue};
    for (const TableRow &row : rows)
        if (row.back().mark == TableCell::Mark::None)
            values = {std::fmin(values.from, row.back().number()), std::fmax(values.to, row.back().number())};

    Table table{"class_widths",
                Text::tr("By class width"),
                {study.quantity.column("class_width", Text::tr("Class width")),
                 parameterColumn(study, "A"),
                 parameterColumn(study, "B"),
                 {"c", "C", 3},
                 study.quantity.column("return_value", study.valueName(study.mainYears))}};
    table.setRows(std::move(rows));
    table.linkAt = [rowAt = table.rowAt](std::size_t row, std::size_t) {
        return Link{.optionChanges = {{extremes_option::classWidth().name, brief(rowAt(row).front().number())}}};
    };
    Presentation result{.tables = {table}};
    if (values.to - study.sample->datum() > 1.05 * (values.from - study.sample->datum()))
        result.warnings.append(
            Warning{Text::tr("With classes of %1 to %2, the %3 of Weibull-3 runs from %4 to %5.")
                        .arg(brief(widths.front() * study.sample->quantity.scale()),
                             study.quantity.briefText(widths.back() * study.sample->quantity.scale()),
                             study.valueName(study.mainYears), fixed(values.from, study.quantity.decimals() - 1),
                             withUnit(values.to, study.quantity.decimals() - 1, study.quantity.unit)),
                    linkToField(extremes_option::classWidth())});
    return result;
}

} // namespace

std::shared_ptr<const Presentation> classWidthTrials(const Study &study)
{
    return study.request.shared->get(study.key() + " class widths", [&study] { return tryClassWidths(study); });
}

std::vector<TableColumn> verdictColumns()
{
    return {{"storms_above", Text::tr("Storms above")},
            {"storms_expected", Text::tr("Expected"), 1},
            {"verdict", Text::tr("Verdict")}};
}

Term verdictTerm(const Study &study, const Fit &fit, double years)
{
    switch (verdictOn(*study.sample, fit.curve, years, study.options.separationHours)) {
    case FitVerdict::Consistent:
        return {"consistent", Text::tr("consistent")};
    case FitVerdict::TooLow:
        return {"too low", Text::tr("too low")};
    case FitVerdict::TooHigh:
        return {"too high", Text::tr("too high")};
    default:
        return {};
    }
}

TableRow verdictCells(const Study &study, const Fit &fit, double years)
{
    const StormCount storms = countStorms(*study.sample, fit.curve.level(years), years, study.options.separationHours);
    if (!hasValue(storms.expected))
        return TableRow(verdictColumns().size());
    return {storms.seen, storms.expected, verdictTerm(study, fit, years)};
}

Table fitsTable(const Study &study, std::span<const FitMethod> methods)
{
    Table table{"fits",
                Text::tr("Fits"),
                {{"method", Text::tr("Method")},
                 parameterColumn(study, "A"),
                 parameterColumn(study, "B"),
                 {"c", "C", 3, true},
                 study.quantity.column("return_value", study.quantity.symbol),
                 study.quantity.column("lower", Text::tr("Lower")),
                 study.quantity.column("upper", Text::tr("Upper")),
                 study.returnPeriodColumn(),
                 study.quantity.column("without_top", Text::tr("Less top")),
                 {"above"},
                 {"points"},
                 {"remarks"}}};
    std::ranges::move(verdictColumns(), std::back_inserter(table.columns));
    std::vector<TableRow> rows;
    for (const double years : study.yearsMainFirst())
        for (const FitMethod method : methods)
            rows.push_back(fitRow(study, method, years));
    table.setRows(std::move(rows));
    table.note = Text::tr("Lower and upper bound the %1. \"Less top\" is the value without the highest storm.")
                     .arg(study.intervalName());
    table.note = (table.note + ' ' + Study::unboundedNote(table)).trimmed();
    table.printedInOrderOf = "years";
    table.needsTopicInTitle = true;
    return table;
}

Warnings fitWarnings(const Study &study, std::span<const FitMethod> methods)
{
    if (study.sample->empty())
        return {};
    Warnings warnings;
    QStringList tooLow;
    QStringList tooHigh;
    QStringList unphysical;
    for (const FitMethod method : methods) {
        const Fit &fit = study.fit(method);
        const QString name = fitMethodTerm(method).name;
        if (const std::string reason = whyNoReturnValue(fit, study.mainYears); !reason.empty())
            warnings.append(Text::tr("%1: %2").arg(name, toQString(reason)));
        else if (!fit.whyNoInterval.empty())
            warnings.append(toQString(fit.whyNoInterval));
        // The doubts about other periods are in the table's remarks.
        const FitDoubts doubts = doubtsAbout(*study.sample, study.mainYears, fit.curve.level(study.mainYears));
        const FitVerdict verdict = verdictOn(*study.sample, fit.curve, study.mainYears, study.options.separationHours);
        if (verdict == FitVerdict::TooLow || verdict == FitVerdict::TooHigh)
            (verdict == FitVerdict::TooLow ? tooLow : tooHigh).append(name);
        if (doubts.unphysical)
            unphysical.append(name);
        else if (!isBoundedByData(*study.sample, returnValue(fit, study.mainYears).upper))
            warnings.append(Text::tr("%1: the upper limit is not bounded by these data.").arg(name));
    }
    if (std::ranges::count(methods, FitMethod::Weibull2) > 0)
        warnings += *study.request.shared->get(study.key() + " rounding", [&study] { return roundingWarnings(study); });
    if (std::ranges::count(methods, FitMethod::Weibull3) > 0)
        warnings += classWidthTrials(study)->warnings;
    const QString name = study.valueName(study.mainYears);
    if (!tooLow.isEmpty())
        warnings.append(grave(Text::tr("%1: too low. More storms have passed the return values than chance allows.")
                                  .arg(tooLow.join(", "))));
    if (!tooHigh.isEmpty())
        warnings.append(Text::tr("%1: too high. Fewer storms have passed the return values than chance allows.")
                            .arg(tooHigh.join(", ")));
    if (!unphysical.isEmpty())
        warnings.append(grave(Text::tr("%1: the %2 is not bounded by these data.").arg(unphysical.join(", "), name)));
    if (!study.isFromFiles())
        warnings += weightingWarnings(study.request, *study.request.selection(study.quantity.id), study.quantity.id);
    warnings = estimatedExtremesWarnings(study.request.data->site) + cutDistributionWarnings(study) + warnings;
    // For a very short record, its length is the first thing to know.
    return study.sample->observedYears() < 1.0 ? recordLengthWarnings(study) + warnings
                                               : warnings + recordLengthWarnings(study);
}

Presentation presentFits(const Study &study, const std::vector<FitMethod> &methods)
{
    Presentation result{
        .tables = {fitsTable(study, methods)}, .warnings = fitWarnings(study, methods), .whyEmpty = study.whyEmpty()};
    QStringList sentences;
    for (const FitMethod method : methods)
        if (const double level = study.fit(method).curve.level(study.mainYears);
            hasValue(level) && isBoundedByData(*study.sample, level))
            sentences.append(Text::tr("By the method %1, the %2 is %3.")
                                 .arg(fitMethodTerm(method).name, study.valueName(study.mainYears),
                                      study.mainValueText(study.fit(method))));
    result.answer = sentences.join(' ');
    return result;
}

} // namespace spindrift
