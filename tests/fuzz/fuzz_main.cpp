#include "core/support/errors.h"
#include "tests/fuzz/fuzz_targets.h"

#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <map>

namespace spindrift::fuzzing {
namespace {

std::string &targetName()
{
    static std::string name;
    return name;
}

struct ScratchFile
{
    std::filesystem::path path = std::filesystem::temp_directory_path() / ("fuzzed-" + std::to_string(getpid()));

    ~ScratchFile()
    {
        std::error_code ignored;
        std::filesystem::remove(path, ignored);
    }
};

bool runTarget(std::string_view bytes)
{
    static const std::map<std::string, void (*)(std::string_view)> targets{
        {"import", fuzzImport}, {"grid", fuzzGrid},       {"values", fuzzValues},
        {"blocks", fuzzBlocks}, {"project", fuzzProject}, {"check", fuzzCheck}};
    try {
        const auto target = targets.find(targetName());
        if (target == targets.end())
            return fuzzReader(targetName(), bytes);
        target->second(bytes);
        return true;
    } catch (const DataError &) {
        return true;
    } catch (const UsageError &) {
        return true;
    }
}

} // namespace

std::filesystem::path fileHolding(std::string_view bytes)
{
    static const ScratchFile file;
    std::ofstream(file.path, std::ios::binary) << bytes;
    return file.path;
}

} // namespace spindrift::fuzzing

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerInitialize(int * /*argumentCount*/, char ***arguments)
{
    std::string name = std::filesystem::path(**arguments).filename().string().substr(std::string_view("fuzz_").size());
    std::ranges::replace(name, '_', '-');
    spindrift::fuzzing::targetName() = name;
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    // -1 keeps other formats out of a reader's corpus.
    return spindrift::fuzzing::runTarget({reinterpret_cast<const char *>(data), size}) ? 0 : -1;
}
