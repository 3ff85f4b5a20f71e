#include "ui/tables/table_panel.h"

#include "ui/tables/cell_blocks.h"
#include "ui/tables/cell_delegate.h"
#include "ui/tables/column_menu.h"
#include "ui/tables/column_titles.h"
#include "ui/tables/preset_menu.h"
#include "ui/tables/totals.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QToolButton>

namespace loadwright::ui {
namespace {

/// The columns that an empty table starts with.
std::vector<std::string> firstColumns(TableKind kind)
{
    if (kind == TableKind::Packages)
        return {"name", "quantity", "weight", "length", "width", "height"};
    return {"name", "count", "max_weight", "length", "width", "height"};
}

bool rowContains(const io::Table &table, std::size_t row, const QString &text)
{
    return std::ranges::any_of(table.columns, [&](const io::TableColumn &column) {
        return QString::fromStdString(column.cells[row]).contains(text, Qt::CaseInsensitive);
    });
}

} // namespace

TablePanel::TablePanel(Document *document, TableKind kind, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
    , m_kind(kind)
    , m_model(new TableModel(document, kind, this))
    , m_view(gridView(m_model, tableTitle(kind), this))
    , m_totals(plainLabel({}, this))
    , m_search(new QLineEdit(this))
    , m_presets(new PresetMenu(
          document, kind, [this] { return currentRow(); }, this))
    , m_columns(new ColumnMenu(document, kind, this))
{
    m_view->setObjectName(QString::fromStdString(std::string(io::nameOf(kind))));
    m_view->setItemDelegate(new CellDelegate(m_model));
    m_view->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_view->setShowGrid(true);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->verticalHeader()->show();
    m_search->setPlaceholderText(tr("Find; Enter goes to the next row"));
    m_search->setAccessibleName(tr("Find in %1").arg(tableTitle(kind)));
    m_search->hide();
    setFocusProxy(m_view);
    createActions();
    setUpSorting();

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(createHeading());
    layout->addWidget(m_search);
    layout->addWidget(m_view);

    connect(m_search, &QLineEdit::textEdited, this, [this] { search(false); });
    connect(m_search, &QLineEdit::returnPressed, this, [this] { search(true); });
    connect(m_presets, &PresetMenu::rowAdded, this, [this] { showCell(m_model->rowCount() - 1, "quantity"); });
    connect(m_columns, &ColumnMenu::columnAdded, this,
            [this](const std::string &name) { showCell(m_model->rowAt(std::max(0, m_view->rowAt(0))), name); });
    connect(m_model, &QAbstractItemModel::modelReset, this, &TablePanel::sizeColumns);
    connect(m_model, &QAbstractItemModel::rowsInserted, this, &TablePanel::sizeColumns);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TablePanel::shareSelection);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TablePanel::shareSelection);
    connect(document, &Document::problemChanged, this, &TablePanel::refreshTotals);
    connect(document, &Document::unitsChanged, this, &TablePanel::refreshTotals);
    connect(document, &Document::selectionChanged, this, &TablePanel::followSelection);
    refreshTotals();
}

QMenu *TablePanel::presetMenu() const { return m_presets; }

QMenu *TablePanel::columnMenu() const { return m_columns; }

void TablePanel::createActions()
{
    const auto add = [this](QWidget *owner, const QString &text, const QKeySequence &keys, auto slot) {
        QAction *action = owner->addAction(text, keys, this, slot);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    add(m_view, tr("&Copy"), QKeySequence::Copy,
        [this] { QApplication::clipboard()->setText(copiedText(*m_model, m_view->selectionModel()->selection())); });
    add(m_view, tr("&Paste"), QKeySequence::Paste, &TablePanel::paste);
    add(m_view, tr("C&lear Cells"), QKeySequence::Delete, &TablePanel::clearCells);
    m_addRow = add(m_view, tr("&Add Row"), Qt::Key_Insert, &TablePanel::addRow);
    m_addRow->setIcon(iconOf(Glyph::Plus));
    m_removeRows = add(m_view, tr("&Remove Rows"), Qt::CTRL | Qt::Key_Delete, &TablePanel::removeRows);
    m_removeRows->setIcon(iconOf(Glyph::Minus));
    add(m_view, tr("&Sort by This Column"), tr("Ctrl+R"), [this] { sortBy(m_view->currentIndex().column()); });
    add(m_search, tr("Close"), Qt::Key_Escape, [this] {
        m_view->setFocus();
        m_search->hide();
    });
}

/// Not QTableView's own sorting, which widens every column for the arrow and loses it when the columns change.
void TablePanel::setUpSorting()
{
    const QHeaderView *header = m_view->horizontalHeader();
    header->disconnect(SIGNAL(sectionPressed(int)), m_view); // these two select columns
    header->disconnect(SIGNAL(sectionEntered(int)), m_view);
    connect(header, &QHeaderView::sectionClicked, this, &TablePanel::sortBy);
    connect(m_model, &QAbstractItemModel::layoutChanged, this, &TablePanel::sizeColumns);
}

/// Ascending, then descending, then as in the table.
void TablePanel::sortBy(int column)
{
    commitEdit();
    if (m_model->sortedColumn() != column)
        m_model->sort(column, Qt::AscendingOrder);
    else
        m_model->sort(m_model->direction() == Qt::AscendingOrder ? column : -1, Qt::DescendingOrder);
}

void TablePanel::markSortedColumn()
{
    QHeaderView *header = m_view->horizontalHeader();
    const std::optional<int> column = m_model->sortedColumn();
    header->setSortIndicator(column.value_or(-1), m_model->direction());
    header->setSortIndicatorShown(column.has_value());
    if (column)
        header->resizeSection(*column, std::max(header->sectionSize(*column), header->sectionSizeHint(*column)));
}

QLayout *TablePanel::createHeading()
{
    auto *heading = new QHBoxLayout;
    heading->setSpacing(2);
    heading->addWidget(headingLabel(tableTitle(m_kind), this));
    heading->addSpacing(8);
    m_totals->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    heading->addWidget(m_totals, 1);
    const auto button = [&](QAction *action, QMenu *menu) {
        auto *made = new QToolButton(this);
        made->setDefaultAction(action);
        made->setAutoRaise(true);
        made->setAccessibleName(tr("%1: %2").arg(tableTitle(m_kind), action->iconText()));
        made->setFocusPolicy(menu ? Qt::TabFocus : Qt::NoFocus);
        if (menu)
            made->setPopupMode(QToolButton::InstantPopup);
        heading->addWidget(made);
        return made;
    };
    m_presets->setIcon(iconOf(m_kind == TableKind::Packages ? Glyph::Box : Glyph::Truck));
    m_columns->setIcon(iconOf(Glyph::Columns));
    button(m_presets->menuAction(), m_presets)->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button(m_addRow, nullptr);
    button(m_removeRows, nullptr);
    button(m_columns->menuAction(), m_columns);
    return heading;
}

void TablePanel::addRow()
{
    const io::Table &table = m_document->table(m_kind);
    const std::size_t row = table.rowCount();
    TablePatch patch = patchOver(table, row, 0);
    for (const std::string &column : row == 0 ? firstColumns(m_kind) : std::vector{table.columns.front().name})
        patch.set(row, column, {});
    m_document->applyPatch(std::move(patch), tr("Add Row"));
    showCell(row, {});
    m_view->setFocus();
}

void TablePanel::removeRows()
{
    const std::vector<std::size_t> rows = rowsIn(*m_model, m_view->selectionModel()->selection());
    if (rows.empty())
        return;
    m_document->applyPatch(patchRemoving(m_document->table(m_kind), rows), tr("Remove Rows"));
    m_view->clearSelection();
}

void TablePanel::clearCells()
{
    const QItemSelection selection = m_view->selectionModel()->selection();
    const auto isWholeRows = [this](const QItemSelectionRange &range) {
        return range.width() == m_model->columnCount();
    };
    if (std::ranges::all_of(selection, isWholeRows))
        removeRows();
    else
        m_document->applyPatch(patchFilling(m_document->table(m_kind), *m_model, selection, {}), tr("Clear Cells"));
}

void TablePanel::paste()
{
    const std::vector<QStringList> cells = splitCells(QApplication::clipboard()->text());
    if (cells.empty())
        return;
    const QItemSelection selection = m_view->selectionModel()->selection();
    const QModelIndex corner = selection.isEmpty() ? QModelIndex() : QModelIndex(selection.first().topLeft());
    const qsizetype width = std::ranges::max(cells, {}, &QStringList::size).size();
    const auto hasDigit = [](const QString &cell) {
        return std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); });
    };
    const bool hasHeader = width > 1 && cells.size() > 1 && std::ranges::none_of(cells[0], hasDigit)
                           && std::ranges::any_of(cells[1], hasDigit);
    const io::Table &table = m_document->table(m_kind);
    if (!corner.isValid() || hasHeader || corner.column() + width > m_model->columnCount())
        emit importOfClipboardWanted();
    else if (cells.size() == 1 && width == 1)
        m_document->applyPatch(patchFilling(table, *m_model, selection, cells[0][0]), tr("Paste"));
    else
        m_document->applyPatch(patchPasting(table, *m_model, corner, cells), tr("Paste"));
}

void TablePanel::showCell(std::size_t row, const std::string &column)
{
    const QModelIndex index = m_model->index(m_model->placeOf(row), m_model->columnNamed(column).value_or(0));
    m_view->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
    m_view->scrollTo(index);
}

void TablePanel::commitEdit()
{
    if (m_view->isAncestorOf(QApplication::focusWidget()))
        m_view->setFocus();
}

void TablePanel::startSearch()
{
    m_search->show();
    m_search->setFocus();
    m_search->selectAll();
}

void TablePanel::search(bool fromNextRow)
{
    const io::Table &table = m_document->table(m_kind);
    const std::size_t first = std::max(0, m_view->currentIndex().row() + (fromNextRow ? 1 : 0));
    for (std::size_t step = 0; step < table.rowCount(); ++step) {
        const std::size_t row = m_model->rowAt(static_cast<int>((first + step) % table.rowCount()));
        if (rowContains(table, row, m_search->text())) {
            showCell(row, {});
            return;
        }
    }
    m_view->clearSelection();
}

void TablePanel::sizeColumns()
{
    const int unit = fontMetrics().height();
    m_view->horizontalHeader()->setSortIndicatorShown(false);
    m_view->resizeColumnsToContents();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const bool isName = m_model->columnAt(column).name == "name";
        m_view->setColumnWidth(column, std::clamp(m_view->columnWidth(column) + 2, (isName ? 7 : 3) * unit, 11 * unit));
    }
    markSortedColumn();
}

void TablePanel::refreshTotals()
{
    const io::Table &table = m_document->table(m_kind);
    const QString rows = countText(static_cast<Count>(table.rowCount()), tr("%1 row"), tr("%1 rows"));
    m_totals->setText(table.rowCount() == 0 ? tr("none yet") : totalsOf(table, m_document->units()).value_or(rows));
}

std::optional<std::size_t> TablePanel::currentRow() const
{
    const QModelIndex current = m_view->currentIndex();
    return current.isValid() ? std::optional(m_model->rowAt(current.row())) : std::nullopt;
}

/// The focus alone makes a row current. That selects no package, or it would fade the others in the drawings.
void TablePanel::shareSelection()
{
    const std::optional<std::size_t> row = currentRow();
    if (m_kind == TableKind::Packages && row && m_view->selectionModel()->isSelected(m_view->currentIndex())
        && m_document->selection().package != row)
        m_document->selectPackage(*row);
}

void TablePanel::followSelection()
{
    const std::optional<PackageIndex> package = m_document->selection().package;
    if (m_kind != TableKind::Packages || !package || *package >= std::size_t(m_model->rowCount())
        || currentRow() == package)
        return;
    m_view->selectionModel()->setCurrentIndex(m_model->index(m_model->placeOf(*package), 0),
                                              QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

} // namespace loadwright::ui
