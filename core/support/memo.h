#pragma once

#include <any>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

namespace spindrift {

/// Values that are each made once, when first asked for, and then last as long as the memo or any copy of it.
/// Threads may ask at the same time. Different values are made side by side, and one may need another.
template <typename Value>
class Memo
{
public:
    template <typename Make>
    const Value &get(const std::string &key, Make make) const
    {
        Slot &slot = slotFor(key);
        const std::scoped_lock lock(slot.mutex);
        if (!slot.value)
            slot.value.emplace(make());
        return *slot.value;
    }

private:
    struct Slot
    {
        std::mutex mutex;
        std::optional<Value> value;
    };

    struct Slots
    {
        std::mutex mutex;
        std::map<std::string, Slot> byKey;
    };

    Slot &slotFor(const std::string &key) const
    {
        const std::scoped_lock lock(m_slots->mutex);
        return m_slots->byKey[key];
    }

    std::shared_ptr<Slots> m_slots = std::make_shared<Slots>();
};

/// The value of any type that the memo has under the key, made if it has none.
template <typename Make>
auto sharedValueIn(const Memo<std::any> &memo, const std::string &key, Make make)
{
    using Value = std::invoke_result_t<Make>;
    using Shared = std::shared_ptr<const Value>;
    return std::any_cast<Shared>(memo.get(key, [&make] { return Shared(std::make_shared<Value>(make())); }));
}

} // namespace spindrift
