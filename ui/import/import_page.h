#pragma once

#include "ui/import/format_bar.h"
#include "ui/import/reading.h"
#include "ui/widgets/tones.h"

class QScrollArea;

namespace loadwright::ui {

class PreviewGrid;
class Worker;

/// The preview of one table, with its questions. Each change reads the file again in the background.
class ImportPage : public QWidget {
    Q_OBJECT

public:
    ImportPage(Reading reading, QWidget *parent);

    [[nodiscard]] const Reading &reading() const { return m_reading; }
    /// Whether the reading is that of the options on show, and leaves no question open.
    [[nodiscard]] bool isReady() const;

signals:
    void changed();

private:
    void change(const FormatBar::Change &change);
    void display();
    void addRemark(QWidget *list, Tone tone, const io::Remark &remark);

    Reading m_reading;
    QString m_failure; ///< why the file cannot be read under the options
    Worker *m_worker;
    FormatBar *m_format;
    QScrollArea *m_remarks;
    PreviewGrid *m_grid;
};

} // namespace loadwright::ui
