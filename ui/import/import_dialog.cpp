#include "ui/import/import_dialog.h"

#include "ui/document/document.h"
#include "ui/document/pins.h"
#include "ui/import/import_page.h"
#include "ui/tables/totals.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

namespace loadwright::ui {

ImportDialog::ImportDialog(const std::vector<Reading> &readings, const Document *document, QWidget *parent)
    : QDialog(parent)
    , m_document(document)
    , m_tabs(new QTabWidget(this))
    , m_status(plainLabel({}, this))
{
    setWindowTitle(tr("Import"));
    resize(72 * fontMetrics().height(), 39 * fontMetrics().height());
    m_tabs->setAccessibleName(tr("Tables to import"));
    for (const Reading &reading : readings) {
        m_pages.push_back(new ImportPage(reading, m_tabs));
        m_tabs->addTab(m_pages.back(), {});
        connect(m_pages.back(), &ImportPage::changed, this, &ImportDialog::refresh);
    }
    auto *buttons = dialogButtons(this, QDialogButtonBox::Cancel);
    m_add = buttons->addButton(tr("&Add to the Open Rows"), QDialogButtonBox::AcceptRole);
    m_add->setObjectName(QStringLiteral("add"));
    m_import = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    m_import->setObjectName(QStringLiteral("import"));
    // With pins on board, a further file is most likely a late order.
    const bool isLateOrder = document->keptSolution() && hasPins(document->keptSolution()->plan);
    QPushButton *usual = isLateOrder ? m_add : m_import;
    usual->setDefault(true);
    connect(buttons, &QDialogButtonBox::clicked, this, [this](const QAbstractButton *button) {
        m_openRows = button == m_add ? OpenRows::Keep : OpenRows::Replace;
    });

    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_status, 1);
    foot->addWidget(buttons);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_tabs);
    layout->addLayout(foot);
    connect(m_tabs, &QTabWidget::currentChanged, this, &ImportDialog::refresh);
    refresh();
    if (const auto open = std::ranges::find(m_pages, false, &ImportPage::isReady); open != m_pages.end())
        m_tabs->setCurrentWidget(*open);
    else
        usual->setFocus();
}

std::vector<Reading> ImportDialog::readings() const
{
    std::vector<Reading> result;
    result.reserve(m_pages.size());
    for (const ImportPage *page : m_pages)
        result.push_back(page->reading());
    return result;
}

void ImportDialog::refresh()
{
    bool meetsOpenRows = false;
    Count badCells = 0;
    Count questions = 0;
    for (ImportPage *page : m_pages) {
        const io::Import &result = *page->reading().result;
        meetsOpenRows = meetsOpenRows || m_document->table(result.table.kind).rowCount() > 0;
        badCells += std::ssize(result.badCells);
        questions += std::ssize(result.questions);
        const QString file = QFileInfo(QString::fromStdString(page->reading().source->name)).fileName();
        const int tab = m_tabs->indexOf(page);
        m_tabs->setTabText(
            tab,
            plainMenuText(result.sheet.empty() ? file : tr("%1: %2").arg(file, QString::fromStdString(result.sheet))));
        m_tabs->setTabIcon(tab, iconOf(!result.isUnderstood()    ? Tone::Bad
                                       : result.warnings.empty() ? Tone::Good
                                                                 : Tone::Caution));
    }
    const io::Table &shown = m_pages[m_tabs->currentIndex()]->reading().result->table;
    QString status = countText(static_cast<Count>(shown.rowCount()), tr("%1 row."), tr("%1 rows."));
    if (const auto totals = totalsOf(shown, m_document->units()))
        status += u' ' + tr("%1.").arg(*totals);
    if (questions > 0)
        status = countText(questions, tr("Answer the question to go on."), tr("Answer the %1 questions to go on."));
    else if (badCells > 0)
        status += u' '
                  + countText(badCells, tr("%1 bad cell stays marked for you to mend."),
                              tr("%1 bad cells stay marked for you to mend."));
    m_status->setText(status);

    const bool ready = std::ranges::all_of(m_pages, &ImportPage::isReady);
    m_add->setVisible(meetsOpenRows);
    m_add->setEnabled(ready);
    m_import->setText(meetsOpenRows ? tr("&Replace the Open Rows") : tr("&Import"));
    m_import->setEnabled(ready);
}

} // namespace loadwright::ui
