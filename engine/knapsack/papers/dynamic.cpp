// `dynamic` (Joksch et al., section 3.3): the most value for every capacity up to the compartment's, in all
// dimensions at once. Exact for one compartment. Time is pieces × cells, with copies in powers of two, and memory is
// one bit for each of those; it refuses a table that passes its limit, and separation.

#include "engine/knapsack/papers/dynamic_row.h"
#include "engine/knapsack/papers/in_turn.h"
#include "engine/knapsack/profit.h"
#include "engine/model/text.h"

#include <cmath>

namespace loadwright::knapsack {
namespace {

/// Copies of one item that go in together or not at all.
struct Stage {
    std::size_t item = 0;
    Count copies = 0;
    Scaled profit = 0;
};

/// The table for one knapsack: a cell for each room. Rows run along the last of its dimensions.
struct TableLayout {
    std::vector<std::size_t> dimensions; ///< those that bind, the longest last
    std::vector<Stage> stages;
    Scaled profit = 0; ///< of everything
    double cells = 1;

    TableLayout(const CapacityModel &model, const ProfitWeights &weights, const Knapsack &knapsack)
    {
        ResidualCapacity residual = knapsack.capacity;
        for (std::size_t i = 0; i < knapsack.items.size(); ++i) {
            const Scaled each = weights.profit(model.itemTypes()[knapsack.items[i].tag]);
            Count left = knapsack.items[i].count;
            occupy(residual, knapsack.size(i), left);
            profit += each * left;
            for (Count batch = 1; left > 0; batch *= 2) {
                stages.push_back({i, std::min(batch, left), each * std::min(batch, left)});
                left -= stages.back().copies;
            }
        }
        for (std::size_t d = 0; d < residual.size(); ++d) {
            if (residual[d] < 0) {
                dimensions.push_back(d);
                cells *= static_cast<double>(knapsack.capacity[d] + 1);
            }
        }
        std::ranges::stable_sort(dimensions, {}, [&](std::size_t d) { return knapsack.capacity[d]; });
    }

    [[nodiscard]] bool isNarrow() const { return profit <= std::numeric_limits<std::int32_t>::max(); }

    [[nodiscard]] double megabytes(const Knapsack &knapsack) const
    {
        const Scaled length = dimensions.empty() ? 1 : knapsack.capacity[dimensions.back()] + 1;
        const Scaled words = length / Scaled{cellsPerWord} + 1;
        const double stageBytes = cells / static_cast<double>(length) * static_cast<double>(words) * 4;
        return (cells * (isNarrow() ? 4 : 8) + static_cast<double>(stages.size()) * stageBytes) / 1e6;
    }
};

template <class Value>
class ProfitTable {
public:
    ProfitTable(const Turn &turn, const TableLayout &layout)
        : m_knapsack(turn.knapsack)
        , m_layout(layout)
        , m_work(turn.budget)
        , m_length(m_knapsack.capacity[layout.dimensions.back()] + 1)
        , m_rows(static_cast<std::size_t>(layout.cells) / m_length)
        , m_rowWords(m_length / cellsPerWord + 1)
    {}

    Fill run()
    {
        m_values.reserve(m_rows * m_length);
        while (m_values.size() < m_rows * m_length && m_work.spend(chunk))
            m_values.resize(std::min(m_values.size() + chunk, m_rows * m_length));
        for (const Stage &stage : m_layout.stages) {
            if (!m_work.isSpent())
                enter(stage);
        }
        // A stage that was cut short has filled the roomiest cells, and its other bits say that it was not taken.
        Fill fill{std::vector<Count>(m_knapsack.items.size()), !m_work.isSpent()};
        std::size_t row = m_rows - 1;
        std::size_t column = m_length - 1;
        for (std::size_t s = m_taken.size(); s-- > 0;) {
            const Stage &stage = m_layout.stages[s];
            const std::size_t along = sizeOf(stage, m_layout.dimensions.back());
            if (column < along)
                continue;
            const std::size_t bit = column - along;
            if ((m_taken[s][row * m_rowWords + bit / cellsPerWord] >> bit % cellsPerWord & 1U) != 0) {
                fill.copies[stage.item] += stage.copies;
                row = *rowWithout(stage, row);
                column = bit;
            }
        }
        return fill;
    }

private:
    static constexpr std::size_t chunk = 1U << 20U; ///< cells between looks at the budget

    [[nodiscard]] std::size_t sizeOf(const Stage &stage, std::size_t dimension) const
    {
        return static_cast<std::size_t>(m_knapsack.size(stage.item)[dimension] * stage.copies);
    }

    /// The row that is left when the stage goes into this one; empty when it does not fit.
    [[nodiscard]] std::optional<std::size_t> rowWithout(const Stage &stage, std::size_t row) const
    {
        std::size_t stride = 1;
        for (const std::size_t d : std::span(m_layout.dimensions).first(m_layout.dimensions.size() - 1)) {
            const auto extent = static_cast<std::size_t>(m_knapsack.capacity[d] + 1);
            if (row / stride % extent < sizeOf(stage, d))
                return std::nullopt;
            row -= stride * sizeOf(stage, d);
            stride *= extent;
        }
        return row;
    }

    /// From the roomiest cell down, so that the stage is taken at most once.
    void enter(const Stage &stage)
    {
        std::vector<std::uint32_t> &taken = m_taken.emplace_back(m_rows * m_rowWords);
        const std::size_t along = sizeOf(stage, m_layout.dimensions.back());
        for (std::size_t row = m_rows; row-- > 0;) {
            const std::optional<std::size_t> source = rowWithout(stage, row);
            for (std::size_t end = source ? m_length - along : 0;
                 end > 0 && m_work.spend(20 + std::min(end, chunk) / 2);) {
                const std::size_t start = (end - 1) / chunk * chunk;
                improveRow(&m_values[row * m_length + along + start], &m_values[*source * m_length + start],
                           end - start, static_cast<Value>(stage.profit),
                           &taken[row * m_rowWords + start / cellsPerWord]);
                end = start;
            }
        }
    }

    const Knapsack &m_knapsack;
    const TableLayout &m_layout;
    WorkLimit m_work;
    std::size_t m_length;
    std::size_t m_rows;
    std::size_t m_rowWords;
    std::vector<Value> m_values;
    std::vector<std::vector<std::uint32_t>> m_taken; ///< by stage and row: a bit for each cell that the stage fits
};

void runDynamic(const Run &run)
{
    const CapacityModel model(run.problem);
    const ProfitWeights weights = ProfitWeights::forAnyPacking(model);
    fillInTurn(run, model, [&](const Turn &turn) {
        const TableLayout layout(model, weights, turn.knapsack);
        if (!layout.dimensions.empty())
            return layout.isNarrow() ? ProfitTable<std::int32_t>(turn, layout).run()
                                     : ProfitTable<std::int64_t>(turn, layout).run();
        Fill everything{{}, true};
        for (const Knapsack::Item &item : turn.knapsack.items)
            everything.copies.push_back(item.count);
        return everything;
    });
}

std::optional<std::string> dynamicObjection(const Problem &problem, const Parameters &parameters)
{
    const CapacityModel model(problem);
    const ProfitWeights weights = ProfitWeights::forAnyPacking(model);
    if (!weights.isFaithful())
        return "these values are too large for it to put the required packages first";
    const std::vector<Count> unpacked = allPieces(model);
    const std::int64_t limit = parameters.whole("memory");
    for (BinIndex type = 0; type < model.bins().size(); ++type) {
        const Knapsack knapsack = knapsackFor(model, type, unpacked);
        if (const double needed = TableLayout(model, weights, knapsack).megabytes(knapsack);
            needed > static_cast<double>(limit)) {
            return "its table would take " + formatNumber(std::ceil(needed), 0) + " MB, and its memory limit is "
                   + std::to_string(limit) + " MB; switch a limit off, or round the amounts";
        }
    }
    return std::nullopt;
}

} // namespace

Algorithm dynamicAlgorithm()
{
    Algorithm algorithm = mostValueAlgorithm("dynamic", "Dynamic programming",
                                             "Works out the most value for every smaller capacity (Joksch et al.). "
                                             "Exact for one vehicle, where its table fits in memory.");
    algorithm.parameters = {
        {"memory", "Memory limit (MB)", "It refuses a table that would take more.", std::int64_t{512}, 1, 65'536}};
    algorithm.objection = dynamicObjection;
    algorithm.honours = firstReleaseRules - RuleSet{Rule::Separation};
    algorithm.run = runDynamic;
    return algorithm;
}

} // namespace loadwright::knapsack
