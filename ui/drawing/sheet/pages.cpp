#include "ui/drawing/sheet/pages.h"

#include "ui/drawing/views/marks.h"

#include <memory>

namespace loadwright::ui::sheet {

Pages::Pages(const QRectF &body)
    : m_body(body)
    , m_top(body.top())
{}

void Pages::paint(QPainter &painter, int page) const
{
    for (const auto &[frame, paintBlock] : m_pages[page].blocks) {
        const PainterScope scope(painter);
        painter.setFont(font(11));
        painter.setPen(Qt::black);
        paintBlock(painter, frame);
    }
}

void Pages::reserve(double height)
{
    if (m_top + height > m_body.bottom() && !m_pages.back().blocks.empty()) {
        m_pages.push_back({m_subject});
        m_top = m_body.top();
    }
}

void Pages::addBlock(double height, Paint paint)
{
    reserve(height);
    m_pages.back().blocks.emplace_back(QRectF(m_body.left(), m_top, width(), height), std::move(paint));
    m_top += height;
}

void Pages::addHeading(const QString &text, int size, double following)
{
    if (!m_pages.back().blocks.empty())
        addGap(size);
    reserve(wrappedHeight(text, font(size, true), width()) + following);
    addParagraph(text, font(size, true));
}

void Pages::addParagraph(const QString &text, const QFont &face)
{
    addBlock(wrappedHeight(text, face, width()), [text, face](QPainter &painter, const QRectF &frame) {
        painter.setFont(face);
        paintWrapped(painter, frame, text);
    });
    addGap(5);
}

void Pages::addTable(std::vector<Column> columns, std::size_t rows, std::function<Row(std::size_t)> rowAt)
{
    const auto table = std::make_shared<const Table>(std::move(columns), width(), rows, std::move(rowAt));
    for (std::size_t first = 0, end = 0; first < rows; first = end) {
        double height = table->headerHeight() + table->rowHeight(first);
        reserve(height);
        for (end = first + 1; end < rows; ++end) {
            const double more = table->rowHeight(end);
            if (m_top + height + more > m_body.bottom())
                break;
            height += more;
        }
        addBlock(height, [table, first, end](QPainter &painter, const QRectF &frame) {
            table->paint(painter, frame.topLeft(), first, end);
        });
    }
    addGap(5);
}

} // namespace loadwright::ui::sheet
