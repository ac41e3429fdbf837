#include "core/climate/persistence.h"
#include "core/support/parallel.h"
#include "widgets/results/presenters/persistence/persistence_topics.h"

namespace spindrift {
namespace {

std::vector<double> thresholdsFor(const Request &request)
{
    std::vector<double> thresholds = request.options[persistence_option::thresholds()];
    if (!thresholds.empty())
        return thresholds;
    const Observations series = observationsOf(*request.data, followedQuantity(request).id);
    const double origin = series.quantity->classes().origin();
    double highest = origin;
    for (const Row row : withoutConditions(request).selection(series.quantity->id)->rows)
        highest = std::max(highest, series.values[row]);
    // Calms under a high threshold end only at gaps, and tell nothing.
    const double range = (request.options[persistence_option::calms()] ? 0.4 : 0.8) * (highest - origin);
    double step = series.quantity->classWidth;
    if (range > 10.0 * step)
        step *= 2.0;
    else if (range <= 3.0 * step)
        step /= 2.0;
    std::vector<double> levels =
        evenEdges(1.0, 1.0, std::clamp<std::size_t>(static_cast<std::size_t>(range / step), 1, 10) - 1);
    for (double &level : levels)
        level = (std::floor(origin / step + 1e-9) + level) * step;
    return levels;
}

std::vector<Persistence> spellsUnder(const Request &request, const Filter &filter,
                                     const std::vector<double> &thresholds)
{
    Request within = request;
    within.filter = filter;
    const QuantityId id = followedQuantity(request).id;
    const Track track = trackOf(observationsOf(*request.data, id), withoutConditions(within).selection(id)->rows,
                                filter.months, request.options[persistence_option::maxGap()]);
    const bool calms = request.options[persistence_option::calms()];
    const bool wholeRecords = request.options[persistence_option::wholeRecords()];
    std::vector<Persistence> results(track.values.empty() ? 0 : thresholds.size());
    parallelFor(results.size(), [&](std::size_t i) {
        results[i] = persistenceOf(track, {thresholds[i], calms, wholeRecords}, filter.months);
    });
    return results;
}

QString spellName(const Request &request, double threshold)
{
    const ShownQuantity shown = followedQuantity(request);
    return shown.symbol + (request.options[persistence_option::calms()] ? " ≤ " : " > ") + shown.briefText(threshold);
}

// "Storms" and "calms" are words for waves and wind only.
QString spellsTitle(const Request &request)
{
    const ShownQuantity shown = followedQuantity(request);
    const bool calms = request.options[persistence_option::calms()];
    if (shown.id == quantity::hs || shown.id == quantity::windSpeed)
        return calms ? Text::tr("Calms") : Text::tr("Storms");
    return (calms ? Text::tr("Spells of low %1") : Text::tr("Spells of high %1")).arg(shown.symbol);
}

TableRow spellRow(const Persistence &each)
{
    return {each.threshold,     each.spells.size(),  each.meanHours,          100.0 * each.timeFraction,
            each.perYear,       each.deviationHours, each.standardErrorHours, each.longestHours,
            each.cutShortCount, each.observedHours};
}

void warnOfCutSpells(Presentation &result, const ShownQuantity &shown, const std::vector<Persistence> &all)
{
    const auto isMostlyCut = [](const Persistence &each) {
        return each.spells.size() >= 4 && 4 * each.cutShortCount > each.spells.size();
    };
    QStringList thresholds;
    for (const Persistence &each : all)
        if (isMostlyCut(each))
            thresholds.append(shown.briefText(each.threshold));
    if (!thresholds.isEmpty() && result.whyEmpty.isEmpty())
        result.warnings.append(Warning{
            Text::tr("At %1 over a quarter of the spells are cut short by gaps, so their durations are too low.")
                .arg(thresholds.join(", ")),
            linkToField(persistence_option::maxGap())});
}

Curve curveThrough(Curve curve, const std::vector<double> &hours, const std::vector<double> &values, double factor)
{
    for (std::size_t i = 0; i < hours.size(); ++i)
        if (values[i] > 0.0)
            curve.points.emplace_back(hours[i], factor * values[i]);
    return curve;
}

Table spellTable(const QString &id, const QString &title, const std::shared_ptr<const std::vector<Spell>> &spells,
                 const ShownQuantity &shown, bool calms)
{
    return {id,
            title,
            {{"start", Text::tr("Start (UTC)")},
             {"end", Text::tr("End (UTC)")},
             {"hours", Text::tr("Duration (h)"), 1},
             shown.column("extreme_%1", (calms ? Text::tr("Lowest %1") : Text::tr("Highest %1")).arg(shown.symbol)),
             {"cut_short", Text::tr("Cut short")}},
            spells->size(),
            [spells](std::size_t row) -> TableRow {
                const Spell &spell = (*spells)[row];
                const auto toMinute = [](UtcSeconds time) {
                    return Stamp{std::llround(static_cast<double>(time) / 60.0) * 60};
                };
                return {toMinute(spell.span().from), toMinute(spell.span().to), spell.hours, spell.extreme,
                        spell.cutShort ? Term{"1", Text::tr("yes")} : Term{"0", {}}};
            },
            [spells](std::size_t row, std::size_t) { return Link{.span = (*spells)[row].span()}; }};
}

} // namespace

Presentation presentSpellSummary(const Request &request)
{
    const ShownQuantity shown = followedQuantity(request);
    const std::vector<double> thresholds = thresholdsFor(request);
    Table summary{"summary",
                  spellsTitle(request),
                  {shown.column("threshold", Text::tr("Threshold")),
                   {"events", Text::tr("Number")},
                   {"mean_hours", Text::tr("Mean (h)"), 1},
                   {"percent_time", Text::tr("Time (%)")},
                   {"per_year", Text::tr("A year"), 1},
                   {"sd_hours", Text::tr("Deviation (h)"), 1},
                   {"se_hours", Text::tr("Std error (h)"), 1},
                   {"longest_hours", Text::tr("Longest (h)"), 0},
                   {"cut_short", Text::tr("Cut short")},
                   {"observed_hours"}}};
    Table seasons{"seasons", Text::tr("%1 by season").arg(spellsTitle(request)), summary.columns};
    seasons.columns.insert(seasons.columns.begin(), {"season", Text::tr("Season")});
    const Axis threshold{.title = shown.withItsUnit(Text::tr("Threshold of %1").arg(shown.symbol)), .group = 1};
    Panel numbers{.x = threshold, .y = {Text::tr("Number a year"), 0.0}};
    Panel durations{.x = threshold, .y = {.title = Text::tr("Mean duration (h)"), .scale = Axis::Scale::Logarithmic}};
    std::vector<TableRow> summaryRows;
    std::vector<TableRow> seasonRows;
    std::vector<Persistence> whole;
    for (const SeasonPart &part : seasonParts(request)) {
        request.control.throwIfCancelled();
        std::vector<Persistence> results = spellsUnder(request, part.filter, thresholds);
        Curve number{.style = part.style, .legend = part.name.name};
        number.style.symbol = Symbol::Dot;
        Curve duration = number;
        for (const Persistence &each : results) {
            number.points.emplace_back(each.threshold, each.perYear);
            duration.points.emplace_back(each.threshold, each.meanHours > 0.0 ? each.meanHours : noValue);
            TableRow &row = (part.name.id == "all" ? summaryRows : seasonRows).emplace_back(spellRow(each));
            if (part.name.id != "all")
                row.insert(row.begin(), part.name);
        }
        if (results.empty())
            continue;
        numbers.layers.emplace_back(std::move(number));
        durations.layers.emplace_back(std::move(duration));
        if (part.name.id == "all")
            whole = std::move(results);
    }
    summary.setRows(std::move(summaryRows));
    seasons.setRows(std::move(seasonRows));
    Presentation result = framedPersistence(request,
                                            {.title = Text::tr("%1: number and duration").arg(spellsTitle(request)),
                                             .panels = {numbers, durations},
                                             .columnCount = 2,
                                             .heightOverWidth = 0.48},
                                            {summary, seasons});
    warnOfCutSpells(result, shown, whole);
    if (request.options[persistence_option::calms()])
        result.introduction = Text::tr("The spells at or below each threshold are counted and timed in %1.");
    if (!whole.empty() && result.whyEmpty.isEmpty())
        if (const Persistence &middle = whole[(whole.size() - 1) / 2];
            middle.observedHours > 30.0 * 24.0 && hasValue(middle.meanHours))
            result.findings.append(
                Text::tr("Spells with %1 come %2 times a year and last %3 h on average.")
                    .arg(spellName(request, middle.threshold), fixed(middle.perYear, 1), fixed(middle.meanHours, 1)));
    return result;
}

Presentation presentLeastDurations(const Request &request)
{
    const std::vector<Persistence> results = spellsUnder(request, request.filter, thresholdsFor(request));
    std::vector<double> hours = request.options[persistence_option::durations()];
    std::ranges::sort(hours);
    Table table{"durations",
                Text::tr("Per cent of spells that last at least so long"),
                {{"hours", Text::tr("Duration (h)"), TableColumn::significantDigits}}};
    std::vector<TableRow> rows(results.empty() ? 0 : hours.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        rows[row].emplace_back(hours[row]);
    std::vector<TableRow> yearlyRows = rows;
    Panel panel{
        .x = {.title = Text::tr("Least duration (h)"), .from = 1.0, .scale = Axis::Scale::Logarithmic, .group = 1},
        .y = {Text::tr("Share of the spells (%)"), 0.0, 100.0}};
    Panel yearly{.x = panel.x, .y = {.title = Text::tr("Number a year"), .scale = Axis::Scale::Logarithmic}};
    for (const Persistence &each : results) {
        table.columns.push_back({toQString(followedQuantity(request).id) + '_' + brief(each.threshold),
                                 (request.options[persistence_option::calms()] ? "≤ " : "> ") +
                                     followedQuantity(request).briefText(each.threshold),
                                 1});
        const std::vector<double> shares = each.sharesLasting(hours);
        const std::vector<double> counts = each.perYearLasting(hours);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            rows[row].emplace_back(100.0 * shares[row]);
            yearlyRows[row].emplace_back(counts[row]);
        }
        if (!(each.longestHours > 1.0))
            continue;
        std::vector<double> steps = evenEdges(0.0, 1.0 / 80.0, 80);
        std::ranges::transform(steps, steps.begin(),
                               [&each](double share) { return std::pow(each.longestHours, share); });
        const Curve look{.style = seriesStyle(panel.layers.size()), .legend = spellName(request, each.threshold)};
        panel.layers.emplace_back(curveThrough(look, steps, each.sharesLasting(steps), 100.0));
        yearly.layers.emplace_back(curveThrough(look, steps, each.perYearLasting(steps), 1.0));
    }
    Table perYear{"durations_per_year", Text::tr("Number of spells a year, by least duration"), table.columns};
    for (TableColumn &column : std::span(perYear.columns).subspan(1))
        column.decimals = 2;
    perYear.setRows(std::move(yearlyRows));
    table.setRows(std::move(rows));
    panel.note = panel.layers.empty() ? Text::tr("No spell lasts an hour.") : QString();
    Presentation result = framedPersistence(request,
                                            {.title = Text::tr("%1: least duration").arg(spellsTitle(request)),
                                             .panels = {panel, yearly},
                                             .columnCount = 2,
                                             .heightOverWidth = 0.46},
                                            {table, perYear});
    warnOfCutSpells(result, followedQuantity(request), results);
    if (results.empty())
        return result;
    const Persistence &middle = results[(results.size() - 1) / 2];
    if (!(middle.longestHours >= 24.0))
        result.answer = Text::tr("No spell with %1 lasts a day.").arg(spellName(request, middle.threshold));
    else
        result.answer = Text::tr("Of the spells with %1, %2 last a day or more, which is %3 a year.")
                            .arg(spellName(request, middle.threshold),
                                 withUnit(100.0 * middle.sharesLasting(std::vector{24.0}).front(), 0, "%"),
                                 fixed(middle.perYearLasting(std::vector{24.0}).front(), 1));
    return result;
}

Presentation presentSpellList(const Request &request)
{
    constexpr std::size_t longestCount = 15;
    const bool calms = request.options[persistence_option::calms()];
    double threshold = request.options[persistence_option::threshold()];
    if (!hasValue(threshold)) {
        const std::vector<double> thresholds = thresholdsFor(request);
        threshold = thresholds[(thresholds.size() - 1) / 2];
    }
    std::vector<Persistence> results = spellsUnder(request, request.filter, {threshold});
    const auto spells = std::make_shared<const std::vector<Spell>>(results.empty() ? std::vector<Spell>{}
                                                                                   : std::move(results.front().spells));
    auto longest = std::make_shared<std::vector<Spell>>(std::min(longestCount, spells->size()));
    std::ranges::partial_sort_copy(*spells, *longest, std::greater{}, &Spell::hours, &Spell::hours);

    Panel panel{.x = {.title = Text::tr("Start (UTC)"), .scale = Axis::Scale::Time},
                .y = {Text::tr("Duration (h)"), 0.0}};
    for (const bool cutShort : {false, true}) {
        auto own = std::make_shared<std::vector<Spell>>();
        std::ranges::copy_if(*spells, std::back_inserter(*own),
                             [cutShort](const Spell &spell) { return spell.cutShort == cutShort; });
        Curve points{
            .style = {cutShort ? Ink::Orange : Ink::Blue, Qt::NoPen, 1.0, cutShort ? Symbol::Triangle : Symbol::Dot},
            .legend = cutShort ? Text::tr("Cut short") : Text::tr("Whole")};
        for (const Spell &spell : *own)
            points.points.emplace_back(spell.startSeconds, spell.hours);
        points.probe.link = [own](std::size_t i) { return Link{.span = (*own)[i].span()}; };
        if (!own->empty())
            panel.layers.emplace_back(std::move(points));
    }
    const QString name = spellName(request, threshold);
    panel.note = panel.layers.empty() ? Text::tr("There is no spell with %1.").arg(name) : QString();
    Presentation result = framedPersistence(
        request, {.title = Text::tr("Spells with %1").arg(name), .panels = {panel}, .heightOverWidth = 0.4},
        {spellTable("longest", Text::tr("Longest spells with %1").arg(name), longest, followedQuantity(request), calms),
         spellTable("events", Text::tr("All spells with %1").arg(name), spells, followedQuantity(request), calms)});
    if (!longest->empty())
        result.answer = Text::tr("The longest spell with %1 began on %2 and lasted %3 h.")
                            .arg(name, dateText(longest->front().span().from), fixed(longest->front().hours, 0));
    return result;
}

} // namespace spindrift
