#include "core/formats/input/reader.h"
#include "core/formats/registry.h"
#include "core/project/importer.h"
#include "tests/fuzz/fuzz_targets.h"

#include <cstdlib>

namespace spindrift::fuzzing {
namespace {

void checkShapes(const FileContent &content)
{
    for (const StationData &station : content.stations) {
        bool sound = station.states[quantity::hs].size() == station.states.size() &&
                     station.states.status.size() == station.states.size() &&
                     station.wind[quantity::windDirection].size() == station.wind.size();
        for (const Spectrum &spectrum : station.spectra)
            sound = sound && spectrum.densityM2PerHz.size() == spectrum.size() &&
                    spectrum.bandwidthHz.size() == spectrum.size();
        if (!sound)
            std::abort();
    }
}

ImportOptions optionsThatLetAllBeRead()
{
    return {.siteName = "Fuzzed", .rateHz = 2.0, .point = GridPoint{53.5, 3.0}};
}

} // namespace

bool fuzzReader(std::string_view readerId, std::string_view bytes)
{
    ImportOptions options = optionsThatLetAllBeRead();
    if (readerId == "pressure")
        options.pressure.sensorHeightMetres = 0.5;
    for (const InputFile &file : unpackInputFiles("fuzzed", std::string(bytes))) {
        const Reader *reader = readerFor(file, options);
        if (reader == nullptr || (readerId != "any" && reader->id != readerId))
            return readerId == "any";
        checkShapes(reader->read(file, options));
    }
    return true;
}

void fuzzImport(std::string_view bytes)
{
    const auto project = Project::temporary();
    importFiles(*project, std::array{fileHolding(bytes)}, optionsThatLetAllBeRead());
    try {
        for (const Site &site : project->sites())
            static_cast<void>(project->siteData(site.id));
    } catch (const DataError &) {
        std::abort(); // What was stored must be readable.
    }
}

} // namespace spindrift::fuzzing
