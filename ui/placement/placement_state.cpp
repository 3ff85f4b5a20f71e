#include "ui/placement/placement_state.h"

#include "ui/drawing/words.h"

namespace loadwright::ui {

PlacementState::PlacementState(Document *document, QObject *parent)
    : QObject(parent)
    , m_document(document)
{
    for (const auto signal : {&Document::solutionChanged, &Document::selectionChanged, &Document::unitsChanged})
        connect(document, signal, this, &PlacementState::follow);
    follow();
}

std::optional<edit::ItemRef> PlacementState::selected() const
{
    return m_load && m_options.selected ? std::optional(edit::ItemRef{*m_load, *m_options.selected}) : std::nullopt;
}

const Scene *PlacementState::scene() const
{
    if (m_solution && !m_scene) {
        m_scene = m_load ? sceneOf(*m_solution, *m_load, m_options)
                         : emptyScene(m_solution->problem, m_instance.compartment, m_options.units);
        m_scene->extent = m_heldExtent.value_or(m_scene->extent);
    }
    return m_scene ? &*m_scene : nullptr;
}

std::vector<CheckLine> PlacementState::checklist() const
{
    if (!m_load)
        return {};
    std::vector<CheckLine> lines = checklistOf(*m_solution, *m_load, m_options.units);
    if (m_options.stale)
        withdrawTicks(lines);
    return lines;
}

void PlacementState::show(edit::CompartmentInstance instance)
{
    const std::optional<std::size_t> load = edit::loadIn(m_solution->plan, instance);
    m_choseEmpty = !load;
    if (m_choseEmpty)
        m_instance = instance;
    m_document->select({.load = load});
    follow();
}

void PlacementState::selectItem(std::optional<std::size_t> item)
{
    if (item && m_load)
        m_document->select({m_solution->plan.loads[*m_load].items[*item].package, m_load, item});
    else
        m_document->select({.load = m_load});
}

void PlacementState::selectOnward(std::ptrdiff_t places)
{
    if (!m_load || scene()->pieces.empty())
        return;
    std::vector<std::pair<int, std::size_t>> order;
    for (const Piece &piece : scene()->pieces)
        order.emplace_back(m_solution->plan.loads[*m_load].items[piece.item].step, piece.item);
    std::ranges::sort(order);
    const auto found =
        std::ranges::find_if(order, [&](const auto &entry) { return entry.second == m_options.selected; });
    const std::ptrdiff_t from = found == order.end() && places > 0 ? -1 : found - order.begin();
    selectItem(order[std::clamp<std::ptrdiff_t>(from + places, 0, std::ssize(order) - 1)].second);
}

void PlacementState::setColouring(Colouring colouring)
{
    m_options.colouring = colouring;
    announce();
}

void PlacementState::setTopLayer(std::optional<Length> level)
{
    m_options.topLayer = level;
    announce();
}

void PlacementState::setLastStep(std::optional<int> step)
{
    m_options.lastStep = step;
    announce();
}

void PlacementState::setDragging(bool dragging)
{
    m_heldExtent = dragging && scene() ? std::optional(scene()->extent) : std::nullopt;
    m_options.dragging = dragging;
    announce();
}

edit::CompartmentInstance PlacementState::compartmentToShow() const
{
    const Problem &problem = m_solution->problem;
    const std::vector<Load> &loads = m_solution->plan.loads;
    const Selection &selection = m_document->selection();
    if (selection.load)
        return edit::instanceOf(loads[*selection.load]);

    const std::optional<std::size_t> present = edit::loadIn(m_solution->plan, m_instance);
    if (selection.package && !m_choseEmpty) {
        const auto holdsIt = [&](const Load &load) {
            return std::ranges::find(load.items, *selection.package, &Item::package) != load.items.end();
        };
        const auto holder = std::ranges::find_if(loads, holdsIt);
        if (holder != loads.end() && !(present && holdsIt(loads[*present])))
            return edit::instanceOf(*holder);
    }
    const bool exists = m_instance.compartment < problem.compartments().size()
                        && m_instance.unit <= problem.compartment(m_instance.compartment).count;
    if (present || (exists && (m_choseEmpty || loads.empty())))
        return m_instance;
    return loads.empty() ? edit::CompartmentInstance{} : edit::instanceOf(loads.front());
}

void PlacementState::follow()
{
    SolutionPtr next = m_document->solution();
    if (next && !next->problem.hasPositions())
        next.reset();
    if (next != m_solution) {
        m_options.lastStep.reset();
        m_choseEmpty = m_choseEmpty && next && next->edited;
        if (!next || m_document->isSolving())
            m_options.topLayer.reset();
        m_solution = std::move(next);
    }

    const edit::CompartmentInstance instance = m_solution ? compartmentToShow() : edit::CompartmentInstance{};
    if (std::exchange(m_instance, instance) != instance) {
        m_choseEmpty = false;
        m_options.lastStep.reset();
        m_options.topLayer.reset();
    }
    m_load = m_solution ? edit::loadIn(m_solution->plan, m_instance) : std::nullopt;
    const Selection &selection = m_document->selection();
    if (m_solution && selection.load)
        m_load = selection.load; // a plan from a file may list one compartment twice
    m_options.units = m_document->units();
    m_options.stale = m_document->isStale();
    m_options.package = selection.package;
    m_options.selected = m_load == selection.load ? selection.item : std::nullopt;
    announce();
}

void PlacementState::announce()
{
    m_scene.reset();
    emit changed();
}

QString compartmentTitle(const Problem &problem, edit::CompartmentInstance instance)
{
    return Words::line(titleOf(problem, Load{.compartment = instance.compartment, .unit = instance.unit}));
}

} // namespace loadwright::ui
