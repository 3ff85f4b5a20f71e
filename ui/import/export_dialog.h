#pragma once

#include "engine/io/export/csv_writer.h"

#include <QDialog>

class QComboBox;

namespace loadwright::ui {

/// The separator, decimal mark and units of an exported file. They are remembered when it is accepted.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// The notice, if there is one, stands above the choices.
    ExportDialog(const QString &title, const QString &notice, const io::Units &usualUnits, QWidget *parent);

    [[nodiscard]] io::ExportOptions options() const;

private:
    QComboBox *m_separator;
    QComboBox *m_mark;
    QComboBox *m_length;
    QComboBox *m_weight;
    QComboBox *m_volume;
};

} // namespace loadwright::ui
