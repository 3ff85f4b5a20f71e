// Bin completion (Korf 2002; Fukunaga and Korf 2007): an exhaustive search that takes the bulkiest piece left and tries
// every undominated way to fill a bin around it. Sizes and any further dual values, such as the pattern LP's duals, say
// how full that bin must be. States that led nowhere are remembered. Exponential: it settles small problems, and the
// last bins of a dive.
#pragma once

#include "engine/binpacking/cheapest_packing.h"
#include "engine/binpacking/open_bin.h"
#include "engine/binpacking/subproblem.h"
#include "engine/search/work_limit.h"

#include <unordered_map>

namespace loadwright::binpacking {

class Completion {
public:
    static constexpr std::size_t mostItemTypes = 2000;

    explicit Completion(CheapestPacking &cheapest);

    /// Offers each cheaper packing that extends the subproblem. True when it has seen them all within so many steps.
    /// The dual values hold for every such packing.
    bool search(Subproblem subproblem, const std::vector<DualValues> &dualValues, std::int64_t steps);

private:
    struct CoverState {
        std::vector<Scaled> value; ///< by item type
        CoverPrice price;
        Int128 need = 0;
    };
    struct Frame;

    void openNextBin();
    void fillBin(BinIndex type, ItemTypeIndex seed);
    void extend(Frame &frame, std::size_t from);
    void close(Frame &frame);
    void put(Frame &frame, ItemTypeIndex k, Count pieces);
    void demandFill(Frame &frame) const;
    [[nodiscard]] bool canReachFill(const Frame &frame, std::size_t from) const;
    [[nodiscard]] bool isDominated(const Frame &frame) const;
    [[nodiscard]] bool canReplace(const Frame &frame, ItemTypeIndex outside) const;
    [[nodiscard]] std::string stateKey() const;
    /// What is left must cost less than this.
    [[nodiscard]] Scaled allowance() const { return m_cheapest.cost() - m_subproblem.cost; }

    CheapestPacking &m_cheapest;
    const Instance &m_instance;
    Subproblem m_subproblem;
    std::vector<CoverState> m_covers;
    std::vector<BinIndex> m_typeOrder;
    std::vector<Count> m_inside;                         ///< the open bin's pieces, by item type
    std::unordered_map<std::string, Scaled> m_leastCost; ///< of the pieces left, by state
    std::size_t m_rememberedBytes = 0;
    WorkLimit m_work;
    int m_depth = 0;
};

} // namespace loadwright::binpacking
