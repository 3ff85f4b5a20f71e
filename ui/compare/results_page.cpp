#include "ui/compare/results_page.h"

#include "ui/compare/charts/chart_gallery.h"
#include "ui/compare/method_table.h"
#include "ui/compare/variant_dialog.h"
#include "ui/document/worker.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/plain.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTimer>
#include <QVBoxLayout>

namespace loadwright::ui::charts {
namespace {

constexpr std::chrono::milliseconds refreshInterval(250);
constexpr int progressSteps = 1000;

} // namespace

ResultsPage::ResultsPage(QString runText, const QStringList &chartNames, Seconds timeLimit, QWidget *parent)
    : QWidget(parent)
    , m_runText(std::move(runText))
    , m_controls(new QWidget(this))
    , m_settings(new QHBoxLayout)
    , m_timeLimit(new QDoubleSpinBox(m_controls))
    , m_run(new QPushButton(m_runText, m_controls))
    , m_splitter(new QSplitter(Qt::Vertical, this))
    , m_gallery(new ChartGallery(chartNames, m_splitter))
    , m_model(new MethodModel(this))
    , m_table(new MethodTable(m_model, m_splitter))
    , m_footer(new QHBoxLayout)
    , m_status(plainLabel({}, this))
    , m_progress(new QProgressBar(this))
    , m_addVariant(new QPushButton(tr("Add variant…"), this))
    , m_removeVariant(new QPushButton(tr("Remove"), this))
    , m_export(new QPushButton(tr("Export"), this))
    , m_surveyor(new Worker(this))
    , m_runner(new Worker(this))
    , m_refresher(new QTimer(this))
{
    buildControls(timeLimit);
    buildBody();
    m_refresher->setInterval(refreshInterval);
    connect(m_refresher, &QTimer::timeout, this, &ResultsPage::refresh);
    connect(m_gallery, &ChartGallery::chosenChanged, this, &ResultsPage::refresh);
    connect(m_model, &MethodModel::ticksChanged, this, &ResultsPage::refresh, Qt::QueuedConnection);
    connect(m_run, &QPushButton::clicked, this, &ResultsPage::runOrCancel);
    connect(m_addVariant, &QPushButton::clicked, this, &ResultsPage::askForVariant);
    connect(m_removeVariant, &QPushButton::clicked, this, &ResultsPage::removeVariant);
    connect(m_table, &MethodTable::picked, this, &ResultsPage::offerRemoval);
    connect(m_splitter, &QSplitter::splitterMoved, this, [this] { m_splitByUser = true; });
    connect(m_runner, &Worker::busyChanged, this, [this] {
        if (isRunning())
            m_refresher->start();
        else
            m_refresher->stop();
        emit runningChanged(); // first, as it lifts the block, which would disable the button and take its focus
        refresh();
    });
}

bool ResultsPage::isRunning() const { return m_runner->isBusy(); }

double ResultsPage::progress() const { return static_cast<double>(m_progress->value()) / progressSteps; }

void ResultsPage::cancel() { m_runner->stop(); }

void ResultsPage::setBlocked(bool blocked)
{
    if (std::exchange(m_blocked, blocked) != blocked)
        refresh();
}

void ResultsPage::addSetting(QWidget *widget) { m_settings->insertWidget(m_settings->count() - 1, widget); }

void ResultsPage::addButton(QPushButton *button) { m_footer->insertWidget(m_footer->indexOf(m_addVariant), button); }

void ResultsPage::offerMethodsFor(std::function<Problem()> make)
{
    withdrawOffer();
    m_makeProblem = std::move(make);
    m_surveyor->run(
        [make = m_makeProblem, variants = m_variants](const std::stop_token &stop) {
            return stop.stop_requested() ? Offer() : offerFor(make(), variants);
        },
        [this](Offer offer) {
            m_offer = std::move(offer);
            m_model->setMethods(m_offer->methods);
            shareHeight();
        },
        [this](const QString &cause) {
            m_noOffer = cause;
            refresh();
        });
}

void ResultsPage::withdrawOffer()
{
    m_surveyor->abandon();
    m_offer.reset();
    m_noOffer.clear();
    refresh();
}

void ResultsPage::launch(std::function<void(const std::stop_token &)> work)
{
    m_runner->run(
        [work = std::move(work)](const std::stop_token &stop) {
            work(stop);
            return true;
        },
        [](bool /*ended*/) {}, [this](const QString &cause) { showError(this, tr("The runs stopped early."), cause); });
}

void ResultsPage::refresh()
{
    const State state = advance();
    const bool running = isRunning();
    m_model->setLocked(running);
    m_model->setResults(state.columns, m_entrants, state.results);
    if (!state.chartNames.isEmpty())
        m_gallery->setNames(state.chartNames);
    m_gallery->setFigure(figure(m_gallery->chosen()));

    m_status->setText(m_noOffer.isEmpty() ? state.status : m_noOffer);
    m_status->setToolTip(plainToolTip(m_status->text()));
    m_progress->setVisible(running);
    m_progress->setValue(static_cast<int>(state.done * progressSteps));
    m_run->setText(running ? tr("Cancel") : m_runText);
    m_run->setIcon(iconOf(running ? Glyph::Stop : Glyph::Play));
    m_run->setEnabled(running || (m_offer && !m_blocked && !m_model->ticked().empty()));
    for (int setting = 0; setting < m_settings->count(); ++setting)
        m_settings->itemAt(setting)->widget()->setEnabled(!running);
    m_addVariant->setEnabled(m_offer && !running);
    offerRemoval();
    m_export->setEnabled(!state.results.empty());
}

Seconds ResultsPage::timeLimit() const { return Seconds(m_timeLimit->value()); }

void ResultsPage::resizeEvent(QResizeEvent *event)
{
    QWidget::resizeEvent(event);
    shareHeight();
}

void ResultsPage::buildControls(Seconds timeLimit)
{
    m_timeLimit->setAccessibleName(tr("Time limit of a run"));
    m_timeLimit->setToolTip(tr("The time limit of each run"));
    m_timeLimit->setRange(0.1, 3600);
    m_timeLimit->setDecimals(1);
    m_timeLimit->setSuffix(tr(" s a run"));
    m_timeLimit->setValue(timeLimit.count());
    m_settings->addWidget(m_timeLimit);
    m_run->setObjectName(QStringLiteral("run"));
    m_run->setIcon(iconOf(Glyph::Play));
    m_run->setMinimumWidth(m_run->sizeHint().width());

    auto *row = new QHBoxLayout(m_controls);
    row->setContentsMargins({});
    row->addStretch();
    row->addLayout(m_settings);
    row->addWidget(m_run);
}

void ResultsPage::buildBody()
{
    m_splitter->setChildrenCollapsible(false);
    m_status->setObjectName(QStringLiteral("status"));
    m_status->setWordWrap(true);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_status->setFixedHeight(2 * fontMetrics().lineSpacing());
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setRange(0, progressSteps);
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(7 * fontMetrics().height(), fontMetrics().height());
    m_addVariant->setToolTip(tr("Enter a method once more, with other parameters or with limits switched off"));
    m_removeVariant->setToolTip(tr("Take the selected variant out of the table"));
    m_removeVariant->hide();
    m_export->setMenu(new ExportMenu(m_gallery, [this] { return records(); }, this));

    m_footer->addWidget(m_progress);
    m_footer->addWidget(m_status, 1);
    m_footer->addWidget(m_addVariant);
    m_footer->addWidget(m_removeVariant);
    m_footer->addWidget(m_export);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_splitter, 1);
    layout->addLayout(m_footer);
}

void ResultsPage::runOrCancel()
{
    if (!m_run->isEnabled()) // its key clicks it a moment later, when the problem may be gone
        return;
    if (isRunning()) {
        cancel();
        return;
    }
    m_table->clearSelection();
    m_entrants = m_model->ticked();
    start();
}

void ResultsPage::askForVariant()
{
    const Method *selected = m_table->selected();
    auto *dialog = new VariantDialog(*m_offer, (selected ? *selected : m_offer->methods.front()).variant, this);
    openDialog(dialog, [this, dialog] {
        const AlgorithmVariant variant = dialog->variant();
        if (std::ranges::count(m_model->methods(), variant, &Method::variant) > 0) {
            showError(this, tr("That method is in the table already."), tr("Change a parameter or a limit."));
            return;
        }
        m_variants.push_back(variant);
        m_table->setFocus(); // or it would leave the page, as the button is off until the methods are listed
        if (m_offer)
            offerMethodsFor(m_makeProblem);
    });
}

void ResultsPage::offerRemoval()
{
    const Method *selected = m_table->selected();
    m_removeVariant->setVisible(selected && m_offer && !isRunning()
                                && std::ranges::count(m_variants, selected->variant) > 0);
}

void ResultsPage::removeVariant()
{
    const AlgorithmVariant variant = m_table->selected()->variant;
    m_table->setFocus();
    m_table->clearSelection();
    std::erase(m_variants, variant);
    std::erase_if(m_offer->methods, [&](const Method &method) { return method.variant == variant; });
    m_model->setMethods(m_offer->methods);
    shareHeight();
}

/// The table gets what its rows need, but leaves the chart the larger part.
void ResultsPage::shareHeight()
{
    if (m_splitByUser)
        return;
    const int height = m_splitter->height() - m_splitter->handleWidth();
    const int table = m_table->heightWithin(height * 48 / 100);
    m_splitter->setSizes({height - table, table});
}

} // namespace loadwright::ui::charts
