#include "engine/placement/fleet/shape_measures.h"

#include <algorithm>
#include <numeric>

namespace loadwright::fleet {
namespace {

/// 0 leaves a size as it is; k > 0 rounds it to k-ths.
using SizeRounding = int;
/// Along z only: a fragile piece counts in full and any other not at all, as no two fragile ones share a column.
constexpr SizeRounding fragileOnly = -1;
constexpr SizeRounding finest = 4;

double rounded(Length size, Length room, SizeRounding parts)
{
    if (parts == 0 || size.raw() * (parts + 1) % room.raw() == 0)
        return static_cast<double>(size.raw()) / static_cast<double>(room.raw());
    const std::int64_t whole = size.raw() * (parts + 1) / room.raw();
    return static_cast<double>(whole) / parts;
}

class Measurer {
public:
    Measurer(const Problem &problem, CompartmentIndex compartment)
        : m_problem(problem)
        , m_sizes(problem.packages().size())
    {
        for (PackageIndex p = 0; p < m_sizes.size(); ++p) {
            if (problem.mostPieces(p) == 0 || !problem.fits(p, compartment))
                continue;
            for (const Extent &size : problem.orientations(p)) {
                if (problem.admits(size, compartment))
                    m_sizes[p].push_back(size);
            }
        }
        for (const Axis axis : allAxes)
            m_room[axis] = longestRow(axis, problem.insideSize(compartment)[axis]);
    }

    [[nodiscard]] bool isFlat(Axis axis) const
    {
        return m_problem.layout() == (axis == Axis::Z ? Layout::Floor : axis == Axis::Y ? Layout::Side : Layout::None);
    }

    [[nodiscard]] ShapeMeasure measure(const PerAxis<SizeRounding> &rounding) const
    {
        ShapeMeasure uses(m_sizes.size());
        for (PackageIndex p = 0; p < uses.size(); ++p) {
            double least = m_sizes[p].empty() ? 0 : 1;
            for (const Extent &size : m_sizes[p]) {
                double share = 1;
                for (const Axis axis : allAxes) {
                    if (rounding[axis] == fragileOnly)
                        share *= m_problem.package(p).maxLoad == Mass() ? 1 : 0;
                    else if (!isFlat(axis))
                        share *= rounded(size[axis], m_room[axis], rounding[axis]);
                }
                least = std::min(least, share);
            }
            uses[p] = static_cast<Count>(least * (1 - 1e-12) * shapeCapacity);
        }
        return uses;
    }

private:
    /// The longest sum of sizes within the room. Any placement can be pushed into a room that short.
    [[nodiscard]] Length longestRow(Axis axis, Length room) const
    {
        constexpr std::int64_t mostWork = 2'000'000;
        std::vector<std::int64_t> sizes;
        std::int64_t step = 0;
        for (const std::vector<Extent> &extents : m_sizes) {
            for (const Extent &size : extents)
                step = std::gcd(step, sizes.emplace_back(size[axis].raw()));
        }
        std::sort(sizes.begin(), sizes.end());
        sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
        if (sizes.empty())
            return room;
        std::int64_t last = room.raw() / step;
        if (last * static_cast<std::int64_t>(sizes.size()) <= mostWork) {
            std::vector<char> reached(static_cast<std::size_t>(last) + 1);
            reached[0] = 1;
            for (const std::int64_t size : sizes) {
                for (std::int64_t from = 0, to = size / step; to <= last; ++from, ++to)
                    reached[to] = static_cast<char>(reached[to] | reached[from]);
            }
            while (reached[last] == 0)
                --last;
        }
        return Length::fromRaw(last * step);
    }

    const Problem &m_problem;
    std::vector<std::vector<Extent>> m_sizes; ///< by package, as the compartment admits them
    Extent m_room;
};

/// Higher where the measure binds harder: the room that the cargo needs or, where a choice is made by value, the
/// negated value of one compartment filled fractionally.
double bite(const Problem &problem, const ShapeMeasure &uses)
{
    if (problem.goal() != Goal::MostValue && problem.goal() != Goal::NetValue) {
        double total = 0;
        for (PackageIndex p = 0; p < uses.size(); ++p)
            total += static_cast<double>(uses[p]) * static_cast<double>(problem.mostPieces(p));
        return total;
    }
    std::vector<std::pair<double, PackageIndex>> byPrice;
    for (PackageIndex p = 0; p < uses.size(); ++p) {
        if (!problem.value(p).isZero())
            byPrice.emplace_back(static_cast<double>(uses[p]) / problem.value(p).toDouble(), p);
    }
    std::sort(byPrice.begin(), byPrice.end());
    double room = shapeCapacity;
    double value = 0;
    for (const auto &[price, p] : byPrice) {
        const auto most = static_cast<double>(problem.mostPieces(p));
        const double pieces = uses[p] == 0 ? most : std::clamp(room / static_cast<double>(uses[p]), 0.0, most);
        room -= pieces * static_cast<double>(uses[p]);
        value += pieces * problem.value(p).toDouble();
    }
    return -value;
}

} // namespace

std::vector<ShapeMeasure> shapeMeasures(const Problem &problem, CompartmentIndex compartment)
{
    constexpr std::size_t mostRowsToRound = 2'000;
    const Measurer measurer(problem, compartment);
    std::vector<ShapeMeasure> measures{measurer.measure({})};
    if (problem.packages().size() > mostRowsToRound)
        return measures;

    double hardest = bite(problem, measures.front());
    const auto lastFor = [&](Axis axis) { return measurer.isFlat(axis) ? 0 : finest; };
    for (SizeRounding x = 0; x <= finest; ++x) {
        for (SizeRounding y = 0; y <= lastFor(Axis::Y); ++y) {
            for (SizeRounding z = measurer.isFlat(Axis::Z) ? 0 : fragileOnly; z <= lastFor(Axis::Z); ++z) {
                ShapeMeasure uses = measurer.measure({x, y, z});
                if (const double strength = bite(problem, uses); strength > hardest) {
                    hardest = strength;
                    measures.resize(2);
                    measures.back() = std::move(uses);
                }
            }
        }
    }
    return measures;
}

} // namespace loadwright::fleet
