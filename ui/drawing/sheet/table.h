#pragma once

#include <QColor>
#include <QFont>
#include <QStringList>

#include <functional>

class QPainter;
class QRectF;

namespace loadwright::ui::sheet {

/// The sheet's typeface, unhinted so that it measures the same at any resolution.
[[nodiscard]] QFont font(int size, bool bold = false);
/// The height of plain text wrapped to a width.
[[nodiscard]] double wrappedHeight(const QString &text, const QFont &font, double width);
void paintWrapped(QPainter &painter, const QRectF &frame, const QString &text, Qt::Alignment alignment = Qt::AlignLeft);

struct Column {
    QString title{};
    double width = 0; ///< 0 shares what the others leave
    Qt::Alignment alignment = Qt::AlignLeft;
};

struct Row {
    QStringList cells{};
    QColor swatch{}; ///< drawn before the first flexible column's text, if valid
    bool bold = false;
    QString note{}; ///< in small print under the cells, from the second column on
};

/// A table whose cells wrap. Rows are made when they are needed, so that a long one takes no memory.
class Table {
public:
    Table(std::vector<Column> columns, double width, std::size_t rows, std::function<Row(std::size_t)> rowAt);

    [[nodiscard]] std::size_t rowCount() const { return m_rows; }
    [[nodiscard]] double headerHeight() const { return heightOf(header()); }
    [[nodiscard]] double rowHeight(std::size_t row) const { return heightOf(m_rowAt(row)); }
    /// Paints the header, and the rows from `first` up to `end`.
    void paint(QPainter &painter, const QPointF &corner, std::size_t first, std::size_t end) const;

private:
    [[nodiscard]] Row header() const;
    [[nodiscard]] double indentOf(const Row &row, std::size_t column) const;
    [[nodiscard]] double noteHeight(const Row &row) const;
    [[nodiscard]] double heightOf(const Row &row) const;
    /// Returns its height.
    double paintRow(QPainter &painter, const QPointF &corner, const Row &row) const;

    std::vector<Column> m_columns;
    double m_width;
    std::size_t m_swatchColumn;
    std::size_t m_rows;
    std::function<Row(std::size_t)> m_rowAt;
};

} // namespace loadwright::ui::sheet
