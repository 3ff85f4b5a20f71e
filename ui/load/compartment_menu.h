#pragma once

#include "engine/edit/edits.h"

#include <functional>

class QMenu;

namespace loadwright::ui {

class Document;

/// Each time that the menu opens, fills it with the compartments in use and the next empty one of each type.
void offerCompartments(QMenu *menu, Document *document, const std::function<void(edit::CompartmentInstance)> &chosen);

} // namespace loadwright::ui
