#include "engine/placement/fleet/fleet_search.h"

#include "engine/model/separation.h"
#include "engine/placement/fleet/mix.h"
#include "engine/search/parallel.h"

#include <algorithm>
#include <cmath>

namespace loadwright::fleet {
namespace {

constexpr int mostIdleRounds = 40;
constexpr double wideningPerRound = 1.25;
/// What a piece's profit gains each time it is still waiting after a refill.
constexpr double priorityGain = 1.04;

PackageProfits optionalOnly(const FleetInstance &instance, PackageProfits profits)
{
    for (const PackageIndex p : instance.packages())
        profits[p] = instance.problem().mustLoad(p) ? 0 : profits[p];
    return profits;
}

/// Loads what must go, and then the rest around it. Only the `open` loads and new ones take pieces.
void complete(const FleetInstance &instance, const Loader &loader, PartialPlan &partial, const PackageProfits &first,
              const PackageProfits &values, std::vector<std::size_t> open, TypeChoice choice, int threads = 1)
{
    const auto pass = [&](const PackageProfits &profits, TypeChoice how) {
        for (const std::size_t load : open)
            loader.topUp(partial, load, profits);
        const std::size_t before = partial.loads().size();
        loader.extend(partial, profits, how, threads);
        for (std::size_t load = before; load < partial.loads().size(); ++load)
            open.push_back(load);
    };
    if (partial.waitingPieces(first) > 0)
        pass(first, TypeChoice::MustLoad);
    if (instance.anyOptional())
        pass(optionalOnly(instance, values), choice);
}

std::vector<std::size_t> loadsWithPins(const PartialPlan &partial)
{
    std::vector<std::size_t> loads;
    for (std::size_t load = 0; load < partial.loads().size(); ++load) {
        if (holdsPins(partial.loads()[load]))
            loads.push_back(load);
    }
    return loads;
}

class Worker {
public:
    Worker(const Run &run, const FleetInstance &instance, const FleetOptions &options, int index)
        : m_run(run)
        , m_instance(instance)
        , m_options(options)
        , m_random(run.seed, static_cast<std::uint64_t>(index))
        , m_index(index)
    {}

    void search()
    {
        double width = 1;
        for (int idle = 0, round = 0; idle < mostIdleRounds && !m_run.budget.expired(); ++round) {
            const Score before = m_run.incumbent.best().score;
            // Odd threads widen more slowly: some problems want many quick tries, others a few thorough ones.
            m_beamWidth = static_cast<int>(std::min<double>(width - 1, m_options.maxBeamWidth));
            width *= m_index % 2 == 0 ? wideningPerRound : std::sqrt(wideningPerRound);
            if (round > 0 || m_index > 0)
                planAfresh();
            if (m_instance.anyMustLoad() && !m_run.incumbent.isFull() && canBeFull())
                loadEverything(best());
            if (PartialPlan partial = best(); minimises(m_run.problem.goal()) && m_run.incumbent.isFull()) {
                while (cheapenMix(m_instance, partial, m_random) && loadEverything(std::move(partial)))
                    partial = best();
            } else {
                gainValue();
            }
            idle = m_run.incumbent.best().score == before ? idle + 1 : 0;
        }
    }

private:
    [[nodiscard]] PartialPlan best() const { return {m_run.problem, *m_run.incumbent.best().plan}; }
    [[nodiscard]] Loader loader() const { return {m_instance, m_options.stacks, m_beamWidth, m_run.budget}; }

    [[nodiscard]] bool canBeFull() const { return !m_options.ideal || m_run.incumbent.isFull(*m_options.ideal); }

    bool offer(const PartialPlan &partial)
    {
        const bool accepted = m_run.incumbent.offer(partial.plan()) == Incumbent::Verdict::Accepted;
        if (accepted && m_options.ideal)
            m_run.incumbent.prove(*m_options.ideal);
        return accepted;
    }

    PackageProfits perturbed(PackageProfits profits)
    {
        const double spread = std::array{0.0, 0.05, 0.2, 0.5}.at(m_random.below(4));
        for (const PackageIndex p : m_instance.packages())
            profits[p] *= 1 + spread * (m_random.unit() - 0.5);
        return profits;
    }

    /// For the pieces that must go: by bulk while all of them may yet fit, else by value.
    PackageProfits firstProfits()
    {
        if (m_run.incumbent.isFull() || (canBeFull() && m_random.chance(0.3)))
            return perturbed(m_instance.bulk());
        PackageProfits profits = m_instance.values();
        for (const PackageIndex p : m_instance.packages())
            profits[p] = m_run.problem.mustLoad(p) ? profits[p] : 0;
        return perturbed(std::move(profits));
    }

    void rebuild(PartialPlan &partial, const std::vector<std::size_t> &open)
    {
        const TypeChoice choice = m_random.chance(0.5) ? TypeChoice::NetProfit : TypeChoice::ProfitPerPrice;
        const PackageProfits first = firstProfits();
        const PackageProfits values = perturbed(m_instance.values());
        if (!m_instance.anyMustLoad() || !m_instance.anyOptional() || m_random.chance(0.3)) {
            complete(m_instance, loader(), partial, first, values, open, choice);
            return;
        }
        // Both kinds at once pack more tightly than one around the other.
        double densest = 0;
        for (const PackageIndex p : m_instance.packages())
            densest = std::max(densest, values[p] / m_instance.space(p));
        PackageProfits joint = values;
        const double boost = 1.2 + 3 * m_random.unit();
        for (const PackageIndex p : m_instance.packages())
            joint[p] = first[p] > 0 ? boost * densest * m_instance.space(p) : joint[p];
        for (const std::size_t load : open)
            loader().topUp(partial, load, joint);
        loader().extend(partial, joint, choice);
    }

    void planAfresh()
    {
        PartialPlan partial(m_run.problem, m_run.pinned);
        rebuild(partial, loadsWithPins(partial));
        offer(partial);
    }

    /// One load or two, at random, but none that is pinned as a whole.
    std::vector<std::size_t> someLoads(const PartialPlan &partial)
    {
        std::vector<std::size_t> loads;
        for (std::size_t load = 0; load < partial.loads().size(); ++load) {
            if (!partial.loads()[load].pinned)
                loads.push_back(load);
        }
        m_random.shuffle(loads);
        loads.resize(std::min<std::size_t>(loads.size(), m_random.chance(0.3) ? 2 : 1));
        return loads;
    }

    void gainValue()
    {
        for (std::size_t tries = 2 * m_run.incumbent.best().plan->loads.size(); tries > 0 && !m_run.budget.expired();
             --tries) {
            PartialPlan partial = best();
            for (const std::size_t load : someLoads(partial))
                partial.unload(load);
            partial.dropEmptyLoads();
            rebuild(partial, loadsWithPins(partial));
            offer(partial);
        }
    }

    /// Takes off offer all that must travel apart from one waiting package, drawn at random.
    PackageProfits makingWay(const PartialPlan &partial, PackageProfits profits)
    {
        std::vector<PackageIndex> waiting;
        std::copy_if(m_instance.packages().begin(), m_instance.packages().end(), std::back_inserter(waiting),
                     [&](PackageIndex p) { return profits[p] > 0 && partial.waiting(p) > 0; });
        const PackageIndex chosen = waiting[m_random.below(waiting.size())];
        for (const PackageIndex p : m_instance.packages())
            profits[p] = m_run.problem.separation().conflict(p, chosen) ? 0 : profits[p];
        return profits;
    }

    /// Refills some loads from their own pieces and the waiting ones, and keeps the result unless it has less profit.
    void refill(PartialPlan &partial, const std::vector<std::size_t> &loads, const PackageProfits &profits)
    {
        const double waiting = partial.waitingProfit(profits);
        const PackageProfits forFirst = m_random.chance(0.5) ? makingWay(partial, profits) : profits;
        std::vector<std::vector<Item>> before(loads.size());
        std::transform(loads.begin(), loads.end(), before.begin(),
                       [&](std::size_t load) { return partial.unload(load); });
        for (const std::size_t load : loads)
            loader().topUp(partial, load, load == loads.front() ? forFirst : profits);
        if (partial.waitingProfit(profits) <= waiting)
            return;
        for (std::size_t at = 0; at < loads.size(); ++at)
            partial.exchange(loads[at], std::move(before[at]));
    }

    /// Tries to get every piece that must go into the partial plan's compartments. Returns whether that gave a better
    /// plan.
    bool loadEverything(PartialPlan partial)
    {
        PackageProfits profits = m_instance.bulk();
        for (std::size_t load = 0; load < partial.loads().size(); ++load) {
            if (partial.loads()[load].items.empty())
                loader().topUp(partial, load, profits);
        }
        const std::size_t mostIdleRefills = 4 + 3 * partial.loads().size();
        double least = partial.waitingProfit(profits);
        for (std::size_t idle = 0; partial.waitingPieces(profits) > 0; ++idle) {
            if (idle == mostIdleRefills || m_run.budget.expired())
                return false;
            refill(partial, someLoads(partial), profits);
            for (const PackageIndex p : m_instance.packages())
                profits[p] *= partial.waiting(p) > 0 ? 1 + 2 * (priorityGain - 1) * m_random.unit() : 1;
            if (const double waiting = partial.waitingProfit(m_instance.bulk()); waiting < least * (1 - 1e-9)) {
                least = waiting;
                idle = 0;
            }
        }
        if (m_instance.anyOptional())
            loader().topUpAll(partial, optionalOnly(m_instance, m_instance.values()));
        return offer(partial);
    }

    const Run &m_run;
    const FleetInstance &m_instance;
    const FleetOptions &m_options;
    Random m_random;
    int m_index;
    int m_beamWidth = 0;
};

} // namespace

void offerFirstPlan(const Run &run, const FleetInstance &instance, StackLoader *stacks)
{
    const Budget budget(std::max(run.budget.remaining(), Seconds(1)), run.budget.token());
    const Loader loader(instance, stacks, 0, budget);
    // The plan that came with the pins may hold them in a balance that the search would not find again.
    if (const Progress start = run.incumbent.best(); *start.plan != run.pinned) {
        PartialPlan earlier(run.problem, *start.plan);
        loader.topUpAll(earlier, instance.bulk());
        complete(instance, loader, earlier, instance.bulk(), instance.values(), {}, TypeChoice::NetProfit, run.threads);
        loader.topUpAll(earlier, optionalOnly(instance, instance.values()));
        run.incumbent.offer(earlier.plan());
    }
    PartialPlan partial(run.problem, run.pinned);
    complete(instance, loader, partial, instance.bulk(), instance.values(), loadsWithPins(partial),
             TypeChoice::NetProfit, run.threads);
    run.incumbent.offer(partial.plan());
}

void improvePlan(const Run &run, const FleetInstance &instance, const FleetOptions &options)
{
    if (options.ideal)
        run.incumbent.prove(*options.ideal);
    inParallel(run.threads, [&](int index) { Worker(run, instance, options, index).search(); });
}

} // namespace loadwright::fleet
