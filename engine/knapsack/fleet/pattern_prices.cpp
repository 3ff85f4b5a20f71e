#include "engine/knapsack/fleet/pattern_prices.h"

#include "engine/knapsack/single/efficiency.h"
#include "engine/search/lp/glpk_integer.h"
#include "engine/search/partial_packing.h"
#include "engine/search/residual_capacity.h"

namespace loadwright::knapsack {
namespace {

constexpr WorkLimit::Steps maxPatterns = 30'000;

Int128 priceOf(const ItemType &itemType, const ProfitWeights &weights, const PatternPrices &prices, ItemTypeIndex k)
{
    return Int128{weights.profit(itemType)} * prices.scale - prices.profits[k];
}

Int128 gainOf(const CapacityModel &model, const PatternPrices &prices, BinIndex type)
{
    return std::max<Int128>(prices.mostProfits[type] - Int128{chargeFor(model, type)} * prices.scale, 0);
}

struct ListedPattern {
    Bin bin;
    Int128 loss = 0;
};

/// Lists every load of one type that loses no more than the gap.
class PatternLister {
public:
    PatternLister(const CapacityModel &model, const PatternPrices &prices, BinIndex type, Int128 gap, WorkLimit &work)
        : m_model(model)
        , m_prices(prices)
        , m_work(work)
        , m_bin{type}
        , m_residual(residualOf(model.capacity(type)))
        , m_lossless(gainOf(model, prices, type) + Int128{chargeFor(model, type)} * prices.scale)
        , m_needed(m_lossless - gap)
        , m_byEfficiency(model.dimensions())
    {
        for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k) {
            if (model.fits(k, type))
                m_itemTypes.push_back(k);
        }
        std::ranges::stable_sort(m_itemTypes, std::greater{}, [&](ItemTypeIndex k) { return prices.profits[k]; });
        for (std::size_t d = 0; d < m_residual.size(); ++d) {
            for (std::size_t place = 0; place < m_itemTypes.size(); ++place) {
                const ItemTypeIndex k = m_itemTypes[place];
                m_byEfficiency[d].push_back({prices.profits[k], model.size(k)[d], model.itemTypes()[k].count, place});
            }
            sortByEfficiency(m_byEfficiency[d]);
        }
    }

    /// False when there are too many, or the work limit is reached.
    bool list(std::vector<ListedPattern> &patterns, std::size_t most, std::size_t from = 0, Scaled profit = 0)
    {
        if (profit >= m_needed && !m_bin.lots.empty())
            patterns.push_back({m_bin, m_lossless - profit});
        for (std::size_t place = from; place < m_itemTypes.size(); ++place) {
            const ItemTypeIndex itemType = m_itemTypes[place];
            Count count = copiesIn(m_residual, m_model.size(itemType), m_model.itemTypes()[itemType].count);
            if (count == 0 || m_model.conflict(itemType, m_bin.lots))
                continue;
            if (!canReach(place, profit))
                break;
            for (; count > 0; --count) {
                m_bin.lots.push_back({itemType, count});
                occupy(m_residual, m_model.size(itemType), count);
                if (!list(patterns, most, place + 1, profit + count * m_prices.profits[itemType]))
                    return false;
                occupy(m_residual, m_model.size(itemType), -count);
                m_bin.lots.pop_back();
            }
        }
        return m_work.spend(10 + m_itemTypes.size() - from) && patterns.size() <= most;
    }

private:
    /// By Dantzig's bound in each dimension, on the pieces from this place on that still fit.
    bool canReach(std::size_t from, Scaled profit)
    {
        m_work.spend(m_itemTypes.size() * m_residual.size());
        for (std::size_t d = 0; d < m_residual.size(); ++d) {
            Scaled residual = m_residual[d];
            Int128 reach = profit;
            for (const Piece &piece : m_byEfficiency[d]) {
                if (piece.tag < from || piece.size > m_residual[d])
                    continue;
                const bool whole = piece.size * piece.count <= residual;
                reach += whole ? Int128{piece.profit} * piece.count : Int128{piece.profit} * residual / piece.size;
                residual -= piece.size * piece.count;
                if (!whole)
                    break;
            }
            if (reach < m_needed)
                return false;
        }
        return true;
    }

    const CapacityModel &m_model;
    const PatternPrices &m_prices;
    WorkLimit &m_work;
    Bin m_bin;
    ResidualCapacity m_residual;
    Int128 m_lossless;
    Int128 m_needed;
    std::vector<ItemTypeIndex> m_itemTypes;
    std::vector<std::vector<Piece>> m_byEfficiency; ///< by dimension; a tag is a place in m_itemTypes
};

/// The least loss, as a share of the gap, with one column for each pattern and then the slacks. Measuring in gaps
/// keeps GLPK's tolerances small against what matters, however large the values are.
lp::IntegerProgram programOf(const CapacityModel &model, const ProfitWeights &weights, const PatternPrices &prices,
                             const std::vector<ListedPattern> &patterns, Int128 gap)
{
    lp::IntegerProgram program(lp::Sense::Minimise);
    const std::size_t itemTypes = model.itemTypes().size();
    std::vector<std::vector<lp::Term>> rows(itemTypes + model.bins().size());
    std::vector<lp::Term> losses;
    const auto addColumn = [&](Int128 loss, Count most) {
        const double share = static_cast<double>(loss) / static_cast<double>(gap + 1);
        const Int128 affordable = loss > 0 ? std::min<Int128>(gap / loss, most) : most;
        const lp::ColumnIndex column = program.addColumn(affordable > 0 ? share : 0, {0, double(affordable)});
        if (affordable > 0 && share > 1e-7)
            losses.push_back({column, share});
        return column;
    };
    const PartialPacking all = PartialPacking::of(model);
    for (const ListedPattern &pattern : patterns) {
        const lp::ColumnIndex column = addColumn(pattern.loss, all.mostRepeats(pattern.bin));
        rows[itemTypes + pattern.bin.type].push_back({column, 1});
        for (const Lot &lot : pattern.bin.lots)
            rows[lot.itemType].push_back({column, static_cast<double>(lot.count)});
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const Count supply = row < itemTypes ? all.unpacked[row] : all.spare[row - itemTypes];
        if (row >= itemTypes)
            rows[row].push_back({addColumn(gainOf(model, prices, row - itemTypes), supply), 1});
        else if (!weights.forces(model.itemTypes()[row]))
            rows[row].push_back({addColumn(priceOf(model.itemTypes()[row], weights, prices, row), supply), 1});
        program.addRow(lp::equalTo(static_cast<double>(supply)), rows[row]);
    }
    program.addRow(lp::atMost(1.001), losses);
    return program;
}

} // namespace

Scaled PatternPrices::bound() const
{
    const Int128 floor = (total >= 0 ? total : total - scale + 1) / scale;
    return static_cast<Scaled>(
        std::clamp<Int128>(floor, -2 * Int128{CapacityModel::maxTotal}, 2 * Int128{CapacityModel::maxTotal}));
}

Int128 totalOf(const CapacityModel &model, const ProfitWeights &weights, const PatternPrices &prices)
{
    Int128 total = 0;
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k)
        total += priceOf(model.itemTypes()[k], weights, prices, k) * model.itemTypes()[k].count;
    for (BinIndex type = 0; type < model.bins().size(); ++type)
        total += gainOf(model, prices, type) * model.bins()[type].count;
    return total;
}

void closeGap(const CapacityModel &model, const ProfitWeights &weights, const PatternPrices &prices,
              BestSelection &best, WorkLimit &work)
{
    const auto presentGap = [&] { return prices.total - Int128{weights.total(best.profit()) + 1} * prices.scale; };
    const Int128 gap = presentGap();
    const auto most = static_cast<std::size_t>(std::clamp<WorkLimit::Steps>(work.left() / 4000, 0, maxPatterns));
    std::vector<ListedPattern> patterns;
    for (BinIndex type = 0; type < model.bins().size(); ++type) {
        if (gap < 0 || !PatternLister(model, prices, type, gap, work).list(patterns, most))
            return;
    }

    lp::SearchOptions options;
    options.maxNodes =
        static_cast<int>(std::min<WorkLimit::Steps>(work.left() / (20'000 + 200 * std::ssize(patterns)), 200'000));
    options.onSolution = [&](std::span<const double> values) {
        PartialPacking partial = PartialPacking::of(model);
        for (std::size_t column = 0; column < patterns.size(); ++column) {
            const Bin &bin = patterns[column].bin;
            partial.load({bin.type, bin.lots, std::min(static_cast<Count>(values[column]), partial.mostRepeats(bin))});
        }
        best.offer(std::move(partial.packing));
    };
    const lp::IntegerResult result =
        solveInteger(programOf(model, weights, prices, patterns, gap), work.budget(), options);
    const double leastLoss = result.bound.value_or(0) * static_cast<double>(gap + 1) * (1 - 1e-12);
    if (result.status == lp::ProgramStatus::Infeasible || leastLoss > static_cast<double>(presentGap()))
        best.prove();
}

} // namespace loadwright::knapsack
