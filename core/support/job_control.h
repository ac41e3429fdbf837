#pragma once

#include "core/support/errors.h"

#include <cstddef>
#include <functional>
#include <stop_token>

namespace spindrift {

/// How long work reports its progress and learns that it should stop. The default does neither.
struct JobControl
{
    std::stop_token stop;
    std::function<void(double fractionDone)> progress; ///< May be called from any thread.

    void throwIfCancelled() const
    {
        if (stop.stop_requested())
            throw Cancelled();
    }

    void checkpoint(std::size_t done, std::size_t total) const
    {
        throwIfCancelled();
        if (progress && total > 0)
            progress(static_cast<double>(done) / static_cast<double>(total));
    }
};

} // namespace spindrift
