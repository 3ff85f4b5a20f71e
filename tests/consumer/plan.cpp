#include <engine/solve/solve.h>
#include <iostream>

int main()
{
    using namespace loadwright;
    const Problem problem({.packages = {{.id = "crate", .quantity = 10, .weight = Mass::whole(300)}},
                           .compartments = {{.id = "van", .count = unlimited, .maxWeight = Mass::whole(1200)}}});
    const Solution solution = solve(problem);
    std::cout << nameOf(solution.status) << ": " << solution.plan.loads.size() << " vans\n";
}
