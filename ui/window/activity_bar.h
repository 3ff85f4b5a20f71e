#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;

namespace loadwright::ui {

/// In the status bar: what runs in the background, how far it is, and a button to cancel it.
class ActivityBar : public QWidget {
    Q_OBJECT

public:
    ActivityBar(QAction *cancel, QWidget *parent);

    /// An empty text hides the bar.
    void setActivity(const QString &text);
    void setPercent(int percent);

private:
    QLabel *m_text;
    QProgressBar *m_progress;
};

} // namespace loadwright::ui
