// The last resort when the time runs out before any packing is complete: next fit (Johnson 1974), which keeps one bin
// open and looks at each item type once.
#include "engine/binpacking/heuristics/greedy.h"

#include "engine/binpacking/open_bin.h"
#include "engine/binpacking/subproblem.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

class NextFit {
public:
    NextFit(const Instance &instance, Packing start)
        : m_instance(instance)
        , m_rest(instance)
    {
        for (Bin &bin : start)
            m_rest.load(std::move(bin));
        m_types = sortedIndices(instance.types().size(), std::less{}, [&](BinIndex t) {
            return static_cast<double>(instance.types()[t].cost) / (instance.bulkOf(instance.capacity(t)) + 1e-9);
        });
    }

    GreedyPacking run()
    {
        // Item types under the same rules follow each other, so that a conflict seldom closes a bin.
        for (const ItemTypeIndex k : m_instance.itemTypesByRules(std::greater{}))
            pack(k);
        close();
        return {std::move(m_rest.packing), m_rest.piecesLeft == 0};
    }

private:
    void pack(ItemTypeIndex k)
    {
        while (m_rest.unpacked[k] > 0) {
            if (m_open && !m_open->takes(k))
                close();
            if (!m_open) {
                const auto type = std::ranges::find_if(
                    m_types, [&](BinIndex t) { return m_rest.spare[t] > 0 && m_instance.fits(k, t); });
                if (type == m_types.end())
                    return;
                m_open.emplace(m_instance, *type);
            }
            const Count pieces = copiesIn(m_open->residual(), m_instance.size(k), m_rest.unpacked[k]);
            m_open->append(k, pieces);
            if (pieces == m_rest.unpacked[k])
                return;
            close();
        }
    }

    /// The open bin's pieces count as left until now. It is repeated for as long as they last.
    void close()
    {
        if (!m_open)
            return;
        Bin bin = m_open->toBin();
        bin.repeat = m_rest.mostRepeats(bin);
        m_rest.load(std::move(bin));
        m_open.reset();
    }

    const Instance &m_instance;
    Subproblem m_rest;
    std::vector<BinIndex> m_types;
    std::optional<OpenBin> m_open;
};

} // namespace

GreedyPacking finishByNextFit(const Instance &instance, Packing start)
{
    return NextFit(instance, std::move(start)).run();
}

} // namespace loadwright::binpacking
