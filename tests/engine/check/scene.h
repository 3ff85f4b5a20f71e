#pragma once

#include "engine/check/check.h"
#include "tests/support/problems.h"

#include <QStringList>

namespace loadwright::test {

/// One compartment, with a package row for each piece put into it.
struct Scene {
    ProblemData data{{}, {hold("t", mm(6000, 2000, 2000))}};
    Load load{0, 1};

    Compartment &compartment() { return data.compartments[0]; }
    Package &put(const Position &low, const Extent &size, std::int64_t kilograms = 10)
    {
        load.items.push_back({data.packages.size(), 1, {low, size}, static_cast<int>(load.items.size()) + 1});
        return data.packages.emplace_back(carton("", size, kilograms));
    }
    [[nodiscard]] Report report() const { return check(Problem(data), {{load}}); }
    [[nodiscard]] PlacementFigures figures() const { return report().loads.at(0).placement.value(); }
    [[nodiscard]] QString broken() const
    {
        QStringList names;
        for (const Violation &violation : report().violations)
            names << QString::fromStdString(std::string(nameOf(violation.rule)));
        return names.join(u' ');
    }
};

inline constexpr Extent cube = mm(1000, 1000, 1000);
inline constexpr Extent slab = mm(1000, 1000, 100);

} // namespace loadwright::test
