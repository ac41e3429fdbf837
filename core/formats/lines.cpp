#include "core/formats/lines.h"

#include "core/model/strings.h"

#include <algorithm>

namespace spindrift {

bool Lines::next()
{
    while (!m_rest.empty()) {
        // Looking a short way ahead keeps files whose lines end in a bare CR from being searched again and again.
        std::size_t length = 0;
        for (bool found = false; !found && length < m_rest.size();) {
            const std::string_view ahead = m_rest.substr(length, 256);
            const std::string_view toFeed = ahead.substr(0, ahead.find('\n'));
            const std::size_t end = std::min(toFeed.find('\r'), toFeed.size());
            length += end;
            found = end < ahead.size();
        }
        m_text = m_rest.substr(0, length);
        m_rest.remove_prefix(length);
        m_unterminated = m_rest.empty();
        m_rest.remove_prefix(m_rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(m_rest.size(), 1));
        ++m_number;
        if (!trimmed(m_text).empty())
            return true;
    }
    return false;
}

double Lines::numberIn(std::string_view field, std::string_view what) const
{
    const auto value = parseNumber(field);
    if (!value)
        fail(Words::tr("%1 is \"%2\", which is not a number.").with(what, excerpt(field)));
    return *value;
}

void splitFields(std::string_view line, char separator, Fields &fields)
{
    fields.clear();
    const char *position = line.data();
    const char *const end = position + line.size();
    if (separator == ' ') {
        while (true) {
            while (position != end && isBlank(*position))
                ++position;
            if (position == end)
                return;
            const char *start = position;
            while (position != end && !isBlank(*position))
                ++position;
            fields.emplace_back(start, position);
        }
    }
    while (true) {
        const char *start = position;
        while (position != end && *position != separator)
            ++position;
        fields.push_back(trimmed({start, position}));
        if (position++ == end)
            return;
    }
}

char separatorOf(std::string_view line)
{
    for (const char separator : {';', '\t', ','})
        if (trimmed(line).find(separator) != std::string_view::npos)
            return separator;
    return ' ';
}

std::string excerpt(std::string_view text)
{
    std::size_t length = std::min<std::size_t>(text.size(), 40);
    while (length < text.size() && length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U)
        --length; // Not in the middle of a UTF-8 character.
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(shown, [](char c) { return c >= 0 && c < ' '; }, '?');
    return length < text.size() ? shown + "..." : shown;
}

} // namespace spindrift
