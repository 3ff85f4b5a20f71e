#include "ui/compare/comparison_page.h"

#include "ui/compare/charts/comparison_figures.h"
#include "ui/compare/comparison_results.h"
#include "ui/compare/method_table.h"
#include "ui/drawing/words.h"

#include <QPushButton>
#include <QSpinBox>

namespace loadwright::ui::charts {
namespace {

Count endedRuns(const Comparison &comparison)
{
    return std::ranges::count_if(comparison.trials(), [](const Trial &trial) {
        return trial.outcome != Outcome::Waiting && trial.outcome != Outcome::Running;
    });
}

} // namespace

ComparisonPage::ComparisonPage(Document *document, QWidget *parent)
    : ResultsPage(tr("&Compare"), ComparisonFigures::names(), document->solveOptions().timeLimit, parent)
    , m_document(document)
    , m_repeats(new QSpinBox(controls()))
    , m_adopt(new QPushButton(tr("&Use this plan"), this))
    , m_back(new QPushButton(tr("Back"), this))
{
    m_repeats->setAccessibleName(tr("Repeats"));
    m_repeats->setToolTip(tr("Each repeat takes the next seed. The results are then means, with their spread."));
    m_repeats->setRange(1, maxRepeats);
    m_repeats->setSpecialValueText(tr("1 run each"));
    m_repeats->setSuffix(tr(" runs each"));
    addSetting(m_repeats);
    m_back->setToolTip(tr("Show the project's own plan again"));
    addButton(m_back);
    addButton(m_adopt);

    connect(document, &Document::problemChanged, this, &ComparisonPage::followProblem);
    connect(document, &Document::aboutToReset, this, [this] {
        cancel();
        m_comparison.reset();
        refresh();
    });
    connect(document, &Document::unitsChanged, this, &ComparisonPage::refresh);
    connect(document, &Document::solutionChanged, this, [this] {
        if (m_preview && !isPreviewing()) {
            m_preview.reset();
            refresh();
        }
    });
    connect(table(), &MethodTable::picked, this, &ComparisonPage::previewSelected);
    connect(table(), &MethodTable::confirmed, this, &ComparisonPage::adoptSelected);
    connect(m_adopt, &QPushButton::clicked, this, &ComparisonPage::adoptSelected);
    connect(m_back, &QPushButton::clicked, table(), &MethodTable::clearSelection);
}

void ComparisonPage::start()
{
    const ComparisonOptions options{.variants = variantsOf(entrants()),
                                    .repeats = m_repeats->value(),
                                    .conditions = {.timeLimit = timeLimit(),
                                                   .threads = m_document->solveOptions().threads,
                                                   .seed = m_document->solveOptions().seed}};
    m_comparison.emplace(*m_document->problem(), options);
    m_stale = false;
    m_inbox = std::make_shared<Inbox<News>>();
    launch([options, problem = m_comparison->problem(), inbox = m_inbox](const std::stop_token &stop) {
        ComparisonOptions stoppable = options;
        stoppable.conditions.cancel = stop;
        std::ignore = compare(problem, stoppable, [&](const Trial &trial) {
            // A run's first news stays, as it tells when the run began.
            inbox->put({trial, Clock::now()}, [](const News &last) {
                return last.trial.outcome == Outcome::Running && !last.trial.trace.empty();
            });
        });
    });
}

ResultsPage::State ComparisonPage::advance()
{
    collectNews();
    updateButtons();
    if (!m_comparison)
        return {.columns = ComparisonResults::columns(tr("Objective")),
                .status = statusText(),
                .chartNames = ComparisonFigures::names()};
    const ObjectiveUnit unit = Wording::objectiveUnit(m_comparison->problem(), m_document->units());
    const double timeUsed = std::min(1.0, Seconds(Clock::now() - m_runStarted) / timeLimit());
    return {.columns = ComparisonResults::columns(unit.brief, m_comparison->problem().hasPositions()),
            .results = ComparisonResults::rows(*m_comparison, unit, timeUsed, m_stale),
            .status = statusText(),
            .done = static_cast<double>(endedRuns(*m_comparison)) / static_cast<double>(m_comparison->trials().size()),
            .chartNames = ComparisonFigures::names(m_comparison->problem().hasPositions())};
}

Figure ComparisonPage::figure(int chart) const
{
    if (m_comparison) {
        return ComparisonFigures(*m_comparison, entrants(), m_document->units(), Clock::now() - m_runStarted)
            .figure(static_cast<ComparisonFigures::Kind>(chart));
    }
    if (!m_document->problem())
        return {.caption = tr("There is no load to compare methods on yet. Import packages and pick a vehicle, or "
                              "choose Study to compare them on generated loads.")};
    return {.caption = tr("Tick the methods below and press Compare. They run one after another on this load.")};
}

ExportMenu::RecordsJob ComparisonPage::records() const
{
    return [comparison = *m_comparison] { return recordsOf(comparison); };
}

void ComparisonPage::showEvent(QShowEvent *event)
{
    ResultsPage::showEvent(event);
    if (m_offerIsDue)
        followProblem();
}

void ComparisonPage::followProblem()
{
    const std::optional<Problem> &problem = m_document->problem();
    if (m_comparison) {
        const Problem &compared = m_comparison->problem();
        m_stale = !problem || !isSameInput(*problem, compared);
        if (m_stale)
            cancel();
        // Another goal or layout has other methods, so the results have no rows to stay in.
        if (problem && (problem->goal() != compared.goal() || problem->layout() != compared.layout()))
            m_comparison.reset();
    }
    m_offerIsDue = !isVisible();
    if (problem && isVisible())
        offerMethodsFor([problem] { return *problem; });
    else
        withdrawOffer();
}

void ComparisonPage::collectNews()
{
    std::vector<News> news = m_inbox->collect();
    if (!m_comparison || news.empty())
        return;
    for (News &item : news) {
        if (item.trial.outcome == Outcome::Running && item.trial.trace.empty())
            m_runStarted = item.sent;
        m_comparison->record(std::move(item.trial));
    }
    m_comparison->rank();
}

void ComparisonPage::previewSelected()
{
    const Trial *run = selectedRun();
    if (run && run->solution && !m_document->isSolving() && run->solution != m_document->keptSolution()) {
        m_preview = run->solution;
        m_document->preview(m_preview);
    } else {
        endPreview();
    }
    refresh();
}

void ComparisonPage::endPreview()
{
    const bool shown = isPreviewing();
    m_preview.reset();
    if (shown)
        m_document->preview(nullptr);
}

void ComparisonPage::adoptSelected()
{
    if (!m_adopt->isEnabled())
        return;
    m_document->setSolution(m_preview, tr("Use a Compared Plan"));
}

void ComparisonPage::updateButtons()
{
    m_back->setVisible(isPreviewing());
    m_adopt->setEnabled(isPreviewing() && m_preview->report.isSafe() && !m_document->isStale());
    m_adopt->setToolTip(isPreviewing()
                            ? tr("Make this the project's plan. Only a safe plan for the present input can be.")
                            : tr("Click a run first"));
}

const Trial *ComparisonPage::selectedRun() const
{
    const Method *method = table()->selected();
    if (!method || !m_comparison)
        return nullptr;
    const std::vector<AlgorithmVariant> &variants = m_comparison->variants();
    const auto found = std::ranges::find(variants, method->variant);
    return found == variants.end() ? nullptr : &m_comparison->leadOf(found - variants.begin());
}

bool ComparisonPage::isPreviewing() const { return m_preview && m_document->solution() == m_preview; }

QString ComparisonPage::statusText() const
{
    if (!m_comparison)
        return {};
    if (m_stale)
        return tr("The input has changed since these runs. Compare again.");
    if (isRunning())
        return tr("%1 of %2 runs done.")
            .arg(Words::number(endedRuns(*m_comparison)), Words::number(std::ssize(m_comparison->trials())));
    const Trial *run = selectedRun();
    if (run && run->solution && run->solution == m_document->keptSolution())
        return tr("This run's plan is now the project's plan.");
    if (run && run->figures && isPreviewing()) {
        if (!run->figures->isSafe())
            return tr("Unsafe: %1").arg(QString::fromStdString(run->figures->violation));
        return tr("This run's plan is open in the other views.");
    }
    return ComparisonResults::summary(*m_comparison, entrants());
}

} // namespace loadwright::ui::charts
