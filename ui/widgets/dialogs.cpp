#include "ui/widgets/dialogs.h"

#include <QInputDialog>

namespace loadwright::ui {

void openDialog(QDialog *dialog, const std::function<void()> &accepted)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, dialog, accepted);
    dialog->open();
}

QDialogButtonBox *dialogButtons(QDialog *dialog, QDialogButtonBox::StandardButtons buttons)
{
    auto *box = new QDialogButtonBox(buttons, dialog);
    QObject::connect(box, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(box, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return box;
}

void askForText(QWidget *parent, const QString &title, const QString &label, const QString &suggestion,
                const std::function<void(const QString &)> &given)
{
    auto *dialog = new QInputDialog(parent);
    dialog->setWindowTitle(title);
    dialog->setLabelText(label);
    dialog->setTextValue(suggestion);
    openDialog(dialog, [dialog, given] { given(dialog->textValue().trimmed()); });
}

} // namespace loadwright::ui
