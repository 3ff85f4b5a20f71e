#pragma once

#include "ui/document/document.h"
#include "ui/load/fill_bar.h"
#include "ui/widgets/grid_model.h"
#include "ui/widgets/tones.h"

namespace loadwright::ui {

/// A row for each compartment in use: its name, a bar for each measure and for the floor, its verdict and its pin.
class LoadListModel : public GridModel {
    Q_OBJECT

public:
    enum Role : std::uint16_t { SubtitleRole = Qt::UserRole };

    LoadListModel(Document *document, QObject *parent);

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

    /// Null for a cell that is no bar.
    [[nodiscard]] const FillBar *barAt(const QModelIndex &index) const;
    [[nodiscard]] Tone verdictTone(const QModelIndex &index) const;
    [[nodiscard]] int verdictColumn() const { return columnCount() - 2; }
    [[nodiscard]] int pinColumn() const { return columnCount() - 1; }

private:
    [[nodiscard]] bool needsSecuring(std::size_t row) const;
    [[nodiscard]] QVariant cell(std::size_t row, int column, int role) const override;
    [[nodiscard]] QVariant titleCell(std::size_t row, int role) const;
    [[nodiscard]] QVariant verdictCell(std::size_t row, int role) const;
    [[nodiscard]] const std::vector<FillBar> &barsIn(std::size_t row) const;
    [[nodiscard]] std::vector<FillBar> makeBars(std::size_t row) const;
    /// The greater of the two supports' loads as a share of its limit; nothing where neither has a limit.
    [[nodiscard]] std::optional<double> axleShare(std::size_t row) const;
    [[nodiscard]] QString axleText(std::size_t row) const;
    [[nodiscard]] FillBar floorBar(std::size_t row) const;
    void refresh();

    Document *m_document;
    SolutionPtr m_solution;
    std::vector<MeasureIndex> m_measures;
    mutable std::map<std::size_t, std::vector<FillBar>> m_bars; ///< of the rows that have been looked at
};

} // namespace loadwright::ui
