#include "core/support/platform.h"

#include <pwd.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

namespace spindrift {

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
    // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing in the program sets the environment.
    if (const char *chosen = std::getenv("SPINDRIFT_COASTLINES"))
        return {chosen};
    return {"/usr/share/gmt-gshhg", "/usr/share/gshhg-gmt-nc4", "/usr/share/gmt/coast"};
}

} // namespace spindrift
