#include "engine/model/report.h"

#include <algorithm>

namespace loadwright {

Violation planViolation(Rule rule, std::vector<PackageIndex> packages, const Message &wording)
{
    return {rule, {}, {}, std::move(packages), wording.toString(), wording};
}

double Handling::fetchesPerRow() const
{
    return rows == 0 ? 0 : static_cast<double>(fetches) / static_cast<double>(rows);
}

Handling &Handling::operator+=(const Handling &other)
{
    toppling += other.toppling;
    outOfReach += other.outOfReach;
    adrift += other.adrift;
    heavyStacked += other.heavyStacked;
    fetches += other.fetches;
    rows += other.rows;
    return *this;
}

bool Report::isSafe() const
{
    return std::all_of(violations.begin(), violations.end(),
                       [](const Violation &violation) { return violation.rule == Rule::Required; });
}

} // namespace loadwright
