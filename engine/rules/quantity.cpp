#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkItemQuantities(const Inspection &load)
{
    const bool isOnePiece = load.problem.hasPositions();
    for (ItemIndex item = 0; item < load.itemCount(); ++item) {
        if (const Count quantity = load.load.items[item].quantity; quantity < 1 || (isOnePiece && quantity != 1)) {
            load.violate(
                Rule::Quantity, {item},
                {isOnePiece ? "%1 has a quantity of %2, but a position holds one piece" : "%1 has a quantity of %2",
                 load.describe(item), quantity});
        }
    }
}

void checkQuantities(const Problem &problem, const Plan &plan, Report &report)
{
    const std::vector<Count> loaded = loadedCounts(problem, plan);
    for (PackageIndex p = 0; p < loaded.size(); ++p) {
        const Count quantity = problem.quantity(p);
        if (loaded[p] > quantity) {
            const Message text("%1: %2 are loaded, of only %3", problem.package(p).id, loaded[p], quantity);
            report.violations.push_back(planViolation(Rule::Quantity, {p}, text));
        } else if (quantity != unlimited) {
            report.piecesLeft += quantity - loaded[p];
        }
    }
}

} // namespace

RuleInfo quantityRule()
{
    return {.rule = Rule::Quantity,
            .name = "quantity",
            .title = "Quantity",
            .check = checkItemQuantities,
            .checkPlan = checkQuantities};
}

} // namespace loadwright
