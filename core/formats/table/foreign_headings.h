#pragma once

#include <string>
#include <string_view>

namespace spindrift {

/// A heading in French, Spanish, Portuguese, German, Dutch or Italian, word by word in English and in English order:
/// "Hauteur significative des vagues (m)" gives "significant wave height (m)". Empty if it has no such word.
[[nodiscard]] std::string headingInEnglish(std::string_view heading);

} // namespace spindrift
