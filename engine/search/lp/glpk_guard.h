// GLPK's state belongs to a thread, and an error inside it aborts the process unless a hook jumps out and the whole
// state is then freed. This is the wrapper's own business: use glpk.h or glpk_integer.h.
#pragma once

#include "engine/search/budget.h"

#include <cstdint>

namespace loadwright::lp {

/// Counts one more problem on this thread, and returns the generation of the state that it will live in.
[[nodiscard]] std::uint64_t acquireEnvironment();
/// Frees the thread's state with its last problem.
void releaseEnvironment(std::uint64_t generation);
/// False once an error has freed that generation.
[[nodiscard]] bool isAlive(std::uint64_t generation);

void callGuarded(void (*call)(void *), void *context);

/// Runs calls into GLPK, and throws SolverFailure on an error there. The error leaves by longjmp, so `calls` may
/// hold nothing with a destructor, and may not nest.
template <class Calls>
void guarded(Calls calls)
{
    callGuarded([](void *context) { (*static_cast<Calls *>(context))(); }, &calls);
}

/// What remains, as GLPK's time limit.
[[nodiscard]] int millisecondsOf(const Budget &budget);

} // namespace loadwright::lp
