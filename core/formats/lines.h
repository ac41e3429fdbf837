#pragma once

#include "core/formats/input_file.h"
#include "core/model/errors.h"

#include <string_view>
#include <vector>

namespace spindrift {

/// Walks the lines of a text file, whatever their endings, passing over blank ones.
class Lines
{
public:
    explicit Lines(const InputFile &file) : m_path(file.path), m_rest(file.bytes) {}

    /// Moves to the next line that is not blank; false at the end of the file.
    bool next();
    [[nodiscard]] std::string_view text() const { return m_text; }
    [[nodiscard]] std::size_t number() const { return m_number; }
    /// True of a last line that has no line ending, which is how a truncated file ends.
    [[nodiscard]] bool isUnterminated() const { return m_unterminated; }

    [[noreturn]] void fail(const std::string &cause) const { throw DataError(m_path, m_number, cause); }
    /// Reads a field of this line, or fails naming it.
    [[nodiscard]] double numberIn(std::string_view field, std::string_view what) const;

private:
    std::string_view m_path;
    std::string_view m_rest;
    std::string_view m_text;
    std::size_t m_number = 0;
    bool m_unterminated = false;
};

using Fields = std::vector<std::string_view>;

/// Splits a line into trimmed fields. A space as separator means any run of blanks. `fields` is reused for speed.
void splitFields(std::string_view line, char separator, Fields &fields);

/// The first of semicolon, tab and comma that the line holds; otherwise a space.
[[nodiscard]] char separatorOf(std::string_view line);

/// A piece of a file, shortened and made printable for a message.
[[nodiscard]] std::string excerpt(std::string_view text);

} // namespace spindrift
