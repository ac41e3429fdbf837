#include "core/support/platform.h"

#include <pwd.h>
#include <unistd.h>

#include <array>

namespace spindrift {

std::string currentUserName()
{
    passwd entry{};
    passwd *found = nullptr;
    std::array<char, 4096> strings{};
    getpwuid_r(getuid(), &entry, strings.data(), strings.size(), &found);
    return found != nullptr ? found->pw_name : std::to_string(getuid());
}

} // namespace spindrift
