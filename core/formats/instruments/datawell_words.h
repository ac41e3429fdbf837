#pragma once

// The spectra that a Waverider sends beside its displacements, one word with each sample.
// Source: section 5.7.1 of Datawell's Waverider manual.

#include "core/model/spectrum.h"

#include <cstdint>

namespace spindrift {

inline constexpr std::size_t wordsPerTransmission = 288;

/// A spectrum is sent eight times, during the half hour after the one that it describes.
struct WaveriderTransmission
{
    Spectrum spectrum;        ///< Without its time.
    unsigned number = 1;      ///< Which of the eight, from 1.
    bool isOfGpsBuoy = false; ///< Its accelerometers have no offsets, since it has none.
};

/// The transmission that begins with the first of these words, if one does and they hold all of it.
[[nodiscard]] std::optional<WaveriderTransmission> decodeTransmission(std::span<const std::uint16_t> words);

} // namespace spindrift
