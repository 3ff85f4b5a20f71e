// Dialogs that return at once, and change the document in one undo step when they are accepted.
#pragma once

class QWidget;

namespace loadwright::ui {

class Document;

/// The layout, the support share, and which limits apply.
void openRulesDialog(Document *document, QWidget *parent);
/// The parameters of the chosen method, and the seed.
void openMethodDialog(Document *document, QWidget *parent);

} // namespace loadwright::ui
