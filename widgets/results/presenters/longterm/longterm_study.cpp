#include "widgets/results/presenters/longterm/longterm_study.h"

#include <bit>
#include <set>

namespace spindrift {
namespace {

TimeRange spanOfSeaStates(const SiteData &data)
{
    return {data.states.time.front(), data.states.time.back()};
}

// By default the site that follows this one best, of those with a longer span if there are any.
std::shared_ptr<const SiteData> referenceFor(const Request &request)
{
    if (auto named = request.otherSite(longterm_option::with()))
        return named;
    const ComparedSeries measured =
        comparedSeries(*request.data, request.filter.withoutConditions(), ComparedQuantity::Hs);
    std::shared_ptr<const SiteData> best;
    std::tuple<bool, bool, double> bestMerit;
    for (const Site &site : request.project->sites()) {
        if (site.id == request.data->site.id || site.estimated)
            continue;
        const auto data = request.project->siteData(site.id);
        const ComparedSeries other = comparedSeries(*data, {}, ComparedQuantity::Hs);
        if (other.empty())
            continue;
        const double r = sumPairs(measured, other, pairRecords(measured, other, 0)).correlation();
        const bool isLonger = other.times.back() - other.times.front() > measured.times.back() - measured.times.front();
        if (const std::tuple merit{hasValue(r), isLonger, std::fmax(r, -1.0)}; !best || merit > bestMerit) {
            bestMerit = merit;
            best = data;
        }
    }
    return best;
}

LongTermOptions longTermOptionsOf(const Request &request)
{
    const OptionValues &options = request.options;
    LongTermOptions chosen{.method = options[longterm_option::method()],
                           .sectors = options[longterm_option::sectorsBy()],
                           .keepsMeasurements = options[longterm_option::fillGaps()],
                           .filter = request.filter};
    if (const double hours = options[longterm_option::lag()]; hasValue(hours))
        chosen.lagSeconds = std::llround(hours * secondsPerHour);
    return chosen;
}

StudiedStates studiedStates(const Request &request, SeaStateSeries states)
{
    auto data = std::make_shared<const SiteData>(siteOfStates(request.data->site, std::move(states)));
    return {data, select(*data, {.months = request.filter.months, .weighting = request.filter.weighting})};
}

QString whyNoReference(const Request &request, const SiteData *reference)
{
    if (reference == nullptr)
        return request.reading
                   ? Text::tr("This needs a second site with waves. Import one, or name a file or folder with --with.")
                   : Text::tr("This needs a second site with waves in the project.");
    if (reference->site.id == request.data->site.id)
        return Text::tr("A site cannot be its own reference. Choose another.");
    if (select(*reference, {}).empty())
        return Text::tr("%1 has no sea states that can be used.").arg(siteLabel(reference->site));
    return {};
}

QString whyNoFit(const LongTermStudy &study, const LongTermCorrection &correction)
{
    if (!correction.pairs().empty())
        return Text::tr("Only %1 sea states pair with those of %2: too few to say how the sites are related.")
            .arg(countText(correction.pairs().size()), study.referenceName());
    const TimeRange here = spanOfSeaStates(*study.here);
    const TimeRange there = spanOfSeaStates(*study.reference);
    return Text::tr("No sea states pair under this filter and lag. %1 has them from %2 to %3, and %4 from %5 to %6.")
        .arg(siteLabel(study.here->site), dateText(here.from), dateText(here.to), study.referenceName(),
             dateText(there.from), dateText(there.to));
}

// A month counts if it has a few days of pairs, so that a year's first and last hours do not make one.
int wellPairedMonthCount(const LongTermCorrection &correction)
{
    constexpr std::size_t fewestDays = 7;
    std::array<std::set<UtcSeconds>, 12> days;
    for (const LongTermCorrection::Pair &pair : correction.pairs())
        days[pair.month - 1].insert(correction.site().states.time[pair.siteRow] / secondsPerDay);
    return static_cast<int>(
        std::ranges::count_if(days, [](const auto &ofMonth) { return ofMonth.size() >= fewestDays; }));
}

Warnings warningsOfFit(const LongTermStudy &study)
{
    constexpr double leastTellingCorrelation = 0.7;
    const LongTermCorrection &correction = *study.correction;
    const LongTermOptions &options = correction.options();
    Warnings warnings;
    const int wantedCount = std::popcount(options.filter.months);
    if (const int count = wellPairedMonthCount(correction); count < wantedCount) {
        warnings.append(
            Text::tr("The sites have a week or more in common in only %1 of the %2 calendar months. The fit may not "
                     "hold in the others: in trials, three months left errors of 14 to 31 % in mean power.")
                .arg(count)
                .arg(wantedCount));
        warnings.back().isGrave = 4 * count < 3 * wantedCount;
    }
    if (const double r = study.validation.before.correlation(); !(r >= leastTellingCorrelation))
        warnings.append(
            grave({Text::tr("The correlation of Hs is only %1. Under 0.7, %2 is a poor guide to the seas here.")
                       .arg(fixed(r, 2), study.referenceName()),
                   linkToField(longterm_option::with())}));
    if (correction.isLagAtEndOfScan())
        warnings.append(Warning{Text::tr("The highest correlation is at the end of the scan: the true lag may be "
                                         "greater, or the times of one site may be wrong."),
                                linkToField(longterm_option::lag())});
    if (options.method == TransferMethod::LeastSquares)
        warnings.append(grave({Text::tr("Least squares narrows the spread of the sea states, and loses 6 to 14 % of "
                                        "the power. It is for comparison only."),
                               linkToField(longterm_option::method())}));
    const auto hasSector = [&](const LongTermCorrection::Pair &pair) {
        return correction.sectorOfRow(pair.referenceRow) != SectorTransfers::noSector;
    };
    if (options.sectors != SectorBasis::None && std::ranges::none_of(correction.pairs(), hasSector))
        warnings.append(Warning{
            Text::tr("The reference has no such directions in the common period, so one fit serves for all sectors."),
            linkToField(longterm_option::sectorsBy())});
    if (correction.mappings().size() == 1)
        warnings.append(
            Text::tr("The sites have no wave period in common, so there is no estimate of periods or power."));
    return warnings;
}

Warnings warningsOfEstimate(const Request &request, const LongTermStudy &study)
{
    constexpr double fewestYearsOfClimate = 9.0;
    constexpr double greatDrift = 0.08;
    Warnings warnings;
    const Selection &estimate = study.estimate.selection;
    const double years = estimate.observedYears() * 12.0 / std::popcount(request.filter.months);
    if (estimate.observedSeconds <= study.measured.selection.observedSeconds)
        warnings.append(
            withAdvice(grave({Text::tr("%1 has no more data than this site, so it says nothing new of the long term.")
                                  .arg(study.referenceName()),
                              linkToField(longterm_option::with())}),
                       Text::tr("Open the shorter site, or choose a part of this one with the filter's dates.")));
    else if (years < fewestYearsOfClimate)
        warnings.append(
            Text::tr("The estimate holds only %1 years of data, which may themselves have been rough or calm.")
                .arg(fixed(years, 1)));
    if (estimate.monthsWithoutData != 0)
        warnings.append(grave(Text::tr("No data for %1: the result stands only for the other months.")
                                  .arg(monthsText(estimate.monthsWithoutData, study.here->site.isSouthern()))));
    const Drift drift = driftOf(study.referenceYears).value_or(Drift{});
    if (const double rise = drift.lateHsMetres / drift.earlyHsMetres - 1.0; std::abs(rise) > greatDrift) {
        const QString change =
            rise > 0.0 ? Text::tr("The reference's mean Hs is %1 % higher in its later years than in its earlier.")
                       : Text::tr("The reference's mean Hs is %1 % lower in its later years than in its earlier.");
        warnings.append(Warning{change.arg(fixed(100.0 * std::abs(rise), 0)) + ' ' +
                                    Text::tr("If its instrument or model changed, the estimate is biased."),
                                {.view = "longterm", .topic = "years"}});
    }
    if (study.reference->site.estimated)
        warnings.append(Text::tr("The reference is itself an estimate, whose errors are not in the intervals."));
    if (request.filter != request.filter.withoutConditions())
        warnings.append(
            Warning{Text::tr("The filter's sectors and ranges are not applied, since they would bias the fit."),
                    {.command = Link::Command::ClearFilter}});
    return warnings;
}

LongTermStudy makeLongTermStudy(const Request &request)
{
    LongTermStudy study{.here = request.data};
    if (request.data->site.estimated)
        study.whyEmpty = Text::tr(
            "This site is itself an estimate. The fit and its checks are in this view of the site that was measured.");
    else if (select(*request.data, request.filter.withoutConditions()).empty())
        study.whyEmpty = whyNoRecords(request);
    if (!study.whyEmpty.isEmpty())
        return study;
    study.reference = referenceFor(request);
    study.whyEmpty = whyNoReference(request, study.reference.get());
    if (!study.whyEmpty.isEmpty())
        return study;

    const auto correction = std::make_shared<const LongTermCorrection>(*study.here, *study.reference,
                                                                       longTermOptionsOf(request), request.control);
    SeaStateSeries estimated = correction->estimatedStates();
    if (estimated.empty()) {
        study.whyEmpty = whyNoFit(study, *correction);
        return study;
    }
    study.correction = correction;
    study.measured = studiedStates(request, correction->measuredStates());
    study.estimate = studiedStates(request, std::move(estimated));
    study.validation = validate(*correction);
    study.referenceYears = yearlyMeansOf(*study.reference, request.filter.months);
    study.warnings = warningsOfFit(study) + warningsOfEstimate(request, study);
    return study;
}

QString sectorsSentence(SectorBasis basis)
{
    if (basis == SectorBasis::None)
        return {};
    return basis == SectorBasis::Waves ? Text::tr("Sectors are of the reference's wave direction.")
                                       : Text::tr("Sectors are of the reference's wind direction.");
}

} // namespace

QString LongTermStudy::subject() const
{
    const std::vector<LongTermCorrection::Pair> &pairs = correction->pairs();
    const LongTermOptions &options = correction->options();
    const ChoiceOption<TransferMethod> method = longterm_option::method();
    QStringList sentences{
        Text::tr("%1, estimated from %2 at a lag of %3 h, by %4 pairs from %5 to %6.")
            .arg(siteLabel(here->site), referenceName(), brief(lagHours()).replace('-', "−"), countText(pairs.size()),
                 dateText(here->states.time[pairs.front().siteRow]), dateText(here->states.time[pairs.back().siteRow])),
        method.describe(
            std::ranges::find(method.choices, static_cast<int>(options.method), &OptionChoice::meaning)->id) +
            '.',
        sectorsSentence(options.sectors)};
    if (options.filter.months != allMonths)
        sentences.append(Text::tr("Months: %1.").arg(monthsText(options.filter.months, here->site.isSouthern())));
    if (options.keepsMeasurements)
        sentences.append(Text::tr("The measurements are kept, and only their gaps are estimated."));
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString LongTermStudy::driftSentence() const
{
    const std::optional<Drift> drift = driftOf(referenceYears);
    if (!drift)
        return Text::tr("The reference has too few whole years to show whether it drifts.");
    return Text::tr("The reference's mean Hs is %1 m in its first %2 whole years and %3 m in its last %2. Any drift in "
                    "it passes to the estimate.")
        .arg(fixed(drift->earlyHsMetres, 2), countText(drift->yearsInEach), fixed(drift->lateHsMetres, 2));
}

Presentation LongTermStudy::presentationOf(std::vector<Table> tables) const
{
    return {.tables = std::move(tables), .warnings = warnings, .whyEmpty = whyEmpty};
}

std::shared_ptr<const LongTermStudy> longTermStudyFor(const Request &request)
{
    return request.shared->get(QStringLiteral("long term %1 %2 %3")
                                   .arg(QString::number(request.data->site.id), toQString(filterToText(request.filter)),
                                        request.options.save()),
                               [&request] { return makeLongTermStudy(request); });
}

} // namespace spindrift
