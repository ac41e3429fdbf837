#pragma once

#include "core/model/site.h"
#include "core/support/memo.h"

#include <QString>

#include <any>
#include <mutex>

namespace spindrift {

/// Results that several topics of one request need, worked out once. Threads may ask at the same time.
class SharedResults
{
public:
    template <typename Make>
    auto get(const QString &key, Make make)
    {
        return sharedValueIn(m_results, key.toStdString(), make);
    }

    /// The same for a large result that depends only on the key and a site's data. While any request holds it, the
    /// others get that one, so the many items of a report do not each keep a copy.
    template <typename Make>
    auto getOfSite(const SiteData &data, const QString &key, Make make)
    {
        using Value = const std::invoke_result_t<Make>;
        return *get(key, [&] {
            const auto slot = slotInSite(data, key);
            const std::scoped_lock lock(slot->mutex);
            auto value = std::static_pointer_cast<Value>(slot->value.lock());
            if (!value)
                slot->value = value = std::make_shared<Value>(make());
            return value;
        });
    }

private:
    struct WeakSlot
    {
        std::mutex mutex;
        std::weak_ptr<const void> value;
    };
    [[nodiscard]] static std::shared_ptr<WeakSlot> slotInSite(const SiteData &data, const QString &key);

    Memo<std::any> m_results;
};

} // namespace spindrift
