#include "engine/search/lp/glpk_integer.h"

#include "engine/model/errors.h"
#include "engine/search/lp/certified_search.h"
#include "engine/search/lp/glpk_guard.h"

#include <glpk.h>

#include <cmath>
#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <thread>
#include <utility>

namespace loadwright::lp {
namespace {

/// The largest number in a program on which GLPK is believed. Its false proofs begin at some hundred times as much.
constexpr double largestTrusted = 10'000;

/// What the search's thread tells the caller's. Either may outlive the other.
struct Mailbox {
    struct Found {
        std::vector<double> values;
        double objective = 0;
    };
    struct News {
        std::deque<Found> solutions;
        std::optional<double> bound;
        std::optional<ProgramStatus> end;
        std::exception_ptr failure;

        [[nodiscard]] bool any() const { return !solutions.empty() || bound || end; }
    };

    template <class Change>
    void post(Change change)
    {
        const std::scoped_lock lock(mutex);
        change(news);
        arrived.notify_one();
    }

    News collect(const Budget &budget)
    {
        std::unique_lock lock(mutex);
        arrived.wait_for(lock, budget.token(), budget.remaining(), [this] { return news.any(); });
        return std::exchange(news, {});
    }

    std::mutex mutex;
    std::condition_variable_any arrived;
    News news;
};

} // namespace

/// One run of branch and cut, wholly on one thread.
class BranchAndCut {
public:
    using Report = CertifiedSearch::Report;

    BranchAndCut(const IntegerProgram &program, const SearchOptions &options, Budget budget, Report onSolution)
        : m_program(program)
        , m_options(options)
        , m_budget(std::move(budget))
        , m_onSolution(std::move(onSolution))
        , m_relaxation(program.sense())
        , m_certified(program, m_relaxation)
        , m_isTrusted(program.isWholeWithin(largestTrusted))
        , m_sign(program.sense() == Sense::Maximise ? 1 : -1)
    {
        if (program.admits(options.start)) {
            m_start.push_back(0); // GLPK counts from 1
            m_start.insert(m_start.end(), options.start.begin(), options.start.end());
        }
    }

    ProgramStatus run()
    {
        const ProgramStatus status = branchAndCut();
        if (m_isTrusted || !m_options.needsProof
            || (status != ProgramStatus::Optimal && status != ProgramStatus::Infeasible))
            return status;
        // It has no cuts, so it is given more nodes.
        const ProgramStatus certified =
            m_certified.run(m_budget, 100 + 4 * std::int64_t{m_options.maxNodes}, m_onSolution);
        reportBound(m_certified.bound());
        return certified;
    }

private:
    ProgramStatus branchAndCut()
    {
        constexpr int sliceIterations = 2000;
        load();
        const ProgramStatus root = m_relaxation.simplex(m_budget, LinearProgram::Method::Dual, sliceIterations);
        if (root != ProgramStatus::Optimal)
            return root;
        if (m_isTrusted)
            reportGlpkBound(m_relaxation.objective());
        else
            reportBound(m_certified.rootBound());

        glp_prob *problem = m_relaxation.handle();
        const glp_iocp settings = glpkSettings();
        int code = 0;
        guarded([&] { code = glp_intopt(problem, &settings); });
        if (m_failure)
            std::rethrow_exception(m_failure);
        reportSolution(problem);
        if (code == GLP_ESTOP || code == GLP_ETMLIM || (code != 0 && m_budget.expired()))
            return ProgramStatus::Stopped;
        if (code != 0)
            throw SolverFailure("GLPK's branch and cut broke down on this problem's numbers");
        if (!m_best)
            return ProgramStatus::Infeasible;
        reportGlpkBound(*m_best);
        return ProgramStatus::Optimal;
    }

    void load()
    {
        glp_prob *problem = m_relaxation.handle();
        for (const IntegerProgram::Column &column : m_program.columns()) {
            const auto index = static_cast<int>(m_relaxation.addColumn(column.cost, column.range)) + 1;
            if (column.domain == Domain::Whole)
                glp_set_col_kind(problem, index, GLP_IV);
        }
        for (RowIndex row = 0; row < m_program.rowCount() && !m_budget.expired(); ++row)
            m_relaxation.addRow(m_program.range(row), m_program.terms(row));
        if (!m_budget.expired())
            m_relaxation.scale();
    }

    glp_iocp glpkSettings()
    {
        glp_iocp settings;
        glp_init_iocp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        settings.br_tech = m_options.branching == Branching::Penalties ? GLP_BR_DTH : GLP_BR_MFV;
        settings.bt_tech = GLP_BT_BLB;
        const bool cuts = m_options.cuts && m_program.termCount() > 0; // the generators fail on an empty matrix
        settings.gmi_cuts = settings.mir_cuts = settings.cov_cuts = settings.clq_cuts = cuts ? GLP_ON : GLP_OFF;
        settings.tol_int = 1e-7;
        settings.tol_obj = 1e-9;
        settings.tm_lim = millisecondsOf(m_budget);
        settings.cb_info = this;
        settings.cb_func = [](glp_tree *tree, void *self) { static_cast<BranchAndCut *>(self)->visit(tree); };
        return settings;
    }

    /// GLPK's callback. No exception may leave it.
    void visit(glp_tree *tree)
    {
        if (glp_ios_reason(tree) == GLP_IHEUR && !m_start.empty()) {
            glp_ios_heur_sol(tree, m_start.data());
            m_start.clear();
        }
        try {
            reportSolution(glp_ios_get_prob(tree));
            // Finding the best node takes a pass over the open ones, so it is done less often as they grow.
            if (glp_ios_reason(tree) == GLP_ISELECT && --m_selectionsToBound <= 0) {
                int open = 0;
                glp_ios_tree_size(tree, &open, nullptr, nullptr);
                m_selectionsToBound = open / 64;
                reportGlpkBound(glp_ios_node_bound(tree, glp_ios_best_node(tree)));
            }
        } catch (...) {
            m_failure = std::current_exception();
        }
        int nodes = 0;
        glp_ios_tree_size(tree, nullptr, nullptr, &nodes);
        if (m_failure || nodes > m_options.maxNodes || m_budget.expired())
            glp_ios_terminate(tree);
    }

    void reportSolution(glp_prob *problem)
    {
        const int status = glp_mip_status(problem);
        const double objective = glp_mip_obj_val(problem);
        if ((status != GLP_FEAS && status != GLP_OPT) || (m_best && m_sign * objective <= m_sign * *m_best))
            return;
        m_best = objective;
        std::vector<double> values(m_program.columns().size());
        for (ColumnIndex column = 0; column < values.size(); ++column) {
            const double value = glp_mip_col_val(problem, static_cast<int>(column) + 1);
            values[column] = m_program.columns()[column].domain == Domain::Whole ? std::round(value) : value;
        }
        if (!m_isTrusted)
            m_certified.offer(values);
        m_onSolution(std::move(values), objective);
    }

    void reportGlpkBound(double open)
    {
        const double reach = m_best ? std::max(m_sign * open, m_sign * *m_best) : m_sign * open;
        if (m_isTrusted)
            reportBound(m_sign * (reach + 1e-6 + 1e-7 * std::abs(reach)));
    }

    void reportBound(double bound)
    {
        if (!std::isfinite(bound) || m_sign * bound >= m_reach)
            return;
        m_reach = m_sign * bound;
        m_options.onBound(bound);
    }

    const IntegerProgram &m_program;
    const SearchOptions &m_options;
    Budget m_budget;
    Report m_onSolution;
    LinearProgram m_relaxation;
    CertifiedSearch m_certified;
    bool m_isTrusted;
    double m_sign; ///< turns the objective into one to maximise
    std::vector<double> m_start;
    std::optional<double> m_best;
    double m_reach = infinity; ///< the last bound, times the sign
    int m_selectionsToBound = 0;
    std::exception_ptr m_failure;
};

namespace {

void searchAndPost(const IntegerProgram &program, SearchOptions options, const Budget &budget,
                   const std::shared_ptr<Mailbox> &mailbox)
{
    ProgramStatus end = ProgramStatus::Stopped;
    std::exception_ptr failure;
    try {
        options.onBound = [&](double bound) { mailbox->post([&](Mailbox::News &news) { news.bound = bound; }); };
        const auto onSolution = [&](std::vector<double> values, double objective) {
            mailbox->post([&](Mailbox::News &news) { news.solutions.push_back({std::move(values), objective}); });
        };
        end = BranchAndCut(program, options, budget, onSolution).run();
    } catch (...) {
        failure = std::current_exception();
    }
    mailbox->post([&](Mailbox::News &news) {
        news.end = end;
        news.failure = std::move(failure);
    });
}

/// Stops the search's thread however the caller leaves, and waits for it only when it has ended.
struct SearchThread {
    std::jthread thread;
    bool ended = false;

    ~SearchThread()
    {
        thread.request_stop();
        if (!ended)
            thread.detach();
    }
};

} // namespace

IntegerResult solveInteger(IntegerProgram program, const Budget &budget, const SearchOptions &options)
{
    IntegerResult result;
    if (budget.expired())
        return result;
    SearchOptions own = options;
    own.onSolution = nullptr; // what the callbacks hold stays on this thread
    own.onBound = nullptr;
    const auto mailbox = std::make_shared<Mailbox>();
    SearchThread worker{std::jthread(
        [program = std::move(program), own = std::move(own), budget, mailbox](const std::stop_token &stop) {
            searchAndPost(program, own, budget.withToken(stop), mailbox);
        })};

    do {
        Mailbox::News news = mailbox->collect(budget);
        worker.ended = news.end.has_value();
        for (Mailbox::Found &solution : news.solutions) {
            result.values = std::move(solution.values);
            result.objective = solution.objective;
            if (options.onSolution && !budget.stopped())
                options.onSolution(result.values);
        }
        if (news.bound) {
            result.bound = news.bound;
            if (options.onBound)
                options.onBound(*news.bound);
        }
        if (news.failure)
            std::rethrow_exception(news.failure);
        result.status = news.end.value_or(ProgramStatus::Stopped);
    } while (!worker.ended && !budget.expired());
    return result;
}

} // namespace loadwright::lp
