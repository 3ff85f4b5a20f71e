#pragma once

#include "ui/import/reading.h"

#include <QDialog>

class QLabel;
class QTabWidget;

namespace loadwright::ui {

class Document;
class ImportPage;

/// What becomes of the rows that a table has already.
enum class OpenRows : std::uint8_t { Replace, Keep };

/// The preview of the tables about to be imported, one on each tab.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const std::vector<Reading> &readings, const Document *document, QWidget *parent);

    [[nodiscard]] std::vector<Reading> readings() const;
    [[nodiscard]] OpenRows openRows() const { return m_openRows; }

private:
    void refresh();

    const Document *m_document;
    std::vector<ImportPage *> m_pages;
    QTabWidget *m_tabs;
    QLabel *m_status;
    QPushButton *m_add = nullptr;
    QPushButton *m_import = nullptr;
    OpenRows m_openRows = OpenRows::Replace;
};

} // namespace loadwright::ui
