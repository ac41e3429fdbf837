#include "core/extremes/fit_doubts.h"
#include "core/extremes/maxima.h"
#include "widgets/results/presenters/extremes/extremes_topics.h"
#include "widgets/results/presenters/extremes/fit_layers.h"

namespace spindrift {
namespace {

/// FT-1 for one season, calendar month or year of the data.
struct PartFit
{
    Term name;
    Tick tick;
    Law law;
    ReturnValue value;
    std::size_t recordCount = 0;
    Peak highest;
    bool isBelowHighest = false;
};

PartFit fitPart(const Study &study, const Filter &filter, const Term &name, const Tick &tick, bool isComplete = true)
{
    const ExtremeSample sample = extremeSample(*study.request.data, filter);
    PartFit part{.name = name, .tick = tick, .recordCount = sample.times.size()};
    for (const SampleMonth &month : sample.months)
        if (month.highest.hsMetres == sample.highestMetres())
            part.highest = month.highest;
    if (const Fit fit = fitReturnValues(sample, FitMethod::Ft1, study.options, study.request.control);
        fit.exists() && isComplete) {
        part.law = fit.curve.laws.front();
        part.value = returnValue(fit, study.mainYears);
        part.isBelowHighest = doubtsAbout(sample, study.mainYears, part.value.metres).belowHighest;
    }
    return part;
}

std::vector<PartFit> fitSeasons(const Study &study)
{
    std::vector<PartFit> parts;
    for (const Season season : allSeasons) {
        const Filter filter = study.request.filter.within(seasonMonths(season, study.request.data->site.isSouthern()));
        if (filter.months != 0)
            parts.push_back(fitPart(study, filter, {toQString(seasonId(season)), seasonName(season)},
                                    {static_cast<double>(parts.size()), seasonName(season).left(3)}));
    }
    return parts;
}

std::vector<PartFit> fitCalendarMonths(const Study &study)
{
    std::vector<PartFit> parts;
    for (int month = 1; month <= 12; ++month)
        if (hasMonth(study.request.filter.months, month))
            parts.push_back(fitPart(study, study.request.filter.within(monthBit(month)),
                                    {QString::number(month), monthName(month)},
                                    {static_cast<double>(parts.size()), shortMonthName(month).left(1)}));
    return parts;
}

std::vector<PartFit> fitSingleYears(const Study &study)
{
    const int firstMonth = study.options.firstMonth;
    std::vector<PartFit> parts;
    for (const BlockMaximum &maximum : annualMaxima(*study.sample, firstMonth, study.options.leastReturn)) {
        const int year = maximum.peak.year;
        const TimeRange span{monthStart(year, firstMonth), monthStart(year + 1, firstMonth) - 1};
        Filter filter = study.request.filter;
        filter.from = std::max(span.from, filter.from.value_or(span.from));
        filter.to = std::min(span.to, filter.to.value_or(span.to));
        const QString id = QString::number(year);
        parts.push_back(fitPart(study, filter, {id, firstMonth == 1 ? id : id + "–" + QString::number(year + 1)},
                                {static_cast<double>(year)}, maximum.counts));
    }
    return parts;
}

Table partTable(const Study &study, const QString &id, const QString &title, const TableColumn &nameColumn,
                const std::vector<PartFit> &parts)
{
    Table table{id,
                title,
                {nameColumn,
                 {"a", "A (m)"},
                 {"b", "B (m)"},
                 {"return_value", study.mainValueTitle()},
                 {"lower", Text::tr("Lower (m)")},
                 {"upper", Text::tr("Upper (m)")},
                 {"highest", Text::tr("Highest Hs (m)")},
                 {"count", Text::tr("Records")}},
                parts.size()};
    table.rowAt = [parts](std::size_t row) -> TableRow {
        const PartFit &part = parts[row];
        return {part.name,
                part.law.a,
                part.law.b,
                part.value.metres,
                part.value.lowerMetres,
                part.value.upperMetres,
                part.highest.hsMetres,
                part.recordCount};
    };
    table.linkAt = [parts, sample = study.sample](std::size_t row, std::size_t) {
        return stormLink(*sample, parts[row].highest.time);
    };
    return table;
}

Panel partPanel(const Study &study, const QString &title, const std::vector<PartFit> &parts)
{
    Panel panel{.title = title,
                .x = {.from = parts.front().tick.position - 0.6,
                      .to = parts.back().tick.position + 0.6,
                      .scale = Axis::Scale::WholeNumbers,
                      .grid = false},
                .y = {.title = "Hs (m)", .from = 0.0, .group = 1}};
    Curve intervals{.legend = study.intervalName()};
    Curve values{.style = {.dash = Qt::NoPen, .symbol = Symbol::Diamond},
                 .legend = Text::tr("%1-year Hs").arg(brief(study.mainYears))};
    Curve highest{.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Cross},
                  .legend = Text::tr("Highest observed")};
    for (const PartFit &part : parts) {
        const double x = part.tick.position;
        intervals.points.insert(intervals.points.end(),
                                {{x, part.value.lowerMetres}, {x, part.value.upperMetres}, {x, noValue}});
        values.points.emplace_back(x, part.value.metres);
        highest.points.emplace_back(x, part.highest.hsMetres);
        if (!part.tick.label.isEmpty())
            panel.x.ticks.push_back(part.tick);
    }
    values.probe.readout = highest.probe.readout = [parts, name = values.legend](std::size_t i) {
        return parts[i].name.name + '\n' + Text::tr("%1: %2").arg(name, withUnit(parts[i].value.metres, 2, "m")) +
               '\n' + Text::tr("Highest observed %1 m").arg(fixed(parts[i].highest.hsMetres, 2));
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
    const auto seasons = hasRecords ? fitSeasons(study) : std::vector<PartFit>();
    const auto months = hasRecords ? fitCalendarMonths(study) : std::vector<PartFit>();
    const auto years = hasRecords ? fitSingleYears(study) : std::vector<PartFit>();
    Presentation result{
        .tables = {partTable(study, "ft1_seasons", Text::tr("FT-1 by season"), {"season", Text::tr("Season")}, seasons),
                   partTable(study, "ft1_months", Text::tr("FT-1 by month"), {"month", Text::tr("Month")}, months),
                   partTable(study, "ft1_years", Text::tr("FT-1 by year"), {"year", Text::tr("Year")}, years)}};
    result.tables.back().note =
        Text::tr("A year with a return under %1 % is not fitted.").arg(brief(100.0 * study.options.leastReturn));
    if (!hasRecords) {
        result.whyEmpty = study.isFromFiles() ? Text::tr("This method needs records.") : study.whyEmpty();
        return result;
    }
    result.figures = {
        {.title = Text::tr("FT-1 return values by season, month and year"),
         .caption = study.subject(true) + ' ' +
                    Text::tr("The value of a season or month is exceeded in it once in %1 years. That of a "
                             "year is what its records alone would predict.")
                        .arg(brief(study.mainYears)),
         .panels = {partPanel(study, Text::tr("Season"), seasons), partPanel(study, Text::tr("Month"), months),
                    partPanel(study, Text::tr("Year"), years)},
         .columnCount = 3,
         .columnWeights = {1.0, 1.4, 1.6},
         .heightOverWidth = 0.48}};
    for (Panel &panel : std::span(result.figures.front().panels).subspan(1))
        panel.y.labelled = false;
    const double wholeMetres =
        fitReturnValues(*study.sample, FitMethod::Ft1, study.quickOptions()).curve.heightMetres(study.mainYears);
    QStringList belowHighest;
    QStringList aboveWhole;
    for (const std::vector<PartFit> *parts : {&seasons, &months}) {
        for (const PartFit &part : *parts) {
            if (part.isBelowHighest)
                belowHighest.append(part.name.name);
            if (part.value.metres > 1.01 * wholeMetres)
                aboveWhole.append(part.name.name);
        }
    }
    if (!aboveWhole.isEmpty())
        result.warnings.append(
            Text::tr("%1: the %2-year Hs is above that of all the months together, %3 m, which cannot "
                     "be. One FT-1 law fits the mixture of seasons badly, and is likely too low.")
                .arg(aboveWhole.join(", "), brief(study.mainYears), fixed(wholeMetres, 2)));
    if (!belowHighest.isEmpty())
        result.warnings.append(Text::tr("%1: the %2-year Hs of FT-1 lies below the highest already observed.")
                                   .arg(belowHighest.join(", "), brief(study.mainYears)));
    return result;
}

} // namespace spindrift
