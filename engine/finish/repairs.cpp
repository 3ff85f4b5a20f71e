#include "engine/check/place_finder.h"
#include "engine/check/toppling.h"
#include "engine/finish/passes.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <ranges>
#include <utility>

namespace loadwright::finish {
namespace {

/// For each piece that topples, the lowest so many places are tried.
constexpr std::size_t placesTried = 3;

std::vector<Facing> contactsIn(const Load &load)
{
    std::vector<Facing> pairs = facingPairs(load, solidItems(load), Axis::Z);
    std::erase_if(pairs, [&](const Facing &pair) {
        return load.items[pair.near].box.high(Axis::Z) != load.items[pair.far].box.low.z;
    });
    return pairs;
}

/// The highest piece that topples, carries nothing and has not been tried.
std::optional<ItemIndex> nextToLower(const Problem &problem, const Load &load, const std::vector<bool> &isTried)
{
    const std::vector<Facing> contacts = contactsIn(load);
    std::vector<bool> stays = isTried;
    for (const Facing &pair : contacts)
        stays[pair.near] = true;
    std::vector<ItemIndex> items = topplingItems(problem, load, contacts);
    std::erase_if(items, [&](ItemIndex item) { return stays[item] || load.items[item].pinned; });
    if (items.empty())
        return std::nullopt;
    return std::ranges::max(items, {}, [&](ItemIndex item) { return load.items[item].box.high(Axis::Z); });
}

} // namespace

std::vector<bool> fixedItems(const Load &load)
{
    std::vector<bool> isFixed(load.items.size());
    std::transform(load.items.begin(), load.items.end(), isFixed.begin(), std::mem_fn(&Item::pinned));
    if (std::ranges::none_of(load.items, &Item::pinned))
        return isFixed;
    const std::vector<Facing> contacts = contactsIn(load);
    for (const auto &[below, above] : contacts | std::views::reverse)
        isFixed[below] = isFixed[below] || isFixed[above];
    return isFixed;
}

void closeUp(Load &load)
{
    std::vector<ItemIndex> leader(load.items.size()); // of the pieces that stand on each other
    std::iota(leader.begin(), leader.end(), ItemIndex{0});
    const auto leaderOf = [&](ItemIndex item) {
        while (leader[item] != item)
            item = leader[item] = leader[leader[item]];
        return item;
    };
    for (const auto &[below, above] : contactsIn(load))
        leader[leaderOf(above)] = leaderOf(below);

    std::vector<Length> way(load.items.size(), longestLength); // by leader
    for (ItemIndex item = 0; item < way.size(); ++item)
        way[leaderOf(item)] =
            std::min(way[leaderOf(item)], load.items[item].pinned ? Length() : load.items[item].box.low.x);
    const std::vector<Facing> pairs = facingPairs(load, solidItems(load), Axis::X);
    for (bool isShortened = true; std::exchange(isShortened, false);) {
        for (const auto &[near, far] : pairs) {
            const Length gap = std::max(Length(), load.items[far].box.low.x - load.items[near].box.high(Axis::X));
            if (way[leaderOf(near)] + gap < way[leaderOf(far)]) {
                way[leaderOf(far)] = way[leaderOf(near)] + gap;
                isShortened = true;
            }
        }
    }
    for (ItemIndex item = 0; item < way.size(); ++item)
        load.items[item].box.low.x -= way[leaderOf(item)];
}

void groupPackages(const Problem &problem, Load &load)
{
    using Alike = std::tuple<std::vector<Extent>, std::optional<int>>;
    std::map<Alike, std::vector<ItemIndex>> groups;
    for (ItemIndex item = 0; item < load.items.size(); ++item) {
        const std::span<const Extent> sizes = problem.orientations(load.items[item].package);
        if (!load.items[item].pinned)
            groups[{{sizes.begin(), sizes.end()}, problem.package(load.items[item].package).stop}].push_back(item);
    }
    for (auto &[alike, places] : groups) {
        std::ranges::sort(places, {}, [&](ItemIndex item) {
            const Position &low = load.items[item].box.low;
            return std::tie(low.x, low.z, low.y);
        });
        // The packages keep the order of their middles, which moves the centre of gravity little.
        std::map<PackageIndex, std::pair<double, double>> sums;
        std::vector<PackageIndex> pieces;
        for (const ItemIndex item : places) {
            auto &[moment, count] = sums[pieces.emplace_back(load.items[item].package)];
            moment += load.items[item].box.centre(Axis::X);
            ++count;
        }
        std::ranges::sort(pieces, {}, [&](PackageIndex p) { return std::pair(sums[p].first / sums[p].second, p); });
        for (std::size_t at = 0; at < places.size(); ++at)
            load.items[places[at]].package = pieces[at];
    }
}

void lowerTopplingPieces(const Problem &problem, Load load, WorkLimit &work, const OfferLoad &offer)
{
    std::vector<bool> isTried(load.items.size());
    while (work.spend(workToFindToppling * std::ssize(load.items))) {
        const std::optional<ItemIndex> item = nextToLower(problem, load, isTried);
        if (!item)
            return;
        isTried[*item] = true;
        const Box from = load.items[*item].box;
        Load rest = load;
        rest.items.erase(rest.items.begin() + static_cast<std::ptrdiff_t>(*item));
        std::vector<Box> places;
        const Count allowed = work.left();
        Count allowance = allowed;
        PlaceFinder(problem, std::move(rest))
            .forEachPlace(load.items[*item].package, allowance, [&](const Box &box, bool hasEnoughSupport) {
                if (hasEnoughSupport && box.high(Axis::Z) < from.high(Axis::Z))
                    places.push_back(box);
                return true;
            });
        work.spend(allowed - allowance);
        std::ranges::sort(places, {}, [](const Box &box) { return std::pair(box.high(Axis::Z), box); });
        places.erase(std::unique(places.begin(), places.end()), places.end());
        for (const Box &box : places | std::views::take(placesTried)) {
            load.items[*item].box = box;
            if (offer(load))
                break;
            load.items[*item].box = from;
        }
    }
}

} // namespace loadwright::finish
