#include "core/support/words.h"

#include <mutex>
#include <shared_mutex>

namespace spindrift {
namespace {

struct TranslatorHook
{
    std::shared_mutex mutex;
    std::function<std::string(const char *)> translate;
};

TranslatorHook &translatorHook()
{
    static TranslatorHook hook;
    return hook;
}

} // namespace

std::string Phrase::filled(std::initializer_list<std::string> values) const
{
    std::string text;
    for (std::size_t i = 0; i < m_pattern.size(); ++i) {
        const auto place = static_cast<std::size_t>(m_pattern[i + 1] - '1');
        if (m_pattern[i] == '%' && place < values.size()) {
            text += values.begin()[place];
            ++i;
        } else {
            text += m_pattern[i];
        }
    }
    return text;
}

Phrase Words::tr(const char *english)
{
    TranslatorHook &hook = translatorHook();
    const std::shared_lock lock(hook.mutex);
    return Phrase(hook.translate ? hook.translate(english) : english);
}

std::string LateWords::translated() const
{
    return Words::tr(english);
}

void Words::setTranslator(std::function<std::string(const char *)> translator)
{
    TranslatorHook &hook = translatorHook();
    const std::scoped_lock lock(hook.mutex);
    hook.translate = std::move(translator);
}

} // namespace spindrift
