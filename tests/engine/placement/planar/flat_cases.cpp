#include "tests/engine/placement/planar/flat_cases.h"

#include "engine/check/check.h"
#include "engine/placement/planar/algorithms.h"
#include "engine/search/run.h"
#include "engine/solve/catalogue.h"

namespace loadwright::test {
namespace {

Extent extentOf(Layout layout, planar::Spans size)
{
    if (layout == Layout::Side)
        return {cell * size[0], mm(1000), cell * size[1]};
    return {cell * size[0], cell * size[1], mm(1000)};
}

void addCapacities(ProblemData &data, Random &random)
{
    for (Package &package : data.packages) {
        if (random.chance(0.6))
            package.quantity = random.between(1, 3);
        package.required = package.quantity != unlimited && random.chance(0.15);
        if (data.settings.layout == Layout::Floor && random.chance(0.5))
            package.rotation = {};
    }
    if (random.chance(0.5))
        data.compartments[0].maxWeight = kg(random.between(10, 40));
    if (random.chance(0.3))
        data.packages[0].apartFrom = {data.packages[1].id};
}

void addPlacementRules(ProblemData &data, Random &random)
{
    const bool hasStops = random.chance(0.2);
    for (Package &package : data.packages) {
        if (random.chance(0.3))
            package.maxLoad = kg(random.between(0, 2) * 6);
        if (random.chance(0.3))
            package.maxPressure = Pressure::whole(random.between(10, 80));
        if (data.settings.layout == Layout::Side && random.chance(0.2))
            package.size.y = mm(800);
        if (hasStops)
            package.stop = random.between(1, 2);
    }
    Compartment &compartment = data.compartments[0];
    if (random.chance(0.4)) {
        const std::int64_t least = random.between(30, 55);
        compartment.envelope.x = {Percent::whole(least), Percent::whole(least + 10)};
    }
    if (random.chance(0.2)) {
        compartment.frontAxle = mm(0);
        compartment.rearAxle = compartment.size.x;
        compartment.maxFront = kg(random.between(8, 20));
    }
}

class CellSearch {
public:
    explicit CellSearch(const Problem &problem)
        : m_problem(problem)
        , m_room(problem.insideSize(0))
        , m_across(problem.layout() == Layout::Side ? Axis::Z : Axis::Y)
        , m_columns(m_room.x.raw() / cell.raw())
        , m_cells(m_columns * (m_room[m_across].raw() / cell.raw()))
        , m_counts(problem.packages().size())
        , m_best(scoreOf(problem, {}))
    {}

    Score run()
    {
        extend(0);
        return m_best;
    }

private:
    /// Tries each further piece with its corner on this cell or a later one.
    void extend(std::int64_t firstCell)
    {
        const Score score = scoreOf(m_problem, {{m_load}});
        if (isBetter(m_problem.goal(), score, m_best) && checkLoad(m_problem, m_load).isValid())
            m_best = score;
        for (std::int64_t index = firstCell; index < m_cells; ++index) {
            for (PackageIndex p = 0; p < m_counts.size(); ++p) {
                for (const Extent &size : m_problem.orientations(p))
                    tryPiece(p, size, index);
            }
        }
    }

    void tryPiece(PackageIndex p, const Extent &size, std::int64_t index)
    {
        Box box{{cell * (index % m_columns), (m_room.y - size.y) / 2, {}}, size};
        box.low[m_across] = cell * (index / m_columns);
        if (m_counts[p] >= m_problem.quantity(p) || box.high(Axis::X) > m_room.x
            || box.high(m_across) > m_room[m_across]
            || std::ranges::any_of(m_load.items, [&](const Item &item) { return item.box.overlaps(box); }))
            return;
        m_load.items.push_back({.package = p, .box = box});
        ++m_counts[p];
        extend(index + 1);
        --m_counts[p];
        m_load.items.pop_back();
    }

    const Problem &m_problem;
    Extent m_room;
    Axis m_across;
    std::int64_t m_columns;
    std::int64_t m_cells;
    std::vector<Count> m_counts;
    Load m_load;
    Score m_best;
};

} // namespace

Package slab(std::string id, Layout layout, planar::Spans size, std::optional<int> value)
{
    Package package = carton(std::move(id), extentOf(layout, size), size[0] * size[1], unlimited);
    package.value = Money::whole(value.value_or(size[0] * size[1]));
    package.rotation = Rotation::none();
    return package;
}

ProblemData flatData(Layout layout, planar::Spans room, std::vector<Package> packages, Share support)
{
    return {.packages = std::move(packages),
            .compartments = {hold("hold", extentOf(layout, room))},
            .settings = {.goal = Goal::MostValue, .layout = layout, .support = support}};
}

Problem tinyProblem(Layout layout, Share support, Mix mix, Seed seed)
{
    Random random(seed);
    std::vector<Package> packages;
    for (const char *id : {"a", "b", "c"}) {
        const planar::Span length = random.between(1, 4);
        const planar::Span breadth = random.between(length == 1 ? 3 : length == 4 ? 1 : 2, length == 1 ? 4 : 3);
        packages.push_back(slab(id, layout, {length, breadth}, length * breadth * 4 + random.between(0, 9)));
        packages.back().weight = kg(random.between(1, 12));
    }
    ProblemData data = flatData(layout, {5, random.between(4, 5)}, std::move(packages), support);
    if (mix == Mix::Capacities || (mix == Mix::Everything && random.chance(0.5)))
        addCapacities(data, random);
    if (mix == Mix::Everything)
        addPlacementRules(data, random);
    return Problem(std::move(data));
}

Score bestOnCells(const Problem &problem) { return CellSearch(problem).run(); }

Outcome outcomeOf(const std::string &id, const Problem &problem, const ParameterTexts &parameters)
{
    Incumbent incumbent(problem);
    Run run{problem, incumbent, Budget(Seconds(600), incumbent.token())};
    if (id == "patterns") {
        solvePlanar(run);
    } else {
        run.parameters = Parameters(findAlgorithm(id)->parameters, parameters);
        findAlgorithm(id)->run(run);
    }
    return {incumbent.best(), incumbent.isProved(), incumbent.unsafeOffers(), incumbent.warnings()};
}

std::string objectionOf(const std::string &id, const Problem &problem, const ParameterTexts &parameters)
{
    return id == "patterns" ? "" : whyNot(*findAlgorithm(id), problem, parameters).value_or("");
}

} // namespace loadwright::test
