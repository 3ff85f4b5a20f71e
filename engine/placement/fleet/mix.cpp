#include "engine/placement/fleet/mix.h"

#include <algorithm>

namespace loadwright::fleet {
namespace {

constexpr int samples = 200;

struct FleetChange {
    std::vector<std::size_t> dropped; ///< loads
    std::vector<CompartmentIndex> added;
};

class MixSearch {
public:
    MixSearch(const FleetInstance &instance, const PartialPlan &partial, Random &random)
        : m_instance(instance)
        , m_partial(partial)
        , m_random(random)
        , m_needs(instance.resources())
        , m_counts(instance.problem().compartments().size())
    {
        std::vector<double> fullness;
        for (std::size_t index = 0; index < partial.loads().size(); ++index) {
            const Load &load = partial.loads()[index];
            fullness.push_back(profitOf(load, instance.bulk())
                               / instance.supply(load.compartment, instance.resources() - 1));
            ++m_counts[load.compartment];
            if (!holdsPins(load))
                m_emptiestFirst.push_back(index);
            for (const Item &item : load.items) {
                for (std::size_t resource = 0; resource < m_needs.size(); ++resource)
                    m_needs[resource] += instance.need(item.package, resource);
            }
        }
        std::stable_sort(m_emptiestFirst.begin(), m_emptiestFirst.end(),
                         [&](std::size_t a, std::size_t b) { return fullness[a] < fullness[b]; });
    }

    std::optional<FleetChange> choose()
    {
        std::optional<FleetChange> best;
        double bestMerit = 0;
        for (int sample = 0; sample < samples && !m_emptiestFirst.empty(); ++sample) {
            const FleetChange change = sample == 0 ? FleetChange{{m_emptiestFirst.front()}, {}} : draw();
            const std::vector<Count> counts = countsAfter(change);
            if (saving(change) <= 0 || !exist(counts))
                continue;
            const double room = roomRatio(counts);
            // Each further compartment that changes must earn its place with more room.
            const double merit = std::min(room, 1.4) * (1 + 0.15 * m_random.unit())
                                 / (1 + 0.05 * static_cast<double>(change.added.size()));
            if (room >= 1 - 1e-9 && merit > bestMerit && canHouse(change, counts)) {
                best = change;
                bestMerit = merit;
            }
        }
        return best;
    }

private:
    FleetChange draw()
    {
        FleetChange change;
        const std::vector<CompartmentIndex> &types = m_instance.types();
        for (std::size_t drops = 1 + m_random.below(3); drops > 0; --drops) {
            const CompartmentIndex type =
                m_partial.loads()[m_emptiestFirst[m_random.below(m_emptiestFirst.size())]].compartment;
            const auto emptiest = std::find_if(m_emptiestFirst.begin(), m_emptiestFirst.end(), [&](std::size_t load) {
                return m_partial.loads()[load].compartment == type
                       && std::find(change.dropped.begin(), change.dropped.end(), load) == change.dropped.end();
            });
            if (emptiest != m_emptiestFirst.end())
                change.dropped.push_back(*emptiest);
        }
        for (std::size_t adds = m_random.below(3); adds > 0; --adds) {
            const CompartmentIndex type = types[m_random.below(types.size())];
            if (std::none_of(change.dropped.begin(), change.dropped.end(),
                             [&](std::size_t load) { return m_partial.loads()[load].compartment == type; }))
                change.added.push_back(type);
        }
        return change;
    }

    [[nodiscard]] double saving(const FleetChange &change) const
    {
        double before = 0;
        double after = 0;
        for (const std::size_t load : change.dropped)
            before += m_instance.price(m_partial.loads()[load].compartment);
        for (const CompartmentIndex type : change.added)
            after += m_instance.price(type);
        return before * (1 - 1e-12) - after;
    }

    [[nodiscard]] std::vector<Count> countsAfter(const FleetChange &change) const
    {
        std::vector<Count> counts = m_counts;
        for (const std::size_t load : change.dropped)
            --counts[m_partial.loads()[load].compartment];
        for (const CompartmentIndex type : change.added)
            ++counts[type];
        return counts;
    }

    [[nodiscard]] bool exist(const std::vector<Count> &counts) const
    {
        return std::all_of(m_instance.types().begin(), m_instance.types().end(),
                           [&](CompartmentIndex c) { return counts[c] <= m_instance.problem().compartment(c).count; });
    }

    /// What the fleet offers over what the cargo needs, in the scarcest resource.
    [[nodiscard]] double roomRatio(const std::vector<Count> &counts) const
    {
        double least = std::numeric_limits<double>::infinity();
        for (std::size_t resource = 0; resource < m_needs.size(); ++resource) {
            double supply = 0;
            for (const CompartmentIndex c : m_instance.types())
                supply += counts[c] > 0 ? static_cast<double>(counts[c]) * m_instance.supply(c, resource) : 0;
            if (m_needs[resource] > 0)
                least = std::min(least, supply / m_needs[resource]);
        }
        return least;
    }

    /// Whether each unloaded piece fits some compartment that remains.
    [[nodiscard]] bool canHouse(const FleetChange &change, const std::vector<Count> &counts) const
    {
        for (const std::size_t load : change.dropped) {
            for (const Item &item : m_partial.loads()[load].items) {
                const auto takes = [&](CompartmentIndex c) {
                    return counts[c] > 0 && m_instance.problem().fits(item.package, c);
                };
                if (std::none_of(m_instance.types().begin(), m_instance.types().end(), takes))
                    return false;
            }
        }
        return true;
    }

    const FleetInstance &m_instance;
    const PartialPlan &m_partial;
    Random &m_random;
    std::vector<double> m_needs; ///< by resource
    std::vector<Count> m_counts; ///< in use, by type
    std::vector<std::size_t> m_emptiestFirst;
};

} // namespace

bool cheapenMix(const FleetInstance &instance, PartialPlan &partial, Random &random)
{
    const std::optional<FleetChange> change = MixSearch(instance, partial, random).choose();
    if (!change)
        return false;
    for (const std::size_t load : change->dropped)
        partial.unload(load);
    partial.dropEmptyLoads();
    for (const CompartmentIndex type : change->added)
        partial.add({.compartment = type});
    return true;
}

} // namespace loadwright::fleet
