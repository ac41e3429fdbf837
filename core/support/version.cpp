#include "core/support/version.h"

namespace spindrift {

std::string_view programVersion()
{
    return SPINDRIFT_VERSION;
}

} // namespace spindrift
