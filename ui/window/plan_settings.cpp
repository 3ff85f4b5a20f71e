#include "ui/window/plan_settings.h"

#include "engine/solve/catalogue.h"
#include "ui/document/document.h"
#include "ui/document/pins.h"
#include "ui/document/worker.h"
#include "ui/drawing/costs.h"
#include "ui/widgets/combo_values.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"
#include "ui/window/settings_dialogs.h"

#include <QAbstractItemView>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QStandardItemModel>
#include <QToolButton>

namespace loadwright::ui {
namespace {

constexpr int automaticGoal = -1;

/// For each entry of the catalogue, why it cannot be used; empty where it can.
QStringList objectionsTo(const std::optional<Problem> &problem, const Contents &contents)
{
    const bool pinned = contents.solution && hasPins(contents.solution->plan);
    QStringList reasons;
    for (const Algorithm &algorithm : catalogue()) {
        const ParameterTexts texts =
            algorithm.id == contents.method.algorithm ? contents.method.parameters : ParameterTexts{};
        const std::optional<std::string> reason = problem ? whyNot(algorithm, *problem, texts) : std::nullopt;
        if (reason)
            reasons << QString::fromStdString(*reason);
        else
            reasons << (pinned && !algorithm.keepsPins ? PlanSettings::tr("it cannot plan around pins") : QString());
    }
    return reasons;
}

} // namespace

PlanSettings::PlanSettings(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
    , m_judge(new Worker(this))
    , m_goal(new QComboBox(this))
    , m_rules(new QToolButton(this))
    , m_method(new QComboBox(this))
    , m_parameters(new QToolButton(this))
    , m_time(new QDoubleSpinBox(this))
{
    fillLists();
    m_rules->setText(tr("Rules…"));
    m_rules->setToolTip(tr("The layout, the support share, and which limits apply"));
    m_parameters->setIcon(iconOf(Glyph::Sliders));
    m_parameters->setText(tr("Parameters of the method"));
    m_parameters->setToolTip(m_parameters->text());
    m_time->setRange(0.1, 86400);
    m_time->setDecimals(1);
    m_time->setSuffix(tr(" s"));
    m_time->setKeyboardTracking(false);
    m_time->setFixedWidth(5 * fontMetrics().height());
    m_time->setToolTip(tr("The longest that planning may take. It ends sooner when no better plan can exist."));

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 0, 6, 0);
    layout->setSpacing(4);
    const auto addField = [&](const QString &title, const char *name, QWidget *field) {
        auto *label = new QLabel(title, this);
        label->setBuddy(field);
        field->setObjectName(QLatin1String(name));
        field->setAccessibleName(QString(title).remove(u'&'));
        layout->addSpacing(4);
        layout->addWidget(label);
        layout->addWidget(field);
    };
    addField(tr("&Goal"), "goal", m_goal);
    layout->addWidget(m_rules);
    addField(tr("&Method"), "method", m_method);
    layout->addWidget(m_parameters);
    addField(tr("&Time"), "time", m_time);

    connect(m_goal, &QComboBox::activated, this, &PlanSettings::chooseGoal);
    connect(m_method, &QComboBox::activated, this, &PlanSettings::chooseMethod);
    connect(m_rules, &QToolButton::clicked, this, &PlanSettings::editRules);
    connect(m_parameters, &QToolButton::clicked, this, &PlanSettings::editParameters);
    connect(m_time, &QDoubleSpinBox::valueChanged, this, [this](double seconds) {
        SolveOptions options = m_document->solveOptions();
        options.timeLimit = Seconds(seconds);
        m_document->setSolveOptions(options);
    });
    connect(document, &Document::contentsChanged, this, &PlanSettings::refresh);
    connect(document, &Document::problemChanged, this, &PlanSettings::refresh);
    refresh();
}

void PlanSettings::fillLists()
{
    const auto addGoal = [this](int goal, const QString &title, const QString &help) {
        m_goal->addItem(title, goal);
        m_goal->setItemData(m_goal->count() - 1, help, Qt::ToolTipRole);
    };
    addGoal(int(Goal::LeastCost), tr("Fewest vehicles"), tr("Load everything, at the least cost of the vehicles used"));
    addGoal(int(Goal::LeastWaste), tr("Least unused room"), tr("Load everything, with the least capacity left unused"));
    addGoal(int(Goal::MostValue), tr("Most value"), tr("Choose what goes, for the most value on board"));
    addGoal(int(Goal::NetValue), tr("Value minus cost"),
            tr("The most value on board, less the cost of the vehicles used"));
    addGoal(int(Goal::Replenishment), tr("Replenishment"), tr("The longest time until any destination runs out"));
    m_goal->insertSeparator(m_goal->count());
    addGoal(automaticGoal, tr("Automatic"), tr("Let the columns in use decide"));
    for (const Algorithm &algorithm : catalogue())
        m_method->addItem(QString::fromStdString(algorithm.title), QString::fromStdString(algorithm.id));
    m_method->setMaxVisibleItems(m_method->count());
    m_method->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_method->setMinimumContentsLength(12);
    m_method->view()->setMinimumWidth(m_method->view()->sizeHintForColumn(0) + 2 * fontMetrics().height());
}

void PlanSettings::refresh()
{
    const std::optional<Problem> &problem = m_document->problem();
    const std::optional<Goal> goal = problem ? problem->goal() : m_document->settings().goal;
    if (goal || !m_document->isValidating())
        choose(m_goal, goal ? static_cast<int>(*goal) : automaticGoal);
    if (problem)
        m_goal->setItemText(0, hasCosts(*problem) ? tr("Least cost") : tr("Fewest vehicles"));
    m_goal->setToolTip(m_goal->currentData(Qt::ToolTipRole).toString());

    const SolveOptions &options = m_document->solveOptions();
    m_method->setCurrentIndex(m_method->findData(QString::fromStdString(options.algorithm)));
    const QSignalBlocker quiet(m_time);
    m_time->setValue(options.timeLimit.count());
    judgeMethods();
}

void PlanSettings::judgeMethods()
{
    m_judge->abandon();
    m_judge->run(
        [problem = m_document->problem(), contents = m_document->contents()](const std::stop_token &stop) {
            return stop.stop_requested() ? QStringList() : objectionsTo(problem, contents);
        },
        [this](const QStringList &reasons) {
            for (int row = 0; row < reasons.size(); ++row) {
                QStandardItem *item = static_cast<QStandardItemModel *>(m_method->model())->item(row);
                item->setEnabled(reasons[row].isEmpty());
                item->setToolTip(plainToolTip(reasons[row].isEmpty()
                                                  ? QString::fromStdString(catalogue()[row].description)
                                                  : tr("Does not apply: %1").arg(reasons[row])));
            }
            m_method->setToolTip(m_method->currentData(Qt::ToolTipRole).toString());
        },
        [this](const QString &message) { m_method->setToolTip(plainToolTip(message)); });
}

void PlanSettings::chooseGoal()
{
    Settings settings = m_document->settings();
    settings.goal = chosenIn<int>(m_goal) == automaticGoal ? std::nullopt : std::optional(chosenIn<Goal>(m_goal));
    m_document->setSettings(settings, tr("Change Goal"));
    refresh();
}

void PlanSettings::chooseMethod()
{
    SolveOptions options = m_document->solveOptions();
    const std::string chosen = m_method->currentData().toString().toStdString();
    if (chosen == options.algorithm)
        return;
    options.algorithm = chosen;
    options.parameters.clear();
    m_document->setSolveOptions(options);
}

void PlanSettings::editRules() { openRulesDialog(m_document, window()); }

void PlanSettings::editParameters() { openMethodDialog(m_document, window()); }

void PlanSettings::commitEdit()
{
    if (m_time->hasFocus())
        m_time->interpretText();
}

} // namespace loadwright::ui
