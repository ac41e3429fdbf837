#pragma once

#include "core/formats/input/input_file.h"
#include "core/formats/input/limits.h"
#include "core/support/errors.h"

#include <array>
#include <string_view>
#include <vector>

namespace spindrift {

using Fields = std::vector<std::string_view>;

/// Walks the lines of a text file, whatever their endings, passing over blank ones.
class Lines
{
public:
    explicit Lines(const InputFile &file) : m_path(file.path), m_rest(file.bytes) {}

    /// Moves to the next line that is not blank; false at the end of the file. Fails on a line beyond the limit.
    bool next();
    [[nodiscard]] std::string_view text() const { return m_text; }
    [[nodiscard]] std::size_t number() const { return m_number; }
    /// True of a last line that has no line ending, which is how a truncated file ends.
    [[nodiscard]] bool isUnterminated() const { return m_unterminated; }

    /// Ends the line before this part of it, which becomes the next line, under the same number.
    void endBefore(std::string_view part);

    /// As `splitFields`, but a quoted field may run on over later lines, and too many columns fail.
    void split(char separator, Fields &fields, std::size_t mostFields = mostColumns + 1);

    [[noreturn]] void fail(const std::string &cause) const { throw DataError(m_path, m_number, cause); }
    /// Reads a field of this line, or fails naming it.
    [[nodiscard]] double numberIn(std::string_view field, std::string_view heading) const;
    [[nodiscard]] double numberIn(std::string_view field, LateWords what) const;
    /// Fails unless this line has so many fields, apart from empty ones after them.
    void expectColumns(const Fields &fields, std::size_t count) const;

private:
    std::string_view m_path;
    std::string_view m_rest;
    std::string_view m_text;
    std::size_t m_number = 0;
    bool m_unterminated = false;
    bool m_isPartOfLine = false;
};

/// Splits a line into trimmed fields without their quotes, and stops after `mostFields`. A space as separator means any
/// run of blanks. `fields` is reused for speed. Returns false if the last field opens a quote and does not close it.
bool splitFields(std::string_view line, char separator, Fields &fields, std::size_t mostFields = mostColumns + 1);

/// From the start of one piece of a text to the end of a later one.
[[nodiscard]] inline std::string_view spanning(std::string_view first, std::string_view last)
{
    return {first.begin(), last.end()};
}

/// The first of semicolon, tab, bar and comma that the line holds; otherwise, or if the commas are decimal, a space.
[[nodiscard]] char separatorOf(std::string_view line);

/// A number with a decimal point or a decimal comma; otherwise `noValue`.
[[nodiscard]] double anyCellNumber(std::string_view field);

/// The same, and quicker for the few digits that nearly all cells have.
[[nodiscard, gnu::always_inline]] inline double cellNumber(std::string_view field)
{
    static constexpr std::array<double, 8> powersOfTen{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
    if (field.size() - 2 >= powersOfTen.size() - 1)
        return anyCellNumber(field);
    unsigned digits = 0;
    std::size_t point = field.size() - 1;
    int pointCount = 0;
    for (std::size_t i = 0; i < field.size(); ++i) {
        if (const auto digit = static_cast<unsigned>(field[i] - '0'); digit < 10)
            digits = digits * 10 + digit;
        else if (field[i] == '.' && pointCount++ == 0)
            point = i;
        else
            return anyCellNumber(field);
    }
    return digits / powersOfTen[field.size() - 1 - point];
}

/// Whether a field is empty or one of the words for no value, such as NaN, MM or a dash.
[[nodiscard]] bool isMissingWord(std::string_view field);

/// A field as text, without doubled quotes or the apostrophe that keeps a spreadsheet from running it.
[[nodiscard]] std::string cellWords(std::string_view field);

/// A piece of a file, shortened and made printable for a message.
[[nodiscard]] std::string excerpt(std::string_view text);

} // namespace spindrift
