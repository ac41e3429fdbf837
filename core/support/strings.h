#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

[[nodiscard]] inline bool isBlank(char c)
{
    return c == ' ' || c == '\t';
}
[[nodiscard]] inline bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

[[nodiscard]] inline std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

/// Lowers ASCII letters only, so that the user's locale changes nothing.
[[nodiscard]] std::string lowerCase(std::string_view text);
/// The plain lower-case letter for one of U+00C0 to U+00FF, from the byte that follows 0xC3 in UTF-8.
[[nodiscard]] char unaccentedLetter(char secondByte);

[[nodiscard]] std::vector<std::string_view> splitAt(std::string_view text, char separator);
[[nodiscard]] std::string joined(const std::vector<std::string> &parts, std::string_view separator);

} // namespace spindrift
