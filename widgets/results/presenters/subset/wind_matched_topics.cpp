#include "widgets/results/analysis/distribution_panels.h"
#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/analysis/scatter_panel.h"
#include "widgets/results/presenters/subset/numbered_set.h"
#include "widgets/results/presenters/subset/subset_topics.h"
#include "widgets/results/presenters/subset/wind_figures.h"

namespace spindrift {
namespace {

std::shared_ptr<const Selection> selectionOfMembers(const SiteSubset &subset)
{
    Selection selection{subset.rows, std::vector(subset.rows.size(), 1.0 / static_cast<double>(subset.rows.size()))};
    std::ranges::sort(selection.rows);
    return std::make_shared<const Selection>(std::move(selection));
}

QString subsetCaption(const SiteData &data, const SiteSubset &subset)
{
    const QString state = !subset.isStored          ? Text::tr("not stored")
                          : subset.changedCount > 0 ? Text::tr("stored, and out of date")
                                                    : Text::tr("stored");
    return describeRecords(data, subset.settings.filter, data.states.time, selectionOfMembers(subset)->rows) + ' ' +
           Text::tr("Drawn with seed %1 (%2) to match the wind of %3.")
               .arg(QString::number(subset.settings.seed), state, subset.windInWords);
}

// Each member has the wind for which it was drawn, which may be another site's.
SeaState stateOfMember(const SiteData &data, const SiteSubset &subset, std::size_t position)
{
    const SubsetMember &member = subset.drawn.members[subset.serials[position] - 1];
    SeaState state = data.states.at(subset.rows[position]);
    state.windMetresPerSecond = member.windMetresPerSecond;
    state.windDirectionDegrees = member.windDirectionDegrees;
    return state;
}

std::vector<NumberedSea> numberedMembers(const Request &request, const SiteSubset &subset)
{
    std::vector<NumberedSea> seas;
    seas.reserve(subset.rows.size());
    for (std::size_t i = 0; i < subset.rows.size(); ++i)
        seas.push_back({subset.serials[i], stateOfMember(*request.data, subset, i)});
    loadSpectraOf(request, subset.rows, seas);
    return seas;
}

Table subsetMembersTable(const std::shared_ptr<const SiteData> &data, const std::shared_ptr<const SiteSubset> &subset)
{
    Table table{"members",
                Text::tr("Members"),
                {{"serial", Text::tr("No.")},
                 {"time", Text::tr("Time (UTC)")},
                 quantityColumn("hs", 2),
                 quantityColumn("te", 2),
                 quantityColumn("power", 1),
                 quantityColumn("wind_speed", 1),
                 quantityColumn("wind_direction", 0),
                 {"match", Text::tr("Wind blew")}},
                subset->rows.size()};
    table.rowAt = [data, subset](std::size_t i) -> TableRow {
        const SeaState state = stateOfMember(*data, *subset, i);
        return {subset->serials[i],
                Stamp{state.time},
                state.hsMetres,
                state.teSeconds,
                state.powerKwPerMetre,
                state.windMetresPerSecond,
                state.windDirectionDegrees,
                subset->drawn.members[subset->serials[i] - 1].looselyMatched
                    ? Term{"within_2_hours", Text::tr("Within 2 hours")}
                    : Term{"preceding_hour", Text::tr("In the hour before")}};
    };
    table.linkAt = [data, subset](std::size_t i, std::size_t) {
        return Link{.times = {data->states.time[subset->rows[i]]}};
    };
    return table;
}

Table subsetSummary(const SeaStateSeries &states, const SiteSubset &subset, const Selection &whole)
{
    const SampleMean power = sampleMean(states[quantity::power], subset.rows);
    const Term state = !subset.isStored          ? Term{"not_stored", Text::tr("Not stored")}
                       : subset.changedCount > 0 ? Term{"out_of_date", Text::tr("Stored, out of date")}
                                                 : Term{"stored", Text::tr("Stored")};
    return topicSummary(
        {{"state", Text::tr("State"), state},
         {"mean_power", Text::tr("Mean power of the subset (kW/m)"), power.mean},
         {"standard_error", Text::tr("Its standard error (kW/m)"), power.standardError},
         {"whole_mean_power", Text::tr("Mean power of all sea states (kW/m)"),
          weightedMean(states[quantity::power], whole)},
         {"mean_hs", Text::tr("Mean Hs of the subset (m)"), sampleMean(states[quantity::hs], subset.rows).mean},
         {"whole_mean_hs", Text::tr("Mean Hs of all sea states (m)"), weightedMean(states[quantity::hs], whole)},
         {"size", Text::tr("Sea states asked for"), subset.settings.size},
         {"count", Text::tr("Sea states in the subset"), subset.rows.size()},
         {"within_2_hours", Text::tr("Matched only within 2 hours"),
          std::ranges::count(subset.drawn.members, true, &SubsetMember::looselyMatched)},
         {"seed", Text::tr("Seed"), subset.settings.seed}});
}

Figure scatterBesideWhole(const std::shared_ptr<const SiteData> &data, const std::shared_ptr<const Selection> &members,
                          const std::shared_ptr<const Selection> &whole, ScatterMeasure measure, const QString &caption)
{
    const ScatterLook look{shownQuantity(quantity::hs), shownQuantity(quantity::te), measure, false, false};
    const ScatterPair pair = scatterPair(*data, quantity::hs, quantity::te, 1.0, 1.0);
    Figure figure{.title = measure == ScatterMeasure::Time
                               ? Text::tr("The subset beside all sea states: time by Hs and Te")
                               : Text::tr("The subset beside all sea states: energy by Hs and Te"),
                  .columnCount = 2};
    for (const auto &selection : {members, whole}) {
        const Scatter scatter = scatterDiagram(*data, pair, *selection);
        figure.panels.push_back(scatterPanel(data, selection, scatter, look));
        figure.panels.back().title = selection == members ? Text::tr("Subset") : Text::tr("All sea states");
        figure.caption = caption + ' ' + scatterKey(scatter, look);
    }
    return figure;
}

} // namespace

Presentation presentSubsetMatch(const Request &request)
{
    const SiteData &data = *request.data;
    const auto subset = subsetFor(request);
    const auto whole = std::make_shared<const Selection>(select(data, subset->settings.filter, quantity::power));
    Presentation result{
        .tables = {subsetSummary(data.states, *subset, *whole), subsetMembersTable(request.data, subset)},
        .warnings = subset->warnings,
        .whyEmpty = subset->whyEmpty};
    if (subset->rows.empty())
        return result;
    const auto members = selectionOfMembers(*subset);
    const SampleMean power = sampleMean(data.states[quantity::power], subset->rows);
    const QString finding =
        Text::tr("The wind-matched subset has a mean power of %1, with a standard error of %2; all sea states give %3.")
            .arg(withUnit(power.mean, 1, "kW/m"), withUnit(power.standardError, 1, "kW/m"),
                 withUnit(weightedMean(data.states[quantity::power], *whole), 1, "kW/m"));
    Panel exceedance = exceedancePanel(shownQuantity(quantity::power).axis());
    const Curve ofMembers =
        exceedanceCurve(histogramOf(data.states[quantity::power], *members, Classes{0.1}), seriesStyle(0), {});
    exceedance.layers = {ofMembers, exceedanceCurve(histogramOf(data.states[quantity::power], *whole, Classes{0.1}),
                                                    seriesStyle(1), Text::tr("All sea states"))};
    exceedance.x.to = 1.3 * ofMembers.points.back().x();
    exceedance.y.from = 40.0 / static_cast<double>(members->size());
    const QString caption = subsetCaption(data, *subset);
    result.figures = {{.title = Text::tr("The subset beside the whole, in wind and power"),
                       .caption = caption,
                       .panels = windMatchPanels(data, *subset, *whole),
                       .columnCount = 3,
                       .heightOverWidth = 0.42},
                      scatterBesideWhole(request.data, members, whole, ScatterMeasure::Time, caption),
                      scatterBesideWhole(request.data, members, whole, ScatterMeasure::Energy, caption)};
    result.figures.front().panels.push_back(std::move(exceedance));
    result.findings = QStringList{finding};
    if (!subset->isStored)
        result.warnings += weightingWarnings(request, *whole);
    statePowerBasis(result, data, subset->rows);
    return result;
}

Presentation presentSubsetQuotas(const Request &request)
{
    const auto subset = subsetFor(request);
    const bool southern = request.data->site.isSouthern();
    Presentation result{.tables = {longTermWindTable(subset->drawn.longTerm), quotaTable(subset, southern, false),
                                   quotaTable(subset, southern, true)},
                        .warnings = subset->warnings};
    if (subset->drawn.longTerm.empty()) {
        result.whyEmpty = subset->whyEmpty;
        return result;
    }
    result.figures = quotaFigures(subset, southern);
    for (Figure &figure : result.figures)
        figure.caption = subsetCaption(*request.data, *subset) + ' ' + figure.caption;
    return result;
}

Presentation presentSubsetIndex(const Request &request)
{
    const auto subset = subsetFor(request);
    Presentation result = presentNumberedSet(numberedMembers(request, *subset), Text::tr("Spectra of the subset"),
                                             subsetCaption(*request.data, *subset));
    result.warnings += subset->warnings;
    result.whyEmpty = subset->whyEmpty;
    if (const QString estimated = estimatedTeNote(request.data->states, subset->rows); !estimated.isEmpty())
        result.warnings.append(estimated);
    return result;
}

Outcome filesOfSubset(const Request &request)
{
    const auto subset = subsetFor(request);
    if (subset->rows.empty())
        throw DataError(subset->whyEmpty.toStdString());
    return filesOfNumberedSet(request.data->site, numberedMembers(request, *subset), subset->warnings);
}

} // namespace spindrift
