#include "core/extremes/paired_sample.h"
#include "widgets/results/analysis/calendar.h"
#include "widgets/results/design/design_advice.h"
#include "widgets/results/design/extremes_options.h"
#include "widgets/results/presenters/criteria/criteria_options.h"
#include "widgets/results/presenters/criteria/criteria_topics.h"

#include <algorithm>

namespace spindrift {
namespace {

Term groupTerm(Grouping grouping, int index)
{
    const auto place = static_cast<std::size_t>(index);
    if (grouping == Grouping::Month)
        return {QString::number(index + 1), monthName(index + 1)};
    if (grouping == Grouping::Season)
        return {std::array{"DJF", "MAM", "JJA", "SON"}.at(place),
                shortMonthName((3 * index + 11) % 12 + 1) + "–" + shortMonthName(3 * index + 2)};
    return compassTerm(place);
}

/// The values of each group, by return period.
struct GroupResults
{
    Grouping grouping = Grouping::Sector;
    std::vector<GroupFit> fits;
    std::vector<GroupValues> byYears;
    double factor = 1.0; ///< Of a wind's height and averaging time.
    double GroupValue::*drawn = &GroupValue::composite;
    QString drawnName;

    [[nodiscard]] Term term(std::size_t group) const { return groupTerm(grouping, fits[group].index); }
    [[nodiscard]] double value(std::size_t period, std::size_t group) const
    {
        return factor * (byYears[period].groups[group].*drawn);
    }
};

GroupResults groupResultsOf(const Study &study, const Request &request)
{
    static const std::map<QString, double GroupValue::*> members{
        {"composite", &GroupValue::composite}, {"norsok", &GroupValue::norsok}, {"own", &GroupValue::own}};
    const std::map<QString, QString> kinds{
        {"composite", Text::tr("The values are composite: one or other of them is passed once in the period")},
        {"norsok", Text::tr("The values follow the NORSOK rule")},
        {"own", Text::tr("The values are each group's own")}};
    const ChoiceOption<QString> drawn = criteria_option::groupValue();
    GroupResults results{.grouping = request.options[criteria_option::by()],
                         .factor = study.quantity.id == quantity::windSpeed ? statedWind(request).factor : 1.0,
                         .drawn = members.at(request.options[drawn]),
                         .drawnName = kinds.at(request.options[drawn])};
    if (!request.options.isGiven(criteria_option::by()) && !request.data->has(study.sample->quantity.directionId))
        results.grouping = Grouping::Season;
    if (!whyNoDesignValue(study).isEmpty() || study.design().law().laws.empty())
        return results;
    results.fits = fitGroups(*request.data, *study.sample, results.grouping, study.options.separationHours);
    for (const double years : study.years)
        results.byYears.push_back(groupValues(results.fits, study.design(), years));
    return results;
}

QString groupHeading(Grouping grouping)
{
    const std::vector<OptionChoice> choices = criteria_option::by().choices;
    return std::ranges::find(choices, static_cast<int>(grouping), &OptionChoice::meaning)->label;
}

Table groupsTable(const Study &study, const GroupResults &results)
{
    const ShownQuantity &shown = study.quantity;
    Table table{"groups",
                Text::tr("All three kinds of value"),
                {study.returnPeriodColumn(),
                 {"group", groupHeading(results.grouping)},
                 shown.column("own", Text::tr("Own")),
                 shown.column("composite", Text::tr("Composite")),
                 shown.column("norsok", "NORSOK"),
                 {"storms", Text::tr("Storms")},
                 {"fitted"},
                 {"factor"}}};
    std::vector<TableRow> rows;
    for (std::size_t period = 0; period < results.byYears.size(); ++period) {
        for (std::size_t group = 0; group < results.fits.size(); ++group) {
            const GroupValue &value = results.byYears[period].groups[group];
            rows.push_back({study.years[period], results.term(group), study.levelCell(results.factor * value.own),
                            study.levelCell(results.factor * value.composite),
                            study.levelCell(results.factor * value.norsok), results.fits[group].stormCount,
                            results.fits[group].isFitted() ? 1 : 0, results.byYears[period].compositeFactor});
        }
    }
    table.setRows(std::move(rows));
    table.note = Text::tr("A group's own value is no design value: among all the groups, one or other is passed far "
                          "more often than once in the period.");
    return table;
}

Table groupsByPeriodTable(const Study &study, const GroupResults &results)
{
    Table table{"by_period",
                Text::tr("%1 by group and return period").arg(study.quantity.symbol),
                {{"group", groupHeading(results.grouping)}}};
    TableRow allRound{Term{"all", Text::tr("All round")}};
    for (const double years : study.years) {
        table.columns.push_back(study.quantity.column("%1_" + brief(years), Text::tr("%1-year").arg(brief(years))));
        allRound.push_back(
            study.levelCell(results.fits.empty() ? noValue : results.factor * study.design().at(years).level));
    }
    table.columns.insert(
        table.columns.end(),
        {study.quantity.column("highest", Text::tr("Highest observed")), {"storms", Text::tr("Storms")}, {"fitted"}});
    if (results.fits.empty())
        return table;
    std::vector<TableRow> rows;
    for (std::size_t group = 0; group < results.fits.size(); ++group) {
        TableRow &row = rows.emplace_back(TableRow{results.term(group)});
        for (std::size_t period = 0; period < study.years.size(); ++period) {
            row.push_back(study.levelCell(results.value(period, group)));
            if (!results.fits[group].isFitted() && row.back().mark == TableCell::Mark::None)
                row.back().mark = TableCell::Mark::Bracketed;
        }
        row.insert(row.end(), {results.factor * results.fits[group].highest.level, results.fits[group].stormCount,
                               results.fits[group].isFitted() ? 1 : 0});
    }
    allRound.insert(allRound.end(), {results.factor * study.sample->highestLevel(), TableCell(), 1});
    rows.push_back(std::move(allRound));
    table.setRows(std::move(rows));
    table.linkAt = [fits = results.fits, sample = study.sample](std::size_t row, std::size_t) {
        return row < fits.size() ? stormLink(*sample, fits[row].highest.time) : Link();
    };
    table.note = results.drawnName + '.';
    if (!std::ranges::all_of(results.fits, &GroupFit::isFitted))
        table.note += ' ' + Text::tr("A group in brackets has too few storms, and is given the all-round value.");
    return table;
}

Style periodStyle(const Study &study, std::size_t period)
{
    return {.shade = 1.0 - 0.8 * static_cast<double>(period) /
                               static_cast<double>(std::max<std::size_t>(study.years.size(), 2) - 1)};
}

// The longest period lies lowest, so that each shorter one shows in front of it.
Panel groupsPanel(const Study &study, const GroupResults &results)
{
    const bool isPolar = results.grouping == Grouping::Sector;
    Panel panel{
        .y = {.title = isPolar ? Text::tr("Rings: %1").arg(study.quantity.axisTitle()) : study.quantity.axisTitle(),
              .from = study.sample->datum()},
        .polar = isPolar};
    for (std::size_t period = study.years.size(); period-- > 0;) {
        const QString name = Text::tr("%1-year").arg(brief(study.years[period]));
        Wedges wedges{.style = periodStyle(study, period), .legend = name};
        Bars bars{.style = wedges.style, .legend = name};
        QStringList readouts;
        for (std::size_t group = 0; group < results.fits.size(); ++group) {
            const double value = results.value(period, group);
            const auto place = static_cast<double>(group);
            if (!results.fits[group].isFitted() || !hasValue(value) ||
                study.levelCell(value).mark == TableCell::Mark::Unbounded)
                continue;
            wedges.wedges.push_back(
                {.fromDegrees = 45.0 * place - 20.0, .toDegrees = 45.0 * place + 20.0, .outer = value});
            bars.bars.push_back({place - 0.38, place + 0.38, value, study.sample->datum()});
            readouts.append(results.term(group).name + '\n' +
                            Text::tr("%1: %2").arg(study.valueName(study.years[period]), study.quantity.text(value)));
        }
        wedges.probe.readout = bars.probe.readout = [readouts](std::size_t i) { return readouts[static_cast<int>(i)]; };
        panel.layers.push_back(isPolar ? Layer(std::move(wedges)) : Layer(std::move(bars)));
    }
    if (isPolar)
        return panel;
    panel.x = {.from = -0.6, .to = static_cast<double>(results.fits.size()) - 0.4, .grid = false};
    for (std::size_t group = 0; group < results.fits.size(); ++group)
        panel.x.ticks.push_back({static_cast<double>(group), results.grouping == Grouping::Month
                                                                 ? shortMonthName(results.fits[group].index + 1)
                                                                 : results.term(group).name});
    panel.layers.emplace_back(Guide{Qt::Horizontal, results.factor * study.design().at(study.mainYears).level,
                                    Text::tr("All round, %1 years").arg(brief(study.mainYears))});
    return panel;
}

QString worstGroupSentence(const Study &study, const GroupResults &results)
{
    const std::size_t main = study.mainIndex();
    std::optional<std::size_t> worst;
    std::optional<std::size_t> mildest;
    for (std::size_t group = 0; group < results.fits.size(); ++group) {
        if (!results.fits[group].isFitted())
            continue;
        worst = worst && results.value(main, *worst) >= results.value(main, group) ? worst : group;
        mildest = mildest && results.value(main, *mildest) <= results.value(main, group) ? mildest : group;
    }
    if (!worst || !mildest)
        return {};
    return Text::tr("The %1 runs from %2 (%3) to %4 (%5), beside %6 all round.")
        .arg(study.valueName(study.mainYears), study.valueText({results.value(main, *mildest)}),
             results.term(*mildest).name, study.valueText({results.value(main, *worst)}), results.term(*worst).name,
             study.valueText({results.factor * study.design().at(study.mainYears).level}));
}

Warnings passedGroupWarnings(const Study &study, const GroupResults &results)
{
    const std::size_t main = study.mainIndex();
    QStringList passed;
    for (std::size_t group = 0; group < results.fits.size(); ++group)
        if (results.factor * results.fits[group].highest.level > results.value(main, group))
            passed.append(results.term(group).name);
    if (passed.isEmpty() || study.sample->observedYears() > study.mainYears)
        return {};
    return {
        Text::tr("%1: a storm has already passed the %2.").arg(passed.join(", "), study.valueName(study.mainYears))};
}

Warnings lackingDirectionWarnings(const Study &study, const GroupResults &results)
{
    if (results.grouping != Grouping::Sector)
        return {};
    const double years =
        pairedSample(*study.request.data, *study.sample, QuantityId(study.sample->quantity.directionId)).observedYears;
    if (years > 0.8 * study.sample->observedYears())
        return {};
    return {Text::tr("Only %1 of the %2 observed years have directions, so the sectors may lack the worst storms.")
                .arg(fixed(years, 1), fixed(study.sample->observedYears(), 1))};
}

} // namespace

Presentation presentGroups(const Request &request)
{
    const Request basis = returnValuesRequest(request, request.chosenQuantity(extremes_option::quantity()).id,
                                              request.options[criteria_option::years()]);
    const Study study(basis);
    const GroupResults results = groupResultsOf(study, request);
    Presentation result{.tables = {groupsByPeriodTable(study, results), groupsTable(study, results)},
                        .whyEmpty = whyNoDesignValue(study)};
    if (result.whyEmpty.isEmpty() && study.design().law().laws.empty())
        result.whyEmpty = toQString(study.design().recommended().whyNone());
    if (result.whyEmpty.isEmpty() && results.fits.empty())
        result.whyEmpty = Text::tr("No observation has a direction. Seasons and months need none.");
    if (result.whyEmpty.isEmpty() && results.fits.size() == 1)
        result.whyEmpty = Text::tr("The filter leaves one group, whose value is the all-round one.");
    if (!result.whyEmpty.isEmpty())
        return result;

    QStringList unfitted;
    for (std::size_t group = 0; group < results.fits.size(); ++group)
        if (!results.fits[group].isFitted())
            unfitted.append(results.term(group).name);
    result.answer = worstGroupSentence(study, results);
    if (results.grouping == Grouping::Sector)
        result.introduction = Text::tr("Values for each sector of the compass are given in %1.");
    if (results.drawn == &GroupValue::own)
        result.warnings.append(result.tables.back().note);
    if (!unfitted.isEmpty())
        result.warnings.append(Text::tr("There are under ten storms in each of %1. These are not drawn, and the table "
                                        "gives them the all-round value.")
                                   .arg(unfitted.join(", ")));
    result.warnings +=
        passedGroupWarnings(study, results) + lackingDirectionWarnings(study, results) + designValueWarnings(study);
    QStringList caption{study.subject(false), results.drawnName + '.'};
    if (results.drawn == &GroupValue::composite)
        caption.append(Text::tr(
            "The worst groups can exceed the all-round value: they must, to make up for the risk in the others."));
    caption.append(Text::tr("Values by group are less sure than the all-round one."));
    if (study.quantity.id == quantity::windSpeed) {
        caption.append(statedWind(request).note);
        result.warnings += statedWind(request).warnings;
    }
    const std::array titles{Text::tr("Design %1 by sector"), Text::tr("Design %1 by season"),
                            Text::tr("Design %1 by month")};
    result.tables.front().title = titles.at(static_cast<std::size_t>(results.grouping)).arg(study.quantity.symbol);
    result.figures = {{.title = result.tables.front().title,
                       .caption = caption.join(' '),
                       .panels = {groupsPanel(study, results)},
                       .heightOverWidth = results.grouping == Grouping::Sector ? 0.6 : 0.45}};
    return result;
}

} // namespace spindrift
