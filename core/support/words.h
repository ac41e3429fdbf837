#pragma once

#include "core/support/numbers.h"

#include <concepts>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>

namespace spindrift {

/// A translated sentence whose places %1 to %9 are still to be filled.
class Phrase
{
public:
    explicit Phrase(std::string pattern) : m_pattern(std::move(pattern)) {}

    /// Fills all places in one pass, so a value that itself holds "%1" stays as it is.
    template <typename... Values>
    [[nodiscard]] std::string with(const Values &...values) const
    {
        return filled({asText(values)...});
    }

    operator std::string() const { return m_pattern; }

private:
    static std::string asText(std::string_view text) { return std::string(text); }
    static std::string asText(std::integral auto number) { return std::to_string(number); }
    static std::string asText(std::floating_point auto number) { return formatNumber(number); }
    [[nodiscard]] std::string filled(std::initializer_list<std::string> values) const;

    std::string m_pattern;
};

/// English that is translated only when it is shown, for lists that outlive a change of language.
struct LateWords
{
    const char *english = "";

    /// Marks the words for Qt's lupdate.
    [[nodiscard]] static constexpr LateWords tr(const char *english) { return {english}; }
    [[nodiscard]] std::string translated() const;
};

/// The engine's words for the user. `Words::tr("...")` is found by Qt's lupdate, although the engine links no Qt.
struct Words
{
    [[nodiscard]] static Phrase tr(const char *english);
    /// Safe while other threads translate.
    static void setTranslator(std::function<std::string(const char *)> translator);
};

} // namespace spindrift
