#include "core/support/memory.h"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace spindrift {

void reuseFreedMemory()
{
#ifdef __GLIBC__
    constexpr int heapStepBytes = 120 << 20;
    // NOLINTBEGIN(concurrency-mt-unsafe): no other thread is running yet.
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
    mallopt(M_TOP_PAD, heapStepBytes);

    // Faulting in small pages took a fifth of the time of a command on forty years. So the heap is made to take its
    // first step now, and that range is offered large pages. It costs no memory until it is used.
    auto *const start = static_cast<char *>(sbrk(0));
    void *volatile const block = std::malloc(1 << 20); // NOLINT(cppcoreguidelines-no-malloc)
    std::free(block);                                  // NOLINT(cppcoreguidelines-no-malloc)
    const auto pageBytes = static_cast<std::uintptr_t>(sysconf(_SC_PAGESIZE));
    char *const firstPage = start - reinterpret_cast<std::uintptr_t>(start) % pageBytes;
    madvise(firstPage, static_cast<std::size_t>(static_cast<char *>(sbrk(0)) - firstPage), MADV_HUGEPAGE);
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

} // namespace spindrift
