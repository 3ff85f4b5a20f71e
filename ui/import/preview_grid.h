#pragma once

#include "engine/io/import.h"
#include "ui/widgets/grid_model.h"

#include <QWidget>

class QComboBox;
class QTableWidget;

namespace loadwright::ui {

/// The first rows of a file as they are typed, with the bad cells marked and the unused ones greyed.
class PreviewModel : public GridModel {
    Q_OBJECT

public:
    using GridModel::GridModel;

    void display(const std::shared_ptr<const io::Import> &result);
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QVariant cell(std::size_t row, int column, int role) const override;

    std::shared_ptr<const io::Import> m_result;
    std::map<std::pair<std::size_t, std::size_t>, QString> m_causes; ///< by line and column of the file
};

/// The preview, under a choice for each column of what it is read as and in which unit.
class PreviewGrid : public QWidget {
    Q_OBJECT

public:
    explicit PreviewGrid(QWidget *parent);

    void display(const std::shared_ptr<const io::Import> &result);

signals:
    void mapped(std::size_t column, const loadwright::io::Mapping &mapping);

private:
    void addChoices(int column);
    void displayChoices(int column, const io::Import &result);
    void fitColumn(int column, const io::Import &result);
    [[nodiscard]] QComboBox *choiceAt(int row, int column) const;

    QTableWidget *m_choices;
    PreviewModel *m_model;
    QTableView *m_rows;
};

} // namespace loadwright::ui
