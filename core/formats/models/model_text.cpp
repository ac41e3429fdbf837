#include "core/formats/models/model_text.h"

#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"

#include <algorithm>
#include <cmath>

namespace spindrift {

bool ModelText::next()
{
    m_lineAbove = m_lines.text();
    while (m_lines.next()) {
        const std::string_view text = trimmed(m_lines.text());
        if (text.starts_with('$')) {
            m_comments.push_back(trimmed(text.substr(1)));
            continue;
        }
        splitFields(text, ' ', m_fields);
        if (!m_fields.empty())
            return true;
    }
    return false;
}

std::string_view ModelText::nextWord()
{
    if (!next())
        failAsCutShort();
    return m_fields.front();
}

std::size_t ModelText::nextCount(LateWords what, std::size_t most)
{
    return countIn(nextWord(), what, most);
}

std::size_t ModelText::countIn(std::string_view field, LateWords what, std::size_t most) const
{
    const double count = m_lines.numberIn(field, what);
    if (!(count >= 1.0 && count <= static_cast<double>(most)) || count != std::floor(count))
        m_lines.fail(Words::tr("%1 is %2, but must be a whole number from 1 to %3.")
                         .with(what.translated(), excerpt(field), most));
    return static_cast<std::size_t>(count);
}

std::vector<double> ModelText::nextNumbers(std::size_t count, LateWords what)
{
    std::vector<double> numbers;
    while (numbers.size() < count) {
        if (!next() || isCutShort())
            failAsCutShort();
        for (const std::string_view field : m_fields)
            numbers.push_back(m_lines.numberIn(field, what));
    }
    if (numbers.size() > count)
        m_lines.fail(Words::tr("expected %1 numbers up to here but found %2.").with(count, numbers.size()));
    return numbers;
}

bool ModelText::isCutShort() const
{
    const std::size_t length = m_lines.text().size();
    if (!m_lines.isUnterminated() || isBlank(m_lines.text().back()))
        return false;
    return m_lineAbove.size() < length || isBlank(m_lineAbove[length - 1]) ||
           (m_lineAbove.size() > length && !isBlank(m_lineAbove[length]));
}

void ModelText::failAsCutShort() const
{
    throw EndsTooSoon(m_path, m_lines.number(), Words::tr("the file is cut short."));
}

std::optional<UtcSeconds> parseModelTime(std::string_view text)
{
    if (text.size() != 15 || isDigit(text[8]) || !std::ranges::all_of(text.substr(0, 8), isDigit) ||
        !std::ranges::all_of(text.substr(9), isDigit))
        return std::nullopt;
    const auto part = [text](std::size_t start, std::size_t length = 2) {
        return static_cast<int>(cellNumber(text.substr(start, length)));
    };
    const auto time = toUtcSeconds({part(0, 4), part(4), part(6), part(9), part(11), part(13)});
    return time && isPlausibleTime(static_cast<double>(*time)) ? time : std::nullopt;
}

std::string warningOfEnd(const EndsTooSoon &end)
{
    return Words::tr("%1 What is whole before that was read.").with(end.what());
}

} // namespace spindrift
