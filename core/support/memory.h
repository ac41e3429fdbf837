#pragma once

namespace spindrift {

/// Asks the allocator to keep large freed blocks for reuse, in large pages. Columns of megabytes come and go with every
/// filter, and taking fresh pages from the system each time costs more than the arithmetic. Call before any thread
/// starts.
void reuseFreedMemory();

} // namespace spindrift
