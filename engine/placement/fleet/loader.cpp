#include "engine/placement/fleet/loader.h"

#include "engine/search/parallel.h"

#include <algorithm>
#include <cassert>

namespace loadwright::fleet {
namespace {

/// With more rows waiting than this, and many compartments still to fill, one is offered a sample of them.
constexpr std::size_t mostOffers = 400;
constexpr double loadsOnOffer = 3;
/// Of a larger fleet: the cheapest for their room, and as many again of the cheapest that might take all the rest.
constexpr std::size_t mostTypes = 4;

} // namespace

std::size_t Loader::sampleCount(const PartialPlan &partial, const PackageProfits &profits,
                                CompartmentIndex compartment) const
{
    if (m_instance.anyOptional())
        return 1;
    std::size_t rows = 0;
    double space = 0;
    for (PackageIndex p = 0; p < profits.size(); ++p) {
        if (partial.waiting(p) > 0 && profits[p] > 0 && m_instance.allows(p, compartment)) {
            ++rows;
            space += static_cast<double>(partial.waiting(p)) * m_instance.space(p);
        }
    }
    const double loads = space / m_instance.supply(compartment, m_instance.resources() - 1);
    return static_cast<std::size_t>(
        std::max(1.0, std::min(static_cast<double>(rows) / mostOffers, loads / loadsOnOffer)));
}

std::vector<Offer> Loader::offersOf(const PartialPlan &partial, const PackageProfits &profits,
                                    CompartmentIndex compartment, std::size_t sample) const
{
    const auto sampleOf = [&](std::size_t samples) {
        std::vector<Offer> offers;
        std::size_t toSkip = sample % samples;
        for (const PackageIndex p : m_instance.packages()) {
            if (partial.waiting(p) > 0 && profits[p] > 0 && m_instance.allows(p, compartment) && toSkip-- == 0) {
                offers.push_back({p, partial.waiting(p), profits[p]});
                toSkip = samples - 1;
            }
        }
        return offers;
    };
    const std::vector<Offer> offers = sampleOf(sampleCount(partial, profits, compartment));
    const auto fits = [&](const Offer &offer) { return m_instance.problem().fits(offer.package, compartment); };
    return std::ranges::any_of(offers, fits) ? offers : sampleOf(1);
}

Load Loader::fill(const PartialPlan &partial, const Load &start, const PackageProfits &profits, std::size_t sample,
                  const Budget &budget) const
{
    const FillRequest request{.compartment = start.compartment,
                              .offers = offersOf(partial, profits, start.compartment, sample),
                              .fixed = start.items,
                              .maxBeamWidth = m_beamWidth,
                              .finish = m_instance.finish()};
    if (request.offers.empty() || start.pinned)
        return start;
    Load load = fillCompartment(m_instance.problem(), request, budget);
    assert(std::ranges::mismatch(start.items, load.items).in1 == start.items.end());
    if (m_stacks == nullptr || !start.items.empty()
        || static_cast<Count>(load.items.size()) == partial.waitingPieces(profits))
        return load;
    Load stacked = m_stacks->load(start.compartment, request.offers, m_budget);
    return profitOf(stacked, profits) > profitOf(load, profits) ? stacked : load;
}

void Loader::topUp(PartialPlan &partial, std::size_t load, const PackageProfits &profits) const
{
    partial.exchange(load, fill(partial, partial.loads()[load], profits, 0, m_budget.share(0.5)).items);
}

void Loader::topUpAll(PartialPlan &partial, const PackageProfits &profits) const
{
    for (std::size_t load = 0; load < partial.loads().size() && !m_budget.expired(); ++load)
        topUp(partial, load, profits);
}

std::vector<CompartmentIndex> Loader::typesToTry(const PartialPlan &partial, const PackageProfits &profits) const
{
    std::vector<CompartmentIndex> types;
    std::copy_if(
        m_instance.types().begin(), m_instance.types().end(), std::back_inserter(types), [&](CompartmentIndex c) {
            return partial.spare(c) > 0
                   && std::any_of(m_instance.packages().begin(), m_instance.packages().end(), [&](PackageIndex p) {
                          return profits[p] > 0 && partial.waiting(p) > 0 && m_instance.problem().fits(p, c);
                      });
        });
    if (types.size() <= 2 * mostTypes)
        return types;

    std::vector<double> needs(m_instance.resources());
    for (const PackageIndex p : m_instance.packages()) {
        for (std::size_t resource = 0; resource < needs.size() && profits[p] > 0; ++resource)
            needs[resource] += m_instance.need(p, resource) * static_cast<double>(partial.waiting(p));
    }
    const auto tooSmall = [&](CompartmentIndex c) {
        for (std::size_t resource = 0; resource < needs.size(); ++resource) {
            if (needs[resource] > m_instance.supply(c, resource))
                return true;
        }
        return false;
    };
    types.erase(std::remove_if(types.begin() + mostTypes, types.end(), tooSmall), types.end());
    std::stable_sort(types.begin() + mostTypes, types.end(),
                     [&](CompartmentIndex a, CompartmentIndex b) { return m_instance.price(a) < m_instance.price(b); });
    types.resize(std::min(types.size(), 2 * mostTypes));
    return types;
}

std::optional<Load> Loader::nextLoad(const PartialPlan &partial, const PackageProfits &profits, TypeChoice choice,
                                     std::size_t sample, const Budget &budget) const
{
    const std::vector<CompartmentIndex> types = typesToTry(partial, profits);
    const Count waiting = partial.waitingPieces(profits);
    const auto priceOf = [&](const Load &load) { return m_instance.price(load.compartment); };
    const auto meritOf = [&](const Load &load) {
        const double profit = profitOf(load, profits);
        if (choice == TypeChoice::NetProfit)
            return std::pair(profit - priceOf(load), profit);
        return std::pair(priceOf(load) > 0 ? profit / priceOf(load) : std::numeric_limits<double>::infinity(), profit);
    };

    std::optional<Load> best;
    std::optional<Load> last; // the cheapest that takes all the rest
    double leastPrice = std::numeric_limits<double>::infinity();
    for (std::size_t at = 0; at < types.size() && !m_budget.stopped(); ++at) {
        Load load = fill(partial, {.compartment = types[at]}, profits, sample,
                         budget.share(1.0 / static_cast<double>(types.size() - at)));
        if (load.items.empty() || (choice != TypeChoice::MustLoad && profitOf(load, profits) <= priceOf(load)))
            continue;
        leastPrice = std::min(leastPrice, priceOf(load));
        if (static_cast<Count>(load.items.size()) == waiting && (!last || priceOf(load) < priceOf(*last)))
            last = load;
        if (!best || meritOf(load) > meritOf(*best))
            best = std::move(load);
    }
    return last && choice == TypeChoice::MustLoad && priceOf(*last) <= priceOf(*best) + leastPrice ? last : best;
}

void Loader::extend(PartialPlan &partial, const PackageProfits &profits, TypeChoice choice, int threads) const
{
    Count spare = 0;
    for (const CompartmentIndex c : m_instance.types())
        spare += std::min(partial.spare(c), maxLoads);
    double loadsToGo = 2;
    while (spare > 0 && !m_budget.expired()) {
        const std::size_t samples = threads > 1 ? sampleCount(partial, profits, m_instance.types().front()) : 1;
        std::vector<std::optional<Load>> loads(std::min<std::size_t>(threads, samples));
        const Budget budget = m_budget.share(1 / loadsToGo);
        inParallel(static_cast<int>(loads.size()),
                   [&](int sample) { loads[sample] = nextLoad(partial, profits, choice, sample, budget); });
        if (!loads.front())
            return;
        for (const std::optional<Load> &load : loads) {
            for (; load && partial.canRepeat(*load); --spare)
                partial.add(*load);
        }
        loadsToGo =
            1
            + std::min(static_cast<double>(spare), partial.waitingProfit(profits) / profitOf(*loads.front(), profits));
    }
}

} // namespace loadwright::fleet
