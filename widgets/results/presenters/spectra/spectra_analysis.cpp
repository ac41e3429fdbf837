#include "core/energy/power_resource.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/options/split_options.h"
#include "widgets/results/presenters/spectra/spectra_options.h"
#include "widgets/results/presenters/spectra/spectra_report.h"
#include "widgets/results/presenters/spectra/spectra_topics.h"

namespace spindrift {

std::shared_ptr<const Selection> selectedSpectra(const Request &request)
{
    return request.shared->get("spectra " + toQString(filterToText(request.filter)), [&request] {
        return withSpectraOnly(*request.data, *request.selection(), request.filter.weighting);
    });
}

QString whyNoSpectra(const Request &request)
{
    return selectedSpectra(request)->empty() ? whyNoRecords(request, Text::tr("a spectrum")) : QString();
}

Warnings lackingSpectraWarnings(const Request &request)
{
    const std::size_t count = selectedSpectra(request)->size();
    if (count == request.selection()->size())
        return {};
    return {Warning{Text::tr("Only %1 of the %2 sea states have a spectrum, and the results are of those alone.")
                        .arg(countText(count), countText(request.selection()->size())),
                    {.view = "overview"}}};
}

Link linkToSpectrum(UtcSeconds time)
{
    return {.optionChanges = {{spectra_option::record().name, toQString(formatIsoTime(time))}}, .topic = "spectrum"};
}

std::vector<SpectraGroup> spectraByHeight(const Request &request)
{
    const auto selection = selectedSpectra(request);
    if (selection->empty())
        return {};
    const std::span<const double> heightsMetres = request.data->states[quantity::hs];
    const double highestMetres = extremesOf(heightsMetres, selection->rows).second;
    Classes classes{request.options[spectra_option::hsClass()]};
    if (!hasValue(classes.width))
        classes.width = roundStep(std::max(0.01, highestMetres / 3.2));
    const std::vector<Selection> parts = splitSelection(*selection, classes.indexOf(highestMetres) + 1,
                                                        [&](Row row) { return classes.indexOf(heightsMetres[row]); });
    std::vector<SpectraGroup> groups;
    for (std::size_t i = 0; i < parts.size(); ++i)
        if (!parts[i].empty())
            groups.push_back({{brief(classes.upperLimit(i)), classText(i, classes.width) + " m"}, parts[i]});
    return groups;
}

Analysis spectraAnalysis()
{
    const QString splitMethod =
        Text::tr("By steepness, swell lies below 0.75 times the frequency above which the sea is steepest, a split "
                 "that is at least 1.125/U10 and at most 0.25 Hz, where U10 is the wind at 10 m. By wave age, sea is "
                 "what travels slower than 1.7 times the wind along it. The watershed parts the directional spectrum "
                 "into basins, one for each peak, and those with over a third of their variance in that region make "
                 "the sea. The variances of the parts sum to the whole.");
    const QString shapeMethod = Text::tr(
        "JONSWAP and Ochi-Hubble spectra are fitted by least squares on the square root of the density. Torsethaugen's "
        "follows from Hs and Tp alone. The misfit is the share of the variance that a shape puts at the wrong "
        "frequencies. Noise alone spreads a gamma of 3.3 over about 2.5 to 4.5, so medians are given.");
    return {.id = "spectra",
            .title = Text::tr("Spectra"),
            .summary = Text::tr("Spectrograms, sea and swell, mean spectra and fitted shapes"),
            .order = 25,
            .group = ViewGroup::Data,
            .manualPage = "methods/spectra.md",
            .need = Need::Spectra,
            .options = {spectra_option::record(), split_option::method(), split_option::frequency(),
                        spectra_option::shapes(), spectra_option::by(), spectra_option::hsClass()},
            .topics = {{.id = "spectrogram",
                        .title = Text::tr("Spectrogram"),
                        .present = presentSpectrogram,
                        .zoomChoosesRecords = true},
                       {"spectrum", Text::tr("One spectrum"), {"systems", "fits"}, presentOneSpectrum},
                       {"parts", Text::tr("Sea and swell"), {"summary", "parts"}, presentSeaAndSwell, splitMethod},
                       {"means", Text::tr("Mean spectra"), {"groups", "mean_spectra"}, presentGroupMeans},
                       {"shapes", Text::tr("Fitted shapes"), {"gamma"}, presentFittedShapes, shapeMethod}},
            .report = spectraReport()};
}

} // namespace spindrift
