#include "widgets/results/analysis/estimate_notes.h"

#include "core/project/estimate_store.h"

namespace spindrift {
namespace {

std::optional<Derivation> derivationOf(const Request &request)
{
    const Site &site = request.data->site;
    return site.estimated && request.project ? loadDerivation(*request.project, site.id) : std::nullopt;
}

} // namespace

QString estimateSentence(const Request &request)
{
    if (!request.data->site.estimated)
        return {};
    const std::optional<Derivation> derivation = derivationOf(request);
    if (!derivation)
        return Text::tr("The sea states are estimates.");
    const MonthSet months = derivation->options.filter.months;
    const QString origin =
        (derivation->options.keepsMeasurements
             ? Text::tr("Gaps in the measurements of %1 are filled with estimates from %2, whose directions and "
                        "wind they carry.")
             : Text::tr("The sea states are estimated from %2, fitted to the measurements of %1. Any directions and "
                        "wind are those of %2, where it has them."))
            .arg(toQString(derivation->measured.name), toQString(derivation->reference.name));
    return months == allMonths
               ? origin
               : origin + ' ' + Text::tr("Months: %1.").arg(monthsText(months, request.data->site.isSouthern()));
}

QString estimateCaution(const Request &request)
{
    if (!request.data->site.estimated)
        return {};
    return estimateSentence(request) + ' ' +
           Text::tr("They stand for the climate, and not for single storms or return values.");
}

Warnings staleEstimateWarnings(const Request &request)
{
    const std::optional<Derivation> derivation = derivationOf(request);
    if (!derivation)
        return {};
    Warnings warnings;
    for (const EstimateParent &parent : {derivation->measured, derivation->reference}) {
        const ParentState state = stateOfParent(*request.project, parent);
        const QString name = toQString(parent.name);
        if (state == ParentState::Changed)
            warnings.append(withAdvice(
                grave({Text::tr("The data of %1 have changed since this estimate was made from them.").arg(name),
                       {.site = derivation->measured.site, .view = "longterm"}}),
                Text::tr("Store it again under the same name.")));
        else if (state == ParentState::Removed)
            warnings.append(Text::tr("%1, from which this estimate was made, is no longer in the project.").arg(name));
    }
    return warnings;
}

Warnings estimatedExtremesWarnings(const Site &site)
{
    if (!site.estimated)
        return {};
    return {grave(Text::tr("This site is an estimate, fitted to ordinary seas. Its storms are another site's, "
                           "rescaled, so do not design to its return values."))};
}

} // namespace spindrift
