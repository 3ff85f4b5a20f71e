#pragma once

#include "ui/drawing/sheet/table.h"

#include <QRectF>

namespace loadwright::ui::sheet {

/// Lays blocks out down the pages. They are painted later, when the number of pages is known.
class Pages {
public:
    using Paint = std::function<void(QPainter &painter, const QRectF &frame)>;

    explicit Pages(const QRectF &body);

    [[nodiscard]] double width() const { return m_body.width(); }
    [[nodiscard]] int count() const { return static_cast<int>(m_pages.size()); }
    [[nodiscard]] const QString &subjectOf(int page) const { return m_pages[page].subject; }
    void paint(QPainter &painter, int page) const;

    /// What the pages that are opened from now on are about, for their headers.
    void setSubject(const QString &subject) { m_subject = subject; }
    /// Opens a new page unless this much height is left.
    void reserve(double height);
    void addBlock(double height, Paint paint);
    void addGap(double height) { m_top += height; }
    /// It stays with the first `following` of height after it.
    void addHeading(const QString &text, int size, double following = 60);
    void addParagraph(const QString &text, const QFont &face = font(11));
    /// It runs on over pages, and repeats its header.
    void addTable(std::vector<Column> columns, std::size_t rows, std::function<Row(std::size_t)> rowAt);

private:
    struct Page {
        QString subject;
        std::vector<std::pair<QRectF, Paint>> blocks{};
    };

    QRectF m_body;
    double m_top; ///< of the room left on the last page
    QString m_subject;
    std::vector<Page> m_pages{Page{}};
};

} // namespace loadwright::ui::sheet
