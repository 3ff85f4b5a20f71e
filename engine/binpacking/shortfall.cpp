#include "engine/binpacking/shortfall.h"

#include "engine/knapsack/algorithms.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

constexpr std::size_t mostEqualSelections = 5000;
constexpr std::size_t mostItemTypesToList = 200;
constexpr int mostListingSteps = 1'000'000;

/// Makes each piece worth a little more, too little to outweigh one step of value. False where that would not fit
/// in 64 bits, and the values stay as they are.
bool favourMorePieces(const CapacityModel &model, std::vector<Package> &rows)
{
    Count pieces = 0;
    double value = 1;
    for (const ItemType &itemType : model.itemTypes()) {
        pieces += itemType.mustLoad ? itemType.count : 0;
        value += itemType.mustLoad ? static_cast<double>(itemType.value) * static_cast<double>(itemType.count) : 0;
    }
    if (value * static_cast<double>(pieces + 1) > static_cast<double>(CapacityModel::maxTotal) / 4)
        return false;
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k) {
        for (const PackageIndex p : model.rowsOf(k))
            rows[p].value = Money::fromRaw(Int128{model.itemTypes()[k].value} * (pieces + 1) + 1);
    }
    return true;
}

LoadedPieces selectionOf(const CapacityModel &model, const Plan &plan)
{
    const Problem &problem = model.problem();
    std::vector<ItemTypeIndex> itemTypeOf(problem.packages().size());
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k) {
        for (const PackageIndex p : model.rowsOf(k))
            itemTypeOf[p] = k;
    }
    LoadedPieces selection{.pieces = std::vector<Count>(model.itemTypes().size())};
    for (const Load &load : plan.loads) {
        const auto type = std::ranges::lower_bound(model.bins(), load.compartment, {}, &BinType::compartment);
        Bin &bin = selection.packing.emplace_back(Bin{.type = static_cast<BinIndex>(type - model.bins().begin())});
        for (const Item &item : load.items) {
            if (problem.mustLoad(item.package)) {
                bin.lots.push_back({itemTypeOf[item.package], item.quantity});
                selection.pieces[itemTypeOf[item.package]] += item.quantity;
            }
        }
    }
    return selection;
}

class EqualSelections {
public:
    EqualSelections(const CapacityModel &model, const std::vector<Count> &known)
        : m_itemTypes(model.itemTypes())
        , m_known(known)
        , m_chosen(known.size())
        , m_later(known.size() + 1)
    {
        for (ItemTypeIndex k = m_itemTypes.size(); k-- > 0;) {
            const Count count = m_itemTypes[k].mustLoad ? m_itemTypes[k].count : 0;
            m_later[k] = {m_later[k + 1].value + m_itemTypes[k].value * count, m_later[k + 1].pieces + count};
        }
    }

    std::optional<std::vector<std::vector<Count>>> list()
    {
        Total wanted;
        for (ItemTypeIndex k = 0; k < m_itemTypes.size(); ++k)
            wanted = {wanted.value + m_itemTypes[k].value * m_known[k], wanted.pieces + m_known[k]};
        return choose(0, wanted) ? std::optional(std::move(m_found)) : std::nullopt;
    }

private:
    struct Total {
        Scaled value = 0;
        Count pieces = 0;
    };

    bool choose(ItemTypeIndex k, Total wanted)
    {
        if (wanted.value < 0 || wanted.value > m_later[k].value)
            return true;
        if (k == m_itemTypes.size()) {
            if (m_chosen != m_known)
                m_found.push_back(m_chosen);
            return m_found.size() <= mostEqualSelections;
        }
        const Count most = std::min(wanted.pieces, m_later[k].pieces - m_later[k + 1].pieces);
        for (Count count = std::max<Count>(0, wanted.pieces - m_later[k + 1].pieces); count <= most; ++count) {
            m_chosen[k] = count;
            if (++m_steps > mostListingSteps
                || !choose(k + 1, {wanted.value - m_itemTypes[k].value * count, wanted.pieces - count}))
                return false;
        }
        return true;
    }

    const std::vector<ItemType> &m_itemTypes;
    const std::vector<Count> &m_known;
    std::vector<Count> m_chosen;
    std::vector<Total> m_later; ///< of each item type and those after it
    std::vector<std::vector<Count>> m_found;
    int m_steps = 0;
};

} // namespace

LoadedPieces loadMostValue(const Run &run, const CapacityModel &model)
{
    ProblemData data = run.problem.data();
    data.settings.goal = Goal::MostValue;
    data.settings.layout = Layout::None;
    for (PackageIndex p = 0; p < data.packages.size(); ++p) {
        Package &row = data.packages[p];
        row.quantity = run.problem.mustLoad(p) ? run.problem.mostPieces(p) : 0;
        row.value = run.problem.value(p);
        row.required = false;
    }
    const bool ranksPieces = favourMorePieces(model, data.packages);
    const Problem derived(std::move(data));
    Incumbent incumbent(derived, run.budget.token(),
                        [&](const Progress &progress) { run.incumbent.offer(*progress.plan); });
    solveForValue({derived, incumbent, run.budget.withToken(incumbent.token()), run.threads, run.seed});

    LoadedPieces selection = selectionOf(model, *run.incumbent.best().plan);
    selection.proved = ranksPieces && incumbent.isProved() && model.isExact();
    return selection;
}

std::optional<std::vector<std::vector<Count>>> equalSelections(const CapacityModel &model,
                                                               const std::vector<Count> &pieces)
{
    if (model.itemTypes().size() > mostItemTypesToList)
        return std::nullopt;
    return EqualSelections(model, pieces).list();
}

} // namespace loadwright::binpacking
