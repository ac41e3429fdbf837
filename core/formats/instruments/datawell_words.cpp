#include "core/formats/instruments/datawell_words.h"

#include "core/formats/spectra/spreading.h"

#include <algorithm>

namespace spindrift {
namespace {

// A block is the word 7FFF, a system word, and four words for each of four bands.
constexpr std::size_t wordsPerBlock = 18;
constexpr std::size_t blocksPerTransmission = wordsPerTransmission / wordsPerBlock;
constexpr std::size_t transmittedBandCount = 64;

unsigned bitsOfWord(unsigned word, unsigned highest, unsigned lowest)
{
    return word >> lowest & ((2U << (highest - lowest)) - 1U);
}

void decodeTransmittedBand(std::span<const std::uint16_t> words, double peakM2PerHz, Spectrum &spectrum)
{
    const auto withQuarters = [](unsigned whole, unsigned quarters) { return whole + quarters / 4.0; };
    const unsigned band = bitsOfWord(words[0], 13, 8);
    const double fromDegrees = 360.0 * bitsOfWord(words[0], 7, 0) / 256.0;
    const double spreadDegrees = 0.4476 * withQuarters(bitsOfWord(words[2], 15, 8), bitsOfWord(words[0], 15, 14));
    const double m2 = withQuarters(bitsOfWord(words[2], 7, 0), bitsOfWord(words[1], 15, 14)) / 128.0 - 1.0;
    const double n2 = withQuarters(bitsOfWord(words[3], 15, 8), bitsOfWord(words[1], 13, 12)) / 128.0 - 1.0;
    spectrum.densityM2PerHz[band] = peakM2PerHz * std::exp(bitsOfWord(words[1], 11, 0) / -200.0);
    setSpreading(spectrum, band, spreadingFromCentred(fromDegrees, spreadDegrees, m2, n2));
}

} // namespace

std::optional<WaveriderTransmission> decodeTransmission(std::span<const std::uint16_t> words)
{
    if (words.size() < wordsPerTransmission)
        return std::nullopt;
    std::array<unsigned, blocksPerTransmission> system{};
    for (std::size_t block = 0; block < blocksPerTransmission; ++block) {
        const unsigned systemWord = words[block * wordsPerBlock + 1];
        if (words[block * wordsPerBlock] != 0x7FFF || bitsOfWord(systemWord, 15, 12) != block)
            return std::nullopt;
        system[block] = bitsOfWord(systemWord, 11, 0);
    }

    WaveriderTransmission sent{.number = bitsOfWord(system[0], 3, 0),
                               .isOfGpsBuoy = bitsOfWord(system[7] | system[8] | system[9], 10, 0) == 0};
    Spectrum &spectrum = sent.spectrum;
    for (int millihertz = 25; millihertz <= 580; millihertz += millihertz < 100 ? 5 : 10)
        spectrum.frequencyHz.push_back(millihertz / 1000.0);
    spectrum.bandwidthHz = bandwidthsFromCentres(spectrum.frequencyHz);
    spectrum.densityM2PerHz.assign(transmittedBandCount, noValue);
    const double peakM2PerHz = 5000.0 * std::exp(system[3] / -200.0);
    for (std::size_t block = 0; block < blocksPerTransmission; ++block)
        for (std::size_t first = 2; first < wordsPerBlock; first += 4)
            decodeTransmittedBand(words.subspan(block * wordsPerBlock + first, 4), peakM2PerHz, spectrum);
    if (sent.number < 1 || sent.number > 8 || !std::ranges::all_of(spectrum.densityM2PerHz, hasValue))
        return std::nullopt;
    return sent;
}

} // namespace spindrift
