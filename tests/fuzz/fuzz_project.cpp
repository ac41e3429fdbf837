#include "core/project/edit_store.h"
#include "core/project/packing.h"
#include "core/project/processing_store.h"
#include "core/project/project_check.h"
#include "core/project/source_store.h"
#include "core/project/spectrum_store.h"
#include "tests/fuzz/fuzz_targets.h"

#include <libdeflate.h>

#include <bit>
#include <cstdlib>

namespace spindrift::fuzzing {
namespace {

// The first bytes are the form, the decimals and a count below 256; the rest are the values.
Blob columnWithRightChecksum(std::string_view bytes)
{
    constexpr std::array<std::size_t, 5> valueBytes{0, 2, 4, 4, 8};
    constexpr std::size_t headerBytes = 6;
    Blob block(bytes.begin(), bytes.end());
    block.resize(std::max(block.size(), headerBytes));
    block[3] = block[4] = block[5] = 0;
    block.resize(headerBytes + (block[0] == 0 ? sizeof(double) : block[2] * valueBytes[block[0] % valueBytes.size()]));
    const auto checksum = std::bit_cast<std::array<std::uint8_t, 4>>(libdeflate_crc32(0, block.data(), block.size()));
    block.insert(block.end(), checksum.begin(), checksum.end());
    return block;
}

bool areSameValues(std::span<const double> these, std::span<const double> those)
{
    return std::ranges::equal(these, those,
                              [](double a, double b) { return a == b || (!hasValue(a) && !hasValue(b)); });
}

} // namespace

void fuzzBlocks(std::string_view bytes)
{
    static const Database database("", true);
    const Blob sound = columnWithRightChecksum(bytes);
    const std::vector<double> values = BlockReader(database, sound).column();
    Blob repacked;
    packColumn(repacked, values);
    if (!areSameValues(BlockReader(database, repacked).column(), values))
        std::abort();

    Blob unchecked = sound;
    unchecked.insert(unchecked.end(), bytes.begin(), bytes.end());
    BlockReader reader(database, unchecked);
    std::vector<std::uint32_t> wholeNumbers;
    reader.appendWholeColumn(wholeNumbers, 0U, ~0U);
    std::ignore = reader.column();
}

void fuzzProject(std::string_view bytes)
{
    const auto project = Project::open(fileHolding(bytes));
    for (const Site &site : project->sites()) {
        const auto data = project->siteData(site.id);
        std::ignore = editLog(*project, site.id);
        std::ignore = sourcesOf(*project, site.id);
        for (const UtcSeconds time : data->states.time)
            std::ignore = loadSpectrum(*project, site.id, time);
        const Processing processing = loadProcessing(*project, site.id);
        for (const RecordSummary &summary : data->records) {
            const StoredRecord stored = loadStoredRecord(*project, summary.id);
            std::ignore = analyseRecord(stored.record, processing, stored.edits);
        }
    }
}

void fuzzCheck(std::string_view bytes)
{
    std::ignore = checkProject(fileHolding(bytes));
}

} // namespace spindrift::fuzzing
