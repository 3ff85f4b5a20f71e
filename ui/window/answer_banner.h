#pragma once

#include "ui/window/answer.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;

namespace loadwright::ui {

class Document;

/// The answer in a sentence; or, while there is none, what to do next.
class AnswerBanner : public QWidget {
    Q_OBJECT

public:
    AnswerBanner(Document *document, QMenu *vehicles, QWidget *parent);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    [[nodiscard]] Answer currentAnswer() const;
    [[nodiscard]] Answer nextStep() const;
    void refresh();
    void recheck();

    Document *m_document;
    Tone m_tone = Tone::Neutral;
    QLabel *m_headline;
    QLabel *m_detail;
    QLabel *m_time;
    QPushButton *m_vehicle;
    QPushButton *m_recheck;
};

} // namespace loadwright::ui
