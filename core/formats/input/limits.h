#pragma once

// Each limit lies far above any real file, so that a wrong or hostile one is refused before it fills the memory.

#include <cstddef>

namespace spindrift {

inline constexpr std::size_t largestFileBytes = std::size_t{2} << 30;
inline constexpr std::size_t largestUnpackedBytes = std::size_t{1} << 30;
inline constexpr std::size_t longestLineBytes = std::size_t{1} << 20;
inline constexpr std::size_t mostColumns = 20'000;
inline constexpr std::size_t mostArchiveMembers = 100'000;
inline constexpr std::size_t mostNetcdfValues = 200'000'000; ///< Of one variable at one place.

} // namespace spindrift
