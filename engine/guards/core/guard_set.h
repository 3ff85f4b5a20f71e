// All the guards as one. Each question is a fold that inlines, in which a guard that cannot bind costs one test.
#pragma once

#include "engine/guards/list.h"

#include <tuple>

namespace loadwright::guards {

template <class... G>
class Guards {
    template <class One>
    struct StateOf : One::State {};

public:
    using States = std::tuple<StateOf<G>...>;
    static constexpr RuleSet rules = (G::rules | ...);

    void prepare(const GuardedCargo &cargo) { (prepareOne(std::get<G>(m_guards), cargo), ...); }
    [[nodiscard]] const GuardNeeds &needs() const { return m_needs; }
    /// Whether the cargo could break this rule.
    [[nodiscard]] bool binds(Rule rule) const { return m_binding.has(rule); }
    /// Whether a guard keeps notes on the blocks.
    [[nodiscard]] bool remembers() const { return m_remembers; }

    /// Whether `ask` is true of each guard that can bind.
    template <class Ask>
    [[nodiscard]] bool all(Ask ask) const
    {
        return ((!std::get<G>(m_guards).isActive || ask(std::get<G>(m_guards))) && ...);
    }

    [[nodiscard]] std::int32_t mostLayers(OrientationIndex orientation) const
    {
        return std::min(
            {(std::get<G>(m_guards).isActive ? std::get<G>(m_guards).mostLayers(orientation) : Guard::anyLayers)...});
    }

    [[nodiscard]] bool allows(States &states, const Candidate &candidate) const
    {
        return all(
            [&]<class One>(const One &guard) { return guard.allows(std::get<StateOf<One>>(states), candidate); });
    }

    /// For a block that is placed, whatever the guards say.
    void note(States &states, const Candidate &candidate) const { (noteOne<G>(states, candidate), ...); }

private:
    template <class One>
    void prepareOne(One &guard, const GuardedCargo &cargo)
    {
        const GuardNeeds needs = guard.prepare(cargo);
        guard.isActive = needs != GuardNeeds{};
        m_binding = guard.isActive ? m_binding | One::rules : m_binding;
        m_remembers |= guard.isActive && !std::is_empty_v<typename One::State>;
        m_needs.blocks |= needs.blocks || needs.doorward;
        m_needs.doorward |= needs.doorward;
        m_needs.stacks |= needs.stacks;
        m_needs.stacksIfOverhanging |= needs.stacksIfOverhanging;
    }

    template <class One>
    void noteOne(States &states, const Candidate &candidate) const
    {
        if (const One &guard = std::get<One>(m_guards); guard.isActive && !std::is_empty_v<typename One::State>)
            guard.allows(std::get<StateOf<One>>(states), candidate);
    }

    std::tuple<G...> m_guards;
    GuardNeeds m_needs;
    RuleSet m_binding;
    bool m_remembers = false;
};

using GuardSet = WithEveryGuard<Guards>;

} // namespace loadwright::guards
