// A document's contents to and from a project file. Both take long for large tables, and may run on any thread.
#pragma once

#include "ui/document/document.h"

namespace loadwright::ui {

/// Atomic. Throws io::WriteError.
void saveContents(const QString &path, const Contents &contents);
/// Throws io::InputError.
[[nodiscard]] Contents loadContents(const QString &path);

} // namespace loadwright::ui
