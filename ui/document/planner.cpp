#include "ui/document/planner.h"

#include "engine/io/project/project.h"
#include "ui/document/worker.h"

#include <QTimer>

namespace loadwright::ui {
namespace {

constexpr std::chrono::milliseconds previewInterval(200);

SolutionPtr solveAroundPins(const Planner::Solver &solver, const Problem &problem, const Contents &contents,
                            const std::stop_token &stop, const Observer &observer)
{
    io::CarriedPlan pins = contents.solution ? io::remainingPinsFor(problem, *contents.solution) : io::CarriedPlan{};
    SolveOptions options = contents.method;
    options.pinned = std::move(pins.plan);
    if (!options.pinned.loads.empty())
        options.earlier = io::remainingPlanFor(problem, *contents.solution);
    options.cancel = stop;
    auto solution = std::make_shared<Solution>(solver(problem, options, observer));
    if (pins.piecesDropped > 0) {
        solution->warnings.push_back(
            Planner::tr("Pinned pieces that the tables or the layout no longer allow were freed: %1.")
                .arg(pins.piecesDropped)
                .toStdString());
    }
    return solution;
}

} // namespace

Planner::Planner(Document *document, QObject *parent, Solver solver)
    : QObject(parent)
    , m_document(document)
    , m_solver(std::move(solver))
    , m_solving(new Worker(this))
    , m_assessing(new Worker(this))
    , m_ticker(new QTimer(this))
{
    m_ticker->setInterval(previewInterval);
    connect(m_ticker, &QTimer::timeout, this, &Planner::showBestSoFar);
    connect(document, &Document::contentsChanged, this, &Planner::abandon);
    connect(document, &Document::problemChanged, this, [this] {
        if (m_document->isSolving() && !m_inbox)
            launch();
    });
}

Seconds Planner::elapsed() const { return std::chrono::milliseconds(m_clock.isValid() ? m_clock.elapsed() : 0); }

void Planner::start()
{
    if (m_document->isSolving())
        return;
    m_clock.start();
    m_document->preview(nullptr);
    m_document->setSolving(true);
    launch();
}

void Planner::launch()
{
    if (m_document->isValidating())
        return;
    if (!m_document->problem()) {
        abandon();
        return;
    }
    m_clock.start();
    m_inbox = std::make_shared<Inbox<Progress>>();
    auto work = [solver = m_solver, problem = *m_document->problem(), contents = m_document->contents(),
                 inbox = m_inbox](const std::stop_token &stop) {
        return solveAroundPins(solver, problem, contents, stop, [&inbox](const Progress &progress) {
            inbox->put(progress, [](const Progress & /*earlier*/) { return true; });
        });
    };
    m_solving->run(std::move(work), std::bind_front(&Planner::keep, this), [this](const QString &message) {
        abandon();
        emit failed(message);
    });
    m_ticker->start();
}

/// A run that was cancelled before it had loaded anything does not take the place of the plan before it.
void Planner::keep(SolutionPtr solution)
{
    if (solution->cancelled && solution->plan.loads.empty())
        abandon();
    else
        m_document->setSolution(std::move(solution), tr("Plan"));
}

void Planner::cancel()
{
    if (!m_inbox) {
        abandon();
        return;
    }
    m_ticker->stop();
    m_solving->stop();
}

void Planner::showBestSoFar()
{
    std::vector<Progress> news = m_assessing->isBusy() ? std::vector<Progress>() : m_inbox->collect();
    if (news.empty() || news.back().plan->loads.empty())
        return;
    auto work = [problem = *m_document->problem(), progress = std::move(news.back())](const std::stop_token &) {
        Plan plan = *progress.plan;
        numberUnits(plan);
        auto solution = std::make_shared<Solution>(assess(problem, std::move(plan)));
        solution->bound = progress.bound;
        solution->elapsed = progress.elapsed;
        return SolutionPtr(solution);
    };
    // A preview that cannot be made is no loss: the run goes on, and reports its own failure.
    m_assessing->run(
        std::move(work), [this](SolutionPtr solution) { m_document->preview(std::move(solution)); },
        [this](const QString &) { m_ticker->stop(); });
}

void Planner::abandon()
{
    if (!m_document->isSolving())
        return;
    m_ticker->stop();
    m_solving->abandon();
    m_assessing->abandon();
    m_inbox.reset();
    m_document->preview(nullptr);
    m_document->setSolving(false);
}

} // namespace loadwright::ui
