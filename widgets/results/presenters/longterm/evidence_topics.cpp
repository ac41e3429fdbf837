#include "widgets/results/analysis/calendar.h"
#include "widgets/results/presenters/longterm/longterm_topics.h"

#include <set>

namespace spindrift {
namespace {

Table validationTable(const Validation &validation)
{
    Table table{"validation",
                Text::tr("Errors of Hs"),
                {{"series", Text::tr("Set against the measurements")},
                 {"pairs", Text::tr("Pairs"), 0},
                 {"bias", Text::tr("Bias (m)"), 3},
                 {"rms", Text::tr("RMS difference (m)"), 3},
                 {"scatter_index", Text::tr("Scatter index"), 3},
                 {"r", "r", 3}}};
    std::vector<TableRow> rows;
    const auto addRow = [&rows](const Term &name, const PairSums &sums) {
        const Differences differences = differencesOf(sums);
        if (sums.count > 0.0)
            rows.push_back(
                {name, sums.count, differences.bias, differences.rms, differences.scatterIndex, sums.correlation()});
    };
    addRow({"reference", Text::tr("The reference as it is")}, validation.before);
    addRow({"estimate", Text::tr("The estimate, from other months")}, validation.after);
    table.setRows(std::move(rows));
    table.note = Text::tr("The scatter index is the standard deviation of the differences over the measured mean.");
    return table;
}

Table correctedQuantilesTable(const Validation &validation)
{
    Table table{"quantiles",
                Text::tr("Quantiles of Hs"),
                {{"percent", Text::tr("Not exceeded (%)")},
                 {"hs", Text::tr("Measured (m)")},
                 {"reference_hs", Text::tr("Reference (m)")},
                 {"estimated_hs", Text::tr("Estimated (m)")}}};
    std::vector<TableRow> rows;
    for (const PairedQuantile &before : validation.quantilesBefore) {
        const auto after = std::ranges::find(validation.quantilesAfter, before.percent, &PairedQuantile::percent);
        rows.push_back({before.percent, before.first, before.second,
                        after == validation.quantilesAfter.end() ? noValue : after->second});
    }
    table.setRows(std::move(rows));
    return table;
}

Panel correctedQuantilePanel(const std::vector<PairedQuantile> &quantiles, const QString &title,
                             const QString &axisTitle, double topMetres)
{
    Curve curve{.style = {.dash = Qt::NoPen, .symbol = Symbol::Circle}, .legend = Text::tr("Quantiles")};
    for (const PairedQuantile &quantile : quantiles)
        curve.points.emplace_back(quantile.first, quantile.second);
    curve.probe.readout = [quantiles](std::size_t i) {
        return Text::tr("%1 %: %2 m against a measured %3 m")
            .arg(brief(quantiles[i].percent), fixed(quantiles[i].second, 2), fixed(quantiles[i].first, 2));
    };
    return {.title = title,
            .x = {Text::tr("Measured Hs (m)"), 0.0, topMetres},
            .y = {axisTitle, 0.0, topMetres},
            .layers = {lineOfAgreement(topMetres), std::move(curve)}};
}

QString whyNoValidation(const LongTermStudy &study)
{
    if (!study.whyEmpty.isEmpty() || study.validation.after.count > 0.0)
        return study.whyEmpty;
    return Text::tr("This check estimates each calendar month from the others, so it needs pairs in at least two.");
}

QString validationCaption(const LongTermStudy &study)
{
    return study.subject() + ' ' + Text::tr("Each calendar month is estimated by a fit to the other months.");
}

// The years in which the site was measured are drawn apart.
Panel referenceYearsPanel(const LongTermStudy &study, std::span<const YearlyMean> means)
{
    std::set<int> pairedYears;
    for (const LongTermCorrection::Pair &pair : study.correction->pairs())
        pairedYears.insert(monthOfRow(study.here->months, pair.siteRow).year);
    Bars whole{.legend = Text::tr("Whole year")};
    Bars partial{.style = {.ink = Ink::Grey, .opacity = 0.5}, .legend = Text::tr("Part of a year")};
    Spans paired{.style = {.ink = Ink::Orange, .opacity = 0.25}, .legend = Text::tr("Also measured here")};
    for (const YearlyMean &mean : means) {
        (mean.isWhole ? whole : partial).bars.push_back({mean.year - 0.35, mean.year + 0.35, mean.hsMetres});
        if (pairedYears.contains(mean.year))
            paired.ranges.push_back({mean.year - 0.5, mean.year + 0.5});
    }
    Panel panel{.x = {Text::tr("Year"), means.front().year - 0.7, means.back().year + 0.7, Axis::Scale::WholeNumbers},
                .y = {Text::tr("Mean Hs (m)"), 0.0},
                .layers = {paired}};
    for (const Bars &bars : {whole, partial})
        if (!bars.bars.empty())
            panel.layers.emplace_back(bars);
    return panel;
}

} // namespace

Presentation presentCorrectedQuantiles(const Request &request)
{
    const auto study = longTermStudyFor(request);
    const Validation &validation = study->validation;
    Presentation result = study->presentationOf({validationTable(validation), correctedQuantilesTable(validation)});
    result.whyEmpty = whyNoValidation(*study);
    if (!result.whyEmpty.isEmpty())
        return result;
    const PairedQuantile highest = validation.quantilesBefore.back();
    const double topMetres =
        1.06 * std::max({0.1, highest.first, highest.second, validation.quantilesAfter.back().second});
    result.figures = {{.title = Text::tr("Quantiles of Hs before and after the correction"),
                       .caption = validationCaption(*study),
                       .panels = {correctedQuantilePanel(validation.quantilesBefore, Text::tr("Before"),
                                                         Text::tr("Reference %1").arg("Hs (m)"), topMetres),
                                  correctedQuantilePanel(validation.quantilesAfter, Text::tr("After"),
                                                         Text::tr("Estimated Hs (m)"), topMetres)},
                       .columnCount = 2,
                       .heightOverWidth = 0.52}};
    const Differences before = differencesOf(validation.before);
    const Differences after = differencesOf(validation.after);
    result.findings = QStringList{
        Text::tr("The correction takes the bias of Hs from %1 m to %2 m, and the RMS difference from %3 m to %4 m.")
            .arg(fixed(before.bias, 2), fixed(after.bias, 2), fixed(before.rms, 2), fixed(after.rms, 2))};
    return result;
}

Presentation presentErrorsByMonth(const Request &request)
{
    const auto study = longTermStudyFor(request);
    Table table = validationTable({});
    table.id = "errors";
    table.title = Text::tr("Errors of Hs by month");
    table.columns.front() = {"month", Text::tr("Month")};
    Bars bias;
    Bars rms;
    std::vector<TableRow> rows;
    std::vector<NamedValue> biases;
    for (int month = 1; month <= 12; ++month) {
        const PairSums &sums = study->validation.afterByMonth[month - 1];
        if (sums.count == 0.0)
            continue;
        const Differences differences = differencesOf(sums);
        rows.push_back({monthTerm(month), sums.count, differences.bias, differences.rms, differences.scatterIndex,
                        sums.correlation()});
        bias.bars.push_back({month - 0.4, month + 0.4, differences.bias});
        rms.bars.push_back({month - 0.4, month + 0.4, differences.rms});
        biases.push_back({monthName(month), differences.bias});
    }
    table.setRows(std::move(rows));
    Presentation result = study->presentationOf({table});
    result.whyEmpty = whyNoValidation(*study);
    if (!result.whyEmpty.isEmpty())
        return result;
    result.figures = {{.title = table.title,
                       .caption = validationCaption(*study),
                       .panels = {{.x = monthAxis(), .y = {Text::tr("Estimated less measured (m)")}, .layers = {bias}},
                                  {.x = monthAxis(), .y = {Text::tr("RMS difference (m)"), 0.0}, .layers = {rms}}},
                       .columnCount = 2,
                       .heightOverWidth = 0.42}};
    result.findings = QStringList{
        rangeSentence(Text::tr("The bias of a month that is left out"), shownQuantity(quantity::hs), biases)};
    return result;
}

Presentation presentReferenceYears(const Request &request)
{
    const auto study = longTermStudyFor(request);
    const std::vector<YearlyMean> &means = study->referenceYears;
    Table table{"reference_years",
                Text::tr("The reference's yearly means"),
                {{"year", Text::tr("Year")}, {"mean_hs", Text::tr("Mean Hs (m)")}, {"whole"}},
                means.size()};
    table.rowAt = [means](std::size_t row) {
        TableRow cells{QString::number(means[row].year), means[row].hsMetres, means[row].isWhole ? 1 : 0};
        cells[1].mark = means[row].isWhole ? TableCell::Mark::None : TableCell::Mark::Bracketed;
        return cells;
    };
    table.note = Text::tr("A year in brackets lacks some months, or has few data in them.");
    Presentation result = study->presentationOf({table});
    if (means.empty())
        return result;
    result.figures = {
        {.title = Text::tr("Yearly mean Hs of the reference"),
         .caption = describeRecords(*study->reference, {.months = request.filter.months}, study->reference->states.time,
                                    select(*study->reference, {.months = request.filter.months}).rows),
         .panels = {referenceYearsPanel(*study, means)},
         .heightOverWidth = 0.42}};
    result.findings = QStringList{study->driftSentence()};
    return result;
}

} // namespace spindrift
