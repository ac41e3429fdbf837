#include "core/support/parallel.h"
#include "widgets/results/presenters/distributions/distributions_options.h"
#include "widgets/results/presenters/distributions/distributions_report.h"
#include "widgets/results/presenters/distributions/distributions_topics.h"

namespace spindrift {

QString Distributed::names() const
{
    return hasPeriod ? Text::tr("%1 and %2").arg(first.symbol, period.symbol) : first.symbol;
}

std::vector<ShownQuantity> Distributed::all() const
{
    return hasPeriod ? std::vector{first, period} : std::vector{first};
}

Distributed distributedBy(const Request &request)
{
    const Quantity &first = request.chosenQuantity(distributions_option::quantity());
    return {shownQuantity(first), shownQuantity(request.options[distributions_option::period()].toStdString()),
            first.isWaveHeight()};
}

std::vector<SeasonSample> seasonSamples(const Request &request, const QuantityId &id)
{
    std::vector<SeasonSample> samples;
    for (const SeasonPart &part : seasonParts(request))
        samples.push_back({part, nullptr});
    parallelFor(samples.size(), [&](std::size_t i) {
        Request ofPart = request;
        ofPart.filter = samples[i].part.filter;
        samples[i].selection = ofPart.selection(id);
    });
    std::erase_if(samples, [](const SeasonSample &sample) { return sample.selection->empty(); });
    return samples;
}

Presentation framedDistribution(const Request &request, std::span<const ShownQuantity> shown, Figure figure,
                                std::vector<Table> tables, const QString &key)
{
    const QuantityId &id = shown.front().id;
    const auto selection = request.selection(id);
    if (selection->empty())
        return {.tables = std::move(tables), .whyEmpty = whyNoValues(request, id)};
    const bool needsTeNote = std::ranges::any_of(shown, restsOnTe, &ShownQuantity::id);
    figure.caption = QStringList{describeSelection(request, *selection, id), key,
                                 needsTeNote ? estimatedTeNote(request.data->states, selection->rows) : QString()}
                         .join(' ')
                         .simplified();
    return {.figures = {std::move(figure)},
            .tables = std::move(tables),
            .warnings = weightingWarnings(request, *selection, id)};
}

Analysis distributionsAnalysis()
{
    using namespace distributions_option;
    return {.id = "distributions",
            .title = Text::tr("Distributions"),
            .summary = Text::tr("Histograms, exceedance and roses"),
            .order = 40,
            .group = ViewGroup::Climate,
            .manualPage = "methods/climate.md#distributions",
            .topicNeeds = {{"roses", Need::Directions}},
            .topicsToHold = {"histograms", "cumulative", "exceedance", "roses"},
            .options = {distributions_option::quantity(), period(), classWidth(), periodClass(), sectors()},
            .topics = {{"histograms", Text::tr("Histograms"), {"hs_histogram", "period_histogram"}, presentHistograms},
                       {"seasons", Text::tr("By season"), {"modal"}, presentSeasonalHistograms},
                       {"cumulative", Text::tr("Cumulative"), {"percentiles"}, presentCumulative},
                       {"exceedance",
                        Text::tr("Exceedance"),
                        {"exceedance"},
                        presentExceedance,
                        Text::tr("Hmax(3 h) is Hs √(ψ/2), where ψ = ln n − ln(1 − (1 − exp(−ψ))/2ψ) and n is the "
                                 "number of waves in three hours, 10800 s/Tz.")},
                       {"roses", Text::tr("Roses"), {"wave_rose", "wind_rose", "rose"}, presentRoses}},
            .topicsNeedingWeeks = {"seasons"},
            .report = distributionsReport()};
}

} // namespace spindrift
