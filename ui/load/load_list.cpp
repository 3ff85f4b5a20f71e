#include "ui/load/load_list.h"

#include "ui/drawing/words.h"
#include "ui/load/lots.h"
#include "ui/load/pin_column.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolTip>
#include <QVBoxLayout>

namespace loadwright::ui {
namespace {

/// Draws the rows on a pale ground when selected, as the packages' colours would drown in the full highlight.
class LoadDelegate : public QStyledItemDelegate {
public:
    LoadDelegate(const Document *document, LoadListModel *model)
        : QStyledItemDelegate(model)
        , m_document(document)
        , m_model(model)
    {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const QPalette &palette = option.palette;
        const QColor base = palette.color(QPalette::Base);
        painter->save();
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const double strength = option.state.testFlag(QStyle::State_HasFocus) ? 0.26 : 0.16;
        painter->fillRect(option.rect, selected ? blend(base, palette.color(QPalette::Highlight), strength) : base);
        painter->setPen(washOf(Tone::Neutral, palette));
        painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());
        if (const FillBar *bar = m_model->barAt(index)) {
            bar->paint(*painter, option.rect, palette, option.font, m_document->selection().package);
        } else if (index.column() == 0) {
            paintTitle(*painter, option, index);
        } else if (index.column() == m_model->verdictColumn()) {
            paintVerdict(*painter, option, index);
        } else {
            QStyleOptionViewItem plain = option;
            plain.state &= ~QStyle::State_Selected;
            QStyledItemDelegate::paint(painter, plain, index);
        }
        painter->restore();
    }

private:
    static void paintTitle(QPainter &painter, const QStyleOptionViewItem &option, const QModelIndex &index)
    {
        const QRect area = option.rect.adjusted(7, 0, 0, 0);
        const int middle = area.height() / 2;
        QFont font = option.font;
        painter.setFont(font);
        painter.setPen(inkOf(Tone::Neutral, option.palette));
        painter.drawText(area.adjusted(0, middle + 1, 0, 0), Qt::AlignTop,
                         index.data(LoadListModel::SubtitleRole).toString());
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(option.palette.color(QPalette::Text));
        painter.drawText(area.adjusted(0, 0, 0, -middle - 2), Qt::AlignBottom | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(index.data().toString(), Qt::ElideMiddle, area.width()));
    }

    void paintVerdict(QPainter &painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
    {
        const Tone tone = m_model->verdictTone(index);
        const int side = option.fontMetrics.height() + 2;
        const QString axle = index.data(LoadListModel::SubtitleRole).toString();
        QRect line = option.rect.adjusted(4, 0, 0, 0);
        painter.setFont(option.font);
        if (!axle.isEmpty()) {
            line = QRect(line.left(), line.center().y() - side, line.width(), side);
            painter.setPen(option.palette.color(QPalette::Text));
            painter.drawText(line.translated(0, side + 1), Qt::AlignVCenter, axle);
        }
        iconOf(tone).paint(&painter, QRect(line.left(), line.center().y() - side / 2, side, side));
        painter.setPen(inkOf(tone, option.palette));
        painter.drawText(line.adjusted(side + 4, 0, 0, 0), Qt::AlignVCenter, index.data().toString());
    }

    const Document *m_document;
    const LoadListModel *m_model;
};

} // namespace

LoadList::LoadList(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
    , m_model(new LoadListModel(document, this))
    , m_view(gridView(m_model, tr("Fill of each vehicle"), this))
{
    m_view->setObjectName(QStringLiteral("loads"));
    m_view->setItemDelegate(new LoadDelegate(document, m_model));
    m_view->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height() + 20);
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->viewport()->installEventFilter(this);
    m_view->installEventFilter(this);
    pinWithSpace(m_view);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);

    connect(m_model, &QAbstractItemModel::modelReset, this, &LoadList::sizeColumns);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex &row) {
        if (row.isValid() && m_view->hasFocus() && m_document->selection().load != std::size_t(row.row()))
            m_document->select({.package = m_document->selection().package, .load = row.row()});
    });
    connect(document, &Document::selectionChanged, this, &LoadList::followSelection);
    connect(document, &Document::solutionChanged, this, [this] {
        const SolutionPtr shown = m_document->solution();
        if (m_drag && ((shown != m_drag->before && shown != m_drag->after) || !m_document->isEditable()))
            m_drag.reset();
        followSelection();
    });
}

void LoadList::sizeColumns()
{
    QHeaderView *header = m_view->horizontalHeader();
    const int unit = fontMetrics().height();
    const int fixedWidth = 9 * unit + 5 * unit / 2;
    const int bars = std::max(1, m_model->verdictColumn() - 1);
    const int free = m_view->viewport()->width() - fixedWidth;
    const int barWidth = std::max(10 * unit, (free - std::clamp(free / (bars + 1), 8 * unit, 14 * unit)) / bars);
    for (int column = 1; column < m_model->verdictColumn(); ++column)
        header->resizeSection(column, barWidth);
    header->resizeSection(0, std::max(7 * unit, free - barWidth * (m_model->verdictColumn() - 1)));
    header->resizeSection(m_model->verdictColumn(), 9 * unit);
    header->resizeSection(m_model->pinColumn(), 5 * unit / 2);
}

void LoadList::followSelection()
{
    const int row = static_cast<int>(m_document->selection().load.value_or(0));
    if (row < m_model->rowCount() && (m_view->currentIndex().row() != row || !m_view->selectionModel()->hasSelection()))
        m_view->setCurrentIndex(m_model->index(row, 0));
    m_view->viewport()->update();
}

bool LoadList::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() == Qt::Key_Escape)
        endDrag(false);
    if (watched != m_view->viewport())
        return false;
    switch (event->type()) {
    case QEvent::Resize:
        sizeColumns();
        return false;
    case QEvent::ToolTip:
        return showToolTip(static_cast<QHelpEvent *>(event)->pos());
    case QEvent::MouseButtonPress:
        if (const auto *mouse = static_cast<QMouseEvent *>(event); mouse->button() == Qt::LeftButton)
            press(mouse->pos());
        return false;
    case QEvent::MouseMove:
        if (const auto *mouse = static_cast<QMouseEvent *>(event); m_drag)
            dragTo(mouse->pos(), mouse->modifiers().testFlag(Qt::ShiftModifier));
        return m_drag.has_value();
    case QEvent::MouseButtonRelease:
        endDrag(true);
        return false;
    default:
        return false;
    }
}

std::optional<PackageIndex> LoadList::packageAt(QPoint point) const
{
    const QModelIndex index = m_view->indexAt(point);
    const FillBar *bar = m_model->barAt(index);
    return bar ? bar->packageAt(m_view->visualRect(index), m_view->font(), point) : std::nullopt;
}

bool LoadList::showToolTip(QPoint point)
{
    const QModelIndex index = m_view->indexAt(point);
    if (!m_model->barAt(index))
        return false;
    const std::optional<PackageIndex> package = packageAt(point);
    const QString text =
        package ? Words::name(m_document->solution()->problem.package(*package)) : index.data().toString();
    QToolTip::showText(m_view->viewport()->mapToGlobal(point), plainToolTip(text), m_view);
    return true;
}

void LoadList::press(QPoint point)
{
    const int row = m_view->rowAt(point.y());
    if (row < 0)
        return;
    const std::optional<PackageIndex> package = packageAt(point);
    m_document->select({.package = package, .load = row});
    if (package && m_document->isEditable() && !m_document->solution()->problem.hasPositions())
        m_drag = Drag{m_document->solution(), static_cast<std::size_t>(row), *package};
}

void LoadList::dragTo(QPoint point, bool onePiece)
{
    const int height = m_view->viewport()->height();
    if (point.y() < 0 || point.y() > height)
        m_view->scrollTo(m_model->index(m_view->rowAt(point.y() < 0 ? 0 : height - 1) + (point.y() < 0 ? -1 : 1), 0));
    // Rows are counted as they were at the start, as the source drops out of the list when its last lot leaves.
    const std::vector<Load> &loads = m_drag->before->plan.loads;
    const int offset = point.y() + m_view->verticalHeader()->offset();
    const auto row = static_cast<std::size_t>(offset / m_view->verticalHeader()->defaultSectionSize());
    const auto target = offset >= 0 && row < loads.size() && row != m_drag->load ? std::optional(row) : std::nullopt;
    m_view->viewport()->setCursor(Qt::ClosedHandCursor);
    if (target == m_drag->target)
        return;
    m_drag->target = target;
    m_drag->after = target ? withLotMoved(*m_drag->before, m_drag->load, m_drag->package, onePiece ? 1 : unlimited,
                                          edit::instanceOf(loads[*target]))
                           : nullptr;
    m_document->preview(m_drag->after ? m_drag->after : m_drag->before);
}

void LoadList::endDrag(bool keep)
{
    m_view->viewport()->unsetCursor();
    const std::optional<Drag> drag = std::exchange(m_drag, {});
    if (!drag)
        return;
    if (!keep || !drag->after) {
        m_document->preview(drag->before == m_document->keptSolution() ? nullptr : drag->before);
        return;
    }
    m_document->setSolution(drag->after, tr("Move Pieces"));
    const edit::CompartmentInstance target = edit::instanceOf(drag->before->plan.loads[*drag->target]);
    m_document->select({.package = drag->package, .load = edit::loadIn(drag->after->plan, target)});
}

} // namespace loadwright::ui
