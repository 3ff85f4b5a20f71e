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
/// What a piece's worth gains each time it is still waiting after a refill.
constexpr double impatience = 1.04;

Worths optionalOnly(const Cargo &cargo, Worths worths)
{
    for (const PackageIndex p : cargo.packages())
        worths[p] = cargo.problem().mustLoad(p) ? 0 : worths[p];
    return worths;
}

/// Loads what must go, and then the rest around it. Only the `open` loads and new ones take pieces.
void complete(const Cargo &cargo, const Loader &loader, Draft &draft, const Worths &first, const Worths &values,
              std::vector<std::size_t> open, Choice choice, int threads = 1)
{
    const auto pass = [&](const Worths &worths, Choice how) {
        for (const std::size_t load : open)
            loader.topUp(draft, load, worths);
        const std::size_t before = draft.loads().size();
        loader.extend(draft, worths, how, threads);
        for (std::size_t load = before; load < draft.loads().size(); ++load)
            open.push_back(load);
    };
    if (draft.waitingPieces(first) > 0)
        pass(first, Choice::WorthPerPrice);
    if (cargo.anyOptional())
        pass(optionalOnly(cargo, values), choice);
}

std::vector<std::size_t> loadsWithPins(const Draft &draft)
{
    std::vector<std::size_t> loads;
    for (std::size_t load = 0; load < draft.loads().size(); ++load) {
        if (holdsPins(draft.loads()[load]))
            loads.push_back(load);
    }
    return loads;
}

class Worker {
public:
    Worker(const Run &run, const Cargo &cargo, const SearchOptions &options, int index)
        : m_run(run)
        , m_cargo(cargo)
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
            if (m_cargo.anyMustLoad() && !m_run.incumbent.isFull() && canBeFull())
                loadEverything(best());
            if (Draft draft = best(); minimises(m_run.problem.goal()) && m_run.incumbent.isFull()) {
                while (cheapenMix(m_cargo, draft, m_random) && loadEverything(std::move(draft)))
                    draft = best();
            } else {
                gainValue();
            }
            idle = m_run.incumbent.best().score == before ? idle + 1 : 0;
        }
    }

private:
    [[nodiscard]] Draft best() const { return {m_run.problem, *m_run.incumbent.best().plan}; }
    [[nodiscard]] Loader loader() const { return {m_cargo, m_options.stacks, m_beamWidth, m_run.budget}; }

    [[nodiscard]] bool canBeFull() const { return !m_options.ideal || m_run.incumbent.isFull(*m_options.ideal); }

    bool offer(const Draft &draft)
    {
        const bool accepted = m_run.incumbent.offer(draft.plan()) == Incumbent::Verdict::Accepted;
        if (accepted && m_run.incumbent.best().score == m_options.ideal)
            m_run.incumbent.prove();
        return accepted;
    }

    Worths perturbed(Worths worths)
    {
        const double spread = std::array{0.0, 0.05, 0.2, 0.5}.at(m_random.below(4));
        for (const PackageIndex p : m_cargo.packages())
            worths[p] *= 1 + spread * (m_random.unit() - 0.5);
        return worths;
    }

    /// For the pieces that must go: by bulk while all of them may yet fit, else by value.
    Worths firstWorths()
    {
        if (m_run.incumbent.isFull() || (canBeFull() && m_random.chance(0.3)))
            return perturbed(m_cargo.bulk());
        Worths worths = m_cargo.values();
        for (const PackageIndex p : m_cargo.packages())
            worths[p] = m_run.problem.mustLoad(p) ? worths[p] : 0;
        return perturbed(std::move(worths));
    }

    void rebuild(Draft &draft, const std::vector<std::size_t> &open)
    {
        const Choice choice = m_random.chance(0.5) ? Choice::Profit : Choice::ProfitPerPrice;
        const Worths first = firstWorths();
        const Worths values = perturbed(m_cargo.values());
        if (!m_cargo.anyMustLoad() || !m_cargo.anyOptional() || m_random.chance(0.3)) {
            complete(m_cargo, loader(), draft, first, values, open, choice);
            return;
        }
        // Both kinds at once pack more tightly than one around the other.
        double densest = 0;
        for (const PackageIndex p : m_cargo.packages())
            densest = std::max(densest, values[p] / m_cargo.space(p));
        Worths joint = values;
        const double boost = 1.2 + 3 * m_random.unit();
        for (const PackageIndex p : m_cargo.packages())
            joint[p] = first[p] > 0 ? boost * densest * m_cargo.space(p) : joint[p];
        for (const std::size_t load : open)
            loader().topUp(draft, load, joint);
        loader().extend(draft, joint, choice);
    }

    void planAfresh()
    {
        Draft draft(m_run.problem, m_run.pinned);
        rebuild(draft, loadsWithPins(draft));
        offer(draft);
    }

    /// One load or two, at random, but none that is pinned as a whole.
    std::vector<std::size_t> someLoads(const Draft &draft)
    {
        std::vector<std::size_t> loads;
        for (std::size_t load = 0; load < draft.loads().size(); ++load) {
            if (!draft.loads()[load].pinned)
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
            Draft draft = best();
            for (const std::size_t load : someLoads(draft))
                draft.unload(load);
            draft.dropEmptyLoads();
            rebuild(draft, loadsWithPins(draft));
            offer(draft);
        }
    }

    /// Takes off offer all that must travel apart from one waiting package, drawn at random.
    Worths makingWay(const Draft &draft, Worths worths)
    {
        std::vector<PackageIndex> waiting;
        std::copy_if(m_cargo.packages().begin(), m_cargo.packages().end(), std::back_inserter(waiting),
                     [&](PackageIndex p) { return worths[p] > 0 && draft.waiting(p) > 0; });
        const PackageIndex chosen = waiting[m_random.below(waiting.size())];
        for (const PackageIndex p : m_cargo.packages())
            worths[p] = m_run.problem.separation().conflict(p, chosen) ? 0 : worths[p];
        return worths;
    }

    /// Refills some loads from their own pieces and the waiting ones, and keeps the result unless it is worth less.
    void refill(Draft &draft, const std::vector<std::size_t> &loads, const Worths &worths)
    {
        const double waiting = draft.waitingWorth(worths);
        const Worths forFirst = m_random.chance(0.5) ? makingWay(draft, worths) : worths;
        std::vector<std::vector<Item>> before(loads.size());
        std::transform(loads.begin(), loads.end(), before.begin(),
                       [&](std::size_t load) { return draft.unload(load); });
        for (const std::size_t load : loads)
            loader().topUp(draft, load, load == loads.front() ? forFirst : worths);
        if (draft.waitingWorth(worths) <= waiting)
            return;
        for (std::size_t at = 0; at < loads.size(); ++at)
            draft.exchange(loads[at], std::move(before[at]));
    }

    /// Tries to get every piece that must go into the draft's compartments. Returns whether that gave a better plan.
    bool loadEverything(Draft draft)
    {
        Worths worths = m_cargo.bulk();
        for (std::size_t load = 0; load < draft.loads().size(); ++load) {
            if (draft.loads()[load].items.empty())
                loader().topUp(draft, load, worths);
        }
        const std::size_t patience = 4 + 3 * draft.loads().size();
        double least = draft.waitingWorth(worths);
        for (std::size_t idle = 0; draft.waitingPieces(worths) > 0; ++idle) {
            if (idle == patience || m_run.budget.expired())
                return false;
            refill(draft, someLoads(draft), worths);
            for (const PackageIndex p : m_cargo.packages())
                worths[p] *= draft.waiting(p) > 0 ? 1 + 2 * (impatience - 1) * m_random.unit() : 1;
            if (const double waiting = draft.waitingWorth(m_cargo.bulk()); waiting < least * (1 - 1e-9)) {
                least = waiting;
                idle = 0;
            }
        }
        if (m_cargo.anyOptional())
            loader().topUpAll(draft, optionalOnly(m_cargo, m_cargo.values()));
        return offer(draft);
    }

    const Run &m_run;
    const Cargo &m_cargo;
    const SearchOptions &m_options;
    Random m_random;
    int m_index;
    int m_beamWidth = 0;
};

} // namespace

Seconds offerFirstPlan(const Run &run, const Cargo &cargo, StackLoader *stacks)
{
    const Budget budget(std::max(run.budget.remaining(), Seconds(1)), run.budget.token());
    const Loader loader(cargo, stacks, 0, budget);
    // The plan that came with the pins may hold them in a balance that the search would not find again.
    if (const Progress start = run.incumbent.best(); *start.plan != run.pinned) {
        Draft earlier(run.problem, *start.plan);
        loader.topUpAll(earlier, cargo.bulk());
        complete(cargo, loader, earlier, cargo.bulk(), cargo.values(), {}, Choice::Profit, run.threads);
        loader.topUpAll(earlier, optionalOnly(cargo, cargo.values()));
        run.incumbent.offer(earlier.plan());
    }
    Draft draft(run.problem, run.pinned);
    complete(cargo, loader, draft, cargo.bulk(), cargo.values(), loadsWithPins(draft), Choice::Profit, run.threads);
    const Clock::time_point start = Clock::now();
    run.incumbent.offer(draft.plan());
    return Clock::now() - start;
}

void improvePlan(const Run &run, const Cargo &cargo, const SearchOptions &options)
{
    if (run.incumbent.best().score == options.ideal)
        run.incumbent.prove();
    inParallel(run.threads, [&](int index) { Worker(run, cargo, options, index).search(); });
}

} // namespace loadwright::fleet
