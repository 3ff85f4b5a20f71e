#include "engine/model/report.h"

#include <algorithm>

namespace loadwright {

Violation planViolation(Rule rule, std::vector<PackageIndex> packages, const Message &wording)
{
    return {rule, {}, {}, std::move(packages), wording.toString(), wording};
}

bool Report::isSafe() const
{
    return std::all_of(violations.begin(), violations.end(),
                       [](const Violation &violation) { return violation.rule == Rule::Required; });
}

} // namespace loadwright
