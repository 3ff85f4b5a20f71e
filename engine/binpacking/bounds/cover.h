// Every bound here has one form. Give each piece a dual value, and find the most value that one bin of each type can
// hold: the bins used must then cover the value of all pieces. Sizes, dual feasible functions and the duals of the
// pattern LP are all such dual values. The cheapest fleet that meets several covers is a small integer program, which
// is solved by branch and bound in exact arithmetic.
#pragma once

#include "engine/binpacking/instance.h"

namespace loadwright::binpacking {

/// Every packing has Σ bins used × `holds` ≥ `need`.
struct Cover {
    Int128 need = 0;
    std::vector<Scaled> holds{}; ///< by type

    [[nodiscard]] bool isMetBy(const std::vector<Count> &fleet) const;
};

/// What a cover is made from.
struct DualValues {
    std::vector<Scaled> piece{}; ///< by item type
    std::vector<Scaled> holds{}; ///< by type

    [[nodiscard]] Cover coverOf(const std::vector<Count> &pieces) const;
};

/// The sizes in one dimension.
[[nodiscard]] DualValues sizesAsDualValues(const Instance &instance, std::size_t dimension);
/// By dimension.
[[nodiscard]] std::vector<Cover> sizeCovers(const Instance &instance);

/// The least cost of covering a need with fractions of bins.
class CoverPrice {
public:
    CoverPrice(const std::vector<BinType> &types, std::vector<Scaled> holds);

    /// Rounded up. `noPacking` when the fleet, a count by type, is too small.
    [[nodiscard]] Scaled of(Int128 need, const std::vector<Count> &fleet) const;
    /// What the next bin, of this type, must hold if the need is to be covered for less than `below`.
    /// The fleet includes that bin, which itself costs less than `below`.
    [[nodiscard]] Int128 leastFill(BinIndex next, Int128 need, const std::vector<Count> &fleet, Scaled below) const;
    [[nodiscard]] Scaled holds(BinIndex t) const { return m_holds[t]; }
    /// The types that hold anything, the best value for money first.
    [[nodiscard]] const std::vector<BinIndex> &order() const { return m_order; }

private:
    const std::vector<BinType> *m_types;
    std::vector<Scaled> m_holds;
    std::vector<BinIndex> m_order;
};

struct FleetChoice {
    Scaled bound = 0;                          ///< no fleet that meets the covers costs less
    std::optional<std::vector<Count>> fleet{}; ///< the cheapest found, by type
};

/// Looks only at fleets that cost less than `below`, which is the bound when there is none. Takes about `steps` steps.
[[nodiscard]] FleetChoice cheapestFleet(const Instance &instance, const std::vector<Cover> &covers, Scaled below,
                                        std::int64_t steps = 200'000);

} // namespace loadwright::binpacking
