#pragma once

#include "core/formats/input/lines.h"
#include "core/support/time.h"

#include <optional>

namespace spindrift {

/// A file that ends in the middle of something, as that of a model which is still running does.
class EndsTooSoon : public DataError
{
public:
    using DataError::DataError;
};

/// Walks the text that a model writes: words and numbers between blanks, with comment lines that begin with $.
class ModelText
{
public:
    explicit ModelText(const InputFile &file) : m_path(file.path), m_lines(file) {}

    /// Moves to the next line that is no comment; false at the end of the file.
    bool next();
    /// The same where a line must follow. Gives its first word, or throws `EndsTooSoon`.
    std::string_view nextWord();
    /// The first word of the next line, as a whole number from 1 to `most`.
    std::size_t nextCount(LateWords what, std::size_t most);
    /// So many numbers, from as many further lines as they fill.
    std::vector<double> nextNumbers(std::size_t count, LateWords what);

    [[nodiscard]] const Lines &line() const { return m_lines; }
    [[nodiscard]] const Fields &fields() const { return m_fields; }
    /// Those passed so far, without their $.
    [[nodiscard]] const std::vector<std::string_view> &comments() const { return m_comments; }
    [[nodiscard]] std::size_t countIn(std::string_view field, LateWords what, std::size_t most) const;

    /// Whether this is a last line that stops in the middle of a number. Models write in columns, so it does unless it
    /// ends where a number of the line above ends.
    [[nodiscard]] bool isCutShort() const;
    [[noreturn]] void failAsCutShort() const;

private:
    std::string_view m_path;
    Lines m_lines;
    Fields m_fields;
    std::string_view m_lineAbove;
    std::vector<std::string_view> m_comments;
};

/// Each lies far above any real file.
inline constexpr std::size_t mostModelFrequencies = 100'000;
inline constexpr std::size_t mostModelDirections = 3600;
inline constexpr std::size_t mostModelPoints = 200'000;

/// Reads YYYYMMDD and hhmmss with any one character between them, as seconds since 1970 on the model's clock.
[[nodiscard]] std::optional<UtcSeconds> parseModelTime(std::string_view text);

/// The warning for a file whose whole spectra or rows are kept.
[[nodiscard]] std::string warningOfEnd(const EndsTooSoon &end);

} // namespace spindrift
