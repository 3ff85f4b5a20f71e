#include "engine/check/check.h"
#include "engine/guards/core/load_guard.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

using namespace guards;

/// All sizes of placementProblem() are multiples of it.
constexpr Length step = mm(100);

Size inSteps(const Extent &extent, int flatAxis)
{
    Size size{};
    for (const int axis : {along, across, up})
        size[axis] = axis == flatAxis ? 1 : static_cast<Coord>(extent[allAxes[axis]].raw() / step.raw());
    return size;
}

/// Up to two pieces each way, anywhere on the floor or at the height of a top, often in line with that top.
SimpleBlock anyBlock(const GuardedCargo &cargo, const GuardSet &guardSet, const std::vector<SimpleBlock> &placed,
                     const Size &room, Random &random)
{
    SimpleBlock block{static_cast<OrientationIndex>(random.below(cargo.orientations.size()))};
    const SimpleBlock *base = !placed.empty() && random.chance(0.8) ? &placed[random.below(placed.size())] : nullptr;
    for (const int axis : {along, across, up}) {
        block.count[axis] = axis == cargo.flatAxis || random.chance(0.7) ? 1 : 2;
        if (axis == up)
            block.count[up] = std::min(block.count[up], guardSet.mostLayers(block.orientation));
        block.box.low[axis] = axis == up ? 0 : static_cast<Coord>(random.below(room[axis]));
        if (base != nullptr && (axis == up || random.chance(0.8)))
            block.box.low[axis] = axis == up && cargo.stacks() ? base->box.high[up] : base->box.low[axis];
        block.box.high[axis] =
            block.box.low[axis] + block.count[axis] * cargo.orientations[block.orientation].size[axis];
    }
    return block;
}

Load withBlock(Load load, const GuardedCargo &cargo, const SimpleBlock &block)
{
    const Orientation &piece = cargo.orientations[block.orientation];
    const Length width = cargo.problem.space(0).size.y;
    for (Coord z = block.box.low[up]; z < block.box.high[up]; z += piece.size[up]) {
        for (Coord x = block.box.low[along]; x < block.box.high[along]; x += piece.size[along]) {
            for (Coord y = block.box.low[across]; y < block.box.high[across]; y += piece.size[across]) {
                const Length side = cargo.flatAxis == across ? (width - piece.extent.y) / 2 : step * y;
                load.items.push_back({piece.package, 1, {{step * x, side, step * z}, piece.extent}});
            }
        }
    }
    return load;
}

RuleSet brokenRules(const Problem &problem, const Load &load)
{
    RuleSet broken;
    for (const Violation &violation : checkLoad(problem, load).violations)
        broken = GuardSet::rules.has(violation.rule) ? broken | RuleSet{violation.rule} : broken;
    return broken;
}

struct Outcome {
    RuleSet missed;  ///< broken by blocks that the guards allowed
    RuleSet refused; ///< broken by those that they did not
    int stacked = 0;
};

void buildAtRandom(const Problem &problem, Random random, Outcome &outcome)
{
    GuardedCargo cargo{problem};
    for (PackageIndex p = 0; p < problem.packages().size(); ++p) {
        for (const Extent &extent : problem.orientations(p))
            cargo.orientations.push_back(
                {p, 0, inSteps(extent, cargo.flatAxis), extent, problem.package(p).weight.toDouble()});
    }
    GuardSet guardSet;
    guardSet.prepare(cargo);
    LoadGuard guard(cargo, guardSet, true);
    GuardedLoad guarded = guard.start();
    const Cuboid room{{}, inSteps(problem.space(0).size, cargo.flatAxis)};
    Load load;
    for (int attempt = 0; attempt < 150; ++attempt) {
        const SimpleBlock block = anyBlock(cargo, guardSet, guarded.blocks, room.size(), random);
        const auto overlaps = [&](const SimpleBlock &other) { return other.box.overlaps(block.box); };
        if (!room.contains(block.box) || std::ranges::any_of(guarded.blocks, overlaps))
            continue;
        const Load next = withBlock(load, cargo, block);
        const std::size_t first = guarded.blocks.size();
        guard.moveTo(block.box);
        guarded.blocks.push_back(block);
        const bool allowed = guard.allows(guarded, first);
        RuleSet &broken = allowed ? outcome.missed : outcome.refused;
        broken = broken | brokenRules(problem, next);
        if (allowed) {
            guarded.blocks.push_back(block);
            guard.add(guarded, first, block.box);
            load = next;
            outcome.stacked += block.box.low[up] > 0 ? 1 : 0;
        }
    }
}

} // namespace

class GuardsTest : public QObject {
    Q_OBJECT

private slots:
    void whateverTheGuardsAllowTheCheckerPasses()
    {
        Outcome outcome;
        for (Seed seed = 0; seed < 1000; ++seed) {
            const Layout layout = std::array{Layout::Space, Layout::Space, Layout::Side, Layout::Floor}.at(seed % 4);
            buildAtRandom(placementProblem(Goal::MostValue, layout, seed), Random(seed), outcome);
            QVERIFY2(outcome.missed.empty(), QByteArray::number(static_cast<int>(seed)));
        }
        QVERIFY(outcome.stacked > 1000);
        QVERIFY2((GuardSet::rules - outcome.refused).empty(), "the random problems never put some guard to work");
    }
};

const Registered<GuardsTest> guardsTest;

} // namespace loadwright::test

#include "guards_test.moc"
