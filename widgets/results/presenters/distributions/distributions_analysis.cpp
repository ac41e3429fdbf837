#include "core/climate/maximum_height.h"
#include "core/climate/monthly.h"
#include "core/support/parallel.h"
#include "widgets/results/analysis/calendar.h"
#include "widgets/results/options/class_options.h"
#include "widgets/results/analysis/distribution_panels.h"

namespace spindrift {
namespace {

constexpr double fineClass = 0.01;
constexpr std::array exceededPercents{50.0, 20.0, 10.0, 5.0, 1.0, 0.1, 0.01};

struct SeasonSample
{
    SeasonPart part;
    std::shared_ptr<const Selection> selection;
};

std::vector<SeasonSample> seasonSamples(const Request &request, SeaStateColumn needed)
{
    std::vector<SeasonSample> samples;
    for (const SeasonPart &part : seasonParts(request))
        samples.push_back({part, nullptr});
    parallelFor(samples.size(), [&](std::size_t i) {
        Request ofPart = request;
        ofPart.filter = samples[i].part.filter;
        samples[i].selection = ofPart.selection(needed);
    });
    std::erase_if(samples, [](const SeasonSample &sample) { return sample.selection->empty(); });
    return samples;
}

std::vector<Histogram> fineHistograms(std::span<const double> column, const std::vector<SeasonSample> &samples)
{
    std::vector<Histogram> histograms(samples.size());
    parallelFor(samples.size(),
                [&](std::size_t i) { histograms[i] = histogramOf(column, *samples[i].selection, fineClass); });
    return histograms;
}

Presentation framed(const Request &request, Figure figure, std::vector<Table> tables, const QString &key = {})
{
    const auto selection = request.selection();
    if (selection->empty())
        return {.tables = std::move(tables), .whyEmpty = whyNoRecords(request)};
    const bool showsTe = request.options.text("period") == "te" && figure.title.contains("Te");
    figure.caption = QStringList{describeSelection(request, *selection), key,
                                 showsTe ? estimatedTeNote(request.data->states, selection->rows) : QString()}
                         .join(' ')
                         .simplified();
    return {{std::move(figure)}, std::move(tables), weightingWarnings(request, *selection)};
}

Table histogramTable(const QString &id, const SeaStateQuantity &quantity, const Histogram &histogram)
{
    Table table{id,
                Text::tr("Histogram of %1").arg(quantity.symbol),
                {{"to", Text::tr("%1 up to (%2)").arg(quantity.symbol, quantity.unit)},
                 {"count", Text::tr("Records")},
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

Presentation presentHistograms(const Request &request)
{
    const SeaStateQuantity period = seaStateQuantity(request.options.text("period"));
    Figure figure{
        .title = Text::tr("Histograms of Hs and %1").arg(period.symbol), .columnCount = 2, .heightOverWidth = 0.42};
    std::vector<Table> tables;
    for (const auto &[quantity, name] : {std::pair{seaStateQuantity("hs"), QStringLiteral("hs")}, {period, "period"}}) {
        const auto selection = request.selection(quantity.id == "hs" ? nullptr : quantity.column);
        const Histogram histogram =
            histogramOf(request.data->states.*quantity.column, *selection, request.options.number(name + "-class"));
        figure.panels.push_back(histogramPanel(request.data, selection, quantity, histogram));
        tables.push_back(histogramTable(name + "_histogram", quantity, histogram));
    }
    return framed(request, std::move(figure), std::move(tables));
}

TableCell modalLimit(const Histogram &histogram)
{
    return histogram.modalClass() ? histogram.upperLimit(*histogram.modalClass()) : noValue;
}

Presentation presentSeasonalHistograms(const Request &request)
{
    const SeaStateSeries &states = request.data->states;
    const SeaStateQuantity height = seaStateQuantity("hs");
    const SeaStateQuantity period = seaStateQuantity(request.options.text("period"));
    const std::vector<SeasonSample> samples = seasonSamples(request, nullptr);
    std::vector<Panel> heights;
    std::vector<Panel> periods;
    std::vector<TableRow> rows;
    for (const auto &[part, selection] : samples) {
        const Histogram ofHeights = histogramOf(states.hsMetres, *selection, request.options.number("hs-class"));
        const Histogram ofPeriods =
            histogramOf(states.*period.column, *selection, request.options.number("period-class"));
        rows.push_back({part.name, selection->size(), weightedMean(states.hsMetres, *selection), modalLimit(ofHeights),
                        weightedMean(states.*period.column, *selection), modalLimit(ofPeriods)});
        if (part.name.id == "all" && samples.size() > 1)
            continue;
        heights.push_back(histogramPanel(request.data, selection, height, ofHeights));
        periods.push_back(histogramPanel(request.data, selection, period, ofPeriods));
        heights.back().title = part.name.name;
        for (const auto &[panel, group] : {std::pair{&heights.back(), 1}, {&periods.back(), 3}}) {
            panel->x.group = group;
            panel->y.group = group + 1;
            panel->y.labelled = heights.size() == 1;
        }
    }
    Table table{"modal",
                Text::tr("Means and modal classes"),
                {{"season", Text::tr("Season")},
                 {"count", Text::tr("Records")},
                 {"mean_hs", Text::tr("Mean Hs (m)")},
                 {"modal_hs_to", Text::tr("Modal Hs up to (m)")},
                 {"mean_period", Text::tr("Mean %1 (s)").arg(period.symbol)},
                 {"modal_period_to", Text::tr("Modal %1 up to (s)").arg(period.symbol)}}};
    table.setRows(std::move(rows));
    Figure figure{.title = Text::tr("Histograms of Hs and %1 by season").arg(period.symbol),
                  .panels = heights,
                  .columnCount = std::max<std::size_t>(1, heights.size()),
                  .heightOverWidth = 0.58};
    figure.panels.insert(figure.panels.end(), periods.begin(), periods.end());
    return framed(request, std::move(figure), {table});
}

Presentation presentCumulative(const Request &request)
{
    const SeaStateQuantity period = seaStateQuantity(request.options.text("period"));
    Figure figure{.title = Text::tr("Cumulative distributions of Hs and %1").arg(period.symbol),
                  .columnCount = 2,
                  .heightOverWidth = 0.48};
    Table table{
        "percentiles", Text::tr("Percentiles"), {{"quantity", Text::tr("Quantity")}, {"season", Text::tr("Season")}}};
    constexpr std::array percents{1, 10, 25, 50, 75, 90, 99};
    for (const int percent : percents)
        table.columns.push_back({'p' + QString::number(percent), QString::number(percent) + " %"});
    std::vector<TableRow> rows;
    for (const SeaStateQuantity &quantity : {seaStateQuantity("hs"), period}) {
        Panel panel{.x = {quantity.axisTitle(), 0.0},
                    .y = {Text::tr("Time at or below (%)"), 0.0, 100.0},
                    .note = Text::tr("No %1").arg(quantity.symbol)};
        const auto samples = seasonSamples(request, quantity.id == "hs" ? nullptr : quantity.column);
        const auto histograms = fineHistograms(request.data->states.*quantity.column, samples);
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
            TableRow &row = rows.emplace_back(TableRow{Term{quantity.id, quantity.axisTitle()}, part.name});
            for (const int percent : percents)
                row.emplace_back(fine.levelExceeded(1.0 - percent / 100.0));
        }
        figure.panels.push_back(std::move(panel));
    }
    table.setRows(std::move(rows));
    return framed(request, std::move(figure), {table});
}

Presentation presentExceedance(const Request &request)
{
    const SeaStateSeries &states = request.data->states;
    const std::vector<double> maximaMetres = expectedMaximaMetres(states);
    Figure figure{.title = Text::tr("Exceedance of Hs and Hmax(3 h)"), .columnCount = 2, .heightOverWidth = 0.52};
    Table table{"exceedance",
                Text::tr("Heights exceeded (m)"),
                {{"quantity", Text::tr("Quantity")}, {"season", Text::tr("Season")}}};
    for (const double percent : exceededPercents)
        table.columns.push_back({"exceeded_" + brief(percent), brief(percent) + " %"});
    std::vector<TableRow> rows;
    for (const bool ofMaxima : {false, true}) {
        const Term quantity = ofMaxima ? Term{"hmax_3h", "Hmax(3 h)"} : Term{"hs", "Hs"};
        Panel panel = exceedancePanel(quantity.name + " (m)");
        const auto samples = seasonSamples(request, ofMaxima ? &SeaStateSeries::tzSeconds : nullptr);
        const auto histograms = fineHistograms(ofMaxima ? maximaMetres : states.hsMetres, samples);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const auto &[part, selection] = samples[i];
            const Histogram &fine = histograms[i];
            Curve curve = exceedanceCurve(fine, part.style, part.name.name);
            if (!ofMaxima)
                curve.probe.link = [data = request.data, chosen = selection, points = curve.points](std::size_t point) {
                    const double metres = points[point].x() - (point + 1 == points.size() ? fineClass : 0.0);
                    return Link{.times = timesBetween(data->states.time, data->states.hsMetres, *chosen, metres, 1e9),
                                .title = Text::tr("Hs above %1 m").arg(brief(metres))};
                };
            panel.layers.emplace_back(std::move(curve));
            TableRow &row = rows.emplace_back(TableRow{quantity, part.name});
            for (const double percent : exceededPercents) // A share smaller than one record is not known.
                row.emplace_back(percent / 100.0 * static_cast<double>(fine.recordCount) >= 1.0
                                     ? fine.levelExceeded(percent / 100.0)
                                     : noValue);
        }
        panel.y.group = 1;
        panel.note = panel.layers.empty() ? Text::tr("Hmax(3 h) needs Tz") : QString();
        figure.panels.push_back(std::move(panel));
    }
    table.note = Text::tr("Each column is the height exceeded for that share of the time.");
    const QString finding =
        rows.empty() || rows[0][6].isEmpty()
            ? QString()
            : Text::tr("Hs is above %1 m for half of the time, above %2 m for 10 % and above %3 m for 1 %.")
                  .arg(fixed(rows[0][2].number(), 2), fixed(rows[0][4].number(), 2), fixed(rows[0][6].number(), 2));
    table.setRows(std::move(rows));
    Presentation result = framed(request, std::move(figure), {table},
                                 Text::tr("Hmax(3 h) is the most likely highest wave in three hours."));
    if (!finding.isEmpty())
        result.findings.append(finding);
    return result;
}

Presentation presentRoses(const Request &request)
{
    const SiteData &data = *request.data;
    const auto sectorCount = static_cast<std::size_t>(request.options.wholeNumber("sectors"));
    const auto waves = request.selection(&SeaStateSeries::directionDegrees);
    const Selection winds = selectWind(data, request.filter);
    const double stepMetres = weightedMean(data.states.hsMetres, *waves) > 1.4 ? 1.0 : 0.5;
    Rose waveRose;
    Rose windRose;
    parallelFor(2, [&](std::size_t task) {
        if (task == 0)
            waveRose = roseOf(data.states.hsMetres, data.states.directionDegrees, *waves,
                              {sectorCount, evenEdges(stepMetres, stepMetres, 4)});
        else
            windRose = roseOf(data.wind.metresPerSecond, data.wind.directionDegrees, winds,
                              {sectorCount, {3.0, 6.0, 9.0, 12.0, 15.0}, calmWindMetresPerSecond});
    });
    Presentation result{
        .tables = {
            roseTable("wave_rose", Text::tr("Hs by direction"), waveRose, seaStateQuantity("hs")),
            roseTable("wind_rose", Text::tr("Wind speed by direction"), windRose, seaStateQuantity("wind_speed"))}};
    Figure figure{.heightOverWidth = 0.6};
    if (Panel panel =
            seaStateRosePanel(request.data, waves, waveRose, seaStateQuantity("hs"), &SeaStateSeries::directionDegrees);
        !panel.layers.empty()) {
        panel.title = Text::tr("Waves");
        figure.title = Text::tr("Wave rose");
        figure.caption = describeSelection(request, *waves) + ' ';
        figure.panels.push_back(std::move(panel));
        result.warnings = weightingWarnings(request, *waves);
    }
    const auto windTimes = [shared = request.data, filter = request.filter,
                            options = windRose.options](std::size_t petal) {
        std::vector<UtcSeconds> times;
        for (const Row row : select(*shared, filter).rows)
            if (options.petalOf(shared->states.windMetresPerSecond[row], shared->states.windDirectionDegrees[row]) ==
                petal)
                times.push_back(shared->states.time[row]);
        return times;
    };
    if (Panel panel = rosePanel(windRose, seaStateQuantity("wind_speed"), windTimes); !panel.layers.empty()) {
        panel.title = Text::tr("Wind");
        figure.title = figure.panels.empty() ? Text::tr("Wind rose") : Text::tr("Wave and wind roses");
        Filter ofWind = request.filter;
        ofWind.waveSector.reset();
        figure.caption +=
            Text::tr("Wind: %1").arg(describeRecords(data.site, ofWind, data.wind.time, winds.rows)) + ' ';
        figure.panels.push_back(std::move(panel));
    }
    figure.caption += Text::tr("Petals point to where waves or wind come from.");
    figure.columnCount = figure.panels.size();
    if (figure.panels.empty())
        result.whyEmpty = data.states.empty() || !request.selection()->empty()
                              ? Text::tr("This needs the directions of waves or of wind.")
                              : whyNoRecords(request);
    else
        result.figures.push_back(std::move(figure));
    return result;
}

} // namespace

Analysis distributionsAnalysis()
{
    const QStringList withClasses{"histograms", "seasons"};
    return {.id = "distributions",
            .title = Text::tr("Distributions"),
            .summary = Text::tr("Histograms, exceedance and roses"),
            .order = 40,
            .options = {periodOption({"histograms", "seasons", "cumulative"}),
                        hsClassOption(Text::tr("Width of a bar."), withClasses, /*inCaption=*/true),
                        periodClassOption(Text::tr("Class of period"), Text::tr("Width of a bar."), withClasses,
                                          /*inCaption=*/true),
                        {.name = "sectors",
                         .label = Text::tr("Sectors"),
                         .kind = Option::Kind::Choice,
                         .defaultValue = "12",
                         .choices = {{"8", "8"}, {"12", "12"}, {"16", "16"}, {"24", "24"}, {"36", "36"}},
                         .help = Text::tr("The first is centred on north."),
                         .topics = {"roses"},
                         .inCaption = false}},
            .topics = {{"histograms", Text::tr("Histograms"), {"hs_histogram", "period_histogram"}, presentHistograms},
                       {"seasons", Text::tr("By season"), {"modal"}, presentSeasonalHistograms},
                       {"cumulative", Text::tr("Cumulative"), {"percentiles"}, presentCumulative},
                       {"exceedance",
                        Text::tr("Exceedance"),
                        {"exceedance"},
                        presentExceedance,
                        Text::tr("Hmax(3 h) is Hs √(ψ/2), where ψ = ln n − ln(1 − (1 − exp(−ψ))/2ψ) and n is the "
                                 "number of waves in three hours, 10800 s/Tz.")},
                       {"roses", Text::tr("Roses"), {"wave_rose", "wind_rose"}, presentRoses}},
            .topicsNeedingWeeks = {"seasons"}};
}

} // namespace spindrift
