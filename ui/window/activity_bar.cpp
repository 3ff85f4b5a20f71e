#include "ui/window/activity_bar.h"

#include "ui/widgets/plain.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace loadwright::ui {

ActivityBar::ActivityBar(QAction *cancel, QWidget *parent)
    : QWidget(parent)
    , m_text(plainLabel({}, this))
    , m_progress(new QProgressBar(this))
{
    const int unit = fontMetrics().height();
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(12 * unit, unit - 3);
    auto *button = new QToolButton(this);
    button->setDefaultAction(cancel);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setFixedHeight(unit + 2); // no taller than the status bar, so that the window does not jump
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_text);
    layout->addWidget(m_progress);
    layout->addWidget(button);
    hide();
}

void ActivityBar::setActivity(const QString &text)
{
    if (text == m_text->text())
        return;
    m_text->setText(text);
    m_progress->setRange(0, 0);
    setVisible(!text.isEmpty());
}

void ActivityBar::setPercent(int percent)
{
    m_progress->setRange(0, 100);
    m_progress->setValue(std::min(percent, 100));
}

} // namespace loadwright::ui
