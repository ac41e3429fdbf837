#pragma once

#include "core/formats/input/input_file.h"

#include <optional>

namespace spindrift {

/// NDBC and Datawell spread one series of spectra over several files, which only their names tell apart.
/// A Spotter's FLT file, which stands where the densities do, likewise has its SYS file, a Datawell .his file its
/// .hiw, and the Szz.csv of Sofar's parser its a1.csv to b2.csv.
enum class SpectrumPart {
    Density,
    Alpha1,
    Alpha2,
    R1,
    R2,
    MeanAndSpread,
    SecondMoments,
    SystemLog,
    WaveByWave,
    A1,
    B1,
    A2,
    B2
};

struct SpectrumFileName
{
    std::string family; ///< The same for all files of one series.
    SpectrumPart part = SpectrumPart::Density;
};

/// What a path such as 41010d2019.txt.gz, 41010.swr1 or buoy{0xF21}2020-02.csv says, if it is of that kind.
[[nodiscard]] std::optional<SpectrumFileName> spectrumFileName(const std::filesystem::path &path);

/// Moves files of directions into the companions of the file of densities that they belong to, where that is present.
void attachCompanions(std::vector<InputFile> &files);

/// The companion that holds this part, or null.
[[nodiscard]] const InputFile *companionOf(const InputFile &file, SpectrumPart part);

} // namespace spindrift
