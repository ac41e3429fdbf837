#include "widgets/results/presenters/power/power_topics.h"

namespace spindrift {
namespace {

struct PartOfYear
{
    TableCell name;
    MonthSet months = 0;
    PowerStatistics power;
};

PartOfYear partOfYear(const Request &request, const TableCell &name, MonthSet months)
{
    const Selection selection = select(*request.data, request.filter.within(months), quantity::power);
    return {name, months, powerStatistics(request.data->states, selection)};
}

Link recordsOfMonths(const SiteData &data, const Filter &filter, MonthSet months)
{
    Link link{.title = monthsText(months, data.site.isSouthern())};
    for (const Row row : select(data, filter.within(months), quantity::power).rows)
        link.times.push_back(data.states.time[row]);
    return link;
}

double hoursInMonths(MonthSet months)
{
    double days = 0.0;
    for (int month = 1; month <= 12; ++month)
        days += hasMonth(months, month) ? meanDaysInMonth(month) : 0.0;
    return days * secondsPerDay / secondsPerYear * hoursPerEnergyYear;
}

Table partsTable(const Request &request, const QString &id, const QString &title, const TableColumn &nameColumn,
                 std::vector<PartOfYear> parts)
{
    std::erase_if(parts, [](const PartOfYear &part) { return part.power.count == 0; });
    Table table{id,
                title,
                {nameColumn,
                 {"count", Text::tr("Sea states")},
                 {"mean_power", Text::tr("Mean (kW/m)")},
                 {"p10", Text::tr("10 % (kW/m)"), 1},
                 {"median", Text::tr("Median (kW/m)"), 1},
                 {"p90", Text::tr("90 % (kW/m)"), 1},
                 {"max", Text::tr("Highest (kW/m)"), 1},
                 {"energy", Text::tr("Energy (kWh/m)"), 0}}};
    std::vector<TableRow> rows;
    rows.reserve(parts.size());
    for (const auto &[name, months, power] : parts)
        rows.push_back({name, power.count, power.meanKwPerMetre, power.p10KwPerMetre, power.medianKwPerMetre,
                        power.p90KwPerMetre, power.highestKwPerMetre,
                        power.meanKwPerMetre * hoursInMonths(months & request.filter.months)});
    table.setRows(std::move(rows));
    table.linkAt = [data = request.data, filter = request.filter, parts](std::size_t row, std::size_t column) {
        return column == 6 ? Link{.times = {data->states.time[parts[row].power.highestRow]}}
                           : recordsOfMonths(*data, filter, parts[row].months);
    };
    return table;
}

Panel partsPanel(const Request &request, const std::vector<PartOfYear> &parts, const QStringList &labels,
                 double meanKwPerMetre)
{
    Panel panel{.x = {.from = -0.6, .to = static_cast<double>(parts.size()) - 0.4, .grid = false},
                .y = {.title = shownQuantity(quantity::power).axisTitle(), .from = 0.0, .group = 1}};
    Bars means{.style = {.ink = Ink::Blue, .opacity = 0.5}, .legend = Text::tr("Mean")};
    Curve medians{.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                  .legend = Text::tr("Median")};
    Curve ranges{.style = {.ink = Ink::Black, .width = 1.0}, .legend = Text::tr("10 to 90 % of the time")};
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const auto x = static_cast<double>(i);
        const PowerStatistics &power = parts[i].power;
        panel.x.ticks.push_back({x, labels[static_cast<int>(i)]});
        means.bars.push_back({x - 0.38, x + 0.38, power.meanKwPerMetre});
        medians.points.emplace_back(x, power.medianKwPerMetre);
        ranges.points.insert(ranges.points.end(), {{x, power.p10KwPerMetre}, {x, power.p90KwPerMetre}, {x, noValue}});
    }
    means.probe.readout = [parts, labels](std::size_t bar) {
        return Text::tr("%1: mean %2\nRecords: %3")
            .arg(labels[static_cast<int>(bar)], withUnit(parts[bar].power.meanKwPerMetre, 1, "kW/m"),
                 countText(parts[bar].power.count));
    };
    means.probe.link = [data = request.data, filter = request.filter, parts](std::size_t bar) {
        return recordsOfMonths(*data, filter, parts[bar].months);
    };
    const Curve overall{.points = {{panel.x.from, meanKwPerMetre}, {panel.x.to, meanKwPerMetre}},
                        .style = {.ink = Ink::Red, .dash = Qt::DashLine, .width = 1.2},
                        .legend = Text::tr("Mean of all, %1").arg(withUnit(meanKwPerMetre, 1, "kW/m"))};
    panel.layers = {std::move(means), std::move(ranges), std::move(medians), overall};
    return panel;
}

Table resourceSummary(const SiteData &data, const Selection &selection, const PowerStatistics &power)
{
    const auto countRows = [&selection](const auto &test) { return std::ranges::count_if(selection.rows, test); };
    Table table = topicSummary(
        {{"mean_power", Text::tr("Mean power (kW/m)"), power.meanKwPerMetre},
         {"annual_energy", Text::tr("Yearly energy (kWh/m)"), power.meanKwPerMetre * hoursPerEnergyYear, 0},
         {"median_power", Text::tr("Median power (kW/m)"), power.medianKwPerMetre},
         {"max_power", Text::tr("Highest power (kW/m)"), power.highestKwPerMetre, 1},
         {"variation", Text::tr("Standard deviation over mean"), power.variation},
         {"count", Text::tr("Sea states"), power.count},
         {"from_spectra", Text::tr("Sea states with a spectrum"),
          countRows([&data](Row row) { return data.states.origin[row] >= Origin::Spectrum; })},
         {"te_estimated", Text::tr("Sea states with an estimated Te"),
          countRows([&data](Row row) { return data.states.teRule[row] != TeRule::Measured; })},
         {"depth", Text::tr("Depth (m)"), data.site.depthMetres.value_or(noValue), 1}});
    if (!selection.empty())
        table.linkAt = [highest = data.states.time[power.highestRow]](std::size_t, std::size_t column) {
            return column == 3 ? Link{.times = {highest}} : Link{};
        };
    return table;
}

} // namespace

Presentation presentPowerResource(const Request &request)
{
    const SiteData &data = *request.data;
    const auto selection = request.selection(quantity::power);
    const PowerStatistics power = powerStatistics(data.states, *selection);
    std::vector<PartOfYear> months;
    std::vector<PartOfYear> seasons;
    QStringList monthLabels;
    QStringList seasonLabels;
    for (int month = 1; month <= 12; ++month) {
        months.push_back(partOfYear(request, Term{QString::number(month), monthName(month)}, monthBit(month)));
        monthLabels.append(shortMonthName(month));
    }
    for (const Season season : allSeasons) {
        seasons.push_back(partOfYear(request, Term{toQString(seasonId(season)), seasonName(season)},
                                     seasonMonths(season, data.site.isSouthern())));
        seasonLabels.append(seasonName(season));
    }
    Presentation result{
        .tables = {
            resourceSummary(data, *selection, power),
            partsTable(request, "months", Text::tr("Power by month"), {"month", Text::tr("Month")}, months),
            partsTable(request, "seasons", Text::tr("Power by season"), {"season", Text::tr("Season")}, seasons)}};
    if (selection->empty()) {
        result.whyEmpty = whyNoRecords(request, Text::tr("a wave period"));
        return result;
    }
    Figure figure{.title = Text::tr("Wave power by month and season"),
                  .caption = describeSelection(request, *selection),
                  .panels = {partsPanel(request, months, monthLabels, power.meanKwPerMetre),
                             partsPanel(request, seasons, seasonLabels, power.meanKwPerMetre)},
                  .columnCount = 2,
                  .columnWeights = {12.0, 7.0},
                  .heightOverWidth = 0.48};
    figure.panels.back().y.labelled = false;
    result.figures = {std::move(figure)};
    result.warnings = weightingWarnings(request, *selection) + partYearWarnings(request.filter);
    const std::size_t lacking = request.selection()->size() - selection->size();
    sayLeftOut(result, Text::tr("Sea states left out for lack of a period: %1.").arg(countText(lacking)), lacking,
               request.selection()->size());
    result.findings = QStringList{Text::tr("The mean wave power is %1, or %2 a year.")
                                      .arg(withUnit(power.meanKwPerMetre, 1, "kW/m"),
                                           withUnit(power.meanKwPerMetre * hoursPerEnergyYear / 1000.0, 1, "MWh/m"))};
    result.keyResults = {{Text::tr("Mean wave power"), withUnit(power.meanKwPerMetre, 1, "kW/m")}};
    statePowerBasis(result, data, selection->rows);
    return result;
}

} // namespace spindrift
