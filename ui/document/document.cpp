#include "ui/document/document.h"

#include "engine/io/problem_tables.h"
#include "ui/document/worker.h"

#include <QUndoStack>

namespace loadwright::ui {
namespace {

constexpr int undoLimit = 200;
/// So many rows take a few milliseconds to validate.
constexpr std::size_t mostRowsValidatedAtOnce = 2000;

/// Exchanges something that it holds with the document, so undoing it is doing it again.
class SwapCommand : public QUndoCommand {
public:
    /// Consecutive commands with the same `mergeId` make one step.
    SwapCommand(const QString &text, std::function<void()> swap, int mergeId = -1)
        : QUndoCommand(text)
        , m_swap(std::move(swap))
        , m_mergeId(mergeId)
    {}

    void redo() override { m_swap(); }
    void undo() override { m_swap(); }
    [[nodiscard]] int id() const override { return m_mergeId; }
    bool mergeWith(const QUndoCommand * /*later*/) override { return true; }

private:
    std::function<void()> m_swap;
    int m_mergeId;
};

struct Validation {
    std::optional<Problem> problem{};
    std::vector<ValidationError> faults{};
};

Validation validated(const Contents &contents)
{
    if (contents.packages->rowCount() == 0 || contents.compartments->rowCount() == 0)
        return {.faults =
                    io::faultsOf(contents.packages->rowCount() == 0 ? *contents.compartments : *contents.packages)};
    try {
        Problem problem = io::toProblem(*contents.packages, *contents.compartments, contents.settings);
        // Sharing the plan's own problem saves its memory, and makes later comparisons instant.
        if (contents.solution && isSameInput(problem, contents.solution->problem))
            return {contents.solution->problem};
        return {std::move(problem)};
    } catch (const InvalidProblem &invalid) {
        return {.faults = invalid.faults()};
    }
}

Selection within(Selection selection, const Solution *solution)
{
    if (solution && selection.package >= solution->problem.packages().size())
        selection.package.reset();
    if (!solution || selection.load >= solution->plan.loads.size())
        selection.load.reset();
    if (!selection.load || selection.item >= solution->plan.loads[*selection.load].items.size())
        selection.item.reset();
    if (selection.item && selection.package
        && solution->plan.loads[*selection.load].items[*selection.item].package != selection.package)
        selection.item.reset();
    return selection;
}

} // namespace

bool isSameInput(const Problem &one, const Problem &other)
{
    const ProblemData &a = one.data();
    const ProblemData &b = other.data();
    return &a == &b
           || (a.settings == b.settings && a.extraMeasures == b.extraMeasures && a.compartments == b.compartments
               && a.packages == b.packages);
}

Document::Document(QObject *parent)
    : QObject(parent)
    , m_undoStack(new QUndoStack(this))
    , m_validator(new Worker(this))
{
    m_undoStack->setUndoLimit(undoLimit);
}

Document::~Document() = default;

QUndoStack *Document::undoStack() const { return m_undoStack; }

const io::Table &Document::table(TableKind kind) const { return *m_contents.table(kind); }

const Settings &Document::settings() const { return m_contents.settings; }

const std::optional<Problem> &Document::problem() const { return m_problem; }

bool Document::isValidating() const { return m_validator->isBusy(); }

const SolveOptions &Document::solveOptions() const { return m_contents.method; }

void Document::reset(Contents contents)
{
    emit aboutToReset();
    m_undoStack->clear();
    select({});
    adopt(std::move(contents));
}

void Document::setContents(Contents contents, const QString &undoText)
{
    m_undoStack->push(new SwapCommand(
        undoText, [this, held = std::move(contents)]() mutable { adopt(std::exchange(held, m_contents)); }));
}

void Document::setSolveOptions(const SolveOptions &options)
{
    auto swap = [this, held = options]() mutable {
        Contents next = m_contents;
        std::swap(next.method, held);
        adopt(std::move(next));
    };
    m_undoStack->push(new SwapCommand(tr("Change Method"), std::move(swap), 0));
}

void Document::applyPatch(TablePatch patch, const QString &undoText)
{
    m_undoStack->push(new SwapCommand(undoText, [this, held = std::move(patch)]() mutable {
        Contents next = m_contents;
        TablePtr &table = next.table(held.rows.kind);
        TablePatch inverse = patchOver(*table, held.first, held.count);
        inverse.count = held.rows.rowCount();
        table = std::make_shared<io::Table>(patched(*table, held));
        held = std::move(inverse);
        adopt(std::move(next));
    }));
}

void Document::setSettings(const Settings &settings, const QString &undoText)
{
    if (settings == m_contents.settings)
        return;
    Contents next = m_contents;
    next.settings = settings;
    setContents(std::move(next), undoText);
}

void Document::setCells(TableKind kind, std::size_t row, const std::map<std::string, std::string> &cells,
                        const QString &undoText)
{
    TablePatch patch = patchOver(table(kind), row, 1);
    const io::Table before = patch.rows;
    for (const auto &[column, text] : cells) {
        if (!text.empty() || before.find(column))
            patch.set(row, column, text);
    }
    if (patch.rows != before)
        applyPatch(std::move(patch), undoText);
}

void Document::setProblem(const ProblemData &data, const QString &undoText)
{
    setContents({.packages = std::make_shared<io::Table>(io::toTable(data, TableKind::Packages)),
                 .compartments = std::make_shared<io::Table>(io::toTable(data, TableKind::Compartments)),
                 .settings = data.settings,
                 .method = m_contents.method},
                undoText);
}

SolutionPtr Document::solution() const { return m_preview ? m_preview : m_contents.solution; }

bool Document::isStale() const { return m_stale; }

bool Document::isEditable() const { return solution() && !m_stale && !m_solving; }

void Document::setSolution(SolutionPtr solution, const QString &undoText)
{
    Contents next = m_contents;
    next.solution = std::move(solution);
    setContents(std::move(next), undoText);
}

void Document::preview(SolutionPtr solution)
{
    if (solution == m_preview)
        return;
    m_preview = std::move(solution);
    announce(false);
}

void Document::setSolving(bool solving)
{
    if (std::exchange(m_solving, solving) != solving)
        emit solutionChanged();
}

const Selection &Document::selection() const { return m_selection; }

void Document::select(const Selection &selection)
{
    const Selection next = within(selection, solution().get());
    if (std::exchange(m_selection, next) != next)
        emit selectionChanged();
}

void Document::selectPackage(PackageIndex package)
{
    Selection next{.package = package, .load = m_selection.load};
    if (const SolutionPtr shown = solution()) {
        const std::vector<Load> &loads = shown->plan.loads;
        const auto holds = [package](const Load &load) {
            return std::ranges::find(load.items, package, &Item::package) != load.items.end();
        };
        if (!next.load || !holds(loads[*next.load])) {
            if (const auto found = std::ranges::find_if(loads, holds); found != loads.end())
                next.load = found - loads.begin();
        }
    }
    select(next);
}

DisplayUnits Document::units() const { return m_units; }

void Document::setUnits(DisplayUnits units)
{
    if (std::exchange(m_units, units) != units)
        emit unitsChanged();
}

void Document::adopt(Contents contents)
{
    const bool inputChanged = contents.packages != m_contents.packages
                              || contents.compartments != m_contents.compartments
                              || contents.settings != m_contents.settings;
    m_contents = std::move(contents);
    m_preview.reset();
    if (inputChanged)
        validate();
    announce(inputChanged);
    emit contentsChanged();
}

void Document::validate()
{
    m_validator->abandon();
    m_problem.reset();
    const auto take = [this](Validation result) {
        m_problem = std::move(result.problem);
        m_faults = std::move(result.faults);
    };
    if (m_contents.packages->rowCount() + m_contents.compartments->rowCount() <= mostRowsValidatedAtOnce) {
        take(validated(m_contents));
        return;
    }
    const auto finish = [this, take](Validation result) {
        take(std::move(result));
        announce(true);
    };
    m_validator->run(
        [contents = m_contents](const std::stop_token &stop) {
            return stop.stop_requested() ? Validation{} : validated(contents);
        },
        finish,
        [finish](const QString &message) { finish({.faults = {ValidationError{.cause = message.toStdString()}}}); });
}

void Document::announce(bool problemIsNew)
{
    const SolutionPtr shown = solution();
    m_stale = shown && !(m_problem && isSameInput(*m_problem, shown->problem));
    const Selection before = std::exchange(m_selection, within(m_selection, shown.get()));
    emit solutionChanged();
    if (problemIsNew)
        emit problemChanged();
    if (before != m_selection)
        emit selectionChanged();
}

} // namespace loadwright::ui
