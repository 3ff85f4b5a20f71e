#pragma once

#include "engine/binpacking/instance.h"
#include "engine/search/conflict_set.h"

namespace loadwright::binpacking {

/// One bin while it is being filled.
class OpenBin {
public:
    OpenBin(const Instance &instance, BinIndex type);

    [[nodiscard]] BinIndex type() const { return m_type; }
    [[nodiscard]] const std::vector<Lot> &lots() const { return m_lots; }
    /// What is free, by dimension.
    [[nodiscard]] std::span<const Scaled> residual() const { return m_residual; }

    /// Whether the access and separation rules let the item type join. Room is a separate matter.
    [[nodiscard]] bool admits(ItemTypeIndex k) const;
    [[nodiscard]] bool takes(ItemTypeIndex k) const { return fitsIn(m_instance->size(k), m_residual) && admits(k); }
    /// A negative number takes pieces out.
    void add(ItemTypeIndex k, Count pieces);
    /// The same without the search for its lot: unless the item type is new or came last, it is then listed twice.
    void append(ItemTypeIndex k, Count pieces);

    [[nodiscard]] Bin toBin(Count repeat = 1) const { return {m_type, m_lots, repeat}; }

private:
    void account(ItemTypeIndex k, Count pieces);

    const Instance *m_instance;
    BinIndex m_type;
    std::vector<Scaled> m_residual;
    std::vector<Lot> m_lots;
    std::vector<Lot> m_classes; ///< for each separation class inside: one of its item types, and its pieces
    ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
};

} // namespace loadwright::binpacking
