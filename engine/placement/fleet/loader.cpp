#include "engine/placement/fleet/loader.h"

#include "engine/search/parallel.h"

#include <algorithm>

namespace loadwright::fleet {
namespace {

/// With more rows waiting than this, and many compartments still to fill, one is offered a sample of them.
constexpr std::size_t mostOffers = 400;
constexpr double loadsOnOffer = 3;
/// Of a larger fleet: the cheapest for their room, and as many again of the cheapest that might take all the rest.
constexpr std::size_t mostTypes = 4;

} // namespace

std::size_t Loader::sampleCount(const Draft &draft, const Worths &worths, CompartmentIndex compartment) const
{
    if (m_cargo.anyOptional())
        return 1;
    std::size_t rows = 0;
    double space = 0;
    for (PackageIndex p = 0; p < worths.size(); ++p) {
        if (draft.waiting(p) > 0 && worths[p] > 0 && m_cargo.allows(p, compartment)) {
            ++rows;
            space += static_cast<double>(draft.waiting(p)) * m_cargo.space(p);
        }
    }
    const double loads = space / m_cargo.supply(compartment, m_cargo.resources() - 1);
    return static_cast<std::size_t>(
        std::max(1.0, std::min(static_cast<double>(rows) / mostOffers, loads / loadsOnOffer)));
}

std::vector<Offer> Loader::offersOf(const Draft &draft, const Worths &worths, CompartmentIndex compartment,
                                    std::size_t sample) const
{
    const auto deal = [&](std::size_t samples) {
        std::vector<Offer> offers;
        std::size_t toSkip = sample % samples;
        for (const PackageIndex p : m_cargo.packages()) {
            if (draft.waiting(p) > 0 && worths[p] > 0 && m_cargo.allows(p, compartment) && toSkip-- == 0) {
                offers.push_back({p, draft.waiting(p), worths[p]});
                toSkip = samples - 1;
            }
        }
        return offers;
    };
    const std::vector<Offer> offers = deal(sampleCount(draft, worths, compartment));
    const auto fits = [&](const Offer &offer) { return m_cargo.problem().fits(offer.package, compartment); };
    return std::ranges::any_of(offers, fits) ? offers : deal(1);
}

Load Loader::fill(const Draft &draft, const Load &start, const Worths &worths, std::size_t sample,
                  const Budget &budget) const
{
    const FillRequest request{start.compartment, offersOf(draft, worths, start.compartment, sample), start.items,
                              m_beamWidth};
    if (request.offers.empty() || start.pinned)
        return start;
    Load load = fillCompartment(m_cargo.problem(), request, budget);
    if (m_stacks == nullptr || !start.items.empty()
        || static_cast<Count>(load.items.size()) == draft.waitingPieces(worths))
        return load;
    Load stacked = m_stacks->load(start.compartment, request.offers, m_budget);
    return worthOf(stacked, worths) > worthOf(load, worths) ? stacked : load;
}

void Loader::topUp(Draft &draft, std::size_t load, const Worths &worths) const
{
    draft.exchange(load, fill(draft, draft.loads()[load], worths, 0, m_budget.share(0.5)).items);
}

void Loader::topUpAll(Draft &draft, const Worths &worths) const
{
    for (std::size_t load = 0; load < draft.loads().size() && !m_budget.expired(); ++load)
        topUp(draft, load, worths);
}

std::vector<CompartmentIndex> Loader::typesToTry(const Draft &draft, const Worths &worths) const
{
    std::vector<CompartmentIndex> types;
    std::copy_if(m_cargo.types().begin(), m_cargo.types().end(), std::back_inserter(types), [&](CompartmentIndex c) {
        return draft.spare(c) > 0
               && std::any_of(m_cargo.packages().begin(), m_cargo.packages().end(), [&](PackageIndex p) {
                      return worths[p] > 0 && draft.waiting(p) > 0 && m_cargo.problem().fits(p, c);
                  });
    });
    if (types.size() <= 2 * mostTypes)
        return types;

    std::vector<double> needs(m_cargo.resources());
    for (const PackageIndex p : m_cargo.packages()) {
        for (std::size_t resource = 0; resource < needs.size() && worths[p] > 0; ++resource)
            needs[resource] += m_cargo.need(p, resource) * static_cast<double>(draft.waiting(p));
    }
    const auto tooSmall = [&](CompartmentIndex c) {
        for (std::size_t resource = 0; resource < needs.size(); ++resource) {
            if (needs[resource] > m_cargo.supply(c, resource))
                return true;
        }
        return false;
    };
    types.erase(std::remove_if(types.begin() + mostTypes, types.end(), tooSmall), types.end());
    std::stable_sort(types.begin() + mostTypes, types.end(),
                     [&](CompartmentIndex a, CompartmentIndex b) { return m_cargo.price(a) < m_cargo.price(b); });
    types.resize(std::min(types.size(), 2 * mostTypes));
    return types;
}

std::optional<Load> Loader::nextLoad(const Draft &draft, const Worths &worths, Choice choice, std::size_t sample,
                                     const Budget &budget) const
{
    const std::vector<CompartmentIndex> types = typesToTry(draft, worths);
    const Count waiting = draft.waitingPieces(worths);
    const auto priceOf = [&](const Load &load) { return m_cargo.price(load.compartment); };
    const auto meritOf = [&](const Load &load) {
        const double worth = worthOf(load, worths);
        if (choice == Choice::Profit)
            return std::pair(worth - priceOf(load), worth);
        return std::pair(priceOf(load) > 0 ? worth / priceOf(load) : std::numeric_limits<double>::infinity(), worth);
    };

    std::optional<Load> best;
    std::optional<Load> last; // the cheapest that takes all the rest
    double leastPrice = std::numeric_limits<double>::infinity();
    for (std::size_t at = 0; at < types.size() && !m_budget.stopped(); ++at) {
        Load load = fill(draft, {.compartment = types[at]}, worths, sample,
                         budget.share(1.0 / static_cast<double>(types.size() - at)));
        if (load.items.empty() || (choice != Choice::WorthPerPrice && worthOf(load, worths) <= priceOf(load)))
            continue;
        leastPrice = std::min(leastPrice, priceOf(load));
        if (static_cast<Count>(load.items.size()) == waiting && (!last || priceOf(load) < priceOf(*last)))
            last = load;
        if (!best || meritOf(load) > meritOf(*best))
            best = std::move(load);
    }
    return last && choice == Choice::WorthPerPrice && priceOf(*last) <= priceOf(*best) + leastPrice ? last : best;
}

void Loader::extend(Draft &draft, const Worths &worths, Choice choice, int threads) const
{
    Count spare = 0;
    for (const CompartmentIndex c : m_cargo.types())
        spare += std::min(draft.spare(c), maxLoads);
    double loadsToGo = 2;
    while (spare > 0 && !m_budget.expired()) {
        const std::size_t samples = threads > 1 ? sampleCount(draft, worths, m_cargo.types().front()) : 1;
        std::vector<std::optional<Load>> loads(std::min<std::size_t>(threads, samples));
        const Budget budget = m_budget.share(1 / loadsToGo);
        inParallel(static_cast<int>(loads.size()),
                   [&](int sample) { loads[sample] = nextLoad(draft, worths, choice, sample, budget); });
        if (!loads.front())
            return;
        for (const std::optional<Load> &load : loads) {
            for (; load && draft.canRepeat(*load); --spare)
                draft.add(*load);
        }
        loadsToGo =
            1 + std::min(static_cast<double>(spare), draft.waitingWorth(worths) / worthOf(*loads.front(), worths));
    }
}

} // namespace loadwright::fleet
