#include "core/support/platform.h"

#include <io.h>
#include <windows.h>

#include <array>
#include <cstdio>

// The program's manifest makes UTF-8 its code page, so the narrow functions here take and give UTF-8.

namespace spindrift {

void prepareProcess()
{
    SetConsoleOutputCP(CP_UTF8);
}

std::string currentUserName()
{
    std::array<char, 1024> name{};
    auto length = static_cast<DWORD>(name.size());
    return GetUserNameA(name.data(), &length) != 0 ? name.data() : "unknown";
}

std::vector<std::filesystem::path> coastlineFolders()
{
    std::vector<wchar_t> text(32768);
    const auto length = static_cast<DWORD>(text.size());
    if (GetEnvironmentVariableW(L"SPINDRIFT_COASTLINES", text.data(), length) > 0)
        return {text.data()};
    GetModuleFileNameW(nullptr, text.data(), length);
    return {std::filesystem::path(text.data()).parent_path() / "gshhg"};
}

bool mayHaveDisplay()
{
    return true;
}

bool isErrorStreamATerminal()
{
    return _isatty(_fileno(stderr)) != 0;
}

void *loadSharedLibrary(const char *fileName)
{
    return LoadLibraryA(fileName);
}

void *symbolIn(void *library, const char *name)
{
    return library != nullptr ? reinterpret_cast<void *>(GetProcAddress(static_cast<HMODULE>(library), name)) : nullptr;
}

ExpendableProcess::ExpendableProcess(Answerer answerer, unsigned /*secondsForEachAnswer*/)
    : m_answerer(std::move(answerer))
{}

ExpendableProcess::~ExpendableProcess() = default;

std::optional<std::string> ExpendableProcess::ask(std::string_view request)
{
    return m_answerer(request);
}

} // namespace spindrift
