// Small problems in which each capacity is within a few steps of the sum of some pieces: where floating-point
// tolerances turn into false proofs.
#pragma once

#include "engine/model/score.h"
#include "engine/search/random.h"
#include "engine/search/residual_capacity.h"

namespace loadwright::test {

class TightProblem {
public:
    /// No capacity passes `largest` thousandths by much. The goal is not `least-waste`.
    TightProblem(Goal goal, Seed seed, Scaled largest)
        : m_goal(goal)
    {
        Random random(seed, static_cast<std::uint64_t>(largest));
        addRows(random, largest);
        addBins(random, largest);
    }

    [[nodiscard]] Problem problem() const
    {
        const auto thousandths = [](Scaled steps) { return Amount::whole(steps) / 1000; };
        ProblemData data{.extraMeasures = {"a", "b"}, .settings = {.goal = m_goal, .layout = Layout::None}};
        for (const Row &row : m_rows) {
            Package &package = data.packages.emplace_back(Package{.id = "p" + std::to_string(data.packages.size())});
            package.quantity = row.count;
            package.uses = {thousandths(row.size[0]), thousandths(row.size[1])};
            package.value = Money::whole(row.money);
            if (m_goal == Goal::Replenishment)
                package.demand = demandOf(row);
        }
        for (const Row &bin : m_bins) {
            data.compartments.push_back({.id = "c" + std::to_string(data.compartments.size())});
            data.compartments.back().maxUses = {thousandths(bin.size[0]), thousandths(bin.size[1])};
            data.compartments.back().cost = Money::whole(bin.money);
        }
        return Problem(std::move(data));
    }

    /// By trying every way to fill every bin. A choice of pieces is a number whose digits are the rows' counts.
    [[nodiscard]] Objective optimum() const
    {
        std::vector<Scaled> costs(m_choices, never);
        costs[0] = 0;
        for (const Row &bin : m_bins) {
            for (Count choice = m_choices - 1; choice >= 0; --choice) {
                if (costs[choice] != never)
                    fill(costs, choice, 0, bin.size, costs[choice] + (m_goal == Goal::MostValue ? 0 : bin.money));
            }
        }
        if (m_goal == Goal::LeastCost)
            return Objective(Money::whole(costs.back()));
        Objective best;
        for (Count choice = 0; choice < m_choices; ++choice) {
            if (costs[choice] != never)
                best = std::max(best, objectiveOf(choice, costs[choice]));
        }
        return best;
    }

private:
    using Size = std::array<Scaled, 2>;
    struct Row {
        Size size{};
        Scaled money = 0;
        Count count = 1;
        Count stride = 1;

        [[nodiscard]] Count countIn(Count choice) const { return choice / stride % (count + 1); }
    };

    static constexpr Scaled never = CapacityModel::maxTotal;

    static Rate demandOf(const Row &row) { return Rate::whole(1 + row.money % 23) / 10; }

    void addRows(Random &random, Scaled largest)
    {
        const bool copies = m_goal == Goal::Replenishment || random.chance(0.5);
        const std::int64_t measures = random.between(1, 2);
        const std::int64_t layout = random.between(0, 2);
        const Scaled dearest = random.chance(0.7) ? 40 : largest;
        const Scaled top = largest / 5;
        for (std::int64_t rows = copies ? 4 : random.between(8, 12); rows > 0; --rows) {
            Row row{{}, random.between(dearest / 8, dearest), copies ? random.between(2, 7) : 1, m_choices};
            for (Scaled &size : std::span(row.size).first(measures)) {
                size = layout == 0                         ? random.between(1, 10) * top / 10 + random.between(-3, 3)
                       : layout == 1 && random.chance(0.3) ? random.between(1, std::min<Scaled>(1000, top / 20))
                                                           : random.between(top / 10, top);
            }
            m_choices *= row.count + 1;
            m_rows.push_back(row);
        }
    }

    void addBins(Random &random, Scaled largest)
    {
        m_bins.resize(random.between(1, 4));
        Row whole{.money = 300}; // so that `least-cost` has a full plan
        for (const Row &row : m_rows) {
            occupy(whole.size, row.size, -row.count);
            for (Count piece = 0; piece < row.count; ++piece) {
                const std::size_t home = random.below(m_bins.size() + (m_goal == Goal::LeastCost ? 0 : 1));
                if (home < m_bins.size() && std::ranges::max(m_bins[home].size) + std::ranges::max(row.size) < largest)
                    occupy(m_bins[home].size, row.size, -1);
            }
        }
        const Scaled slack = random.between(0, 3);
        for (Row &bin : m_bins) {
            bin.money = random.between(10, 60);
            for (Scaled &capacity : bin.size)
                capacity = std::max<Scaled>(capacity + random.between(-slack, slack / 2), 1);
        }
        if (m_goal == Goal::LeastCost)
            m_bins.push_back(whole);
    }

    void fill(std::vector<Scaled> &costs, Count choice, std::size_t first, const Size &residual, Scaled cost) const
    {
        costs[choice] = std::min(costs[choice], cost);
        for (std::size_t r = first; r < m_rows.size(); ++r) {
            const Row &row = m_rows[r];
            if (row.countIn(choice) < row.count && fitsIn(row.size, residual))
                fill(costs, choice + row.stride, r, {residual[0] - row.size[0], residual[1] - row.size[1]}, cost);
        }
    }

    [[nodiscard]] Objective objectiveOf(Count choice, Scaled cost) const
    {
        Scaled net = -cost;
        Objective time(m_rows[0].countIn(choice), demandOf(m_rows[0]));
        for (const Row &row : m_rows) {
            net += row.money * row.countIn(choice);
            time = std::min(time, Objective(row.countIn(choice), demandOf(row)));
        }
        return m_goal == Goal::Replenishment ? time : Objective(Money::whole(net));
    }

    Goal m_goal;
    std::vector<Row> m_rows;
    std::vector<Row> m_bins;
    Count m_choices = 1;
};

} // namespace loadwright::test
