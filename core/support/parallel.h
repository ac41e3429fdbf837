#pragma once

#include <cstddef>
#include <functional>

namespace spindrift {

/// Calls `work` for each index on all cores. The exception of the lowest failing index is thrown again.
void parallelFor(std::size_t count, const std::function<void(std::size_t)> &work);

/// The step of an ordered pipeline that runs on the calling thread.
using OrderedStep = std::function<void()>;

/// Calls `prepare` for each index on all cores, and runs the steps it returns in order on the calling thread.
/// Only a few steps wait at any time, so memory does not grow with `count`.
void prepareInParallel(std::size_t count, const std::function<OrderedStep(std::size_t)> &prepare);

} // namespace spindrift
