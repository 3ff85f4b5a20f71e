#include "ui/tables/preset_menu.h"

#include "ui/document/document.h"
#include "ui/drawing/words.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/plain.h"

namespace loadwright::ui {
namespace {

/// "5,898 × 2,352 × 2,393 mm, 28,180 kg", from those that it gives.
QString figuresOf(const io::Preset &preset, DisplayUnits units)
{
    const auto number = [&preset](const char *column) {
        const auto cell = preset.cells.find(column);
        return cell == preset.cells.end() ? std::nullopt : Amount::parse(cell->second);
    };
    QStringList sizes;
    for (const char *column : {"length", "width", "height"}) {
        if (const auto size = number(column))
            sizes << lengthText(size->toDouble(), units);
    }
    QStringList parts{Words::joined(sizes, QStringLiteral(" × "))};
    for (const char *column : {"max_weight", "weight"}) {
        if (const auto weight = number(column))
            parts << massText(weight->toDouble(), units);
    }
    parts.removeAll(QString());
    return parts.join(QStringLiteral(", "));
}

} // namespace

PresetMenu::PresetMenu(Document *document, TableKind kind, CurrentRow currentRow, QWidget *parent)
    : QMenu(kind == TableKind::Packages ? tr("Add &Pallet") : tr("Add &Vehicle"), parent)
    , m_document(document)
    , m_kind(kind)
    , m_currentRow(std::move(currentRow))
{
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &PresetMenu::fill);
}

void PresetMenu::fill()
{
    clear();
    qDeleteAll(findChildren<QMenu *>(Qt::FindDirectChildrenOnly));
    addSection(tr("Typical figures"));
    for (const io::Preset &preset : io::typicalPresets(m_kind))
        offer(preset);

    std::vector<io::Preset> own;
    addSection(tr("Your presets"));
    try {
        own = io::PresetStore().own(m_kind);
    } catch (const std::runtime_error &error) {
        QAction *notice = addAction(tr("The presets file cannot be read"));
        notice->setToolTip(plainToolTip(QString::fromUtf8(error.what())));
        notice->setEnabled(false);
    }
    for (const io::Preset &preset : own)
        offer(preset);
    addAction(tr("&Save Selected Row as Preset…"), this, &PresetMenu::askToSave)
        ->setEnabled(m_currentRow().has_value());
    if (own.empty())
        return;
    QMenu *removal = addMenu(tr("&Remove Preset"));
    for (const io::Preset &preset : own) {
        removal->addAction(plainMenuText(QString::fromStdString(preset.title)), this, [this, name = preset.name] {
            changeStore([&](const io::PresetStore &store) { store.remove(m_kind, name); });
        });
    }
}

void PresetMenu::offer(const io::Preset &preset)
{
    // A tab puts the figures in a column of their own.
    addAction(plainMenuText(QString::fromStdString(preset.title)) + u'\t' + figuresOf(preset, m_document->units()),
              this, [this, preset] { add(preset); });
}

void PresetMenu::add(const io::Preset &preset)
{
    io::RowCells cells = preset.cells;
    if (m_kind == TableKind::Compartments)
        cells.try_emplace("count",
                          io::usualVehicleCount(m_document->table(TableKind::Packages), m_document->settings()));
    else
        cells.try_emplace("quantity", "1");
    m_document->setCells(m_kind, m_document->table(m_kind).rowCount(), cells,
                         tr("Add %1").arg(plainMenuText(QString::fromStdString(preset.title))));
    emit rowAdded();
}

void PresetMenu::askToSave()
{
    const io::RowCells cells = m_document->table(m_kind).row(m_currentRow().value());
    const auto title = cells.find(cells.contains("name") ? "name" : "id");
    const QString suggestion = title == cells.end() ? QString() : QString::fromStdString(title->second);
    askForText(parentWidget(), tr("Save Preset"), tr("Name of the preset:"), suggestion,
               [this, cells](const QString &name) {
                   changeStore([&](const io::PresetStore &store) { store.save(m_kind, name.toStdString(), cells); });
               });
}

void PresetMenu::changeStore(const std::function<void(const io::PresetStore &)> &change)
{
    try {
        change(io::PresetStore());
    } catch (const std::runtime_error &error) {
        showError(parentWidget(), tr("Your presets could not be changed."), QString::fromUtf8(error.what()));
    }
}

} // namespace loadwright::ui
