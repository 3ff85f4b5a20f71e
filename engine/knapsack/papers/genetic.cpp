// `genetic` (Joksch et al., section 3.2): a random population, selection, crossing and mutation. A gene is the
// number of pieces of one item type. The paper names no operators: these are tournaments of two, uniform crossover, and
// the repair of Chu and Beasley (1998). Time is population × generations × item types; it proves nothing.

#include "engine/knapsack/papers/in_turn.h"
#include "engine/knapsack/profit.h"
#include "engine/search/conflict_set.h"
#include "engine/search/ordering.h"

#include <cmath>
#include <utility>

namespace loadwright::knapsack {
namespace {

constexpr std::int64_t maxGenes = 20'000'000; ///< in a population; two are held, at 8 bytes a gene

struct Individual {
    std::vector<Count> genes{};      ///< pieces, by the knapsack's items
    std::optional<Profit> fitness{}; ///< empty, and so the least, when it breaks a rule
};

class Evolution {
public:
    Evolution(const Turn &turn, const Parameters &parameters, Random &random)
        : m_turn(turn)
        , m_items(turn.knapsack.items)
        , m_random(random)
        , m_work(turn.budget)
        , m_size(parameters.whole("population"))
        , m_generations(parameters.whole("generations"))
        , m_elite(std::min<std::size_t>(parameters.whole("elitism"), m_size))
        , m_crossover(parameters.number("crossover"))
        , m_mutation(parameters.number("mutation"))
        , m_repairs(parameters.flag("repair"))
        , m_best{std::vector<Count>(m_items.size()), Profit{}}
    {
        std::vector<std::pair<bool, double>> keys;
        for (std::size_t i = 0; i < m_items.size(); ++i) {
            const double size = std::max(shareOf(turn.knapsack.size(i), turn.knapsack.capacity), 1e-30);
            keys.emplace_back(itemTypeOf(i).mustLoad, static_cast<double>(m_items[i].profit) / size);
        }
        m_order = sortedIndices(keys.size(), std::greater{}, [&](std::size_t i) { return keys[i]; });
    }

    Fill run()
    {
        std::vector<Individual> parents;
        do {
            parents.push_back(founder());
        } while (parents.size() < m_size && !m_work.isSpent());
        std::vector<Individual> children(parents.size());
        std::optional<Profit> shown;
        for (std::int64_t generation = 0; generation < m_generations && !m_work.isSpent(); ++generation) {
            if (std::exchange(shown, m_best.fitness) != m_best.fitness)
                m_turn.preview(m_best.genes);
            std::ranges::stable_sort(parents, std::greater{}, &Individual::fitness);
            for (std::size_t i = 0; i < children.size() && m_work.spend(20); ++i) {
                if (i < m_elite)
                    children[i] = parents[i];
                else
                    breed(parents, children[i]);
            }
            parents.swap(children);
        }
        return {m_best.genes};
    }

private:
    [[nodiscard]] const ItemType &itemTypeOf(std::size_t item) const
    {
        return m_turn.model.itemTypes()[m_items[item].tag];
    }

    /// Random genes. Without repair nearly all such would be overloaded, so they are drawn only while they fit.
    Individual founder()
    {
        Individual individual;
        for (const Knapsack::Item &item : m_items)
            individual.genes.push_back(m_random.between(0, item.count));
        if (!m_repairs) {
            std::vector<std::size_t> order = m_order;
            m_random.shuffle(order);
            cutToFit(individual.genes, order, false);
        }
        evaluate(individual);
        return individual;
    }

    /// The parents are sorted, so the better of two is the earlier.
    const Individual &select(const std::vector<Individual> &parents)
    {
        return parents[std::min(m_random.below(parents.size()), m_random.below(parents.size()))];
    }

    void breed(const std::vector<Individual> &parents, Individual &child)
    {
        child.genes = select(parents).genes;
        if (m_random.chance(m_crossover)) {
            const std::vector<Count> &other = select(parents).genes;
            std::uint64_t coins = 0;
            for (std::size_t i = 0; i < other.size(); ++i, coins >>= 1U) {
                coins = i % 64 == 0 ? m_random.next() : coins;
                child.genes[i] += static_cast<Count>(coins & 1U) * (other[i] - child.genes[i]);
            }
        }
        // Drawing the distance to the next mutation saves a draw for every gene.
        const auto distance = [&] {
            const double genes = std::log(1 - m_random.unit()) / std::log1p(-m_mutation);
            return static_cast<std::size_t>(std::min(genes, static_cast<double>(m_items.size())));
        };
        for (std::size_t i = m_mutation > 0 ? distance() : m_items.size(); i < m_items.size(); i += 1 + distance())
            child.genes[i] = (child.genes[i] + m_random.between(1, m_items[i].count)) % (m_items[i].count + 1);
        evaluate(child);
    }

    /// Keeps, in this order, what fits, and then adds what else fits if asked to. False when anything was cut.
    bool cutToFit(std::vector<Count> &genes, std::span<const std::size_t> order, bool topsUp) const
    {
        ResidualCapacity residual = m_turn.knapsack.capacity;
        ConflictSet conflicts(m_turn.model);
        const auto admit = [&](std::size_t i, Count wanted) {
            const Count copies = wanted > 0 ? copiesIn(residual, m_turn.knapsack.size(i), wanted) : 0;
            if (copies == 0 || !conflicts.join(m_items[i].separation))
                return Count{0};
            occupy(residual, m_turn.knapsack.size(i), copies);
            return copies;
        };
        bool isIntact = true;
        for (const std::size_t i : order) {
            const Count wanted = genes[i];
            genes[i] = admit(i, wanted);
            isIntact = isIntact && genes[i] == wanted;
        }
        for (const std::size_t i : topsUp ? order : std::span<const std::size_t>())
            genes[i] += admit(i, m_items[i].count - genes[i]);
        return isIntact;
    }

    void evaluate(Individual &individual)
    {
        m_work.spend(15 * m_items.size());
        individual.fitness.reset();
        if (m_repairs)
            cutToFit(individual.genes, m_order, true);
        else if (m_trial = individual.genes; !cutToFit(m_trial, m_order, false))
            return;
        Profit profit;
        for (std::size_t i = 0; i < m_items.size(); ++i)
            profit += profitOf(itemTypeOf(i), individual.genes[i]);
        individual.fitness = profit;
        if (individual.fitness > m_best.fitness)
            m_best = individual;
    }

    const Turn &m_turn;
    const std::vector<Knapsack::Item> &m_items;
    Random &m_random;
    WorkLimit m_work;
    std::size_t m_size;
    std::int64_t m_generations;
    std::size_t m_elite;
    double m_crossover;
    double m_mutation;
    bool m_repairs;
    std::vector<std::size_t> m_order; ///< the required, then by value per size
    Individual m_best;
    std::vector<Count> m_trial;
};

std::optional<std::string> geneticObjection(const Problem &problem, const Parameters &parameters)
{
    const std::int64_t population = parameters.whole("population");
    if (population * std::ssize(problem.packages()) <= maxGenes)
        return std::nullopt;
    return "a population of " + std::to_string(population) + " is too large for "
           + std::to_string(problem.packages().size()) + " packages; the most is "
           + std::to_string(maxGenes / std::ssize(problem.packages()));
}

void runGenetic(const Run &run)
{
    Random random(run.seed);
    fillInTurn(run, CapacityModel(run.problem),
               [&](const Turn &turn) { return Evolution(turn, run.parameters, random).run(); });
}

} // namespace

Algorithm geneticAlgorithm()
{
    Algorithm algorithm = mostValueAlgorithm(
        "genetic", "Genetic", "Breeds a population of loads by selection, crossover and mutation (Joksch et al.).");
    algorithm.parameters = {
        {"population", "Population", "Loads in each generation.", std::int64_t{60}, 2, 100'000},
        {"generations", "Generations", "It stops after so many, or at the time limit.", std::int64_t{200}, 0, 1e9},
        {"crossover", "Crossover rate", "The chance that a child mixes two parents.", 0.9, 0, 1},
        {"mutation", "Mutation rate", "The chance that each package's quantity changes in a child.", 0.02, 0, 1},
        {"elitism", "Elitism", "So many of the best loads go on unchanged.", std::int64_t{2}, 0, 100'000},
        {"repair", "Repair", "Cut an overloaded child to fit and top it up. Otherwise it ranks last.", true}};
    algorithm.objection = geneticObjection;
    algorithm.run = runGenetic;
    return algorithm;
}

} // namespace loadwright::knapsack
