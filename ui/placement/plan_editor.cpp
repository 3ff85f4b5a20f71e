#include "ui/placement/plan_editor.h"

#include "engine/check/steps.h"
#include "engine/edit/positioning.h"
#include "engine/finish/tidy.h"
#include "engine/placement/balance/balance.h"
#include "ui/document/rechecking.h"
#include "ui/document/worker.h"

namespace loadwright::ui {
namespace {

const Box &boxOf(const Solution &solution, edit::ItemRef piece)
{
    return solution.plan.loads[piece.load].items[piece.item].box;
}

} // namespace

PlanEditor::PlanEditor(PlacementState *state, QObject *parent)
    : QObject(parent)
    , m_state(state)
    , m_document(state->document())
    , m_tidier(new Worker(this))
{
    // An undo or a solve may take the plan away from under the mouse.
    connect(m_document, &Document::solutionChanged, this, [this] {
        if (m_drag && (m_document->solution() != m_drag->shown || !m_document->isEditable()))
            cancelDrag();
        m_tidier->abandon();
    });
    connect(m_document, &QObject::destroyed, this, [this] {
        m_drag.reset();
        m_tidier->abandon();
    });
}

bool PlanEditor::canEdit() const { return m_state->solution() && m_document->isEditable() && !m_drag; }

bool PlanEditor::canPin() const { return m_state->load() && !m_document->isSolving() && !m_drag; }

std::optional<edit::ItemRef> PlanEditor::piece() const { return canEdit() ? m_state->selected() : std::nullopt; }

void PlanEditor::beginDrag()
{
    if (const std::optional<edit::ItemRef> held = piece()) {
        m_drag = Drag{m_state->solution(), m_state->solution(), *held};
        m_state->setDragging(true);
    }
}

void PlanEditor::dragBy(const Position &offset, std::array<Axis, 2> axes, Length reach)
{
    if (!m_drag)
        return;
    const Solution &before = *m_drag->before;
    const edit::ItemRef held = m_drag->piece;
    const Load &load = before.plan.loads[held.load];
    Box box = boxOf(before, held);
    for (const Axis axis : allAxes)
        box.low[axis] += offset[axis];
    box = edit::confined(before.problem, load.compartment, box);
    // Once where it is held, and once more where it lands, which may be beside other pieces.
    for (int pass = 0; pass < 2; ++pass)
        box = edit::settled(before.problem, load, held.item,
                            edit::snapped(before.problem, load, held.item, box, axes, reach));
    if (box == boxOf(*m_drag->shown, held))
        return;

    Plan plan = before.plan;
    edit::placeItem(plan, held, box);
    m_drag->shown = editedSolution(before, std::move(plan));
    m_document->preview(m_drag->shown);
}

void PlanEditor::finishDrag()
{
    if (!m_drag || boxOf(*m_drag->shown, m_drag->piece) == boxOf(*m_drag->before, m_drag->piece)) {
        cancelDrag();
        return;
    }
    const Drag drag = *std::exchange(m_drag, std::nullopt);
    m_document->setSolution(drag.shown, tr("Move Piece"));
    m_state->setDragging(false);
}

void PlanEditor::cancelDrag()
{
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (!drag)
        return;
    // What was dragged may itself be a preview, of a compared run.
    if (m_document->solution() == drag->shown)
        m_document->preview(drag->before == m_document->keptSolution() ? nullptr : drag->before);
    m_state->setDragging(false);
}

void PlanEditor::nudge(Axis axis, Length distance)
{
    reposition([&](const Problem &problem, const Load &load,
                   std::size_t item) { return edit::nudged(problem, load, item, axis, distance); },
               tr("Nudge Piece"), tr("This piece can go no further that way."));
}

void PlanEditor::turn()
{
    reposition(edit::turned, tr("Turn Piece"), tr("This piece is square, or its rotation does not let it turn."));
}

void PlanEditor::tip() { reposition(edit::tipped, tr("Tip Piece"), tr("This piece may stand in no other way.")); }

void PlanEditor::drop()
{
    reposition([](const Problem &problem, const Load &load,
                  std::size_t item) { return edit::settled(problem, load, item, load.items[item].box); },
               tr("Drop Piece"), tr("This piece already rests on what is below it."));
}

void PlanEditor::moveTo(edit::CompartmentInstance instance)
{
    const std::optional<edit::ItemRef> from = piece();
    if (!from)
        return;
    Plan plan = m_state->solution()->plan;
    const edit::ItemRef moved = edit::moveItem(m_state->solution()->problem, plan, *from, instance);
    commit(std::move(plan), tr("Move to Vehicle"), moved);
    remarkIfOutside();
}

void PlanEditor::unload()
{
    const std::optional<edit::ItemRef> gone = piece();
    if (!gone)
        return;
    Plan plan = m_state->solution()->plan;
    edit::unloadItem(m_state->solution()->problem, plan, *gone);
    m_document->select({.load = edit::loadIn(plan, m_state->instance())});
    commit(std::move(plan), tr("Unload Piece"), std::nullopt);
}

void PlanEditor::load(PackageIndex package)
{
    if (!canEdit() || package >= m_state->solution()->problem.packages().size())
        return;
    Plan plan = m_state->solution()->plan;
    if (const auto loaded = edit::loadPackage(m_state->solution()->problem, plan, package, m_state->instance())) {
        commit(std::move(plan), tr("Load Piece"), loaded);
        remarkIfOutside();
    }
}

void PlanEditor::pinPiece(bool pinned)
{
    const std::optional<edit::ItemRef> chosen = m_state->selected();
    if (!chosen || !canPin())
        return;
    Plan plan = m_state->solution()->plan;
    edit::pinItem(m_state->solution()->problem, plan, *chosen, pinned);
    commitPins(std::move(plan), pinned ? tr("Pin Piece") : tr("Unpin Piece"));
}

void PlanEditor::pinCompartment(bool pinned)
{
    if (!canPin())
        return;
    Plan plan = m_state->solution()->plan;
    plan.loads[*m_state->load()].pinned = pinned;
    commitPins(std::move(plan), pinned ? tr("Pin Vehicle") : tr("Unpin Vehicle"));
}

void PlanEditor::balance()
{
    if (!canEdit() || !m_state->load())
        return;
    const SolutionPtr before = m_state->solution();
    Plan plan = before->plan;
    Load &load = plan.loads[*m_state->load()];
    if (imbalance(before->problem, load) == 0) {
        emit remarked(tr("The centre of gravity and the axle loads are already within their limits."), Verdict::Kept);
        return;
    }
    if (load.pinned) {
        emit remarked(tr("This vehicle is pinned. Unpin it to balance its load."));
        return;
    }
    const bool balanced = balanceLoad(before->problem, load);
    if (plan != before->plan) {
        assignSteps(load);
        commit(std::move(plan), tr("Balance Load"), std::nullopt);
    }
    if (!balanced)
        emit remarked(tr("Sliding and mirroring cannot balance this load. Move heavy pieces, or plan again."));
    else if (!m_state->solution()->report.loads[*m_state->load()].safe)
        emit remarked(tr("The load is now balanced, but still breaks another rule."), Verdict::Broken);
    else
        emit remarked(tr("The centre of gravity and the axle loads are now within their limits."), Verdict::Kept);
}

void PlanEditor::tidy()
{
    if (!canEdit() || !m_state->load() || m_tidier->isBusy())
        return;
    const SolutionPtr before = m_state->solution();
    const std::size_t load = *m_state->load();
    if (before->plan.loads[load].pinned) {
        emit remarked(tr("This vehicle is pinned. Unpin it to tidy its load."));
        return;
    }
    emit remarked(tr("Tidying…"), Verdict::Unchecked);
    m_tidier->run(
        [before, load, time = m_document->solveOptions().timeLimit](const std::stop_token &stop) {
            Plan plan = before->plan;
            tidyLoads(before->problem, std::span(plan.loads).subspan(load, 1),
                      Budget(std::max(time, Seconds(1)), stop));
            return plan == before->plan ? before : editedSolution(*before, std::move(plan));
        },
        [this, load](const SolutionPtr &after) { commitTidied(after, load); },
        [this](const QString &message) { emit remarked(message, Verdict::Broken); });
}

void PlanEditor::commitTidied(const SolutionPtr &after, std::size_t load)
{
    if (!canEdit())
        return;
    const bool isChanged = after != m_state->solution();
    if (isChanged) {
        m_document->setSolution(after, tr("Tidy"));
        m_state->selectItem(std::nullopt);
    }
    const LoadFigures &figures = after->report.loads[load];
    if (!figures.safe)
        emit remarked(tr("No tidy load was found that keeps every rule."), Verdict::Broken);
    else if (figures.mayTopple())
        emit remarked(tr("No load was found in which nothing may topple. Secure the pieces that stand free."));
    else
        emit remarked(isChanged ? tr("The load is tidied, and nothing topples.") : tr("No tidier load was found."),
                      Verdict::Kept);
}

void PlanEditor::reposition(const Proposal &propose, const QString &undoText, const QString &otherwise)
{
    const std::optional<edit::ItemRef> chosen = piece();
    if (!chosen)
        return;
    const Solution &before = *m_state->solution();
    const std::optional<Box> box = propose(before.problem, before.plan.loads[chosen->load], chosen->item);
    if (!box || *box == boxOf(before, *chosen)) {
        emit remarked(otherwise);
        return;
    }
    Plan plan = before.plan;
    edit::placeItem(plan, *chosen, *box);
    commit(std::move(plan), undoText, chosen);
}

void PlanEditor::commit(Plan plan, const QString &undoText, std::optional<edit::ItemRef> select)
{
    const SolutionPtr after = editedSolution(*m_state->solution(), std::move(plan));
    m_document->setSolution(after, undoText);
    if (select)
        m_document->select({after->plan.loads[select->load].items[select->item].package, select->load, select->item});
    else
        m_state->selectItem(std::nullopt);
}

void PlanEditor::commitPins(Plan plan, const QString &undoText)
{
    auto after = std::make_shared<Solution>(*m_state->solution());
    after->plan = std::move(plan);
    m_document->setSolution(std::move(after), undoText);
}

void PlanEditor::remarkIfOutside()
{
    const Solution &solution = *m_state->solution();
    const std::optional<edit::ItemRef> chosen = m_state->selected();
    if (chosen && boxOf(solution, *chosen).low.x >= solution.problem.insideSize(m_state->instance().compartment).x)
        emit remarked(tr("There is no free place for this piece, so it waits outside the door. Drag it in, or undo."));
}

} // namespace loadwright::ui
