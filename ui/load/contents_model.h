#pragma once

#include "ui/load/lots.h"
#include "ui/widgets/grid_model.h"

namespace loadwright::ui {

/// The lots of the selected compartment.
class ContentsModel : public GridModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Title, Id, Pieces, Weight, Space, Pin };

    ContentsModel(Document *document, QObject *parent);

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

    [[nodiscard]] std::size_t load() const { return m_load; }
    [[nodiscard]] const std::vector<Lot> &lots() const { return m_lots; }
    /// Whether some id says more than the name beside it.
    [[nodiscard]] bool hasOwnIds() const;

private:
    [[nodiscard]] QVariant cell(std::size_t row, int column, int role) const override;
    [[nodiscard]] bool isNumeric(int column) const override { return column >= Pieces && column < Pin; }
    [[nodiscard]] QString textOf(const Lot &lot, int column) const;
    void refresh();

    Document *m_document;
    SolutionPtr m_solution;
    std::size_t m_load = 0;
    std::vector<Lot> m_lots;
};

} // namespace loadwright::ui
