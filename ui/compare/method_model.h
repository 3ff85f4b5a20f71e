#pragma once

#include "ui/compare/methods.h"
#include "ui/compare/result.h"
#include "ui/widgets/grid_model.h"

#include <set>

namespace loadwright::ui::charts {

/// A row for each method on offer: its tick, colour and name, and then its results or why it does not apply.
class MethodModel : public GridModel {
    Q_OBJECT

public:
    static constexpr int keyRole = Qt::UserRole;
    static constexpr int progressRole = Qt::UserRole + 1;

    using GridModel::GridModel;

    [[nodiscard]] const std::vector<Method> &methods() const { return m_methods; }
    /// A method keeps its tick and its results from one offer to the next.
    void setMethods(std::vector<Method> methods);
    /// `results` go with `methods`. Other methods show none.
    void setResults(const std::vector<Column> &columns, const std::vector<Method> &methods,
                    const std::vector<Result> &results);
    /// Those that apply and are ticked.
    [[nodiscard]] std::vector<Method> ticked() const;
    /// While locked, the ticks cannot be changed.
    void setLocked(bool locked);
    /// The column from which the row's remark runs on; nothing when it has none.
    [[nodiscard]] std::optional<int> remarkColumn(int row) const;

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void ticksChanged();

protected:
    [[nodiscard]] QVariant cell(std::size_t row, int column, int role) const override;
    [[nodiscard]] bool isNumeric(int column) const override;

private:
    [[nodiscard]] QStringList titlesOf(const std::vector<Column> &columns) const;
    [[nodiscard]] bool isTicked(const Method &method) const;
    [[nodiscard]] Result resultOf(const Method &method) const;
    [[nodiscard]] QVariant nameCell(const Method &method, int role) const;

    std::vector<Method> m_methods;
    std::vector<Column> m_columns;
    std::map<std::string, Result> m_results; ///< by the variant's name
    std::set<std::string> m_unticked;
    bool m_locked = false;
};

} // namespace loadwright::ui::charts
