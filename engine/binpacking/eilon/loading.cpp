#include "engine/binpacking/eilon/methods.h"
#include "engine/search/run.h"

namespace loadwright::binpacking {

LoadingProblem::LoadingProblem(const Run &run)
    : m_run(run)
    , m_model(run.problem)
    , m_instance(m_model, allPieces(m_model))
    , m_cheapest(m_instance, run.budget, publishTo(run.incumbent, m_instance, Bounds::Offer))
{
    m_cheapest.addCovers(sizeCovers(m_instance));
}

const Budget &LoadingProblem::budget() const { return m_run.budget; }

void LoadingProblem::offer(const std::vector<OpenBin> &boxes)
{
    Packing packing;
    Count pieces = 0;
    for (const OpenBin &box : boxes) {
        packing.push_back(box.toBin());
        for (const Lot &lot : box.lots())
            pieces += lot.count;
    }
    if (pieces == m_instance.pieces())
        m_cheapest.offer(std::move(packing));
    else if (!m_cheapest.hasPacking())
        m_run.incumbent.offer(m_model.toPlan(m_instance.toModel(packing)));
}

void LoadingProblem::finish() { publishProof(m_run.incumbent, m_cheapest); }

std::optional<std::string> tooManyPieces(const Problem &problem, Count most)
{
    const Count pieces = mostPiecesOf(problem);
    if (pieces <= most)
        return std::nullopt;
    return "it places pieces one by one and takes at most " + std::to_string(most) + ", not " + std::to_string(pieces);
}

} // namespace loadwright::binpacking
