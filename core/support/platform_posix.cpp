#include "core/support/platform.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <pwd.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace spindrift {
namespace {

std::string environmentValue(const char *name)
{
    const char *value = std::getenv(name); // NOLINT(concurrency-mt-unsafe): it is set only before threads start.
    return value != nullptr ? value : "";
}

// Columns of megabytes come and go with every filter, and taking fresh pages from the system each time costs more
// than the arithmetic.
void reuseFreedMemory()
{
#ifdef __GLIBC__
    constexpr int heapStepBytes = 120 << 20;
    // NOLINTBEGIN(concurrency-mt-unsafe): no other thread is running yet.
    mallopt(M_MMAP_THRESHOLD, 16 << 20); // Larger columns would leave holes that raise the peak.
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

template <typename Transfer>
bool transferAll(std::size_t byteCount, Transfer transfer)
{
    for (std::size_t done = 0; done < byteCount;) {
        const ssize_t count = transfer(done, byteCount - done);
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        done += count > 0 ? static_cast<std::size_t>(count) : 0;
    }
    return true;
}

bool sendBytes(int socket, const char *bytes, std::size_t byteCount)
{
    return transferAll(
        byteCount, [=](std::size_t done, std::size_t left) { return send(socket, bytes + done, left, MSG_NOSIGNAL); });
}

bool receiveBytes(int socket, char *bytes, std::size_t byteCount)
{
    return transferAll(byteCount,
                       [=](std::size_t done, std::size_t left) { return recv(socket, bytes + done, left, 0); });
}

// A message is its length and then its bytes.
bool sendMessage(int socket, std::string_view message)
{
    const std::uint64_t length = message.size();
    return sendBytes(socket, reinterpret_cast<const char *>(&length), sizeof length) &&
           sendBytes(socket, message.data(), message.size());
}

std::optional<std::string> receiveMessage(int socket)
{
    constexpr std::uint64_t longestMessageBytes = std::uint64_t{4} << 30U;
    std::uint64_t length = 0;
    if (!receiveBytes(socket, reinterpret_cast<char *>(&length), sizeof length) || length > longestMessageBytes)
        return std::nullopt;
    std::string message(length, '\0');
    if (!receiveBytes(socket, message.data(), message.size()))
        return std::nullopt;
    return message;
}

[[noreturn]] void answerUntilClosed(int socket, const ExpendableProcess::Answerer &answerer,
                                    unsigned secondsForEachAnswer)
{
    // Its death is reported by the process that asked, so it leaves neither words nor a core file.
    for (const int signal : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGALRM})
        std::signal(signal, SIG_DFL);
    const rlimit none{};
    setrlimit(RLIMIT_CORE, &none);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    try {
        while (const std::optional<std::string> request = receiveMessage(socket)) {
            alarm(secondsForEachAnswer);
            const std::string answer = answerer(*request);
            alarm(0);
            sendMessage(socket, answer);
        }
    } catch (...) {
        _exit(1); // Unwinding would run the destructors of the original's objects.
    }
    _exit(0);
}

} // namespace

void prepareProcess()
{
    reuseFreedMemory();
    std::signal(SIGXFSZ, SIG_IGN); // A limit on file size then gives the message of a full disk.
}

std::string currentUserName()
{
    passwd entry{};
    passwd *found = nullptr;
    std::array<char, 4096> strings{};
    getpwuid_r(getuid(), &entry, strings.data(), strings.size(), &found);
    return found != nullptr ? found->pw_name : std::to_string(getuid());
}

std::vector<std::filesystem::path> coastlineFolders()
{
    if (const std::string chosen = environmentValue("SPINDRIFT_COASTLINES"); !chosen.empty())
        return {chosen};
    return {"/usr/share/gmt-gshhg", "/usr/share/gshhg-gmt-nc4", "/usr/share/gmt/coast"};
}

bool mayHaveDisplay()
{
#ifdef __APPLE__
    return true;
#else
    return !(environmentValue("DISPLAY") + environmentValue("WAYLAND_DISPLAY") + environmentValue("QT_QPA_PLATFORM"))
                .empty();
#endif
}

bool isErrorStreamATerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

void *loadSharedLibrary(const char *fileName)
{
    return dlopen(fileName, RTLD_LAZY | RTLD_LOCAL);
}

void *symbolIn(void *library, const char *name)
{
    return library != nullptr ? dlsym(library, name) : nullptr;
}

ExpendableProcess::ExpendableProcess(Answerer answerer, unsigned secondsForEachAnswer) : m_answerer(std::move(answerer))
{
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
        return;
    m_processId = fork();
    close(ends[m_processId == 0 ? 0 : 1]);
    if (m_processId == 0)
        answerUntilClosed(ends[1], m_answerer, secondsForEachAnswer);
    m_socket = ends[0];
}

ExpendableProcess::~ExpendableProcess()
{
    if (m_socket >= 0)
        close(m_socket);
    if (m_processId > 0) {
        kill(m_processId, SIGKILL);
        waitpid(m_processId, nullptr, 0);
    }
}

std::optional<std::string> ExpendableProcess::ask(std::string_view request)
{
    if (m_processId < 0)
        return m_answerer(request);
    return sendMessage(m_socket, request) ? receiveMessage(m_socket) : std::nullopt;
}

} // namespace spindrift
