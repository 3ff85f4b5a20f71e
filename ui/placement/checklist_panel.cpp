#include "ui/placement/checklist_panel.h"

#include "ui/drawing/views/marks.h"
#include "ui/widgets/plain.h"

#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace loadwright::ui {
namespace {

constexpr std::size_t findingsInToolTip = 5;

class CheckLineDelegate : public QStyledItemDelegate {
public:
    explicit CheckLineDelegate(ChecklistPanel *panel)
        : QStyledItemDelegate(panel)
        , m_panel(panel)
    {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Theme theme = Theme::of(option.palette);
        const CheckLine &line = m_panel->lines().at(index.row());
        const PainterScope scope(*painter);
        if (line.verdict == Verdict::Broken)
            painter->fillRect(option.rect, blend(theme.background, theme.bad, 0.1));
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->setPen(theme.accent);
            painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
        }
        painter->setFont(option.font);
        paintCheckLine(*painter, option.rect.adjusted(8, 0, -8, 0), line, theme);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return {0, option.fontMetrics.height() + (m_panel->lines().at(index.row()).share ? 12 : 6)};
    }

private:
    const ChecklistPanel *m_panel;
};

QString toolTipOf(const CheckLine &line)
{
    QStringList parts{line.meaning};
    for (std::size_t index = 0; index < std::min(findingsInToolTip, line.findings.size()); ++index)
        parts << line.findings[index].message;
    return plainToolTip(parts.join(u'\n'));
}

} // namespace

ChecklistPanel::ChecklistPanel(QWidget *parent)
    : QListWidget(parent)
{
    setAccessibleName(tr("Rule checklist"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSelectionMode(NoSelection);
    setItemDelegate(new CheckLineDelegate(this));
    connect(this, &QListWidget::clicked, this, [this](const QModelIndex &index) { choose(index.row()); });
}

void ChecklistPanel::setLines(std::vector<CheckLine> lines)
{
    while (count() > std::ssize(lines))
        delete takeItem(count() - 1);
    m_lines = std::move(lines);
    for (int row = 0; row < std::ssize(m_lines); ++row) {
        const CheckLine &line = m_lines[row];
        if (row == count())
            addItem(QString());
        const QString text = line.verdict == Verdict::Broken ? tr("%1: %2, broken") : tr("%1: %2");
        item(row)->setText(text.arg(line.title, line.figure));
        item(row)->setToolTip(toolTipOf(line));
    }
    scheduleDelayedItemsLayout();
}

void ChecklistPanel::keyPressEvent(QKeyEvent *event)
{
    const bool chooses =
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space;
    if (chooses && currentRow() >= 0)
        choose(currentRow());
    else
        QListWidget::keyPressEvent(event);
}

void ChecklistPanel::choose(int row)
{
    // A copy, since whoever hears of it may replace the lines.
    const CheckLine line = m_lines.at(row);
    m_lastFinding = std::exchange(m_lastRow, row) == row ? m_lastFinding + 1 : 0;
    if (line.findings.empty())
        emit findingChosen({line.meaning}, line.verdict);
    else
        emit findingChosen(line.findings[m_lastFinding % line.findings.size()], line.verdict);
}

} // namespace loadwright::ui
