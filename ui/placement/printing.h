// The loading sheet from the window. Both functions return at once and work in the background, with progress and
// Cancel, and say how they ended. They do nothing while the document has no plan.
#pragma once

#include <QString>

class QWidget;

namespace loadwright::ui {

class Document;

/// Asks for a printer, and prints the plan on show. The title, such as the project's name, heads the sheet.
void printLoadingSheet(const Document &document, QWidget *parent, const QString &title = {});
/// Writes the plan on show as a PDF file, in one step or not at all.
void exportLoadingSheet(const Document &document, const QString &path, QWidget *parent, const QString &title = {});

} // namespace loadwright::ui
