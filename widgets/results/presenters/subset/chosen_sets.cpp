#include "widgets/results/presenters/subset/chosen_sets.h"

#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/analysis/site_subset.h"
#include "widgets/results/presenters/subset/subset_options.h"

namespace spindrift {
namespace {

std::vector<double> risingLimits(const OptionValues &values, const NumbersOption &option)
{
    std::vector<double> limits = values[option];
    if (std::ranges::adjacent_find(limits, std::greater_equal()) != limits.end())
        throw UsageError(Text::tr("The limits of --%1 must rise.").arg(option.name).toStdString());
    return limits;
}

std::vector<UtcSeconds> ownPickTimes(const OptionValues &values, const TextOption &option)
{
    std::vector<UtcSeconds> times;
    for (const QString &text : values[option].split(',', Qt::SkipEmptyParts)) {
        const auto span = parseIsoSpan(text.trimmed().toStdString());
        if (!span)
            throw UsageError(Text::tr("--%1 takes times such as 2005-07-01T00:30Z, not \"%2\".")
                                 .arg(option.name, text)
                                 .toStdString());
        times.push_back(span->from);
    }
    return times;
}

TestSetOptions testSetOptionsFrom(const OptionValues &values)
{
    return {.dwLimitsDegrees = risingLimits(values, set_option::dwLimits()),
            .fwLimitsHz = risingLimits(values, set_option::fwLimits()),
            .teLimitsSeconds = risingLimits(values, set_option::teLimits()),
            .nearFraction = values[set_option::near()] / 100.0,
            .preferredDegrees = values[set_option::prefer()],
            .strictSectors = values[set_option::strictSectors()],
            .ownPicks = {ownPickTimes(values, set_option::ownPicks(1)), ownPickTimes(values, set_option::ownPicks(2))},
            .powerLimitsKwPerMetre = risingLimits(values, set_option::powerLimits()),
            .lowestKwPerMetre = values[set_option::minPower()],
            .highestKwPerMetre = values[set_option::maxPower()],
            .shortestTeSeconds = values[set_option::minTe()],
            .longestTeSeconds = values[set_option::maxTe()],
            .fewestMembers = static_cast<std::size_t>(values[set_option::minMembers()])};
}

void takeSourceRows(ChosenSets &chosen, const Request &request)
{
    const SiteData &data = *request.data;
    QString origin = Text::tr("Each sea state counts once.");
    if (request.options[set_option::fromSubset()]) {
        const auto subset = subsetFor(request);
        chosen.rows = subset->rows;
        std::ranges::sort(chosen.rows);
        chosen.siteKwPerMetre = sampleMean(data.states[quantity::power], chosen.rows).mean;
        chosen.filter = subset->settings.filter;
        chosen.warnings = subset->warnings;
        chosen.whyEmpty = subset->whyEmpty;
        origin = Text::tr("These are the wind-matched subset of seed %1.").arg(subset->settings.seed);
    } else {
        const auto selection = request.selection(quantity::power);
        chosen.rows = selection->rows;
        chosen.siteKwPerMetre = weightedMean(data.states[quantity::power], *selection);
        chosen.filter = request.filter;
        chosen.warnings = weightingWarnings(request, *selection);
        chosen.whyEmpty = selection->empty() ? whyNoRecords(request, Text::tr("a wave period")) : QString();
    }
    chosen.caption = describeRecords(data, chosen.filter, data.states.time, chosen.rows) + ' ' + origin;
}

void warnOfSet(ChosenSets &chosen)
{
    const RepresentativeSet &set = chosen.shown();
    for (const UtcSeconds time : chosen.options.ownPicks[chosen.number == 1 ? 0 : 1])
        if (std::ranges::none_of(set.cells, [&](const TestCell &cell) { return chosen.seas[cell.pick].time == time; }))
            chosen.warnings.append(
                Text::tr("The pick %1 is not used: it is in no cell of the set, or a later pick replaces it.")
                    .arg(timeText(time)));
    if (std::abs(set.meanKwPerMetre / set.coveredMeanKwPerMetre - 1.0) > 0.05)
        chosen.warnings.append(
            Text::tr("The set's mean power is %1, but that of the sea states it stands for is %2.")
                .arg(withUnit(set.meanKwPerMetre, 1, "kW/m"), withUnit(set.coveredMeanKwPerMetre, 1, "kW/m")));
    if (std::abs(chosen.sets.meanKwPerMetre / chosen.siteKwPerMetre - 1.0) > 0.05)
        chosen.warnings.append(withAdvice(
            {Text::tr("The weights are counts of sea states, whose mean power is %1; weighted by month it is %2.")
                 .arg(withUnit(chosen.sets.meanKwPerMetre, 1, "kW/m"), withUnit(chosen.siteKwPerMetre, 1, "kW/m")),
             linkToField(set_option::fromSubset())},
            Text::tr("A set chosen from the wind-matched subset is free of this bias.")));
    if (set.coveredEnergyShare < 0.5)
        chosen.warnings.append(
            Text::tr("The set covers only %1 of the energy: its classes and exclusions may not suit this site.")
                .arg(withUnit(100.0 * set.coveredEnergyShare, 1, "%")));
    if (set.cells.empty() && chosen.whyEmpty.isEmpty())
        chosen.whyEmpty =
            Text::tr("Set %1 leaves out every sea state. Widen its limits of power and Te, or class the cells by less.")
                .arg(chosen.number);
}

ChosenSets chooseSetsFor(const Request &request, int number)
{
    const SeaStateSeries &states = request.data->states;
    ChosenSets chosen{.options = testSetOptionsFrom(request.options), .number = number};
    takeSourceRows(chosen, request);
    const std::vector<SpectrumShape> shapes = shapesOfRows(request, chosen.rows);
    const auto powers = states[quantity::power];
    const auto periods = states[quantity::te];
    const auto heights = states[quantity::hs];
    for (std::size_t i = 0; i < chosen.rows.size(); ++i) {
        const Row row = chosen.rows[i];
        chosen.seas.push_back({states.time[row], powers[row], periods[row], shapes[i].fwHz, shapes[i].dwDegrees,
                               shapes[i].dpDegrees, heights[row]});
    }
    const bool isBasisGiven = request.options.isGiven(set_option::classes());
    chosen.options.basis = isBasisGiven ? request.options[set_option::classes()] : basisFor(chosen.seas);
    if (!isBasisGiven && chosen.options.basis != CellBasis::Directions)
        chosen.caption += ' ' + (chosen.options.basis == CellBasis::Period
                                     ? Text::tr("FW, DW and DP are not used, for lack of spectra.")
                                     : Text::tr("DW and DP are not used, for lack of directional spectra."));
    chosen.sets = chooseTestSets(chosen.seas, chosen.options);
    warnOfSet(chosen);
    return chosen;
}

} // namespace

Link ChosenSets::linkTo(std::vector<std::size_t> someSeas, const QString &title) const
{
    std::ranges::sort(someSeas);
    Link link{.title = title};
    for (const std::size_t sea : someSeas)
        link.times.push_back(seas[sea].time);
    return link;
}

QString ChosenSets::describe(const CellClasses &classes) const
{
    QStringList parts{QStringLiteral("Te %1 s").arg(limitsText(options.teLimitsSeconds, classes.te))};
    if (options.basis >= CellBasis::Spectra)
        parts.append(QStringLiteral("FW %1 Hz").arg(limitsText(options.fwLimitsHz, classes.fw)));
    if (options.basis == CellBasis::Directions)
        parts.append(QStringLiteral("DW %1°").arg(limitsText(options.dwLimitsDegrees, classes.dw)));
    if (number == 2)
        parts.append(limitsText(options.powerLimitsKwPerMetre, classes.power) + " kW/m");
    return parts.join(", ");
}

SharedSets chosenSetsFor(const Request &request, int usualNumber)
{
    const int number =
        request.options.isGiven(set_option::number()) ? request.options[set_option::number()] : usualNumber;
    return request.shared->get(QStringLiteral("test set %1 ").arg(number) + request.options.save() +
                                   toQString(filterToText(request.filter)),
                               [&] { return chooseSetsFor(request, number); });
}

Presentation withSetNotes(Presentation result, const Request &request, const ChosenSets &chosen)
{
    result.warnings += chosen.warnings;
    result.whyEmpty = chosen.whyEmpty;
    statePowerBasis(result, *request.data, chosen.rows);
    return result;
}

Term yesOrNo(bool yes)
{
    return yes ? Term{"yes", Text::tr("Yes")} : Term{"no", {}};
}

QString limitsText(const std::vector<double> &limits, std::size_t index)
{
    return index == 0               ? "≤ " + brief(limits.front())
           : index == limits.size() ? "> " + brief(limits.back())
                                    : brief(limits[index - 1]) + "–" + brief(limits[index]);
}

} // namespace spindrift
