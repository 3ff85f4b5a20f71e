#include "ui/widgets/file_dialogs.h"

#include <QAbstractItemView>
#include <QFileDialog>
#include <QLineEdit>
#include <QSettings>

namespace loadwright::ui {
namespace {

constexpr auto folderKey = "files/folder";

/// While a path is typed, Qt's own dialog selects each folder on the way, and Enter then opens one of those.
void letTheTypedPathWin(const QFileDialog *dialog)
{
    const auto *name = dialog->findChild<QLineEdit *>(QStringLiteral("fileNameEdit"));
    const auto *files = dialog->findChild<QAbstractItemView *>(QStringLiteral("listView"));
    if (name && files) // the desktop's dialog has neither
        QObject::connect(name, &QLineEdit::textEdited, files, &QAbstractItemView::clearSelection);
}

QFileDialog *fileDialog(QWidget *parent, const QString &title, const QString &filters,
                        const std::function<void(const QStringList &)> &chosen)
{
    auto *dialog = new QFileDialog(parent, title, lastFolder(), filters);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    letTheTypedPathWin(dialog);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen] {
        const QStringList paths = dialog->selectedFiles();
        if (paths.isEmpty())
            return;
        rememberFolderOf(paths.first());
        chosen(paths);
    });
    return dialog;
}

} // namespace

QString lastFolder() { return QSettings().value(folderKey, QDir::homePath()).toString(); }

void rememberFolderOf(const QString &file) { QSettings().setValue(folderKey, QFileInfo(file).absolutePath()); }

void askForFiles(QWidget *parent, const QString &title, const QString &filters, FileCount count,
                 const std::function<void(const QStringList &)> &chosen)
{
    QFileDialog *dialog = fileDialog(parent, title, filters, chosen);
    dialog->setFileMode(count == FileCount::One ? QFileDialog::ExistingFile : QFileDialog::ExistingFiles);
    dialog->open();
}

void askWhereToSave(QWidget *parent, const QString &title, const QString &filter, const QString &suggestion,
                    const std::function<void(const QString &)> &chosen)
{
    QFileDialog *dialog =
        fileDialog(parent, title, filter, [chosen](const QStringList &paths) { chosen(paths.first()); });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    dialog->open();
}

} // namespace loadwright::ui
