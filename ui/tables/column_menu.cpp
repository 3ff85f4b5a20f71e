#include "ui/tables/column_menu.h"

#include "ui/document/document.h"
#include "ui/tables/column_titles.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain.h"

namespace loadwright::ui {

ColumnMenu::ColumnMenu(Document *document, TableKind kind, QWidget *parent)
    : QMenu(kind == TableKind::Packages ? tr("Package &Columns") : tr("Vehicle C&olumns"), parent)
    , m_document(document)
    , m_kind(kind)
{
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &ColumnMenu::fill);
}

void ColumnMenu::fill()
{
    clear();
    qDeleteAll(findChildren<QMenu *>(Qt::FindDirectChildrenOnly));
    const io::Table &table = m_document->table(m_kind);
    addSection(tr("Add a column"));
    for (const io::ColumnInfo &column : io::columnsOf(m_kind)) {
        if (table.find(column.name))
            continue;
        addAction(plainMenuText(QString::fromStdString(column.title)), this, [this, name = column.name] {
            add(name);
        })->setToolTip(plainToolTip(QString::fromStdString(column.help)));
    }
    addAction(tr("&Further Measure…"), this, &ColumnMenu::askForMeasure);
    addSeparator();
    QMenu *removal = addMenu(tr("&Remove a Column"));
    removal->setEnabled(table.columns.size() > 1);
    for (const io::TableColumn &column : table.columns)
        removal->addAction(plainMenuText(columnTitle(column.name)), this, [this, name = column.name] { remove(name); });
}

void ColumnMenu::add(const std::string &name)
{
    if (!m_document->table(m_kind).find(name)) {
        TablePatch patch = patchOver(m_document->table(m_kind), 0, 0);
        patch.rows.column(name);
        m_document->applyPatch(std::move(patch), tr("Add Column"));
    }
    emit columnAdded(name);
}

void ColumnMenu::remove(const std::string &name)
{
    const io::Table &table = m_document->table(m_kind);
    TablePatch patch = patchOver(table, 0, table.rowCount()); // over every row, so that undo has the cells
    std::erase_if(patch.rows.columns, [&](const io::TableColumn &column) { return column.name == name; });
    m_document->applyPatch(std::move(patch), tr("Remove Column"));
}

void ColumnMenu::askForMeasure()
{
    const QString label = tr("Name of the measure, such as “places”. Use the same name in both tables:");
    askForText(parentWidget(), tr("Further Measure"), label, {}, [this](const QString &measure) {
        if (!measure.isEmpty())
            add(std::string(io::measurePrefix(m_kind)) + measure.toStdString());
    });
}

} // namespace loadwright::ui
