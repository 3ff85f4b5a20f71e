#include "ui/placement/placement_view.h"

#include "ui/document/worker.h"
#include "ui/drawing/plan_messages.h"
#include "ui/drawing/views/marks.h"
#include "ui/placement/checklist_panel.h"
#include "ui/placement/compartment_picker.h"
#include "ui/placement/edit_actions.h"
#include "ui/placement/limits_dialog.h"
#include "ui/placement/peel_bar.h"
#include "ui/placement/picture_export.h"
#include "ui/placement/piece_text.h"
#include "ui/placement/plan_canvas.h"
#include "ui/placement/plan_editor.h"
#include "ui/placement/verdict_label.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/plain.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QGridLayout>
#include <QMenu>
#include <QPushButton>
#include <QStackedLayout>
#include <QToolButton>

namespace loadwright::ui {
namespace {

constexpr double zoomPerPress = 1.5;

QToolButton *toolButton(QHBoxLayout *bar, const QString &text, const QString &tip)
{
    auto *button = new QToolButton;
    button->setAutoRaise(true);
    button->setText(text);
    button->setToolTip(tip);
    bar->addWidget(button);
    return button;
}

QFrame *divider(QFrame::Shape shape)
{
    auto *line = new QFrame;
    line->setFrameShape(shape);
    line->setForegroundRole(QPalette::Mid);
    if (shape == QFrame::HLine)
        line->setFixedHeight(1);
    else
        line->setFixedWidth(1);
    return line;
}

/// The first violation that concerns the piece; without a piece, or during a drag, any in the load will do.
const Violation *violationToShow(const PlacementState &state)
{
    const std::optional<edit::ItemRef> piece = state.selected();
    const Violation *any = nullptr;
    for (const Violation &violation : state.solution()->report.violations) {
        if (!violation.load || violation.load != state.load())
            continue;
        if (!piece || std::ranges::count(violation.items, piece->item) > 0)
            return &violation;
        any = any ? any : &violation;
    }
    return state.options().dragging ? any : nullptr;
}

} // namespace

PlacementView::PlacementView(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_state(new PlacementState(document, this))
    , m_editor(new PlanEditor(m_state, this))
    , m_exporter(new Worker(this))
    , m_pages(new QStackedLayout(this))
    , m_placeholder(plainLabel({}, this))
    , m_canvas(new PlanCanvas(m_state, m_editor, this))
    , m_actions(new EditActions(m_state, m_editor, this))
{
    m_placeholder->setAlignment(Qt::AlignCenter);
    m_placeholder->setWordWrap(true);
    m_pages->addWidget(m_placeholder);

    auto *page = new QWidget(this);
    auto *column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(buildTopBar());
    column->addWidget(divider(QFrame::HLine));
    column->addWidget(buildMiddle(), 1);
    column->addWidget(divider(QFrame::HLine));
    column->addLayout(buildBottomBar());
    m_pages->addWidget(page);

    m_canvas->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_canvas, &QWidget::customContextMenuRequested, this,
            [this](const QPoint &point) { m_actions->menu()->popup(m_canvas->mapToGlobal(point)); });
    connect(m_state, &PlacementState::changed, this, &PlacementView::refresh);
    connect(document, &Document::problemChanged, this, &PlacementView::refresh);
    connect(m_canvas, &PlanCanvas::modeChanged, this, &PlacementView::refresh);
    connect(m_editor, &PlanEditor::remarked, m_status, &VerdictLabel::display);
}

PlacementView::~PlacementView()
{
    m_state->disconnect(this);
    m_editor->cancelDrag();
}

QHBoxLayout *PlacementView::buildTopBar()
{
    auto *bar = new QHBoxLayout;
    bar->setContentsMargins(6, 3, 6, 3);
    bar->setSpacing(2);
    m_picker = new CompartmentPicker(m_state, this);
    bar->addWidget(m_picker, 3);
    bar->addSpacing(8);

    m_modes = new QButtonGroup(this);
    const auto addMode = [&](ViewMode mode, const QString &text, const QString &tip) {
        QToolButton *button = toolButton(bar, text, tip);
        button->setCheckable(true);
        m_modes->addButton(button, static_cast<int>(mode));
    };
    addMode(ViewMode::All, tr("All"), tr("All views together"));
    addMode(ViewMode::Top, tr("Top"), tr("Seen from above"));
    addMode(ViewMode::Side, tr("Side"), tr("Seen from the side"));
    addMode(ViewMode::Door, tr("Door"), tr("Seen from the door"));
    addMode(ViewMode::Space, tr("3D"), tr("Seen from any angle: drag to turn it"));
    connect(m_modes, &QButtonGroup::idClicked, this, [this](int id) { m_canvas->setMode(static_cast<ViewMode>(id)); });
    bar->addSpacing(8);

    auto *colouring = new QComboBox(this);
    colouring->setAccessibleName(tr("Colouring"));
    colouring->addItems({tr("Colour by package"), tr("Colour by stop"), tr("Colour by weight")});
    connect(colouring, &QComboBox::activated, this,
            [this](int index) { m_state->setColouring(static_cast<Colouring>(index)); });
    bar->addWidget(colouring);
    bar->addStretch(1);

    for (QAction *action : {m_actions->turn(), m_actions->pinPiece()})
        toolButton(bar, {}, {})->setDefaultAction(action);
    QToolButton *edits = toolButton(bar, tr("Edit  "), tr("All hand edits"));
    edits->setMenu(m_actions->menu());
    edits->setPopupMode(QToolButton::InstantPopup);
    connect(toolButton(bar, tr("Picture…"), tr("Export this view as a PNG picture")), &QToolButton::clicked, this,
            &PlacementView::askForPicture);
    return bar;
}

QWidget *PlacementView::buildMiddle()
{
    auto *middle = new QWidget(this);
    middle->setBackgroundRole(QPalette::Base);
    middle->setAutoFillBackground(true);
    m_status = new VerdictLabel(middle);
    m_status->setObjectName(QStringLiteral("placementStatus"));
    m_verdict = new VerdictLabel(middle);
    m_verdict->setFont(scaledFont(font(), 1, true));
    m_checklist = new ChecklistPanel(middle);
    m_checklist->setFixedWidth(fontMetrics().horizontalAdvance(tr("Rear axle 18,000 / 18,000 kg")) + 56);
    connect(m_checklist, &ChecklistPanel::findingChosen, this, [this](const Finding &finding, Verdict verdict) {
        if (finding.item)
            m_state->selectItem(finding.item);
        m_status->display(finding.message, verdict);
    });

    const auto buttonFor = [middle](QAction *action) {
        auto *button = new QPushButton(action->text(), middle);
        button->setToolTip(action->toolTip());
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        return button;
    };
    m_tidy = buttonFor(m_actions->tidy());
    m_balance = buttonFor(m_actions->balance());
    m_limits = new QPushButton(tr("Limits…"), middle);
    m_limits->setToolTip(tr("Set the centre of gravity's envelope and the support share"));
    connect(m_limits, &QPushButton::clicked, this, &PlacementView::editLimits);
    auto *buttons = new QGridLayout;
    buttons->setContentsMargins(6, 3, 6, 4);
    buttons->setHorizontalSpacing(6);
    buttons->setVerticalSpacing(3);
    buttons->addWidget(m_tidy, 0, 0, 1, 2);
    buttons->addWidget(m_balance, 1, 0);
    buttons->addWidget(m_limits, 1, 1);

    auto *rules = new QVBoxLayout;
    rules->addWidget(m_verdict);
    rules->addWidget(m_checklist, 1);
    rules->addLayout(buttons);
    auto *row = new QHBoxLayout;
    row->addWidget(m_canvas, 1);
    row->addWidget(divider(QFrame::VLine));
    row->addLayout(rules);
    auto *column = new QVBoxLayout(middle);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row, 1);
    column->addWidget(divider(QFrame::HLine));
    column->addWidget(m_status);
    return middle;
}

QHBoxLayout *PlacementView::buildBottomBar()
{
    auto *bar = new QHBoxLayout;
    bar->setContentsMargins(8, 1, 6, 1);
    m_peelBar = new PeelBar(m_state, this);
    m_peelBar->layout()->setSpacing(6);
    bar->addWidget(m_peelBar, 1);

    const auto addZoom = [&](const QString &text, const QIcon &icon, const QList<QKeySequence> &keys, auto zoom) {
        auto *action = new QAction(icon, text, this);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        action->setToolTip(tr("%1 (%2)").arg(text, keys.first().toString(QKeySequence::NativeText)));
        connect(action, &QAction::triggered, this, zoom);
        addAction(action);
        toolButton(bar, {}, {})->setDefaultAction(action);
    };
    addZoom(tr("Zoom Out"), iconOf(Glyph::Minus), {Qt::Key_Minus, QKeySequence::ZoomOut},
            [this] { m_canvas->zoomBy(1 / zoomPerPress); });
    addZoom(tr("Zoom In"), iconOf(Glyph::Plus), {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn},
            [this] { m_canvas->zoomBy(zoomPerPress); });
    addZoom(tr("Fit"), {}, {Qt::Key_0, Qt::CTRL | Qt::Key_0}, [this] { m_canvas->resetCameras(); });
    return bar;
}

void PlacementView::focusDrawing() { m_canvas->focusFirstPane(); }

void PlacementView::showEvent(QShowEvent * /*event*/) { refresh(); }

void PlacementView::refresh()
{
    if (!isVisible())
        return;
    const Document &document = *m_state->document();
    const SolutionPtr &solution = m_state->solution();
    m_actions->refresh();
    m_pages->setCurrentIndex(solution ? 1 : 0);
    if (!solution) {
        m_placeholder->setText(document.solution()
                                   ? tr("This plan goes by weight and volume, and has no positions.\nGive packages and "
                                        "vehicles a length, width and height to see where each piece stands.")
                                   : tr("Press Plan to see where each piece stands."));
        return;
    }

    m_picker->refresh();
    m_canvas->arrange();
    m_peelBar->refresh();
    for (QAbstractButton *button : m_modes->buttons())
        button->setEnabled(m_canvas->offers(static_cast<ViewMode>(m_modes->id(button))));
    m_modes->button(static_cast<int>(m_canvas->mode()))->setChecked(true);
    m_tidy->setEnabled(m_actions->tidy()->isEnabled());
    m_balance->setEnabled(m_actions->balance()->isEnabled());
    m_limits->setEnabled(document.isEditable());

    m_checklist->setLines(m_state->checklist());
    const Verdict verdict = verdictOf(m_checklist->lines());
    if (!m_state->load())
        m_verdict->display(tr("Empty"));
    else if (document.isStale() && verdict != Verdict::Broken)
        m_verdict->display(tr("Out of date"), Verdict::Caution);
    else if (verdict != Verdict::Broken && m_state->solution()->report.loads[*m_state->load()].mayTopple())
        m_verdict->display(tr("May topple"), Verdict::Caution);
    else if (verdict != Verdict::Broken && !m_state->solution()->securing.at(*m_state->load()).blocks.empty())
        m_verdict->display(tr("Needs securing"), Verdict::Caution);
    else
        m_verdict->display(verdictText(m_checklist->lines()), verdict);
    showStatus();
}

void PlacementView::showStatus()
{
    const Document &document = *m_state->document();
    const std::optional<edit::ItemRef> piece = m_state->selected();
    if (const Violation *violation = violationToShow(*m_state))
        m_status->display(messageText(violation->wording, document.units()), Verdict::Broken);
    else if (piece)
        m_status->display(pieceSummary(*m_state->solution(), *piece, document.units()));
    else if (document.isStale())
        m_status->display(tr("The input has changed since this plan was made. Pin what must stay, and plan again."),
                          Verdict::Caution);
    else if (!document.isEditable())
        m_status->display(tr("Planning… Pieces can be moved when it has finished."));
    else if (m_canvas->mode() == ViewMode::Space)
        m_status->display(tr("Drag to turn the view, and Shift-drag to pan. The wheel zooms."));
    else
        m_status->display(tr("Drag a piece to move it, or right-click it for more. By keyboard, Page Down selects and "
                             "the arrows move."));
}

void PlacementView::editLimits()
{
    auto *dialog = new LimitsDialog(m_state->document(), m_state->instance().compartment, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void PlacementView::askForPicture()
{
    askWhereToSave(this, tr("Export Picture"), tr("PNG pictures (*.png)"), tr("placement.png"),
                   [this](const QString &path) { exportPicture(path); });
}

void PlacementView::exportPicture(const QString &path)
{
    if (!m_state->solution())
        return;
    m_canvas->arrange();
    m_exporter->run(
        [picture = pictureOf(*m_canvas, *m_state), path](const std::stop_token &) {
            writePng(picture, path);
            return path;
        },
        [this](const QString &written) { m_status->display(tr("Saved %1").arg(written), Verdict::Kept); },
        [this](const QString &cause) { showError(this, tr("The picture could not be saved."), cause); });
}

} // namespace loadwright::ui
