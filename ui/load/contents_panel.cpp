#include "ui/load/contents_panel.h"

#include "ui/load/compartment_menu.h"
#include "ui/load/contents_model.h"
#include "ui/load/pin_column.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>

namespace loadwright::ui {

ContentsPanel::ContentsPanel(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
    , m_model(new ContentsModel(document, this))
    , m_view(gridView(m_model, tr("Contents of the selected vehicle"), this))
    , m_editBar(new QWidget(this))
    , m_pieces(new QSpinBox(m_editBar))
{
    const int unit = fontMetrics().height();
    m_view->setObjectName(QStringLiteral("contents"));
    pinWithSpace(m_view);
    m_view->setIconSize({unit - 3, unit - 3});
    m_view->horizontalHeader()->setDefaultSectionSize(6 * unit);
    m_view->horizontalHeader()->setSectionResizeMode(ContentsModel::Title, QHeaderView::Stretch);
    m_view->setColumnWidth(ContentsModel::Pieces, 5 * unit);
    m_view->setColumnWidth(ContentsModel::Pin, 5 * unit / 2);

    auto *piecesLabel = new QLabel(tr("Pieces:"), m_editBar);
    piecesLabel->setBuddy(m_pieces);
    m_pieces->setAccessibleName(tr("Pieces to move or unload"));
    auto *moveButton = new QPushButton(tr("Move To"), m_editBar);
    moveButton->setObjectName(QStringLiteral("moveTo"));
    moveButton->setMenu(new QMenu(moveButton));
    offerCompartments(moveButton->menu(), document, [this](edit::CompartmentInstance instance) { move(instance); });
    auto *unloadButton = new QPushButton(tr("Unload"), m_editBar);
    unloadButton->setObjectName(QStringLiteral("unload"));
    auto *bar = new QVBoxLayout(m_editBar);
    bar->setContentsMargins({});
    for (QWidget *widget : std::initializer_list<QWidget *>{piecesLabel, m_pieces, moveButton, unloadButton})
        bar->addWidget(widget);
    bar->addStretch();
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_editBar);

    connect(unloadButton, &QPushButton::clicked, this, [this] { move(std::nullopt); });
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QModelIndexList rows = m_view->selectionModel()->selectedRows();
        if (rows.isEmpty() || !m_view->hasFocus())
            return;
        const PackageIndex package = m_model->lots()[rows.first().row()].package;
        if (m_document->selection().package != package)
            m_document->select({.package = package, .load = m_model->load()});
    });
    connect(document, &Document::selectionChanged, this, &ContentsPanel::followSelection);
    connect(document, &Document::solutionChanged, this, &ContentsPanel::followSelection);
    followSelection();
}

void ContentsPanel::followSelection()
{
    const std::vector<Lot> &lots = m_model->lots();
    const auto lot = std::ranges::find(lots, m_document->selection().package,
                                       [](const Lot &each) { return std::optional(each.package); });
    m_view->setColumnHidden(ContentsModel::Id, !m_model->hasOwnIds());
    m_editBar->setEnabled(lot != lots.end() && m_document->isEditable());
    if (lot == lots.end()) {
        m_view->clearSelection();
        return;
    }
    m_view->setCurrentIndex(
        m_model->index(static_cast<int>(lot - lots.begin()), std::max(0, m_view->currentIndex().column())));
    // With positions each piece is placed by a search of its own, so a whole lot is not the default.
    m_pieces->setRange(1, static_cast<int>(std::min(lot->pieces, maxQuantity)));
    m_pieces->setValue(m_document->solution()->problem.hasPositions() ? 1 : m_pieces->maximum());
}

void ContentsPanel::move(std::optional<edit::CompartmentInstance> target)
{
    const std::optional<PackageIndex> package = m_document->selection().package;
    const SolutionPtr before = m_document->solution();
    if (!package || !m_document->isEditable() || target == edit::instanceOf(before->plan.loads[m_model->load()]))
        return;
    m_document->setSolution(withLotMoved(*before, m_model->load(), *package, m_pieces->value(), target),
                            target ? tr("Move Pieces") : tr("Unload Pieces"));
}

} // namespace loadwright::ui
