#pragma once

#include "engine/model/objective.h"
#include "ui/document/document.h"
#include "ui/widgets/grid_model.h"

namespace loadwright::ui {

/// Under replenishment: what each destination gets of each product and how long that lasts. A destination's own row
/// comes before its products, and the destination that runs out first is at the top.
class StockModel : public GridModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Title, Delivered, Demand, Lasts, Note };

    StockModel(Document *document, QObject *parent);

    /// For a destination's own row, the product that runs out first there.
    [[nodiscard]] PackageIndex packageAt(int row) const { return m_rows[row].package; }
    [[nodiscard]] std::optional<int> rowOf(PackageIndex package) const;

private:
    struct Row {
        PackageIndex package = 0;
        Count delivered = 0;
        Objective lasts{};
        bool isDestination = false;
    };

    [[nodiscard]] static std::vector<Row> rowsOf(const Solution &solution);
    [[nodiscard]] QVariant cell(std::size_t row, int column, int role) const override;
    [[nodiscard]] bool isNumeric(int column) const override { return column > Title && column < Note; }
    [[nodiscard]] QString textOf(const Row &row, int column) const;
    void refresh();

    Document *m_document;
    SolutionPtr m_solution;
    std::vector<Row> m_rows;
};

} // namespace loadwright::ui
