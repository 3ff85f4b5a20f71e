#include "ui/tables/table_model.h"

#include "ui/document/worker.h"
#include "ui/drawing/colours.h"
#include "ui/tables/column_titles.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"

#include <QGuiApplication>
#include <QLocale>
#include <QPixmap>

#include <cmath>

namespace loadwright::ui {
namespace {

/// So many rows take a few milliseconds to sort.
constexpr std::size_t mostRowsSortedAtOnce = 2000;

/// Cuts the long tail that a conversion of units leaves, as in 47.24409448.
QString shortened(const QString &text, io::DecimalMark mark)
{
    constexpr int mostDecimals = 3;
    const QChar point = QChar::fromLatin1(static_cast<char>(mark));
    const qsizetype at = text.indexOf(point);
    bool isNumber = false;
    const double number = QString(text).replace(point, u'.').toDouble(&isNumber);
    if (at < 0 || text.size() - at - 1 <= mostDecimals || !isNumber || number == 0)
        return text;
    const double scale = std::pow(10.0, std::max(2.0, 3 - std::floor(std::log10(std::abs(number)))));
    return QString::number(std::round(number * scale) / scale, 'f', QLocale::FloatingPointShortest)
        .replace(u'.', point);
}

} // namespace

TableModel::TableModel(Document *document, TableKind kind, QObject *parent)
    : GridModel(parent)
    , m_document(document)
    , m_kind(kind)
    , m_sorter(new Worker(this))
{
    connect(document, &Document::problemChanged, this, [this] {
        refreshFaults();
        refreshTable();
    });
    connect(document, &Document::aboutToReset, this, [this] { sort(-1, m_direction); });
    connect(document, &Document::unitsChanged, this, &TableModel::refreshTable);
    refreshFaults();
    refreshTable();
}

void TableModel::refreshTable()
{
    const TablePtr table = m_document->contents().table(m_kind);
    const io::CellStyle style = cellStyleFor(m_document->units());
    std::vector<Column> columns;
    for (const io::TableColumn &column : table->columns)
        columns.push_back(
            {io::columnNamed(m_kind, column.name).value_or(io::ColumnInfo{column.name, column.name}), &column});
    const std::vector<io::ColumnInfo> &usual = io::columnsOf(m_kind);
    std::ranges::stable_sort(columns, {}, [&](const Column &column) {
        return std::ranges::find(usual, column.info.name, &io::ColumnInfo::name);
    });
    QStringList titles;
    for (const Column &column : columns)
        titles << columnHeading(column.info, style.units);
    const bool sameRows = m_table && m_table->rowCount() == table->rowCount() && m_table->source == table->source;
    replace(table->rowCount(), titles, [&] {
        m_table = table;
        m_style = style;
        m_columns = std::move(columns);
        if (!sortedColumn())
            m_sortedBy.clear();
        if (!sameRows || !sortedColumn())
            m_order = startSorting();
    });
    if (!sameRows && rowCount() > 0)
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

void TableModel::sort(int column, Qt::SortOrder direction)
{
    m_sortedBy = column >= 0 && column < columnCount() ? columnAt(column).name : std::string();
    m_direction = direction;
    reorder(startSorting());
}

/// Returns the order to show for now, which for a long table is its own until the sorted one arrives.
RowOrder TableModel::startSorting()
{
    m_sorter->abandon();
    const std::optional<int> sorted = sortedColumn();
    if (!sorted)
        return {};
    const auto work = [table = m_table, column = columnAt(*sorted),
                       direction = m_direction](const std::stop_token &stop) {
        return stop.stop_requested() ? RowOrder() : RowOrder(*table->find(column.name), column.kind, direction);
    };
    if (m_table->rowCount() <= mostRowsSortedAtOnce)
        return work({});
    m_sorter->run(work, std::bind_front(&TableModel::reorder, this),
                  [this](const QString &) { sort(-1, m_direction); });
    return {};
}

/// The selection and an open editor go with their rows.
void TableModel::reorder(RowOrder order)
{
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    const QModelIndexList before = persistentIndexList();
    QModelIndexList after;
    for (const QModelIndex &cell : before)
        after << index(static_cast<int>(order.placeOf(rowAt(cell.row()))), cell.column());
    m_order = std::move(order);
    changePersistentIndexList(before, after);
    emit layoutChanged({}, VerticalSortHint);
}

void TableModel::refreshFaults()
{
    m_faults.clear();
    const std::vector<ValidationError> &faults = m_document->faults();
    for (std::size_t index = 0; index < faults.size(); ++index) {
        if (faults[index].table == m_kind && faults[index].row)
            m_faults.emplace_back(*faults[index].row, index);
    }
    std::ranges::sort(m_faults);
}

std::optional<int> TableModel::columnNamed(std::string_view name) const
{
    const auto found = std::ranges::find_if(m_columns, [&](const Column &column) { return column.info.name == name; });
    return found == m_columns.end() ? std::nullopt : std::optional(static_cast<int>(found - m_columns.begin()));
}

Qt::ItemFlags TableModel::flags(const QModelIndex &index) const
{
    return GridModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section >= 0 && section < columnCount())
        return plainToolTip(QString::fromStdString(columnAt(section).help));
    if (orientation == Qt::Vertical && role == Qt::DisplayRole && section >= 0)
        return qulonglong{rowAt(section) + 1};
    if (orientation == Qt::Vertical && role == Qt::DecorationRole && m_kind == TableKind::Packages) {
        QPixmap swatch(12, 12);
        swatch.fill(packageColour(rowAt(section)));
        return swatch;
    }
    return GridModel::headerData(section, orientation, role);
}

std::string TableModel::stored(int column, const QString &typed) const
{
    return io::canonicalCell(columnAt(column).kind, typed.trimmed().toStdString(), m_style);
}

bool TableModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    const std::size_t row = rowAt(index.row());
    if (value.toString() != exactText(row, index.column())) {
        const io::ColumnInfo &column = columnAt(index.column());
        m_document->setCells(m_kind, row, {{column.name, stored(index.column(), value.toString())}},
                             tr("Edit %1").arg(plainMenuText(QString::fromStdString(column.title))));
    }
    return true;
}

QString TableModel::exactText(std::size_t row, int column) const
{
    return QString::fromStdString(io::styledCell(columnAt(column).kind, m_columns[column].cells->cells[row], m_style));
}

/// A fault of a column that the table lacks, such as a missing size, is marked in the first column.
QString TableModel::faultAt(std::size_t row, int column) const
{
    QStringList causes;
    const std::vector<ValidationError> &faults = m_document->faults();
    for (auto entry = std::ranges::lower_bound(m_faults, std::pair(row, std::size_t{0}));
         entry != m_faults.end() && entry->first == row && entry->second < faults.size(); ++entry) {
        const ValidationError &fault = faults[entry->second];
        const QString cause = QString::fromStdString(fault.cause);
        const std::optional<int> place = columnNamed(fault.column);
        if (place.value_or(0) == column)
            causes << (place || fault.column.empty() ? cause : tr("%1: %2").arg(columnTitle(fault.column), cause));
    }
    return causes.join(u'\n');
}

QVariant TableModel::cell(std::size_t place, int column, int role) const
{
    const std::size_t row = m_order.rowAt(place);
    switch (role) {
    case Qt::DisplayRole:
        if (columnAt(column).name == "max_load" && m_columns[column].cells->cells[row] == "0")
            return tr("no stack"); // what a file's "not stackable" or "fragile" has become
        return isNumeric(column) ? shortened(exactText(row, column), m_style.mark) : exactText(row, column);
    case Qt::EditRole:
        return exactText(row, column);
    case Qt::BackgroundRole:
        return faultAt(row, column).isEmpty() ? QVariant() : washOf(Tone::Bad, QGuiApplication::palette());
    case Qt::DecorationRole:
        return faultAt(row, column).isEmpty() ? QVariant() : iconOf(Tone::Bad);
    case Qt::AccessibleDescriptionRole:
        return faultAt(row, column);
    case Qt::ToolTipRole: {
        const QString fault = faultAt(row, column);
        return plainToolTip(fault.isEmpty() ? exactText(row, column) : fault);
    }
    default:
        return {};
    }
}

} // namespace loadwright::ui
