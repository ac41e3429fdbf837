#include "widgets/results/presenters/distributions/distributions_options.h"
#include "widgets/results/presenters/distributions/distributions_topics.h"

namespace spindrift {
namespace {

Histogram histogramFor(const Request &request, const ShownQuantity &shown, const Selection &selection,
                       const NumberOption &width)
{
    return histogramOf(observationsOf(*request.data, shown.id).values, selection,
                       shown.definition.classes(request.options[width]));
}

Table histogramTable(const QString &id, const ShownQuantity &shown, const Histogram &histogram)
{
    Table table{id,
                Text::tr("Histogram of %1").arg(shown.symbol),
                {shown.column("to", Text::tr("%1 up to").arg(shown.symbol)),
                 {"count", Text::tr("Observations")},
                 {"percent", Text::tr("Time (%)"), 3},
                 {"percent_below", Text::tr("Cumulative (%)"), 3},
                 {"percent_above", Text::tr("Exceeded (%)"), 3}}};
    const std::vector<double> above = histogram.sharesAbove();
    std::vector<TableRow> rows;
    for (std::size_t i = 0; i < histogram.size(); ++i)
        if (histogram.counts[i] > 0 || !rows.empty())
            rows.push_back({histogram.upperLimit(i), histogram.counts[i], 100.0 * histogram.shares[i],
                            100.0 * (1.0 - above[i]), 100.0 * above[i]});
    table.setRows(std::move(rows));
    return table;
}

TableCell modalLimit(const Histogram &histogram)
{
    return histogram.modalClass() ? histogram.upperLimit(*histogram.modalClass()) : noValue;
}

} // namespace

Presentation presentHistograms(const Request &request)
{
    const Distributed shown = distributedBy(request);
    Figure figure{.title =
                      (shown.hasPeriod ? Text::tr("Histograms of %1") : Text::tr("Histogram of %1")).arg(shown.names()),
                  .columnCount = shown.all().size(),
                  .heightOverWidth = 0.42};
    QStringList sentences;
    const auto add = [&](const QString &tableId, const ShownQuantity &each, const NumberOption &width) {
        const auto selection = request.selection(each.id);
        const Histogram histogram = histogramFor(request, each, *selection, width);
        figure.panels.push_back(histogramPanel(request.data, selection, each, histogram));
        if (const std::optional<std::size_t> modal = histogram.modalClass())
            sentences.append(
                Text::tr("Mean %1 is %2, and the commonest class is %3.")
                    .arg(each.symbolInSentence(),
                         each.text(weightedMean(observationsOf(*request.data, each.id).values, *selection)),
                         each.classText(histogram.classes, *modal)));
        return histogramTable(tableId, each, histogram);
    };
    std::vector<Table> tables{add("hs_histogram", shown.first, distributions_option::classWidth())};
    tables.push_back(shown.hasPeriod ? add("period_histogram", shown.period, distributions_option::periodClass())
                                     : histogramTable("period_histogram", shown.period, {}));
    Presentation result = framedDistribution(request, shown.all(), std::move(figure), std::move(tables));
    result.answer = sentences.join(' ');
    return result;
}

Presentation presentSeasonalHistograms(const Request &request)
{
    const Distributed shown = distributedBy(request);
    const std::vector<SeasonSample> samples = seasonSamples(request, shown.first.id);
    std::vector<Panel> upper;
    std::vector<Panel> lower;
    std::vector<TableRow> rows;
    for (const SeasonSample &sample : samples) {
        TableRow &row = rows.emplace_back(TableRow{sample.part.name, sample.selection->size()});
        const bool isDrawn = sample.part.name.id != "all" || samples.size() == 1;
        const auto add = [&](const ShownQuantity &each, const NumberOption &width, std::vector<Panel> &panels,
                             int group) {
            const Histogram histogram = histogramFor(request, each, *sample.selection, width);
            row.insert(row.end(), {weightedMean(observationsOf(*request.data, each.id).values, *sample.selection),
                                   modalLimit(histogram)});
            if (!isDrawn)
                return;
            Panel &panel = panels.emplace_back(histogramPanel(request.data, sample.selection, each, histogram));
            panel.title = &panels == &upper ? sample.part.name.name : QString();
            panel.x.group = group;
            panel.y.group = group + 1;
            panel.y.labelled = panels.size() == 1;
        };
        add(shown.first, distributions_option::classWidth(), upper, 1);
        if (shown.hasPeriod)
            add(shown.period, distributions_option::periodClass(), lower, 3);
        else
            row.insert(row.end(), 2, TableCell());
    }
    Table table{"modal",
                Text::tr("Means and modal classes"),
                {{"season", Text::tr("Season")},
                 {"count", Text::tr("Observations")},
                 shown.first.column("mean_%1", Text::tr("Mean %1").arg(shown.first.symbolInSentence())),
                 shown.first.column("modal_%1_to", Text::tr("Modal %1 up to").arg(shown.first.symbolInSentence()))}};
    if (shown.hasPeriod)
        table.columns.insert(
            table.columns.end(),
            {shown.period.column("mean_period", Text::tr("Mean %1").arg(shown.period.symbolInSentence())),
             shown.period.column("modal_period_to", Text::tr("Modal %1 up to").arg(shown.period.symbolInSentence()))});
    else
        table.columns.insert(table.columns.end(), {{"mean_period"}, {"modal_period_to"}});
    table.setRows(std::move(rows));
    Figure figure{.title = Text::tr("Histograms of %1 by season").arg(shown.names()),
                  .panels = upper,
                  .columnCount = std::max<std::size_t>(1, upper.size()),
                  .heightOverWidth = shown.hasPeriod ? 0.58 : 0.34};
    figure.panels.insert(figure.panels.end(), lower.begin(), lower.end());
    Presentation result = framedDistribution(request, shown.all(), std::move(figure), {table});
    std::vector<NamedValue> means;
    for (const SeasonSample &sample : samples)
        if (sample.part.name.id != "all")
            means.push_back({sample.part.name.name,
                             weightedMean(observationsOf(*request.data, shown.first.id).values, *sample.selection)});
    result.answer = rangeSentence(Text::tr("Mean %1").arg(shown.first.symbolInSentence()), shown.first, means);
    return result;
}

} // namespace spindrift
