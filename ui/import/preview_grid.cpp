#include "ui/import/preview_grid.h"

#include "ui/import/format_choices.h"
#include "ui/widgets/combo_values.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableWidget>
#include <QVBoxLayout>

namespace loadwright::ui {
namespace {

enum ChoiceRow : std::uint8_t { TargetRow, UnitRow };

/// Each column takes two widgets, and a sheet may have thousands of columns.
constexpr std::size_t mostColumns = 256;
constexpr qsizetype mostMeasuredCharacters = 40;

} // namespace

void PreviewModel::display(const std::shared_ptr<const io::Import> &result)
{
    QStringList titles;
    for (std::size_t column = 0; column < std::min(result->columns.size(), mostColumns); ++column) {
        const QString header = QString::fromStdString(result->columns[column].header).simplified();
        titles << (header.isEmpty() ? tr("Column %1").arg(column + 1) : header);
    }
    replace(result->preview.size(), titles, [&] {
        m_result = result;
        m_causes.clear();
        const std::size_t lastLine = result->preview.empty() ? 0 : result->preview.back().line;
        for (const io::BadCell &bad : result->badCells) {
            if (bad.line <= lastLine)
                m_causes[{bad.line, bad.fileColumn.value_or(0)}] = QString::fromStdString(bad.fault.cause);
        }
    });
    if (rowCount() > 0)
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical && role == Qt::DisplayRole && section >= 0 && section < rowCount())
        return QString::number(m_result->preview[section].line);
    return GridModel::headerData(section, orientation, role);
}

QVariant PreviewModel::cell(std::size_t row, int column, int role) const
{
    const io::PreviewRow &line = m_result->preview[row];
    const auto cause = m_causes.find({line.line, column});
    const bool isBad = cause != m_causes.end();
    const QString text =
        std::size_t(column) < line.cells.size() ? QString::fromStdString(line.cells[column]) : QString();
    switch (role) {
    case Qt::DisplayRole:
        return text.simplified();
    case Qt::ToolTipRole:
        return plainToolTip(isBad ? cause->second : text);
    case Qt::DecorationRole:
        return isBad ? iconOf(Tone::Bad) : QVariant();
    case Qt::BackgroundRole:
        return isBad ? washOf(Tone::Bad, QGuiApplication::palette()) : QVariant();
    case Qt::ForegroundRole: {
        const bool unused = line.role == io::RowRole::Skipped || m_result->columns[column].mapping.target.empty();
        return unused ? QGuiApplication::palette().color(QPalette::PlaceholderText) : QVariant();
    }
    case Qt::FontRole: {
        QFont font;
        font.setBold(line.role == io::RowRole::Header);
        font.setStrikeOut(line.role == io::RowRole::Skipped);
        return font;
    }
    default:
        return {};
    }
}

PreviewGrid::PreviewGrid(QWidget *parent)
    : QWidget(parent)
    , m_choices(new QTableWidget(2, 0, this))
    , m_model(new PreviewModel(this))
    , m_rows(gridView(m_model, tr("Preview of the file"), this))
{
    const int unit = fontMetrics().height();
    m_choices->setVerticalHeaderLabels({tr("Read as"), tr("Unit")});
    m_choices->setSelectionMode(QAbstractItemView::NoSelection);
    m_choices->setFocusPolicy(Qt::NoFocus);
    m_choices->setTabKeyNavigation(false);
    m_choices->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_choices->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_choices->verticalHeader()->setDefaultSectionSize(unit + 12);
    m_choices->setFixedHeight(2 * (unit + 12) + 2 * m_choices->frameWidth());
    m_rows->setObjectName(QStringLiteral("preview"));
    m_rows->setShowGrid(true);
    m_rows->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_rows->verticalHeader()->show();
    // The two line up as one table whose first rows stay in sight.
    for (QTableView *view : {static_cast<QTableView *>(m_choices), m_rows}) {
        view->horizontalHeader()->hide();
        view->verticalHeader()->setFixedWidth(fontMetrics().horizontalAdvance(tr("Read as")) + unit);
    }
    m_choices->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_rows->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(m_rows->horizontalScrollBar(), &QScrollBar::valueChanged, m_choices->horizontalScrollBar(),
            &QScrollBar::setValue);
    connect(m_choices->horizontalScrollBar(), &QScrollBar::valueChanged, m_rows->horizontalScrollBar(),
            &QScrollBar::setValue);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    auto *strip = new QHBoxLayout;
    strip->addWidget(m_choices);
    strip->addSpacing(m_rows->verticalScrollBar()->sizeHint().width());
    layout->addLayout(strip);
    layout->addWidget(m_rows);
}

void PreviewGrid::display(const std::shared_ptr<const io::Import> &result)
{
    m_model->display(result);
    const int known = m_choices->columnCount();
    m_choices->setColumnCount(m_model->columnCount());
    QWidget *previous = m_choices;
    for (int column = 0; column < m_model->columnCount(); ++column) {
        if (column >= known)
            addChoices(column);
        displayChoices(column, *result);
        fitColumn(column, *result);
        for (const int row : {TargetRow, UnitRow})
            setTabOrder(std::exchange(previous, choiceAt(row, column)), choiceAt(row, column));
    }
}

/// To what it is read as and to its cells, but not to those of a title or a totals row.
void PreviewGrid::fitColumn(int column, const io::Import &result)
{
    const QFontMetrics metrics = fontMetrics();
    const int unit = metrics.height();
    int width = metrics.horizontalAdvance(choiceAt(TargetRow, column)->currentText()) + 2 * unit;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const io::RowRole role = result.preview[row].role;
        const int text =
            metrics.horizontalAdvance(m_model->index(row, column).data().toString().left(mostMeasuredCharacters));
        if (role != io::RowRole::Skipped)
            width = std::max(width, (role == io::RowRole::Header ? text * 6 / 5 : text) + unit); // a header is bold
    }
    for (QTableView *view : {static_cast<QTableView *>(m_choices), m_rows})
        view->setColumnWidth(column, std::min(width, 12 * unit));
}

QComboBox *PreviewGrid::choiceAt(int row, int column) const
{
    return static_cast<QComboBox *>(m_choices->cellWidget(row, column));
}

void PreviewGrid::addChoices(int column)
{
    auto *target = new QComboBox;
    auto *unit = new QComboBox;
    target->setObjectName(QStringLiteral("target%1").arg(column));
    unit->setObjectName(QStringLiteral("unit%1").arg(column));
    m_choices->setCellWidget(TargetRow, column, target);
    m_choices->setCellWidget(UnitRow, column, unit);
    connect(target, &QComboBox::activated, this,
            [this, target, column] { emit mapped(column, {target->currentData().toString().toStdString()}); });
    connect(unit, &QComboBox::activated, this, [this, target, unit, column] {
        emit mapped(column, {target->currentData().toString().toStdString(), chosenIn<io::Unit>(unit)});
    });
}

void PreviewGrid::displayChoices(int column, const io::Import &result)
{
    const TableKind kind = result.table.kind;
    const io::Mapping &mapping = result.columns[column].mapping;
    const QString title = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    const QString mapped = QString::fromStdString(mapping.target);
    const QString prefix = QString::fromStdString(std::string(io::measurePrefix(kind)));

    QComboBox *target = choiceAt(TargetRow, column);
    target->setAccessibleName(tr("Read %1 as").arg(title));
    target->clear();
    target->addItem(tr("(ignored)"), QString());
    for (const io::ColumnInfo &info : io::importTargets(kind)) {
        target->addItem(QString::fromStdString(info.title), QString::fromStdString(info.name));
        target->setItemData(target->count() - 1, plainToolTip(QString::fromStdString(info.help)), Qt::ToolTipRole);
    }
    const QString measure = mapped.startsWith(prefix) ? mapped.mid(prefix.size()) : title.toLower();
    target->addItem(tr("Measure “%1”").arg(measure), prefix + measure);
    target->setCurrentIndex(std::max(0, target->findData(mapped)));
    target->view()->setMinimumWidth(target->view()->sizeHintForColumn(0) + 2 * fontMetrics().height());

    QComboBox *unit = choiceAt(UnitRow, column);
    unit->setAccessibleName(tr("Unit of %1").arg(title));
    listUnits(unit, mapping.unit ? io::kindOf(*mapping.unit) : io::CellKind::Text);
    unit->setEnabled(unit->count() > 1);
    if (mapping.unit)
        choose(unit, *mapping.unit);
}

} // namespace loadwright::ui
