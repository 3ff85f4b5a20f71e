#include "ui/compare/study_page.h"

#include "engine/study/family.h"
#include "ui/compare/charts/study_figures.h"
#include "ui/compare/study_dialog.h"
#include "ui/compare/study_results.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/drawing/words.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain.h"

#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>

namespace loadwright::ui::charts {
namespace {

constexpr Seconds usualTimeLimit(1);

/// The instance on which the variant has its largest gap; null when it never has one.
const StudyInstance *worstFor(const Study &study, const AlgorithmVariant &variant)
{
    const auto found = std::ranges::find(study.options.variants, variant);
    if (found == study.options.variants.end() || study.instances.empty())
        return nullptr;
    const auto gapOf = [index = found - study.options.variants.begin()](const StudyInstance &instance) {
        return instance.trials[index].gap.value_or(0);
    };
    const StudyInstance &worst = *std::ranges::max_element(study.instances, {}, gapOf);
    return gapOf(worst) > 0 ? &worst : nullptr;
}

} // namespace

StudyPage::StudyPage(Document *document, QWidget *parent)
    : ResultsPage(tr("&Run study"), StudyFigures::names(), usualTimeLimit, parent)
    , m_document(document)
    , m_family(new QComboBox(controls()))
    , m_instances(new QSpinBox(controls()))
    , m_generator(new Worker(this))
{
    m_family->setAccessibleName(tr("Family of instances"));
    for (const Family &family : families())
        m_family->addItem(QString::fromStdString(family.title));
    auto *setUpButton = new QPushButton(tr("Set up…"), controls());
    setUpButton->setToolTip(tr("The family's parameters, the sizes and the first seed"));
    m_instances->setAccessibleName(tr("Instances"));
    m_instances->setToolTip(tr("How many instances of each size"));
    m_instances->setRange(1, 9999);
    m_instances->setValue(m_setup.instances);
    m_instances->setSpecialValueText(tr("1 instance"));
    m_instances->setSuffix(tr(" instances"));
    addSetting(m_family);
    addSetting(setUpButton);
    addSetting(m_instances);

    auto *open = new QPushButton(tr("Open instance"), this);
    open->setToolTip(tr("Replace the packages and vehicles with a generated instance. Undo brings them back."));
    auto *menu = new QMenu(open);
    open->setMenu(menu);
    addButton(open);

    connect(menu, &QMenu::aboutToShow, this, [this, menu] { listInstances(menu); });
    connect(document, &Document::aboutToReset, m_generator, &Worker::abandon);
    connect(setUpButton, &QPushButton::clicked, this, &StudyPage::askForSetup);
    connect(m_family, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_study.reset();
        setUp({.family = families()[index].id});
    });
}

void StudyPage::start()
{
    StudyOptions options = m_setup;
    options.sizes = sizesOf(m_setup);
    options.instances = m_instances->value();
    options.variants = variantsOf(entrants());
    options.conditions.timeLimit = timeLimit();
    m_study = {.options = options};
    launch([options, inbox = m_inbox](const std::stop_token &stop) {
        Study study{.options = options};
        study.options.conditions.cancel = stop;
        runStudy(study, [&](const StudyInstance &instance) { inbox->put(instance); });
    });
}

ResultsPage::State StudyPage::advance()
{
    if (!m_study)
        return {.columns = StudyResults::columns()};
    std::ranges::move(m_inbox->collect(), std::back_inserter(m_study->instances));
    return {.columns = StudyResults::columns(),
            .results = StudyResults::rows(*m_study),
            .status = statusText(),
            .done = static_cast<double>(m_study->instances.size()) / static_cast<double>(m_study->plannedInstances())};
}

Figure StudyPage::figure(int chart) const
{
    if (m_study)
        return StudyFigures(*m_study, entrants()).figure(static_cast<StudyFigures::Kind>(chart));
    return {.caption =
                tr("%1\n\nTick the methods below and press Run study. Each runs on the same generated instances.")
                    .arg(QString::fromStdString(families()[m_family->currentIndex()].description))};
}

ExportMenu::RecordsJob StudyPage::records() const
{
    return [study = *m_study] { return recordsOf(study); };
}

void StudyPage::showEvent(QShowEvent *event)
{
    ResultsPage::showEvent(event);
    if (m_setup.family.empty())
        setUp({.family = families()[m_family->currentIndex()].id});
}

void StudyPage::setUp(StudyOptions options)
{
    m_setup = std::move(options);
    offerMethodsFor(
        [setup = m_setup] { return Problem(instanceOf(setup, sizesOf(setup).front(), setup.conditions.seed)); });
}

void StudyPage::askForSetup()
{
    auto *dialog = new StudyDialog(m_setup, this);
    openDialog(dialog, [this, dialog] { setUp(dialog->options()); });
}

void StudyPage::listInstances(QMenu *menu)
{
    menu->clear();
    const auto add = [&](const QString &text, const StudyOptions &options, std::int64_t size, Seed seed) {
        menu->addAction(tr("%1: size %2, seed %3").arg(text, Words::number(size), QString::number(seed)), this,
                        [=, this] { openInstance(options, size, seed); });
    };
    for (const std::int64_t size : sizesOf(m_setup))
        add(tr("The first"), m_setup, size, m_setup.conditions.seed);
    for (const Method &method : entrants()) {
        if (const StudyInstance *worst = m_study ? worstFor(*m_study, method.variant) : nullptr)
            add(tr("The worst for %1").arg(plainMenuText(method.owner.name)), m_study->options, worst->size,
                worst->seed);
    }
}

void StudyPage::openInstance(const StudyOptions &options, std::int64_t size, Seed seed)
{
    m_generator->run([=](const std::stop_token &) { return instanceOf(options, size, seed); },
                     [this](const ProblemData &data) {
                         m_document->setProblem(data, tr("Open a Generated Instance"));
                         emit instanceOpened();
                     },
                     [this](const QString &cause) { showError(this, tr("No instance can be made."), cause); });
}

QString StudyPage::statusText() const
{
    const Count done = std::ssize(m_study->instances);
    const Count planned = m_study->plannedInstances();
    const QString progress = tr("%1 of %2 instances").arg(Words::number(done), Words::number(planned));
    if (isRunning())
        return tr("%1 done.").arg(progress);
    const StudyOptions &studied = m_study->options;
    if (studied.parameters != m_setup.parameters || studied.sizes != sizesOf(m_setup)
        || studied.conditions.seed != m_setup.conditions.seed)
        return tr("The set-up has changed since these runs. Run the study again.");
    const QString extent = done < planned ? tr("Stopped after %1.").arg(progress)
                                          : countText(done, tr("%1 instance."), tr("%1 instances."));
    return done == 0 ? extent : tr("%1 Gaps are to %2.").arg(extent, StudyResults::reference(*m_study));
}

} // namespace loadwright::ui::charts
