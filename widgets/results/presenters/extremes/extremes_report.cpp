#include "widgets/results/presenters/extremes/extremes_report.h"

#include "widgets/results/analysis/analysis.h"

namespace spindrift {
namespace {

std::vector<ReportSection> extremesSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    const QStringList fits{"fits"};
    const OfferedItem recommended{Climate | Design | Energy | Full,
                                  asInView("recommended", QStringList{"recommended", "highest_storms"})};
    // Under a year there is no value to quote, and the other methods would offer one all the same.
    const double years =
        select(brief.data, {.weighting = Weighting::None}, brief.data.leadingQuantity()).observedYears();
    if (years < 1.0)
        return {{90, Text::tr("Return values"), {recommended}}};
    constexpr double fewestYearsOfMaxima = 4.0;
    return {{90,
             Text::tr("Return values"),
             {recommended, {Climate | Design | Full, asInView("all", QStringList{"return_values"})}}},
            {ReportSection::firstAppendixOrder + 40,
             Text::tr("The fits, method by method"),
             {{Design | Full, asInView("ft1", fits)},
              {Full, asInView("weibull2", fits)},
              {Design | Full, asInView("weibull3", fits)},
              {Full, asInView("ft3", fits)},
              {years >= fewestYearsOfMaxima ? Full : ReportTemplates(),
               asInView("maxima", QStringList{"fits", "annual_maxima", "monthly_fits"})},
              {Design | Full, asInView("peaks", fits)},
              {Full, asInView("parts")},
              {Full, asInView("design")}}}};
}

} // namespace

ReportPart extremesReport()
{
    return {
        .sections = extremesSections,
        .words = {
            {"recommended",
             {Text::tr("A return value is exceeded once in its return period, on average. Those to quote, and the "
                       "storms that they rest on, are given in %1."),
              {Citation::Coles2001},
              Text::tr("Recommended return values")}},
            {"all",
             {Text::tr("As a check, the usual methods are compared in %1."),
              {Citation::Bacon1989},
              Text::tr("Comparison of methods")}},
            {"ft1", {Text::tr("The fit of the FT-1 law to all observations is shown in %1."), {Citation::Bacon1987}}},
            {"weibull2",
             {Text::tr("The fit of the Weibull law of two parameters is shown in %1."), {Citation::Bacon1987}}},
            {"weibull3",
             {Text::tr("The fit of the Weibull law of three parameters is shown in %1."), {Citation::Bacon1989}}},
            {"ft3", {Text::tr("The fit of the FT-3 law is shown in %1."), {Citation::Fortnum1981}}},
            {"maxima", {Text::tr("The fits to annual and monthly maxima are shown in %1."), {Citation::Bacon1989}}},
            {"peaks",
             {Text::tr("The fit to the peaks of storms, and the effect of its threshold, are shown in %1."),
              {Citation::Coles2001}}},
            {"parts",
             {Text::tr("The fits to each season, month and year are compared in %1."),
              {Citation::Bacon1987},
              Text::tr("Fits to parts of the year")}},
            {"design", {Text::tr("The design wave of each method is shown in %1."), {Citation::Fortnum1981}}}}};
}

} // namespace spindrift
