#include "widgets/results/analysis/shared_results.h"

namespace spindrift {

std::shared_ptr<SharedResults::WeakSlot> SharedResults::slotInSite(const SiteData &data, const QString &key)
{
    // A copy of the data shares its memo, but may hold other values, so the address is part of the key.
    const std::string ownKey =
        "held " + std::to_string(reinterpret_cast<std::uintptr_t>(&data)) + ' ' + key.toStdString();
    return std::any_cast<std::shared_ptr<WeakSlot>>(
        data.slowResults.get(ownKey, [] { return std::make_shared<WeakSlot>(); }));
}

} // namespace spindrift
