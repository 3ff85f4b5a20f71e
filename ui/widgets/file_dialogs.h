// File dialogs that return at once, and start in the folder that was used last.
#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace loadwright::ui {

enum class FileCount : std::uint8_t { One, Several };

[[nodiscard]] QString lastFolder();
/// For a file that came by no dialog, such as one that was dropped.
void rememberFolderOf(const QString &file);

void askForFiles(QWidget *parent, const QString &title, const QString &filters, FileCount count,
                 const std::function<void(const QStringList &)> &chosen);
/// A name typed without a suffix gets that of the suggestion.
void askWhereToSave(QWidget *parent, const QString &title, const QString &filter, const QString &suggestion,
                    const std::function<void(const QString &)> &chosen);

} // namespace loadwright::ui
