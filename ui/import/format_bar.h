#pragma once

#include "engine/io/import.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QSpinBox;

namespace loadwright::ui {

/// What import found out about a file as a whole, each of it changeable.
class FormatBar : public QWidget {
    Q_OBJECT

public:
    using Change = std::function<void(io::ImportOptions &)>;

    FormatBar(std::function<void(const Change &)> changed, QWidget *parent);

    void display(const io::Import &result);

private:
    void addField(const QString &title, QWidget *field);
    void addChoice(const QString &title, QComboBox *box, Change change);

    std::function<void(const Change &)> m_changed;
    QGridLayout *m_grid;
    QComboBox *m_kind;
    QComboBox *m_sheet;
    QComboBox *m_encoding;
    QComboBox *m_separator;
    QSpinBox *m_header;
    QComboBox *m_mark;
    QComboBox *m_length;
    QComboBox *m_weight;
    QComboBox *m_volume;
};

} // namespace loadwright::ui
