#include "core/compare/infill.h"
#include "widgets/results/analysis/conditions.h"
#include "widgets/results/analysis/sea_state_table.h"
#include "widgets/results/analysis/site_subset.h"
#include "widgets/results/presenters/compare/compare_topics.h"
#include "widgets/results/presenters/compare/site_pair.h"

namespace spindrift {
namespace {

// Mean Hs here over mean Hs there, at the times that both have.
double heightRatioOf(const SitePair &pair)
{
    const SeriesPair series = pair.seriesOf(ComparedQuantity::Hs, std::nullopt);
    const PairSums sums = sumPairs(series.here, series.there, pairRecords(series.here, series.there, pair.lagSeconds));
    return sums.x > 0.0 && sums.y > 0.0 ? sums.x / sums.y : noValue;
}

Selection infillMembers(const Request &request, const Infill &infill)
{
    if (!request.options[compare_option::infillsSubset()])
        return *request.selection(quantity::power);
    Selection members;
    std::ranges::set_intersection(*rowsAtTimes(*request.data, windMatchedSubsetTimes(request)), infill.measuredRows,
                                  std::back_inserter(members.rows));
    members.weights.assign(members.size(), 1.0 / static_cast<double>(members.size()));
    return members;
}

Table infillSummary(const Infill &infill, const InfillPower &power, std::size_t memberCount)
{
    const ChiSquaredTest &test = infill.test;
    Table table = summaryTable(
        "infill", Text::tr("Infill bias"),
        {{"mean_power", Text::tr("Mean power as measured (kW/m)"), power.beforeKwPerMetre},
         {"infilled_mean_power", Text::tr("Mean power with infill (kW/m)"), power.afterKwPerMetre},
         {"change_percent", Text::tr("Change (%)"), 100.0 * (power.afterKwPerMetre / power.beforeKwPerMetre - 1.0), 1},
         {"records", Text::tr("Sea states in the mean"), memberCount},
         {"infill_records", Text::tr("Sea states from the other site"), infill.otherRows.size()},
         {"missing_hours", Text::tr("Missing (h)"), infill.missingSeconds / secondsPerHour, 0},
         {"filled_percent", Text::tr("Of that, filled (%)"), 100.0 * infill.filledSeconds / infill.missingSeconds, 1},
         {"chi_squared", Text::tr("Chi-squared"), test.statistic, 1},
         {"degrees_of_freedom", Text::tr("Degrees of freedom"),
          hasValue(test.statistic) ? TableCell(test.degreesOfFreedom) : TableCell()},
         {"p", Text::tr("p, for independent sea states"), test.probability(), 4},
         {"p_adjusted", Text::tr("p, allowing for autocorrelation"), test.probability(infill.recordsPerIndependent), 4},
         {"height_factor", Text::tr("Factor on the other site's Hs"), infill.options.heightFactor, 3}});
    table.note = Text::tr("An estimate of bias: the stored data are not changed.");
    return table;
}

Table infillClassTable(const Infill &infill)
{
    Table table{"infill_classes",
                Text::tr("Classes of Hs"),
                {{"hs_to", Text::tr("Hs up to (m)")},
                 {"count", Text::tr("Measured")},
                 {"infill_count", Text::tr("Infill")},
                 {"percent", Text::tr("Measured (%)"), 3},
                 {"infill_percent", Text::tr("Infill (%)"), 3},
                 {"combined_percent", Text::tr("Combined (%)"), 3},
                 {"factor", Text::tr("Factor"), 3}}};
    std::vector<TableRow> rows;
    rows.reserve(infill.classes.size());
    for (const InfillClass &each : infill.classes)
        rows.push_back({static_cast<double>(rows.size() + 1) * infill.options.classMetres, each.measuredCount,
                        each.infillCount, 100.0 * each.measuredShare, 100.0 * each.infillShare,
                        100.0 * each.combinedShare, each.combinedShare / each.measuredShare});
    table.setRows(std::move(rows));
    return table;
}

// The measured bars fill the left half of each class, and those of the infill the right.
Bars infillBars(const std::shared_ptr<const Infill> &infill, const std::shared_ptr<const SiteData> &data,
                bool isMeasured)
{
    const double width = infill->options.classMetres;
    Bars bars{.style = {.ink = isMeasured ? Ink::Blue : Ink::Orange},
              .legend = isMeasured ? Text::tr("Measured") : Text::tr("Infill from %1").arg(siteLabel(data->site))};
    for (const InfillClass &each : infill->classes) {
        const double from = (static_cast<double>(bars.bars.size()) + (isMeasured ? 0.05 : 0.5)) * width;
        const double share = isMeasured ? each.measuredShare : each.infillShare;
        bars.bars.push_back({from, from + 0.45 * width, share > 0.0 ? 100.0 * share : noValue});
    }
    const auto nameOf = [width, legend = bars.legend](std::size_t bar) {
        return Text::tr("%1, Hs %2 m").arg(legend, classText(bar, width));
    };
    bars.probe.readout = [nameOf, heights = bars.bars](std::size_t bar) {
        return nameOf(bar) + '\n' + withUnit(heights[bar].value, 2, "%");
    };
    bars.probe.link = [=](std::size_t bar) {
        Link link{.title = nameOf(bar), .site = data->site.id};
        const double factor = isMeasured ? 1.0 : infill->options.heightFactor;
        for (const Row row : isMeasured ? infill->measuredRows : infill->otherRows)
            if (classIndex(factor * data->states[quantity::hs][row], width) == bar)
                link.times.push_back(data->states.time[row]);
        return link;
    };
    return bars;
}

Figure infillFigure(const Request &request, const SitePair &pair, const std::shared_ptr<const Infill> &infill,
                    const InfillPower &power)
{
    const ChiSquaredTest &test = infill->test;
    Panel panel{.x = {.title = "Hs (m)", .from = 0.0},
                .y = {.title = Text::tr("Time (%)"), .from = 0.0},
                .layers = {infillBars(infill, pair.here, true), infillBars(infill, pair.there, false)}};
    if (hasValue(power.afterKwPerMetre))
        panel.title = Text::tr("Mean power %1 kW/m as measured, %2 kW/m with infill")
                          .arg(fixed(power.beforeKwPerMetre, 2), fixed(power.afterKwPerMetre, 2));
    QString caption = describeSelection(request, *request.selection()) + ' ' + pair.lagSentence(pair.lagSeconds);
    if (hasValue(test.statistic))
        caption += ' ' + Text::tr("Chi-squared is %1 on %2 degrees of freedom.")
                             .arg(fixed(test.statistic, 1), countText(test.degreesOfFreedom));
    if (const QString teNote = estimatedTeNote(pair.here->states, infill->measuredRows); !teNote.isEmpty())
        caption += ' ' + teNote;
    return {.title = Text::tr("Hs as measured, and at the other site during the gaps"),
            .caption = caption,
            .panels = {std::move(panel)}};
}

Warnings infillWarnings(const Request &request, const Infill &infill, double heightRatio, bool hasMembers)
{
    Warnings warnings;
    if (request.filter.hasConditions())
        warnings.append(Warning{Text::tr("Sectors do not apply to the infill, since a gap has no direction."),
                                {.command = Link::Command::ClearFilter}});
    if (!hasMembers && request.options[compare_option::infillsSubset()])
        warnings.append(Warning{Text::tr("This site has no wind-matched subset: it needs wind."), {.view = "subset"}});
    if (infill.missingSeconds == 0.0)
        warnings.append(Text::tr("This site has no gaps to fill."));
    else if (infill.filledSeconds < 0.5 * infill.missingSeconds)
        warnings.append(Text::tr("The other site fills only %1 % of the missing time.")
                            .arg(fixed(100.0 * infill.filledSeconds / infill.missingSeconds, 0)));
    if (!infill.otherRows.empty() && !request.options[compare_option::matchHeights()] &&
        std::abs(1.0 / heightRatio - 1.0) > 0.05)
        warnings.append(
            Warning{Text::tr("Over the common times the other site's mean Hs is %1 % of this one's. The infill carries "
                             "that difference unless the heights are matched.")
                        .arg(fixed(100.0 / heightRatio, 0)),
                    linkToField(compare_option::matchHeights())});
    return warnings;
}

} // namespace

Presentation presentInfillBias(const Request &request)
{
    const Request anyDirection = withoutConditions(request);
    const auto pair = sitePairFor(anyDirection);
    if (!pair->whyEmpty.isEmpty())
        return {.tables = {infillSummary({}, {}, 0), infillClassTable({})}, .whyEmpty = pair->whyEmpty};

    const double heightRatio = heightRatioOf(*pair);
    const auto infill = std::make_shared<const Infill>(
        infillGaps(*pair->here, *pair->there, anyDirection.filter,
                   {pair->lagSeconds, request.options[compare_option::hsClass()],
                    request.options[compare_option::matchHeights()] && hasValue(heightRatio) ? heightRatio : 1.0}));
    const Selection members = infillMembers(anyDirection, *infill);
    const InfillPower power = infillPower(*infill, pair->here->states, members);
    Presentation result{.figures = {infillFigure(anyDirection, *pair, infill, power)},
                        .tables = {infillSummary(*infill, power, members.size()), infillClassTable(*infill)},
                        .warnings = infillWarnings(request, *infill, heightRatio, !members.empty())};
    if (pair->best && !pair->areRelated())
        result.warnings.prepend(pair->warnings.front());
    if (hasValue(power.afterKwPerMetre) && !infill->otherRows.empty() && pair->areRelated())
        result.findings = QStringList{
            Text::tr("Filling the gaps from %1 would change mean power from %2 to %3 kW/m.")
                .arg(siteLabel(pair->there->site), fixed(power.beforeKwPerMetre, 1), fixed(power.afterKwPerMetre, 1))};
    return result;
}

} // namespace spindrift
