#pragma once

#include <QScrollArea>

namespace loadwright::ui {

/// What the empty window shows: the ways to start, the recent projects and the examples.
class WelcomePage : public QScrollArea {
    Q_OBJECT

public:
    /// Each of the actions gets a button, and the first has the focus.
    WelcomePage(const QList<QAction *> &starts, QWidget *parent);

signals:
    void exampleChosen(const QString &folder);
    void projectChosen(const QString &path);

protected:
    void showEvent(QShowEvent *event) override;

private:
    [[nodiscard]] QWidget *createDropZone(const QList<QAction *> &starts);
    [[nodiscard]] QLayout *createExamples();

    QWidget *m_recent;
};

} // namespace loadwright::ui
