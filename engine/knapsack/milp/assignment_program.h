// The integer program that the papers share: how many pieces of each item type go into each bin (Lalami et al. 2012,
// equations 1 to 3; Song et al. 2021, equations 3 and 5), and which bins are used (Eilon and Christofides 1971,
// equations 11 to 14). It adds every dimension, access and separation. Its size is item types × bins.
#pragma once

#include "engine/search/capacity_model.h"
#include "engine/search/lp/glpk_integer.h"

namespace loadwright::knapsack {

/// Something to maximise, in whole steps.
struct Criterion {
    std::vector<Int128> perPiece{}; ///< by item type
    std::vector<Int128> perBin{};   ///< by type, for each one used

    [[nodiscard]] static Criterion zero(const CapacityModel &model);
    /// Value less what the goal charges for the bins.
    [[nodiscard]] static Criterion netValue(const CapacityModel &model);
    [[nodiscard]] Int128 of(const Packing &packing) const;
};

class AssignmentProgram {
public:
    enum class Required : std::uint8_t { Forced, Free };

    [[nodiscard]] static Count pairsOf(const CapacityModel &model, std::span<const Count> units);

    /// With `units` bins of each type.
    AssignmentProgram(const CapacityModel &model, std::span<const Count> units, Required required);

    /// The constraints alone.
    [[nodiscard]] const lp::IntegerProgram &constraints() const { return m_program; }
    [[nodiscard]] lp::IntegerProgram maximising(const Criterion &criterion) const;
    [[nodiscard]] std::vector<lp::Term> termsOf(const Criterion &criterion) const;
    /// Sums the pieces of one item type over the bins.
    [[nodiscard]] const std::vector<lp::Term> &piecesOf(ItemTypeIndex itemType) const { return m_pieces[itemType]; }

    /// Empty when the packing needs more bins than the program has.
    [[nodiscard]] std::vector<double> valuesOf(const Packing &packing) const;
    /// Pieces that GLPK's tolerances let past a capacity, a quantity or a rule are left out.
    [[nodiscard]] Packing packingOf(std::span<const double> values) const;

private:
    struct Entry {
        ItemTypeIndex itemType = 0;
        lp::ColumnIndex column = 0;
    };
    /// A 0-1 column that is 1 when any of some columns is positive.
    struct Indicator {
        lp::ColumnIndex column = 0;
        std::vector<lp::ColumnIndex> members{};
    };
    /// A row for each member gives the tighter relaxation; one for all, the smaller program.
    enum class Linking : std::uint8_t { EachAlone, Together };
    struct Unit {
        BinIndex type = 0;
        std::vector<Entry> entries{}; ///< by item type
        std::optional<lp::ColumnIndex> used{};
    };

    void addUnit(BinIndex type, bool hasTwin);
    void addSeparation(const Unit &unit);
    lp::ColumnIndex addIndicator(std::vector<lp::ColumnIndex> members, Linking linking);

    const CapacityModel &m_model;
    lp::IntegerProgram m_program{lp::Sense::Maximise};
    std::vector<Unit> m_units;
    std::vector<std::size_t> m_firstUnit; ///< by type, and one past the end
    std::vector<Indicator> m_indicators;
    std::vector<std::vector<lp::Term>> m_pieces;
};

} // namespace loadwright::knapsack
