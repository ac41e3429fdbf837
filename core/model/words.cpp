#include "core/model/words.h"

namespace spindrift {
namespace {

std::function<std::string(const char *)> &installedTranslator()
{
    static std::function<std::string(const char *)> translator;
    return translator;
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
    return Phrase(installedTranslator() ? installedTranslator()(english) : english);
}

void Words::setTranslator(std::function<std::string(const char *)> translator)
{
    installedTranslator() = std::move(translator);
}

} // namespace spindrift
