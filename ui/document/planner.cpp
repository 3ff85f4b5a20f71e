#include "ui/document/planner.h"

#include "ui/document/pins.h"
#include "ui/document/worker.h"

#include <QTimer>

#include <mutex>

namespace loadwright::ui {
namespace {

constexpr std::chrono::milliseconds previewInterval(200);

} // namespace

/// Holds the latest progress alone, so a solver that improves often never waits for the window.
struct Planner::Mailbox {
    void put(const Progress &progress)
    {
        const std::scoped_lock lock(mutex);
        latest = progress;
    }

    std::optional<Progress> take()
    {
        const std::scoped_lock lock(mutex);
        return std::exchange(latest, {});
    }

    std::mutex mutex;
    std::optional<Progress> latest;
};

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
        if (m_document->isSolving() && !m_mailbox)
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
    m_mailbox = std::make_shared<Mailbox>();
    auto work = [solver = m_solver, problem = *m_document->problem(), options = m_document->solveOptions(),
                 earlier = m_document->keptSolution(), mailbox = m_mailbox](const std::stop_token &stop) {
        CarriedPlan pins = earlier ? carryOver(pinnedPart(earlier->plan), earlier->problem, problem) : CarriedPlan{};
        SolveOptions run = options;
        run.pinned = std::move(pins.plan);
        run.cancel = stop;
        auto solution = std::make_shared<Solution>(
            solver(problem, run, [&mailbox](const Progress &progress) { mailbox->put(progress); }));
        if (pins.piecesDropped > 0) {
            solution->warnings.push_back(
                tr("Pinned pieces that the tables or the layout no longer allow were freed: %1.")
                    .arg(pins.piecesDropped)
                    .toStdString());
        }
        return SolutionPtr(solution);
    };
    m_solving->run(
        std::move(work), [this](SolutionPtr solution) { m_document->setSolution(std::move(solution), tr("Plan")); },
        [this](const QString &message) {
            abandon();
            emit failed(message);
        });
    m_ticker->start();
}

void Planner::cancel()
{
    if (!m_mailbox) {
        abandon();
        return;
    }
    m_ticker->stop();
    m_solving->stop();
}

void Planner::showBestSoFar()
{
    std::optional<Progress> progress = m_assessing->isBusy() ? std::nullopt : m_mailbox->take();
    if (!progress || progress->plan->loads.empty())
        return;
    auto work = [problem = *m_document->problem(), progress = std::move(*progress)](const std::stop_token &) {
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
    m_mailbox.reset();
    m_document->preview(nullptr);
    m_document->setSolving(false);
}

} // namespace loadwright::ui
