#include "ui/load/issue_list.h"

#include "ui/document/rechecking.h"
#include "ui/load/compartment_menu.h"
#include "ui/load/issue_model.h"
#include "ui/widgets/plain.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace loadwright::ui {
namespace {

constexpr int mostRowsOfAShortList = 4;
/// Fitting a row to its text takes a layout of that text.
constexpr int mostWrappedRows = 100;

} // namespace

IssueList::IssueList(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
    , m_model(new IssueModel(document, this))
    , m_summary(headingLabel({}, this))
    , m_load(new QPushButton(tr("Load Into"), this))
    , m_view(gridView(m_model, tr("Left behind and warnings"), this))
{
    m_view->setObjectName(QStringLiteral("issues"));
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->horizontalHeader()->hide();
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->setMinimumHeight(m_view->verticalHeader()->defaultSectionSize() + 4);
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_load->setObjectName(QStringLiteral("loadInto"));
    m_load->setMenu(new QMenu(m_load));
    offerCompartments(m_load->menu(), document, [this](edit::CompartmentInstance instance) { loadInto(instance); });

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_summary, 0, 0);
    layout->addWidget(m_load, 0, 1);
    layout->addWidget(m_view, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    setTabOrder(m_view, m_load);

    connect(m_view, &QTableView::clicked, this, &IssueList::choose);
    // Not the current row, which the focus alone sets.
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &chosen) {
                if (!chosen.isEmpty() && m_view->hasFocus())
                    choose(chosen.first().topLeft());
            });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this] { m_load->setEnabled(canLoadCurrent()); });
    connect(m_view->horizontalHeader(), &QHeaderView::sectionResized, this, &IssueList::fitRows, Qt::QueuedConnection);
    connect(document, &Document::solutionChanged, this, &IssueList::refresh);
    connect(document, &Document::problemChanged, this, &IssueList::refresh);
    refresh();
}

void IssueList::refresh()
{
    const SolutionPtr solution = m_document->solution();
    m_summary->setText(m_model->summary());
    m_load->setVisible(solution && !solution->left.rows.empty());
    m_load->setEnabled(canLoadCurrent());
    const int unit = fontMetrics().height();
    m_view->setWordWrap(false);
    m_view->setColumnWidth(
        0, std::min(static_cast<QAbstractItemView *>(m_view)->sizeHintForColumn(0) + unit / 2, 16 * unit));
    fitRows();
    setVisible(m_model->rowCount() > 0);
}

/// Each row gets the lines that its reason needs, and a short list is no taller than its rows.
void IssueList::fitRows()
{
    const int rows = m_model->rowCount();
    QHeaderView *header = m_view->verticalHeader();
    m_view->setWordWrap(rows <= mostWrappedRows);
    for (int row = 0; row < std::min(rows, mostWrappedRows); ++row) {
        const int needed = m_view->wordWrap() ? static_cast<QAbstractItemView *>(m_view)->sizeHintForRow(row) + 4 : 0;
        header->resizeSection(row, std::max(header->defaultSectionSize(), needed));
    }
    setMaximumHeight(rows <= mostRowsOfAShortList ? m_load->sizeHint().height() + header->length() + 8
                                                  : QWIDGETSIZE_MAX);
}

bool IssueList::canLoadCurrent() const
{
    const QModelIndex current = m_view->currentIndex();
    return m_document->isEditable() && current.isValid() && m_model->issueAt(current.row()).piecesLeft > 0;
}

void IssueList::choose(const QModelIndex &index)
{
    const IssueModel::Issue issue = m_model->issueAt(index.row());
    if (issue.fault)
        emit faultChosen(*issue.fault);
    else if (issue.cause.load)
        m_document->select(issue.cause);
    else if (issue.cause.package)
        m_document->selectPackage(*issue.cause.package);
}

void IssueList::loadInto(edit::CompartmentInstance instance)
{
    if (!canLoadCurrent())
        return;
    const IssueModel::Issue issue = m_model->issueAt(m_view->currentIndex().row());
    const SolutionPtr before = m_document->solution();
    Plan plan = before->plan;
    const auto item = edit::loadPackage(before->problem, plan, *issue.cause.package, instance, issue.piecesLeft);
    if (!item)
        return;
    m_document->setSolution(editedSolution(*before, std::move(plan)), tr("Load Pieces"));
    m_document->select({issue.cause.package, item->load, item->item});
}

} // namespace loadwright::ui
