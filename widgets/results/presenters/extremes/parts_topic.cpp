#include "core/extremes/fit_doubts.h"
#include "core/extremes/maxima.h"
#include "core/extremes/part_fits.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"

namespace spindrift {
namespace {

struct NamedPart : PartFit
{
    Term name;
    Tick tick;
};

std::vector<NamedPart> namedSeasons(const std::vector<PartFit> &fits)
{
    std::vector<NamedPart> parts;
    for (const PartFit &fit : fits) {
        const auto season = static_cast<Season>(fit.number);
        parts.push_back({fit,
                         {toQString(seasonId(season)), seasonName(season)},
                         {static_cast<double>(parts.size()), seasonName(season).left(3)}});
    }
    return parts;
}

std::vector<NamedPart> namedMonths(const std::vector<PartFit> &fits)
{
    std::vector<NamedPart> parts;
    parts.reserve(fits.size());
    for (const PartFit &fit : fits)
        parts.push_back({fit,
                         {QString::number(fit.number), monthName(fit.number)},
                         {static_cast<double>(parts.size()), shortMonthName(fit.number).left(1)}});
    return parts;
}

std::vector<NamedPart> namedYears(const std::vector<PartFit> &fits, int firstMonth)
{
    std::vector<NamedPart> parts;
    for (const PartFit &fit : fits) {
        const QString id = QString::number(fit.number);
        parts.push_back({fit,
                         {id, firstMonth == 1 ? id : id + "–" + QString::number(fit.number + 1)},
                         {static_cast<double>(fit.number)}});
    }
    return parts;
}

Table partTable(const Study &study, const QString &id, const QString &title, const TableColumn &nameColumn,
                const std::vector<NamedPart> &parts)
{
    Table table{id,
                title,
                {nameColumn,
                 study.quantity.column("a", "A"),
                 study.quantity.column("b", "B"),
                 study.quantity.column("return_value", study.valueName(study.mainYears)),
                 study.quantity.column("lower", Text::tr("Lower")),
                 study.quantity.column("upper", Text::tr("Upper")),
                 study.quantity.column("highest", Text::tr("Highest %1").arg(study.quantity.symbol)),
                 {"count", Text::tr("Observations")}},
                parts.size()};
    table.rowAt = [parts](std::size_t row) -> TableRow {
        const NamedPart &part = parts[row];
        return {part.name,        part.law.a,       part.law.b,         part.value.level,
                part.value.lower, part.value.upper, part.highest.level, part.recordCount};
    };
    table.linkAt = [parts, sample = study.sample](std::size_t row, std::size_t) {
        return stormLink(*sample, parts[row].highest.time);
    };
    return table;
}

Panel partPanel(const Study &study, const QString &title, const std::vector<NamedPart> &parts)
{
    Panel panel{.title = title,
                .x = {.from = parts.front().tick.position - 0.6,
                      .to = parts.back().tick.position + 0.6,
                      .scale = Axis::Scale::WholeNumbers,
                      .grid = false},
                .y = {.title = study.quantity.axisTitle(), .from = study.sample->datum(), .group = 1}};
    Curve intervals{.legend = study.intervalName()};
    Curve values{.style = {.dash = Qt::NoPen, .symbol = Symbol::Diamond}, .legend = study.valueName(study.mainYears)};
    Curve highest{.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Cross},
                  .legend = Text::tr("Highest observed")};
    for (const NamedPart &part : parts) {
        const double x = part.tick.position;
        intervals.points.insert(intervals.points.end(), {{x, part.value.lower}, {x, part.value.upper}, {x, noValue}});
        values.points.emplace_back(x, part.value.level);
        highest.points.emplace_back(x, part.highest.level);
        if (!part.tick.label.isEmpty())
            panel.x.ticks.push_back(part.tick);
    }
    values.probe.readout =
        highest.probe.readout = [parts, name = values.legend, shown = study.quantity](std::size_t i) {
            return parts[i].name.name + '\n' + Text::tr("%1: %2").arg(name, shown.text(parts[i].value.level)) + '\n' +
                   Text::tr("Highest observed %1").arg(shown.text(parts[i].highest.level));
        };
    highest.probe.link = [parts, sample = study.sample](std::size_t i) {
        return stormLink(*sample, parts[i].highest.time);
    };
    panel.layers = {intervals, values, highest};
    return panel;
}

} // namespace

Presentation presentFt1ByPart(const Request &request)
{
    const Study study(request);
    const bool hasRecords = study.sample->hasRecords();
    const PartFits fits = hasRecords ? fitParts(*request.data, request.filter, *study.sample, study.options,
                                                study.mainYears, request.control)
                                     : PartFits{};
    const auto seasons = namedSeasons(fits.seasons);
    const auto months = namedMonths(fits.months);
    const auto years = namedYears(fits.years, study.options.firstMonth);
    Presentation result{
        .tables = {partTable(study, "ft1_seasons", Text::tr("FT-1 by season"), {"season", Text::tr("Season")}, seasons),
                   partTable(study, "ft1_months", Text::tr("FT-1 by month"), {"month", Text::tr("Month")}, months),
                   partTable(study, "ft1_years", Text::tr("FT-1 by year"), {"year", Text::tr("Year")}, years)}};
    result.tables.back().note =
        Text::tr("A year with a data return under %1 % is not fitted.").arg(brief(100.0 * study.options.leastReturn));
    if (!hasRecords) {
        result.whyEmpty = study.isFromFiles() ? Text::tr("This method needs observations.") : study.whyEmpty();
        return result;
    }
    result.figures = {
        {.title = Text::tr("FT-1 return values by season, month and year"),
         .caption = study.subject(true) + ' ' +
                    Text::tr("The value of a season or month is exceeded in it once in %1 years. That of a year is "
                             "what its observations alone would predict.")
                        .arg(brief(study.mainYears)),
         .panels = {partPanel(study, Text::tr("Season"), seasons), partPanel(study, Text::tr("Month"), months),
                    partPanel(study, Text::tr("Year"), years)},
         .columnCount = 3,
         .columnWeights = {1.0, 1.4, 1.6},
         .heightOverWidth = 0.48}};
    for (Panel &panel : std::span(result.figures.front().panels).subspan(1))
        panel.y.labelled = false;

    std::vector<NamedValue> bySeason;
    bySeason.reserve(seasons.size());
    for (const NamedPart &season : seasons)
        bySeason.push_back({season.name.name, season.value.level});
    result.answer =
        rangeSentence(Text::tr("By FT-1, the %1").arg(study.valueName(study.mainYears)), study.quantity, bySeason);

    QStringList belowHighest;
    QStringList aboveWhole;
    for (const std::vector<NamedPart> *parts : {&seasons, &months}) {
        for (const NamedPart &part : *parts) {
            if (part.isBelowHighest)
                belowHighest.append(part.name.name);
            if (part.isAboveWhole)
                aboveWhole.append(part.name.name);
        }
    }
    if (!aboveWhole.isEmpty())
        result.warnings.append(
            Text::tr("%1: the %2 is above that of all the months together, %3, which cannot "
                     "be. One FT-1 law fits the mixture of seasons badly, and is likely too low.")
                .arg(aboveWhole.join(", "), study.valueName(study.mainYears), study.quantity.text(fits.wholeLevel)));
    if (!belowHighest.isEmpty())
        result.warnings.append(Text::tr("%1: the %2 of FT-1 lies below the highest already observed.")
                                   .arg(belowHighest.join(", "), study.valueName(study.mainYears)));
    return result;
}

} // namespace spindrift
