#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

/// Compiles a function a second time for AVX2, which is used if the processor has it. Results are the same bit for bit.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define SPINDRIFT_WIDE_VECTORS [[gnu::target_clones("avx2", "default"), gnu::flatten]]
#else
#define SPINDRIFT_WIDE_VECTORS
#endif

namespace spindrift {

// All that is particular to an operating system. It is defined in platform_posix.cpp and platform_windows.cpp.

/// Tunes the allocator and the signals. Call it before any thread starts.
void prepareProcess();

/// The name under which changes are logged.
[[nodiscard]] std::string currentUserName();

/// Where the GSHHG coastlines may be: in the folder that SPINDRIFT_COASTLINES names, or else where systems install
/// them.
[[nodiscard]] std::vector<std::filesystem::path> coastlineFolders();

/// False if it is known that no window can be shown.
[[nodiscard]] bool mayHaveDisplay();
[[nodiscard]] bool isErrorStreamATerminal();

/// Loads a shared library for the life of the process. Null if it is not installed.
[[nodiscard]] void *loadSharedLibrary(const char *fileName);
/// Null if the library is null or lacks it.
[[nodiscard]] void *symbolIn(void *library, const char *name);

/// Has requests answered by a copy of this process, so that code which crashes or hangs takes only that copy with it.
/// Where a process cannot be copied, as on Windows, they are answered in this one.
class ExpendableProcess
{
public:
    /// It sees memory as it was when the copy was made, and must take no lock that another thread may have held then.
    using Answerer = std::function<std::string(std::string_view request)>;

    ExpendableProcess(Answerer answerer, unsigned secondsForEachAnswer);
    ExpendableProcess(const ExpendableProcess &) = delete;
    ExpendableProcess &operator=(const ExpendableProcess &) = delete;
    ~ExpendableProcess();

    /// No value if the copy has died or run out of time.
    [[nodiscard]] std::optional<std::string> ask(std::string_view request);

private:
    Answerer m_answerer;
    int m_processId = -1;
    int m_socket = -1;
};

} // namespace spindrift
