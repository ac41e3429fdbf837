// Any bytes must give content or a `DataError`: no crash, no other exception, and no columns of unequal length.

#include "core/formats/reader.h"

#include <cstdint>
#include <cstdlib>

using namespace spindrift;

namespace {

constexpr std::string_view fuzzedParser = SPINDRIFT_FUZZED_PARSER;

void checkShapes(const FileContent &content)
{
    for (const StationData &station : content.stations) {
        bool sound = station.states.hsMetres.size() == station.states.size() &&
                     station.states.status.size() == station.states.size() &&
                     station.wind.directionDegrees.size() == station.wind.size();
        for (const Spectrum &spectrum : station.spectra)
            sound = sound && spectrum.densityM2PerHz.size() == spectrum.size() &&
                    spectrum.bandwidthHz.size() == spectrum.size();
        if (!sound)
            std::abort();
    }
}

} // namespace

// The parser "any" also unpacks, so it covers gzip, zip, workbooks, JSON and the encodings.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    const ImportOptions options{.rateHz = 2.0, .point = GridPoint{53.5, 3.0}};
    try {
        for (const InputFile &file : unpackInputFiles("fuzzed", {reinterpret_cast<const char *>(data), size})) {
            const Reader *reader = readerFor(file, options);
            if (reader == nullptr || (fuzzedParser != "any" && reader->id != fuzzedParser))
                return fuzzedParser == "any" ? 0 : -1; // Keeps other formats out of this parser's corpus.
            checkShapes(reader->read(file, options));
        }
    } catch (const DataError &) {
        return 0;
    }
    return 0;
}
