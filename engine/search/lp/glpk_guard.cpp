#include "engine/search/lp/glpk_guard.h"

#include "engine/model/errors.h"

#include <glpk.h>

#include <array>
#include <cmath>
#include <csetjmp>
#include <cstring>

namespace loadwright::lp {
namespace {

struct Environment {
    std::uint64_t generation = 0;
    int problems = 0;
    std::jmp_buf escape{};
    std::array<char, 200> error{}; ///< the first line of GLPK's message
};

thread_local Environment environment;

int keepErrorText(void * /*info*/, const char *text)
{
    if (glp_at_error() != 0 && environment.error[0] == '\0')
        std::memcpy(environment.error.data(), text, std::min(std::strcspn(text, "\n"), environment.error.size() - 1));
    return 1; // GLPK prints nothing
}

[[noreturn]] void escape(void * /*info*/) { std::longjmp(environment.escape, 1); }

void freeEnvironment()
{
    glp_free_env();
    environment.problems = 0;
    environment.error = {};
    ++environment.generation;
}

} // namespace

std::uint64_t acquireEnvironment()
{
    if (environment.problems == 0) {
        if (glp_init_env() > 1)
            throw SolverFailure("GLPK could not start");
        glp_term_hook(keepErrorText, nullptr);
        glp_error_hook(escape, nullptr);
    }
    ++environment.problems;
    return environment.generation;
}

void releaseEnvironment(std::uint64_t generation)
{
    if (isAlive(generation) && --environment.problems == 0)
        freeEnvironment();
}

bool isAlive(std::uint64_t generation) { return generation == environment.generation; }

void callGuarded(void (*call)(void *), void *context)
{
    if (setjmp(environment.escape) == 0) {
        call(context);
        return;
    }
    const std::string message = std::string("GLPK failed: ") + environment.error.data();
    freeEnvironment();
    throw SolverFailure(message);
}

int millisecondsOf(const Budget &budget)
{
    constexpr double longest = 2e9; // within an int
    return static_cast<int>(std::min(std::ceil(budget.remaining().count() * 1000) + 1, longest));
}

} // namespace loadwright::lp
