#include "engine/binpacking/exact/completion.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

/// Of the recursion, in lots; it keeps the stack below a megabyte.
constexpr int deepest = 1200;
constexpr std::size_t mostRememberedBytes = 24U << 20U;
constexpr std::size_t bytesPerEntry = 100;

void appendNumber(std::string &key, Count number)
{
    for (; number >= 128; number /= 128)
        key.push_back(static_cast<char>(128 + number % 128));
    key.push_back(static_cast<char>(number));
}

} // namespace

/// The bin being filled.
struct Completion::Frame {
    /// What the candidates from some place on can add to a cover.
    struct Reach {
        double total = 0;
        double perBulk = 0;
    };

    OpenBin bin;
    std::vector<Lot> candidates{};
    std::vector<Reach> reach{};     ///< by candidate and cover
    std::vector<Scaled> filled{};   ///< by cover
    std::vector<Scaled> required{}; ///< by cover
    Scaled allowance = 0;           ///< that `required` is for
};

Completion::Completion(CheapestPacking &cheapest)
    : m_cheapest(cheapest)
    , m_instance(cheapest.instance())
    , m_subproblem(m_instance)
    , m_inside(m_instance.itemTypeCount())
    , m_work(cheapest.budget())
{
    m_typeOrder = sortedIndices(m_instance.types().size(), std::greater{}, [&](BinIndex t) {
        return m_instance.bulkOf(m_instance.capacity(t)) / (static_cast<double>(m_instance.types()[t].cost) + 1e-6);
    });
}

bool Completion::search(Subproblem subproblem, const std::vector<DualValues> &dualValues, std::int64_t steps)
{
    m_subproblem = std::move(subproblem);
    m_work = WorkLimit(m_cheapest.budget(), steps + 1);
    m_covers.clear();
    const auto addCover = [&](const DualValues &cover) {
        m_covers.push_back(
            {cover.piece, CoverPrice(m_instance.types(), cover.holds), cover.coverOf(m_subproblem.unpacked).need});
    };
    std::ranges::for_each(dualValues, addCover);
    for (std::size_t d = 0; d < m_instance.dimensions(); ++d)
        addCover(sizesAsDualValues(m_instance, d));
    openNextBin();
    return !m_work.isSpent();
}

std::string Completion::stateKey() const
{
    std::string key;
    key.reserve(m_subproblem.unpacked.size() + m_subproblem.spare.size());
    for (const Count pieces : m_subproblem.unpacked)
        appendNumber(key, pieces);
    for (const Count bins : m_subproblem.spare)
        appendNumber(key, std::min(bins, m_subproblem.piecesLeft));
    return key;
}

void Completion::openNextBin()
{
    if (m_subproblem.piecesLeft == 0) {
        m_cheapest.offer(m_subproblem.packing);
        return;
    }
    const auto tooDear = [&](const CoverState &cover) {
        return cover.price.of(cover.need, m_subproblem.spare) >= allowance();
    };
    if (!m_work.spend(m_instance.itemTypeCount() + m_typeOrder.size() + 50) || std::ranges::any_of(m_covers, tooDear))
        return;
    std::string key = stateKey();
    if (const auto known = m_leastCost.find(key); known != m_leastCost.end() && known->second >= allowance())
        return;
    const auto seed =
        static_cast<ItemTypeIndex>(std::ranges::find_if(m_subproblem.unpacked, [](Count left) { return left > 0; })
                                   - m_subproblem.unpacked.begin());
    for (const BinIndex t : m_typeOrder) {
        if (m_subproblem.spare[t] > 0 && m_instance.types()[t].cost < allowance() && m_instance.fits(seed, t))
            fillBin(t, seed);
        if (m_work.isSpent())
            return;
    }
    m_rememberedBytes += key.size() + bytesPerEntry;
    if (m_rememberedBytes > mostRememberedBytes) {
        m_leastCost.clear();
        m_rememberedBytes = 0;
    }
    m_leastCost[std::move(key)] = allowance();
}

void Completion::fillBin(BinIndex type, ItemTypeIndex seed)
{
    const std::size_t covers = m_covers.size();
    Frame frame{.bin = OpenBin(m_instance, type), .filled = std::vector<Scaled>(covers)};
    put(frame, seed, 1);
    for (ItemTypeIndex k = seed; k < m_instance.itemTypeCount(); ++k) {
        if (const Count left = m_subproblem.unpacked[k] - m_inside[k]; left > 0 && frame.bin.takes(k))
            frame.candidates.push_back({k, left});
    }
    frame.reach.resize((frame.candidates.size() + 1) * covers);
    for (std::size_t i = frame.candidates.size(); i-- > 0;) {
        const auto [k, left] = frame.candidates[i];
        const auto most = static_cast<double>(copiesIn(frame.bin.residual(), m_instance.size(k), left));
        for (std::size_t g = 0; g < covers; ++g) {
            const Frame::Reach &later = frame.reach[(i + 1) * covers + g];
            const auto value = static_cast<double>(m_covers[g].value[k]);
            frame.reach[i * covers + g] = {later.total + value * most,
                                           std::max(later.perBulk, value / (m_instance.bulk(k) + 1e-200))};
        }
    }
    demandFill(frame);
    if (m_work.spend(frame.reach.size() + m_instance.itemTypeCount()))
        extend(frame, 0);
    put(frame, seed, -1);
}

void Completion::put(Frame &frame, ItemTypeIndex k, Count pieces)
{
    frame.bin.add(k, pieces);
    m_inside[k] += pieces;
    for (std::size_t g = 0; g < m_covers.size(); ++g)
        frame.filled[g] += m_covers[g].value[k] * pieces;
}

void Completion::demandFill(Frame &frame) const
{
    const BinIndex type = frame.bin.type();
    frame.allowance = allowance();
    frame.required.clear();
    for (const CoverState &cover : m_covers) {
        const Int128 least = m_instance.types()[type].cost < frame.allowance
                                 ? cover.price.leastFill(type, cover.need, m_subproblem.spare, frame.allowance)
                                 : noPacking;
        frame.required.push_back(static_cast<Scaled>(std::clamp<Int128>(least, 0, noPacking)));
    }
}

bool Completion::canReachFill(const Frame &frame, std::size_t from) const
{
    constexpr double roundingMargin = 1 + 1e-12;
    const double residual = m_instance.bulkOf(frame.bin.residual()) + 1e-150;
    for (std::size_t g = 0; g < m_covers.size(); ++g) {
        const Frame::Reach &reach = frame.reach[from * m_covers.size() + g];
        const double most = std::min(reach.total, reach.perBulk * residual);
        if (most * roundingMargin < static_cast<double>(frame.required[g] - frame.filled[g]))
            return false;
    }
    return true;
}

void Completion::extend(Frame &frame, std::size_t from)
{
    if (++m_depth > deepest)
        m_work.spend(m_work.left());
    bool couldGrow = false;
    for (std::size_t i = from; i < frame.candidates.size() && m_work.spend(1); ++i) {
        const auto [k, left] = frame.candidates[i];
        if (!frame.bin.takes(k))
            continue;
        couldGrow = true;
        if (!canReachFill(frame, i))
            break;
        Count copies = copiesIn(frame.bin.residual(), m_instance.size(k), left);
        for (put(frame, k, copies); copies > 0 && m_work.spend(10); --copies) {
            if (canReachFill(frame, i + 1))
                extend(frame, i + 1);
            put(frame, k, -1);
        }
        if (copies > 0)
            put(frame, k, -copies);
    }
    if (!couldGrow && !m_work.isSpent() && canReachFill(frame, frame.candidates.size()))
        close(frame);
    --m_depth;
}

void Completion::close(Frame &frame)
{
    if (!m_work.spend(frame.candidates.size() * frame.bin.lots().size()) || isDominated(frame))
        return;
    const auto settle = [&](Count sign) {
        for (const Lot &lot : frame.bin.lots())
            m_inside[lot.itemType] -= sign * lot.count;
        for (std::size_t g = 0; g < m_covers.size(); ++g)
            m_covers[g].need -= sign * frame.filled[g];
    };
    settle(1);
    m_subproblem.load(frame.bin.toBin());
    openNextBin();
    m_subproblem.unload();
    settle(-1);
    if (frame.allowance != allowance())
        demandFill(frame);
}

/// A bin that has room for one more piece, or for a larger one in place of one or two, need not be tried: in any
/// packing that has it, the pieces could change places.
bool Completion::isDominated(const Frame &frame) const
{
    return std::ranges::any_of(frame.candidates, [&](const Lot &outside) {
        return m_subproblem.unpacked[outside.itemType] > m_inside[outside.itemType]
               && (frame.bin.takes(outside.itemType) || canReplace(frame, outside.itemType));
    });
}

bool Completion::canReplace(const Frame &frame, ItemTypeIndex outside) const
{
    const auto alike = [&](ItemTypeIndex k) {
        return k > outside && m_instance.rulesOf(k) == m_instance.rulesOf(outside);
    };
    const auto replaces = [&](ItemTypeIndex first, ItemTypeIndex second, Count seconds) {
        for (std::size_t d = 0; d < m_instance.dimensions(); ++d) {
            const Scaled growth =
                m_instance.size(outside)[d] - m_instance.size(first)[d] - m_instance.size(second)[d] * seconds;
            if (growth < 0 || growth > frame.bin.residual()[d])
                return false;
        }
        return true;
    };
    // The seed is never among those replaced, as no candidate comes before it.
    const std::vector<Lot> &lots = frame.bin.lots();
    constexpr std::size_t mostLotsToPair = 8;
    for (std::size_t i = 0; i < lots.size(); ++i) {
        if (!alike(lots[i].itemType))
            continue;
        if (replaces(lots[i].itemType, lots[i].itemType, 0))
            return true;
        for (std::size_t j = lots[i].count > 1 ? i : i + 1; j < lots.size() && lots.size() <= mostLotsToPair; ++j) {
            if (alike(lots[j].itemType) && replaces(lots[i].itemType, lots[j].itemType, 1))
                return true;
        }
    }
    return false;
}

} // namespace loadwright::binpacking
