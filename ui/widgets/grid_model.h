#pragma once

#include <QAbstractTableModel>

#include <functional>

class QTableView;

namespace loadwright::ui {

/// A table model over a value that is replaced as a whole. Views keep their place while the columns stay the same.
class GridModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_titles.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    /// Calls `swap`, which takes on the new value, at the moment when the views allow it.
    void replace(std::size_t rows, const QStringList &titles, const std::function<void()> &swap);
    /// Tells the views that every cell may have changed.
    void repaintAll();

    [[nodiscard]] virtual QVariant cell(std::size_t row, int column, int role) const = 0;
    [[nodiscard]] virtual bool isNumeric(int /*column*/) const { return false; }

private:
    int m_rows = 0;
    QStringList m_titles;
};

/// A view in the look that all the window's tables share. Tab leaves it, and a click selects a row.
[[nodiscard]] QTableView *gridView(GridModel *model, const QString &accessibleName, QWidget *parent);

} // namespace loadwright::ui
