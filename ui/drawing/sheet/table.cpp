#include "ui/drawing/sheet/table.h"

#include "ui/drawing/views/marks.h"

#include <QTextLayout>

namespace loadwright::ui::sheet {
namespace {

constexpr int textSize = 10;
constexpr int noteSize = 8;
constexpr double sidePadding = 3;
constexpr double rowPadding = 2.5;
constexpr double swatchRoom = 13;

/// Breaks the text into lines, within a word where it must, and returns their height.
double layOut(QTextLayout &layout, double width, Qt::Alignment alignment)
{
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    const double spacing = QFontMetricsF(layout.font()).height();
    double height = 0;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, height});
        height += spacing;
    }
    layout.endLayout();
    return height;
}

} // namespace

QFont font(int size, bool bold)
{
    QFont font;
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(size);
    font.setBold(bold);
    return font;
}

double wrappedHeight(const QString &text, const QFont &font, double width)
{
    if (static_cast<double>(text.size() * font.pixelSize()) < width)
        return QFontMetricsF(font).height();
    QTextLayout layout(text, font);
    return layOut(layout, width, Qt::AlignLeft);
}

void paintWrapped(QPainter &painter, const QRectF &frame, const QString &text, Qt::Alignment alignment)
{
    QTextLayout layout(text, painter.font());
    layOut(layout, frame.width(), alignment);
    layout.draw(&painter, frame.topLeft());
}

Table::Table(std::vector<Column> columns, double width, std::size_t rows, std::function<Row(std::size_t)> rowAt)
    : m_columns(std::move(columns))
    , m_width(width)
    , m_swatchColumn(std::ranges::find(m_columns, 0.0, &Column::width) - m_columns.begin())
    , m_rows(rows)
    , m_rowAt(std::move(rowAt))
{
    const auto flexible = static_cast<double>(std::ranges::count(m_columns, 0.0, &Column::width));
    for (const Column &column : m_columns)
        width -= column.width;
    for (Column &column : m_columns) {
        if (column.width == 0)
            column.width = width / flexible;
    }
}

Row Table::header() const
{
    Row row{.bold = true};
    for (const Column &column : m_columns)
        row.cells << column.title;
    return row;
}

double Table::indentOf(const Row &row, std::size_t column) const
{
    return column == m_swatchColumn && row.swatch.isValid() ? swatchRoom : 0;
}

double Table::noteHeight(const Row &row) const
{
    return row.note.isEmpty()
               ? 0
               : wrappedHeight(row.note, font(noteSize), m_width - m_columns.front().width - sidePadding);
}

double Table::heightOf(const Row &row) const
{
    const QFont face = font(textSize, row.bold);
    double height = 0;
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        const double width = m_columns[index].width - 2 * sidePadding - indentOf(row, index);
        height = std::max(height, wrappedHeight(row.cells.value(static_cast<qsizetype>(index)), face, width));
    }
    return height + noteHeight(row) + 2 * rowPadding;
}

double Table::paintRow(QPainter &painter, const QPointF &corner, const Row &row) const
{
    const double height = heightOf(row);
    painter.setFont(font(textSize, row.bold));
    QRectF cell(corner, QSizeF(0, height));
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        cell = {cell.topRight(), QSizeF(m_columns[index].width, height)};
        const double indent = indentOf(row, index);
        if (indent > 0) {
            painter.setPen(QPen(Qt::black, 0.5));
            painter.setBrush(row.swatch);
            painter.drawRect(QRectF(cell.left() + sidePadding, cell.top() + rowPadding + 1.5, 9, 9));
        }
        painter.setPen(Qt::black);
        paintWrapped(painter, cell.adjusted(sidePadding + indent, rowPadding, -sidePadding, 0),
                     row.cells.value(static_cast<qsizetype>(index)), m_columns[index].alignment);
    }
    if (!row.note.isEmpty()) {
        const QPointF start(m_columns.front().width + sidePadding, height - rowPadding - noteHeight(row));
        painter.setFont(font(noteSize));
        paintWrapped(painter, {corner + start, corner + QPointF(m_width, height)}, row.note);
    }
    painter.fillRect(QRectF(corner.x(), corner.y() + height - 0.25, m_width, 0.5), QColor(0xbb, 0xbb, 0xbb));
    return height;
}

void Table::paint(QPainter &painter, const QPointF &corner, std::size_t first, std::size_t end) const
{
    const PainterScope scope(painter);
    painter.fillRect(QRectF(corner, QSizeF(m_width, headerHeight())), QColor(0xec, 0xee, 0xf1));
    QPointF next = corner + QPointF(0, paintRow(painter, corner, header()));
    for (std::size_t row = first; row < end; ++row)
        next.ry() += paintRow(painter, next, m_rowAt(row));
}

} // namespace loadwright::ui::sheet
