#include "core/climate/maximum_height.h"
#include "core/support/parallel.h"
#include "widgets/results/presenters/distributions/distributions_topics.h"

namespace spindrift {
namespace {

constexpr std::array exceededPercents{50.0, 20.0, 10.0, 5.0, 1.0, 0.1, 0.01};

// Fine enough to give quantiles: a centimetre of Hs.
std::vector<Histogram> fineHistograms(const Quantity &shown, std::span<const double> column,
                                      const std::vector<SeasonSample> &samples)
{
    std::vector<Histogram> histograms(samples.size());
    parallelFor(samples.size(), [&](std::size_t i) {
        histograms[i] = histogramOf(column, *samples[i].selection, shown.classes(0.01 * shown.scale()));
    });
    return histograms;
}

// A share smaller than one record is not known.
double levelExceededFor(const Histogram &fine, double percent)
{
    return percent / 100.0 * static_cast<double>(fine.recordCount) >= 1.0 ? fine.levelExceeded(percent / 100.0)
                                                                          : noValue;
}

Probe probeOfExceedance(const Request &request, const ShownQuantity &shown, const SeasonSample &sample,
                        const Histogram &fine, const Curve &curve)
{
    return {.link = [data = request.data, shown, chosen = sample.selection, classes = fine.classes,
                     points = curve.points](std::size_t point) {
        // The last point is the highest record itself.
        const double level = points[point].x() - (point + 1 == points.size() ? classes.width : 0.0);
        const std::size_t first = classes.indexOf(level + classes.width / 2.0);
        return Link{.times = timesInClasses(observationsOf(*data, shown.id), *chosen, classes, first,
                                            std::numeric_limits<std::size_t>::max()),
                    .title = Text::tr("%1 above %2").arg(shown.symbol, shown.briefText(level))};
    }};
}

} // namespace

Presentation presentCumulative(const Request &request)
{
    const Distributed shown = distributedBy(request);
    Figure figure{.title = Text::tr("Cumulative distribution of %1").arg(shown.names()),
                  .columnCount = shown.all().size(),
                  .heightOverWidth = 0.48};
    Table table{
        "percentiles", Text::tr("Percentiles"), {{"quantity", Text::tr("Quantity")}, {"season", Text::tr("Season")}}};
    constexpr std::array percents{1, 10, 25, 50, 75, 90, 99};
    for (const int percent : percents)
        table.columns.push_back(
            {'p' + QString::number(percent), QString::number(percent) + " %", shown.first.decimals()});
    std::vector<TableRow> rows;
    QStringList sentences;
    for (const ShownQuantity &each : shown.all()) {
        Panel panel{.x = each.axis(),
                    .y = {Text::tr("Time at or below (%)"), 0.0, 100.0},
                    .note = Text::tr("No %1").arg(each.symbol)};
        const auto samples = seasonSamples(request, each.id);
        const auto histograms = fineHistograms(each.definition, observationsOf(*request.data, each.id).values, samples);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const SeasonPart &part = samples[i].part;
            const Histogram &fine = histograms[i];
            if (fine.recordCount == 0)
                continue;
            Curve curve = exceedanceCurve(fine, part.style, part.name.name);
            for (QPointF &point : curve.points)
                point.setY(100.0 - point.y());
            curve.points.emplace_back(curve.points.back().x(), 100.0);
            panel.layers.emplace_back(std::move(curve));
            panel.note.clear();
            if (i == 0)
                sentences.append(
                    Text::tr("For 80 % of the time %1 is between %2 and %3.")
                        .arg(each.symbol, each.text(fine.levelExceeded(0.9)), each.text(fine.levelExceeded(0.1))));
            TableRow &row = rows.emplace_back(TableRow{Term{toQString(each.id), each.axisTitle()}, part.name});
            for (const int percent : percents)
                row.emplace_back(fine.levelExceeded(1.0 - percent / 100.0));
        }
        figure.panels.push_back(std::move(panel));
    }
    table.setRows(std::move(rows));
    Presentation result = framedDistribution(request, shown.all(), std::move(figure), {table});
    result.answer = sentences.join(' ');
    return result;
}

Presentation presentExceedance(const Request &request)
{
    const ShownQuantity shown = distributedBy(request).first;
    const bool hasMaxima = shown.id == quantity::hs;
    Figure figure{.title = hasMaxima ? Text::tr("Exceedance of Hs and Hmax(3 h)")
                                     : Text::tr("Exceedance of %1").arg(shown.symbol),
                  .columnCount = hasMaxima ? 2U : 1U,
                  .heightOverWidth = 0.52};
    Table table{"exceedance",
                shown.withItsUnit(Text::tr("Values exceeded")),
                {{"quantity", Text::tr("Quantity")}, {"season", Text::tr("Season")}}};
    for (const double percent : exceededPercents)
        table.columns.push_back({"exceeded_" + brief(percent), brief(percent) + " %", shown.decimals()});
    table.note = Text::tr("Each column is the value exceeded for that share of the time.");

    std::vector<TableRow> rows;
    // Gives the histogram of the whole filter.
    const auto addPanel = [&](const Term &name, std::span<const double> values, const QuantityId &needed) {
        Panel panel = exceedancePanel({.title = shown.withItsUnit(name.name), .from = shown.axis().from});
        const auto samples = seasonSamples(request, needed);
        const auto histograms = fineHistograms(shown.definition, values, samples);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            Curve curve = exceedanceCurve(histograms[i], samples[i].part.style, samples[i].part.name.name);
            if (needed == shown.id)
                curve.probe = probeOfExceedance(request, shown, samples[i], histograms[i], curve);
            panel.layers.emplace_back(std::move(curve));
            TableRow &row = rows.emplace_back(TableRow{name, samples[i].part.name});
            for (const double percent : exceededPercents)
                row.emplace_back(levelExceededFor(histograms[i], percent));
        }
        panel.y.group = 1;
        panel.note = panel.layers.empty() ? Text::tr("Hmax(3 h) needs Tz") : QString();
        figure.panels.push_back(std::move(panel));
        return histograms.empty() ? Histogram{} : histograms.front();
    };
    const Histogram whole =
        addPanel({toQString(shown.id), shown.symbol}, observationsOf(*request.data, shown.id).values, shown.id);
    if (hasMaxima)
        addPanel({"hmax_3h", "Hmax(3 h)"}, expectedMaximaMetres(request.data->states), quantity::tz);
    table.setRows(std::move(rows));

    Presentation result = framedDistribution(
        request, {&shown, 1}, std::move(figure), {table},
        hasMaxima ? Text::tr("Hmax(3 h) is the most likely highest wave in three hours.") : QString());
    if (!hasValue(levelExceededFor(whole, 1.0)))
        return result;
    const auto level = [&](double percent) { return shown.text(levelExceededFor(whole, percent)); };
    result.answer = Text::tr("%1 is above %2 for half of the time, above %3 for 10 % and above %4 for 1 %.")
                        .arg(shown.symbol, level(50.0), level(10.0), level(1.0));
    result.keyResults = {{Text::tr("%1 exceeded for 10 % and 1 % of the time").arg(shown.symbol),
                          Text::tr("%1 and %2").arg(level(10.0), level(1.0))}};
    return result;
}

} // namespace spindrift
