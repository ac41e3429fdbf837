#include "core/formats/input/lines.h"

#include "core/support/strings.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <utility>

namespace spindrift {
namespace {

// `position` is on the opening quote. Returns the closing one, or `end`.
const char *closingQuote(const char *position, const char *end)
{
    position = std::find(position + 1, end, '"');
    while (end - position > 1 && position[1] == '"')
        position = std::find(position + 2, end, '"');
    return position;
}

constexpr std::size_t maskLength = 64;

// Bit n is set if byte n of 64 is a blank. Eight bytes are compared at a time.
std::uint64_t blankMask(const char *bytes)
{
    static_assert(std::endian::native == std::endian::little);
    constexpr std::uint64_t ones = 0x0101010101010101U;
    std::uint64_t mask = 0;
    for (std::size_t i = 0; i < maskLength; i += sizeof mask) {
        std::uint64_t word = 0;
        std::memcpy(&word, bytes + i, sizeof word);
        // The top bit of each byte above a space; the product then gathers those bits into the top byte.
        const std::uint64_t printable = (((word & (ones * 0x7F)) + ones * (0x7F - ' ')) | word) & (ones * 0x80);
        mask |= ((printable >> 7) * 0x0102040810204080U >> 56) << i;
    }
    return ~mask;
}

// Testing each byte in turn took a third of the time of reading NDBC's files, whose runs of blanks vary in length.
[[gnu::flatten]] void splitAtBlanks(std::string_view line, Fields &fields, std::size_t mostFields)
{
    const char *start = nullptr;
    std::array<char, maskLength> padded{};
    for (std::size_t offset = 0; offset <= line.size(); offset += maskLength) {
        const char *block = line.data() + offset;
        const std::size_t left = line.size() - offset;
        const std::uint64_t blanks =
            blankMask(left >= maskLength ? block : static_cast<char *>(std::memcpy(padded.data(), block, left)));
        for (std::uint64_t edges = blanks ^ (blanks << 1 | (start == nullptr ? 1U : 0U)); edges != 0;
             edges &= edges - 1) {
            const char *edge = block + std::countr_zero(edges);
            if (start == nullptr) {
                start = edge;
                continue;
            }
            fields.emplace_back(std::exchange(start, nullptr), edge);
            if (--mostFields == 0)
                return;
        }
    }
    // Control characters count as blanks above, but readers rely on a field in every line that is not blank.
    if (fields.empty() && !trimmed(line).empty())
        fields.push_back(trimmed(line));
}

bool hasOnlyDecimalCommas(std::string_view line)
{
    Fields fields;
    splitFields(line, ' ', fields);
    return fields.size() > 1 && std::ranges::all_of(fields, [](std::string_view field) {
               return field.find(',') == std::string_view::npos ||
                      (isDigit(field.back()) && field.find('.') == std::string_view::npos &&
                       hasValue(cellNumber(field)));
           });
}

} // namespace

bool Lines::next()
{
    while (!m_rest.empty()) {
        m_number += m_isPartOfLine ? 0U : 1U;
        m_isPartOfLine = false;
        // Looking a short way ahead keeps files whose lines end in a bare CR from being searched again and again.
        std::size_t length = 0;
        for (bool found = false; !found && length < m_rest.size();) {
            const std::string_view ahead = m_rest.substr(length, 256);
            const std::string_view toFeed = ahead.substr(0, ahead.find('\n'));
            const std::size_t end = std::min(toFeed.find('\r'), toFeed.size());
            length += end;
            found = end < ahead.size();
            if (length > longestLineBytes)
                fail(Words::tr("the line is longer than the limit of 1 MiB."));
        }
        m_text = m_rest.substr(0, length);
        m_rest.remove_prefix(length);
        m_unterminated = m_rest.empty();
        m_rest.remove_prefix(m_rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(m_rest.size(), 1));
        if (!trimmed(m_text).empty())
            return true;
    }
    return false;
}

void Lines::endBefore(std::string_view part)
{
    m_rest = spanning(part, m_rest);
    m_text = m_text.substr(0, static_cast<std::size_t>(part.data() - m_text.data()));
    m_unterminated = false;
    m_isPartOfLine = true;
}

void Lines::split(char separator, Fields &fields, std::size_t mostFields)
{
    constexpr int mostLinesInField = 20;
    if (!splitFields(m_text, separator, fields, mostFields)) {
        Lines ahead = *this;
        for (int count = 0; count < mostLinesInField && ahead.next(); ++count) {
            ahead.m_text = spanning(m_text, ahead.m_text);
            if (splitFields(ahead.m_text, separator, fields)) {
                *this = ahead;
                break;
            }
        }
        splitFields(m_text, separator, fields);
    }
    if (fields.size() > mostColumns)
        fail(Words::tr("the line has more than the limit of %1 columns.").with(mostColumns));
}

double Lines::numberIn(std::string_view field, std::string_view heading) const
{
    const double value = cellNumber(field);
    if (!hasValue(value))
        fail(Words::tr("%1 is \"%2\", which is not a number.").with(heading, excerpt(field)));
    return value;
}

double Lines::numberIn(std::string_view field, LateWords what) const
{
    const double value = cellNumber(field);
    return hasValue(value) ? value : numberIn(field, what.translated());
}

void Lines::expectColumns(const Fields &fields, std::size_t count) const
{
    if (fields.size() < count && m_unterminated)
        fail(Words::tr("the file is cut short in the middle of this line."));
    if (fields.size() < count || !std::all_of(fields.begin() + static_cast<std::ptrdiff_t>(count), fields.end(),
                                              [](std::string_view field) { return field.empty(); }))
        fail(Words::tr("expected %1 columns but found %2.").with(count, fields.size()));
}

bool splitFields(std::string_view line, char separator, Fields &fields, std::size_t mostFields)
{
    fields.clear();
    const char *position = line.data();
    const char *const end = position + line.size();
    const bool atBlanks = separator == ' ';
    if (atBlanks && !line.empty() && mostFields > 0 && line.find('"') == std::string_view::npos) {
        splitAtBlanks(line, fields, mostFields);
        return true;
    }
    for (; mostFields > 0; --mostFields) {
        while (position != end && (*position == ' ' || (*position == '\t' && separator != '\t')))
            ++position;
        if (atBlanks && position == end)
            break;
        const char *start = position;
        const char *quote = nullptr;
        if (position != end && *position == '"') {
            position = quote = closingQuote(start++, end);
            if (quote == end) {
                fields.emplace_back(start, end);
                return false;
            }
        }
        if (atBlanks) {
            while (position != end && !isBlank(*position))
                ++position;
        } else {
            while (position != end && *position != separator)
                ++position;
        }
        if (atBlanks && quote == nullptr)
            fields.emplace_back(start, position);
        else
            fields.push_back(trimmed({start, quote != nullptr ? quote : position}));
        if (position == end)
            break;
        ++position;
    }
    return true;
}

char separatorOf(std::string_view line)
{
    for (const char separator : {';', '\t', '|'})
        if (line.find(separator) != std::string_view::npos)
            return separator;
    return line.find(',') == std::string_view::npos || hasOnlyDecimalCommas(line) ? ' ' : ',';
}

double anyCellNumber(std::string_view field)
{
    if (const auto number = parseNumber(field))
        return *number;
    std::array<char, 40> digits{};
    const std::size_t comma = field.rfind(',');
    if (comma == std::string_view::npos || field.size() > digits.size())
        return noValue;
    // With both signs, the earlier one marks thousands and must be followed by three digits.
    const std::size_t point = field.rfind('.');
    const std::size_t thousands = point == std::string_view::npos ? point : std::min(point, comma);
    if (thousands != std::string_view::npos && std::max(point, comma) != thousands + 4)
        return noValue;
    std::size_t length = 0;
    for (std::size_t i = 0; i < field.size(); ++i)
        if (i != thousands)
            digits[length++] = i == comma ? '.' : field[i];
    return parseNumber({digits.data(), length}).value_or(noValue);
}

bool isMissingWord(std::string_view field)
{
    static constexpr std::array<std::string_view, 18> words{
        "mm",  "nan",  "-nan",    "na",     "n/a",     "n.a.",    "#n/a",    "#nv",   "null",
        "nil", "none", "missing", "nodata", "no data", "#value!", "#div/0!", "#num!", "<na>"};
    return field.find_first_not_of("-.*?/_") == std::string_view::npos || field == "\u2014" ||
           (field.size() < 8 && std::ranges::find(words, lowerCase(field)) != words.end());
}

std::string cellWords(std::string_view field)
{
    if (field.size() > 1 && field.front() == '\'' && std::string_view("=+-@").find(field[1]) != std::string_view::npos)
        field.remove_prefix(1);
    std::string words;
    for (; !field.empty(); field.remove_prefix(field.starts_with("\"\"") ? 2 : 1))
        words += field.front();
    return words;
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
