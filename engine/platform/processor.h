#pragma once

namespace loadwright {

/// The cores that this process may use.
[[nodiscard]] int availableThreads();

/// Whether code built for the target `avx2` may run.
[[nodiscard]] bool hasAvx2();

} // namespace loadwright
