#include "widgets/results/presenters/longterm/longterm_store.h"

#include "core/project/estimate_store.h"
#include "core/support/errors.h"
#include "widgets/results/presenters/longterm/longterm_study.h"

namespace spindrift {
namespace {

struct StorableEstimate
{
    std::shared_ptr<const SiteEstimate> estimate;
    /// The view's options, naming the reference even if it was automatic, so that the report takes in the evidence.
    OptionValues options;
};

StorableEstimate storableEstimateOf(const Request &request)
{
    const auto study = longTermStudyFor(request);
    if (!study->correction)
        throw DataError(study->whyEmpty.toStdString());
    StorableEstimate storable{std::make_shared<const SiteEstimate>(estimateToStore(*study->correction)),
                              request.options};
    if (const SiteId reference = study->reference->site.id; reference > 0)
        storable.options.set(longterm_option::with(), toQString(siteReference(reference)));
    return storable;
}

Outcome outcomeOfStoring(const Request &request)
{
    const StorableEstimate storable = storableEstimateOf(request);
    Outcome outcome{.estimate = storable.estimate};
    if (storable.estimate->derivation.reference.site != 0)
        outcome.settings.push_back({"options/longterm", storable.options.save().toStdString()});
    return outcome;
}

void storeFromView(ToolHost &host)
{
    StorableEstimate storable;
    if (!host.work(Text::tr("Estimating the long term…"),
                   [&storable](const Request &request) { storable = storableEstimateOf(request); }))
        return;
    const Request request = host.request();
    const QString name =
        host.askForText(Text::tr("Store as a Site"),
                        Text::tr("Name of the estimated site. An earlier estimate of that name is replaced."),
                        Text::tr("%1, long term").arg(toQString(request.data->site.name)));
    if (name.isEmpty())
        return;
    host.showWith(storable.options, request.filter);
    host.store(name, storable.estimate);
}

} // namespace

CommandAction storeEstimateAction()
{
    return {"longterm", longterm_option::store(), outcomeOfStoring};
}

Tool storeEstimateTool()
{
    return {"storeEstimate", Text::tr("Store as a Site…"), "longterm", storeFromView};
}

} // namespace spindrift
