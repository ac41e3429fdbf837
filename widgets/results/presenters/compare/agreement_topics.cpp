#include "core/compare/agreement.h"
#include "widgets/results/analysis/sea_state_table.h"
#include "widgets/results/presenters/compare/compare_topics.h"
#include "widgets/results/presenters/compare/site_pair.h"

namespace spindrift {
namespace {

/// One quantity at both sites at the chosen lag.
struct PairedValues
{
    SeriesPair series;
    std::vector<RecordPair> pairs;
    PairSums sums;
};

std::shared_ptr<const PairedValues> pairedValues(const SitePair &pair, ComparedQuantity quantity)
{
    auto paired = std::make_shared<PairedValues>();
    if (!pair.whyEmpty.isEmpty())
        return paired;
    paired->series = pair.seriesOf(quantity, pair.filter.windSector);
    paired->pairs = pairRecords(paired->series.here, paired->series.there, pair.lagSeconds);
    paired->sums = sumPairs(paired->series.here, paired->series.there, paired->pairs);
    return paired;
}

ComparedQuantity powerQuantityOf(const SitePair &pair)
{
    return pair.quantity == ComparedQuantity::Hs ? ComparedQuantity::DeepWaterPower : pair.quantity;
}

Table agreementTable(const SitePair &pair, const PairedValues &heights, const PairedValues &powers)
{
    const PairSums &hs = heights.sums;
    const PairSums &power = powers.sums;
    const Differences differences = differencesOf(hs);
    return summaryTable("agreement", Text::tr("Over the common times"),
                        {{"mean_power", Text::tr("Mean power here (kW/m)"), power.x / power.count},
                         {"other_mean_power", Text::tr("Mean power there (kW/m)"), power.y / power.count},
                         {"mean_hs", Text::tr("Mean Hs here (m)"), hs.x / hs.count, 3},
                         {"other_mean_hs", Text::tr("Mean Hs there (m)"), hs.y / hs.count, 3},
                         {"bias", Text::tr("Bias of Hs, there less here (m)"), differences.bias, 3},
                         {"rms", Text::tr("RMS difference of Hs (m)"), differences.rms, 3},
                         {"scatter_index", Text::tr("Scatter index of Hs"), differences.scatterIndex, 3},
                         {"r", Text::tr("Correlation of Hs"), hs.correlation(), 4},
                         {"pairs", Text::tr("Pairs with Hs"), heights.pairs.size()},
                         {"power_pairs", Text::tr("Pairs with power"), powers.pairs.size()},
                         {"lag_hours", Text::tr("Lag (h)"), hoursIn(pair.lagSeconds), 1}});
}

// The site's own columns do not hold deep-water power, so the trace reads from a column of its own.
TimeTrace comparedTrace(const std::shared_ptr<const SiteData> &data, const ComparedSeries &series, TimeRange span)
{
    struct Owned
    {
        std::shared_ptr<const SiteData> data;
        std::vector<double> column;
    };
    auto owned = std::make_shared<Owned>(Owned{data, std::vector<double>(data->states.size(), noValue)});
    auto rows = std::make_shared<std::vector<Row>>();
    for (std::size_t i = 0; i < series.size(); ++i) {
        owned->column[series.rows[i]] = series.values[i];
        if (series.times[i] >= span.from && series.times[i] <= span.to)
            rows->push_back(series.rows[i]);
    }
    TimeTrace trace = traceOf(data, quantity::hs, rows);
    trace.values = owned->column;
    trace.owner = owned;
    trace.shape = TimeTrace::Shape::Line;
    trace.legend = siteLabel(data->site);
    trace.probe.readout = [data](std::size_t row) {
        return siteLabel(data->site) + '\n' + seaStateReadout(data->states, row);
    };
    return trace;
}

Panel overlaidPanel(const SitePair &pair, const PairedValues &paired, const QString &title)
{
    const SeriesPair &series = paired.series;
    const RecordPair first = paired.pairs.front();
    const RecordPair last = paired.pairs.back();
    TimeTrace here =
        comparedTrace(pair.here, series.here, {series.here.times[first.first], series.here.times[last.first]});
    TimeTrace there =
        comparedTrace(pair.there, series.there, {series.there.times[first.second], series.there.times[last.second]});
    here.style = {.width = 1.2};
    there.style = {.ink = Ink::Orange, .width = 1.2, .opacity = 0.7};
    there.shiftSeconds = -static_cast<double>(pair.lagSeconds);
    there.legend = Text::tr("%1, at a lag of %2").arg(there.legend, lagText(pair.lagSeconds));
    return {.x = {.scale = Axis::Scale::Time, .labelled = false, .group = 1},
            .y = {.title = title, .from = 0.0},
            .layers = {std::move(here), std::move(there)}};
}

Panel quantilePanel(const SitePair &pair, const std::shared_ptr<const PairedValues> &heights,
                    const std::vector<PairedQuantile> &quantiles)
{
    Curve curve{.style = {.dash = Qt::NoPen, .symbol = Symbol::Circle}, .legend = Text::tr("Quantiles")};
    for (const PairedQuantile &quantile : quantiles)
        curve.points.emplace_back(quantile.first, quantile.second);
    curve.probe.readout = [quantiles](std::size_t i) {
        return Text::tr("%1 %: %2 m here, %3 m there")
            .arg(brief(quantiles[i].percent), fixed(quantiles[i].first, 2), fixed(quantiles[i].second, 2));
    };
    curve.probe.link = [quantiles, heights](std::size_t i) {
        Link link{.title = Text::tr("Paired sea states with Hs of %1 m or more").arg(fixed(quantiles[i].first, 2))};
        for (const RecordPair &each : heights->pairs)
            if (heights->series.here.values[each.first] >= quantiles[i].first)
                link.times.push_back(heights->series.here.times[each.first]);
        return link;
    };
    const double topMetres = 1.06 * std::max({0.1, quantiles.back().first, quantiles.back().second});
    const Differences differences = differencesOf(heights->sums);
    const auto titleAt = [](const SiteData &data) {
        return Text::tr("%1 at %2 (%3)").arg("Hs", siteLabel(data.site), "m");
    };
    return {.x = {titleAt(*pair.here), 0.0, topMetres},
            .y = {titleAt(*pair.there), 0.0, topMetres},
            .layers = {Curve{.points = {{0.0, 0.0}, {topMetres, topMetres}},
                             .style = {.ink = Ink::Black, .dash = Qt::DashLine, .width = 1.0},
                             .legend = "1:1",
                             .setsRange = false},
                       std::move(curve)},
            .note =
                Text::tr("Bias %1 m\nRMS difference %2 m\nScatter index %3")
                    .arg(fixed(differences.bias, 2), fixed(differences.rms, 2), fixed(differences.scatterIndex, 2))};
}

QString whyNoAgreement(const SitePair &pair, const PairedValues &heights)
{
    if (!pair.whyEmpty.isEmpty() || !heights.pairs.empty())
        return pair.whyEmpty;
    return Text::tr("No sea states pair at a lag of %1.").arg(lagText(pair.lagSeconds));
}

} // namespace

Presentation presentOverlaidSeries(const Request &request)
{
    const auto pair = sitePairFor(request);
    const auto heights = pairedValues(*pair, ComparedQuantity::Hs);
    const auto powers = pairedValues(*pair, powerQuantityOf(*pair));
    Presentation result{.tables = {agreementTable(*pair, *heights, *powers)},
                        .whyEmpty = whyNoAgreement(*pair, *heights)};
    if (!result.whyEmpty.isEmpty())
        return result;
    Figure figure{.title = Text::tr("Time series at both sites"),
                  .caption = pair->subject() + ' ' + pair->lagSentence(pair->lagSeconds),
                  .panels = {overlaidPanel(*pair, *heights, shownQuantity(quantity::hs).axisTitle())}};
    if (!powers->pairs.empty())
        figure.panels.push_back(overlaidPanel(*pair, *powers, shownQuantity(quantity::power).axisTitle()));
    figure.panels.back().x.labelled = true;
    figure.panels.back().x.title = Text::tr("Time at %1 (UTC)").arg(siteLabel(pair->here->site));
    result.figures = {std::move(figure)};
    result.answer = Text::tr("Over the common times, mean Hs is %1 m here and %2 m at %3.")
                        .arg(fixed(heights->sums.x / heights->sums.count, 2),
                             fixed(heights->sums.y / heights->sums.count, 2), siteLabel(pair->there->site));
    return result;
}

Presentation presentAgreement(const Request &request)
{
    const auto pair = sitePairFor(request);
    const auto heights = pairedValues(*pair, ComparedQuantity::Hs);
    const auto powers = pairedValues(*pair, powerQuantityOf(*pair));
    const std::vector<PairedQuantile> quantiles =
        pairedQuantiles(heights->series.here, heights->series.there, heights->pairs);
    Table table{
        "quantiles",
        Text::tr("Quantiles of Hs"),
        {{"percent", Text::tr("Not exceeded (%)")}, {"hs", Text::tr("Here (m)")}, {"other_hs", Text::tr("There (m)")}},
        quantiles.size()};
    table.rowAt = [quantiles](std::size_t row) {
        return TableRow{quantiles[row].percent, quantiles[row].first, quantiles[row].second};
    };
    Presentation result{.tables = {agreementTable(*pair, *heights, *powers), std::move(table)},
                        .whyEmpty = whyNoAgreement(*pair, *heights)};
    if (!result.whyEmpty.isEmpty())
        return result;
    result.figures = {{.title = Text::tr("Quantiles of Hs over the common times"),
                       .caption = pair->subject() + ' ' + pair->lagSentence(pair->lagSeconds),
                       .panels = {quantilePanel(*pair, heights, quantiles)},
                       .heightOverWidth = 0.75}};
    if (const PairSums &power = powers->sums; power.count > 0.0)
        result.findings = QStringList{
            Text::tr("Over the common times, mean power is %1 kW/m here and %2 kW/m at %3.")
                .arg(fixed(power.x / power.count, 1), fixed(power.y / power.count, 1), siteLabel(pair->there->site))};
    return result;
}

} // namespace spindrift
